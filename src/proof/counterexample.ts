/**
 * The conjecture that a model falsifies, and the values of its leading universal variables. The Skolem symbols of those
 * variables take such values. Miniscoping can give one variable several, so evaluation chooses among them.
 */

import { Rational } from '../arithmetic/rational';
import type { Value } from '../instantiation/structure';
import type { Problem } from '../preprocess/problem';
import { INDIVIDUAL, type Sort } from '../term/signature';
import { forEachNode } from '../tptp/parts';
import type { AnnotatedFormula, BoundVariable, Formula } from '../tptp/syntax';
import { type Assignment, Evaluator } from './evaluation';
import { stepsBehind } from './input';
import { entriesOf, hasFiniteTable, product, type Tables } from './tables';

/** A few tenths of a second. */
const BUDGET = 3_000_000;

export interface Goal {
  readonly name: string;
  /** In the symbols of the clauses. Only that of a `cnf` statement has free variables. */
  readonly formula: Formula;
  /** The statement that it is, or that denies it. The goals are its parts from left to right. */
  readonly statement: AnnotatedFormula;
  /** The user's name for a variable. */
  nameOf(variable: string): string;
}

export interface Falsification {
  readonly goal: Goal;
  readonly assignment: readonly { readonly variable: BoundVariable; readonly value: Value }[];
  readonly sides?: { readonly left: Value; readonly right: Value; readonly sort: Sort };
}

interface Candidate extends Falsification {
  readonly matrix: Formula;
}

export function falsification(problem: Problem, tables: Tables, goals: readonly Goal[]): Falsification | undefined {
  if (goals.length === 0) return undefined;
  const evaluator = new Evaluator(tables, BUDGET);
  const open: Candidate[] = [];
  for (const candidate of candidates(goals, witnessValues(problem, tables, goals[0].statement))) {
    const truth = evaluator.truthOf(candidate.matrix, valuesIn(candidate));
    if (truth === false) return withSides(candidate, tables, evaluator);
    if (truth === undefined && open.push(candidate) > 1 && evaluator.isSpent) return undefined;
  }
  // One of the candidates is false, even if evaluation cannot show it.
  return open.length === 1 ? withSides(open[0], tables, evaluator) : undefined;
}

/** A variable without a Skolem symbol may have any value. */
function* candidates(goals: readonly Goal[], witnesses: ReadonlyMap<number, readonly Value[]>): Generator<Candidate> {
  let first = 0;
  for (const goal of goals) {
    const all = variablesOf(goal);
    let matrix = goal.formula;
    let leading = goal.statement.language === 'cnf' ? all.length : 0;
    for (; matrix.kind === 'forall'; matrix = matrix.body) leading += matrix.variables.length;
    const ranges = all.slice(0, leading).map((_, i) => witnesses.get(first + i) ?? [Rational.ZERO]);
    for (const values of product(ranges))
      yield { goal, matrix, assignment: values.map((value, i) => ({ variable: all[i], value })) };
    first += all.length;
  }
}

/** In the order in which the clausifier numbers them. */
function variablesOf({ formula, statement }: Goal): BoundVariable[] {
  const bound: BoundVariable[] = [];
  const used = new Set<string>();
  forEachNode([formula], (node) => {
    if ('variables' in node) for (const variable of node.variables) bound.push(variable);
    else if (node.kind === 'variable') used.add(node.name);
  });
  return statement.language === 'cnf' ? [...used].map((name) => ({ name, sort: '$i' })) : bound;
}

/** By the number of a variable in the denial of the goals, the values that its Skolem symbols take. */
function witnessValues(problem: Problem, tables: Tables, statement: AnnotatedFormula): Map<number, Value[]> {
  const steps = stepsBehind(problem, [...problem.clauses.keys()]).filter((step) => 'sorts' in step);
  // The steps that come from one formula share its list of sorts.
  const denial = steps.find(({ parents }) => parents[0]?.kind === 'input' && parents[0].statement === statement);
  const values = new Map<number, Map<Value['key'], Value>>();
  for (const step of steps) {
    if (step.kind !== 'formula' || step.sorts !== denial?.sorts) continue;
    for (const { variable, term } of step.witnesses ?? []) {
      const known = values.get(variable) ?? new Map<Value['key'], Value>();
      for (const { result } of entriesOf(tables, term[0])) known.set(result.key, result);
      if (!hasFiniteTable(tables, term[0])) known.set(Rational.ZERO.key, Rational.ZERO);
      values.set(variable, known);
    }
  }
  return new Map([...values].map(([variable, known]) => [variable, [...known.values()]]));
}

function valuesIn({ assignment }: Falsification): Assignment {
  return new Map(assignment.map(({ variable, value }) => [variable.name, value]));
}

function withSides(candidate: Candidate, { signature }: Tables, evaluator: Evaluator): Falsification {
  const { matrix, assignment } = candidate;
  if (matrix.kind !== 'equation') return candidate;
  const [left, right] = [matrix.left, matrix.right].map((side) => evaluator.valueOf(side, valuesIn(candidate)));
  const side = matrix.left;
  const variable = assignment.findLast((each) => each.variable.name === side.name)?.variable;
  const sort =
    side.kind === 'variable' ? signature.sorts.indexOf(variable?.sort ?? '$i') : (evaluator.sortOf(side) ?? INDIVIDUAL);
  return left && right ? { ...candidate, sides: { left, right, sort } } : candidate;
}
