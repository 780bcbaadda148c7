/** For each run, the cost of its nth cheapest solution. */
import { linearAxis, logarithmicAxis, type Plot, type Point, rangeOf } from './plot';
import { costOf, figure, type View } from './view';

const HUES = [
  '#2f7ed8',
  '#f08c00',
  '#2b9e6b',
  '#d6409f',
  '#8a63d2',
  '#17aec2',
  '#a1703c',
  '#8c9b1f',
  '#e5484d',
  '#7d8590',
];
const DASHES = [[], [8, 4], [2, 3]];

/** A curve keeps a point each time it has moved by this share of its length or of its height. */
const RESOLUTION = 1 / 200;

export function drawCactus(plot: Plot, { runs, problems, measure }: View): void {
  const curves = runs.map((name, run) => {
    const costs = problems.map(({ results }) => costOf(results[run], measure) ?? Infinity).filter(Number.isFinite);
    return thinned(Float64Array.from(costs).sort()).map(({ x, y }) => {
      return { x, y, text: `${name}: ${x} solved within ${figure(y, measure.digits)} ${measure.key}` };
    });
  });
  plot.data.datasets = curves.map((data, run) => ({
    label: runs[run],
    data,
    showLine: true,
    borderColor: HUES[run % HUES.length],
    backgroundColor: HUES[run % HUES.length],
    borderDash: DASHES[Math.floor(run / HUES.length) % DASHES.length],
    borderWidth: 2,
    pointRadius: data.length > 40 ? 0 : 2,
    pointHitRadius: 8,
  }));
  const range = rangeOf(curves.flat().map(({ y }) => y));
  plot.options.scales = { x: linearAxis('problems solved'), y: logarithmicAxis(measure.key, range) };
  plot.update();
}

/** A point for each of many thousands of problems would be slow to draw, and would look the same. */
function thinned(costs: Float64Array): Point[] {
  const growth = (costs[costs.length - 1] / costs[0]) ** RESOLUTION;
  const points: Point[] = [];
  for (let x = 1; x <= costs.length; x++) {
    const [y, last] = [costs[x - 1], points.at(-1)];
    if (!last || x === costs.length || x - last.x >= costs.length * RESOLUTION || y > last.y * growth) {
      points.push({ x, y });
    }
  }
  return points;
}
