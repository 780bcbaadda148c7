/** Makes the parts of a search and connects them. Which rules it has is decided in rules.ts. */

import { NormalForm } from '../arithmetic/normal-form';
import { Numbers } from '../arithmetic/numbers';
import { ClauseBuilder } from '../clause/builder';
import { InferenceContext } from '../inference/generating/context';
import { SideTable } from '../inference/generating/sides';
import { addSymbol, type Ordering } from '../order/ordering';
import { RedundancyEngine } from '../redundancy/engine';
import { isComplete } from '../settings/dependencies';
import type { Strategy } from '../settings/table';
import { Avatar } from '../splitting/avatar';
import { DependantTable } from '../splitting/dependants';
import { Splitter } from '../splitting/splitter';
import { hasPositiveEquation } from '../term/flat';
import { isPositiveEquation, type Literal } from '../term/literal';
import { Substitution } from '../term/substitution';
import { ActiveSet } from './active';
import { passiveSetFor } from './clause-selection/choice';
import { Conclusions } from './conclusions';
import type { SearchControl, SearchResult } from './control';
import { Input, type SearchInput } from './input';
import { KeptSet } from './kept';
import { Meter } from './meter';
import type { PassiveSet } from './passive';
import { rulesOf } from './rules';
import { StepRunner } from './step-runner';
import { theoryAxiomsFor } from './theory-axioms';

/** All that a given-clause loop works on. */
export interface ProofState {
  readonly input: Input;
  readonly passive: PassiveSet;
  readonly conclusions: Conclusions;
  readonly kept: KeptSet;
  readonly active: ActiveSet;
  readonly avatar: Avatar;
  readonly meter: Meter;
  readonly runner: StepRunner;
  /** What it means that the passive set is empty. */
  finalResult(): SearchResult;
}

export function assemble(
  ordering: Ordering,
  clauses: readonly SearchInput[],
  strategy: Strategy,
  control: SearchControl,
  makeRules = rulesOf,
): ProofState {
  const { bank } = ordering;
  const { statistics, observer } = control;
  const meter = new Meter(bank.work, control);
  const runner = new StepRunner(bank, meter);

  const unifier = new Substitution(bank);
  const builder = new ClauseBuilder();
  const redundancy = new RedundancyEngine(ordering, unifier, strategy, statistics, observer);
  const makeForm = (): NormalForm => new NormalForm(new Numbers(bank, (declare) => addSymbol(ordering, declare)));
  const arithmetic = bank.signature.hasNumbers ? makeForm() : undefined;
  const context = new InferenceContext(ordering, unifier, builder, redundancy, arithmetic);
  const hasEquations =
    arithmetic !== undefined || clauses.some(({ literals }) => hasPositiveEquation(bank.signature, literals));
  const hasOnlyUnits = clauses.every(({ literals }) => literals.length === 1);
  const rules = makeRules(context, strategy, { hasEquations, hasOnlyUnits });

  const sides = new SideTable(ordering);
  const { 'ground-theories': scope } = strategy;
  const theories = scope === 'off' ? undefined : (arithmetic ?? (scope === 'on' ? makeForm() : undefined));
  const splitter = new Splitter(bank, strategy.splitting, theories);
  const dependants = new DependantTable(splitter);
  const passive = passiveSetFor(context, rules, sides, clauses, strategy, control);
  const active = new ActiveSet(context, rules, sides, strategy.selection, observer);
  const kept = new KeptSet(context, rules.simplifier, active, passive, splitter, dependants, meter);
  const conclusions = (context.sink = new Conclusions(context, rules, passive, active, kept, dependants, meter));
  const axioms = arithmetic && strategy['theory-picks'] > 0 ? theoryAxiomsFor(arithmetic.numbers, clauses) : [];
  const input = new Input(bank, kept, active, passive, clauses, strategy.sos === 'on', axioms);

  const avatar = new Avatar(splitter, dependants, observer, {
    withdraw: (clause) => kept.withdraw(clause),
    retract: (clause) => rules.simplifier.retract(clause),
    admit: (clause) => runner.run(() => passive.addWaiting(kept.admit(clause))),
    unfreeze: (entry) => runner.run(() => conclusions.unfreeze(entry)),
  });

  const isEquational = (literal: Literal): boolean => isPositiveEquation(bank, literal);

  function finalResult(): SearchResult {
    if (arithmetic) return { kind: 'incomplete', cause: runner.lost ?? 'numbers' };
    // These three settings count only if they have really left something out. The caller knows that of `axioms`.
    const hasCompleteCalculus = isComplete({ ...strategy, sos: 'off', lrs: 0, axioms: 'all' });
    // If a rule has made up an equation where the input had none, the rules for equations have been missing.
    const lacksRules = !hasEquations && kept.all().some(({ clause }) => clause.literals.some(isEquational));
    if (!hasCompleteCalculus || lacksRules || input.hasBypassedLoop || passive.lrs?.hasDiscarded === true)
      return { kind: 'incomplete', cause: 'strategy' };
    if (runner.lost) return { kind: 'incomplete', cause: runner.lost };
    const saturated = kept.all().map((premise) => ({ premise, disjuncts: redundancy.formulas.disjuncts(premise) }));
    return { kind: 'saturated', clauses: saturated };
  }

  return { input, passive, conclusions, kept, active, avatar, meter, runner, finalResult };
}
