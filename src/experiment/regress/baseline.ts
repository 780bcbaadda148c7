/** The baseline file: a fixed list of problems, with the status and the work of each under fixed options. */
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import * as z from 'zod';
import { ExperimentError } from '../error';
import { lineOf, placeOf } from '../files/json';
import { type Format, readStored, writeStored } from '../files/stored';
import { readText } from '../files/text';
import { locate, notFound } from '../problems/find';
import { optionsSchema } from '../run-file';
import { statusSchema } from '../szs-names';

/** Raised only when a field goes or changes its meaning. */
const BASELINE_VERSION = 1;

const entrySchema = z.object({ status: statusSchema, work: z.number().nonnegative() });
const baselineSchema = z.object({
  version: z.literal(BASELINE_VERSION),
  options: optionsSchema,
  problems: z.record(z.string(), entrySchema),
});

export type BaselineEntry = z.infer<typeof entrySchema>;
export type Baseline = z.infer<typeof baselineSchema>;

const BASELINE: Format<Baseline> = { name: 'a baseline', version: BASELINE_VERSION, schema: baselineSchema };

/** The file and the line of an option or a problem, to put before an error about it. */
export function placeIn(file: string, ...path: string[]): string {
  return `${placeOf(file, lineOf(readText(file), path))}: `;
}

export function readBaseline(file: string): Baseline {
  return readStored(file, BASELINE);
}

/** A line for each problem, in a fixed order, so that a diff shows just what changed. */
export function writeBaseline(file: string, { options, problems }: Omit<Baseline, 'version'>): void {
  const section = (values: object): string => {
    const entries = Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1));
    return `{\n${entries.map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(',\n')}\n  }`;
  };
  const text = `{\n  "version": ${BASELINE_VERSION},\n  "options": ${section(options)},\n  "problems": ${section(problems)}\n}\n`;
  writeStored(file, text);
}

/** A name that finds the problem on any machine. It is relative to the baseline's folder, or else to `$TPTP`. */
export function portableName(path: string, file: string): string {
  const names = [dirname(file), process.env.TPTP || dirname(file)].map((root) =>
    relative(resolve(root), path).replaceAll(sep, '/'),
  );
  return (
    names.find((name) => !name.startsWith('../') && !isAbsolute(name) && locate(name, [dirname(file)]) === path) ??
    names[0]
  );
}

/** The baseline's problems, by their paths on this machine. */
export function locateProblems({ problems }: Baseline, file: string): Map<string, string> {
  const names = Object.keys(problems);
  if (names.length === 0) throw new ExperimentError(`${file} names no problem.`);
  return new Map(
    names.map((name) => {
      const path = locate(name, [dirname(file)]);
      if (path === undefined) throw notFound(name, placeIn(file, 'problems', name));
      return [path, name];
    }),
  );
}
