/** Running tasks on a Slurm cluster whose nodes share this file system. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ExperimentError } from '../error';
import type { ResultListener, Runner, Task } from '../runner/task';
import { type QueuedElement, SlurmClient } from './client';
import { planArray, resourcesOf } from './plan';
import { keyOf, logOf, scriptOf, SharedFolder } from './shared-folder';
import { TaskTracker } from './task-tracker';

/** The pause between two polls of the queue grows with the run, to spare a controller that many people share. */
const SHORTEST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 20_000;
const PAUSES_PER_RUN = 20;
/** A network file system may show a result only after its job has ended. */
const POLLS_BEFORE_LOST = 3;
/** This many polls in a row may fail, which is long enough for a controller to restart. */
const MOST_FAILED_POLLS = 30;
const ORDINARY_WAITS = /^(None|Priority|Resources|JobArrayTaskLimit)$/;

export interface SlurmSettings {
  /** An absolute path that the nodes see too. Only one runner may use it at a time. */
  readonly sharedFolder: string;
  /** The command that runs an element. The element's file of tasks is appended to it. */
  readonly elementCommand: readonly string[];
  readonly sbatchOptions: readonly string[];
  readonly jobs?: number;
  /** Limits the size of an array, for a cluster that lets a user submit fewer jobs than an array may have. */
  readonly maxArray?: number;
  readonly notify: (text: string) => void;
}

interface SubmittedElement {
  readonly jobId: string;
  readonly index: number;
  readonly arrayFolder: string;
  readonly tasks: readonly Task[];
  pollsAbsent: number;
}

export class SlurmRunner implements Runner {
  private readonly folder: SharedFolder;
  private readonly client: SlurmClient;
  private readonly reportedWaits = new Set<string>();
  private failedPolls = 0;
  /** Whether the next array is submitted once this one has all started, rather than all ended. */
  private mayOverlap: boolean;

  constructor(private readonly settings: SlurmSettings) {
    this.folder = new SharedFolder(settings.sharedFolder);
    // Slurm limits the running jobs only within one array, so overlapping arrays would exceed `jobs`.
    this.mayOverlap = settings.jobs === undefined;
    // The job name comes from the folder, so it also finds jobs whose ids a killed batch never learnt.
    this.client = new SlurmClient(`parc-${keyOf(settings.sharedFolder).slice(0, 12)}`, settings.sbatchOptions);
  }

  async run(tasks: readonly Task[], onResult: ResultListener, signal: AbortSignal): Promise<void> {
    const largestArray = Math.min(await this.client.connect(), this.settings.maxArray ?? Infinity);
    const tracker = new TaskTracker(tasks, onResult);
    this.folder.create();
    // Cancel any jobs that a killed batch left running.
    await this.client.cancel();
    try {
      await this.follow(tracker, largestArray, signal);
    } finally {
      await this.client.cancel();
      this.gather(tracker);
      this.folder.remove();
    }
    tracker.assertComplete();
  }

  private async follow(tracker: TaskTracker, largestArray: number, signal: AbortSignal): Promise<void> {
    const start = performance.now();
    let active: SubmittedElement[] = [];
    for (;;) {
      // Poll before gathering, so that the results of every element that has left the queue are in.
      const queue = await this.poll();
      this.gather(tracker);
      signal.throwIfAborted();
      if (queue) {
        active = this.dropEnded(active, queue, tracker);
        if (active.length === 0) active = await this.submit(tracker, largestArray);
        else if (this.mayOverlap && !queue.some(({ waitsFor }) => waitsFor)) {
          active = active.concat(
            await this.submit(tracker, largestArray).catch((error) => this.stopOverlapping(error)),
          );
        }
        if (active.length === 0) return;
      }
      const pause = Math.max(SHORTEST_PAUSE_MS, (performance.now() - start) / PAUSES_PER_RUN);
      await sleep(Math.min(pause, LONGEST_PAUSE_MS), undefined, { signal });
    }
  }

  private gather(tracker: TaskTracker): void {
    this.folder.gather((key, result) => tracker.record(key, result));
  }

  /** Returns undefined if the controller does not answer. */
  private async poll(): Promise<QueuedElement[] | undefined> {
    try {
      const queue = await this.client.queue();
      this.failedPolls = 0;
      for (const { waitsFor } of queue) if (waitsFor) this.reportWait(waitsFor);
      return queue;
    } catch (error) {
      if (!(error instanceof ExperimentError) || ++this.failedPolls >= MOST_FAILED_POLLS) throw error;
      if (this.failedPolls === 1) this.settings.notify(`${error.message}\nTrying again.`);
      return undefined;
    }
  }

  private reportWait(reason: string): void {
    if (ORDINARY_WAITS.test(reason) || this.reportedWaits.has(reason)) return;
    this.reportedWaits.add(reason);
    this.settings.notify(`Slurm holds jobs back: ${reason}.`);
  }

  private dropEnded(
    active: readonly SubmittedElement[],
    queue: readonly QueuedElement[],
    tracker: TaskTracker,
  ): SubmittedElement[] {
    const queued = new Set(queue.map(slurmName));
    return active.filter((element) => {
      const { arrayFolder, index, tasks } = element;
      element.pollsAbsent = queued.has(slurmName(element)) ? 0 : element.pollsAbsent + 1;
      if (element.pollsAbsent === 0) return true;
      if (!tasks.some((task) => tracker.lacksResult(task))) return false;
      if (element.pollsAbsent < POLLS_BEFORE_LOST) return true;
      const count = tracker.takeBack(tasks, logOf(arrayFolder, index));
      if (count > 0) this.settings.notify(`Job ${slurmName(element)} was lost. Problems to submit again: ${count}.`);
      return false;
    });
  }

  private async submit(tracker: TaskTracker, largestArray: number): Promise<SubmittedElement[]> {
    const elements = planArray(tracker.waiting(), largestArray);
    if (elements.length === 0) return [];
    const { elementCommand, jobs: throttle, notify } = this.settings;
    const arrayFolder = this.folder.writeArray(elements);
    const script = scriptOf(arrayFolder, elementCommand);
    const jobId = await this.client.submit({ size: elements.length, throttle, ...resourcesOf(elements), script });
    tracker.markSubmitted(elements.flat());
    notify(`Submitted job array ${jobId}_[0-${elements.length - 1}].`);
    return elements.map((tasks, index) => ({ jobId, index, arrayFolder, tasks, pollsAbsent: 0 }));
  }

  /** A second array may be refused by a limit on jobs per user. That is no reason to give up the ones that run. */
  private stopOverlapping(error: unknown): SubmittedElement[] {
    if (!(error instanceof ExperimentError)) throw error;
    this.mayOverlap = false;
    this.settings.notify(`${error.message}\nGoing on with one array at a time.`);
    return [];
  }
}

function slurmName({ jobId, index }: Pick<SubmittedElement, 'jobId' | 'index'>): string {
  return `${jobId}_${index}`;
}
