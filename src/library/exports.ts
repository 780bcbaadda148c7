/** The package's functions for a platform. Each makes a task of its arguments, and a result of that task's outcome. */
import { formatStrategy, StrategyError } from '../settings/spec';
import { AbortWatcher } from './abort-watcher';
import type * as Api from './api';
import { Call, type CallOptions, type Ending } from './call';
import { type LibraryTask, THEORY_TEXT, type TheoryName } from './messages';
import { errorIn, type Outcome, resultOf } from './outcome';
import { type Platform, WorkerPool } from './pool';
import { checkTaskOf, DEFAULT_NAME, loadTaskOf, proveTaskOf } from './task';

type Exports = Pick<typeof Api, 'prove' | 'load' | 'check'>;

export function exportsOn(platform: Platform): Exports {
  const pool = new WorkerPool(platform);
  const aborts = new AbortWatcher();
  let theoryCount = 0;

  /** Bad arguments are an outcome too. */
  async function perform<T extends LibraryTask>(
    makeTask: () => T,
    options: CallOptions,
  ): Promise<Ending & { task?: T }> {
    let task: T;
    try {
      task = makeTask();
    } catch (error) {
      if (!(error instanceof StrategyError)) throw error;
      return { outcome: { status: 'UsageError', message: error.message }, seconds: 0 };
    }
    options.signal?.throwIfAborted();
    const ending = await new Promise<Ending>(
      (resolve, reject) => new Call(pool, aborts, task, options, resolve, reject),
    );
    return { ...ending, task };
  }

  async function prove(text: string, options: Api.ProveOptions, theory?: Loaded): Promise<Api.ProveResult> {
    const callOptions = { ...callOptionsIn(options), ...(theory && { include: theory.include }) };
    const { outcome, seconds, lemmas, task } = await perform(
      () => proveTaskOf(text, options, theory?.name),
      callOptions,
    );
    const name = typeof options?.name === 'string' ? options.name : (theory?.name.name ?? DEFAULT_NAME);
    const strategy = task && 'strategy' in task.method ? formatStrategy(task.method.strategy) : undefined;
    const comments = [...(task?.remarks ?? []), ...(outcome.comments ?? [])];
    return resultOf({ strategy, ...(outcome as Outcome), comments, lemmas }, name, seconds);
  }

  return {
    prove: (text, options = {}) => prove(text, options),

    async load(text, options = {}) {
      const { signal, include: given } = callOptionsIn(options);
      const include = remembering(text, given);
      const { outcome, task } = await perform(() => loadTaskOf(text, options, theoryCount++), { signal, include });
      return {
        ...summaryOf(outcome),
        status: outcome.status as Api.Theory['status'],
        prove: async (goal, goalOptions = {}) =>
          task
            ? prove(goal, goalOptions, { name: task.theory, include })
            : resultOf(outcome as Outcome, DEFAULT_NAME, 0),
      };
    },

    async check(text, output, options = {}) {
      const { outcome } = await perform(() => checkTaskOf(text, output, options), callOptionsIn(options));
      const { step = null, reason = null } = outcome.objection ?? {};
      return { status: outcome.status as Api.CheckResult['status'], step, reason, ...summaryOf(outcome) };
    },
  };
}

interface Loaded {
  readonly name: TheoryName;
  readonly include: CallOptions['include'];
}

/** The options may be anything, until the task has been made. */
function callOptionsIn(options: CallOptions | null): CallOptions {
  return { signal: options?.signal, include: options?.include, onProgress: options?.onProgress };
}

/** A thread may have to read a theory again. It then gets the same texts, and the caller is not asked twice. */
function remembering(text: string, include: CallOptions['include']): CallOptions['include'] {
  const texts = new Map<string, string | undefined>([[THEORY_TEXT, text]]);
  return async (name) => {
    if (!texts.has(name)) texts.set(name, await include?.(name));
    return texts.get(name);
  };
}

function summaryOf(outcome: Outcome<string>): Pick<Api.CheckResult, 'comments' | 'message' | 'error'> {
  return { comments: outcome.comments ?? [], message: outcome.message ?? null, error: errorIn(outcome) };
}
