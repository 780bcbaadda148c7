import type { Outcome } from './outcome';

export const DEFAULT_TIME_LIMIT_SECONDS = 60;
export const DEFAULT_MEMORY_LIMIT_MB = 4096;
export const MEGABYTE = 2 ** 20;

/** `Infinity` means no limit. */
export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
  /** Those that the user has not given. A problem's file may ask for others in their place. */
  readonly defaults?: readonly (keyof RequestedLimits)[];
}

export type RequestedLimits = Partial<Pick<Limits, 'seconds' | 'megabytes'>>;

export function withRequested(limits: Limits, requested: RequestedLimits): Limits {
  const granted = (limits.defaults ?? []).map((key) => [key, requested[key] ?? limits[key]] as const);
  return { ...limits, ...Object.fromEntries(granted) };
}

export function outOfTime({ seconds }: Limits): Outcome {
  return { status: 'Timeout', comments: [`The time limit of ${seconds} s was reached.`] };
}

export function outOfMemory({ megabytes }: Limits): Outcome {
  return { status: 'MemoryOut', comments: [`The memory limit of ${megabytes} MB was reached.`] };
}
