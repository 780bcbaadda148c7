import { accessSync, chmodSync, chownSync, constants, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { closeSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import process from 'node:process';

/**
 * Writes a file so that a reader, even after a crash, finds all of the old content or all of the new. A symbolic link
 * stays one, and the file keeps its owner and permissions.
 * @param {string} path
 * @param {string | Uint8Array} content
 */
export function replaceFile(path, content) {
  // This refuses a loop of links, so following them ends.
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error(`${path} is not a regular file.`);
  // Renaming would get around a file's protection against writing.
  if (old) accessSync(path, constants.W_OK);
  const target = behindLinks(path);
  const draft = `${target}.${process.pid}.tmp`;
  const descriptor = openSync(draft, 'wx', old?.mode);
  try {
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (old) copyAccess(old, draft);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * Unlike `realpathSync`, follows a link to a file that is not there yet.
 * @param {string} path
 * @returns {string}
 */
function behindLinks(path) {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  return behindLinks(isAbsolute(target) ? target : realpathSync.native(dirname(path)) + sep + target);
}

/**
 * @param {import('node:fs').Stats} old
 * @param {string} path
 */
function copyAccess({ uid, gid, mode }, path) {
  try {
    chownSync(path, uid, gid);
  } catch (error) {
    // Only root may give a file away, and a user may well write to one of another's.
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EPERM') throw error;
  }
  chmodSync(path, mode);
}
