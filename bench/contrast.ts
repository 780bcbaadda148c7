/** How two ways to search differ on the same problems. Any change moves a few problems each way, so the error is given too. */
import { isAnswer } from '../src/experiment/status';

export interface Attempt {
  readonly status: string;
  readonly work: number;
}

/** The attempts at one problem, without and with what is being tried. */
export type Pair<A extends Attempt = Attempt> = readonly [off: A, on: A];

/** What one problem took, in work or in seconds. */
type Costs = readonly [off: number, on: number];

export const CONTRAST_HEADER = ['solved, off', 'solved, on', 'gained', 'lost', 'work, in all', 'work, mean ratio'];

export function contrastRow(pairs: readonly Pair[]): string[] {
  const count = (off: boolean, on: boolean): number =>
    pairs.filter((pair) => isAnswer(pair[0].status) === off && isAnswer(pair[1].status) === on).length;
  const [both, gained, lost] = [count(true, true), count(false, true), count(true, false)];
  const work = costsWhereBothSolve(pairs, (attempt) => attempt.work);
  const counts = [both + lost, both + gained, gained, lost];
  return [...counts.map(String), withError(work, ratioOfSums), withError(work, geometricMeanRatio)];
}

export function costsWhereBothSolve<A extends Attempt>(
  pairs: readonly Pair<A>[],
  cost: (attempt: A) => number,
): Costs[] {
  return pairs.filter((pair) => pair.every(({ status }) => isAnswer(status))).map(([off, on]) => [cost(off), cost(on)]);
}

export function ratioOfSums(costs: readonly Costs[]): number {
  return sum(costs.map(([, on]) => on)) / sum(costs.map(([off]) => off));
}

function geometricMeanRatio(costs: readonly Costs[]): number {
  return Math.exp(sum(costs.map(([off, on]) => Math.log(on / off))) / costs.length);
}

/** With its standard error by the jackknife, which leaves out one problem at a time. */
export function withError(costs: readonly Costs[], statistic: (costs: readonly Costs[]) => number): string {
  if (costs.length < 2) return '';
  const values = costs.map((_, i) => statistic(costs.toSpliced(i, 1)));
  const mean = sum(values) / values.length;
  const error = Math.sqrt((sum(values.map((value) => (value - mean) ** 2)) * (values.length - 1)) / values.length);
  return `${statistic(costs).toFixed(2)} ± ${error.toFixed(2)}`;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
