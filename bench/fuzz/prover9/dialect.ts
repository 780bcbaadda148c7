/** A random notation: operators, signs and a rule for variables, with the commands that declare them. */
import { DEFAULT_NOTATION } from '../../../src/prover9/operators';
import type { Random } from '../../../src/term/random';
import { FIXITIES, type Operator, type Signs } from '../../../src/tptp/notation';

export interface Declared {
  readonly spelling: string;
  readonly arity: number;
}

export interface Dialect {
  readonly commands: readonly string[];
  readonly operators: ReadonlyMap<string, Operator>;
  readonly signs: Signs;
  readonly hasPrologVariables: boolean;
  readonly functions: readonly Declared[];
  readonly predicates: readonly Declared[];
}

/** Several are the start of others, to try the lexer. */
const CANDIDATES = [
  '+',
  '*',
  '^',
  '\\',
  '@',
  '<',
  '<=',
  "'",
  '~',
  '**',
  '*+',
  '==>',
  '<+>',
  '?',
  ';',
  'o',
  'mod',
  'box',
];

const OTHER_SIGNS: Partial<Signs> = {
  true: 'top',
  negation: 'NOT',
  disjunction: '\\/',
  conjunction: 'and',
  implication: '=>',
  equivalence: 'iff',
  universal_quantification: '!',
  existential_quantification: 'some',
  equality: 'EQ',
  negated_equality: '<>',
};

export function drawDialect(random: Random): Dialect {
  const commands: string[] = [];
  const operators = new Map(DEFAULT_NOTATION.operators);
  const signs = { ...DEFAULT_NOTATION.signs };
  for (const [meaning, sign] of Object.entries(OTHER_SIGNS) as [keyof Signs, string][]) {
    if (!random.chance(12)) continue;
    const operator = operators.get(signs[meaning]);
    if (operator) operators.set(sign, operator);
    signs[meaning] = sign;
    commands.push(`redeclare(${meaning}, "${sign}").`);
  }

  const functions = symbols({ a: 0, b: 0, '0': 0, '"a. %b"': 0, $c: 0, f: 1, g: 2, h: 3, v: 2, '-': 1 });
  const predicates = symbols({ p: 0, q: 1, R: 2, zero: 1 });
  const arrows = random.chance(10) ? [signs.implication] : [];
  for (const spelling of [...random.shuffled(CANDIDATES).slice(0, 6), ...arrows]) {
    const isArrow = arrows.includes(spelling);
    if (!isArrow && operators.has(spelling) && spelling.length === 1 && random.chance(10)) {
      operators.delete(spelling);
      commands.push(`op(ordinary, "${spelling}").`);
    } else if (!operators.has(spelling) || random.chance(60)) {
      const operator = drawOperator(random, isArrow ? 3 : FIXITIES.length);
      operators.set(spelling, operator);
      commands.push(
        `op(${operator.precedence}, ${operator.fixity}, ${random.pick([`"${spelling}"`, `["${spelling}"]`])}).`,
      );
    }
    const arity = (operators.get(spelling)?.fixity ?? 'infix').startsWith('infix') ? 2 : 1;
    if (!isArrow) (random.chance(70) ? functions : predicates).push({ spelling, arity });
  }
  return { commands, operators, signs, hasPrologVariables: random.chance(30), functions, predicates };
}

/** Prover9 gives a precedence one fixity only, so the last digit tells the fixity. Few values make for ties. */
function drawOperator(random: Random, fixities: number): Operator {
  const index = random.below(fixities);
  return { fixity: FIXITIES[index], precedence: random.pick([100, 320, 400, 400, 600, 720, 760, 900]) + index + 1 };
}

function symbols(arities: Readonly<Record<string, number>>): Declared[] {
  return Object.entries(arities).map(([spelling, arity]) => ({ spelling, arity }));
}
