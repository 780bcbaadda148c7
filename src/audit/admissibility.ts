/**
 * Checks that a disjunct is admissible: each instance that it covers follows from smaller instances of other clauses.
 *
 * Say the unit f(a,y) ≈ g(y) was superposed into g(f(x,b)) ≉ a, and the search recorded the pattern x = a. Then:
 *
 *     the covered instance   g(f(a,b)) ≉ a
 *     the conclusion         g(g(b)) ≉ a      differs from it only by f(a,b) ↦ g(b)
 *     the unit's instance    f(a,b) ≈ g(b)    is what matching the unit onto that difference gives
 *
 * So the first follows from the other two, and it remains to show that both are smaller. That is tried with the
 * variables in place, and failing that on sampled ground instances that satisfy the disjunct's constraints.
 */
import type { Justification } from '../redundancy/observer';
import type { AuditedClause, PlainDisjunct } from './audited-clause';
import type { PremiseInstance } from './coverage';
import { fail } from './failure';
import {
  instanceOf,
  isEquation,
  isSameLiteral,
  isTautology,
  isUnitEquation,
  orientations,
  type PlainClause,
  termsOf,
  without,
} from './plain/literals';
import { closure } from './plain/ordering';
import { subsumes } from './plain/subsumption';
import { equal, isVariable, type PlainConstraint, type Tree, variablesOf } from './plain/tree';
import { type Bindings, match, occurs, substitute } from './plain/unification';
import { join, type RewriteStep, RewriteSystem, type Unit } from './rewriting';
import type { Tools } from './tools';

const NO_VALUES: Bindings = new Map();

export class AdmissibilityCheck {
  /** Whether a search for a rewrite sequence was cut short. */
  isUndecided = false;
  /** The clause, instantiated by the disjunct's pattern. */
  private readonly premise: PlainClause;

  constructor(
    private readonly tools: Tools,
    private readonly clause: AuditedClause,
    private readonly disjunct: PlainDisjunct,
  ) {
    this.premise = clause.instance(disjunct.pattern);
  }

  run(kind: Justification['kind']): void {
    const { premise } = this;
    const { constraints, conclusion = [], units } = this.disjunct;
    this.checkBound(constraints.flat());
    switch (kind) {
      case 'demodulation':
        return this.checkDemodulation(conclusion, units[0]);
      case 'part':
        return this.demand(isProperPart(conclusion, premise), 'rests on a conclusion that is no proper part of it');
      case 'tautology':
        return this.demand(isTautology(premise), 'covers an instance that is no tautology');
      case 'unit':
        return this.demand(
          units[0].length < premise.length && subsumes(units[0], premise),
          'covers an instance that does not properly contain one of the unit',
        );
      case 'joinability':
        return this.checkJoinability(units);
    }
  }

  /** Checks a literal constraint: where the partner's other literals are false, instances follow from smaller ones. */
  runForLiterals({ clause, values }: PremiseInstance, index: number): void {
    const { premise } = this;
    const { conclusion = [] } = this.disjunct;
    const partner = clause.instance(values);
    const others = without(partner, index);
    this.checkBound(termsOf(others));
    const added = conclusion.slice(premise.length);
    const leadsThere = (sides: PlainConstraint): boolean =>
      replacements(premise, conclusion.slice(0, premise.length)).some((pair) =>
        pair.every((term, i) => equal(term, sides[i])),
      );
    this.demand(
      partner[index].positive &&
        isEquation(partner[index]) &&
        orientations(partner[index]).some(leadsThere) &&
        added.every((literal) => others.some((other) => isSameLiteral(literal, other))),
      'rests on a conclusion that the partner does not lead to',
    );
    this.checkSmaller(conclusion, clause.literals, [clause.bindings(values)]);
  }

  private checkBound(terms: readonly Tree[]): void {
    const isBound = (variable: Tree): boolean => this.disjunct.pattern.some((term) => occurs(variable, term));
    if (!variablesOf(terms).every(isBound)) this.reject('a constraint has a variable that the pattern does not bind');
  }

  private checkDemodulation(conclusion: PlainClause, unit: PlainClause): void {
    const equations = isUnitEquation(unit) ? orientations(unit[0]) : [];
    const matches = replacements(this.premise, conclusion).flatMap((pair) =>
      equations.flatMap((sides) => match(sides, pair) ?? []),
    );
    this.demand(matches.length > 0, 'rests on a conclusion that the unit does not lead to');
    this.checkSmaller(conclusion, unit, matches);
  }

