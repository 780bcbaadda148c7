/** What the controls select for the plots and the table. */
import { solves } from '../grade';
import type { PageData, PageResult } from '../page-data';

export interface Measure {
  readonly key: 'seconds' | 'work';
  readonly digits: number;
  /** Stands in for 0 on a logarithmic axis. */
  readonly least: number;
}

export const SECONDS: Measure = { key: 'seconds', digits: 2, least: 0.001 };
export const WORK: Measure = { key: 'work', digits: 0, least: 1 };

export interface View extends PageData {
  readonly measure: Measure;
  readonly baseline: number;
  readonly challenger: number;
}

/** What it took to solve a problem: Infinity if it was not solved, and undefined if that is not known. */
export function costOf(result: PageResult | undefined, { key, least }: Measure): number | undefined {
  if (!result) return undefined;
  if (!solves(result)) return Infinity;
  const cost = result[key];
  return cost === null ? undefined : Math.max(cost, least);
}

export function figure(value: number, digits: number): string {
  return value.toFixed(digits).replace(/\B(?=(\d{3})+(\.|$))/g, ',');
}
