/**
 * Partial clauses, from "Partial Redundancy in Saturation" by Hajdu, Kovács and Voronkov. Start here.
 *
 * A *partial clause* C \ R is a clause C with a *redundancy formula* R, which says that the ground instances of C that
 * satisfy it are redundant. For example, superposing f(a, y) ≈ g(y) into g(f(x, b)) ≉ a makes the instance with x = a
 * follow from smaller clauses, so the premise becomes g(f(x, b)) ≉ a \ x = a. A later inference that binds x to a is
 * skipped.
 *
 *     in the paper                          here
 *     redundancy formula R                  formulas.ts
 *     σ ⊨ R                                 satisfaction.ts
 *     admissible redundancy step            admissible-steps.ts
 *     demodulation step                     demodulation-step.ts
 *     trivial joinability                   trivial-joinability.ts
 *     crc, croc and crs                     level.ts; the reasoning of crs is in case-analysis.ts
 *     term ordering diagram                 order/diagram.ts, which ordered rewriting uses too
 *
 * engine.ts puts these together for a search.
 */

import type { Clause } from '../clause/clause';
import type { Constraint } from '../order/ordering';
import type { Term } from '../term/term';

/** The variables of the clause are numbered from 0. Its formula is stored under its `id`, and starts as ⊥. */
export interface PartialClause {
  readonly clause: Clause;
  readonly variableCount: number;
  readonly id: number;
}

/** A redundancy formula is a disjunction of these. One holds of the instances of its pattern that meet its constraints. */
export interface Disjunct {
  /** A term for each variable of the clause. */
  readonly pattern: readonly Term[];
  /** Ordering constraints on the variables of the pattern. A disjunct without any is *bare*. */
  readonly constraints: readonly Constraint[];
}