  /** The conclusion must be smaller than the covered instance, and so must the side premise under one of `matches`. */
  private checkSmaller(conclusion: PlainClause, sidePremise: PlainClause, matches: readonly Bindings[]): void {
    const { ordering, sampler } = this.tools;
    const followsFromSmaller = (values: Bindings): boolean =>
      this.exceeds(conclusion, NO_VALUES, values) &&
      matches.some((bindings) => this.exceeds(sidePremise, bindings, values));
    // The ordering is stable, so what holds before instantiation needs no samples.
    if (followsFromSmaller(NO_VALUES)) return;
    const counterexample = sampler.find(
      [...termsOf(this.premise), ...termsOf(conclusion)],
      (values) =>
        ordering.satisfies(this.disjunct.constraints, values) &&
        !followsFromSmaller(values) &&
        !isTautology(instanceOf(this.premise, values)),
    );
    if (counterexample)
      this.reject('a disjunct covers an instance that does not follow from smaller ones', counterexample);
  }

  /** Rewrites the two sides with their variables in place. A ground sample only decides which steps go downward. */
  private checkJoinability(units: readonly PlainClause[]): void {
    const { ordering, sampler } = this.tools;
    const { premise } = this;
    this.demand(isUnitEquation(premise), 'joins a clause that is no unit equation');
    const rules = new RewriteSystem(
      ordering,
      units.map((literals) => ({ literals })),
    );
    const fails = (sample: Bindings): boolean => {
      const values = this.arranged(sample);
      if (!ordering.satisfies(this.disjunct.constraints, values)) return false;
      const allows = ({ unit, bindings, redex, reduct }: RewriteStep<Unit>): boolean =>
        ordering.satisfies([[redex, reduct]], values) && this.exceeds(unit.literals, bindings, values);
      const status = join(premise[0].sides, (term) => rules.reducts(term, allows));
      this.isUndecided ||= status === 'undecided';
      return status === 'needed' && !isTautology(instanceOf(premise, values));
    };
    const counterexample = sampler.find(termsOf(premise), fails);
    if (counterexample)
      this.reject('a disjunct covers an instance that smaller units do not join', this.arranged(counterexample));
  }

  /** Swaps the values of a sample until they satisfy the constraints x ≻ y, which few samples would do by chance. */
  private arranged(sample: Bindings): Bindings {
    const values = new Map(sample);
    const pairs = this.disjunct.constraints.filter(([x, y]) => isVariable(x) && isVariable(y) && x.sort === y.sort);
    for (let round = 0; round < values.size; round++) {
      for (const [x, y] of pairs) {
        const [s, t] = [substitute(x, values), substitute(y, values)];
        if (this.tools.ordering.greater(t, s)) values.set(x.head, t).set(y.head, s);
      }
    }
    return values;
  }

  /** Whether the covered instance is greater than `other` under `bindings`, once both are instantiated by `values`. */
  private exceeds(other: PlainClause, bindings: Bindings, values: Bindings): boolean {
    const { clause } = this;
    return this.tools.ordering.greaterClosure(
      closure(clause.literals, clause.bindings(this.disjunct.pattern), values),
      closure(other, bindings, values),
    );
  }

  private demand(holds: boolean, complaint: string): void {
    if (!holds) this.reject(`a disjunct ${complaint}`);
  }

  private reject(summary: string, values = NO_VALUES): never {
    const { clause, disjunct } = this;
    const print = this.tools.printer();
    return fail(summary, {
      clause: print.clause(clause.literals),
      disjunct: clause.describeDisjunct(print, disjunct),
      instance: print.clause(instanceOf(this.premise, values)),
      ...(disjunct.conclusion && { conclusion: print.clause(instanceOf(disjunct.conclusion, values)) }),
      ...(disjunct.units.length > 0 && { units: disjunct.units.map((unit) => print.clause(unit)).join('; ') }),
    });
  }
}

function isProperPart(part: PlainClause, whole: PlainClause): boolean {
  let rest = whole;
  for (const literal of part) {
    const index = rest.findIndex((other) => isSameLiteral(literal, other));
    if (index < 0) return false;
    rest = without(rest, index);
  }
  return rest.length > 0;
}

/** The pairs (s, t) such that replacing some occurrences of s by t turns the premise into the conclusion. */
function replacements(premise: PlainClause, conclusion: PlainClause): Tree[][] {
  const shape = (clause: PlainClause): string => clause.map((each) => `${each.positive}${each.sides.length}`).join();
  if (shape(premise) !== shape(conclusion)) return [];
  const before = termsOf(premise);
  const after = termsOf(conclusion);
  return differences(before, after).filter(([from, to]) =>
    before.every((term, i) => differOnlyBy(term, after[i], from, to)),
  );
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
