/**
 * The given-clause loop, in the DISCOUNT manner: passive conclusions take no part in anything until they are selected.
 * Input clauses, components, and clauses that come back or were simplified while active are the exception. They simplify
 * others while they wait.
 */
import { Clause } from '../clause/clause';
import { ClauseBuilder } from '../clause/builder';
import { isCompleteSelection } from '../clause/literal-selection';
import { AdmissibleSteps } from '../inference/admissible/steps';
import { type KeptClause, type Side, ClauseState } from '../clause/kept-clause';
import type { ConclusionSink, GeneratingRule } from '../inference/generating/rule';
import { InferenceContext } from '../inference/generating/context';
import { Simplifier } from '../inference/simplifying/simplifier';
import type { Ordering } from '../order/ordering';
import { RedundancyEngine } from '../redundancy/engine';
import { TermTooLarge } from '../term/bank';
import { hasPositiveEquation } from '../term/flat';
import { fromFlatLiteral, isWide } from '../term/literal';
import { Substitution } from '../term/substitution';
import { ActiveSet } from './active';
import { NO_ENTRY } from './clause-selection/bucket-queue';
import { Clashes } from './clashes';
import { Conclusions, type SearchParts } from './conclusions';
import { UnitConflicts } from './clause-selection/unit-conflicts';
import { Finished, type Incompleteness, type Pausable, type SearchControl, type SearchResult } from './control';
import { LimitedResourceStrategy } from './clause-selection/limited-resource';
import { KeptSet, type KeptSetListener } from './kept';
import { GoalSimilarity } from './clause-selection/goal-similarity';
import { Meter } from './meter';
import { Kind, PassiveSet } from './passive';
import type { SearchInput, SearchSettings } from './settings';
import { DependantTable } from '../splitting/dependants';
import { Splitter } from '../splitting/splitter';
import { ClauseEvaluation } from './clause-selection/evaluation';

const TICKS_PER_SELECTION = 200;
const INFERENCES_BETWEEN_CHECKS = 64;

export class Search implements ConclusionSink, KeptSetListener {
  private readonly parts: SearchParts;
  private readonly conclusions: Conclusions;
  private readonly clashes: Clashes | undefined;
  private readonly conflicts: UnitConflicts | undefined;
  private readonly similarity: GoalSimilarity;
  private readonly splitter: Splitter;
  private readonly meter: Meter;
  private inferences = 0;
  private loss: Incompleteness | undefined = undefined;

  constructor(
    ordering: Ordering,
    private readonly input: readonly SearchInput[],
    private readonly settings: SearchSettings,
    private readonly control: SearchControl,
  ) {
    const { bank } = ordering;
    const { weightQueues, rewriting } = settings;
    const hasEquations = input.some(({ literals }) => hasPositiveEquation(bank.signature, literals));
    const unifier = new Substitution(bank);
    const redundancy = new RedundancyEngine(ordering, unifier, settings, control.statistics, control.observer);
    const context = new InferenceContext(ordering, unifier, new ClauseBuilder(), redundancy, this);
    const simplification =
      settings.simplification === 'full' && !hasEquations ? 'no-rewriting' : settings.simplification;
    const simplifier = new Simplifier(ordering, context.builder, { ...settings, simplification });
    const passive = new PassiveSet(
      weightQueues.map(({ share }) => share),
      settings.ageShare,
    );
    this.meter = new Meter(bank.work, control);
    this.splitter = new Splitter(bank, settings.splitting);
    const dependants = new DependantTable(this.splitter);
    const weightFunctions = weightQueues.map(({ weight }) => weight);
    this.similarity = new GoalSimilarity(bank, weightFunctions, input);
    this.conflicts = settings.seeksUnitConflicts ? new UnitConflicts(bank) : undefined;
    this.parts = {
      context,
      simplifier,
      passive,
      dependants,
      active: new ActiveSet(context, settings.selection, hasEquations),
      steps: new AdmissibleSteps(context, simplifier, settings.steps),
      evaluation: new ClauseEvaluation(bank, weightFunctions, this.similarity, this.conflicts),
      horizon: settings.horizon > 0 ? new LimitedResourceStrategy(bank, passive, settings.horizon) : undefined,
      kept: new KeptSet(ordering, simplifier, this.splitter, dependants, this),
    };
    this.conclusions = new Conclusions(this.parts, control);
    this.clashes = settings.hasUnitResultingResolution ? new Clashes(this.parts, control.statistics) : undefined;
    if (!isCompleteSelection(settings.selection) || rewriting !== 'ordered') this.loss = 'strategy';
  }

  /** Yields between two steps whenever the work has reached `limits.pauseAt`. Pauses do not change the search. */
  *run(): Pausable<SearchResult> {
    const { passive, context } = this.parts;
    context.bank.work.onPoll = () => this.meter.checkLimit();
    try {
      const hasSupport = this.settings.hasSetOfSupport && this.input.some(({ distance }) => distance === 0);
      for (const clause of wideLast(this.input)) {
        if (this.meter.isPauseDue()) yield;
        this.guarded(() => this.addInput(clause, hasSupport && clause.distance > 0));
      }
      for (;;) {
        if (this.meter.isPauseDue()) yield;
        while (this.splitter.isUnsettled) this.changeBranch();
        const entry = passive.take();
        if (entry === NO_ENTRY) return this.exhausted();
        this.guarded(() => this.process(entry));
      }
    } catch (error) {
      if (error instanceof Finished) return error.result;
      throw error;
    } finally {
      context.bank.work.onPoll = undefined;
      this.meter.update();
    }
  }

