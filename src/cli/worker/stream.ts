/**
 * Named inputs that can keep their reader waiting: a FIFO, `<(command)`, `/dev/tty`. Node cannot exit while one of its
 * threads is blocked in `open` or `read`, so for the limits to hold these are awaited in the event loop.
 */
import { closeSync, constants, fstatSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import type { SourceFile } from '../../tptp/syntax';
import { checkSize, decodeFile, unreadable } from '../files';

/** Returns undefined if `path` is neither a FIFO nor a terminal, or cannot be opened. */
export async function openStream(path: string): Promise<Readable | undefined> {
  let fd: number;
  try {
    fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
  const stats = fstatSync(fd);
  if (stats.isFIFO()) return new (await import('node:net')).Socket({ fd, writable: false });
  if (stats.isCharacterDevice()) {
    const tty = await import('node:tty');
    if (tty.isatty(fd)) return new tty.ReadStream(fd);
  }
  closeSync(fd);
  return undefined;
}

export async function readStream(path: string, stream: Readable): Promise<SourceFile> {
  try {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      length += chunk.length;
      checkSize(length);
      chunks.push(chunk);
    }
    return { path, text: decodeFile(Buffer.concat(chunks)) };
  } catch (error) {
    throw unreadable(path, error);
  }
}
