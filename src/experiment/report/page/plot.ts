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

export const GREY = '#7d8590';
const FAINT = '#7d859030';

/** The share of an axis that is left after its last point: on the edge, half of a point would not answer the mouse. */
const CLEARANCE = 0.02;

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
  return {
    type: 'linear',
    min: 0,
    grace: `${100 * CLEARANCE}%`,
    title: { display: true, text: title },
    ticks: { precision: 0 },
  };
}

export type Range = readonly [low: number, high: number];

/** A range that contains the finite costs, and is wide enough to contain a power of ten. */
export function rangeOf(costs: readonly number[]): Range {
  const finite = costs.filter(Number.isFinite);
  if (finite.length === 0) return [1, 10];
  const low = finite.reduce((a, b) => Math.min(a, b)) / 1.2;
  const high = finite.reduce((a, b) => Math.max(a, b)) * 1.2;
  return [low, Math.max(high, 10 * low)];
}

/** An axis with ticks at round numbers, and one at `unsolved`. */
export function logarithmicAxis(title: string, [low, high]: Range, unsolved?: number): Axis {
  const steps = high / low > 1000 ? [1] : [1, 3];
  const values: number[] = [];
  for (let exponent = Math.floor(Math.log10(low)); 10 ** exponent <= high; exponent++) {
    values.push(...steps.map((step) => step * 10 ** exponent).filter((value) => value >= low && value <= high));
  }
  if (unsolved !== undefined) values.push(unsolved);
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 1 });
  return {
    type: 'logarithmic',
    min: low,
    max: unsolved === undefined ? high : unsolved * (unsolved / low) ** CLEARANCE,
    title: { display: true, text: title },
    afterBuildTicks: (axis) => (axis.ticks = values.map((value) => ({ value }))),
    ticks: { autoSkip: false, callback: (value) => (value === unsolved ? 'unsolved' : compact.format(Number(value))) },
  };
}
