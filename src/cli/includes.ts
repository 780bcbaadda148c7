/** Finding included files in the file system. */
import { statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { codeOf } from '../experiment/error';
import { InputFault } from '../tptp/error';
import type { IncludeResolver } from '../tptp/reader';
import type { SourceFile } from '../tptp/syntax';
import { identityOf, loadSource, unreadable } from './files';

/**
 * Looks beside the including file, in `includeDirs`, under `$TPTP`, in the TPTP root above the problem, and in the
 * working directory. In each place a gzipped copy serves if the file itself is absent.
 */
export function includeResolver(problemPath: string, includeDirs: readonly string[]): IncludeResolver {
  const roots = [...includeDirs, process.env.TPTP, libraryRoot(problemPath), '.'].filter(
    (root): root is string => !!root,
  );
  const loaded = new Map<string, SourceFile>();
  return (name, from) => {
    const places = isAbsolute(name) ? [] : [dirname(from.path), ...roots];
    const paths = isAbsolute(name) ? [name] : places.map((place) => below(place, name));
    const path = paths.flatMap((plain) => [plain, `${plain}.gz`]).find(isPresent);
    if (path === undefined) throw notFound(name, places);
    const identity = identityOf(path);
    const file = loaded.get(identity) ?? loadIncluded(path);
    loaded.set(identity, file);
    return { ...file, path };
  };
}

/** Unlike `join`, leaves `..` to the file system, which follows a symbolic link before going up. */
function below(directory: string, name: string): string {
  const path = name.includes('..') ? `${directory}/${name}` : join(directory, name);
  return path === '-' ? './-' : path;
}

/** The directory above `Problems/XXX/`. */
function libraryRoot(problemPath: string): string | undefined {
  const problems = dirname(dirname(resolve(problemPath)));
  return problemPath !== '-' && basename(problems) === 'Problems' ? dirname(problems) : undefined;
}

function isPresent(path: string): boolean {
  try {
    statSync(path);
    return true;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return false;
    throw unreadable(path, error);
  }
}

/** The user may give a pipe or a device as input, but an include may not, since reading one could block for ever. */
function loadIncluded(path: string): SourceFile {
  const stats = statSync(path);
  if (!stats.isFile() && !stats.isDirectory()) throw unreadable(path, new Error('it is not a regular file'));
  return loadSource(path);
}

function notFound(name: string, places: readonly string[]): InputFault {
  const searched = [...new Set(places.map((place) => resolve(place)))].join(', ');
  const advice = searched && ` Looked in ${searched}. Name its directory with --include-dir, or set TPTP.`;
  return new InputFault('InputError', `Cannot find the included file ${name}.${advice}`);
}
