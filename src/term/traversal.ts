/** Walks over terms. A *position* is the number of symbols and variables before it in prefix order. */
import type { TermBank } from './bank';
import type { FlatTerm } from './flat';
import type { IntTable } from './ints';
import { isVariable, type Term, variable, VariableBank, variableNumber, variableSlot } from './term';

/** Replaces the variable numbered n by `values[n]`. */
export function instantiate(bank: TermBank, term: Term, values: ArrayLike<number>): Term {
  if (isVariable(term)) return values[variableNumber(term)] as Term;
  if (bank.isGround(term)) return term;
  for (let i = 0, arity = bank.arity(term); i < arity; i++) {
    bank.push(instantiate(bank, bank.argument(term, i), values));
  }
  return bank.build(bank.symbol(term));
}

/** Like `instantiate`, but looks variables up by slot, so those of different banks can have different values. */
export function instantiateBySlot(bank: TermBank, term: Term, values: IntTable<Term>): Term {
  if (isVariable(term)) return values.get(variableSlot(term));
  if (bank.isGround(term)) return term;
  for (let i = 0, arity = bank.arity(term); i < arity; i++) {
    bank.push(instantiateBySlot(bank, bank.argument(term, i), values));
  }
  return bank.build(bank.symbol(term));
}

export function contains(bank: TermBank, term: Term, subterm: Term): boolean {
  if (term === subterm) return true;
  if (bank.size(term) <= bank.size(subterm) || (bank.mask(subterm) & ~bank.mask(term)) !== 0) return false;
  for (let i = 0, arity = bank.arity(term); i < arity; i++) {
    if (contains(bank, bank.argument(term, i), subterm)) return true;
  }
  return false;
}

/** The number of occurrences of symbols, without those of variables. */
export function symbolCount(bank: TermBank, term: Term): number {
  if (isVariable(term)) return 0;
  if (bank.isGround(term)) return bank.size(term);
  let count = 1;
  for (let i = bank.arity(term) - 1; i >= 0; i--) count += symbolCount(bank, bank.argument(term, i));
  return count;
}

export function variablesIn(bank: TermBank, term: Term, found = new Set<Term>()): Set<Term> {
  if (isVariable(term)) return found.add(term);
  if (!bank.isGround(term)) for (let i = 0; i < bank.arity(term); i++) variablesIn(bank, bank.argument(term, i), found);
  return found;
}

/** Adds the non-variable subterms to `found`, the term itself included. */
export function collectApplications(bank: TermBank, term: Term, found: Set<Term>): void {
  if (isVariable(term) || found.has(term)) return;
  found.add(term);
  collectApplicationsBelow(bank, term, found);
}

export function collectApplicationsBelow(bank: TermBank, term: Term, found: Set<Term>): void {
  for (let i = 0, arity = bank.arity(term); i < arity; i++) collectApplications(bank, bank.argument(term, i), found);
}

/** The index of the first argument in which two distinct terms with one symbol differ. */
export function firstDifference(bank: TermBank, left: Term, right: Term): number {
  let index = 0;
  while (bank.argument(left, index) === bank.argument(right, index)) index++;
  return index;
}

/** The index of the only argument in which two terms with one symbol differ, or -1 if there is no such argument. */
export function soleDifference(bank: TermBank, left: Term, right: Term): number {
  if (isVariable(left) || isVariable(right) || bank.symbol(left) !== bank.symbol(right)) return -1;
  let found = -1;
  for (let i = 0, arity = bank.arity(left); i < arity; i++) {
    if (bank.argument(left, i) === bank.argument(right, i)) continue;
    if (found >= 0) return -1;
    found = i;
  }
  return found;
}

export function replaceAt(bank: TermBank, term: Term, position: number, replace: (subterm: Term) => Term): Term {
  if (position === 0) return replace(term);
  for (let i = 0, arity = bank.arity(term), offset = position - 1; i < arity; i++) {
    const argument = bank.argument(term, i);
    const size = bank.size(argument);
    bank.push(offset >= 0 && offset < size ? replaceAt(bank, argument, offset, replace) : argument);
    offset -= size;
  }
  return bank.build(bank.symbol(term));
}

export function fromFlat(bank: TermBank, flat: FlatTerm): Term {
  let next = 0;
  const read = (): Term => {
    const head = flat[next++];
    if (head < 0) return variable(~head, VariableBank.Plain);
    for (let i = bank.signature.arity(head); i > 0; i--) bank.push(read());
    return bank.build(head);
  };
  return read();
}

/** Variables keep their numbers, so all must be of one variable bank. */
export function toFlat(bank: TermBank, term: Term, flat: number[] = []): FlatTerm {
  if (isVariable(term)) {
    flat.push(~variableNumber(term));
  } else {
    flat.push(bank.symbol(term));
    for (let i = 0; i < bank.arity(term); i++) toFlat(bank, bank.argument(term, i), flat);
  }
  return flat;
}

/** `toFlat` for variables of any bank, and for any depth. `numbers` has those that the variables have got so far. */
export function toFlatNumbering(bank: TermBank, root: Term, numbers: Map<Term, number>): FlatTerm {
  const flat: number[] = [];
  const pending = [root];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    if (isVariable(term)) {
      if (!numbers.has(term)) numbers.set(term, numbers.size);
      flat.push(~(numbers.get(term) as number));
    } else {
      flat.push(bank.symbol(term));
      for (let i = bank.arity(term) - 1; i >= 0; i--) pending.push(bank.argument(term, i));
    }
  }
  return flat;
}
