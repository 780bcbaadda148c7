import { IntStack } from '../term/ints';
import type { WorkCounter } from '../term/work';
import { negation, type SatClause, type SatLiteral } from './clause';
import type { TickRates } from './solver';
import type { Trail } from './trail';
import { WatchLists } from './watch-lists';

/** The cells of a clause, which is known by the index of its first. Its first two literals are the watched ones. */
const enum Cell {
  Length,
  /** For a learned clause the number of its decision levels, and else 0. */
  Glue,
  Literals,
}

/** Learned clauses with no more glue are never deleted. */
const LASTING_GLUE = 2;

/** The clauses of two literals or more, in one array, with unit propagation by two watched literals. */
export class ClauseDatabase<Origin> {
  private cells = new IntStack();
  private watches = new WatchLists();
  private proofs = new Map<number, SatClause<Origin>>();

  constructor(
    private readonly trail: Trail<Origin>,
    private readonly work: WorkCounter,
    private readonly rates: TickRates,
  ) {}

  /** The first two literals are not false, or were the last to turn false. */
  add(literals: readonly SatLiteral[], glue: number, proof: SatClause<Origin> | undefined): void {
    const { cells, watches } = this;
    const clause = cells.length;
    cells.push(literals.length);
    cells.push(glue);
    for (const literal of literals) cells.push(literal);
    watches.push(literals[0], clause);
    watches.push(literals[1], clause);
    if (proof !== undefined) this.proofs.set(clause, proof);
  }

  /** Concludes what the clauses imply now that the literal is false, up to the first conflict. */
  propagate(falsified: SatLiteral): void {
    const { cells, watches, trail, rates } = this;
    const count = watches.lengthOf(falsified);
    if (count === 0) return;
    let literalsSeen = 0;
    for (let i = count - 1; i >= 0 && !trail.hasConflict; i--) {
      const clause = watches.at(falsified, i);
      const first = clause + Cell.Literals;
      const other = cells.at(first) ^ cells.at(first + 1) ^ falsified;
      if (trail.isTrue(other)) continue;
      const end = first + cells.at(clause + Cell.Length);
      let at = first + 2;
      while (at < end && trail.isFalse(cells.at(at))) at++;
      literalsSeen += at - first;
      if (at === end) {
        this.imply(other, clause);
        continue;
      }
      const replacement = cells.at(at);
      cells.set(first, other);
      cells.set(first + 1, replacement);
      cells.set(at, falsified);
      watches.push(replacement, clause);
      watches.removeAt(falsified, i);
    }
    this.work.tick(rates.watch * count + ((rates.fourLiterals * literalsSeen) >> 2));
  }

  /** At level 0, with all propagated: deletes the worse half of the learned clauses, and what is true or false there. */
  reduce(): void {
    const { cells, proofs, trail } = this;
    const all: number[] = [];
    for (let clause = 0; clause < cells.length; clause += Cell.Literals + cells.at(clause + Cell.Length))
      all.push(clause);
    const glueOf = (clause: number): number => cells.at(clause + Cell.Glue);
    const learned = all.filter((clause) => glueOf(clause) > LASTING_GLUE);
    const deleted = new Set(learned.sort((a, b) => glueOf(a) - glueOf(b) || b - a).slice(learned.length >> 1));
    this.cells = new IntStack();
    this.watches = new WatchLists();
    this.proofs = new Map();
    for (const clause of all) {
      if (deleted.has(clause)) continue;
      const open: SatLiteral[] = [];
      const units: SatLiteral[] = [];
      for (let i = 0; i < cells.at(clause + Cell.Length); i++) {
        const literal = cells.at(clause + Cell.Literals + i);
        if (trail.isFalse(literal)) units.push(negation(literal));
        else open.push(literal);
      }
      if (open.some((literal) => trail.isTrue(literal))) continue;
      const proof = proofs.get(clause);
      this.add(open, glueOf(clause), proof && trail.withoutFalseLiterals(proof, units));
    }
    this.work.tick(cells.length);
  }

  /** All other literals of the clause are false. If this one is too, that is a conflict. */
  private imply(literal: SatLiteral, clause: number): void {
    const { cells, trail, proofs } = this;
    const first = clause + Cell.Literals;
    for (let at = first, end = first + cells.at(clause + Cell.Length); at < end; at++)
      if (trail.isFalse(cells.at(at))) trail.because(negation(cells.at(at)));
    const proof = proofs.size === 0 ? undefined : proofs.get(clause);
    if (trail.isFalse(literal)) trail.declareConflict(proof);
    else trail.imply(literal, proof);
  }
}
