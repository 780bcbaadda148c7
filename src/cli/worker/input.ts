import type { ProblemSource } from '../../library/input';
import { type Input, readInput, type TypedLoader } from '../../library/prepare';
import type * as Translate from '../../library/translate';
import type { SourceFile } from '../../tptp/syntax';
import { loadBundle } from '../bundle';
import { loadSource } from '../files';
import { includeResolver } from '../includes';
import type { ProblemInput } from '../job';
import { openStream, readStream } from './stream';

/** The files that this thread has read, or that were read before its job started over. */
export const sources = new Map<string, SourceFile>();

export async function readSource(path: string): Promise<SourceFile> {
  const known = sources.get(path);
  if (known) return known;
  const stream = path === '-' ? undefined : await openStream(path);
  const source = stream ? await readStream(path, stream) : loadSource(path);
  sources.set(path, source);
  return source;
}

export async function problemSource({ problemPath, includeDirs, inputFormat }: ProblemInput): Promise<ProblemSource> {
  const resolve = includeResolver(problemPath, includeDirs);
  return {
    file: await readSource(problemPath),
    format: inputFormat,
    resolve: async (name, from) => resolve(name, from),
  };
}

export const loadTyped: TypedLoader = () => loadBundle('translate') as typeof Translate;

export async function readProblemIn(job: ProblemInput): Promise<Input> {
  return readInput(await problemSource(job), loadTyped);
}
