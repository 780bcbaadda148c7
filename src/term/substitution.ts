import type { TermBank } from './bank';
import { IntStack, IntTable } from './ints';
import { isVariable, NO_TERM, type Term, type VariableBank, variableBankOf, variableBit, variableSlot } from './term';

const NO_BANK = -1;

/**
 * A lazy substitution: bindings, which may mention bound variables, and a trail to undo them. Unification only binds;
 * no term is built until `apply`.
 *
 * Two well-sorted terms of one sort have only well-sorted unifiers, so sorts need no attention here. A caller that
 * unifies a bare variable with a term compares their sorts first.
 */
export class Substitution {
  private readonly bindings = new IntTable<Term>();
  /** Pairs of a bound variable and the value of `boundMask` before it. */
  private readonly trail = new IntStack();
  private boundMask = 0;
  private rigid: VariableBank | typeof NO_BANK = NO_BANK;

  constructor(private readonly bank: TermBank) {}

  /** Makes unification treat the variables of one bank as constants. With `undefined`, all variables can be bound. */
  setRigid(variableBank: VariableBank | undefined): void {
    this.rigid = variableBank ?? NO_BANK;
  }

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    const { trail } = this;
    while (trail.length > mark) {
      this.boundMask = trail.pop();
      this.bindings.set(variableSlot(trail.pop() as Term), NO_TERM);
    }
  }

  clear(): void {
    this.undo(0);
  }

  /** The caller knows that the variable is unbound and does not occur in `value`. */
  bind(variable: Term, value: Term): void {
    this.bindings.set(variableSlot(variable), value);
    this.trail.push(variable);
    this.trail.push(this.boundMask);
    this.boundMask |= variableBit(variable);
  }

  /** Follows bindings to an application or an unbound variable. */
  resolve(term: Term): Term {
    while (isVariable(term)) {
      const value = this.bindings.get(variableSlot(term));
      if (value === NO_TERM) break;
      term = value;
    }
    return term;
  }

  isBindable(term: Term): boolean {
    return isVariable(term) && variableBankOf(term) !== this.rigid;
  }

  /** Extends the substitution to a most general unifier. After a failure the caller undoes what was bound. */
  unify(left: Term, right: Term): boolean {
    const { bank } = this;
    left = this.resolve(left);
    right = this.resolve(right);
    if (left === right) return true;
    bank.work.tickAndPoll(2);
    if (this.isBindable(left)) return this.bindUnlessCyclic(left, right);
    if (this.isBindable(right)) return this.bindUnlessCyclic(right, left);
    if (isVariable(left) || isVariable(right) || bank.symbol(left) !== bank.symbol(right)) return false;
    if ((bank.mask(left) | bank.mask(right)) === 0) return false;
    for (let i = 0, arity = bank.arity(left); i < arity; i++) {
      if (!this.unify(bank.argument(left, i), bank.argument(right, i))) return false;
    }
    return true;
  }

  /** Builds the instance. This compresses chains of bindings, so afterwards only `clear` undoes them correctly. */
  apply(term: Term): Term {
    const { bank } = this;
    if (isVariable(term)) {
      const value = this.bindings.get(variableSlot(term));
      if (value === NO_TERM) return term;
      if ((bank.mask(value) & this.boundMask) === 0) return value;
      const instance = this.apply(value);
      this.bindings.set(variableSlot(term), instance);
      return instance;
    }
    if ((bank.mask(term) & this.boundMask) === 0) return term;
    for (let i = 0, arity = bank.arity(term); i < arity; i++) bank.push(this.apply(bank.argument(term, i)));
    return bank.build(bank.symbol(term));
  }

  /** `apply`, with `replacement` standing for each occurrence of `target` in the uninstantiated term. */
  applyReplacing(term: Term, target: Term, replacement: Term): Term {
    const { bank } = this;
    if (term === target) return replacement;
    if (bank.size(term) <= bank.size(target) || (bank.mask(target) & ~bank.mask(term)) !== 0) return this.apply(term);
    for (let i = 0, arity = bank.arity(term); i < arity; i++) {
      bank.push(this.applyReplacing(bank.argument(term, i), target, replacement));
    }
    return bank.build(bank.symbol(term));
  }

  private bindUnlessCyclic(variable: Term, value: Term): boolean {
    if (!isVariable(value) && this.occurs(variable, value)) return false;
    this.bind(variable, value);
    return true;
  }

  private occurs(variable: Term, term: Term): boolean {
    const { bank } = this;
    term = this.resolve(term);
    if (isVariable(term)) return term === variable;
    if ((bank.mask(term) & (this.boundMask | variableBit(variable))) === 0) return false;
    bank.work.tickAndPoll(2);
    for (let i = 0, arity = bank.arity(term); i < arity; i++) {
      if (this.occurs(variable, bank.argument(term, i))) return true;
    }
    return false;
  }
}
