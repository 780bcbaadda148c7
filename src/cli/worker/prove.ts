import { deserialize, serialize } from 'node:v8';
import { type Renderers, sendEvidence } from '../../library/evidence';
import { readHints } from '../../library/hints';
import type { ProblemSource } from '../../library/input';
import type { Outcome } from '../../library/outcome';
import { readInput } from '../../library/prepare';
import { throttled } from '../../library/progress';
import { MODEL_QUERIES } from '../../library/remarks';
import { modelSeekerFor, preferringModel } from '../../library/readable-model';
import { Reporter } from '../../library/reporter';
import { search, sendProvisional } from '../../library/search';
import type { Steering } from '../../library/steering';
import type { Problem } from '../../preprocess/problem';
import type * as Render from '../../render/render';
import type { Statistics } from '../../saturation/statistics';
import { StrategyError } from '../../settings/spec';
import type { Strategy } from '../../settings/table';
import type { Answer, RunControl } from '../../strategy/answer';
import { slicesFor } from '../../strategy/schedule/choice';
import { slicesByCore } from '../../strategy/schedule/plan';
import { solve, solveBySchedule } from '../../strategy/solve';
import { type Task, type TaskOptions, TranslatedProblem } from '../../strategy/translated';
import { Signature } from '../../term/signature';
import type { SourceFile } from '../../tptp/syntax';
import { loadBundle } from '../bundle';
import { isSameFile } from '../files';
import type { ProblemToRead, ProveJob, ShareJob } from '../job';
import { type SharedStatistics, sharedStatistics, storeStatistics } from '../shared-statistics';
import { loadTyped, problemSource, readProblemIn, sources } from './input';
import { withResponses } from './respond';
import { send, sendToPrint, serve } from './serve';
import { TraceSender } from './trace';

/** Most problems are solved before another thread would have started. */
const WORK_BEFORE_SHARING = 10_000;
/** About what it takes to hand a clause over. */
const WORK_PER_SHARED_CLAUSE = 10;

/** A file's limit on memory is meant for the search, so what Node itself takes is added to it. */
const RUNTIME_MB = 150;

/** Runs the first core's slices, and has the main thread start a worker for each other core. */
function lead(problem: Task, { method, taskOptions }: Steering, job: ProveJob, control: RunControl): Answer {
  if ('strategy' in method) return solve(problem, method.strategy, control);
  const [own, ...others] = slicesByCore(slicesFor(problem, method), job.cores);
  const { kind, explain, proofFormat, modelFormat, data, audit, network, responds, seeksLemmas } = job;
  const workLimit = job.workLimit / (1 + others.length);
  const share = (): void => {
    if (others.length === 0) return;
    const shared = problem instanceof TranslatedProblem ? toReadAgain(job, taskOptions) : packed(problem);
    send({
      kind: 'share',
      jobs: others.splice(0).map((slices) => ({
        kind,
        problem: shared,
        slices,
        workLimit,
        explain,
        proofFormat,
        modelFormat,
        data,
        audit,
        network,
        responds,
        seeksLemmas,
        modelSeeker: modelSeekerFor(job, method, control),
      })),
    });
  };
  const clauseCount = problem instanceof TranslatedProblem ? 0 : problem.clauses.length;
  const shareAt = Math.max(WORK_BEFORE_SHARING, WORK_PER_SHARED_CLAUSE * clauseCount);
  const onProgress = (statistics: Statistics): void => {
    if (statistics.work >= shareAt) share();
    control.onProgress?.(statistics);
  };
  const answer = solveBySchedule(problem, own, { ...control, workLimit, onProgress });
  if (answer.status === 'GaveUp' || answer.status === 'ResourceOut') share();
  return answer;
}

/** In shared memory, so that no message copies it. */
function packed(value: Problem | TaskOptions): Uint8Array {
  const bytes = serialize(value);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}

function toReadAgain({ problemPath, includeDirs, inputFormat }: ProveJob, options: TaskOptions): ProblemToRead {
  return {
    problemPath,
    includeDirs,
    inputFormat,
    file: sources.get(problemPath) as SourceFile,
    options: packed(options),
  };
}

