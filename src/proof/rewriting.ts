/** Repeats a rewrite for the proof. It works on flat terms, since those built in the bank would stay until the end. */
import type { Rewrite } from '../clause/clause';
import type { TermBank } from '../term/bank';
import type { FlatLiteral, FlatTerm } from '../term/flat';
import type { Signature } from '../term/signature';
import type { Term } from '../term/term';
import { toFlatNumbering } from '../term/traversal';

/** The clause after one of the rewrites that the search has recorded for it. */
export function rewritten(bank: TermBank, clause: readonly FlatLiteral[], rewrite: Rewrite): FlatLiteral[] {
  const { equation, literal, position } = rewrite;
  const { positive, atom } = clause[literal];
  const numbers = new Map<Term, number>();
  const values: FlatTerm[] = [];
  let end = position;
  for (const code of toFlatNumbering(bank, equation.from, numbers)) {
    if (code < 0) values[~code] = atom.slice(end, (end = endOfSubterm(bank.signature, atom, end)));
    else if (atom[end++] !== code) throw new Error('A recorded rewrite does not apply.');
  }
  const reduct = toFlatNumbering(bank, equation.to, numbers).flatMap((code) => (code < 0 ? values[~code] : code));
  return clause.with(literal, { positive, atom: atom.slice(0, position).concat(reduct, atom.slice(end)) });
}

function endOfSubterm(signature: Signature, term: FlatTerm, start: number): number {
  let end = start;
  for (let missing = 1; missing > 0; end++) missing += (term[end] < 0 ? 0 : signature.arity(term[end])) - 1;
  return end;
}
