/** All inferences among some clauses, found by trying every pair of eligible literals. There is no index. */
import type { AuditedClause } from './audited-clause';
import {
  instanceOf,
  isEquation,
  mapSides,
  orientations,
  type PlainClause,
  readings,
  termsOf,
  without,
} from './plain/literals';
import { isVariable, keyOf, replaceAll, subterms, type Tree, tree, variablesOf } from './plain/tree';
import { type Bindings, match, substitute, unify } from './plain/unification';

/** Premises are renamed apart by this offset, which exceeds any variable that a search uses. */
const RENAMING_OFFSET = 2 ** 26;

/** An eligible literal in a copy of a clause, read in one direction. */
export interface EligibleLiteral {
  readonly clause: AuditedClause;
  readonly literals: PlainClause;
  readonly variables: readonly Tree[];
  readonly index: number;
  readonly isSelected: boolean;
  /** The side acted on comes first. */
  readonly sides: readonly Tree[];
}

export interface Inference {
  readonly rule: string;
  readonly actsOn: readonly EligibleLiteral[];
  readonly unifier: Bindings;
  conclusion(): PlainClause;
}

export function eligibleLiterals(
  clause: AuditedClause,
  eligible: readonly number[],
  isSelected: boolean,
): EligibleLiteral[] {
  const { literals, variables } = clause;
  return eligible.flatMap((index) =>
    distinctReadings(literals, index).map((sides) => ({ clause, literals, variables, index, isSelected, sides })),
  );
}

/** A unit that is its own mirror image has the same ground instances in both directions, so one stands for both. */
function distinctReadings(literals: PlainClause, index: number): (readonly Tree[])[] {
  const [first, ...mirrored] = readings(literals[index]);
  return [first, ...mirrored.filter((sides) => literals.length > 1 || match(first, sides) === undefined)];
}

export function* inferencesAmong(eligible: readonly EligibleLiteral[]): Generator<Inference> {
  const positives = eligible.filter(({ literals, index }) => literals[index].positive).map(renamed);
  const equations = positives.filter(({ sides }) => sides.length === 2);
  const atoms = positives.filter(({ sides }) => sides.length === 1);
  for (const at of eligible) {
    const literal = at.literals[at.index];
    if (literal.positive) yield* factorings(at);
    else if (isEquation(literal)) yield* equalityResolutions(at);
    else yield* resolutions(at, atoms);
    yield* superpositions(at, equations);
  }
}

function renamed(at: EligibleLiteral): EligibleLiteral {
  const variables = variablesOf(termsOf(at.literals));
  const renaming = new Map(variables.map(({ head, sort }) => [head, tree(head - RENAMING_OFFSET, [], sort)]));
  const rename = (term: Tree): Tree => substitute(term, renaming);
  return {
    ...at,
    literals: mapSides(at.literals, rename),
    variables: at.variables.map(rename),
    sides: at.sides.map(rename),
  };
}

function inference(rule: string, actsOn: EligibleLiteral[], unifier: Bindings, build: () => PlainClause): Inference {
  return { rule, actsOn, unifier, conclusion: () => instanceOf(build(), unifier) };
}

function rest({ literals, index }: EligibleLiteral): PlainClause {
  return without(literals, index);
}

function* superpositions(into: EligibleLiteral, equations: readonly EligibleLiteral[]): Generator<Inference> {
  const [side] = into.sides;
  const applications = subterms(into.sides.length === 2 ? [side] : side.args).filter((term) => !isVariable(term));
  for (const target of new Map(applications.map((term) => [keyOf(term), term])).values()) {
    for (const from of equations) {
      const unifier = unify(from.sides[0], target);
      if (unifier === undefined) continue;
      yield inference('superposition', [into, from], unifier, () => [
        ...mapSides(into.literals, (term) => replaceAll(term, target, from.sides[1])),
        ...rest(from),
      ]);
    }
  }
}

function* resolutions(negative: EligibleLiteral, atoms: readonly EligibleLiteral[]): Generator<Inference> {
  for (const positive of atoms) {
    const unifier = unify(positive.sides[0], negative.sides[0]);
    if (unifier)
      yield inference('resolution', [negative, positive], unifier, () => [...rest(negative), ...rest(positive)]);
  }
}

function* equalityResolutions(at: EligibleLiteral): Generator<Inference> {
  const unifier = unify(at.sides[0], at.sides[1]);
  if (unifier) yield inference('equality_resolution', [at], unifier, () => rest(at));
}

function* factorings(at: EligibleLiteral): Generator<Inference> {
  const { literals, sides } = at;
  for (const [index, other] of literals.entries()) {
    if (index === at.index || !other.positive || other.sides.length !== sides.length) continue;
    if (!isEquation(other)) {
      const unifier = unify(sides[0], other.sides[0]);
      if (unifier) yield inference('factoring', [at], unifier, () => without(literals, index));
      continue;
    }
    for (const [s, t] of orientations(other)) {
      const unifier = unify(sides[0], s);
      if (unifier === undefined) continue;
      yield inference('equality_factoring', [at], unifier, () =>
        literals.with(index, { positive: false, sides: [sides[1], t] }),
      );
    }
  }
}
