/**
 * The given-clause loop, in the DISCOUNT manner: passive conclusions take no part in anything until they are selected.
 * Input clauses, and clauses that were simplified while active, are the exception. They simplify others while they wait.
 */
import { Clause, generationAfter } from '../clause/clause';
import { Draft } from '../clause/draft';
import { type Premise, type Side, Standing } from '../inference/generating/premise';
import type { ConclusionSink, GeneratingRule } from '../inference/generating/rule';
import { Workbench } from '../inference/generating/workbench';
import { Simplifier } from '../inference/simplifying/simplifier';
import type { Kbo } from '../order/kbo';
import type { InputClause } from '../preprocess/problem';
import { RedundancyEngine } from '../redundancy/engine';
import { TermTooLarge } from '../term/bank';
import { fromFlatLiteral } from '../term/literal';
import { Substitution } from '../term/substitution';
import { NO_ENTRY } from './bucket-queue';
import { Finished, Meter, type SaturatedClause, type SearchControl, type SearchResult } from './control';
import { Generator } from './generator';
import { KeptSet, type KeptSetListener } from './kept';
import { PassiveSet } from './passive';
import { Scale } from './scale';
import type { SearchSettings } from './settings';

/** The kind of a passive entry is the index of its rule, or this for a waiting premise. */
const WAITING_PREMISE = 7;

const TICKS_PER_CONCLUSION = 30;
const TICKS_PER_SELECTION = 200;
const CONCLUSIONS_BETWEEN_CHECKS = 64;

export class Search implements ConclusionSink, KeptSetListener {
  private readonly draft = new Draft();
  private readonly redundancy: RedundancyEngine;
  private readonly generator: Generator;
  private readonly simplifier: Simplifier;
  private readonly passive: PassiveSet;
  private readonly scale: Scale;
  private readonly kept: KeptSet;
  private readonly meter: Meter;
  private lastEntry = NO_ENTRY;
  private isComplete = true;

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
    this.kept = new KeptSet(ordering, this.simplifier, this);
    this.meter = new Meter(bank.work, control);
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
      this.meter.update();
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
    if (control.statistics.generated % CONCLUSIONS_BETWEEN_CHECKS === 0) this.meter.checkLimit();
  }

  pinLastConclusion(): void {
    if (this.lastEntry !== NO_ENTRY) this.passive.pin(this.lastEntry);
  }

  reconsider(premise: Premise): void {
    this.generator.analyse(premise);
  }

  admitted({ clause }: Premise): void {
    this.scale.noteGoalTerms(clause);
  }

  removed(premise: Premise): void {
    this.generator.deactivate(premise, Standing.Removed);
    this.control.observer?.simplifiedAway(premise);
  }

  replaced(successor: Premise): void {
    this.enqueue(successor);
    this.meter.checkLimit();
  }

  /** One step of the loop. */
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
    if (passive.kind(entry) === WAITING_PREMISE) return this.kept.get(passive.first(entry));
    const rule = generator.rules[passive.kind(entry)];
    const main = generator.sides.get(passive.first(entry));
    const partner = generator.sides.get(passive.second(entry));
    if (isOrphan(main.premise, partner.premise, passive.isPinned(entry))) {
      this.control.observer?.orphaned(entry);
      return undefined;
    }
    rule.unify(main, partner, passive.third(entry));
    return this.kept.admit(generator.conclusion(rule, main, partner, passive.third(entry)));
  }

  private addInput(index: number): void {
    const { literals, isGoal } = this.input[index];
    const converted = literals.map((literal) => fromFlatLiteral(this.ordering.bank, literal));
    const premise = this.kept.admit(new Clause(converted, { rule: 'input', premises: [], index, isGoal }), true);
    if (premise !== undefined) this.enqueue(premise);
  }

  private enqueue({ clause, id }: Premise): void {
    this.draft.startTracing(clause);
    this.scale.weigh(this.draft.literals, clause.isGoal, clause.generation);
    this.passive.add(WAITING_PREMISE, id, 0, 0, this.scale.weights);
  }

  /** Simplifies once more, with a trace, a conclusion that has just come out empty. */
  private refuteBy(conclusion: Clause): void {
    this.kept.admit(conclusion);
    throw new Error('A conclusion that simplified to the empty clause did not do so again.');
  }

  private guarded(step: () => void): void {
    this.ordering.bank.tidy();
    this.meter.checkLimit();
    try {
      step();
    } catch (error) {
      if (!(error instanceof TermTooLarge)) throw error;
      this.isComplete = false;
    }
  }

  private saturatedClauses(): SaturatedClause[] {
    const { formulas } = this.redundancy;
    return this.kept.premises().map((premise) => ({ premise, disjuncts: formulas.disjuncts(premise) }));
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
