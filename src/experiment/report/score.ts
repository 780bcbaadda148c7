/** How one run does on some problems. */
import { mean } from '../lists';
import type { ComparedProblem } from './comparison';
import { type Change, changeOf, type Grade, isShared, solves, solvesAlone } from './grade';

export interface Score {
  readonly tried: number;
  readonly solved: number;
  /** How many it solved of the problems that every run tried. */
  readonly solvedOfShared: number;
  readonly onlyByIt: number;
  /** The mean rating of the problems that only this run solved. */
  readonly meanRating: number | null;
  /** The mean time on the problems that every run solved. */
  readonly meanSeconds: number | null;
  readonly wrong: number;
  readonly disputed: number;
}

export function score(problems: readonly ComparedProblem[], run: number): Score {
  const tried = problems.filter(({ results }) => results[run]);
  const graded = (grade: Grade): ComparedProblem[] => tried.filter(({ results }) => results[run]?.grade === grade);
  const solved = graded('solved');
  const onlyByIt = solved.filter(({ results }) => solvesAlone(results, run));
  const solvedByAll = solved.filter(({ results }) => results.every(solves));
  return {
    tried: tried.length,
    solved: solved.length,
    solvedOfShared: solved.filter(({ results }) => isShared(results)).length,
    onlyByIt: onlyByIt.length,
    meanRating: mean(onlyByIt.map(({ rating }) => rating)),
    meanSeconds: mean(solvedByAll.map(({ results }) => results[run]?.record.seconds)),
    wrong: graded('wrong').length,
    disputed: graded('disputed').length,
  };
}

/** What a run gained or lost against the first. */
export function changed(problems: readonly ComparedProblem[], run: number, change: Change): ComparedProblem[] {
  return problems.filter(({ results }) => changeOf(results[0], results[run]) === change);
}
