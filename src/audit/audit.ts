/** Verifies each claim about redundancy that one search makes. docs/audit.md says what it takes on trust. */
import type { Assertions } from '../clause/assertions';
import type { Clause } from '../clause/clause';
import type { CompactInference } from '../clause/inference';
import type { Constraint, Ordering } from '../order/ordering';
import type { Justification, RedundancyCriterion, RedundancyObserver } from '../redundancy/observer';
import type { Disjunct, PartialClause } from '../redundancy/partial-clause';
import type { FlatLiteral } from '../term/flat';
import type { Literal } from '../term/literal';
import { INDIVIDUAL } from '../term/signature';
import type { Substitution } from '../term/substitution';
import { AdmissibilityCheck } from './admissibility';
import { AuditedClause } from './audited-clause';
import { AvatarModel } from './avatar-model';
import type { AuditCounts } from './counts';
import { checkCovered, type PremiseInstance } from './coverage';
import { CriterionCheck, type PlainCriterion } from './criterion-check';
import { fail } from './failure';
import { checkParameters } from './parameters';
import { type PlainClause, termsOf, without } from './plain/literals';
import { readFlatClause, TreeReader } from './plain/reader';
import { SearchSignature } from './plain/signature';
import type { PlainConstraint, Tree } from './plain/tree';
import { RewriteSystem } from './rewriting';
import { SaturationCheck } from './saturation';
import { Tools } from './tools';

/** The bank shares subterms and trees do not, so a small step of the search can be a huge one for the audit. */
const MAX_CLAIM_SIZE = 5000;

export interface FinalClause {
  readonly partial: PartialClause;
  /** The indexes of the literals that inferences acted on. */
  readonly eligible: readonly number[];
}

interface Conclusion {
  readonly literals: readonly Literal[];
  readonly assertions: Assertions;
  readonly entry: number | undefined;
}

type Count = 'disjuncts' | 'skips' | 'deadOrientations' | 'retired';

export class Audit implements RedundancyObserver {
  private readonly signature: SearchSignature;
  private readonly tools: Tools;
  private readonly model: AvatarModel;
  private readonly clauses = new Map<Clause, AuditedClause>();
  private readonly rules: RewriteSystem<AuditedClause>;
  /** By passive entry, the clause with a disjunct that rests on it. */
  private readonly pinnedBy = new Map<number, AuditedClause>();
  private last: Conclusion | undefined = undefined;

  /** `weights` are those with which the bank was made. */
  constructor(
    ordering: Ordering,
    weights: Int32Array,
    private readonly counts: AuditCounts,
    private readonly hasOrderedRewriting = true,
  ) {
    this.signature = new SearchSignature(ordering, weights);
    checkParameters(this.signature);
    this.tools = new Tools(this.signature, ordering.kind);
    this.model = new AvatarModel(this.tools);
    this.rules = new RewriteSystem(this.tools.ordering);
  }

  admitted({ clause: original, id }: PartialClause): void {
    const { literals, assertions } = original;
    const clause = new AuditedClause(this.read(literals), id, assertions);
    this.clauses.set(original, clause);
    this.model.addDependant(clause, assertions);
    if (isSmall(termsOf(clause.literals))) this.rules.add(clause);
  }

  concluded(literals: readonly Literal[], assertions: Assertions, entry: number | undefined): void {
    this.last = { literals, assertions, entry };
  }

  recorded(partial: PartialClause, { pattern, constraints }: Disjunct, justification: Justification): void {
    const { kind } = justification;
    const clause = this.audited(partial.clause);
    const reader = new TreeReader(this.signature);
    const units = unitsOf(justification);
    const disjunct = {
      pattern: reader.pattern(clause.variables, pattern),
      conclusion: kind === 'demodulation' || kind === 'part' ? this.claimConclusion(clause, reader) : undefined,
      constraints: constraints.map((constraint) => reader.inequality(constraint)),
      units: units.map((unit) => this.audited(unit).literals),
    };
    clause.disjuncts.push(disjunct);
    for (const { assertions } of units) this.model.addDependant(clause, assertions);
    this.counts.note(kind);
    this.verify(
      'disjuncts',
      [...termsOf(clause.instance(disjunct.pattern)), ...termsOf(disjunct.conclusion ?? [])],
      () => {
        const check = new AdmissibilityCheck(this.tools, clause, disjunct);
        check.run(kind);
        return !check.isUndecided;
      },
    );
  }

  recordedLiterals(inference: CompactInference, unifier: Substitution): void {
    const { index } = inference.partner;
    const reader = new TreeReader(this.signature, unifier);
    const premises = this.premisesOf(inference, reader);
    const [{ clause, values: pattern }, partner] = premises;
    const conclusion = this.claimConclusion(clause, reader);
    const literals = without(partner.clause.instance(partner.values), index);
    const disjunct = { pattern, constraints: [], conclusion, units: [] };
    clause.literalConstraints.push({ pattern, literals, justifiedBy: [conclusion, partner.clause.literals] });
    this.model.addDependant(clause, partner.clause.assertions);
    this.counts.note('constraint');
    if (!isSmall(termsUnder(premises))) this.counts.undecided++;
    else new AdmissibilityCheck(this.tools, clause, disjunct).runForLiterals(partner, index);
  }

  skipped(inference: CompactInference, unifier: Substitution, conditions: readonly Constraint[]): void {
    this.last = undefined;
    const reader = new TreeReader(this.signature, unifier);
    const premises = this.premisesOf(inference, reader);
    const inequalities = conditions.map((condition) => reader.inequality(condition));
    this.verifyCovered('skips', 'a skipped inference', premises, inequalities);
  }

