/** More than 64 distinct constants, which are numbered by digits. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../check/support';
import { answerTo } from '../support/core-search';
import { objectionTo, parse } from './support';

const KINDS = [
  ['objects', (i) => `"o${i}"`, (names) => `fof(all, axiom, ${names.map((name) => `p(${name})`).join(' & ')}).`],
  ['numerals', (i) => `${i}`, (names) => `fof(all, axiom, ${names.map((name) => `p(${name})`).join(' & ')}).`],
  ['constants', (i) => `o${i}`, (names) => `fof(all, axiom, $distinct(${names})).`],
  [
    'typed objects',
    (i) => `"o${i}"`,
    (names) => `tff(s, type, s: $tType). ${names.map((name) => `tff(t, type, ${name}: s).`).join(' ')}`,
  ],
];

describe.each(KINDS)('many %s', (_, nameOf, mention) => {
  const problem = (count, rest) => `${mention(Array.from({ length: count }, (_, i) => nameOf(i)))} ${rest}`;

  // The last two are on either side of a square, where the base grows.
  test.each([65, 81, 82])('are unequal in pairs, if there are %i', (count) => {
    const pairs = fc.sample(fc.uniqueArray(fc.nat(count - 1), { minLength: 2, maxLength: 2 }), { seed: 1, numRuns: 3 });
    for (const pair of [[0, 1], [0, 9], [0, 10], [count - 2, count - 1], [0, count - 1], ...pairs]) {
      const text = problem(count, `fof(same, axiom, ${pair.map(nameOf).join(' = ')}).`);
      const { status, proof } = answerTo(text);
      expect([pair, status, check(text, proof).ok]).toEqual([pair, 'Unsatisfiable', true]);
    }
  });

  test.each([65, 81, 82])('are consistent, if there are %i', (count) => {
    // With both signs of q and r, no clause is dropped as pure.
    const cases = `fof(some, axiom, ${nameOf(30)} = ${nameOf(40)} | q). fof(keep, axiom, ~q | r). fof(too, axiom, q | ~r).`;
    const { status, saturation } = answerTo(problem(count, cases));
    expect(status).toBe('Satisfiable');
    expect(saturation).toContain('digit1(');
  });
});

describe('the checker', () => {
  const problem = parse('fof(a, axiom, $distinct(a, b, c)). fof(other, axiom, p(d, "x", "y") & g(a) = a).');
  const leaf = "fof(a, axiom, $distinct(a, b, c), file('x.p', a)).";
  const source = 'introduced(definition, [new_symbols(definition, [f]), purpose(tell_apart)], [])';
  const derived = (formula) => [leaf, `fof(s, plain, ${formula}, inference(tell_apart, [status(esa)], [a])).`];
  const introduced = (formula) => [`fof(s, definition, ${formula}, ${source}).`];

  test('takes any values of a fresh function for different arguments', () => {
    expect(objectionTo(problem, derived('a != b & f(a,b) = a & f(b,a) = c'))).toBeUndefined();
    expect(objectionTo(problem, introduced('f("x","y") = "x" & f("y","x") = "y"'))).toBeUndefined();
  });

  test.each([
    ['two values for one cell', derived('f(a,b) = a & f(a,b) = b')],
    ['a function of the problem', derived('g(a) = b & g(b) = a')],
    ['an argument that may equal another', derived('f(a) = a & f(d) = b')],
    ['a nested application', derived('f(a) = a & f(f(a)) = b')],
    ['an equation of two constants', derived('a = b & f(a) = a')],
    ['a constant unequal to itself', derived('a != a & f(a) = a')],
    ['a disequation with a stranger', derived('a != d & f(a) = a')],
    ['constants without their premise', introduced('f(a) = a & f(b) = b')],
    ['an object that the problem lacks', introduced('f("x") = "x" & f("z") = "y"')],
    ['an equation of two objects', introduced('"x" = "y" & f("x") = "x"')],
  ])('refuses %s', (_, lines) => expect(objectionTo(problem, lines)?.step).toBe('s'));
});
