/**
 * Parsing JSON, and finding the place of an error in it. The messages of `JSON.parse` differ between versions of Node
 * and may lack the place, so a faulty text is read again by a second parser.
 */
import { type Location, parse, type ValueNode } from '@humanwhocodes/momoa';

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly PropertyKey[];

export interface SyntaxFault {
  /** Absent if the text does not even begin like JSON. */
  readonly line?: number;
  readonly reason: string;
  /** Whether the text is the beginning of valid JSON. */
  readonly isCutShort: boolean;
}

/** JSON allows this character nowhere, so a text that merely stops early fails exactly where it is appended. */
const END_MARK = '\0';
const CUT_KEYWORD = /^(t|tr|tru|f|fa|fal|fals|n|nu|nul)$/;
const LINE_END = /\r\n?|\n/;

/** `undefined` if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function syntaxFaultOf(text: string): SyntaxFault {
  if (text.trim() === '') return { reason: 'it is empty', isCutShort: true };
  const start = text.trimStart();
  if (!/^[{[]/.test(start)) return { reason: `it is not JSON: it begins with ${shown(start)}`, isCutShort: false };
  const offset = offsetOfFault(text);
  if (offset === undefined) return { reason: 'it is not JSON', isCutShort: false };
  const [before, rest] = [text.slice(0, offset).trimEnd(), text.slice(offset)];
  const fault = (at: number, what: string, isCutShort = false): SyntaxFault => {
    const lines = text.slice(0, at).split(LINE_END);
    const column = lines[lines.length - 1].length + 1;
    return { line: lines.length, reason: `it is not JSON: ${what} at column ${column}`, isCutShort };
  };
  const isWhole = parseJson(before) !== undefined;
  if (!isWhole && (rest === '' || CUT_KEYWORD.test(rest))) return fault(text.trimEnd().length, 'it breaks off', true);
  // Inside a string the fault would be a control character, so these commas are not part of one.
  if (rest.startsWith(',')) return fault(offset, 'a stray comma');
  if (before.endsWith(',') && /^[\]}]/.test(rest)) return fault(before.length - 1, 'a stray comma');
  if (!isWhole && /[\]}]$/.test(before) && /^["{[]/.test(rest)) return fault(before.length, 'a comma is missing');
  return fault(offset, `unexpected ${shown(rest)}`);
}

/** Returns undefined if the text is nested too deeply for the parser. */
function offsetOfFault(text: string): number | undefined {
  try {
    parse(text + END_MARK);
    return undefined;
  } catch (error) {
    const { message, offset } = error as Error & Partial<Location>;
    // After a minus sign or in an escape, the parser gives the place before the character that it names.
    return offset === text.length - 1 && message.includes(END_MARK) ? text.length : offset;
  }
}

/** The word or the character with which `text` begins. */
function shown(text: string): string {
  const word = /^\w{1,20}|^[!-~]/.exec(text)?.[0];
  if (word !== undefined) return word;
  return /^[\r\n]/.test(text) ? 'end of line' : `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The line of the value at `path`, or of its nearest ancestor if it is missing. The root has no line. */
export function lineOf(text: string, path: JsonPath): number | undefined {
  let node: ValueNode | undefined;
  let line: number | undefined;
  try {
    node = parse(text).body;
  } catch {
    // It is nested too deeply.
    return undefined;
  }
  for (const key of path) {
    node = node && childOf(node, key);
    line = node?.loc.start.line ?? line;
  }
  return line;
}

function childOf(node: ValueNode, key: PropertyKey): ValueNode | undefined {
  if (node.type === 'Array') return node.elements[Number(key)]?.value;
  if (node.type !== 'Object') return undefined;
  // Of two members with one name, `JSON.parse` keeps the last.
  return node.members.findLast(({ name }) => name.type === 'String' && name.value === key)?.value;
}

export function placeOf(file: string, line: number | undefined): string {
  return line === undefined ? file : `${file}:${line}`;
}
