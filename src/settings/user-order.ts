/** A precedence and weights in the user's own symbols, and their text. A symbol is held by its plain name. */

import { plainName, symbolNamed } from '../tptp/printer';
import { type Setting, textSetting } from './setting';

/** The term bank needs weights below 256. */
export const HEAVIEST_SYMBOL = 255;

/** A name in quotes or bars, as TPTP and SMT-LIB write it, or else any text without blanks, quotes at its start, and separators. */
const SYMBOL = /'(?:[^'\\]|\\.)+'|"(?:[^"\\]|\\.)*"|\|[^|]+\||[^\s'",;=>][^\s,;=>]*|'/.source;
const CHAIN = new RegExp(`^\\s*(?:${SYMBOL})(?:\\s*>\\s*(?:${SYMBOL}))*\\s*$`);
const WEIGHT = `(${SYMBOL})\\s*=\\s*(\\d+)`;
const WEIGHTS = new RegExp(`^\\s*${WEIGHT}(?:\\s*[,;]\\s*${WEIGHT})*\\s*$`);

/** Reads `f>g>a`, the highest first. No symbol may come twice. */
export function parsePrecedence(text: string): string[] | undefined {
  if (text === '') return [];
  if (!CHAIN.test(text)) return undefined;
  const names = Array.from(text.matchAll(new RegExp(SYMBOL, 'g')), ([symbol]) => nameOf(symbol));
  return new Set(names).size === names.length ? names : undefined;
}

/** Reads `f=2,a=1`, or with semicolons. No symbol may come twice. */
export function parseWeights(text: string): Map<string, number> | undefined {
  if (text === '') return new Map();
  if (!WEIGHTS.test(text)) return undefined;
  const pairs = [...text.matchAll(new RegExp(WEIGHT, 'g'))];
  const weights = new Map(pairs.map(([, symbol, weight]) => [nameOf(symbol), Number(weight)]));
  return weights.size === pairs.length && Math.max(...weights.values()) <= HEAVIEST_SYMBOL ? weights : undefined;
}

export function formatPrecedence(names: readonly string[]): string {
  return names.map(symbolNamed).join('>');
}

/** With semicolons, since a comma would end the setting. */
export function formatWeights(weights: Iterable<readonly [string, number]>): string {
  return Array.from(weights, ([name, weight]) => `${symbolNamed(name)}=${weight}`).join(';');
}

/** A quote by itself is the algebraist's sign for the inverse. */
function nameOf(symbol: string): string {
  return symbol.length > 1 ? plainName(symbol) : symbol;
}

export function userPrecedence(help: string): Setting<string> {
  return textSetting('', help, 'f>g>...', parsePrecedence, formatPrecedence);
}

export function userWeights(help: string): Setting<string> {
  return textSetting('', help, `f=0..${HEAVIEST_SYMBOL};...`, parseWeights, formatWeights);
}
