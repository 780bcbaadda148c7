import type { SatClause } from '../sat/clause';
import type { Clause, Component } from './clause';

/** A clause as the SAT solver sees it: if its assertions hold, then so does a component. An empty clause has none. */
export interface Split {
  readonly clause: Clause;
  readonly components: readonly Component[];
}

/** An empty clause without assertions, of first-order or of propositional logic. */
export type Contradiction = Clause | SatClause<Split>;
