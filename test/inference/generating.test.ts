/** Every symbol weighs 1, and q ≫ p ≫ r ≫ k ≫ f ≫ g ≫ h ≫ e ≫ a ≫ b ≫ c ≫ d. */
import { describe, expect, test } from 'vitest';
import { Calculus } from '../support/core-calculus';

function concluded(rule, clauses, selection = 'none', level = 'none') {
  const calculus = new Calculus(level, selection);
  for (const clause of clauses) calculus.activate(clause);
  return calculus.concluded({ rule });
}

const CASES = {
  superposition: [
    ['rewrites under the unifier', ['f(X,a) = X | c = d', 'p(f(b,Y))'], ['p(b) | c = d']],
    ['replaces all occurrences at once', ['g(a) = b', 'q(g(X),g(X)) | r(g(X))'], ['q(b,b) | r(b)']],
    ['renames apart', ['f(X,a) = c', 'p(f(b,X))'], ['p(c)']],
    ['leaves variables alone', ['g(a) = b', 'p(X)'], []],
    ['never uses the smaller side', ['g(a) = b', 'p(b)'], []],
    ['never rewrites in the smaller side', ['a = b', 'g(c) != a'], []],
    ['checks the rewritten side under the unifier', ['g(c) = d', 'f(g(X),b) != f(g(a),X)'], []],
    ['needs a maximal equation', ['a = b | r(c)', 'p(a)'], []],
    ['needs a maximal target', ['a = b', 'r(a) | p(g(c))'], []],
    ['needs a target that stays maximal', ['g(c) = d', 'p(g(X)) | p(e(e(c)))'], []],
    ['needs a strictly maximal positive target', ['g(a) = b', 'p(g(X)) | p(g(a)) | p(g(a))'], []],
    ['takes a negative target that is merely maximal', ['a = b', '~p(a) | ~p(a)'], ['~p(b) | ~p(b)']],
    ['compares literals and not their terms', ['a = b | a = c', 'p(a)'], ['p(b) | a = c']],
  ],
  resolution: [
    ['joins the other literals', ['q(X,a) | r(X)', '~q(b,X) | p(X)'], ['p(a) | r(b)']],
    ['has an occurs check', ['q(X,X)', '~q(X,g(X))'], []],
    ['needs maximal literals', ['r(a) | p(a)', '~r(a)'], []],
    ['needs a strictly maximal positive literal', ['p(X) | p(a) | p(a)', '~p(a)'], []],
    ['lets a clause meet itself once', ['~q(X,Y) | q(Y,X)'], ['q(X,Y) | ~q(X,Y)']],
  ],
  factoring: [
    ['unifies positive literals', ['q(X,a) | q(b,Y) | r(X)'], ['q(b,a) | r(b)']],
    ['leaves negative literals', ['~p(X) | ~p(a)'], []],
    ['needs a literal that stays maximal', ['p(X) | p(b) | p(g(Y))'], ['p(g(X)) | p(b)']],
  ],
  equality_resolution: [
    ['unifies the sides', ['f(X,a) != f(b,Y) | X = Y'], ['b = a']],
    ['has an occurs check', ['f(X,X) != f(Y,g(Y))'], []],
    ['needs a maximal literal', ['g(X) != g(a) | p(X)'], []],
  ],
  equality_factoring: [
    ['needs only one maximal equation', ['a = b | a = c'], ['a = b | b != c']],
    ['takes the other equation either way round', ['g(X) = b | g(a) = c'], ['g(a) = b | b != c']],
    ['never unifies smaller sides', ['a = c | b = c'], []],
    ['needs a maximal equation', ['a = b | a = c | p(a)'], []],
  ],
};

describe.each(Object.entries(CASES))('%s', (rule, cases) => {
  test.each(cases)('%s, whichever premise comes first', (_, clauses, expected) => {
    for (const order of [clauses, clauses.toReversed()]) {
      const calculus = new Calculus();
      const premises = new Map(order.map((clause) => [clause, calculus.activate(clause)]));
      // The first clause is the side premise, whose overlaps with itself are not at issue.
      const main = premises.get(clauses.at(-1));
      expect(calculus.concluded({ rule, main })).toEqual(expected);
    }
  });
});

test('an unoriented equation is used only where it can decrease', () => {
  const into = (clause) => concluded('superposition', ['f(X,Y) = f(Y,X)', clause]).filter((text) => text[0] === 'p');
  expect(new Set(into('p(f(a,b))'))).toEqual(new Set(['p(f(b,a))']));
  expect([into('p(f(b,a))'), into('p(f(X,X))')]).toEqual([[], []]);
});

test('an overlap at the roots of two units is performed once', () => {
  expect(
    concluded('superposition', ['f(X,a) = c', 'f(b,Y) = d']).filter((text) => /c.*d|d.*c/.test(text)),
  ).toHaveLength(1);
});

test('a variable side overlaps the root of a unit, whichever comes first', () => {
  expect(concluded('superposition', ['X = a', 'g(b) = c'])).toContain('a = c');
  expect(concluded('superposition', ['g(b) = c', 'X = a'])).toContain('a = c');
});

test('a selected literal need not be maximal, and shields the others', () => {
  expect(concluded('resolution', ['~r(X) | p(g(X))', 'r(a)', '~p(Y)'], 'negative')).toEqual(['p(g(a))']);
});

test.each([
  ['resolution', 'p(g(X))', ['~p(g(a))']],
  ['factoring', 'q(g(X),Y) | q(g(a),b)', []],
  ['equality_factoring', 'f(g(X),X) = b | f(g(X),a) = c', []],
])('%s is skipped where a formula covers the unifier', (rule, clause, partners) => {
  const clauses = ['g(a) = d', clause, ...partners];
  expect(concluded(rule, clauses)).not.toEqual([]);
  expect(concluded(rule, clauses, 'none', 'crc')).toEqual([]);
});
