/** Which tasks still lack a result, and which of those have to be submitted. */
import { ExperimentError } from '../error';
import { groupBy } from '../lists';
import type { ResultListener, Task, TaskResult } from '../runner/task';
import { keyOf } from './shared-folder';

const MOST_ATTEMPTS = 3;

export class TaskTracker {
  private readonly open: Map<string, Task[]>;
  private readonly failures = new Map<Task, number>();
  private readonly abandoned: { task: Task; log?: string }[] = [];
  private readonly unsubmitted: Set<Task>;

  constructor(
    tasks: readonly Task[],
    private readonly onResult: ResultListener,
  ) {
    // Equal tasks share one run.
    this.open = groupBy(tasks, keyOf);
    this.unsubmitted = new Set([...this.open.values()].map(([task]) => task));
  }

  waiting(): readonly Task[] {
    return [...this.unsubmitted].filter((task) => this.lacksResult(task));
  }

  markSubmitted(tasks: readonly Task[]): void {
    for (const task of tasks) this.unsubmitted.delete(task);
  }

  lacksResult(task: Task): boolean {
    return this.open.has(keyOf(task));
  }

  /** A second result, from a job that was taken for lost, is dropped. */
  record(key: string, result: TaskResult): void {
    for (const task of this.open.get(key) ?? []) this.onResult(task, result);
    this.open.delete(key);
  }

  /** Takes back the tasks that an ended element left undone, and returns how many will be submitted again. */
  takeBack(element: readonly Task[], log: string | undefined): number {
    const lost = element.filter((task) => this.lacksResult(task));
    const before = this.unsubmitted.size;
    for (const task of lost) {
      // Count a failure only if the element finished none of its tasks. Otherwise it may just have run out of time.
      const failures = (this.failures.get(task) ?? 0) + (lost.length === element.length ? 1 : 0);
      this.failures.set(task, failures);
      if (failures < MOST_ATTEMPTS) this.unsubmitted.add(task);
      else this.abandoned.push({ task, log });
    }
    return this.unsubmitted.size - before;
  }

  /** Throws if tasks were given up. They get no result, so that resuming the run can still find their real ones. */
  assertComplete(): void {
    const missing = this.abandoned.filter(({ task }) => this.lacksResult(task));
    if (missing.length === 0) return;
    const [{ task, log }] = missing;
    const clue =
      log === undefined
        ? 'Its job left no log: it was cancelled before it ran, or the node does not see this folder.'
        : `Its job printed: ${log || 'nothing'}`;
    throw new ExperimentError(
      `Problems without a result after ${MOST_ATTEMPTS} jobs each: ${missing.length}. The first is ${task.path}.\n${clue}`,
    );
  }
}
