import { readProblem } from '../../tptp/reader';
import type { SourceFile, Statement } from '../../tptp/syntax';
import { loadSource } from '../files';
import { includeResolver } from '../includes';
import type { ProblemInput } from '../job';
import { openStream, readStream } from './stream';

export async function readSource(path: string): Promise<SourceFile> {
  const stream = path === '-' ? undefined : await openStream(path);
  return stream ? readStream(path, stream) : loadSource(path);
}

export async function readStatements({ problemPath, includeDirs }: ProblemInput): Promise<Statement[]> {
  return readProblem(await readSource(problemPath), includeResolver(problemPath, includeDirs));
}
