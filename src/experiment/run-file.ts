/** The file that `parc batch` writes: JSON Lines, a record for each problem. */
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { ExperimentError, trying } from './error';
import { type Format, parseJson, validate } from './stored';

/** Raised only when a field goes or changes its meaning. */
export const RUN_FILE_VERSION = 1;

const amount = z.number().nonnegative();

/** Options under their long names without the dashes. A flag is `true`, and an option that is repeated a list. */
export const optionsSchema = z.record(z.string(), z.union([z.number(), z.string(), z.boolean(), z.array(z.string())]));

const statisticsSchema = z.object({
  work: amount,
  given: amount,
  generated: amount,
  performed: amount,
  skipped: z.object({ crc: amount, croc: amount, crs: amount }),
});

/** Only the fields that parc reads back. A line has more. */
const recordSchema = z.object({
  version: z.literal(RUN_FILE_VERSION),
  problem: z.string(),
  /** Identifies the problem within a run. */
  path: z.string(),
  status: z.string(),
  seconds: amount,
  /** These three are from the problem's header and name. */
  expected: z.string().nullable(),
  rating: amount.nullable(),
  domain: z.string().nullable(),
  /** The same on every line of a run. */
  options: optionsSchema.default({}),
  /** These two are absent for other provers and after a crash. */
  strategy: z.string().nullish(),
  statistics: statisticsSchema.optional(),
  message: z.string().nullish(),
  /** The status that `parc check` gave the proof, if it was asked. */
  check: z.string().optional(),
});

export type RunRecord = z.infer<typeof recordSchema>;
export type RunOptions = z.infer<typeof optionsSchema>;

const RECORD: Format<RunRecord> = { name: 'a result of parc batch', version: RUN_FILE_VERSION, schema: recordSchema };
const NEWLINE = 0x0a;
const RECORD_START = '{"version":';

export interface RunFileContent {
  readonly records: RunRecord[];
  /** The bytes up to a last line that a kill has torn; all of them if there is none. */
  readonly intactLength: number;
}

export function readRunFile(path: string): RunRecord[] {
  const bytes = trying(`read ${path}`, () => readFileSync(path));
  return parseRunFile(bytes, path).records;
}

export function parseRunFile(bytes: Buffer, name: string): RunFileContent {
  const records: RunRecord[] = [];
  const lineOf = new Map<string, number>();
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const newline = bytes.indexOf(NEWLINE, start);
    const end = newline < 0 ? bytes.length : newline;
    const text = bytes.toString('utf8', start, end);
    const json = parseJson(text);
    if (json === undefined && newline < 0 && startsLikeRecord(text)) return { records, intactLength: start };
    start = end + 1;
    if (json === undefined && text.trim() === '') continue;
    const record = validate(json, RECORD, `${name}:${line}`);
    const earlier = lineOf.get(record.path);
    if (earlier) throw new ExperimentError(`${name}:${line}: ${record.path} already has a result on line ${earlier}.`);
    lineOf.set(record.path, line);
    records.push(record);
  }
  return { records, intactLength: bytes.length };
}

/** A resumed batch cuts a torn line off, so other text must not pass for one. A power cut can leave zeros. */
function startsLikeRecord(text: string): boolean {
  return RECORD_START.startsWith(text.slice(0, RECORD_START.length).replace(/\0+$/, ''));
}

/** In seconds; nothing if the run had none. */
export function timeLimitOf({ options }: RunRecord): number | undefined {
  const limit = options['time-limit'];
  return typeof limit === 'number' && limit > 0 ? limit : undefined;
}
