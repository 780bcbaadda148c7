/** Checks that an inference which the search skips meets the redundancy criterion that the search names. */
import type { RedundancyCriterion } from '../redundancy/observer';
import type { AuditedClause } from './audited-clause';
import { describeInstances, type PremiseInstance } from './coverage';
import { isBlocked, isComposite, judgeConnectedness, meetsLiteralConstraint } from './criteria';
import { fail } from './failure';
import { instanceOf, isUnitEquation, mapSides, orientations, termsOf, without } from './plain/literals';
import { equal, replaceAll, subterms, type Tree } from './plain/tree';
import { substitute } from './plain/unification';
import { type RedundancyStatus, redundantIf } from './redundancy-status';
import { RewriteSystem } from './rewriting';
import type { Tools } from './tools';

export type PlainCriterion =
  | { readonly kind: 'blocking'; readonly unit: AuditedClause }
  | { readonly kind: 'prime'; readonly unit: AuditedClause; readonly overlap: Tree }
  | { readonly kind: 'connectedness'; readonly overlap: Tree }
  | { readonly kind: 'literals'; readonly index: number };

const COMPLAINTS: Record<RedundancyCriterion['kind'], string> = {
  blocking: 'no smaller instance of the unit rewrites the value of a variable',
  prime: 'the unit rewrites no proper subterm of the overlap',
  connectedness: 'its conclusion is not connected below the main premise',
  literals: 'its partner leaves over no literal constraint',
};

export class CriterionCheck {
  /** The main premise comes first. `kept` has the rules of all clauses so far. */
  constructor(
    private readonly tools: Tools,
    private readonly kept: RewriteSystem<AuditedClause>,
    private readonly premises: readonly PremiseInstance[],
  ) {}

  /** Throws if the criterion is not met, and returns `false` if the check was cut short. */
  run(criterion: PlainCriterion): boolean {
    if ('unit' in criterion && !this.isUsable(criterion.unit))
      this.reject('its premises may outlive the unit', criterion);
    const status = this.judge(criterion);
    if (status === 'needed') this.reject(COMPLAINTS[criterion.kind], criterion);
    return status === 'redundant';
  }

  private judge(criterion: PlainCriterion): RedundancyStatus {
    const { ordering } = this.tools;
    const [main, partner] = this.premises;
    if (criterion.kind === 'blocking') {
      const rules = new RewriteSystem(ordering, [criterion.unit]);
      return redundantIf(this.premises.some((premise) => isBlocked(ordering, rules, premise)));
    }
    if (this.premises.length < 2) return 'needed';
    const side = partner.clause.instance(partner.values);
    if (criterion.kind === 'literals') return redundantIf(meetsLiteralConstraint(main, without(side, criterion.index)));

    const { literals } = main.clause;
    const unifier = main.clause.bindings(main.values);
    const overlap = substitute(criterion.overlap, unifier);
    if (!subterms(termsOf(literals)).some((term) => equal(term, criterion.overlap))) return 'needed';
    if (criterion.kind === 'prime') {
      const isUnified = termsOf(side.filter(({ positive }) => positive)).some((term) => equal(term, overlap));
      return redundantIf(isUnified && isComposite(new RewriteSystem(ordering, [criterion.unit]), overlap));
    }
    const equation = isUnitEquation(side) ? orientations(side[0]).find(([left]) => equal(left, overlap)) : undefined;
    if (equation === undefined) return 'needed';
    const rewritten = mapSides(literals, (term) => replaceAll(term, criterion.overlap, equation[1]));
    return judgeConnectedness(ordering, this.kept, main, instanceOf(rewritten, unifier), (unit) => this.isUsable(unit));
  }

  /** A skipped inference is never made up for, so a unit may justify it only if it lasts as long as the premises do. */
  private isUsable({ assertions, isRetracted }: AuditedClause): boolean {
    return (
      !isRetracted && assertions.every((each) => this.premises.some(({ clause }) => clause.assertions.includes(each)))
    );
  }

  private reject(complaint: string, criterion: PlainCriterion): never {
    const { tools } = this;
    return fail(`an inference was skipped by a criterion, but ${complaint}`, {
      ...describeInstances(tools, this.premises, new Map()),
      ...('unit' in criterion && { unit: tools.printer().clause(criterion.unit.literals) }),
    });
  }
}
