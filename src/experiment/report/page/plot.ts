/** What the two plots have in common. */
import {
  Chart,
  type ChartOptions,
  Legend,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
} from 'chart.js';
import { byId } from './dom';

export interface Point {
  readonly x: number;
  readonly y: number;
  /** For the tooltip. */
  readonly text?: string;
}

export type Plot = Chart<'scatter', Point[]>;
type Axis = NonNullable<ChartOptions<'scatter'>['scales']>[string];

const GREY = '#7d8590';
const FAINT = '#7d859030';

export function createPlot(id: string): Plot {
  Chart.register(ScatterController, PointElement, LineElement, LinearScale, LogarithmicScale, Legend, Tooltip);
  Chart.defaults.color = GREY;
  Chart.defaults.borderColor = FAINT;
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  return new Chart(byId(id, HTMLCanvasElement), {
    type: 'scatter',
    data: { datasets: [] },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'nearest', intersect: true },
      plugins: {
        legend: { position: 'bottom', labels: { boxWidth: 12, filter: ({ text }) => text !== '' } },
        tooltip: {
          // Many points can lie in one place.
          filter: (_, index) => index < 5,
          callbacks: { title: () => '', label: ({ raw }) => (raw as Point).text },
        },
      },
    },
  });
}

export function linearAxis(title: string): Axis {
  return { type: 'linear', min: 0, title: { display: true, text: title }, ticks: { precision: 0 } };
}

/** Has a tick at each power of ten, and one at `unsolved`. */
export function logarithmicAxis(title: string, costs: readonly number[], unsolved?: number): Axis {
  const [low, high] = decades(costs);
  const powers = Array.from({ length: high - low + 1 }, (_, index) => Number(`1e${low + index}`));
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 1 });
  const values = unsolved === undefined ? powers : [...powers, unsolved];
  return {
    type: 'logarithmic',
    min: values[0],
    max: values[values.length - 1],
    title: { display: true, text: title },
    afterBuildTicks: (axis) => (axis.ticks = values.map((value) => ({ value }))),
    ticks: { autoSkip: false, callback: (value) => (value === unsolved ? 'unsolved' : compact.format(Number(value))) },
  };
}

/** The exponents of the powers of ten around the finite costs, at least one apart. */
export function decades(costs: readonly number[]): [low: number, high: number] {
  const finite = costs.filter(Number.isFinite);
  if (finite.length === 0) return [0, 1];
  const low = Math.floor(Math.log10(finite.reduce((a, b) => Math.min(a, b))));
  const high = Math.ceil(Math.log10(finite.reduce((a, b) => Math.max(a, b))));
  return [low, Math.max(high, low + 1)];
}
