/** Users' text in columns. */

import { printable } from '../tptp/printer';

/** Characters that would end a line, move the cursor, turn the text around or not be seen. */
const UNSAFE = /[\p{C}\p{Zl}\p{Zp}]/gu;
const COMBINING = /[\p{Mn}\p{Me}]/u;
/** The East Asian scripts, the full-width forms and emoji, which terminals give two columns. */
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** A name that stays on its line, and in quotes if its ends would not show. */
export function shownName(name: string): string {
  const safe = name.replace(UNSAFE, printable);
  return /^$|^\s|\s$/.test(safe) ? `'${safe}'` : safe;
}

export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += COMBINING.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

export function alignedRight(text: string, width: number): string {
  return ' '.repeat(Math.max(0, width - widthOf(text))) + text;
}

export function alignedLeft(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
}

/** The items with commas between them, in lines that break only there. Those after the first are indented. */
export function listed(lead: string, items: readonly string[], width: number): string[] {
  const lines = [lead];
  items.forEach((item, i) => {
    const text = i + 1 < items.length ? `${item},` : item;
    const last = lines[lines.length - 1];
    if (i > 0 && widthOf(last) + 1 + widthOf(text) > width) lines.push(`    ${text}`);
    else lines[lines.length - 1] = last === '' ? text : `${last} ${text}`;
  });
  return lines;
}
