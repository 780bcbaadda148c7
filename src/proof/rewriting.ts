/** Clauses on their way into a proof. They are flat, since terms built in the bank would stay there until the end. */
import type { Rewrite } from '../clause/clause';
import type { TermBank } from '../term/bank';
import type { FlatLiteral, FlatTerm } from '../term/flat';
import { atomOf, isPositive, type Literal } from '../term/literal';
import type { Signature } from '../term/signature';
import { isVariable, type Term } from '../term/term';

/** With its variables, of whatever family, numbered in order of appearance. */
export function flatClause(bank: TermBank, literals: readonly Literal[]): FlatLiteral[] {
  const numbers = new Map<Term, number>();
  return literals.map((literal) => ({ positive: isPositive(literal), atom: flatten(bank, atomOf(literal), numbers) }));
}

/** The clause after one of the rewrites that the search has recorded for it. */
export function rewritten(bank: TermBank, clause: readonly FlatLiteral[], rewrite: Rewrite): FlatLiteral[] {
  const { equation, literal, position } = rewrite;
  const { positive, atom } = clause[literal];
  const numbers = new Map<Term, number>();
  const values: FlatTerm[] = [];
  let end = position;
  for (const code of flatten(bank, equation.from, numbers)) {
    if (code < 0) values[~code] = atom.slice(end, (end = endOfSubterm(bank.signature, atom, end)));
    else if (atom[end++] !== code) throw new Error('A recorded rewrite does not apply.');
  }
  const reduct = flatten(bank, equation.to, numbers).flatMap((code) => (code < 0 ? values[~code] : code));
  return clause.with(literal, { positive, atom: atom.slice(0, position).concat(reduct, atom.slice(end)) });
}

function flatten(bank: TermBank, root: Term, numbers: Map<Term, number>): FlatTerm {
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

function endOfSubterm(signature: Signature, term: FlatTerm, start: number): number {
  let end = start;
  for (let missing = 1; missing > 0; end++) missing += (term[end] < 0 ? 0 : signature.arity(term[end])) - 1;
  return end;
}
