/** The tagged template `tptp`. What is put into it is written so that it cannot be taken for anything but one name or term. */
import { printable, symbolNamed, verbatim } from '../tptp/printer';
import type { Term, tptp as declared } from './api';

const VARIABLE = /^[A-Z]\w*$/;
const INTERPRETED = /^\$\$?[a-z]\w*$/;
const NUMBER = /^([-+]?\d+(\/\d+|(\.\d+)?([eE][-+]?\d+)?)|\$to_real\(-?\d+\/\d+\))$/;

/** What the text so far has left open. A comment or a quotation is known by the characters that end it. */
type Place = 'code' | "'" | '"' | '\n' | '*/';

const OPENINGS: Readonly<Record<string, Place>> = { "'": "'", '"': '"', '%': '\n', '/*': '*/' };

export const tptp: typeof declared = (strings, ...values) => {
  if (!Array.isArray(strings)) throw new TypeError('tptp is a tag: write tptp`…`, without parentheses.');
  // A part with an escape that JavaScript does not know has only its raw form.
  const parts = strings.map((part: string | undefined, i) => part ?? strings.raw[i]);
  let text = parts[0];
  let place = placeAfter(parts[0], 'code');
  let last = parts[0].slice(-1);
  for (const [i, value] of values.entries()) {
    const next = parts[i + 1];
    const insertion: string = place === 'code' ? inCode(value, last, next) : inText(value, place, parts[i]);
    text += insertion + next;
    place = placeAfter(next, place);
    last = (insertion + next).slice(-1) || last;
  }
  return text;
};

function placeAfter(text: string, start: Place): Place {
  let place = start;
  for (let at = 0; at < text.length; at++) {
    if (place === 'code') {
      place = OPENINGS[text[at]] ?? OPENINGS[text.slice(at, at + 2)] ?? place;
      if (place === '*/') at++;
    } else if (text[at] === '\\' && (place === "'" || place === '"')) {
      at++;
    } else if (text.startsWith(place, at) || (place === '\n' && text[at] === '\r')) {
      at += place.length - 1;
      place = 'code';
    }
  }
  return place;
}

/** Beside a letter, a value is part of a name. It then cannot be quoted, and so has to need no quotes. */
function inCode(value: unknown, before: string, after: string): string {
  const continues = /[\w$`]/.test(before);
  if (!continues && !/^\w/.test(after)) return written(value);
  const text = isScalar(value) ? `${value}` : '';
  if (!/[$`]/.test(before) && (continues ? /^\w+$/ : /^[a-z]\w*$/).test(text)) return text;
  throw new TypeError(`tptp cannot make ${describe(value)} part of a longer name. Put the whole name into one \${…}.`);
}

function inText(value: unknown, place: Place, before: string): string {
  if (!isScalar(value)) throw new TypeError(`tptp cannot put ${describe(value)} into quotes or a comment.`);
  const text = printable(verbatim(`${value}`));
  // The blanks keep the text from completing the end of the comment with its neighbours.
  if (place === '*/') return ` ${text.replaceAll('*/', '* /')} `;
  if (place === '\n') return text;
  if (/(^|[^\\])(\\\\)*\\$/.test(before)) throw new TypeError('tptp cannot put a value right after a backslash.');
  return text.replaceAll('\\', '\\\\').replaceAll(place, `\\${place}`);
}

function written(value: unknown): string {
  if (typeof value === 'string') return symbolNamed(value);
  if (typeof value === 'boolean') return `$${value}`;
  if (typeof value === 'bigint' || Number.isInteger(value)) return `${BigInt(value as number | bigint)}`;
  if (Number.isFinite(value)) return `${value as number}`;
  if (Array.isArray(value)) return Array.from(value, written).join(', ');
  const text = typeof value === 'object' && value !== null ? writtenTerm(value as Term) : undefined;
  if (text !== undefined) return text;
  throw new TypeError(`tptp takes strings, numbers, Booleans, terms and arrays of these, and not ${describe(value)}.`);
}

function writtenTerm(term: Term): string | undefined {
  const { kind, name } = term;
  if (typeof name !== 'string') return undefined;
  if (kind === 'variable') return VARIABLE.test(name) ? name : undefined;
  if (kind === 'number') return NUMBER.test(name) ? name : undefined;
  if (kind === 'object') return `"${inText(name, '"', '')}"`;
  if (kind !== 'application' || !Array.isArray(term.args)) return undefined;
  if (term.interpreted && !INTERPRETED.test(name)) return undefined;
  return (term.interpreted ? name : symbolNamed(name)) + (term.args.length > 0 ? `(${written(term.args)})` : '');
}

function isScalar(value: unknown): value is string | number | bigint {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return typeof value === 'object' && value !== null
    ? 'this object'
    : typeof value === 'function'
      ? 'a function'
      : String(value);
}
