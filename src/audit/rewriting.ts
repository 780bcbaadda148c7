/** Rewriting with unit equations, one step at a time. The caller says which steps it allows. */
import { isUnitEquation, orientations, type PlainClause } from './plain/literals';
import type { PlainOrdering } from './plain/ordering';
import { equal, isVariable, keyOf, type Tree, variablesOf, withArgs } from './plain/tree';
import { type Bindings, match, occurs, substitute } from './plain/unification';
import { MAX_VISITS, type RedundancyStatus } from './redundancy-status';

export interface Unit {
  readonly literals: PlainClause;
}

export interface RewriteStep<U> {
  readonly unit: U;
  /** The side of the unit of which the redex is an instance. */
  readonly left: Tree;
  readonly bindings: Bindings;
  readonly redex: Tree;
  readonly reduct: Tree;
}

export class RewriteSystem<U extends Unit = Unit> {
  /** The rules, by the top symbol of their left sides. */
  private readonly byHead = new Map<number, { unit: U; left: Tree; right: Tree }[]>();

  constructor(
    private readonly ordering: PlainOrdering,
    clauses: readonly U[] = [],
  ) {
    for (const clause of clauses) this.add(clause);
  }

  /** Adds the directions of a unit equation in which some instance may descend. Any other clause is ignored. */
  add(unit: U): void {
    if (!isUnitEquation(unit.literals)) return;
    for (const [left, right] of orientations(unit.literals[0])) {
      if (isVariable(left) || this.ordering.greater(right, left)) continue;
      if (!variablesOf([right]).every((variable) => occurs(variable, left))) continue;
      const rules = this.byHead.get(left.head) ?? [];
      rules.push({ unit, left, right });
      this.byHead.set(left.head, rules);
    }
  }

  /** The results of one allowed step, innermost first. */
  *reducts(term: Tree, allows: (step: RewriteStep<U>) => boolean): Generator<Tree> {
    for (const [index, arg] of term.args.entries()) {
      for (const reduct of this.reducts(arg, allows)) yield withArgs(term, (old, i) => (i === index ? reduct : old));
    }
    for (const { unit, left, right } of this.byHead.get(term.head) ?? []) {
      const bindings = match([left], [term]);
      if (bindings === undefined) continue;
      const reduct = substitute(right, bindings);
      if (allows({ unit, left, bindings, redex: term, reduct })) yield reduct;
    }
  }

  /** Whether an allowed step makes the term smaller. */
  reduces(term: Tree, allows: (step: RewriteStep<U>) => boolean = () => true): boolean {
    const descends = (step: RewriteStep<U>): boolean => this.ordering.greater(step.redex, step.reduct) && allows(step);
    return this.reducts(term, descends).next().done !== true;
  }
}

/** Whether some sequences of steps lead the two sides of an equation to one term. */
export function join([left, right]: readonly Tree[], successors: (term: Tree) => Iterable<Tree>): RedundancyStatus {
  if (equal(left, right)) return 'redundant';
  const searches = [left, right].map((side) => ({ seen: new Set([keyOf(side)]), open: [side] }));
  for (let turn = 0; searches.some(({ open }) => open.length > 0); turn = 1 - turn) {
    const { seen, open } = searches[turn];
    const other = searches[1 - turn].seen;
    if (seen.size + other.size >= MAX_VISITS) return 'undecided';
    if (open.length === 0) continue;
    // Small terms come first, and of those the latest, so that a normal form is reached early.
    const best = open.reduce((found, term, i) => (term.size <= open[found].size ? i : found), 0);
    for (const next of successors(open.splice(best, 1)[0])) {
      const key = keyOf(next);
      if (other.has(key)) return 'redundant';
      if (!seen.has(key)) open.push(next);
      seen.add(key);
    }
  }
  return 'needed';
}
