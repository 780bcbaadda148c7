import { deserialize, serialize } from 'node:v8';
import { clausify } from '../../preprocess/clausify';
import type { Problem } from '../../preprocess/problem';
import type { Statistics } from '../../saturation/statistics';
import type { Answer } from '../../strategy/answer';
import { slicesFor } from '../../strategy/schedule/choice';
import { dealt, type Slice } from '../../strategy/schedule/plan';
import { solve, solveBySchedule } from '../../strategy/solve';
import { Signature } from '../../term/signature';
import type { ProveJob, ShareJob } from '../job';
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

/** Most problems are solved before another thread would have started. */
const WORK_BEFORE_SHARING = 10_000;

/** Runs the first hand of slices, and has the main thread start a worker for each of the others. */
function lead(problem: Problem, [own, ...others]: readonly Slice[][], job: ProveJob): Answer {
  const { kind, explain, audit } = job;
  const workLimit = job.workLimit / (1 + others.length);
  const report = progressReporter();
  const share = (): void => {
    if (others.length === 0) return;
    const bytes = packed(problem);
    send({
      kind: 'share',
      jobs: others.splice(0).map((slices) => ({ kind, problem: bytes, slices, workLimit, explain, audit })),
    });
  };
  const onProgress = (statistics: Statistics): void => {
    if (statistics.work >= WORK_BEFORE_SHARING) share();
    report(statistics);
  };
  const answer = solveBySchedule(problem, own, { workLimit, explain, audit, onProgress });
  if (answer.status === 'GaveUp' || answer.status === 'ResourceOut') share();
  return answer;
}

/** In shared memory, so that no message copies it. */
function packed(problem: Problem): Uint8Array {
  const bytes = serialize(problem);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}

function unpacked(bytes: Uint8Array): Problem {
  const problem = deserialize(bytes) as Problem;
  return { ...problem, signature: Object.assign(new Signature(), problem.signature) };
}

serve(async (job: ProveJob | ShareJob) => {
  const { workLimit, explain, audit } = job;
  const control = { workLimit, explain, audit, onProgress: progressReporter() };
  if ('slices' in job) return solveBySchedule(unpacked(job.problem), job.slices, control);
  const problem = clausify(await readStatements(job));
  const { method } = job;
  if ('strategy' in method) return solve(problem, method.strategy, control);
  return lead(problem, dealt(slicesFor(problem, method), method.cores), job);
});
