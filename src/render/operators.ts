/** Which symbols of a proof are written as operators. */

import { freshVariables } from '../prover9/variables';
import { COMPARISON_SIGNS, hasArithmeticSign } from '../tptp/arithmetic-notation';
import type { UserNotation } from '../tptp/notation';
import { applicationsIn, type ProofGraph } from './graph';

export interface Operators {
  /** The signs of binary functions, by name. */
  readonly infix: ReadonlyMap<string, string>;
  /** Of unary functions. */
  readonly postfix: ReadonlyMap<string, string>;
  /** Of binary predicates. */
  readonly relations: ReadonlyMap<string, string>;
  /** A sentence for each sign that is not the name of its symbol. */
  readonly legend: readonly string[];
  /** A problem in Prover9's syntax brings its own operators, and then the above are empty. */
  readonly user?: { readonly notation: UserNotation; readonly newNamer: ReturnType<typeof freshVariables> };
}

const INFIX_NAMES: Readonly<Record<string, readonly string[]>> = {
  '·': ['multiply', 'mult', 'mul', 'product', 'times', 'multiplication'],
  '+': ['add', 'plus', 'sum', 'addition'],
  '-': ['minus', 'subtract'],
  '/': ['divide', 'right_division', 'rd'],
  '\\': ['left_division', 'ld'],
  '⊓': ['meet', 'greatest_lower_bound'],
  '⊔': ['join', 'least_upper_bound'],
  '∩': ['intersection'],
  '∪': ['union'],
  '∘': ['compose', 'composition'],
  '@': ['apply'],
};
const INVERSE_NAMES: readonly string[] = ['inverse', 'inv'];

/** In a proof with arithmetic, no other symbol gets one of these. */
const ARITHMETIC_SIGNS: readonly string[] = ['+', '-', '·', '/', '<', '>', '|'];

const RELATION = /^'(<|>|<=|>=|=<)'$/;
/** `'='` and `'!='` keep their quotes, so as not to pass for equality. */
const OPERATOR = /^'(?!!?=')[-+*/\\^@#&|~<>=!]{1,4}'$/;

export function chooseOperators(graph: ProofGraph): Operators {
  const notation = graph.steps.find(({ input }) => input?.notation)?.input?.notation;
  if (notation) {
    const user = { notation, newNamer: freshVariables(notation) };
    return { infix: new Map(), postfix: new Map(), relations: new Map(), legend: [], user };
  }
  const { unary, binary, predicates } = symbolsOf(graph);
  const reserved = [...unary, ...binary, ...predicates].some(hasArithmeticSign) ? ARITHMETIC_SIGNS : [];
  const spelt = (names: readonly string[]): Map<string, string> =>
    new Map(
      names
        .map((name) => [name, name.slice(1, -1).replaceAll('\\\\', '\\')] as const)
        .filter(([, sign]) => !reserved.includes(sign)),
    );
  const infix = spelt([...binary].filter((name) => OPERATOR.test(name) && !RELATION.test(name)));
  const relations = new Map([...spelt([...predicates].filter((name) => RELATION.test(name))), ...COMPARISON_SIGNS]);
  const postfix = new Map<string, string>();
  const legend: string[] = [];

  // A sign that two symbols could claim goes to the one that it spells, or to neither.
  const taken = new Set([...infix.values(), ...reserved]);
  for (const [sign, names] of Object.entries(INFIX_NAMES)) {
    const claimants = names.filter((name) => binary.has(name));
    if (claimants.length !== 1 || taken.has(sign)) continue;
    infix.set(claimants[0], sign);
    legend.push(`X ${sign} Y is ${claimants[0]}(X, Y)`);
  }
  const inverses = INVERSE_NAMES.filter((name) => unary.has(name));
  if (inverses.length === 1) {
    postfix.set(inverses[0], '⁻¹');
    legend.push(`X⁻¹ is ${inverses[0]}(X)`);
  }
  return { infix, postfix, relations, legend };
}

/** The unary and the binary functions, and the binary predicates. */
function symbolsOf(graph: ProofGraph): Record<'unary' | 'binary' | 'predicates', Set<string>> {
  const [unary, binary, predicates] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { kind, name, args } of applicationsIn(graph)) {
    if (args.length === 2) (kind === 'atom' ? predicates : binary).add(name);
    else if (args.length === 1 && kind !== 'atom') unary.add(name);
  }
  return { unary, binary, predicates };
}
