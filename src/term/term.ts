/** A term is an integer: a variable if negative, else the address of an application in a `TermBank`. */
export type Term = number & { readonly brand: 'Term' };

export const NO_TERM = 0 as Term;

/** Variables come in disjoint banks, so that terms can be kept apart without being copied at each inference. */
export const enum VariableBank {
  /** The variables of stored clauses. */
  Plain,
  /** The variables of the second copy of an active clause, which serves as the other premise. */
  Renamed,
  /** The variables of the terms in a substitution tree. */
  Indexed,
  /** Graf's special variables: the holes in the nodes of a substitution tree. */
  Special,
}

export function variable(number: number, variableBank: VariableBank): Term {
  return ~((number << 2) | variableBank) as Term;
}

export function isVariable(term: Term): boolean {
  return term < 0;
}

export function variableNumber(term: Term): number {
  return ~term >> 2;
}

export function variableBankOf(term: Term): VariableBank {
  return ~term & 3;
}

/** A small index that differs for any two variables. */
export function variableSlot(term: Term): number {
  return ~term;
}

/** The variable's bit in a variable mask. Several variables share a bit, so a mask can only rule occurrences out. */
export function variableBit(term: Term): number {
  return 1 << ((variableNumber(term) << 1) | (~term & 1));
}
