/**
 * Axiom selection by SInE (Hoder and Voronkov, "Sine qua non for large theory reasoning").
 *
 * A formula is taken to be about its rarest symbols, which trigger it. Selection starts from the goal and takes in what
 * its symbols trigger, then what the symbols of those formulas trigger, and so on.
 */

import type { SymbolId } from '../term/signature';
import type { Step } from './derivation';
import type { Problem } from './problem';

/** With fewer formulas than this, a search copes with all of them. */
const LARGE_THEORY = 128;

export interface Reach {
  /** A symbol triggers a formula if it is at most this many times as common as the rarest one there. */
  readonly tolerance: number;
  readonly depth: number;
}

/** Each selects all that the one before it does. */
const WIDENING: readonly Reach[] = [
  { tolerance: 2, depth: 1 },
  { tolerance: 2, depth: 2 },
  { tolerance: 2, depth: 3 },
  { tolerance: 3, depth: 4 },
  { tolerance: 5, depth: Infinity },
];

/** A selection is worth a search if it is this many times larger than the last, and smaller than the whole. */
const LEAST_GROWTH = 1.5;

const DISTANCE_REACH: Reach = { tolerance: 2, depth: Infinity };

/** The clauses of one input formula. */
interface Family {
  readonly clauses: number[];
  readonly symbols: Set<SymbolId>;
  readonly isSeed: boolean;
}

interface Trigger {
  readonly family: Family;
  /** The least at which the symbol triggers the family. */
  readonly tolerance: number;
}

interface Theory {
  readonly families: readonly Family[];
  /** By symbol, one for each family that it occurs in. */
  readonly triggers: readonly Trigger[][];
}

/** Whether it has a goal, and so many formulas that selecting among them is worth while. */
export function isLargeTheory({ clauses }: Problem): boolean {
  return (
    clauses.some(({ isGoal }) => isGoal) &&
    new Set(clauses.map(({ formulaNumber }) => formulaNumber)).size >= LARGE_THEORY
  );
}

/** Growing sets of clause indexes to try before the whole problem. That one of them saturates shows nothing. */
export function axiomSelections(problem: Problem): number[][] {
  if (!isLargeTheory(problem)) return [];
  const theory = theoryOf(problem);
  const selections: number[][] = [];
  for (const reach of WIDENING) {
    const selection = clausesWithin(theory, reach);
    if (selection.length * LEAST_GROWTH > problem.clauses.length) break;
    if (selection.length >= (selections.at(-1)?.length ?? 0) * LEAST_GROWTH) selections.push(selection);
  }
  return selections;
}

/** The indexes of the clauses within one reach. Without a goal they are all. */
export function axiomSelection(problem: Problem, reach: Reach): number[] {
  if (!problem.clauses.some(({ isGoal }) => isGoal)) return [...problem.clauses.keys()];
  return clausesWithin(theoryOf(problem), reach);
}

/** By clause, the depth at which selection reaches it. The goal has 0, and what is never reached the greatest. */
export function goalDistances(problem: Problem): Int32Array {
  const theory = theoryOf(problem);
  const depths = select(theory, DISTANCE_REACH);
  const distances = new Int32Array(problem.clauses.length);
  for (const family of theory.families) {
    const depth = Math.max(1, depths.get(family) ?? theory.families.length);
    for (const index of family.clauses) distances[index] = problem.clauses[index].isGoal ? 0 : depth;
  }
  return distances;
}

function clausesWithin(theory: Theory, reach: Reach): number[] {
  const depths = select(theory, reach);
  return theory.families.flatMap((family) => (depths.has(family) ? family.clauses : []));
}

function familiesOf({ clauses, signature, inputSymbols }: Problem): Family[] {
  const families = new Map<number, Family>();
  clauses.forEach(({ literals, isGoal, formulaNumber: number, origin }, index) => {
    const family = families.get(number) ?? { clauses: [], symbols: new Set(), isSeed: isGoal || isHypothesis(origin) };
    families.set(number, family);
    family.clauses.push(index);
    for (const { atom } of literals) {
      // A fresh symbol would be the rarest in its formula, and nothing else could ever trigger that.
      for (const code of atom)
        if (code >= 0 && code < inputSymbols && !signature.isEquality(code)) family.symbols.add(code);
    }
  });
  return [...families.values()];
}

/** Hypotheses are the local context of a goal. */
function isHypothesis(step: Step): boolean {
  while (step.kind !== 'input' && step.parents.length > 0) step = step.parents[0];
  return step.kind === 'input' && step.statement.role === 'hypothesis';
}

function theoryOf(problem: Problem): Theory {
  const families = familiesOf(problem);
  const occurrences = new Int32Array(problem.inputSymbols);
  for (const { symbols } of families) for (const symbol of symbols) occurrences[symbol]++;
  const triggers = Array.from(occurrences, (): Trigger[] => []);
  for (const family of families) {
    let rarest = Infinity;
    for (const symbol of family.symbols) rarest = Math.min(rarest, occurrences[symbol]);
    for (const symbol of family.symbols) triggers[symbol].push({ family, tolerance: occurrences[symbol] / rarest });
  }
  return { families, triggers };
}

/** The families that are selected, each with its depth. */
function select({ families, triggers }: Theory, reach: Reach): Map<Family, number> {
  let frontier = families.filter(({ isSeed, symbols }) => isSeed || symbols.size === 0);
  const selected = new Map(frontier.map((family) => [family, 0]));
  const reached = new Set<SymbolId>();
  for (let depth = 0; depth < reach.depth && frontier.length > 0; depth++) {
    const next: Family[] = [];
    const fresh = new Set<SymbolId>();
    for (const { symbols } of frontier) for (const symbol of symbols) if (!reached.has(symbol)) fresh.add(symbol);
    for (const symbol of fresh) {
      reached.add(symbol);
      for (const { family, tolerance } of triggers[symbol]) {
        if (tolerance > reach.tolerance || selected.has(family)) continue;
        selected.set(family, depth + 1);
        next.push(family);
      }
    }
    frontier = next;
  }
  return selected;
}
