/** Backward demodulation: finds the kept clauses that a new unit equation rewrites, in an index of their subterms. */

import { type Clause, isPositiveUnitEquation } from '../../clause/clause';
import { SubstitutionTree } from '../../index/substitution-tree';
import type { Ordering } from '../../order/ordering';
import { atomOf, leftSide, rightSide } from '../../term/literal';
import { Matcher } from '../../term/matcher';
import type { Term } from '../../term/term';
import { collectApplicationsBelow } from '../../term/traversal';
import type { Demodulation } from './demodulation';
import type { RewriteRule, RewriteRules } from './rewrite-rules';
import type { BackwardSimplification, ClauseIndex, Displace } from './rule';

export class BackwardDemodulation implements BackwardSimplification, ClauseIndex {
  readonly indexes: ClauseIndex[];
  private readonly subterms: SubstitutionTree<Term>;
  /** A removed clause stays listed here until a query meets it. */
  private readonly containing = new Map<Term, Clause[]>();
  private readonly present = new Set<Clause>();
  private readonly matcher: Matcher;

  /** With forward demodulation on, the rewriting itself is left to that, when a displaced clause comes back. */
  constructor(
    private readonly ordering: Ordering,
    private readonly rules: RewriteRules,
    private readonly demodulation: Demodulation,
    private readonly isForwardOn: boolean,
  ) {
    this.indexes = [rules, this];
    this.subterms = new SubstitutionTree(ordering.bank);
    this.matcher = new Matcher(ordering.bank);
  }

  simplifyBy(clause: Clause, displace: Displace): void {
    for (const rule of this.rules.insert(clause)) {
      for (const kept of new Set(this.rewrittenBy(rule)))
        displace(kept, () => (this.isForwardOn ? kept : this.demodulation.normalFormOf(kept)));
    }
  }

  insert(clause: Clause): void {
    const subterms = new Set<Term>();
    for (const literal of clause.literals) collectApplicationsBelow(this.ordering.bank, atomOf(literal), subterms);
    this.ordering.bank.work.tick(20 * subterms.size);
    this.present.add(clause);
    for (const term of subterms) {
      const clauses = this.containing.get(term);
      if (clauses !== undefined) {
        clauses.push(clause);
      } else {
        this.containing.set(term, [clause]);
        this.subterms.insert(term, term);
      }
    }
  }

  remove(clause: Clause): void {
    this.present.delete(clause);
  }

  private rewrittenBy(rule: RewriteRule): Clause[] {
    const found: Clause[] = [];
    for (const redex of this.subterms.instances(rule.from)) {
      const clauses = this.clausesContaining(redex);
      if (clauses.length === 0 || !this.matcher.generalises(rule.from, redex)) continue;
      const reduct = this.matcher.apply(rule.to);
      if (rule.guard !== undefined && !this.ordering.greater(redex, reduct)) continue;
      for (const clause of clauses) if (this.mayRewrite(clause, rule, redex, reduct)) found.push(clause);
    }
    return found;
  }

  private clausesContaining(term: Term): readonly Clause[] {
    const clauses = (this.containing.get(term) ?? []).filter((clause) => this.present.has(clause));
    if (clauses.length > 0) {
      this.containing.set(term, clauses);
    } else {
      this.containing.delete(term);
      this.subterms.remove(term, term);
    }
    return clauses;
  }

  private mayRewrite(clause: Clause, rule: RewriteRule, redex: Term, reduct: Term): boolean {
    const { bank } = this.ordering;
    if (!isPositiveUnitEquation(bank, clause)) return true;
    const left = leftSide(bank, clause.literals[0]);
    const right = rightSide(bank, clause.literals[0]);
    if (redex !== left && redex !== right) return true;
    return this.demodulation.mayRewriteSide(rule, redex, reduct, redex === left ? right : left);
  }
}
