import { expect, test } from 'vitest';
import { checkParameters } from '../../src/audit/parameters';
import { closure, PlainOrdering } from '../../src/audit/plain/ordering';
import { readFlatClause } from '../../src/audit/plain/reader';
import { ExtendedSignature } from '../../src/audit/plain/signature';
import { match } from '../../src/audit/plain/unification';
import { problemOf } from './support';

/** Symbols weigh 1 unless `weights` says otherwise, and rank alphabetically. */
function setUp(text, weights = {}, kind = 'kbo') {
  const { signature, clauses } = problemOf(text);
  const vocabulary = new ExtendedSignature(
    signature,
    signature.symbols.map(({ name }) => weights[name] ?? 1),
    signature.symbols.map(({ name }) => name.charCodeAt(0)),
  );
  checkParameters(vocabulary);
  const plain = clauses.map(({ literals }) => readFlatClause(signature, literals));
  return { vocabulary, ordering: new PlainOrdering(vocabulary, kind), clauses: plain };
}

test.each([
  ['g(X) = X', {}, '>'],
  ['f(X,Y) = f(Y,X)', {}, undefined],
  ['f(f(X,Y),Z) = f(X,f(Y,Z))', {}, '>'],
  ['f(X,g(a)) = f(X,X)', {}, undefined],
  ['g(a) = b', { b: 3 }, '<'],
  ['i(f(X,Y)) = f(i(Y),i(X))', {}, '<'],
  ['i(f(X,Y)) = f(i(Y),i(X))', { i: 0 }, '>'],
  ['i(i(X)) = i(X)', { i: 0 }, '>'],
])('the sides of %s with weights %j compare as %s', (text, weights, expected) => {
  const { ordering, clauses } = setUp(text, weights);
  expect(ordering.compareTerms(...clauses[0][0].sides)).toBe(expected);
});

test.each([
  ['g(X) = f(X,X)', '>'],
  ['f(X,g(Y)) = g(Y)', '>'],
  ['f(g(X),Y) = f(X,f(g(X),Y))', '<'],
  ['f(f(X,Y),Z) = f(X,f(Y,Z))', '>'],
  ['g(X) = f(X,Y)', undefined],
  ['f(X,Y) = f(Y,X)', undefined],
])('in LPO the sides of %s compare as %s', (text, expected) => {
  const { ordering, clauses } = setUp(text, {}, 'lpo');
  expect(ordering.compareTerms(...clauses[0][0].sides)).toBe(expected);
});

test.each(['q(a) | p(z(X))', 'p(g(X),a) | p(X,z(Y))', 'p | z(X) = a'])('in LPO %s descends', (text) => {
  const { ordering, clauses } = setUp(text, {}, 'lpo');
  expect(ordering.compareLiterals(...clauses[0])).toBe('>');
});

test('among equal instances, that of the more general unit is smaller', () => {
  const { ordering, clauses } = setUp('f(X,Y) = a; f(X,X) = a; f(b,b) = a');
  const [general, middle, special] = clauses.map((each) => closure(each, match(each[0].sides, clauses[2][0].sides)));
  expect(ordering.greaterClosure(special, middle) && ordering.greaterClosure(middle, general)).toBe(true);
  expect(ordering.greaterClosure(general, middle) || ordering.greaterClosure(middle, middle)).toBe(false);
});

test('a symbol of weight 0 must be unary and on top, and added symbols stay below it', () => {
  expect(() => setUp('g(h(a)) = a', { g: 0 })).toThrow(/no Knuth-Bendix ordering/);
  expect(() => setUp('h(a,a) = a', { h: 0 })).toThrow(/no Knuth-Bendix ordering/);
  const { symbols, added } = setUp('g(h(a)) = a', { h: 0 }).vocabulary;
  expect(Math.max(...added.flat().map((symbol) => symbols[symbol].rank))).toBeLessThan('h'.charCodeAt(0));
});
