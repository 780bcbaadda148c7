/** Two runs against each other, a point for each problem that one of them solved. */
import { changeOf } from '../outcomes';
import type { PageResult } from '../page-data';
import { decades, logarithmicAxis, type Plot, type Point } from './plot';
import { costOf, figure, type View } from './view';

const COLOURS = { 'solved by both': '#2f7ed8', gained: '#2b9e6b', lost: '#e5484d' };

/** How far beyond the last power of ten the unsolved lie, as a share of the axis before it. */
const MARGIN = 0.14;

export function drawScatter(plot: Plot, { runs, problems, measure, baseline, challenger }: View): void {
  const pairs = problems.flatMap(({ name, results }) => {
    const [before, after] = [results[baseline], results[challenger]];
    const [x, y] = [costOf(before, measure), costOf(after, measure)];
    if (x === undefined || y === undefined || Math.min(x, y) === Infinity) return [];
    return [{ name, x, y, before, after, kind: changeOf(before, after) ?? 'solved by both' }];
  });
  const costs = pairs.flatMap(({ x, y }) => [x, y]);
  const [low, high] = decades(costs);
  const unsolved = 10 ** (high + MARGIN * (high - low));
  const describe = (result: PageResult | undefined, cost: number): string | undefined =>
    cost === Infinity ? result?.status : figure(cost, measure.digits);

  const crowded = pairs.length > 2000;
  const clouds = Object.entries(COLOURS).map(([kind, colour]) => {
    const data = pairs
      .filter((pair) => pair.kind === kind)
      .map(({ name, x, y, before, after }) => ({
        x: Math.min(x, unsolved),
        y: Math.min(y, unsolved),
        text: `${name}: ${describe(after, y)} against ${describe(before, x)}`,
      }));
    const style = { backgroundColor: colour + (crowded ? '66' : 'b3'), pointRadius: crowded ? 1.5 : 3.5 };
    return { label: `${kind} (${data.length})`, data, ...style, borderWidth: 0, pointHitRadius: 3, clip: 6 };
  });
  const ends = [10 ** low, unsolved].map((cost): Point => ({ x: cost, y: cost }));
  const line = { showLine: true, borderColor: '#7d8590', borderWidth: 1, pointRadius: 0, pointHitRadius: 0 };
  plot.data.datasets = [{ label: '', data: ends, ...line }, ...clouds];
  plot.options.scales = {
    x: logarithmicAxis(`${runs[baseline]} (${measure.key})`, costs, unsolved),
    y: logarithmicAxis(`${runs[challenger]} (${measure.key})`, costs, unsolved),
  };
  plot.update();
}
