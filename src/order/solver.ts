/**
 * Case analysis over ordering constraints.
 *
 * The ordering is total on ground terms, so every open test has three outcomes. The solver tries each: a strict one
 * becomes an assumption, and equality of terms unifies them, after which other patterns may match. A case is closed when
 * its assumptions are contradictory, refute a hypothesis or prove an alternative.
 */
import { Substitution } from '../term/substitution';
import type { Term } from '../term/term';
import { Assumptions } from './assumptions';
import { decide } from './constraint';
import { withGreaterSideLeft } from './facts';
import { Comparison, type Constraint, type Fact, type Test, type Ordering } from './ordering';

/** Conjunctions, each of which covers the ground instances of `subject` that satisfy it. An empty one covers all. */
export type Cover = (subject: readonly Term[]) => readonly (readonly Constraint[])[];

/** Looks for one more conjunction that covers instances of `subject`, and that agrees with the facts. */
export type Discovery = (subject: readonly Term[], facts: readonly Fact[]) => readonly Constraint[] | undefined;

const TICKS_PER_CASE = 400;

interface CoverageQuery {
  readonly subject: readonly Term[];
  readonly hypotheses: readonly Constraint[];
  readonly alternatives: (readonly Constraint[])[];
  readonly cover: Cover;
}

export class ConstraintSolver {
  private readonly unifier: Substitution;
  private casesLeft = 0;
  private discover: Discovery | undefined = undefined;

  constructor(private readonly ordering: Ordering) {
    this.unifier = new Substitution(ordering.bank);
  }

  /**
   * Whether every ground instance of `subject` that satisfies the hypotheses is covered. After `maxCases` cases it gives
   * up, with `false`. `discover` is asked about each case that nothing known so far covers.
   */
  isCovered(
    subject: readonly Term[],
    hypotheses: readonly Constraint[],
    cover: Cover,
    maxCases: number,
    discover?: Discovery,
  ): boolean {
    this.discover = discover;
    this.casesLeft = maxCases;
    const query = { subject, hypotheses, alternatives: [...cover(subject)], cover };
    return this.closes(query, new Assumptions(this.ordering, []));
  }

  private closes(query: CoverageQuery, assumptions: Assumptions): boolean {
    if (this.casesLeft-- <= 0) return false;
    this.ordering.bank.work.tick(TICKS_PER_CASE);
    const applies = decide(this.ordering, query.hypotheses, assumptions);
    if (applies === false) return true;
    let open = applies === true ? undefined : applies;
    for (const alternative of query.alternatives) {
      const result = decide(this.ordering, alternative, assumptions);
      if (result === true) return true;
      if (result !== false) open ??= result;
    }
    if (assumptions.areContradictory()) return true;
    if (open !== undefined) return this.split(query, assumptions, open);
    const discovered = this.discover?.(query.subject, assumptions.facts);
    if (discovered === undefined) return false;
    query.alternatives.push(discovered);
    return this.closes(query, assumptions);
  }

  private split(query: CoverageQuery, assumptions: Assumptions, test: Test): boolean {
    if (!this.closes(query, assumptions.and(test, Comparison.Less))) return false;
    if (!this.closes(query, assumptions.and(test, Comparison.Greater))) return false;
    if (test.kind === 'weights') return this.closes(query, assumptions.and(test, Comparison.Equal));
    this.unifier.clear();
    return !this.unifier.unify(test.left, test.right) || this.closesInstance(query, assumptions);
  }

  /** Goes on with the instance under the unifier. Assumed comparisons may now be decomposed, so they become hypotheses. */
  private closesInstance({ subject, hypotheses, cover }: CoverageQuery, assumptions: Assumptions): boolean {
    const apply = (term: Term): Term => this.unifier.apply(term);
    const constraints = hypotheses.map(({ greater, smaller }) => ({
      greater: apply(greater),
      smaller: apply(smaller),
    }));
    const weightFacts: Fact[] = [];
    for (const { test, outcome } of assumptions.facts.map(withGreaterSideLeft)) {
      const left = apply(test.left);
      const right = apply(test.right);
      if (test.kind === 'terms') constraints.push({ greater: left, smaller: right });
      else weightFacts.push({ test: { kind: 'weights', left, right }, outcome });
    }
    const instance = subject.map(apply);
    const query = { subject: instance, hypotheses: constraints, alternatives: [...cover(instance)], cover };
    return this.closes(query, new Assumptions(this.ordering, weightFacts));
  }
}
