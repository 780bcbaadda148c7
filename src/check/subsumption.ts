/**
 * Matching one clause into another, as sets. The problem is NP-complete. Three things keep real cases quick: literals
 * are taken along their shared variables, targets are looked up by subterm, and a failure jumps back to its cause
 * (Prosser's conflict-directed backjumping).
 */

import { type Clause, type Literal, orientations } from './clauses';
import type { Matcher } from './matching';
import { append } from './multimap';
import { type Term, variablesOf } from './terms';

/** A clause, indexed as the target of matching. */
export class TargetClause {
  private readonly bySubterm = new Map<number, Literal[]>();
  private readonly all: Clause;

  constructor(clause: Clause) {
    this.all = clause.flatMap((literal) => orientations(literal).map((atom) => ({ positive: literal.positive, atom })));
    for (const literal of this.all) this.enter(literal, literal.atom);
  }

  /** Whether the matcher's substitution extends to one that takes each pattern to a literal of this clause. */
  isSubsumedBy(patterns: Clause, matcher: Matcher): boolean {
    const ordered = alongVariables(patterns, matcher.trail);

    /** Returns nothing on success, and otherwise the variables whose values are to blame. */
    const solve = (index: number): Set<string> | undefined => {
      if (index === ordered.length) return undefined;
      const { positive, atom } = ordered[index];
      const blamed = variablesOf(atom);
      const mark = matcher.trail.length;
      for (const target of this.candidates(atom, matcher)) {
        if (target.positive !== positive || !matcher.match(atom, target.atom)) continue;
        const conflict = solve(index + 1);
        if (!conflict) return undefined;
        const chosenHere = matcher.trail.slice(mark);
        matcher.undo(mark);
        if (!chosenHere.some((name) => conflict.has(name))) return conflict;
        for (const name of conflict) if (matcher.bindings.has(name)) blamed.add(name);
      }
      return blamed;
    };
    return solve(0) === undefined;
  }

  private enter(literal: Literal, term: Term): void {
    const holders = this.bySubterm.get(term.hash);
    if (!holders) this.bySubterm.set(term.hash, [literal]);
    else if (holders.at(-1) !== literal) holders.push(literal);
    for (const arg of term.args) this.enter(literal, arg);
  }

  /** The literals that contain the rarest ground or already bound subterm of the pattern. */
  private candidates(pattern: Term, matcher: Matcher): Clause {
    const known = pattern.kind === 'variable' ? matcher.bindings.get(pattern.name) : pattern.ground && pattern;
    if (known) return this.bySubterm.get(known.hash) ?? [];
    return pattern.args
      .map((arg) => this.candidates(arg, matcher))
      .reduce((fewest, some) => (some.length < fewest.length ? some : fewest), this.all);
  }
}

/** The literals in breadth-first order over shared variables, starting from those already bound. */
function alongVariables(clause: Clause, bound: readonly string[]): Clause {
  const holders = new Map<string, Literal[]>();
  for (const literal of clause) {
    for (const name of variablesOf(literal.atom)) append(holders, name, literal);
  }
  const ordered = new Set<Literal>();
  const spreadFrom = (names: Set<string>): void => {
    // The set grows while it is traversed.
    for (const name of names) {
      for (const literal of holders.get(name) ?? []) {
        if (!ordered.has(literal)) variablesOf(literal.atom, names);
        ordered.add(literal);
      }
    }
  };
  spreadFrom(new Set(bound));
  for (const literal of clause) {
    if (ordered.has(literal)) continue;
    ordered.add(literal);
    spreadFrom(variablesOf(literal.atom));
  }
  return [...ordered];
}
