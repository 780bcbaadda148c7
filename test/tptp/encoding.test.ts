import { expect, it } from 'vitest';
import { decode } from '../../src/tptp/encoding';

const TEXT = '% café\r\ncnf(a, axiom, p).';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (character) => character.charCodeAt(0)).buffer);

it.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text: string) => utf16(text).swap16()],
  ['UTF-32LE', utf32],
  ['UTF-32BE', (text: string) => utf32(text).swap32()],
])('decodes %s with and without a byte-order mark', (_, encode) => {
  expect(decode(encode(TEXT))).toBe(TEXT);
  expect(decode(encode(`\ufeff${TEXT}`))).toBe(TEXT);
});

it('decodes Latin-1', () => expect(decode(Buffer.from(TEXT, 'latin1'))).toBe(TEXT));

it('decodes an empty file', () => expect(decode(new Uint8Array())).toBe(''));
