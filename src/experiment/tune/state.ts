/** The tuning state: what each strategy of the pool has done on each problem. docs/schedules.md describes the file. */
import { existsSync } from 'node:fs';
import * as z from 'zod';
import { formatStrategy, parseStrategy, StrategyError } from '../../settings/spec';
import type { Strategy } from '../../settings/table';
import { CLASSES } from '../../strategy/schedule/classes';
import { KINDS, type ProblemKind } from '../../strategy/schedule/kinds';
import { buildSchema } from '../builds/build';
import { type Format, readStored, writeStored } from '../files/stored';
import { isAnswer } from '../status';
import { answerSchema } from '../szs-names';
import type { TrialResult } from './trials';

/** Raised only when a field goes or changes its meaning. */
const STATE_VERSION = 1;

/** Results are stored in grains of this many units of work, rounded up. */
export const GRAIN = 1000;

const count = z.number().int().nonnegative();

const problemSchema = z.object({
  name: z.string(),
  /** `unreadable` if it could not be read; absent until it has been tried. */
  kind: z.enum([...KINDS, 'unreadable']).optional(),
  /** Absent until it has been tried, and in the files of older versions. */
  class: z.enum(CLASSES).optional(),
  /** From its header, or else the first answer. */
  status: answerSchema.nullable(),
});

/** Fills in the settings that are newer than the file. */
const specSchema = z.string().transform((spec, context) => {
  try {
    return formatStrategy(parseStrategy(spec));
  } catch (error) {
    if (!(error instanceof StrategyError)) throw error;
    context.addIssue({ code: 'custom', message: error.message });
    return z.NEVER;
  }
});

const candidateSchema = z.object({
  spec: specSchema,
  /** The name of the problem on which it was found. */
  witness: z.string().nullable(),
  /** By kind, the work up to which it is to be tried on all problems. A kind that is newer than the file has 0. */
  limits: z.record(z.enum(KINDS), count.default(0)),
  /** For each problem: n if it was solved in n grains, -n if it was not solved in n grains, and 0 if not tried. */
  results: z.array(z.number().int()),
  /** Whether the search has changed since, so that it waits to be evaluated again. */
  isStale: z.boolean(),
});

const stateSchema = z
  .object({
    version: z.literal(STATE_VERSION),
    commands: z.array(z.string()),
    seconds: z.number().nonnegative(),
    rounds: count,
    /** The build that gave the results that are not stale. Absent in the files of older versions. */
    build: buildSchema.optional(),
    problems: z.array(problemSchema),
    pool: z.array(candidateSchema),
  })
  .superRefine(({ problems, pool }, context) => {
    const index = pool.findIndex(({ results }) => results.length !== problems.length);
    if (index < 0) return;
    const message = `there are ${pool[index].results.length} for ${problems.length} problems`;
    context.addIssue({ code: 'custom', path: ['pool', index, 'results'], message });
  });

export type TunedProblem = z.infer<typeof problemSchema>;
export type Candidate = z.infer<typeof candidateSchema>;
export type TuningState = z.infer<typeof stateSchema>;

const STATE: Format<TuningState> = { name: 'a tuning state', version: STATE_VERSION, schema: stateSchema };

/** A file that does not exist is an empty state. */
export function readState(file: string): TuningState {
  if (!existsSync(file)) return { version: STATE_VERSION, commands: [], seconds: 0, rounds: 0, problems: [], pool: [] };
  return readStored(file, STATE);
}

/** A line for each problem and each strategy. */
export function writeState(file: string, { problems, pool, ...head }: TuningState): void {
  const lines = (items: readonly object[]): string => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
  writeStored(file, `${JSON.stringify(head).slice(0, -1)},\n"problems":${lines(problems)},\n"pool":${lines(pool)}}\n`);
}

/** A stored SPEC has its settings in the order of their table, where `method` is the first. */
export function methodIn(spec: string): Strategy['method'] {
  return (/^method=(\w+)/.exec(spec)?.[1] ?? 'saturation') as Strategy['method'];
}

export function currentPool({ pool }: TuningState): Candidate[] {
  return pool.filter(({ isStale }) => !isStale);
}

/** Adds the strategy to the pool if it is new, and raises its limits. */
export function addToPool(
  { pool, problems }: TuningState,
  spec: string,
  witness: string | null,
  limitFor: (kind: ProblemKind) => number,
): void {
  let candidate = pool.find((known) => known.spec === spec);
  if (candidate === undefined) {
    const limits = Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Candidate['limits'];
    pool.push((candidate = { spec, witness, limits, results: problems.map(() => 0), isStale: false }));
  }
  if (candidate.isStale) resetResults(candidate);
  for (const kind of KINDS) candidate.limits[kind] = Math.max(candidate.limits[kind], limitFor(kind));
}

export function resetResults(candidate: Candidate): void {
  candidate.isStale = false;
  candidate.results.fill(0);
}

/** The entry of a candidate's `results` for a trial. */
export function encodeResult({ status, work, limit }: TrialResult): number {
  return isAnswer(status) ? Math.max(1, Math.ceil(work / GRAIN)) : -Math.ceil(limit / GRAIN);
}

export function isSolvedByAny(pool: readonly Candidate[], problem: number): boolean {
  return pool.some(({ results }) => results[problem] > 0);
}

/** The work that an entry of `results` stands for, or Infinity if the problem was not solved. */
export function workOf(result: number): number {
  return result > 0 ? result * GRAIN : Infinity;
}
