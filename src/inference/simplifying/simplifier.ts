import type { Assertions } from '../../clause/assertions';
import { Clause } from '../../clause/clause';
import type { ClauseBuilder } from '../../clause/builder';
import { SUBSUMES } from '../../index/clause-matcher';
import { SubsumptionIndex } from '../../index/subsumption-index';
import type { Ordering } from '../../order/ordering';
import type { TermBank } from '../../term/bank';
import { AcTautologies } from './ac-tautologies';
import { BackwardDemodulation } from './backward-demodulation';
import { Demodulation } from './demodulation';
import { DestructiveEqualityResolution } from './destructive-equality-resolution';
import type { Simplification, SimplificationSettings } from './modes';
import { RewriteRules } from './rewrite-rules';
import { removeTrivialLiterals } from './trivial-literals';
import { Units } from './units';

/** A clause that a new one makes redundant, with what takes its place. The replacement is not yet simplified. */
export interface Displaced {
  readonly clause: Clause;
  readonly replacement: Clause | undefined;
}

/** The set of clauses that simplify each other, with all simplification rules in both directions. */
export class Simplifier {
  private readonly mode: Simplification;
  private readonly bank: TermBank;
  readonly rules: RewriteRules;
  private readonly demodulation: Demodulation;
  private readonly backwardDemodulation: BackwardDemodulation;
  private readonly equalityResolution: DestructiveEqualityResolution;
  private readonly units: Units;
  private readonly acTautologies: AcTautologies | undefined;
  private readonly subsumption: SubsumptionIndex<Clause>;

  constructor(
    ordering: Ordering,
    private readonly builder: ClauseBuilder,
    { simplification, rewriting, deletesAcTautologies }: SimplificationSettings,
  ) {
    this.mode = simplification;
    this.bank = ordering.bank;
    this.rules = new RewriteRules(ordering, rewriting);
    this.demodulation = new Demodulation(ordering, this.rules, builder);
    this.backwardDemodulation = new BackwardDemodulation(ordering, this.demodulation);
    this.equalityResolution = new DestructiveEqualityResolution(this.bank);
    this.units = new Units(ordering);
    this.acTautologies = deletesAcTautologies ? new AcTautologies(this.bank) : undefined;
    this.subsumption = new SubsumptionIndex(this.bank);
  }

  /** The assertions of the clause that was simplified last, and of all clauses that were used on it. */
  get assertionsUsed(): Assertions {
    return this.builder.assertions;
  }

  /** Applies to the draft the rules that are cheap enough for every conclusion. Returns `false` if it is redundant. */
  simplifyCheaply(): boolean {
    if (this.mode === 'none') return true;
    const { builder } = this;
    do {
      this.demodulation.apply();
      if (!removeTrivialLiterals(this.bank, builder)) return false;
    } while (this.equalityResolution.apply(builder, false));
    return this.acTautologies?.isTautology(builder) !== true && this.units.apply(builder);
  }

  /** Applies all forward rules. Returns `undefined` if the clause is redundant. The result's terms may be scratch. */
  simplify(clause: Clause, isInput = false): Clause | undefined {
    const { builder } = this;
    builder.startTracing(clause);
    if (isInput && this.mode !== 'none') this.equalityResolution.apply(builder, true);
    if (!this.simplifyCheaply()) return undefined;
    for (let i = 0; i < builder.literals.length; i++) {
      const subsumer = this.units.orientedEquationFor(builder.literals.at(i));
      if (subsumer !== undefined) return this.subsumedBy(subsumer);
    }
    while (builder.literals.length > 1) {
      const match = this.subsumption.subsuming(builder.literals.toArray());
      if (match === undefined) break;
      if (match.resolved === SUBSUMES) return this.subsumedBy(match.clause);
      builder.literals.removeAt(match.resolved);
      builder.step('subsumption_resolution', match.clause);
    }
    return builder.traced;
  }

  /**
   * Adds a simplified clause, whose terms are kept and whose equations have their greater sides on the left. Removes and
   * returns the clauses that it makes redundant.
   */
  add(clause: Clause): Displaced[] {
    if (this.mode === 'none') return [];
    const displaced: Displaced[] = [];
    for (const { clause: other, resolved } of this.subsumption.subsumedBy(clause.literals)) {
      this.remove(other);
      displaced.push({
        clause: other,
        replacement: resolved === SUBSUMES ? undefined : resolvent(other, resolved, clause),
      });
    }
    if (this.mode === 'full') {
      for (const rule of this.rules.add(clause)) {
        for (const other of new Set(this.backwardDemodulation.rewrittenBy(rule))) {
          this.remove(other);
          displaced.push({ clause: other, replacement: other });
        }
      }
      this.backwardDemodulation.insert(clause);
    }
    const isUnit = clause.literals.length === 1;
    if (isUnit) this.units.insert(clause);
    this.acTautologies?.notice(clause);
    this.subsumption.insert(clause, !isUnit);
    return displaced;
  }

  remove(clause: Clause): void {
    if (this.mode === 'none') return;
    this.rules.remove(clause);
    this.backwardDemodulation.remove(clause);
    if (clause.literals.length === 1) this.units.remove(clause);
    this.subsumption.remove(clause);
  }

  private subsumedBy(subsumer: Clause): undefined {
    this.builder.relyOn(subsumer);
  }
}

function resolvent(clause: Clause, resolved: number, sidePremise: Clause): Clause {
  const literals = clause.literals.filter((_, index) => index !== resolved);
  return new Clause(literals, { rule: 'subsumption_resolution', premises: [clause, sidePremise] });
}
