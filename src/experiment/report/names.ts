/** Short names for files, of runs and of problems alike. */
import { groupBy } from '../lists';

export interface NamedFile {
  readonly name: string;
  readonly path: string;
}

/**
 * Returns the function that labels a file: with its name, unless one group holds several files of that name. Then all
 * files of that name get the shortest end of their path that tells them apart within each group. The start of a path
 * is left out so that groups from different machines agree.
 */
export function labeller(groups: readonly (readonly NamedFile[])[]): (file: NamedFile) => string {
  const depths = new Map<string, number>();
  for (const files of groups) {
    for (const [name, namesakes] of groupBy(files, (file) => file.name)) {
      if (namesakes.length > 1) depths.set(name, Math.max(depths.get(name) ?? 0, depthThatSeparates(namesakes)));
    }
  }
  return ({ name, path }) => {
    const depth = depths.get(name);
    return depth === undefined ? name : endOf(path, depth);
  };
}

function depthThatSeparates(files: readonly NamedFile[]): number {
  const distinct = new Set(files.map(({ path }) => path)).size;
  let depth = 1;
  while (new Set(files.map(({ path }) => endOf(path, depth))).size < distinct) depth++;
  return depth;
}

function endOf(path: string, depth: number): string {
  // A run may come from Windows. Elsewhere a backslash can be part of a name.
  return path
    .split(/^([A-Za-z]:|\\)\\/.test(path) ? '\\' : '/')
    .slice(-depth)
    .join('/');
}
