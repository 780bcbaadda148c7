/** Verifies an excuse when it is made, by the reason that it names. */
import type { Excuse } from '../observer';
import { instanceOf, isUnitEquation, mapSides, orientations, termsOf, without } from '../plain/literals';
import { equal, replaceAll, subterms, type Tree } from '../plain/tree';
import { substitute } from '../plain/unification';
import type { AuditedClause } from './audited-clause';
import { describeInstances, type PremiseInstance } from './coverage';
import { hasReducibleValue, isReducibleOverlap, judgeConnectedness, meetsLiteralConstraint } from './excuses';
import { fail } from './failure';
import { Rules } from './rules';
import type { Tools } from './tools';
import { type Verdict, verdictOf } from './verdict';

export type PlainExcuse =
  | { readonly step: 'value'; readonly unit: AuditedClause }
  | { readonly step: 'overlap'; readonly unit: AuditedClause; readonly overlap: Tree }
  | { readonly step: 'connectedness'; readonly overlap: Tree }
  | { readonly step: 'literals'; readonly index: number };

const COMPLAINTS: Record<Excuse['step'], string> = {
  value: 'no smaller instance of the unit rewrites the value of a variable',
  overlap: 'the unit rewrites no proper subterm of the overlap',
  connectedness: 'its conclusion is not connected below the main premise',
  literals: 'its partner leaves over no literal constraint',
};

export class ExcuseCheck {
  /** The main premise comes first. `kept` has the rules of all clauses so far. */
  constructor(
    private readonly tools: Tools,
    private readonly kept: Rules<AuditedClause>,
    private readonly premises: readonly PremiseInstance[],
  ) {}

  /** Returns whether it could decide. */
  run(excuse: PlainExcuse): boolean {
    if ('unit' in excuse && !this.isUsable(excuse.unit)) this.reject('its premises may outlive the unit', excuse);
    const verdict = this.judge(excuse);
    if (verdict === 'needed') this.reject(COMPLAINTS[excuse.step], excuse);
    return verdict === 'redundant';
  }

  private judge(excuse: PlainExcuse): Verdict {
    const { ordering } = this.tools;
    const [main, partner] = this.premises;
    if (excuse.step === 'value') {
      const rules = new Rules(ordering, [excuse.unit]);
      return verdictOf(this.premises.some((premise) => hasReducibleValue(ordering, rules, premise)));
    }
    if (this.premises.length < 2) return 'needed';
    const side = partner.clause.instance(partner.values);
    if (excuse.step === 'literals') return verdictOf(meetsLiteralConstraint(main, without(side, excuse.index)));

    const { literals } = main.clause;
    const unifier = main.clause.bindings(main.values);
    const overlap = substitute(excuse.overlap, unifier);
    if (!subterms(termsOf(literals)).some((term) => equal(term, excuse.overlap))) return 'needed';
    if (excuse.step === 'overlap') {
      const isUnified = termsOf(side.filter(({ positive }) => positive)).some((term) => equal(term, overlap));
      return verdictOf(isUnified && isReducibleOverlap(new Rules(ordering, [excuse.unit]), overlap));
    }
    const equation = isUnitEquation(side) ? orientations(side[0]).find(([left]) => equal(left, overlap)) : undefined;
    if (equation === undefined) return 'needed';
    const rewritten = mapSides(literals, (term) => replaceAll(term, excuse.overlap, equation[1]));
    return judgeConnectedness(ordering, this.kept, main, instanceOf(rewritten, unifier), (unit) => this.isUsable(unit));
  }

  /** Nothing makes up for an excused inference, unless a premise is retracted and derived again. */
  private isUsable({ assertions, isRetracted }: AuditedClause): boolean {
    return (
      !isRetracted && assertions.every((each) => this.premises.some(({ clause }) => clause.assertions.includes(each)))
    );
  }

  private reject(complaint: string, excuse: PlainExcuse): never {
    const { tools } = this;
    return fail(`an inference was excused, but ${complaint}`, {
      ...describeInstances(tools, this.premises, new Map()),
      ...('unit' in excuse && { unit: tools.printer().clause(excuse.unit.literals) }),
    });
  }
}
