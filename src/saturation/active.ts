import type { Numbers } from '../arithmetic/numbers';
import { ClauseState, type KeptClause, type Side } from '../clause/kept-clause';
import { LiteralSelector, type SelectionFunction } from '../clause/literal-selection';
import { foremostLiterals } from '../inference/arithmetic/eligibility';
import type { InferenceContext } from '../inference/generating/context';
import type { SideTable } from '../inference/generating/sides';
import type { RedundancyEngine } from '../redundancy/engine';
import type { RedundancyObserver } from '../redundancy/observer';
import type { TermBank } from '../term/bank';
import { atomOf } from '../term/literal';
import type { Rules } from './rules';

/** The active set: the clauses among which all inferences have been made. They lie in the indexes of the rules. */
export class ActiveSet {
  private readonly bank: TermBank;
  private readonly redundancy: RedundancyEngine;
  private readonly selector: LiteralSelector;
  private readonly numbers: Numbers | undefined;

  constructor(
    { ordering, redundancy, arithmetic }: InferenceContext,
    private readonly rules: Rules,
    private readonly sides: SideTable,
    selection: SelectionFunction,
    private readonly observer: RedundancyObserver | undefined,
  ) {
    this.bank = ordering.bank;
    this.redundancy = redundancy;
    this.numbers = arithmetic?.numbers;
    this.selector = new LiteralSelector(ordering, selection, (literal) =>
      rules.generating.reduce((sum, rule) => sum + (rule.partnersOf?.(literal) ?? 0), 0),
    );
  }

  /** An answer literal is never eligible. */
  selectLiterals(given: KeptClause): void {
    const { bank, numbers } = this;
    const { literals } = given.clause;
    let indexes = [...literals.keys()].filter(
      (i) => !bank.signature.isAnswerPredicate(bank.symbol(atomOf(literals[i]))),
    );
    let selects = true;
    if (numbers !== undefined) {
      const foremost = foremostLiterals(numbers, pick(literals, indexes));
      [indexes, selects] = [pick(indexes, foremost.indexes), foremost.selects];
    }
    const eligible = indexes.length > 0 ? this.selector.eligible(pick(literals, indexes), selects) : [];
    this.sides.prepare(given, pick(indexes, eligible));
  }

  /** Records what is redundant before any inference. Returns whether that is the whole clause, which is then retired. */
  fillRedundancyFormula(given: KeptClause): boolean {
    const isCovered = this.rules.admissibleSteps.beforeActivation(given);
    this.observer?.given?.(given);
    if (isCovered) this.deactivate(given, ClauseState.Retired);
    else this.analyseCases(given);
    return given.state === ClauseState.Retired;
  }

  /** Makes the given clause active, and performs all inferences between it and the active clauses. */
  generate(given: KeptClause): void {
    given.state = ClauseState.Active;
    // One of its own inferences may retire it.
    for (const rule of this.rules.generating) if (given.state === ClauseState.Active) rule.activate(given);
  }

  /** Makes an axiom active without any inference. It meets later clauses with all its literals. */
  addOutsideSupport(axiom: KeptClause): void {
    this.sides.prepare(axiom, [...axiom.clause.literals.keys()], false);
    axiom.state = ClauseState.Active;
    for (const rule of this.rules.generating) rule.insert?.(axiom);
  }

  /** After a new disjunct: retires the clause if its formula covers it, or else kills the orientations that it covers. */
  analyseCases(clause: KeptClause): void {
    const { redundancy } = this;
    if (!redundancy.invitesCaseAnalysis(clause)) return;
    if (redundancy.retires(clause)) return this.deactivate(clause, ClauseState.Retired);
    const dead = clause.sides.filter(
      ({ isDead, isOriented, term, other }) =>
        !isDead && !isOriented && redundancy.killsOrientation(clause, { greater: term, smaller: other }),
    );
    if (dead.length > 0) this.kill(clause, dead);
  }

  /** The clause need not have been active. */
  remove(clause: KeptClause): void {
    this.redundancy.formulas.clear(clause);
    this.deactivate(clause, ClauseState.Removed);
    for (const rule of this.rules.generating) rule.remove?.(clause);
  }

  private deactivate(clause: KeptClause, state: ClauseState): void {
    const wasActive = clause.state === ClauseState.Active;
    clause.state = state;
    if (wasActive) this.kill(clause, clause.sides);
  }

  private kill(clause: KeptClause, sides: readonly Side[]): void {
    for (const side of sides) side.isDead = true;
    for (const rule of this.rules.generating) rule.dropDeadSides?.(clause);
  }
}

function pick<T>(items: readonly T[], indexes: readonly number[]): T[] {
  return indexes.map((index) => items[index]);
}
