/** Verifies each claim about redundancy that one search makes. docs/audit.md says what it takes on trust. */
import type { Constraint, Ordering } from '../../order/ordering';
import type { TermBank } from '../../term/bank';
import type { FlatLiteral } from '../../term/flat';
import type { Literal } from '../../term/literal';
import type { Substitution } from '../../term/substitution';
import { Family, variable } from '../../term/term';
import type { Disjunct, PartialClause } from '../formulas';
import type { Justification, RedundancyObserver } from '../observer';
import { checkAdmissible } from './admissibility';
import type { AuditCounts } from './counts';
import { checkCovered, type PremiseInstance } from './coverage';
import { fail } from './failure';
import { AuditedClause } from './formula';
import { termsOf } from './literals';
import { Reader, readFlatClause } from './reader';
import { SaturationCheck } from './saturation';
import { Tools } from './tools';
import type { Inequality, Tree } from './tree';
import { Vocabulary } from './vocabulary';

/** The bank shares subterms and trees do not, so a small step of the search can be a huge one for the audit. */
const MAX_CLAIM_SIZE = 5000;

export interface FinalClause {
  readonly partial: PartialClause;
  /** The indexes of the literals that inferences acted on. */
  readonly eligible: readonly number[];
}

export class Audit implements RedundancyObserver {
  private readonly bank: TermBank;
  private readonly tools: Tools;
  private readonly clauses = new Map<PartialClause, AuditedClause>();
  /** By passive entry, the clause with a disjunct that rests on it. */
  private readonly dependants = new Map<number, AuditedClause>();
  private last: { literals: readonly Literal[]; entry: number | undefined } | undefined = undefined;

  /** `weights` are those with which the bank was made. */
  constructor(
    { bank, precedence }: Ordering,
    weights: Int32Array,
    private readonly counts: AuditCounts,
  ) {
    this.bank = bank;
    this.tools = new Tools(new Vocabulary(bank.signature, weights, precedence));
  }

  concluded(literals: readonly Literal[], _: unknown, entry: number | undefined): void {
    this.last = { literals, entry };
  }

  recorded(partial: PartialClause, { pattern, constraints }: Disjunct, justification: Justification): void {
    if (justification.step !== 'demodulation') return;
    const { unit } = justification;
    const { last, tools } = this;
    const clause = this.audited(partial);
    if (last === undefined) {
      fail('a disjunct was recorded before its conclusion was kept', { clause: clause.describe(tools.printer()) });
    }
    this.last = undefined;
    const reader = new Reader(this.bank);
    const disjunct = {
      pattern: clause.variables.map(({ sort }, i) => reader.term(pattern[i], sort)),
      conclusion: reader.clause(last.literals),
      constraints: constraints.map((constraint) => reader.inequality(constraint)),
    };
    if (this.takesOn([...termsOf(clause.literals), ...termsOf(disjunct.conclusion)], 'disjuncts')) {
      checkAdmissible(tools, clause, disjunct, new Reader(this.bank).clause(unit.literals));
    }
    clause.disjuncts.push(disjunct);
    if (last.entry !== undefined) this.dependants.set(last.entry, clause);
  }

  skipped(
    plain: PartialClause,
    renamed: PartialClause | undefined,
    unifier: Substitution,
    conditions: readonly Constraint[],
  ): void {
    this.last = undefined;
    const reader = new Reader(this.bank, unifier);
    const instance = (partial: PartialClause, family: Family): PremiseInstance => {
      const clause = this.audited(partial);
      return { clause, values: clause.variables.map(({ sort }, i) => reader.term(variable(i, family), sort)) };
    };
    const premises = [instance(plain, Family.Plain), ...(renamed ? [instance(renamed, Family.Renamed)] : [])];
    const terms = premises.flatMap(({ clause, values }) => [...termsOf(clause.literals), ...values]);
    const inequalities = conditions.map((condition) => reader.inequality(condition));
    if (this.takesOn(terms, 'skips')) checkCovered(this.tools, 'a skipped inference', premises, inequalities);
  }

  admitted(): void {}

  recordedLiterals(): void {}

  excused(): void {}

  split(): void {}

  withdrawn(partial: PartialClause): void {
    this.simplifiedAway(partial);
  }

  branchChanged(): void {}

  orientationDied(partial: PartialClause, orientation: Constraint): void {
    const reader = new Reader(this.bank);
    reader.clause(partial.clause.literals);
    this.checkWhole(partial, [reader.inequality(orientation)], 'a dead orientation', 'deadOrientations');
  }

  retired(partial: PartialClause): void {
    this.checkWhole(partial, [], 'a retired clause', 'retired');
    this.audited(partial).isRetired = true;
  }

  simplifiedAway(partial: PartialClause): void {
    this.audited(partial).isRemoved = true;
  }

  orphaned(entry: number): void {
    const clause = this.dependants.get(entry);
    if (clause === undefined || clause.isRemoved) return;
    fail('a conclusion was dropped as an orphan while a disjunct rests on it', {
      clause: clause.describe(this.tools.printer()),
    });
  }

  /** Call it when the search has run out of inferences, with all clauses of the problem. */
  saturated(input: readonly (readonly FlatLiteral[])[], final: readonly FinalClause[]): void {
    const kept = new Map(final.map(({ partial, eligible }) => [this.audited(partial), eligible]));
    const removed = [...this.clauses.values()].filter((clause) => !kept.has(clause));
    const clauses = input.map((literals) => readFlatClause(this.bank.signature, literals));
    new SaturationCheck(this.tools, this.counts, kept, removed).run(clauses);
  }

  private checkWhole(partial: PartialClause, conditions: Inequality[], claim: string, count: keyof AuditCounts): void {
    const clause = this.audited(partial);
    if (!this.takesOn(termsOf(clause.literals), count)) return;
    checkCovered(this.tools, claim, [{ clause, values: clause.variables }], conditions);
  }

  /** Counts a claim about these terms, and says whether it is small enough to verify. */
  private takesOn(terms: readonly Tree[], count: keyof AuditCounts): boolean {
    const isSmall = terms.reduce((sum, { size }) => sum + size, 0) <= MAX_CLAIM_SIZE;
    this.counts[isSmall ? count : 'undecided']++;
    return isSmall;
  }

  private audited(partial: PartialClause): AuditedClause {
    let clause = this.clauses.get(partial);
    if (clause === undefined) {
      clause = new AuditedClause(new Reader(this.bank).clause(partial.clause.literals), partial.id);
      this.clauses.set(partial, clause);
    }
    return clause;
  }
}
