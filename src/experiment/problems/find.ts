/** From directories, globs and list files to problem files. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { formatOf, hasTptpLine } from '../../tptp/formats';
import { ExperimentError, trying } from '../error';
import { readText } from '../files/text';
import { domainOf, readStart } from './header';

const PROBLEM_GLOB = '**/*.{p,tptp,smt2,in,p9}{,.gz}';
const PROBLEM_NAME = /\.(p|tptp|smt2|p9)(\.gz)?$/;
const SCRIPT_COMMAND = /^\s*\(\s*(set-(logic|info|option)|(declare|define)-[a-z-]+|assert|check-sat)[\s()]/m;
const BINARY_OR_JSON = /\0|^\{\s*"/;

/** Absolute paths in the order given, each file once. */
export function findProblems(names: readonly string[]): string[] {
  const files = names.flatMap((name) => expand(name, ['.']));
  const problems = files.flatMap((file) => (isProblem(file) ? [file] : readList(file)));
  const unique = new Map<string, string>();
  for (const path of problems) if (!unique.has(canonicalPath(path))) unique.set(canonicalPath(path), path);
  return [...unique.values()];
}

/** Gives the same string for all paths that lead to one file. */
export function canonicalPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // It is not there, or it is a pipe.
    return resolve(path);
  }
}

/** Looks in each of `folders` and then under `$TPTP`, where a problem's bare name will do. */
export function locate(name: string, folders: readonly string[]): string | undefined {
  const paths = withLibrary(folders).map((folder) => resolve(folder, name));
  const domain = domainOf(name);
  if (domain && process.env.TPTP)
    paths.push(resolve(process.env.TPTP, 'Problems', domain, name.replace(/(\.p)?$/, '.p')));
  return paths.flatMap((path) => [path, `${path}.gz`]).find((path) => existsSync(path));
}

export function notFound(name: string, place = ''): ExperimentError {
  const advice =
    !process.env.TPTP && /^(Problems\/|[A-Z]{3}\d{3})/.test(name) ? ' Set TPTP to the root of the library.' : '';
  return new ExperimentError(`${place}Cannot find ${name}.${advice}`);
}

function withLibrary(folders: readonly string[]): readonly string[] {
  return process.env.TPTP ? [...folders, process.env.TPTP] : folders;
}

/** The files that a name stands for. It is tried as a glob only if no such file or directory exists. */
function expand(name: string, folders: readonly string[], place = ''): string[] {
  const path = name && locate(name, folders);
  if (path) return filesAt(path, place);
  const glob = name.replaceAll(sep, '/');
  for (const cwd of glob && isDynamicPattern(glob) ? withLibrary(folders) : []) {
    const matches = globSync(glob, { cwd: resolve(cwd), absolute: true, onlyFiles: false, expandDirectories: false });
    const files = matches.sort().flatMap((match) => (match.endsWith('/') ? problemsBelow(match) : [resolve(match)]));
    if (files.length > 0) return files;
  }
  throw notFound(name || 'a file with an empty name', place);
}

function filesAt(path: string, place: string): string[] {
  const stats = trying(`read ${path}`, () => statSync(path));
  if (stats.isFile()) return [path];
  // A pipe can be read only once, which is enough for a list.
  if (!stats.isDirectory() && place === '' && !PROBLEM_NAME.test(path)) return readList(path);
  if (!stats.isDirectory()) throw new ExperimentError(`${place}${path} is not a regular file.`);
  const files = problemsBelow(path);
  if (files.length === 0)
    throw new ExperimentError(
      `${place}${path} holds no file that ends in .p, .tptp, .smt2 or .p9, nor Prover9 input in .in.`,
    );
  return files;
}

function problemsBelow(cwd: string): string[] {
  return globSync(PROBLEM_GLOB, { cwd, absolute: true })
    .sort()
    .map((match) => resolve(match))
    .filter(isProblem);
}

/** Not only Prover9 has files that end in `.in`, so there the content decides. */
function isProblem(path: string): boolean {
  if (PROBLEM_NAME.test(path)) return true;
  const start = readStart(path);
  return hasTptpLine(start) || SCRIPT_COMMAND.test(start) || formatOf({ path: '', text: start }) === 'prover9';
}

function readList(list: string): string[] {
  const content = readText(list);
  if (BINARY_OR_JSON.test(content)) throw new ExperimentError(`${list} is neither a problem nor a list of them.`);
  const lines = content.split(/\r\n?|\n/);
  const folders = [dirname(list), '.'];
  const problems = lines.flatMap((text, index) => {
    const line = text.trim();
    // Try the whole line first, since a file's name may contain what looks like a comment.
    const name = line && locate(line, folders) ? line : line.replace(/(^|\s+)[#%].*/, '');
    return name === '' ? [] : expand(name, folders, `${list}:${index + 1}: `);
  });
  if (problems.length === 0)
    throw new ExperimentError(`${list} is no TPTP, SMT-LIB or Prover9 problem, and as a list it names none.`);
  return problems;
}
