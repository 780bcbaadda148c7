/** Numerals. Equal values get equal names: `0.5`, `2/4` and `5e-1` are all `1/2`. */
import { InputFault, type Location } from './error';
import type { Lexer } from './lexer';
import { MAX_NUMERAL_LENGTH } from './limits';

export function parseNumeral(lexer: Lexer): string {
  const name = lowestTerms(lexer.text(), { file: lexer.file, offset: lexer.start });
  lexer.advance();
  return name;
}

export function lowestTerms(text: string, at: Location, limit = MAX_NUMERAL_LENGTH): string {
  const [numerator, denominator] = fraction(text, at, limit);
  if (denominator === 0n) throw new InputFault('SyntaxError', 'A fraction cannot have the denominator 0.', at);
  const divisor = gcd(numerator < 0n ? -numerator : numerator, denominator);
  const name = divisor === denominator ? `${numerator / divisor}` : `${numerator / divisor}/${denominator / divisor}`;
  if (name.length > limit) throw tooLong(at, limit);
  return name;
}

function fraction(text: string, at: Location, limit: number): [bigint, bigint] {
  if (text.length > limit) throw tooLong(at, limit);
  const [decimal, denominator = '1'] = text.split('/');
  const [mantissa, exponent = '0'] = decimal.split(/e/i);
  const [whole, decimals = ''] = mantissa.split('.');
  const shift = Number(exponent) - decimals.length;
  if (Math.abs(shift) > limit) throw tooLong(at, limit);
  const digits = BigInt(whole + decimals);
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? [digits, scale] : [digits * scale, BigInt(denominator)];
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function tooLong(at: Location, limit: number): InputFault {
  return new InputFault('InputError', `Written out, this number exceeds the limit of ${limit} characters.`, at);
}

/** The most decimals with which a real number is written out. */
const MOST_DECIMALS = 40;

/** A value in lowest terms as TPTP writes it in `$int`, `$rat` or `$real`. Not every real has a numeral. */
export function spellNumeral(value: string, sort: string): string {
  if (sort === '$int') return value;
  const [numerator, denominator = '1'] = value.split('/');
  if (sort === '$rat') return `${numerator}/${denominator}`;
  const scaled = BigInt(numerator.replace('-', '')) * 10n ** BigInt(MOST_DECIMALS);
  if (scaled % BigInt(denominator) !== 0n) return `$to_real(${value})`;
  const digits = `${scaled / BigInt(denominator)}`.padStart(MOST_DECIMALS + 1, '0');
  const decimals = digits.slice(-MOST_DECIMALS).replace(/0+$/, '') || '0';
  return `${value.startsWith('-') ? '-' : ''}${digits.slice(0, -MOST_DECIMALS)}.${decimals}`;
}

/** The value of what `spellNumeral` has written, as an integer or a fraction. */
export function valueOfNumeral(spelling: string): string {
  const [whole, decimals] = spelling.replace(/^\$to_real\((.*)\)$/, '$1').split('.');
  return decimals === undefined ? whole : `${whole}${decimals}/1${'0'.repeat(decimals.length)}`;
}

/** Whether the name is one that `spellNumeral` gives. */
export function isNumeralName(name: string): boolean {
  return /^(-?\d|\$to_real\()/.test(name);
}
