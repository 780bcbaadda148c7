import zlib from 'node:zlib';

/** CRC-32, since loading a cryptographic hash would slow the start of every run. */
export function checksum(bytes: Buffer): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes);
  // Node before 20.15 has no `crc32`, but gzip ends its output with the same checksum.
  return zlib.gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();
}
