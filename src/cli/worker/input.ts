import { readProblem } from '../../tptp/reader';
import type { SourceFile, Statement } from '../../tptp/syntax';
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

export async function readStatements({ problemPath, includeDirs }: ProblemInput): Promise<Statement[]> {
  return readProblem(await readSource(problemPath), includeResolver(problemPath, includeDirs));
}
