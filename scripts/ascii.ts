import type { Options } from 'tsup';

type Plugin = NonNullable<Options['plugins']>[number];

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * One character beyond ASCII makes Node decode a whole bundle slowly, to two bytes a character, at every start. esbuild
 * escapes those in strings, but not those in regular expressions and comments.
 */
export const onlyAscii: Plugin = {
  name: 'only-ascii',
  renderChunk: (code) => ({ code: code.replace(/[\u0080-\uffff]/g, escaped) }),
};
