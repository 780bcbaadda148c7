/** Where the bytes that are written to a path end up. */
import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

const DESCRIPTOR_FOLDERS = ['/dev/fd', `/proc/${process.pid}/fd`];

/**
 * Follows all symbolic links to a path that need not exist. For a name such as `/dev/stdout` it returns the descriptor
 * instead, since a file that the shell has opened must be written to and not replaced.
 */
export function destinationOf(path: string): string | number {
  if (path.endsWith('/') || path.endsWith(sep)) throw new Error('it is a directory');
  // Throws if the links form a loop.
  statSync(path, { throwIfNoEntry: false });
  const [folder, name] = [realpathSync.native(dirname(path)), basename(path)];
  if (DESCRIPTOR_FOLDERS.includes(folder) && /^\d+$/.test(name)) return Number(name);
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return join(folder, name);
  const target = readlinkSync(path);
  // Avoid `join`, which would resolve `..` without regard to symbolic links.
  return destinationOf(isAbsolute(target) ? target : folder + sep + target);
}
