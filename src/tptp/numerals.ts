/** Numerals of untyped formulas. Equal values get equal names: `0.5`, `2/4` and `5e-1` are all `1/2`. */
import type { InputFault } from './error';
import type { Lexer } from './lexer';
import { MAX_NUMERAL_LENGTH } from './limits';

export function parseNumeral(lexer: Lexer): string {
  const [numerator, denominator] = fraction(lexer);
  if (denominator === 0n) throw lexer.fault('SyntaxError', 'A fraction cannot have the denominator 0.');
  const divisor = gcd(numerator < 0n ? -numerator : numerator, denominator);
  const name = divisor === denominator ? `${numerator / divisor}` : `${numerator / divisor}/${denominator / divisor}`;
  if (name.length > MAX_NUMERAL_LENGTH) throw tooLong(lexer);
  lexer.advance();
  return name;
}

function fraction(lexer: Lexer): [bigint, bigint] {
  const text = lexer.text();
  if (text.length > MAX_NUMERAL_LENGTH) throw tooLong(lexer);
  const [decimal, denominator = '1'] = text.split('/');
  const [mantissa, exponent = '0'] = decimal.split(/e/i);
  const [whole, decimals = ''] = mantissa.split('.');
  const shift = Number(exponent) - decimals.length;
  if (Math.abs(shift) > MAX_NUMERAL_LENGTH) throw tooLong(lexer);
  const digits = BigInt(whole + decimals);
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? [digits, scale] : [digits * scale, BigInt(denominator)];
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function tooLong(lexer: Lexer): InputFault {
  return lexer.fault('InputError', `Written out, this number exceeds the limit of ${MAX_NUMERAL_LENGTH} characters.`);
}
