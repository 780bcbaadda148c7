/** Questions about the results of all runs on one problem. The page asks them too, so they need only the verdicts. */
import type { Verdict } from './verdict';

type Judged = { readonly verdict: Verdict } | undefined;

export type Change = 'gained' | 'lost';

export function solves(result: Judged): boolean {
  return result?.verdict === 'solved';
}

export function isSuspect(result: Judged): boolean {
  return result?.verdict === 'wrong' || result?.verdict === 'disputed';
}

export function isShared(results: readonly Judged[]): boolean {
  return !results.includes(undefined);
}

/** A run that did not try the problem might have solved it, so every run must have tried. */
export function solvesAlone(results: readonly Judged[], run: number): boolean {
  return isShared(results) && results.every((result, other) => solves(result) === (other === run));
}

/** Nothing is gained or lost on a problem that one of the two did not try. */
export function changeOf(before: Judged, after: Judged): Change | undefined {
  if (!before || !after || solves(before) === solves(after)) return undefined;
  return solves(after) ? 'gained' : 'lost';
}
