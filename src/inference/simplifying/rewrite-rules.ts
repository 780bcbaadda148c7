/**
 * The positive unit equations as rules for ordered rewriting, and single rewrite steps with them.
 *
 * Left sides lie in code trees. An equation that is not oriented gives a rule for each direction, guarded by an ordering
 * diagram. A term caches its step, or else the age of the rule set under which it was irreducible, so that it later meets
 * only newer rules.
 */
import { type Assertions, isSubset } from '../../clause/assertions';
import { type Clause, type DirectedEquation, isPositiveUnitEquation } from '../../clause/clause';
import { CodeTree } from '../../index/code-tree';
import { OrderingDiagram } from '../../order/diagram';
import { LargeVariables } from '../../order/large-variables';
import type { Ordering } from '../../order/ordering';
import type { VariableOrder } from '../../order/variable-order';
import type { TermBank } from '../../term/bank';
import { leftSide, rightSide } from '../../term/literal';
import { Matcher } from '../../term/matcher';
import { isVariable, NO_TERM, type Term } from '../../term/term';
import { instantiate } from '../../term/traversal';
import type { Rewriting } from './modes';
import type { ClauseIndex } from './rule';

export interface RewriteRule extends DirectedEquation {
  /** Rules are numbered from 1 as they arrive. */
  readonly age: number;
  /** `to`, over the registers of the code tree. */
  readonly replacement: Term;
  /** The ordering check of an equation that is not oriented. */
  readonly guard: OrderingDiagram | undefined;
  isRemoved: boolean;
  /** Whether an assertion of its clause has been given up. A rule that is merely removed still holds. */
  isRetracted: boolean;
}

export type StepFilter = (rule: RewriteRule, reduct: Term) => boolean;

/** The unit equation of a rule, if there is a rule and it needs no assertions beyond these. */
export function unitWithin(rule: RewriteRule | undefined, assertions: Assertions): Clause | undefined {
  return rule !== undefined && isSubset(rule.clause.assertions, assertions) ? rule.clause : undefined;
}

export class RewriteRules implements ClauseIndex {
  /** The age of the newest rule. */
  age = 0;
  /** Whether there has been an equation that is not oriented. */
  hasUnoriented = false;
  private readonly bank: TermBank;
  private readonly byAge: RewriteRule[] = [];
  private readonly byClause = new Map<Clause, RewriteRule[]>();
  private readonly oriented: CodeTree<RewriteRule>;
  private readonly guarded: CodeTree<RewriteRule>;
  private readonly matcher: Matcher;
  private readonly tieBreak: LargeVariables | undefined;

  constructor(
    private readonly ordering: Ordering,
    rewriting: Rewriting,
  ) {
    this.tieBreak = rewriting === 'ordered' ? undefined : new LargeVariables(ordering, rewriting === 'sorted');
    this.bank = ordering.bank;
    this.oriented = new CodeTree(this.bank);
    this.guarded = new CodeTree(this.bank);
    this.matcher = new Matcher(this.bank);
  }

  /** Returns the rules that the clause gives. A second call only returns the same rules. */
  insert(clause: Clause): readonly RewriteRule[] {
    const { bank } = this;
    if (!isPositiveUnitEquation(bank, clause)) return [];
    const known = this.byClause.get(clause);
    if (known !== undefined) return known;
    const [equation] = clause.literals;
    const left = leftSide(bank, equation);
    const right = rightSide(bank, equation);
    const isOwnMirrorImage = this.matcher.swaps(left, right);
    const rules = [this.addRule(clause, left, right), isOwnMirrorImage ? undefined : this.addRule(clause, right, left)];
    const added = rules.filter((rule) => rule !== undefined);
    this.byClause.set(clause, added);
    return added;
  }

  remove(clause: Clause): void {
    for (const rule of this.byClause.get(clause) ?? []) {
      if (rule.isRemoved) continue;
      const tree = rule.guard === undefined ? this.oriented : this.guarded;
      tree.pattern.compileArguments(rule.from);
      tree.remove(this.bank.symbol(rule.from), rule);
      rule.isRemoved = true;
    }
  }

  /** Terms may have cached rewrite steps by the clause, which become void. */
  retract(clause: Clause): void {
    for (const rule of this.byClause.get(clause) ?? []) rule.isRetracted = true;
    this.byClause.delete(clause);
  }