  skippedByCriterion(inference: CompactInference, unifier: Substitution, criterion: RedundancyCriterion): void {
    this.last = undefined;
    const premises = this.premisesOf(inference, new TreeReader(this.signature, unifier));
    for (const { clause } of premises) clause.criteria.add(criterion.kind);
    this.counts.note(criterion.kind);
    // The chain starts with the search's own rewrite steps. If those may go upward, it has no bound, but the search is
    // incomplete anyway.
    if (criterion.kind === 'connectedness' && !this.hasOrderedRewriting) return;
    const check = new CriterionCheck(this.tools, this.rules, premises);
    this.verify('skips', termsUnder(premises), () => check.run(this.readCriterion(criterion)));
  }

  orientationDied(partial: PartialClause, orientation: Constraint): void {
    const reader = new TreeReader(this.signature);
    reader.clause(partial.clause.literals);
    const conditions = [reader.inequality(orientation)];
    this.verifyCovered('deadOrientations', 'a dead orientation', [this.whole(partial)], conditions);
  }

  retired(partial: PartialClause): void {
    this.verifyCovered('retired', 'a retired clause', [this.whole(partial)], []);
    this.audited(partial.clause).isRetired = true;
  }

  simplifiedAway({ clause }: PartialClause): void {
    this.audited(clause).isRemoved = true;
  }

  split({ literals, assertions }: Clause): void {
    this.counts.note('split');
    this.model.addSplit(this.read(literals), assertions);
  }

  withdrawn({ clause }: PartialClause): void {
    this.counts.note('withdrawal');
    this.audited(clause).isRemoved = true;
  }

  modelChanged(retracted: Assertions, asserted: readonly Clause[]): void {
    this.last = undefined;
    for (const assertion of retracted) {
      this.counts.note('retraction');
      this.model.retract(assertion);
    }
    for (const { literals, assertions } of asserted) this.model.assert(assertions[0], this.read(literals));
  }

  orphaned(entry: number): void {
    const clause = this.pinnedBy.get(entry);
    if (clause === undefined || clause.isRemoved) return;
    fail('a conclusion was dropped as an orphan while a disjunct rests on it', {
      clause: clause.describe(this.tools.printer()),
    });
  }

  /** Call it when the search has run out of inferences, with all clauses of the problem. */
  saturated(input: readonly (readonly FlatLiteral[])[], final: readonly FinalClause[]): void {
    const kept = new Map(final.map(({ partial, eligible }) => [this.audited(partial.clause), eligible]));
    for (const clause of kept.keys()) {
      if (!clause.isRemoved) continue;
      fail('a final clause was given up before', { clause: clause.describe(this.tools.printer()) });
    }
    this.model.checkSplits();
    const removed = [...this.clauses.values()].filter((clause) => !kept.has(clause) && !clause.isRetracted);
    const clauses = input.map((literals) => readFlatClause(this.signature.bank.signature, literals));
    new SaturationCheck(this.tools, this.counts, kept, removed).run(clauses, this.model.components());
  }

  /** The conclusion just reported, on which the formula of the clause rests from now on. */
  private claimConclusion(clause: AuditedClause, reader: TreeReader): PlainClause {
    const { last } = this;
    if (last === undefined) {
      fail('a disjunct was recorded before its conclusion was kept', { clause: clause.describe(this.tools.printer()) });
    }
    this.last = undefined;
    if (last.entry !== undefined) this.pinnedBy.set(last.entry, clause);
    this.model.addDependant(clause, last.assertions);
    if (last.assertions.some((each) => !clause.assertions.includes(each))) this.counts.note('foreign');
    return reader.clause(last.literals);
  }

  private verifyCovered(count: Count, claim: string, premises: PremiseInstance[], conditions: PlainConstraint[]): void {
    this.verify(count, termsUnder(premises), () => {
      checkCovered(this.tools, claim, premises, conditions);
      return true;
    });
  }

  /** Counts a claim about these terms, and runs its check unless they are too large. A check returns whether it decided. */
  private verify(count: Count, terms: readonly Tree[], check: () => boolean): void {
    this.counts[isSmall(terms) && check() ? count : 'undecided']++;
  }

  private premisesOf(inference: CompactInference, reader: TreeReader): PremiseInstance[] {
    return reader.premises(inference, (clause) => this.audited(clause));
  }

  private whole(partial: PartialClause): PremiseInstance {
    const clause = this.audited(partial.clause);
    return { clause, values: clause.variables };
  }

  private readCriterion(criterion: RedundancyCriterion): PlainCriterion {
    if (criterion.kind === 'literals') return criterion;
    if (criterion.kind === 'blocking') return { kind: 'blocking', unit: this.audited(criterion.unit) };
    const overlap = new TreeReader(this.signature).term(criterion.overlap, INDIVIDUAL);
    if (criterion.kind === 'connectedness') return { kind: 'connectedness', overlap };
    return { kind: 'prime', unit: this.audited(criterion.unit), overlap };
  }

  private read(literals: readonly Literal[]): PlainClause {
    return new TreeReader(this.signature).clause(literals);
  }

  private audited(clause: Clause): AuditedClause {
    return (
      this.clauses.get(clause) ??
      fail('a claim rests on a clause that was never kept', {
        clause: this.tools.printer().clause(this.read(clause.literals)),
      })
    );
  }
}

function unitsOf(justification: Justification): readonly Clause[] {
  if ('units' in justification) return justification.units;
  return 'unit' in justification ? [justification.unit] : [];
}

function termsUnder(premises: readonly PremiseInstance[]): Tree[] {
  return premises.flatMap(({ clause, values }) => [...termsOf(clause.literals), ...values]);
}

function isSmall(terms: readonly Tree[]): boolean {
  return terms.reduce((sum, { size }) => sum + size, 0) <= MAX_CLAIM_SIZE;
}
