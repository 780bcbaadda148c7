/** The text of a file or of standard input, and what a path leads to. */
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { causeOf, codeOf } from '../experiment/error';
import { whenReady } from '../experiment/files/descriptor';
import { unpacked } from '../experiment/files/text';
import { decode } from '../tptp/encoding';
import { InputFault } from '../tptp/error';
import { MAX_INPUT_MEGABYTES, MAX_INPUT_SIZE } from '../tptp/limits';
import type { SourceFile } from '../tptp/syntax';

const STANDARD_INPUT = 0;
const CHUNK_SIZE = 2 ** 16;

const TOO_LARGE = `it is larger than the limit of ${MAX_INPUT_MEGABYTES} MB`;

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  ERR_BUFFER_TOO_LARGE: `unpacked, ${TOO_LARGE}`,
};

/** Reads a file, or standard input for `-`, unpacking and decoding it as its first bytes demand. */
export function loadSource(path: string): SourceFile {
  const name = path === '-' ? 'stdin' : path;
  try {
    if (path === '-') return { path: name, text: decodeFile(readBytes(STANDARD_INPUT)), identity: '-' };
    const descriptor = openSync(path, 'r');
    try {
      return { path, text: decodeFile(readBytes(descriptor)), identity: identityOf(path) };
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw unreadable(name, error);
  }
}

export function identityOf(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  // Some network file systems give every file the inode number 0.
  return ino === 0n ? resolve(path) : `${dev}:${ino}`;
}

/** The second may be standard input, which the shell has opened. */
export function isSameFile(path: string, other: string): boolean {
  const known = other === '-' ? '/dev/stdin' : other;
  return isFile(path) && isFile(known) && identityOf(path) === identityOf(known);
}

export function isFile(path: string): boolean {
  return kindOf(path) === 'file';
}

export function kindOf(path: string): 'file' | 'directory' | 'stream' | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'directory' : 'stream';
  } catch {
    return undefined;
  }
}

/** Unpacks and decodes the content of a file. */
export function decodeFile(bytes: Buffer): string {
  return decode(unpacked(bytes, { maxOutputLength: MAX_INPUT_SIZE }));
}

export function checkSize(size: number): void {
  if (size > MAX_INPUT_SIZE) throw new Error(TOO_LARGE);
}

/** The size of a pipe is not known in advance, so the limit is also checked while reading. */
function readBytes(descriptor: number): Buffer {
  const { size } = fstatSync(descriptor);
  checkSize(size);
  let buffer = Buffer.allocUnsafe(size + CHUNK_SIZE);
  let length = 0;
  for (let count; (count = readSome(descriptor, buffer.subarray(length))) > 0;) {
    length += count;
    checkSize(length);
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * length, MAX_INPUT_SIZE + 1));
  }
  return buffer.subarray(0, length);
}

function readSome(descriptor: number, buffer: Buffer): number {
  try {
    return whenReady(() => readSync(descriptor, buffer));
  } catch (error) {
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}

/** Turns any failure to read a file into a message for the user. */
export function unreadable(path: string, error: unknown): InputFault {
  return new InputFault('InputError', `Cannot read ${path}: ${CAUSES[codeOf(error)] ?? causeOf(error)}.`);
}
