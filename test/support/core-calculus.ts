/** The generating rules without the loop around them: a test activates each clause, and nothing is simplified. */
import { ClauseBuilder } from '../../src/clause/builder';
import { storedForm } from '../../src/clause/stored-form';
import { AdmissibleSteps } from '../../src/inference/admissible/steps';
import { KeptClause, ClauseState } from '../../src/clause/kept-clause';
import { InferenceContext } from '../../src/inference/generating/context';
import { Simplifier } from '../../src/inference/simplifying/simplifier';
import { RedundancyEngine } from '../../src/redundancy/engine';
import { ActiveSet } from '../../src/saturation/active';
import { emptyStatistics } from '../../src/saturation/statistics';
import { Renaming } from '../../src/term/renaming';
import { Substitution } from '../../src/term/substitution';
import { show } from './core-trees';
import { World } from './core-world';

export class Calculus {
  readonly world = new World();
  readonly counts = emptyStatistics();
  private readonly engine: RedundancyEngine;
  private readonly active: ActiveSet;
  private readonly simplifier: Simplifier;
  private readonly steps: AdmissibleSteps;
  private readonly conclusions = [];
  private premiseCount = 0;

  constructor(level = 'none', selection = 'none', further = []) {
    const { ordering, bank } = this.world;
    const unifier = new Substitution(bank);
    this.engine = new RedundancyEngine(ordering, unifier, { level, effort: 'full' }, this.counts, undefined);
    const builder = new ClauseBuilder();
    const conclude = (rule, main, partner, position) => {
      if (steps.skip(rule, main, partner, position, [])) return;
      builder.startUntraced([]);
      rule.build(main, partner, position);
      const text = this.world.text({ literals: builder.literals.toArray() });
      const pinning = steps.afterInference(rule, main, partner, position, []);
      this.conclusions.push({
        rule: rule.name,
        main: main.premise,
        partner: partner.premise,
        text,
        isPinned: !!pinning,
      });
      if (pinning && this.engine.invitesCaseAnalysis(pinning)) this.active.analyse(pinning);
    };
    const context = new InferenceContext(ordering, unifier, builder, this.engine, { conclude });
    this.simplifier = new Simplifier(ordering, builder, { simplification: 'full', rewriting: 'ordered' });
    const steps = (this.steps = new AdmissibleSteps(
      context,
      this.simplifier,
      Object.fromEntries(further.map((step) => [step, true])),
    ));
    this.active = new ActiveSet(context, selection, true);
  }

  /** Makes a unit equation known to the steps that rewrite. */
  addRule(text: string): void {
    this.simplifier.rules.add(storedForm(this.world.ordering, new Renaming(this.world.bank), this.world.clause(text)));
  }

  activate(text: string): KeptClause {
    const renaming = new Renaming(this.world.bank);
    const clause = storedForm(this.world.ordering, renaming, this.world.clause(text));
    const premise = new KeptClause(clause, renaming.variableCount, this.premiseCount++);
    this.active.prepare(premise);
    if (this.steps.beforeActivation(premise)) this.active.deactivate(premise, ClauseState.Retired);
    else this.active.activate(premise);
    return premise;
  }

  remove(premise: KeptClause): void {
    this.active.deactivate(premise, ClauseState.Removed);
  }

  /** The sorted texts of the conclusions so far that have the given `rule`, `main`, `partner` or `isPinned`. */
  concluded(wanted = {}): string[] {
    const fits = (conclusion) => Object.entries(wanted).every(([key, value]) => conclusion[key] === value);
    return this.conclusions
      .filter(fits)
      .map(({ text }) => text)
      .sort();
  }

  /** Each disjunct as in `(X,a) X > b`: the pattern for the clause's variables, then the constraints. */
  formula(premise: KeptClause): string[] {
    const text = (term) => show(this.world.tree(term));
    const disjuncts = this.engine.formulas.disjuncts(premise).map(({ pattern, constraints }) => {
      const comparisons = constraints.map(({ greater, smaller }) => ` ${text(greater)} > ${text(smaller)}`);
      return `(${pattern.map(text).join(',')})${comparisons.join(' &')}`;
    });
    return disjuncts.sort();
  }
}
