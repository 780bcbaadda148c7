/** How one run does on some problems. */
import type { Problem } from './comparison';
import { mean } from '../lists';
import { type Change, changeOf, isShared, solves, solvesAlone } from './outcomes';
import type { Verdict } from './verdict';

export interface Score {
  readonly tried: number;
  readonly solved: number;
  /** Of the problems that every run tried. */
  readonly solvedOfShared: number;
  readonly onlyByIt: number;
  /** Of the problems solved only by it that have a rating. */
  readonly meanRating: number | null;
  /** On the problems that every run solved. */
  readonly meanSeconds: number | null;
  readonly wrong: number;
  readonly disputed: number;
}

export function score(problems: readonly Problem[], run: number): Score {
  const tried = problems.filter(({ results }) => results[run]);
  const judged = (verdict: Verdict): Problem[] => tried.filter(({ results }) => results[run]?.verdict === verdict);
  const solved = judged('solved');
  const onlyByIt = solved.filter(({ results }) => solvesAlone(results, run));
  const solvedByAll = solved.filter(({ results }) => results.every(solves));
  return {
    tried: tried.length,
    solved: solved.length,
    solvedOfShared: solved.filter(({ results }) => isShared(results)).length,
    onlyByIt: onlyByIt.length,
    meanRating: mean(onlyByIt.map(({ rating }) => rating)),
    meanSeconds: mean(solvedByAll.map(({ results }) => results[run]?.record.seconds)),
    wrong: judged('wrong').length,
    disputed: judged('disputed').length,
  };
}

/** What a run gained or lost against the first. */
export function changed(problems: readonly Problem[], run: number, change: Change): Problem[] {
  return problems.filter(({ results }) => changeOf(results[0], results[run]) === change);
}
