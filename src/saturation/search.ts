/**
 * The given-clause loop, in the DISCOUNT manner: passive conclusions take no part in anything until they are selected.
 * Input clauses, and clauses that were simplified while active, are the exception. They simplify others while they wait.
 */
import { Clause, generationAfter } from '../clause/clause';
import { Draft } from '../clause/draft';
import { keepHistory, storedForm } from '../clause/stored-form';
import { Premise, type Side, Standing } from '../inference/generating/premise';
import type { ConclusionSink, GeneratingRule } from '../inference/generating/rule';
import { Workbench } from '../inference/generating/workbench';
import { Simplifier } from '../inference/simplifying/simplifier';
import type { Kbo } from '../order/kbo';
import type { InputClause } from '../preprocess/problem';
import { RedundancyEngine } from '../redundancy/engine';
import type { Disjunct } from '../redundancy/formulas';
import type { RedundancyObserver } from '../redundancy/observer';
import { TermTooLarge } from '../term/bank';
import { fromFlatLiteral } from '../term/literal';
import { Renaming } from '../term/renaming';
import { Substitution } from '../term/substitution';
import { NO_ENTRY } from './bucket-queue';
import { Generator } from './generator';
import { PassiveSet } from './passive';
import { Scale } from './scale';
import type { SearchSettings } from './settings';
import type { Statistics } from './statistics';

export interface SaturatedClause {
  readonly premise: Premise;
  readonly disjuncts: readonly Disjunct[];
}

export type SearchResult =
  | { readonly kind: 'refuted'; readonly emptyClause: Clause }
  | { readonly kind: 'saturated'; readonly clauses: readonly SaturatedClause[] }
  /** No inference is left, but some were lost to a term that was too large. */
  | { readonly kind: 'incomplete' }
  | { readonly kind: 'stopped' };

export interface SearchControl {
  /** The search adds to these. */
  readonly statistics: Statistics;
  /** The value of `statistics.work` at which to stop. */
  readonly workLimit: number;
  readonly onProgress?: (statistics: Statistics) => void;
  readonly observer?: RedundancyObserver;
}

/** The kind of a passive entry is the index of its rule, or this for a waiting premise. */
const WAITING_PREMISE = 7;

const WORK_BETWEEN_REPORTS = 5000;
const TICKS_PER_CONCLUSION = 30;
const TICKS_PER_SELECTION = 200;
const TICKS_PER_ADMISSION = 1500;

/** Ends the search from any depth. */
class Finished extends Error {
  constructor(readonly result: SearchResult) {
    super();
  }
}

export class Search implements ConclusionSink {
  private readonly draft = new Draft();
  private readonly renaming: Renaming;
  private readonly redundancy: RedundancyEngine;
  private readonly generator: Generator;
  private readonly simplifier: Simplifier;
  private readonly passive: PassiveSet;
  private readonly scale: Scale;
  /** By id. */
  private readonly premises: Premise[] = [];
  private readonly premiseOf = new Map<Clause, Premise>();
  private lastEntry = NO_ENTRY;
  private isComplete = true;
  private readonly workBefore: number;
  private nextReport = 0;

  /** Only the clauses at the indexes `chosen` take part. */
  constructor(
    private readonly ordering: Kbo,
    private readonly input: readonly InputClause[],
    private readonly chosen: readonly number[],
    settings: SearchSettings,
    private readonly control: SearchControl,
  ) {
    const { bank } = ordering;
    const { weightQueues } = settings;
    const clauses = chosen.map((index) => input[index]);
    const hasEquations = clauses.some(({ literals }) => literals.some((l) => l.positive && bank.isEquality(l.atom[0])));
    const unifier = new Substitution(bank);
    this.renaming = new Renaming(bank);
    this.redundancy = new RedundancyEngine(ordering, unifier, settings, control.statistics, control.observer);
    const bench = new Workbench(ordering, unifier, this.draft, this.redundancy, this);
    this.generator = new Generator(bench, settings.selection, hasEquations);
    const simplification =
      settings.simplification === 'full' && !hasEquations ? 'no-rewriting' : settings.simplification;
    this.simplifier = new Simplifier(ordering, this.draft, simplification);
    this.passive = new PassiveSet(
      weightQueues.map(({ share }) => share),
      settings.ageShare,
    );
    this.scale = new Scale(
      bank,
      weightQueues.map(({ weight }) => weight),
      clauses,
    );
    this.workBefore = control.statistics.work;
  }

  run(): SearchResult {
    try {
      for (const index of this.chosen) this.guarded(() => this.addInput(index));
      for (let entry = this.passive.take(); entry !== NO_ENTRY; entry = this.passive.take()) {
        this.guarded(() => this.process(entry));
      }
      return this.isComplete ? { kind: 'saturated', clauses: this.saturatedClauses() } : { kind: 'incomplete' };
    } catch (error) {
      if (error instanceof Finished) return error.result;
      throw error;
    } finally {
      this.updateWork();
    }
  }

  conclude(rule: GeneratingRule, main: Side, partner: Side, detail: number): void {
    const { draft, scale, control } = this;
    control.statistics.generated++;
    control.statistics.performed++;
    this.ordering.bank.work.tick(TICKS_PER_CONCLUSION);
    draft.startUntraced();
    rule.build(main, partner, detail);
    const built = control.observer && draft.literals.toArray();
    this.lastEntry = NO_ENTRY;
    if (this.simplifier.simplifyCheaply()) {
      if (draft.literals.length === 0) this.refuteBy(this.generator.conclusion(rule, main, partner, detail));
      const first = main.premise.clause;
      const second = partner.premise.clause;
      scale.weigh(draft.literals, first.isGoal || second.isGoal, generationAfter(first, second));
      this.lastEntry = this.passive.add(this.generator.rules.indexOf(rule), main.id, partner.id, detail, scale.weights);
    }
    if (built) control.observer?.concluded(built, this.lastEntry || undefined);
    if (control.statistics.generated % 64 === 0) this.checkLimit();
  }

