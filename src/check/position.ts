/** Occurrences of terms in a clause. */

import type { Clause } from './clauses';
import { mapArguments, type Term } from './terms';

export interface Position {
  readonly term: Term;
  /** Absent for an atom. */
  readonly parent?: Position;
  /** Which argument of the parent it is; for an atom, which literal of the clause. */
  readonly index: number;
}

export function atomPosition(clause: Clause, index: number): Position {
  return { term: clause[index].atom, index };
}

export function argumentPosition(parent: Position, index: number): Position {
  return { term: parent.term.args[index], parent, index };
}

/** The positions strictly below one. */
export function* positionsBelow(top: Position): Generator<Position> {
  const pending = [top];
  for (let position = pending.pop(); position; position = pending.pop()) {
    if (position !== top) yield position;
    for (let i = position.term.args.length - 1; i >= 0; i--) pending.push(argumentPosition(position, i));
  }
}

export function replaceAt(clause: Clause, { parent, index }: Position, replacement: Term): Clause {
  if (!parent) return clause.with(index, { positive: clause[index].positive, atom: replacement });
  const changed = mapArguments(parent.term, (arg, i) => (i === index ? replacement : arg));
  return replaceAt(clause, parent, changed);
}
