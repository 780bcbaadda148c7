/** The library's side of a worker thread. It does one task at a time. */
import * as renderers from '../render/render';
import { emptyStatistics, type Statistics, sumOf } from '../saturation/statistics';
import type { Answer, RunControl } from '../strategy/answer';
import { startRun } from '../strategy/method';
import { finish } from '../strategy/solve';
import { InputFault } from '../tptp/error';
import type { AwaitedResolver } from '../tptp/reader';
import type { SourceFile } from '../tptp/syntax';
import { checkOutput } from './checking/check';
import type * as CheckTyped from './checking/typed';
import { sendEvidence } from './evidence';
import { outcomeOfFault } from './fault';
import { GoalText } from './goal-text';
import { readHints } from './hints';
import type { ProblemSource } from './input';
import { MEGABYTE, outOfMemory } from './limits';
import {
  type Included,
  type LibraryTask,
  type ProveTask,
  type Reply,
  type Request,
  THEORY_TEXT,
  type TheoryName,
} from './messages';
import type { Outcome } from './outcome';
import { type Input, readInput, type TypedLoader } from './prepare';
import { throttled } from './progress';
import { proveQuickly } from './query';
import { modelSeekerFor, preferringModel } from './readable-model';
import { Reporter } from './reporter';
import { type Host, search, sendProvisional } from './search';
import { type LoadedTheory, loadTheory } from './theory';

/** In characters, of the theories that a thread keeps besides the one in use. It reads any other anew when it needs it. */
const MOST_THEORY_TEXT = 2 ** 23;
/** What even an empty theory counts as. */
const LEAST_THEORY_TEXT = 2 ** 12;

class MemoryLimitReached extends Error {}

/** What a platform gives its server. */
export interface Facilities {
  send(reply: Reply): void;
  readonly loadTyped: TypedLoader;
  readonly loadTypedChecker: () => typeof CheckTyped;
  bytesInUse?(): number;
}

export class Server {
  private onIncluded: ((file: Included) => void) | undefined;
  /** By id, the least recently used first. */
  private readonly theories = new Map<number, LoadedTheory>();

  constructor(private readonly facilities: Facilities) {}

  receive(request: Request): void {
    if (request.kind === 'included') return this.onIncluded?.(request);
    void this.perform(request)
      .catch((error) => (error instanceof MemoryLimitReached ? outOfMemory(request.limits) : outcomeOfFault(error)))
      .then((outcome) => this.facilities.send({ kind: 'done', outcome }));
  }

  private async perform(task: LibraryTask): Promise<Outcome<string>> {
    const { loadTyped, loadTypedChecker } = this.facilities;
    const resolve = this.resolver();
    if (task.kind === 'load') return { status: 'Success', comments: (await this.theory(task.theory, resolve)).remarks };
    const source = sourceOf(task, task.text, resolve);
    if (task.kind === 'check') return checkOutput(source, () => sourceFile('output', task.output), loadTypedChecker);
    if (task.theory) return this.query(task, await this.theory(task.theory, resolve), resolve);
    return this.prove(task, await readInput(source, loadTyped), resolve);
  }

  private async query(task: ProveTask, theory: LoadedTheory, resolve: AwaitedResolver): Promise<Outcome> {
    const goal = new GoalText({ ...sourceFile('goal', task.text), identity: '\n' }, theory.language);
    try {
      const query = await theory.query(goal.file, resolve);
      if (task.hints !== undefined || task.lemmas) return await this.prove(task, query.whole(), resolve);
      const { statistics, found } = proveQuickly(query, task, this.controlFor(task, emptyStatistics()));
      if (found === undefined) return await this.prove(task, query.whole(), resolve, statistics);
      this.facilities.send({ kind: 'remarks', remarks: found.remarks, limits: {} });
      return sendEvidence(found.answer, task, renderers, (reply) => this.sendWithinLimit(task, reply));
    } catch (error) {
      throw goal.relocated(error);
    }
  }

