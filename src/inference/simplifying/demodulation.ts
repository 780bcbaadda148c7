/**
 * Demodulation:
 *
 *     l ≈ r     C[lσ]
 *     ═══════════════     lσ ≻ rσ, and the unit's instance is smaller than C
 *     l ≈ r     C[rσ]
 *
 * This is encompassment demodulation, after Duarte and Korovin: the last condition can fail only at the root of a
 * positive unit, and there only if l is a variant of the rewritten side.
 */
import type { ClauseBuilder } from '../../clause/builder';
import type { Clause, Rewrite } from '../../clause/clause';
import type { Ordering } from '../../order/ordering';
import type { TermBank } from '../../term/bank';
import { atomOf, isPositiveEquation, leftSide, type Literal, rightSide, withAtom } from '../../term/literal';
import { Matcher } from '../../term/matcher';
import { isVariable, NO_TERM, type Term } from '../../term/term';
import type { RewriteRule, RewriteRules } from './rewrite-rules';
import { type ForwardSimplification, Next } from './rule';

export class Demodulation implements ForwardSimplification {
  readonly indexes: [RewriteRules];
  private readonly bank: TermBank;
  private readonly matcher: Matcher;
  /** The steps so far, if the clause is traced. */
  private rewrites: Rewrite[] | undefined = undefined;
  private literalIndex = 0;

  constructor(
    private readonly ordering: Ordering,
    private readonly rules: RewriteRules,
    private readonly builder: ClauseBuilder,
  ) {
    this.indexes = [rules];
    this.bank = ordering.bank;
    this.matcher = new Matcher(this.bank);
  }

  /** Rewrites the clause in the builder to a normal form, innermost first. */
  simplify(): Next {
    if (this.rules.age === 0) return Next.Continue;
    const { builder } = this;
    const { literals } = builder;
    const rewrites = (this.rewrites = builder.traced === undefined ? undefined : []);
    for (let i = 0; i < literals.length; i++) {
      const literal = literals.at(i);
      const isUnitEquation = literals.length === 1 && isPositiveEquation(this.bank, literal);
      this.literalIndex = i;
      const atom = isUnitEquation ? this.normaliseUnit(literal) : this.normalise(atomOf(literal), 0);
      literals.set(i, withAtom(literal, atom));
    }
    if (rewrites !== undefined && rewrites.length > 0) builder.recordInference('demodulation', undefined, rewrites);
    return Next.Continue;
  }

  /** The normal form of a kept clause that has been removed. Its terms may be scratch. */
  normalFormOf(clause: Clause): Clause {
    this.builder.startTracing(clause);
    this.simplify();
    return this.builder.traced as Clause;
  }

  /** Whether `rule` may rewrite `side` to `reduct` at the root, in the positive unit `side ≈ other`. */
  mayRewriteSide(rule: RewriteRule, side: Term, reduct: Term, other: Term): boolean {
    if (this.bank.size(rule.from) < this.bank.size(side) || !this.matcher.generalises(side, rule.from)) return true;
    // The unit is then a variant of the rule. A removed rule can linger in a term's cache, and must not delete its own clause.
    if (reduct === other) return !rule.isRemoved;
    return this.ordering.greater(other, reduct);
  }

  /** `position` is where the term lies in its atom, for the proof. */
  private normalise(term: Term, position: number): Term {
    const { bank, rules } = this;
    while (!isVariable(term)) {
      if (!rules.hasReduct(term)) {
        if (bank.stamp(term) === rules.age) break;
        term = this.normaliseArguments(term, position);
        if (rules.rewrite(term) === NO_TERM) break;
      }
      term = this.step(term, position);
    }
    return term;
  }

  private normaliseArguments(term: Term, position: number): Term {
    const { bank } = this;
    const arity = bank.arity(term);
    bank.work.tick(2 + arity);
    let isChanged = false;
    for (let i = 0, next = position + 1; i < arity; i++) {
      const argument = bank.argument(term, i);
      const normal = this.normalise(argument, next);
      if (!isChanged && normal !== argument) {
        isChanged = true;
        for (let j = 0; j < i; j++) bank.push(bank.argument(term, j));
      }
      if (isChanged) bank.push(normal);
      next += bank.size(normal);
    }
    return isChanged ? bank.build(bank.symbol(term)) : term;
  }

  private normaliseUnit(equation: Literal): Term {
    const { bank } = this;
    const left = this.normaliseSide(leftSide(bank, equation), rightSide(bank, equation), 1);
    // The rule has to be smaller than the original clause, so the right side is compared with the original left one.
    const right = this.normaliseSide(rightSide(bank, equation), leftSide(bank, equation), 1 + bank.size(left));
    bank.push(left);
    bank.push(right);
    return bank.build(bank.symbol(atomOf(equation)));
  }

  /** After one step anywhere in it, a side is smaller than the original clause's, and the restriction ends. */
  private normaliseSide(side: Term, other: Term, position: number): Term {
    if (isVariable(side)) return side;
    const inner = this.normaliseArguments(side, position);
    if (inner !== side) return this.normalise(inner, position);
    const reduct = this.rules.rewrite(side);
    if (reduct === NO_TERM) return side;
    if (!this.mayRewriteSide(this.rules.ruleOf(side), side, reduct, other) && !this.findAllowedRule(side, other))
      return side;
    return this.normalise(this.step(side, position), position);
  }

  private findAllowedRule(side: Term, other: Term): boolean {
    return this.rules.rewriteOtherwise(side, (rule, reduct) => this.mayRewriteSide(rule, side, reduct, other));
  }

  private step(redex: Term, position: number): Term {
    this.bank.work.tickAndPoll(3);
    const equation = this.rules.ruleOf(redex);
    this.builder.relyOn(equation.clause);
    this.rewrites?.push({ equation, literal: this.literalIndex, position });
    return this.bank.reduct(redex);
  }
}