  /** The rule of the step that the term has cached. */
  ruleOf(term: Term): RewriteRule {
    return this.byAge[this.bank.stamp(term) - 1];
  }

  hasReduct(term: Term): boolean {
    if (this.bank.reduct(term) === NO_TERM) return false;
    if (!this.ruleOf(term).isRetracted) return true;
    this.bank.forgetReduct(term);
    return false;
  }

  /** A rule that rewrites the term or a subterm. */
  reducerOf(term: Term): RewriteRule | undefined {
    if (isVariable(term)) return undefined;
    if (this.hasReduct(term)) return this.ruleOf(term);
    if (this.bank.stamp(term) === this.age) return undefined;
    return this.reducerBelow(term) ?? (this.rewrite(term) === NO_TERM ? undefined : this.ruleOf(term));
  }

  reducerBelow(term: Term): RewriteRule | undefined {
    const { bank } = this;
    bank.work.tick(2 + bank.arity(term));
    for (let i = 0, arity = bank.arity(term); i < arity; i++) {
      const rule = this.reducerOf(bank.argument(term, i));
      if (rule !== undefined) return rule;
    }
    return undefined;
  }

  /** Rewrites at the root a term whose arguments are irreducible. If the term is too, the result is `NO_TERM`. */
  rewrite(term: Term): Term {
    const { bank } = this;
    if (this.hasReduct(term)) return bank.reduct(term);
    const triedUpTo = bank.stamp(term);
    if (!this.rewriteBy(this.oriented, term, triedUpTo) && !this.rewriteBy(this.guarded, term, triedUpTo)) {
      bank.setIrreducible(term, this.age);
    }
    return bank.reduct(term);
  }

  /** Replaces the cached step by that of the first rule that `accepts` allows. Returns whether there is one. */
  rewriteOtherwise(term: Term, accepts: StepFilter): boolean {
    return this.rewriteBy(this.oriented, term, 0, accepts) || this.rewriteBy(this.guarded, term, 0, accepts);
  }

  /** The result of a step at the root that decreases the term if its variables are so ordered, or `NO_TERM`. */
  rewriteUnder(order: VariableOrder, term: Term, accepts: StepFilter): Term {
    const { bank } = this;
    for (const tree of [this.oriented, this.guarded]) {
      if (tree.isEmpty(bank.symbol(term))) continue;
      tree.loadArguments(term);
      for (let rule = tree.first(bank.symbol(term)); rule !== undefined; rule = tree.next()) {
        const mark = order.mark();
        if (rule.guard === undefined || rule.guard.holds(tree.registers, order)) {
          const reduct = instantiate(bank, rule.replacement, tree.registers);
          if (accepts(rule, reduct)) return reduct;
        }
        order.undo(mark);
      }
    }
    return NO_TERM;
  }

  private rewriteBy(tree: CodeTree<RewriteRule>, term: Term, newerThan: number, accepts?: StepFilter): boolean {
    const { bank } = this;
    const symbol = bank.symbol(term);
    if (!tree.hasNewer(symbol, newerThan)) return false;
    tree.loadArguments(term);
    for (let rule = tree.first(symbol, newerThan); rule !== undefined; rule = tree.next()) {
      if (rule.guard !== undefined && !rule.guard.holds(tree.registers)) continue;
      const reduct = instantiate(bank, rule.replacement, tree.registers);
      if (accepts !== undefined && !accepts(rule, reduct)) continue;
      bank.setReduct(term, reduct, rule.age);
      return true;
    }
    return false;
  }

  private addRule(clause: Clause, from: Term, to: Term): RewriteRule | undefined {
    const { bank, ordering } = this;
    if (isVariable(from) || from === to || ordering.greater(to, from)) return undefined;
    const guard = ordering.greater(from, to) ? undefined : new OrderingDiagram(ordering, this.tieBreak);
    const tree = guard === undefined ? this.oriented : this.guarded;
    tree.pattern.compileArguments(from);
    if (!tree.pattern.binds(to)) return undefined;
    const replacement = bank.persist(tree.pattern.overRegisters(to));
    guard?.add([{ greater: bank.persist(tree.pattern.overRegisters(from)), smaller: replacement }]);
    const rule = { clause, from, to, age: ++this.age, replacement, guard, isRemoved: false, isRetracted: false };
    this.hasUnoriented ||= guard !== undefined;
    this.byAge.push(rule);
    tree.insert(bank.symbol(from), rule, rule.age);
    return rule;
  }
}
