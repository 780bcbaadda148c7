/** A disjunct is admissible if each instance that it covers follows from smaller instances of the unit and the conclusion. */
import { fail } from './failure';
import type { AuditedClause, PlainDisjunct } from './formula';
import { instanceOf, isTautology, isUnitEquation, orientations, type PlainClause, termsOf } from './literals';
import { closure } from './ordering';
import type { Tools } from './tools';
import { equal, type Tree, variablesOf } from './tree';
import { type Bindings, match, occurs, substitute } from './unification';

export function checkAdmissible(tools: Tools, clause: AuditedClause, disjunct: PlainDisjunct, unit: PlainClause): void {
  const { ordering, sampler } = tools;
  const { pattern, constraints, conclusion } = disjunct;
  const premise = clause.instance(pattern);
  const reject = (summary: string, values: Bindings): never => {
    const print = tools.printer();
    return fail(summary, {
      clause: print.clause(clause.literals),
      disjunct: clause.describeDisjunct(print, disjunct),
      instance: print.clause(instanceOf(premise, values)),
      conclusion: print.clause(instanceOf(conclusion, values)),
      unit: print.clause(unit),
    });
  };
  if (!variablesOf(constraints.flat()).every((variable) => pattern.some((term) => occurs(variable, term)))) {
    reject('a constraint has a variable that the pattern does not bind', new Map());
  }
  const steps = rewriteSteps(premise, conclusion, unit);
  if (steps.length === 0) reject('a disjunct rests on a conclusion that the unit does not lead to', new Map());

  const followsFromSmaller = (values: Bindings): boolean => {
    const instance = closure(clause.literals, clause.bindings(pattern.map((term) => substitute(term, values))));
    return (
      ordering.greaterClosure(instance, closure(conclusion, values)) &&
      steps.some((step) => ordering.greaterClosure(instance, closure(unit, compose(step, values))))
    );
  };
  // The ordering is stable, so what holds before instantiation needs no samples.
  if (followsFromSmaller(new Map())) return;
  const offender = sampler.find(
    [...termsOf(premise), ...termsOf(conclusion)],
    (values) =>
      ordering.satisfies(constraints, values) &&
      !followsFromSmaller(values) &&
      !isTautology(instanceOf(premise, values)),
  );
  if (offender) reject('a disjunct covers an instance that does not follow from smaller ones', offender);
}

function compose(first: Bindings, second: Bindings): Bindings {
  return new Map([...first].map(([head, value]) => [head, substitute(value, second)]));
}

/** The instances of the unit under which the premise and the conclusion are equivalent, literal by literal. */
function rewriteSteps(premise: PlainClause, conclusion: PlainClause, unit: PlainClause): Bindings[] {
  const shape = (clause: PlainClause): string => clause.map((each) => `${each.positive}${each.sides.length}`).join();
  if (!isUnitEquation(unit) || shape(premise) !== shape(conclusion)) return [];
  const before = termsOf(premise);
  const after = termsOf(conclusion);
  return differences(before, after)
    .filter(([from, to]) => before.every((term, i) => differOnlyBy(term, after[i], from, to)))
    .flatMap((pair) => orientations(unit[0]).flatMap((sides) => match(sides, pair) ?? []));
}

/** The pairs of subterms on the way down to the first difference. */
function differences(before: readonly Tree[], after: readonly Tree[]): Tree[][] {
  const first = before.findIndex((term, i) => !equal(term, after[i]));
  if (first < 0) return [];
  const [s, t] = [before[first], after[first]];
  return [[s, t], ...(s.head === t.head ? differences(s.args, t.args) : [])];
}

function differOnlyBy(s: Tree, t: Tree, from: Tree, to: Tree): boolean {
  if (equal(s, from) && equal(t, to)) return true;
  return s.head === t.head && s.args.every((arg, i) => differOnlyBy(arg, t.args[i], from, to));
}
