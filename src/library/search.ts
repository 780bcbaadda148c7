/** What a worker does with a problem that it has read, for the library and the command line alike. */
import { formatAnswer } from '../proof/answers';
import { type Statistics, sumOf } from '../saturation/statistics';
import type { Answer, RunControl } from '../strategy/answer';
import { AnswerEnumeration } from '../strategy/enumeration';
import { decideEach, type StartGoal } from '../strategy/goals';
import { mayUseNetwork, type Method, startRun } from '../strategy/method';
import { finish } from '../strategy/solve';
import type { Task } from '../strategy/translated';
import { isRemarkOnConjectures } from '../tptp/remarks';
import { asksQuestion } from '../tptp/roles';
import { answerData } from './data';
import { type EvidenceOptions, type Renderers, withEvidence } from './evidence';
import type { Finding, FoundAnswers } from './findings';
import type { HintFile } from './hints';
import type { Outcome } from './outcome';
import type { Input } from './prepare';
import { modelSeekerFor, preferringModel } from './readable-model';
import { IDLE_NETWORK } from './remarks';
import type { Reporter } from './reporter';
import { steer, type Steering } from './steering';

export interface SearchOptions extends EvidenceOptions {
  readonly method: Method;
  readonly eachGoal: boolean;
  /** How many answers to a question are wanted, if the user has said. */
  readonly answers?: number;
}

/** What the library and the command line do differently. */
export interface Host {
  readonly control: RunControl;
  readonly reporter: Reporter;
  readonly renderers: Renderers;
  remark(remarks: readonly string[]): void;
  /** Searches for the one answer that the run is to give, and sends its evidence. */
  decide(task: Task, steering: Steering): Outcome;
}

export function search(input: Input, hints: HintFile | undefined, options: SearchOptions, host: Host): Outcome {
  const steering = steer(input, options.method, hints);
  const eachGoal = options.eachGoal && input.conjectures.length > 0;
  const wanted = options.answers ?? input.requests.answers;
  const enumerates = wanted !== undefined && !eachGoal && asksQuestion(input.conjectures);
  host.remark([
    ...input.remarks.filter((remark) => !eachGoal || !isRemarkOnConjectures(remark)),
    ...steering.remarks,
    ...(host.control.network && !mayUseNetwork(steering.method) ? [IDLE_NETWORK] : []),
    ...(options.eachGoal && !eachGoal ? ['The problem has no conjecture to decide alone.'] : []),
    ...(options.answers !== undefined && !enumerates
      ? ['Answers are sought only if the one conjecture is a question.']
      : []),
  ]);
  if (eachGoal) return decideGoals(input, steering, options, host);
  const task = input.task(steering.taskOptions);
  return enumerates ? enumerate(task, steering.method, wanted, options, host) : host.decide(task, steering);
}

/** The verdicts go out as findings, from which the outcome gets its status. */
function decideGoals(input: Input, { method, taskOptions }: Steering, options: SearchOptions, host: Host): Outcome {
  const { control, reporter, renderers } = host;
  const count = input.conjectures.length;
  reporter.send({ kind: 'goals', names: input.conjectures.map(({ name }) => name) });
  const seeker = modelSeekerFor(options, method, control);
  const start: StartGoal = (index, lemmas, onProgress) => {
    const task = input.task(taskOptions, { index, lemmas });
    const onRuledOut = (size: number): void => reporter.send({ kind: 'ruled out', size, goal: index });
    const send = (answer: Answer): void => {
      for (const outcome of inTwoSteps(answer, options, renderers)) reporter.send({ kind: 'goal', index, outcome });
    };
    return {
      run: startRun(task, method, { ...control, onProgress, onRuledOut }, 1 / count),
      settle(found, workLimit) {
        const answer = preferringModel(found, task, seeker, { ...control, workLimit, onProgress, onRuledOut }, send);
        send(answer);
        return answer.statistics;
      },
    };
  };
  const statistics = decideEach(count, start, control);
  reporter.flush();
  return { status: statistics.work >= control.workLimit ? 'ResourceOut' : 'GaveUp', statistics };
}

export function sendProvisional(
  answer: Answer,
  options: EvidenceOptions,
  host: Pick<Host, 'reporter' | 'renderers'>,
): void {
  for (const outcome of inTwoSteps(answer, options, host.renderers))
    host.reporter.send({ kind: 'provisional', outcome });
}

/** Evidence may take long to write, so the verdict goes ahead of it. */
function* inTwoSteps(answer: Answer, options: EvidenceOptions, renderers: Renderers): Generator<Outcome> {
  const { evidence, ...verdict } = answer;
  if (evidence && options.explain)
    yield { ...verdict, comments: [...verdict.comments, `The run ended before the ${evidence.kind} was written.`] };
  yield withEvidence(answer, options, renderers);
}

function enumerate(task: Task, method: Method, wanted: number, options: SearchOptions, host: Host): Outcome {
  const { control, reporter, renderers } = host;
  const answer = finish(startRun(task, method, control), control.workLimit);
  reporter.flush();
  if (answer.status !== 'Theorem') return withEvidence(answer, options, renderers);
  sendProvisional(answer, options, host);
  const first = answer.evidence?.answers?.();
  if (first === undefined) return { status: 'Theorem', statistics: answer.statistics };

  const enumeration = new AnswerEnumeration(task, method, first, wanted);
  const soFar = (): Finding & FoundAnswers => {
    const { answers, isComplete } = enumeration.found();
    const allAnswers = answers.map((each) => ({
      tuples: formatAnswer(each),
      terms: (options.data ? answerData(each) : undefined) ?? null,
    }));
    return { kind: 'answers', allAnswers, hasAllAnswers: isComplete };
  };
  const total = (more: Statistics): Statistics => sumOf(answer.statistics, more);
  reporter.send(soFar());
  reporter.follow(enumeration, soFar);
  const workLimit = control.workLimit - answer.statistics.work;
  enumeration.run({ audit: false, workLimit, onProgress: (statistics) => control.onProgress?.(total(statistics)) });
  const last = soFar();
  reporter.send(last);
  return {
    status: last.allAnswers.length === wanted ? 'Theorem' : 'GaveUp',
    statistics: total(enumeration.statistics),
  };
}