  conclude(rule: GeneratingRule, main: Side, partner: Side, position: number): void {
    this.conclusions.add(rule, main, partner, position);
    if (++this.inferences % INFERENCES_BETWEEN_CHECKS === 0) this.meter.checkLimit();
  }

  admitted(premise: KeptClause): void {
    this.similarity.note(premise.clause);
    this.conflicts?.insert(premise.clause);
    this.control.observer?.admitted(premise);
  }

  split(clause: Clause): void {
    this.similarity.note(clause);
    this.parts.passive.endTurn();
    this.control.observer?.split(clause);
  }

  removed(premise: KeptClause): void {
    this.forget(premise);
    this.control.observer?.simplifiedAway(premise);
  }

  replaced(successor: KeptClause): void {
    this.enqueue(successor);
    this.meter.checkLimit();
  }

  /** One step of the loop. */
  private process(entry: number): void {
    const { context, passive, horizon, active, steps } = this.parts;
    context.bank.work.tick(TICKS_PER_SELECTION);
    const given = this.premiseIn(entry);
    if (given?.state !== ClauseState.Waiting) return;
    this.control.statistics.given++;
    this.meter.report();
    passive.endTurn();
    horizon?.update();
    active.prepare(given);
    const isRetired = steps.beforeActivation(given);
    this.control.observer?.given?.(given);
    if (isRetired) return active.deactivate(given, ClauseState.Retired);
    if (context.redundancy.invitesCaseAnalysis(given)) active.analyse(given);
    if (given.state === ClauseState.Waiting) active.activate(given);
    if ((given.state as ClauseState) === ClauseState.Active) this.clashes?.rule.activate(given);
  }

  private premiseIn(entry: number): KeptClause | undefined {
    const { passive, kept } = this.parts;
    if (passive.kind(entry) === Kind.WaitingPremise) return kept.get(passive.first(entry));
    return passive.kind(entry) === Kind.Clash ? this.clashes?.admit(entry) : this.conclusions.admit(entry);
  }

  private forget(premise: KeptClause): void {
    this.parts.active.deactivate(premise, ClauseState.Removed);
    this.clashes?.rule.remove(premise);
    this.conflicts?.remove(premise.clause);
  }

  /** All that rests on a retracted assertion is gone before any clause comes back. */
  private changeBranch(): void {
    const { dependants, simplifier } = this.parts;
    const { retracted, asserted } = this.splitter.settle();
    const released = retracted.map((literal) => dependants.release(literal));
    const returning = [...asserted];
    for (const premise of released.flatMap(({ premises }) => premises)) {
      this.withdraw(premise);
      simplifier.rules.retract(premise.clause);
    }
    // A formula cannot lose a disjunct, so its clause starts afresh.
    for (const premise of released.flatMap(({ constrained }) => constrained))
      if (this.withdraw(premise)) returning.push(premise.clause);
    for (const frozen of released.flatMap(({ frozen }) => frozen)) {
      if (!frozen.isThawed && this.splitter.holds(frozen.clause.assertions)) returning.push(frozen.clause);
      frozen.isThawed = true;
    }
    this.control.observer?.modelChanged(retracted, asserted);
    for (const clause of returning) this.guarded(() => this.enqueue(this.parts.kept.admit(clause)));
    for (const { parked } of released) for (const entry of parked) this.guarded(() => this.conclusions.revive(entry));
  }

  private withdraw(premise: KeptClause): boolean {
    if (!this.parts.kept.withdraw(premise)) return false;
    this.forget(premise);
    this.control.observer?.withdrawn?.(premise);
    return true;
  }

  private addInput({ literals, index, distance }: SearchInput, isOutsideSupport: boolean): void {
    const { context, kept, active } = this.parts;
    const converted = literals.map((literal) => fromFlatLiteral(context.bank, literal));
    const premise = kept.admit(new Clause(converted, { rule: 'input', premises: [], index, distance }), true);
    if (premise?.state !== ClauseState.Waiting || !isOutsideSupport) return this.enqueue(premise);
    active.addOutsideSupport(premise);
    this.clashes?.rule.insert(premise);
    this.loss = 'strategy';
  }

  private enqueue(premise: KeptClause | undefined): void {
    if (premise === undefined) return;
    const { context, evaluation, passive } = this.parts;
    context.builder.startTracing(premise.clause);
    evaluation.weigh(context.builder, premise.clause.distance, premise.clause.generation);
    passive.add(Kind.WaitingPremise, premise.id, 0, 0, evaluation.weights);
  }

  /** Runs a step at a point where no scratch term is in use. One that builds too large a term is lost. */
  private guarded(step: () => void): void {
    this.parts.context.bank.tidy();
    this.meter.checkLimit();
    try {
      step();
    } catch (error) {
      if (!(error instanceof TermTooLarge)) throw error;
      this.loss ??= 'size';
    }
  }

  private exhausted(): SearchResult {
    const { context, kept, horizon } = this.parts;
    const loss = horizon?.hasDiscarded === true ? 'strategy' : this.loss;
    if (loss !== undefined) return { kind: 'incomplete', cause: loss };
    const { formulas } = context.redundancy;
    return {
      kind: 'saturated',
      clauses: kept.premises().map((premise) => ({ premise, disjuncts: formulas.disjuncts(premise) })),
    };
  }
}

/** The units then simplify a wide clause in one pass. Coming after it, each would cost a pass of its own. */
function wideLast(input: readonly SearchInput[]): SearchInput[] {
  return [...input.filter(({ literals }) => !isWide(literals)), ...input.filter(({ literals }) => isWide(literals))];
}
