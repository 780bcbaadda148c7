/** Adding to a run file. A record is one write at its end, so a kill can do no more than tear the last line. */
import {
  closeSync,
  constants,
  existsSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { ExperimentError, trying } from '../error';
import { writeAll } from '../files/descriptor';
import { obstacleToAdding, parseRunFile, type RunRecord } from '../run-file';
import { Lock } from './lock';

export class RunFileWriter {
  /** The file's real path. */
  readonly path: string;
  readonly earlier: readonly RunRecord[];
  private readonly descriptor: number;
  private readonly lock: Lock;
  private intactLength: number;
  private separator: string;

  /** Changes nothing in a file that exists until the first record is added. */
  constructor(readonly name: string) {
    this.descriptor = trying(`write ${name}`, () => openRegular(name));
    this.path = realpathSync(name);
    this.lock = new Lock(this.path);
    try {
      const bytes = trying(`read ${name}`, () => readFileSync(this.path));
      const obstacle = obstacleToAdding(bytes);
      if (obstacle) throw new ExperimentError(`Cannot add to ${name}: ${obstacle}.`);
      ({ records: this.earlier, intactLength: this.intactLength } = parseRunFile(bytes, name));
      const endsLine = this.intactLength === 0 || bytes[this.intactLength - 1] === 0x0a;
      this.separator = endsLine ? '' : '\n';
    } catch (error) {
      this.close();
      throw error;
    }
  }

  add(record: object): void {
    const line = Buffer.from(`${this.separator}${JSON.stringify(record)}\n`);
    this.lock.assertHeld();
    trying(`write ${this.name}`, () => {
      // Remove any partial line that a kill or a full disk has left.
      ftruncateSync(this.descriptor, this.intactLength);
      writeAll(this.descriptor, line, this.intactLength);
    });
    this.intactLength += line.length;
    this.separator = '';
  }

  close(): void {
    closeSync(this.descriptor);
    this.lock.release();
  }
}

function openRegular(path: string): number {
  if (existsSync(path) && !statSync(path).isFile()) throw new ExperimentError(`${path} is not a regular file.`);
  mkdirSync(dirname(path), { recursive: true });
  // Do not open it for appending, since Windows would then not let us truncate it.
  return openSync(path, constants.O_WRONLY | constants.O_CREAT);
}
