/** What stored JSON files have in common: a version, a schema, errors that say where, and a safe way to replace one. */
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ZodType } from 'zod';
import { ExperimentError, trying } from './error';
import { identityOf } from './problems/find';

export interface Format<Value> {
  /** With its article, as in "this is not a baseline". */
  readonly name: string;
  readonly version: number;
  readonly schema: ZodType<Value>;
}

/** `undefined` if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

export function validate<Value>(json: unknown, format: Format<Value>, place: string): Value {
  const version = (json as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > format.version) {
    throw new ExperimentError(`${place}: version ${version} needs a newer parc; this one reads ${format.version}.`);
  }
  const result = format.schema.safeParse(json);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const field = path.length > 0 ? `${path.join('.')}: ` : '';
  const reason = json === undefined ? 'it is not JSON' : field + message.replace('Invalid input: ', '');
  throw new ExperimentError(`${place}: this is not ${format.name} (${reason}).`);
}

/** A kill at any moment leaves the old text or the new. */
export function replaceFile(file: string, text: string): void {
  const target = identityOf(file);
  trying(`write ${file}`, () => {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(`${target}.${process.pid}.part`, text);
    renameSync(`${target}.${process.pid}.part`, target);
  });
}
