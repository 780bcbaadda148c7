/** Writing a file whole. A failure or a kill at any moment leaves the old content or the new, never a part. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf, trying } from '../error';
import { checksum } from './checksum';
import { writeAll } from './descriptor';
import { destinationOf } from './destination';

/** A file may be writable and yet not replaceable: its folder is closed to us, or it is mounted by itself. */
const NOT_REPLACEABLE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY'];
const PERMISSION_BITS = 0o777;

export function replaceFile(path: string, content: string | Buffer): void {
  const replacement = new Replacement(path);
  try {
    replacement.add(content);
    replacement.commit();
  } finally {
    replacement.close();
  }
}

/** New content for a file, which stays unchanged until `commit`. The caller must `close` it in any case. */
export class Replacement {
  private readonly sink: Sink;

  constructor(private readonly path: string) {
    this.sink = trying(`write ${path}`, () => sinkFor(path));
  }

  add(content: string | Buffer): void {
    trying(`write ${this.path}`, () => this.sink.add(typeof content === 'string' ? Buffer.from(content) : content));
  }

  commit(): void {
    trying(`write ${this.path}`, () => this.sink.commit());
  }

  close(): void {
    trying(`write ${this.path}`, () => this.sink.close());
  }
}

interface Sink {
  add(bytes: Buffer): void;
  commit(): void;
  close(): void;
}

function sinkFor(path: string): Sink {
  const destination = destinationOf(path);
  if (typeof destination === 'number') return inPlace((bytes) => writeAll(destination, bytes));
  const old = statSync(destination, { throwIfNoEntry: false });
  const overwrite = (bytes: Buffer): void => writeFileSync(destination, bytes);
  if (old && !old.isFile()) return inPlace(overwrite);
  // Renaming would replace even a read-only file, so check its permissions first.
  if (old) accessSync(destination, constants.W_OK);
  try {
    return new DraftFile(destination, old);
  } catch (error) {
    if (old && NOT_REPLACEABLE.includes(codeOf(error))) return inPlace(overwrite);
    throw error;
  }
}

function inPlace(write: (bytes: Buffer) => void): Sink {
  const parts: Buffer[] = [];
  return { add: (bytes) => parts.push(bytes), commit: () => write(Buffer.concat(parts)), close: () => undefined };
}

/** A hidden file beside the target, which `commit` renames to the target. */
class DraftFile implements Sink {
  private readonly path: string;
  private readonly descriptor: number;

  constructor(
    private readonly target: string,
    private readonly old: Stats | undefined,
  ) {
    // The name depends only on the target, so the next write removes what a kill has left. A hash keeps it short.
    const name = checksum(Buffer.from(basename(target))).toString(16);
    this.path = join(dirname(target), `.parc-${name}.part`);
    rmSync(this.path, { force: true });
    this.descriptor = openSync(this.path, 'wx', old && old.mode & PERMISSION_BITS);
  }

  add(bytes: Buffer): void {
    writeAll(this.descriptor, bytes);
  }

  commit(): void {
    if (this.old) this.inherit(this.old);
    // A full disk may show only now.
    fsyncSync(this.descriptor);
    if (!this.isOurs()) throw new Error('another process is writing it too');
    try {
      renameSync(this.path, this.target);
    } catch (error) {
      if (!this.old || !NOT_REPLACEABLE.includes(codeOf(error))) throw error;
      writeFileSync(this.target, readFileSync(this.path));
    }
  }

  close(): void {
    const isLeft = this.isOurs();
    closeSync(this.descriptor);
    if (isLeft) rmSync(this.path, { force: true });
  }

  private inherit({ mode, uid, gid }: Stats): void {
    ifAllowed(() => fchownSync(this.descriptor, -1, gid));
    ifAllowed(() => fchmodSync(this.descriptor, mode & PERMISSION_BITS));
    ifAllowed(() => fchownSync(this.descriptor, uid, -1));
  }

  /** Whether the draft is still ours. Another process that writes the same target replaces it with its own. */
  private isOurs(): boolean {
    const named = statSync(this.path, { bigint: true, throwIfNoEntry: false });
    return named?.ino === fstatSync(this.descriptor, { bigint: true }).ino;
  }
}

function ifAllowed(change: () => void): void {
  try {
    change();
  } catch {
    // Only root may give a file away, and some file systems have no owners or permissions.
  }
}
