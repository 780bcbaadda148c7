import type { Statistics } from '../saturation/statistics';

/** Each report wakes the main thread, which may be sharing the search's core. */
const REPORT_INTERVAL_MS = 20;

/** Passes on the first report, and then one in each interval. */
export function throttled(report: (statistics: Statistics) => void): (statistics: Statistics) => void {
  let last = -Infinity;
  return (statistics) => {
    const now = Date.now();
    // The clock may be set back.
    if (Math.abs(now - last) < REPORT_INTERVAL_MS) return;
    last = now;
    report(statistics);
  };
}
