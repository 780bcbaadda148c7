/** The text of a file, which may be gzipped and in any encoding that `decode` knows. */
import { readFileSync } from 'node:fs';
import { gunzipSync, type ZlibOptions } from 'node:zlib';
import { decode } from '../../tptp/encoding';
import { trying } from '../error';

/** The same limit that Node has for reading a plain file. */
const MOST_UNPACKED_BYTES = 2 ** 31 - 1;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function unpacked(bytes: Buffer, options: ZlibOptions = {}): Buffer {
  return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: MOST_UNPACKED_BYTES, ...options }) : bytes;
}

export function readText(path: string): string {
  return trying(`read ${path}`, () => decode(unpacked(readFileSync(path))));
}