  /** `before` are the statistics of searches that have been made for the task already. */
  private async prove(
    task: ProveTask,
    input: Input,
    resolve: AwaitedResolver,
    before = emptyStatistics(),
  ): Promise<Outcome> {
    const { send, loadTyped } = this.facilities;
    const file = task.hints === undefined ? undefined : { ...sourceFile('hints', task.hints), identity: '\n' };
    const hints = file && (await readHints({ file, resolve }, input, loadTyped));
    const reporter = new Reporter((finding) => send({ kind: 'found', finding }), task.lemmas);
    const control = reporter.watching(this.controlFor(task, before));
    const decide: Host['decide'] = (problem, { method }) => {
      const found = finish(startRun(problem, method, control), control.workLimit);
      reporter.flush();
      const keep = (each: Answer): void => sendProvisional(each, task, { reporter, renderers });
      const answer = preferringModel(found, problem, modelSeekerFor(task, method, control), control, keep);
      const statistics = sumOf(before, answer.statistics);
      return sendEvidence({ ...answer, statistics }, task, renderers, (reply) => this.sendWithinLimit(task, reply));
    };
    return search(input, hints, task, {
      control,
      reporter,
      renderers,
      remark: (remarks) => send({ kind: 'remarks', remarks, limits: { seconds: input.requests.seconds } }),
      decide,
    });
  }

  private controlFor(task: ProveTask, before: Statistics): RunControl {
    const onProgress = throttled((current) => {
      const statistics = sumOf(before, current);
      this.sendWithinLimit(task, { kind: 'progress', statistics });
    });
    return {
      workLimit: Math.max(0, task.workLimit - before.work),
      audit: task.audit,
      network: task.network,
      onProgress,
    };
  }

  private sendWithinLimit({ limits }: ProveTask, reply: Reply): void {
    this.facilities.send(reply);
    if ((this.facilities.bytesInUse?.() ?? 0) > limits.megabytes * MEGABYTE) throw new MemoryLimitReached();
  }

  private async theory(name: TheoryName, resolve: AwaitedResolver): Promise<LoadedTheory> {
    const { theories } = this;
    const theory =
      theories.get(name.id) ??
      (await loadTheory(sourceOf(name, (await this.fetch(THEORY_TEXT)) ?? '', resolve), this.facilities.loadTyped));
    theories.delete(name.id);
    let size = 0;
    for (const [id, other] of [...theories].reverse())
      if ((size += LEAST_THEORY_TEXT + other.size) > MOST_THEORY_TEXT) theories.delete(id);
    theories.set(name.id, theory);
    return theory;
  }

  private resolver(): AwaitedResolver {
    const files = new Map<string, SourceFile | undefined>();
    return async (target) => {
      if (!files.has(target)) {
        const text = await this.fetch(target);
        files.set(target, text === undefined ? undefined : sourceFile(target, text));
      }
      return files.get(target);
    };
  }

  private async fetch(name: string): Promise<string | undefined> {
    const { text, failure } = await new Promise<Included>((resolve) => {
      this.onIncluded = resolve;
      this.facilities.send({ kind: 'include', name });
    });
    this.onIncluded = undefined;
    if (failure !== undefined) throw new InputFault('InputError', `Cannot read ${name}: ${failure}`);
    return text;
  }
}

function sourceOf(
  { name, inputFormat }: Omit<TheoryName, 'id'>,
  text: string,
  resolve: AwaitedResolver,
): ProblemSource {
  // An included file may have the problem's name, so the problem gets an identity that no name has.
  return { file: { ...sourceFile(name, text), identity: '' }, format: inputFormat, resolve };
}

/** A blank stands for a byte-order mark, so that the offset of an error is one into the caller's text. */
function sourceFile(path: string, text: string): SourceFile {
  return { path, text: text.replace(/^\uFEFF/, ' ') };
}
