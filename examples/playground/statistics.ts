/** The counters of a search. They lie outside the live region, since a screen reader could not keep up with them. */
import type { Statistics } from 'parc';
import { byId } from './dom';

export function showStatistics(statistics: Statistics | undefined, seconds: number): void {
  byId('statistics', HTMLElement).hidden = statistics === undefined;
  if (!statistics) return;
  const { given, generated, skipped, work } = statistics;
  const counts = { given, generated, skipped: skipped.crc + skipped.croc + skipped.crs, work };
  for (const [id, count] of Object.entries(counts)) byId(id, HTMLElement).textContent = count.toLocaleString('en');
  byId('seconds', HTMLElement).textContent = seconds.toFixed(2);
}
