import { clausify } from '../../preprocess/clausify';
import type { Statistics } from '../../saturation/statistics';
import { solve } from '../../strategy/solve';
import type { ProveJob } from '../job';
import { readStatements } from './input';
import { send, serve } from './serve';

/** Each report wakes the main thread, which may be sharing this thread's core. */
const REPORT_INTERVAL_MS = 20;

function progressReporter(): (statistics: Statistics) => void {
  let due = 0;
  return (statistics) => {
    const now = process.uptime() * 1000;
    if (now < due) return;
    due = now + REPORT_INTERVAL_MS;
    send({ kind: 'progress', statistics });
  };
}

serve(async (job: ProveJob) => {
  const { strategy, workLimit, explain, audit } = job;
  const problem = clausify(await readStatements(job));
  return solve(problem, strategy, { workLimit, explain, audit, onProgress: progressReporter() });
});