  pinLastConclusion(): void {
    if (this.lastEntry !== NO_ENTRY) this.passive.pin(this.lastEntry);
  }

  reconsider(premise: Premise): void {
    this.generator.analyse(premise);
  }

  private process(entry: number): void {
    this.ordering.bank.work.tick(TICKS_PER_SELECTION);
    const given = this.premiseIn(entry);
    if (given?.standing !== Standing.Waiting) return;
    this.control.statistics.given++;
    this.passive.endTurn();
    this.generator.activate(given);
  }

  private premiseIn(entry: number): Premise | undefined {
    const { passive, generator } = this;
    if (passive.kind(entry) === WAITING_PREMISE) return this.premises[passive.first(entry)];
    const rule = generator.rules[passive.kind(entry)];
    const main = generator.sides.get(passive.first(entry));
    const partner = generator.sides.get(passive.second(entry));
    if (isOrphan(main.premise, partner.premise, passive.isPinned(entry))) {
      this.control.observer?.orphaned(entry);
      return undefined;
    }
    rule.unify(main, partner, passive.third(entry));
    return this.admit(generator.conclusion(rule, main, partner, passive.third(entry)), false);
  }

  private addInput(index: number): void {
    const { literals, isGoal } = this.input[index];
    const converted = literals.map((literal) => fromFlatLiteral(this.ordering.bank, literal));
    const premise = this.admit(new Clause(converted, { rule: 'input', premises: [], index, isGoal }), true);
    if (premise !== undefined) this.enqueue(premise);
  }

  /** Simplifies a clause and, if it survives, simplifies the others by it until none changes. */
  private admit(clause: Clause, isInput: boolean): Premise | undefined {
    const replacements: Clause[] = [];
    const premise = this.admitOne(clause, isInput, replacements);
    for (const replacement of replacements) {
      const successor = this.admitOne(replacement, false, replacements);
      if (successor !== undefined) this.enqueue(successor);
      this.checkLimit();
    }
    return premise;
  }

  private admitOne(origin: Clause, isInput: boolean, replacements: Clause[]): Premise | undefined {
    const simplified = this.simplifier.simplify(origin, isInput);
    if (simplified === undefined) return undefined;
    if (simplified.literals.length === 0) throw new Finished({ kind: 'refuted', emptyClause: simplified });
    this.ordering.bank.work.tick(TICKS_PER_ADMISSION);
    keepHistory(this.ordering, origin, simplified);
    const clause = storedForm(this.ordering, this.renaming, simplified);
    const premise = new Premise(clause, this.renaming.variableCount, this.premises.length);
    this.premises.push(premise);
    this.premiseOf.set(clause, premise);
    this.scale.noteGoalTerms(clause);
    for (const displaced of this.simplifier.add(clause)) {
      this.remove(displaced.clause);
      if (displaced.replacement !== undefined) replacements.push(displaced.replacement);
    }
    return premise;
  }

  private remove(clause: Clause): void {
    const premise = this.premiseOf.get(clause) as Premise;
    this.premiseOf.delete(clause);
    this.generator.deactivate(premise, Standing.Removed);
    this.control.observer?.simplifiedAway(premise);
  }

  private enqueue({ clause, id }: Premise): void {
    this.draft.startTracing(clause);
    this.scale.weigh(this.draft.literals, clause.isGoal, clause.generation);
    this.passive.add(WAITING_PREMISE, id, 0, 0, this.scale.weights);
  }

  /** Simplifies once more, with a trace, a conclusion that has just come out empty. */
  private refuteBy(conclusion: Clause): void {
    this.admit(conclusion, false);
    throw new Error('A conclusion that simplified to the empty clause did not do so again.');
  }

  private guarded(step: () => void): void {
    this.ordering.bank.tidy();
    this.checkLimit();
    try {
      step();
    } catch (error) {
      if (!(error instanceof TermTooLarge)) throw error;
      this.isComplete = false;
    }
  }

  private checkLimit(): void {
    const { statistics, workLimit, onProgress } = this.control;
    this.updateWork();
    if (statistics.work >= workLimit) throw new Finished({ kind: 'stopped' });
    if (statistics.work < this.nextReport) return;
    this.nextReport = statistics.work + WORK_BETWEEN_REPORTS;
    onProgress?.(statistics);
  }

  private updateWork(): void {
    this.control.statistics.work = this.workBefore + this.ordering.bank.work.units();
  }

  private saturatedClauses(): SaturatedClause[] {
    const { formulas } = this.redundancy;
    return [...this.premiseOf.values()].map((premise) => ({ premise, disjuncts: formulas.disjuncts(premise) }));
  }
}

/**
 * An inference is redundant once a premise is. But a pinned conclusion justifies a disjunct of the main premise, and is
 * needed as long as anything may rest on that formula.
 */
function isOrphan(main: Premise, partner: Premise, isPinned: boolean): boolean {
  if (isPinned) return main.standing === Standing.Removed;
  return main.standing !== Standing.Active || partner.standing !== Standing.Active;
}
