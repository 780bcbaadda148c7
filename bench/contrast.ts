/** How two ways to search differ on the same problems. Any change moves a few problems each way, so the error is given too. */
import { isAnswer } from '../src/experiment/status';

export interface Attempt {
  readonly status: string;
  readonly work: number;
}

/** The attempts at one problem, without and with what is being tried. */
export type Pair = readonly [off: Attempt, on: Attempt];

export const CONTRAST_HEADER = ['solved, off', 'solved, on', 'gained', 'lost', 'work, in all', 'work, mean ratio'];

export function contrastRow(pairs: readonly Pair[]): string[] {
  const count = (off: boolean, on: boolean): number =>
    pairs.filter((pair) => isAnswer(pair[0].status) === off && isAnswer(pair[1].status) === on).length;
  const [gained, lost] = [count(false, true), count(true, false)];
  const both = pairs.filter((pair) => pair.every(({ status }) => isAnswer(status)));
  const counts = [both.length + lost, both.length + gained, gained, lost];
  return [...counts.map(String), withError(both, ratioOfSums), withError(both, geometricMeanRatio)];
}

function ratioOfSums(pairs: readonly Pair[]): number {
  return sum(pairs.map(([, on]) => on.work)) / sum(pairs.map(([off]) => off.work));
}

function geometricMeanRatio(pairs: readonly Pair[]): number {
  return Math.exp(sum(pairs.map(([off, on]) => Math.log(on.work / off.work))) / pairs.length);
}

/** With its standard error by the jackknife, which leaves out one problem at a time. */
function withError(pairs: readonly Pair[], statistic: (pairs: readonly Pair[]) => number): string {
  if (pairs.length < 2) return '';
  const values = pairs.map((_, i) => statistic(pairs.toSpliced(i, 1)));
  const mean = sum(values) / values.length;
  const error = Math.sqrt((sum(values.map((value) => (value - mean) ** 2)) * (values.length - 1)) / values.length);
  return `${statistic(pairs).toFixed(2)} ± ${error.toFixed(2)}`;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
