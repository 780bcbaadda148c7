import { readProblem } from '../../tptp/reader';
import type { SourceFile, Statement } from '../../tptp/syntax';
import { loadSource } from '../files';
import { includeResolver } from '../includes';
import type { ProblemInput } from '../job';
import { openStream, readStream } from './stream';

/** The files that this thread has read, or that were read before its job started over. */
export const sources = new Map<string, SourceFile>();

export async function readSource(path: string): Promise<SourceFile> {
  const source = sources.get(path) ?? (await readAnew(path));
  sources.set(path, source);
  return source;
}

async function readAnew(path: string): Promise<SourceFile> {
  const stream = path === '-' ? undefined : await openStream(path);
  return stream ? readStream(path, stream) : loadSource(path);
}

export async function readStatements({ problemPath, includeDirs }: ProblemInput): Promise<Statement[]> {
  return readProblem(await readSource(problemPath), includeResolver(problemPath, includeDirs));
}
