/**
 * A guard is how a proof writes an AVATAR assertion: as a literal of the proposition that names a component. It is
 * ground, so a rule that is sound without guards stays sound if its conclusion takes over those of its premises.
 */

import type { Clause, Literal } from './clauses';
import type { Vocabulary } from './formula/vocabulary';

/** The name of a proposition, after `+` or `-`. */
export type Guard = string;

export interface GuardedClause {
  readonly body: Clause;
  readonly guards: ReadonlySet<Guard>;
}

export function guardOf({ positive, atom }: Literal): Guard {
  return (positive ? '+' : '-') + atom.name;
}

export function opposite(guard: Guard): Guard {
  return (guard.startsWith('+') ? '-' : '+') + guard.slice(1);
}

export function separateGuards(clause: Clause, vocabulary: Vocabulary): GuardedClause {
  const body: Literal[] = [];
  const guards = new Set<Guard>();
  for (const literal of clause) {
    if (literal.atom.args.length === 0 && vocabulary.namesComponent(literal.atom.name)) guards.add(guardOf(literal));
    else body.push(literal);
  }
  return { body, guards };
}

export function sameGuards(a: ReadonlySet<Guard>, b: ReadonlySet<Guard>): boolean {
  return a.size === b.size && [...a].every((guard) => b.has(guard));
}
