/** Dividing tasks among the elements of a job array, and what to ask for each. */
import { roundRobin } from '../lists';
import { longestSeconds } from '../runner/parc';
import type { Task } from '../runner/task';
import type { Resources } from './client';

/** Elements are kept short, since short jobs fit any partition and the gaps in a cluster's schedule. */
const LONGEST_ELEMENT_SECONDS = 1800;
/** Extra time and memory for starting Node, and for the process that watches the prover. */
const SPARE_MINUTES = 2;
const SPARE_MEGABYTES = 256;

/** The tasks for each element of the next array. An element gets several only if they outnumber the largest array. */
export function planArray(waiting: readonly Task[], largestArray: number): Task[][] {
  const longest = waiting.reduce((most, task) => Math.max(most, longestSeconds(task)), 0);
  const mostPerElement = Math.max(1, Math.floor(LONGEST_ELEMENT_SECONDS / longest));
  const taken = waiting.slice(0, largestArray * mostPerElement);
  return roundRobin(taken, Math.min(largestArray, taken.length));
}

/** Resources that suffice for each of the elements. A resource is 0 if some task has no limit on it. */
export function resourcesOf(elements: readonly (readonly Task[])[]): Resources {
  const tasks = elements.flat();
  const longestElement = greatest(elements.map((element) => element.length)) * greatest(tasks.map(longestSeconds));
  const largestTask = greatest(tasks.map((task) => task.megabytes));
  return {
    minutes: longestElement && Math.ceil(longestElement / 60) + SPARE_MINUTES,
    megabytes: largestTask && largestTask + SPARE_MEGABYTES,
    cores: greatest(tasks.map((task) => task.cores)),
  };
}

function greatest(limits: readonly number[]): number {
  return limits.includes(0) ? 0 : limits.reduce((most, limit) => Math.max(most, limit));
}
