/** The file that `parc batch` writes: JSON Lines, a record for each problem. */
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { decode } from '../tptp/encoding';
import { buildSchema } from './builds/build';
import { ExperimentError, trying } from './error';
import { parseJson, syntaxFaultOf } from './files/json';
import { type Format, parseStored } from './files/stored';
import { isGzip, unpacked } from './files/text';
import { statusSchema } from './szs-names';

/** Raised only when a field goes or changes its meaning. */
export const RUN_FILE_VERSION = 1;

const amount = z.number().nonnegative();

/** Options under their long names without the dashes. A flag is `true`, and an option that is repeated a list. */
export const optionsSchema = z.record(
  z.string(),
  z.union(
    [z.number(), z.string(), z.boolean(), z.array(z.string())],
    'expected a number, a text, true or a list of texts',
  ),
);

const statisticsSchema = z.object({
  work: amount,
  given: amount,
  generated: amount,
  performed: amount,
  skipped: z.object({ crc: amount, croc: amount, crs: amount }),
});

/** Only the fields that parc reads back. A line has more. */
const recordSchema = z
  .object({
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
    /** Absent in the files of older versions. */
    build: buildSchema.optional(),
    /** These two are absent for other provers and after a crash. */
    strategy: z.string().nullish(),
    statistics: statisticsSchema.optional(),
    /** Absent in the files of older versions too. */
    strategyStatistics: statisticsSchema.nullish(),
    message: z.string().nullish(),
    /** The status that `parc check` gave the proof, if it was asked. */
    check: z.string().optional(),
  })
  .superRefine(({ status, strategy }, context) => {
    // Another prover may print any word as its status.
    if (strategy === undefined) return;
    const message = statusSchema.safeParse(status).error?.issues[0].message;
    if (message) context.addIssue({ code: 'custom', path: ['status'], message });
  });

export type RunRecord = z.infer<typeof recordSchema>;
export type RunOptions = z.infer<typeof optionsSchema>;

const RECORD: Format<RunRecord> = { name: 'a result of parc batch', version: RUN_FILE_VERSION, schema: recordSchema };
const NEWLINE = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const RECORD_START = '{"version":';

export interface RunFileContent {
  readonly records: RunRecord[];
  /** The bytes up to a last line that a kill has torn; all of them if there is none. */
  readonly intactLength: number;
}

export function readRunFile(path: string): RunRecord[] {
  const bytes = trying(`read ${path}`, () => {
    const content = unpacked(readFileSync(path));
    return isWide(content) ? Buffer.from(decode(content)) : content;
  });
  return parseRunFile(bytes, path).records;
}

/** If the file cannot be appended to, returns the reason and what to do about it. */
export function obstacleToAdding(bytes: Buffer): string | undefined {
  if (isGzip(bytes)) return 'it is gzipped. Unpack it first';
  return isWide(bytes) ? 'it is in UTF-16 or UTF-32. Save it as UTF-8 first' : undefined;
}

/**
 * Detects UTF-16 and UTF-32, by a byte order mark or a zero byte in the first character. A file that starts with
 * nothing but zeros is what a power cut leaves, and does not count.
 */
function isWide(bytes: Buffer): boolean {
  const zero = bytes.subarray(0, 4).indexOf(0);
  return ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2)) || (zero >= 0 && bytes.subarray(zero, 8).some(Boolean));
}

/** Decodes one line at a time, since a run file may be longer than the longest string. */
export function parseRunFile(bytes: Buffer, name: string): RunFileContent {
  const records: RunRecord[] = [];
  const lineOf = new Map<string, number>();
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const end = endOfLine(bytes, start);
    const content = bytes.subarray(start, end);
    const text = content.toString(isUtf8(content) ? 'utf8' : 'latin1').replace(/^\uFEFF/, '');
    if (end === bytes.length && isTorn(text)) return { records, intactLength: start };
    start = end + (bytes[end] === CARRIAGE_RETURN && bytes[end + 1] === NEWLINE ? 2 : 1);
    if (text.trim() === '') continue;
    const record = parseStored(text, RECORD, () => `${name}:${line}`);
    const earlier = lineOf.get(record.path);
    if (earlier) throw new ExperimentError(`${name}:${line}: ${record.path} already has a result on line ${earlier}.`);
    lineOf.set(record.path, line);
    records.push(record);
  }
  return { records, intactLength: bytes.length };
}

function endOfLine(bytes: Buffer, start: number): number {
  const newline = bytes.indexOf(NEWLINE, start);
  const end = newline < 0 ? bytes.length : newline;
  const carriageReturn = bytes.subarray(start, end).indexOf(CARRIAGE_RETURN);
  return carriageReturn < 0 ? end : start + carriageReturn;
}

/**
 * Whether a last line is a record that a kill or a power cut interrupted; a power cut can leave zeros. A resumed batch
 * deletes such a line, so this must not be true of other text, or of a complete record with a typo in it.
 */
function isTorn(text: string): boolean {
  const [written] = text.split('\0', 1);
  if (!RECORD_START.startsWith(written.slice(0, RECORD_START.length))) return false;
  return written !== text || (parseJson(text) === undefined && syntaxFaultOf(text).isCutShort);
}

/** The time limit in seconds, or undefined if the run had none. */
export function timeLimitOf({ options }: RunRecord): number | undefined {
  const limit = options['time-limit'];
  return typeof limit === 'number' && limit > 0 ? limit : undefined;
}
