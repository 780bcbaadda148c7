/** Two runs against each other, a point for each problem that one of them solved. */
import { changeOf } from '../grade';
import type { PageResult } from '../page-data';
import { GREY, logarithmicAxis, type Plot, type Point, rangeOf } from './plot';
import { costOf, figure, type View } from './view';

const COLOURS = { 'solved by both': '#2f7ed8', gained: '#2b9e6b', lost: '#e5484d' };

/** Unsolved problems are drawn this far beyond the highest cost, as a share of the axis up to that cost. */
const MARGIN = 0.1;

export function drawScatter(plot: Plot, { runs, problems, measure, baseline, challenger }: View): void {
  const pairs = problems.flatMap(({ name, results }) => {
    const [before, after] = [results[baseline], results[challenger]];
    const [x, y] = [costOf(before, measure), costOf(after, measure)];
    if (x === undefined || y === undefined || Math.min(x, y) === Infinity) return [];
    return [{ name, x, y, before, after, kind: changeOf(before, after) ?? 'solved by both' }];
  });
  const [low, high] = rangeOf(pairs.flatMap(({ x, y }) => [x, y]));
  const unsolved = high * (high / low) ** MARGIN;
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
    return { label: `${kind} (${data.length})`, data, ...style, borderWidth: 0, pointHitRadius: 3 };
  });
  const ends = [low, unsolved].map((cost): Point => ({ x: cost, y: cost }));
  const line = { showLine: true, borderColor: GREY, borderWidth: 1, pointRadius: 0, pointHitRadius: 0 };
  plot.data.datasets = [{ label: '', data: ends, ...line }, ...clouds];
  plot.options.scales = {
    x: logarithmicAxis(`${runs[baseline]} (${measure.key})`, [low, high], unsolved),
    y: logarithmicAxis(`${runs[challenger]} (${measure.key})`, [low, high], unsolved),
  };
  plot.update();
}
