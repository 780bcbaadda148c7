/** Verifies that a search which ran out of inferences has lost no clause and left out no inference. */
import { Archive, type Provenance } from './archive';
import type { AuditedClause } from './audited-clause';
import type { AuditCounts } from './counts';
import { describeInstances, findUncovered, isCoveredOutright, type PremiseInstance } from './coverage';
import { isBlocked, isComposite, judgeConnectedness, meetsLiteralConstraint } from './criteria';
import { fail } from './failure';
import { type EligibleLiteral, eligibleLiterals, type Inference, inferencesAmong } from './inferences';
import { instanceOf, type PlainClause, without } from './plain/literals';
import { type Bindings, substitute } from './plain/unification';
import type { Tools } from './tools';

/** The clauses that are left, each with the indexes of its eligible literals. */
export type FinalClauses = ReadonlyMap<AuditedClause, readonly number[]>;

export class SaturationCheck {
  private readonly archive: Archive;

  constructor(
    private readonly tools: Tools,
    private readonly counts: AuditCounts,
    private readonly final: FinalClauses,
    private readonly removed: readonly AuditedClause[],
  ) {
    this.archive = new Archive(tools.ordering, counts, [...final.keys(), ...removed]);
  }

  /** `components` are those in the final AVATAR model. */
  run(input: readonly PlainClause[], components: readonly PlainClause[]): void {
    for (const clause of components) this.accountFor(clause, 'conclusion', 'a component in the AVATAR model was lost');
    for (const clause of input) this.accountFor(clause, 'input', 'an input clause was lost');
    for (const clause of this.removed) this.accountFor(clause.literals, clause, 'a removed clause is not redundant');
    for (const clause of this.final.keys()) {
      for (const justifying of clause.justifyingClauses()) {
        this.accountFor(justifying, 'conclusion', 'a disjunct rests on a clause that was lost', clause);
      }
    }
    const literals = [...this.final].flatMap(([clause, eligible]) =>
      clause.isRetired ? [] : this.checkedEligible(clause, eligible),
    );
    for (const inference of inferencesAmong(literals)) this.checkInference(inference);
  }

  private accountFor(clause: PlainClause, provenance: Provenance, complaint: string, holder?: AuditedClause): void {
    const status = this.archive.judge(clause, provenance);
    if (status === 'needed') {
      const print = this.tools.printer();
      fail(complaint, { ...(holder && { clause: holder.describe(print) }), lost: print.clause(clause) });
    }
    this.counts[status === 'redundant' ? 'accountedFor' : 'undecided']++;
  }

  /** Checks the literal selection, which must be one negative literal or all the maximal ones. */
  private checkedEligible(clause: AuditedClause, eligible: readonly number[]): EligibleLiteral[] {
    const { ordering } = this.tools;
    const { literals } = clause;
    const isSelected = eligible.length === 1 && !literals[eligible[0]].positive;
    const isLeftOut = (index: number): boolean =>
      !eligible.includes(index) && ordering.isMaximal(literals, index, false);
    if (literals.length === 0 || (!isSelected && literals.some((_, index) => isLeftOut(index)))) {
      const print = this.tools.printer();
      fail('the eligible literals are neither one negative literal nor all the maximal ones', {
        clause: print.clause(literals),
        eligible: print.clause(eligible.map((index) => literals[index])),
      });
    }
    const mayBeGreaterSide = ({ sides }: EligibleLiteral): boolean =>
      sides.length < 2 || !ordering.greater(sides[1], sides[0]);
    return eligibleLiterals(clause, eligible, isSelected).filter(mayBeGreaterSide);
  }

  private checkInference(inference: Inference): void {
    const { tools, counts } = this;
    if (!this.meetsConditions(inference, new Map())) return;
    const premises = inference.actsOn.map(({ clause, variables }) => ({
      clause,
      values: variables.map((variable) => substitute(variable, inference.unifier)),
    }));
    if (isCoveredOutright(tools, premises) || this.meetsCriterion(inference, premises)) return void counts.covered++;
    const conclusion = inference.conclusion();
    const status = this.archive.judge(conclusion, 'conclusion');
    if (status === 'redundant') return void counts.redundant++;
    const [main] = premises;
    const mayBeConnected = inference.rule === 'superposition' && main.clause.criteria.has('connectedness');
    const connectedness = mayBeConnected && judgeConnectedness(tools.ordering, this.archive.rules, main, conclusion);
    if (connectedness === 'redundant') return void counts.redundant++;
    const counterexample = findUncovered(tools, premises, (ground) => this.meetsConditions(inference, ground));
    if (counterexample === undefined) return void counts.covered++;
    if (status === 'undecided' || connectedness === 'undecided') return void counts.undecided++;
    fail('an inference among the final clauses is neither redundant nor covered', {
      rule: inference.rule,
      ...describeInstances(tools, premises, counterexample),
      conclusion: tools.printer().clause(conclusion),
    });
  }

  /** A criterion is tried only on clauses for which the search used it, or it could hide an inference lost by a bug. */
  private meetsCriterion({ actsOn, unifier }: Inference, premises: readonly PremiseInstance[]): boolean {
    const { rules } = this.archive;
    const { criteria } = premises[0].clause;
    if (criteria.has('blocking') && premises.some((each) => isBlocked(this.tools.ordering, rules, each))) return true;
    if (actsOn.length < 2) return false;
    const { literals, index, sides } = actsOn[1];
    if (criteria.has('prime') && isComposite(rules, substitute(sides[0], unifier))) return true;
    return (
      criteria.has('literals') && meetsLiteralConstraint(premises[0], instanceOf(without(literals, index), unifier))
    );
  }

  /** Whether the ordering conditions may hold under the unifier and then `values`. On ground values it is exact. */
  private meetsConditions({ rule, actsOn, unifier }: Inference, values: Bindings): boolean {
    return actsOn.every(({ literals, index, isSelected, sides }) => {
      const instance = sides.map((side) => substitute(substitute(side, unifier), values));
      if (rule !== 'equality_resolution' && instance.length === 2) {
        const order = this.tools.ordering.compareTerms(instance[0], instance[1]);
        if (order === '<' || order === '=') return false;
      }
      if (isSelected || literals.length === 1) return true;
      const strictly = actsOn.length === 2 && literals[index].positive;
      return this.tools.ordering.isMaximal(instanceOf(instanceOf(literals, unifier), values), index, strictly);
    });
  }
}