async function unpacked(shared: ShareJob['problem']): Promise<Task> {
  if ('file' in shared) {
    sources.set(shared.problemPath, shared.file);
    return (await readProblemIn(shared)).task(deserialize(shared.options) as TaskOptions);
  }
  const problem = deserialize(shared) as Problem;
  return { ...problem, signature: Object.assign(new Signature(), problem.signature) };
}

/** The script, if it asks for a model and is to get a response. */
function askingScript(problem: Task, job: ProveJob | ShareJob): SourceFile | undefined {
  if (!job.responds || !(problem instanceof TranslatedProblem) || !problem.translator.problem.asksForModel)
    return undefined;
  return sources.get(('slices' in job ? (job.problem as ProblemToRead) : job).problemPath);
}

/** Refuses to include the file that the lemmas are to replace. */
function guarded(source: ProblemSource, lemmaPath: string | undefined): ProblemSource {
  const resolve: ProblemSource['resolve'] = async (name, from) => {
    const file = await source.resolve(name, from);
    if (file && lemmaPath !== undefined && isSameFile(lemmaPath, file.path))
      throw new StrategyError(`parc: --save-lemmas would overwrite ${lemmaPath}, which the problem includes`);
    return file;
  };
  return { ...source, resolve };
}

function progressSender(trace: TraceSender | undefined): (statistics: Statistics) => void {
  const flushTrace = trace && throttled(() => trace.flush());
  let shared: SharedStatistics | undefined;
  return (statistics) => {
    if (!shared) send({ kind: 'searching', statistics: (shared = sharedStatistics()) });
    storeStatistics(shared, statistics);
    flushTrace?.(statistics);
  };
}

const renderers: Renderers = {
  renderProof: (...args) => (loadBundle('render') as typeof Render).renderProof(...args),
  renderModel: (...args) => (loadBundle('render') as typeof Render).renderModel(...args),
};

serve(async (job: ProveJob | ShareJob) => {
  const trace = 'trace' in job && job.trace ? new TraceSender() : undefined;
  const onTrace = trace && ((line: string) => trace.add(line));
  const reporter = new Reporter((finding) => send({ kind: 'found', finding }), job.seeksLemmas);
  const { workLimit, audit, network } = job;
  const control = reporter.watching({ workLimit, audit, network, onProgress: progressSender(trace), onTrace });

  function conclude(problem: Task, first: Answer, modelSeeker: Strategy | undefined): Outcome {
    reporter.flush();
    const keep = (each: Answer): void => sendProvisional(each, job, { reporter, renderers });
    const found = preferringModel(first, problem, modelSeeker, control, keep);
    trace?.flush();
    const script = askingScript(problem, job);
    const [answer, options] = script ? [withResponses(found, script), { ...job, explain: true }] : [found, job];
    return sendEvidence(answer, options, renderers, (message) =>
      message.kind === 'piece' ? sendToPrint(message) : send(message),
    );
  }

  if ('slices' in job) {
    const problem = await unpacked(job.problem);
    return conclude(problem, solveBySchedule(problem, job.slices, control), job.modelSeeker);
  }
  const input = await readInput(guarded(await problemSource(job), job.lemmaPath), loadTyped);
  const hintSource =
    job.hintsPath === undefined ? undefined : await problemSource({ ...job, problemPath: job.hintsPath });
  const hints = hintSource && (await readHints(hintSource, input, loadTyped));
  const { seconds, megabytes } = input.requests;
  try {
    return search(input, hints, job, {
      control,
      reporter,
      renderers,
      remark(all) {
        const remarks = job.responds ? all.filter((each) => each !== MODEL_QUERIES) : all;
        send({ kind: 'remarks', remarks, limits: { seconds, megabytes: megabytes && megabytes + RUNTIME_MB } });
      },
      decide: (problem, steering) =>
        conclude(problem, lead(problem, steering, job, control), modelSeekerFor(job, steering.method, control)),
    });
  } finally {
    trace?.flush();
  }
});
