/** Questions about the results of all runs on one problem. The page asks them too, so they need only the verdicts. */
import type { Grade } from './grade';

type MaybeGraded = { readonly grade: Grade } | undefined;

export type Change = 'gained' | 'lost';

export function solves(result: MaybeGraded): boolean {
  return result?.grade === 'solved';
}

export function isSuspect(result: MaybeGraded): boolean {
  return result?.grade === 'wrong' || result?.grade === 'disputed';
}

export function isShared(results: readonly MaybeGraded[]): boolean {
  return !results.includes(undefined);
}

/** A run that did not try the problem might have solved it, so every run must have tried. */
export function solvesAlone(results: readonly MaybeGraded[], run: number): boolean {
  return isShared(results) && results.every((result, other) => solves(result) === (other === run));
}

/** Nothing is gained or lost on a problem that one of the two did not try. */
export function changeOf(before: MaybeGraded, after: MaybeGraded): Change | undefined {
  if (!before || !after || solves(before) === solves(after)) return undefined;
  return solves(after) ? 'gained' : 'lost';
}
