import { type Assertions, isSubset } from '../../clause/assertions';
import type { Clause } from '../../clause/clause';
import type { VariableOrder } from '../../order/variable-order';
import type { TermBank } from '../../term/bank';
import { isVariable, NO_TERM, type Term } from '../../term/term';
import type { RewriteRules, StepFilter } from '../simplifying/rewrite-rules';

const TICKS_PER_SUBTERM = 15;
/** Under LPO a normal form can be out of any reach. Stopping short of it only misses a join. */
const MAX_STEPS = 1000;

/** Ordered rewriting, a step at a time, under the assumption that the variables are in a given order. */
export class CaseRewriter {
  readonly unitsUsed = new Set<Clause>();
  private readonly irreducible = new Set<Term>();
  private steps = 0;

  /** Only units whose own assertions are among `assertions` are used. */
  constructor(
    private readonly bank: TermBank,
    private readonly rules: RewriteRules,
    private readonly order: VariableOrder,
    private readonly assertions: Assertions,
  ) {}

  /** The term after an innermost step, or `NO_TERM` if there is none. A step at the root must pass `atRoot`. */
  step(term: Term, atRoot?: StepFilter): Term {
    if (isVariable(term) || this.irreducible.has(term) || this.steps === MAX_STEPS) return NO_TERM;
    const { bank } = this;
    bank.work.tick(TICKS_PER_SUBTERM);
    for (let i = 0, arity = bank.arity(term); i < arity; i++) {
      const argument = this.step(bank.argument(term, i));
      if (argument === NO_TERM) continue;
      for (let j = 0; j < arity; j++) bank.push(j === i ? argument : bank.argument(term, j));
      return bank.build(bank.symbol(term));
    }
    const result = this.rules.rewriteUnder(this.order, term, (rule, reduct) => {
      if (!isSubset(rule.clause.assertions, this.assertions) || atRoot?.(rule, reduct) === false) return false;
      this.unitsUsed.add(rule.clause);
      this.steps++;
      return true;
    });
    if (result === NO_TERM && atRoot === undefined) this.irreducible.add(term);
    return result;
  }
}
