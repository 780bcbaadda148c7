/** The library's side of a worker thread. It does one task at a time. */
import { clausify } from '../preprocess/clausify';
import { renderProof } from '../render/render';
import { slicesFor } from '../strategy/schedule/choice';
import { solve, solveBySchedule } from '../strategy/solve';
import { InputFault } from '../tptp/error';
import { readProblemAwaiting } from '../tptp/reader';
import type { SourceFile, Statement } from '../tptp/syntax';
import { outcomeOfFault } from './fault';
import { MEGABYTE, outOfMemory } from './limits';
import type { Included, Reply, Request, Task } from './messages';
import type { Outcome } from './outcome';
import { throttled } from './progress';

class MemoryLimitReached extends Error {}

export class Server {
  private onIncluded: ((file: Included) => void) | undefined;

  constructor(
    private readonly send: (reply: Reply) => void,
    private readonly bytesInUse: () => number = () => 0,
  ) {}

  receive(request: Request): void {
    if (request.kind === 'included') return this.onIncluded?.(request);
    void this.prove(request)
      .catch((error) => (error instanceof MemoryLimitReached ? outOfMemory(request.limits) : outcomeOfFault(error)))
      .then((outcome) => this.send({ kind: 'done', outcome }));
  }

  private async prove(task: Task): Promise<Outcome> {
    const { method, limits, workLimit, explain, audit, proofFormat } = task;
    const problem = clausify(await this.read(task));
    const onProgress = throttled((statistics) => {
      this.send({ kind: 'progress', statistics });
      if (this.bytesInUse() > limits.megabytes * MEGABYTE) throw new MemoryLimitReached();
    });
    const control = { workLimit, explain, audit, onProgress };
    const answer =
      'strategy' in method
        ? solve(problem, method.strategy, control)
        : solveBySchedule(problem, slicesFor(problem, method), control);
    if (answer.proof === undefined || proofFormat === 'tstp') return answer;
    return { ...answer, proof: renderProof(answer.proof, proofFormat) };
  }

  private read({ name, text }: Task): Promise<Statement[]> {
    const files = new Map<string, SourceFile | undefined>();
    // An included file may have the problem's name, so the problem gets an identity that no name has.
    return readProblemAwaiting({ ...sourceFile(name, text), identity: '' }, async (target) => {
      if (!files.has(target)) files.set(target, await this.fetch(target));
      return files.get(target);
    });
  }

  private async fetch(name: string): Promise<SourceFile | undefined> {
    const { text, failure } = await new Promise<Included>((resolve) => {
      this.onIncluded = resolve;
      this.send({ kind: 'include', name });
    });
    this.onIncluded = undefined;
    if (failure !== undefined) throw new InputFault('InputError', `Cannot read ${name}: ${failure}`);
    return text === undefined ? undefined : sourceFile(name, text);
  }
}

function sourceFile(path: string, text: string): SourceFile {
  return { path, text: text.replace(/^\uFEFF/, '') };
}
