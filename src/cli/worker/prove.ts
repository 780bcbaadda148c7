import { deserialize, serialize } from 'node:v8';
import { throttled } from '../../library/progress';
import { clausify } from '../../preprocess/clausify';
import type { Problem } from '../../preprocess/problem';
import type * as Render from '../../render/render';
import type { Statistics } from '../../saturation/statistics';
import { type Answer, type RunControl, textOf } from '../../strategy/answer';
import { slicesFor } from '../../strategy/schedule/choice';
import { dealt, type Slice } from '../../strategy/schedule/plan';
import { solve, solveBySchedule } from '../../strategy/solve';
import { Signature } from '../../term/signature';
import { loadBundle } from '../bundle';
import type { ProveJob, ShareJob } from '../job';
import { readStatements } from './input';
import { send, serve } from './serve';
import { TraceSender } from './trace';

/** Most problems are solved before another thread would have started. */
const WORK_BEFORE_SHARING = 10_000;

/** Runs the first hand of slices, and has the main thread start a worker for each of the others. */
function lead(problem: Problem, [own, ...others]: readonly Slice[][], job: ProveJob, control: RunControl): Answer {
  const { kind, explain, proofFormat, audit } = job;
  const workLimit = job.workLimit / (1 + others.length);
  const share = (): void => {
    if (others.length === 0) return;
    const bytes = packed(problem);
    send({
      kind: 'share',
      jobs: others
        .splice(0)
        .map((slices) => ({ kind, problem: bytes, slices, workLimit, explain, proofFormat, audit })),
    });
  };
  const onProgress = (statistics: Statistics): void => {
    if (statistics.work >= WORK_BEFORE_SHARING) share();
    control.onProgress?.(statistics);
  };
  const answer = solveBySchedule(problem, own, { ...control, workLimit, onProgress });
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

async function search(job: ProveJob | ShareJob, control: RunControl): Promise<Answer> {
  if ('slices' in job) return solveBySchedule(unpacked(job.problem), job.slices, control);
  const problem = clausify(await readStatements(job));
  const { method } = job;
  if ('strategy' in method) return solve(problem, method.strategy, control);
  return lead(problem, dealt(slicesFor(problem, method), method.cores), job, control);
}

serve(async (job: ProveJob | ShareJob) => {
  const { workLimit, explain, proofFormat, audit } = job;
  const trace = 'trace' in job && job.trace ? new TraceSender() : undefined;
  const onProgress = throttled((statistics) => {
    trace?.flush();
    send({ kind: 'progress', statistics });
  });
  const onTrace = trace && ((line: string) => trace.add(line));
  const found = await search(job, { workLimit, audit, onProgress, onTrace }).finally(() => trace?.flush());
  const answer = { ...found, evidence: undefined, answers: found.evidence?.answers?.(), ...(explain && textOf(found)) };
  if (answer.proof === undefined || proofFormat === 'tstp') return answer;
  return { ...answer, proof: (loadBundle('render') as typeof Render).renderProof(answer.proof, proofFormat) };
});
