/** Calculates with the numerals in a term of a derivation. */

import { ArithmeticTooLarge } from '../arithmetic/limits';
import { evaluate, type Operation } from '../arithmetic/operations';
import { Rational } from '../arithmetic/rational';
import { isNumeralName, spellNumeral, valueOfNumeral } from '../tptp/numerals';
import type { Term } from '../tptp/syntax';
import type { Sorting } from './sorting';

const OPERATION =
  /^\$(sum|difference|product|uminus|abs|floor|ceiling|truncate|round|quotient|(quotient|remainder)_[etf]|to_(int|rat|real))$/;

/** With the value of each operation on numerals in its place. A division by zero has none. */
export function calculated(term: Term, sortOf: Sorting): Term {
  if (term.kind !== 'application') return term;
  const args = term.args.map((arg) => calculated(arg, sortOf));
  const node = { ...term, args };
  if (!OPERATION.test(term.name) || !args.every(({ name }) => isNumeralName(name))) return node;
  try {
    const values = args.map(({ name }) => Rational.parse(valueOfNumeral(name)));
    const value = evaluate(term.name as Operation, values);
    if (!(value instanceof Rational)) return node;
    return { kind: 'distinct', name: spellNumeral(`${value}`, sortOf(node, new Map())) };
  } catch (error) {
    if (error instanceof ArithmeticTooLarge) return node;
    throw error;
  }
}
