import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseStrategy } from '../../src/settings/spec';
import { StrategyRun } from '../../src/strategy/run';
import { check } from '../check/support';
import { problemText } from '../preprocess/arbitraries';
import { extendsToModel, formulaConstraints } from '../preprocess/models';
import { parse } from '../preprocess/support';
import { answerTo, cnf, problemOf, written } from '../support/core-search';

const GROUP = ['m(m(X,Y),Z) = m(X,m(Y,Z))', 'm(u,X) = X', 'm(i(X),X) = u'];

const search = (text, control) => answerTo(text, 'method=models', control);

/** Of the domains of a model that the checker accepts. */
function sizesOf(text) {
  const { status, model } = search(text);
  expect(check(text, JSON.stringify({ status, model }))).toMatchObject({ ok: true, isModel: true });
  return model.match(/fi_domain.*/g).map((line) => line.split('|').length);
}

test.each([
  ['no formulas', '', [1]],
  ['a group that is not commutative', cnf([...GROUP, 'm(a,b) != m(b,a)']), [6]],
  ['a group with an element of order five', cnf([...GROUP, 'm(a,m(a,m(a,m(a,a)))) = u', 'a != u']), [5]],
  ['distinct objects and numerals without equations', 'fof(a, axiom, p("a") & p("b") & p(1)).', [3]],
  ['$distinct', 'fof(a, axiom, $distinct(a,b,c,d)).', [4]],
  ['a pure predicate', 'fof(a, axiom, ![X]: (p(X) | q(X))). fof(b, conjecture, q(a)).', [1]],
  ['an unused definition', 'fof(d, definition, ![X]: (p(X) <=> ~q(X))). fof(a, axiom, q(a) & ~q(b)).', [2]],
  ['an unfolded definition', 'fof(d, axiom, ![X]: f(X) = g(g(X))). fof(a, axiom, f(a) != a & g(g(f(a))) = a).', [4]],
  ['a name with several arities', cnf(['p(p) | p', '~p', '~p(p(p))']), [2]],
  ['a symbol named like an element', cnf(['e1 != e2']), [2]],
  [
    'sorts that need different sizes',
    `tff(s, type, s: $tType). tff(f, type, f: s > $i). tff(g, type, g: $i > s).
     tff(two, axiom, ?[X: s, Y: s]: ![Z: s]: (Z = X | Z = Y)).
     tff(into, axiom, ![X: s]: g(f(X)) = X & g(a) != g(b)). fof(three, axiom, $distinct(a,b,c)).`,
    [3, 2],
  ],
])('finds the least model for %s', (_, text, sizes) => {
  expect(sizesOf(text)).toEqual(sizes);
});

test('finds a model of size two if brute force does, and the checker accepts it', () => {
  let found = 0;
  const property = fc.property(problemText, (text) => {
    const statements = parse(text);
    const withRole = (role) => statements.filter((each) => each.role === role).map(({ formula }) => formula);
    const conjecture = { kind: 'and', operands: withRole('conjecture') };
    const denial = conjecture.operands.length > 0 ? [{ kind: 'not', operand: conjecture }] : [];
    const least = [1, 2].find((size) =>
      extendsToModel(formulaConstraints([...withRole('axiom'), ...denial], size), size),
    );
    if (least === undefined) {
      expect(search(text, { workLimit: 1000 }).model ?? 'e3').toContain('e3');
      return;
    }
    found++;
    expect(sizesOf(text)).toEqual([least]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(found).toBeGreaterThan(100);
});

test.each([
  ['unsatisfiable clauses', ['p(X)', '~p(a)']],
  ['clauses that have only infinite models', ['s(X) != z', 's(X) != s(Y) | X = Y']],
])('claims nothing about %s', (_, clauses) => {
  expect(['GaveUp', 'ResourceOut']).toContain(search(cnf(clauses), { workLimit: 20_000 }).status);
});

const LOOP = ['m(u,X) = X', 'm(X,u) = X', 'm(X,l(X,Y)) = Y', 'l(X,m(X,Y)) = Y', 'm(r(X,Y),Y) = X', 'r(m(X,Y),Y) = X'];

test.each([
  'm(Z,m(X,m(Z,Y))) = m(m(m(Z,X),Z),Y)',
  'm(X,m(Z,m(Y,Z))) = m(m(m(X,Z),Y),Z)',
  'm(m(Z,X),m(Y,Z)) = m(m(Z,m(X,Y)),Z)',
  'm(m(Z,X),m(Y,Z)) = m(Z,m(m(X,Y),Z))',
])('the least loop with %s that is no group has 12 elements', (identity) => {
  expect(sizesOf(cnf([...LOOP, identity, 'm(m(a,b),c) != m(a,m(b,c))']))).toEqual([12]);
});

test('many distinct constants rule out the small sizes at once', () => {
  const constants = Array.from({ length: 40 }, (_, i) => `c${i}`);
  expect(sizesOf(`fof(a, axiom, $distinct(${constants}) & ![X]: f(f(X)) = X).`)).toEqual([40]);
});

test('gives up where the tables would be too large', () => {
  const { status, comments } = search(cnf([`p(${Array(25).fill('a')})`, 'a != b']));
  expect([status, ...comments]).toEqual(['GaveUp', expect.stringContaining('No model of size 2 or more is sought')]);
});

test('pauses do not change the model or the work', () => {
  const text = cnf([...GROUP, 'm(a,b) != m(b,a)']);
  const run = new StrategyRun(problemOf(text), parseStrategy('unfolding=off,method=models'), {});
  let answer;
  let pauses = 0;
  while (!(answer = run.advance({ pauseAt: 100 * ++pauses, stopAt: Infinity })));
  expect(pauses).toBeGreaterThan(3);
  expect(written(answer)).toEqual(search(text));
});
