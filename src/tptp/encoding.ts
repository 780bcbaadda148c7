/**
 * Bytes to text. TPTP is ASCII outside comments and quotes, so a wrong guess among 8-bit encodings only misspells a name,
 * and a wide encoding shows in the zero bytes of the first character even without a byte-order mark.
 */
export function decode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  const littleEndian = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0);
  if (littleEndian && c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0 && (c === 0 || c === 0xfe) && d !== 0) return decodeUtf32(bytes, false);
  if (littleEndian) return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const hasMark = a === 0xef && b === 0xbb && c === 0xbf;
    return new TextDecoder(hasMark ? 'utf-8' : 'latin1').decode(bytes);
  }
}

const REPLACEMENT_CHARACTER = 0xfffd;

/** `TextDecoder` lacks UTF-32. Characters beyond 16 bits are replaced, and a name that has one is refused. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const input = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const output = new DataView(new ArrayBuffer(2 * Math.floor(bytes.length / 4)));
  for (let i = 0; i < output.byteLength; i += 2) {
    output.setUint16(i, Math.min(input.getUint32(2 * i, littleEndian), REPLACEMENT_CHARACTER), true);
  }
  return new TextDecoder('utf-16le').decode(output);
}
