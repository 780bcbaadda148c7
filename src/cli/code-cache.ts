/**
 * The file of bytecode beside a bundle. V8 checks only the length of the source, does not tell all builds of Node
 * apart, and aborts on damaged bytecode. So the first line names the Node and has checksums of source and bytecode.
 */
import { readFileSync } from 'node:fs';
import { checksum } from '../experiment/files/checksum';

export function cachePath(bundlePath: string): string {
  return `${bundlePath}.cache`;
}

export function cacheFileContent(source: Buffer, bytecode: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`${headerLine(source, bytecode)}\n`), bytecode]);
}

/** Returns the bytecode only if it is intact and this Node compiled it from `source`. */
export function readCache(bundlePath: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(cachePath(bundlePath));
    const lineEnd = file.indexOf('\n');
    const bytecode = file.subarray(lineEnd + 1);
    return file.toString('latin1', 0, lineEnd) === headerLine(source, bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

function headerLine(source: Buffer, bytecode: Buffer): string {
  return [process.version, process.platform, process.arch, checksum(source), checksum(bytecode)].join(' ');
}
