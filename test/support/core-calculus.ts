/** The generating rules without the loop around them: a test activates each clause, and nothing is simplified. */

import { ClauseBuilder } from '../../src/clause/builder';
import { KeptClause } from '../../src/clause/kept-clause';
import { storedForm } from '../../src/clause/stored-form';
import { InferenceContext } from '../../src/inference/generating/context';
import { SideTable } from '../../src/inference/generating/sides';
import { RedundancyEngine } from '../../src/redundancy/engine';
import { ActiveSet } from '../../src/saturation/active';
import { type Rules, rulesOf } from '../../src/saturation/rules';
import { emptyStatistics } from '../../src/saturation/statistics';
import { parseStrategy } from '../../src/settings/spec';
import { Renaming } from '../../src/term/renaming';
import { Substitution } from '../../src/term/substitution';
import { show } from './core-trees';
import { World } from './core-world';

export class Calculus {
  readonly world = new World();
  readonly counts = emptyStatistics();
  private readonly engine: RedundancyEngine;
  private readonly active: ActiveSet;
  private readonly rules: Rules;
  private readonly conclusions = [];
  private premiseCount = 0;

  constructor(level = 'none', selection = 'none', further = []) {
    const { ordering, bank } = this.world;
    const steps = ['joinability=off', 'connectedness=off', ...further.map((step) => `${step}=on`)];
    const strategy = parseStrategy(`level=${level},effort=full,${steps}`);
    const unifier = new Substitution(bank);
    this.engine = new RedundancyEngine(ordering, unifier, strategy, this.counts, undefined);
    const context = new InferenceContext(ordering, unifier, new ClauseBuilder(), this.engine);
    this.rules = rulesOf(context, strategy, { hasEquations: true });
    this.active = new ActiveSet(context, this.rules, new SideTable(ordering), selection, undefined);
    context.sink = { addCompact: (inference) => this.conclude(inference, context.builder) };
  }

  private conclude(inference, builder): void {
    const { admissibleSteps } = this.rules;
    const { rule, main, partner } = inference;
    if (admissibleSteps.skipsWhenFound(inference)) return;
    builder.startUntraced([]);
    rule.build(inference);
    const text = this.world.text({ literals: builder.literals.toArray() });
    const pinning = admissibleSteps.afterConclusion(inference);
    this.conclusions.push({ rule: rule.name, main: main.premise, partner: partner.premise, text, isPinned: !!pinning });
    if (pinning) this.active.analyseCases(pinning);
  }

  /** Makes a unit equation known to the steps that rewrite. */
  addRule(text: string): void {
    const { ordering, bank } = this.world;
    this.rules.simplifier.simplifyBackward(storedForm(ordering, new Renaming(bank), this.world.clause(text)));
  }

  activate(text: string): KeptClause {
    const renaming = new Renaming(this.world.bank);
    const clause = storedForm(this.world.ordering, renaming, this.world.clause(text));
    const given = new KeptClause(clause, renaming.variableCount, this.premiseCount++);
    this.active.selectLiterals(given);
    if (!this.active.fillRedundancyFormula(given)) this.active.generate(given);
    return given;
  }

  remove(premise: KeptClause): void {
    this.active.remove(premise);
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
