/**
 * Case analysis over ordering constraints: do the disjuncts of a redundancy formula together cover all ground
 * instances, although none does alone?
 *
 * The ordering is total on ground terms, so every open test has three outcomes, and the solver tries each. Take the
 * formula `x ≻ a ∨ a ≻ x ∨ x = a`, whose last disjunct is the pattern (a). The first open test is x ? a:
 *
 *     x ≺ a   is assumed, and proves the second disjunct
 *     x ≻ a   is assumed, and proves the first
 *     x = a   is unified, which makes the subject (a), and now the pattern matches
 *
 * A case is closed when its assumptions prove an alternative, refute a hypothesis, or contradict each other.
 */
import { Substitution } from '../term/substitution';
import type { Term } from '../term/term';
import { Assumptions } from './assumptions';
import { decide } from './constraint';
import { withGreaterSideLeft } from './facts';
import { Comparison, type Constraint, type Fact, type Ordering, type Test } from './ordering';

/** The constraints of each disjunct whose pattern matches `subject`. An empty conjunction covers all instances. */
export type Cover = (subject: readonly Term[]) => readonly (readonly Constraint[])[];

/** Tries to derive a new disjunct for `subject` that holds in the case which the facts describe. */
export type Discovery = (subject: readonly Term[], facts: readonly Fact[]) => readonly Constraint[] | undefined;

const TICKS_PER_CASE = 400;

interface CoverageQuery {
  readonly subject: readonly Term[];
  readonly hypotheses: readonly Constraint[];
  readonly alternatives: (readonly Constraint[])[];
}

export class ConstraintSolver {
  private readonly unifier: Substitution;
  private casesLeft = 0;
  private cover: Cover = () => [];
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
    this.cover = cover;
    this.discover = discover;
    this.casesLeft = maxCases;
    return this.closes({ subject, hypotheses, alternatives: [...cover(subject)] }, new Assumptions(this.ordering, []));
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

  /** The case of equality. An assumed comparison may decompose once instantiated, so it becomes a hypothesis. */
  private closesInstance({ subject, hypotheses }: CoverageQuery, assumptions: Assumptions): boolean {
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
    const query = { subject: instance, hypotheses: constraints, alternatives: [...this.cover(instance)] };
    return this.closes(query, new Assumptions(this.ordering, weightFacts));
  }
}
