/** What stored JSON files have in common: a version, a schema, and errors that say where. */
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { ZodType } from 'zod';
import { ExperimentError, trying } from '../error';
import { lineOf, parseJson, placeOf, syntaxFaultOf } from './json';
import { replaceFile } from './replace';
import { isGzip, readText } from './text';

export interface Format<Value> {
  /** The name with its article, as in "this is not a baseline". */
  readonly name: string;
  readonly version: number;
  readonly schema: ZodType<Value>;
}

export function readStored<Value>(file: string, format: Format<Value>): Value {
  return parseStored(readText(file), format, (line) => placeOf(file, line));
}

/** `placeAt` names a line of the text, or the whole of it. */
export function parseStored<Value>(text: string, format: Format<Value>, placeAt: (line?: number) => string): Value {
  const refusal = (line: number | undefined, reason: string): ExperimentError =>
    new ExperimentError(`${placeAt(line)}: this is not ${format.name} (${reason}).`);
  const json = parseJson(text);
  if (json === undefined) {
    const { line, reason } = syntaxFaultOf(text);
    throw refusal(line, reason);
  }
  const version = (json as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > format.version) {
    throw new ExperimentError(`${placeAt()}: version ${version} needs a newer parc; this one reads ${format.version}.`);
  }
  const result = format.schema.safeParse(json);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const field = path.length > 0 ? `${path.join('.')}: ` : '';
  throw refusal(lineOf(text, path), field + message.replace('Invalid input: ', '').replace(/\.$/, ''));
}

/** Creates the folder if need be. If the file was gzipped, so is its new content. */
export function writeStored(file: string, text: string): void {
  const wasGzipped = trying(`write ${file}`, () => {
    mkdirSync(dirname(file), { recursive: true });
    return statSync(file, { throwIfNoEntry: false })?.isFile() && isGzip(readFileSync(file));
  });
  replaceFile(file, wasGzipped ? gzipSync(text) : text);
}
