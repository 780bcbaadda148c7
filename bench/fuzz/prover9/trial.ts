/** One seed: a problem is printed, read back, printed by parc in both syntaxes and read again, and then damaged. */
import { readProver9Hints } from '../../../src/prover9/hints';
import { formatProver9 } from '../../../src/prover9/printer';
import { readProver9 } from '../../../src/prover9/reader';
import { Random } from '../../../src/term/random';
import { InputFault } from '../../../src/tptp/error';
import { formatOf } from '../../../src/tptp/formats';
import { parseFile } from '../../../src/tptp/parser';
import { formatFormula, plainName } from '../../../src/tptp/printer';
import type { AnnotatedFormula, Formula, SourceFile, Term } from '../../../src/tptp/syntax';
import { drawDialect } from './dialect';
import { Generator } from './generator';
import { Speller } from './spelling';

export interface Case {
  readonly text: string;
  /** For each formula its role, and its shape with the free variables bound. */
  readonly expected: readonly string[];
  readonly mutants: readonly string[];
}

const MUTANTS = 10;
const SCRAPS = [
  ...'()[],:."%#-\'vx= ',
  'all ',
  'end_of_list.',
  'if(Mace4).',
  'op(',
  '%BEGIN',
  'é',
  '\0',
  '$quantified',
];
/** Below that of `#`. */
const FORMULA_ROOM = 809;

export function caseOf(seed: number): Case {
  const random = new Random(seed);
  const dialect = drawDialect(random);
  const expected: string[] = [];
  const lists = Array.from({ length: 1 + random.below(3) }, () => {
    const list = random.pick(['sos', 'assumptions', 'usable', 'goals']);
    const generator = new Generator(random, dialect);
    const formula = generator.formula(random.below(4));
    expected.push(`${list === 'goals' ? 'conjecture' : 'axiom'} ${bind('forall', [...generator.free], formula.shape)}`);
    const label = random.pick(['', ' # label(one)', ' # label("a.b") # label(c)']);
    return `formulas(${list}).\n${new Speller(random, dialect).text(formula, FORMULA_ROOM)}${label}.\nend_of_list.`;
  });
  // The flag holds for the whole file, wherever it stands.
  if (dialect.hasPrologVariables) lists.splice(random.below(lists.length + 1), 0, 'set(prolog_style_variables).');
  const text = `${[...dialect.commands, ...lists].join('\n')}\n`;
  return { text, expected, mutants: Array.from({ length: MUTANTS }, () => mutated(text, random)) };
}

function mutated(text: string, random: Random): string {
  const [at, from] = [random.below(text.length), random.below(text.length)];
  const insertion = random.pick(['', random.pick(SCRAPS), text.slice(from, from + random.below(6))]);
  return text.slice(0, at) + insertion + text.slice(at + random.below(3));
}

/** What is wrong, if anything, with the text that shows it. */
export function faultOf({ text, expected, mutants }: Case): string | undefined {
  let current = text;
  try {
    requireEqual(formatOf(fileOf(text)), 'prover9');
    const { statements, notation } = readProver9(fileOf(text));
    requireEqual(statements.map((each) => `${each.role} ${shapeOf(each)}`).join('\n'), expected.join('\n'));
    for (const statement of statements) {
      const [printed] = readProver9Hints(fileOf(formatProver9(statement.formula, notation)), notation);
      requireEqual(shapeOf(printed), shapeOf(statement));
      requireValidTptp(statement);
    }
    for (current of mutants) readOrRefuse(current);
    return undefined;
  } catch (error) {
    return `${String(error).replace(/^/gm, '% ')}\n${current}`;
  }
}

function readOrRefuse(text: string): void {
  let statements: AnnotatedFormula[] = [];
  try {
    statements = readProver9(fileOf(text)).statements;
  } catch (error) {
    if (!(error instanceof InputFault && error.location && /Prover9|binary/.test(error.sentence))) throw error;
  }
  statements.forEach(requireValidTptp);
}

function requireValidTptp({ language, name, role, formula }: AnnotatedFormula): void {
  const [read] = parseFile(fileOf(`${language}(${name}, ${role}, ${formatFormula(formula)}).`)) as AnnotatedFormula[];
  requireEqual(formatFormula(read.formula), formatFormula(formula));
}

function requireEqual(actual: string, expected: string): void {
  if (actual !== expected) throw new Error(`Expected\n${expected}\nbut found\n${actual}`);
}

function fileOf(text: string): SourceFile {
  return { path: 'problem', text };
}

/** The statement in the user's names, fully bracketed, and closed if it is a clause. */
export function shapeOf({ language, formula, notation }: AnnotatedFormula): string {
  const spelling = (variable: string): string => notation?.variables.get(variable) ?? variable;
  const variables = new Set<string>();
  const visit = (node: Formula | Term): string => {
    switch (node.kind) {
      case 'variable':
        variables.add(spelling(node.name));
        return `?${spelling(node.name)}`;
      case 'distinct':
        return `distinct ${node.name}`;
      case 'application':
      case 'atom':
        return node.args.length === 0
          ? plainName(node.name)
          : `(${plainName(node.name)} ${node.args.map(visit).join(' ')})`;
      case 'truth':
        return node.value ? '{and}' : '{or}';
      case 'equation':
        return `{eq ${visit(node.left)} ${visit(node.right)}}`;
      case 'not':
        return `{not ${visit(node.operand)}}`;
      case 'and':
      case 'or':
        return `{${node.kind} ${node.operands.map(visit).join(' ')}}`;
      case 'binary':
        return `{${node.connective} ${visit(node.left)} ${visit(node.right)}}`;
      case 'forall':
      case 'exists':
        return bind(
          node.kind,
          node.variables.map(({ name }) => spelling(name)),
          visit(node.body),
        );
    }
  };
  const shape = visit(formula);
  return language === 'cnf' ? bind('forall', [...variables], shape) : shape;
}

function bind(quantifier: string, variables: readonly string[], body: string): string {
  return variables.reduceRight((inner, name) => `{${quantifier} ${name} ${inner}}`, body);
}
