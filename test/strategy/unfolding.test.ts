import { expect, test } from 'vitest';
import { check } from '../check/support';
import { answerTo, cnf } from '../support/core-search';

const LINEAR = 'g(X) = h(X,a)';
const COPYING = 'f(X) = h(g(X),X)';

test.each([
  ['off', []],
  ['linear', ['g']],
  ['all', ['g', 'f']],
  ['all,simplification=no-rewriting', []],
])('with unfolding=%s a saturation opens with the definitions of %j, and lacks those symbols', (mode, symbols) => {
  const { saturation } = answerTo(cnf([LINEAR, COPYING, 'p(f(g(b)))']), `unfolding=${mode}`);
  expect([...saturation.matchAll(/, definition, (\w)/g)].map(([, symbol]) => symbol)).toEqual(symbols);
  for (const symbol of symbols) expect(saturation).not.toMatch(new RegExp(`, plain, .*\\b${symbol}\\(`));
});

test('the checker accepts a proof through definitions that copy their arguments', () => {
  const text = cnf([LINEAR, COPYING, 'p(f(X))', '~p(h(h(b,a),b))']);
  const { proof, usedAxioms } = answerTo(text, 'unfolding=all');
  expect(proof).toContain('unfold_definitions');
  expect(check(text, proof)).toMatchObject({ ok: true });
  expect(usedAxioms.toSorted()).toEqual(['c0', 'c1', 'c2', 'c3']);
});

test.each([
  ['a second definition', ['f(X) = g(X,X)', 'f(X) = a', 'g(b,b) != a']],
  ['a cycle', ['f(X) = h(g(X),X)', 'g(X) = h(f(X),X)', 'f(a) != h(h(f(a),a),a)']],
  ['a variable that the head lacks', ['f(X) = g(X,Y,Y)', 'g(a,a,a) != g(a,b,b)']],
  ['a distinct object', ['"oak" = "elm"']],
])('unfolding loses nothing that %s says', (_, clauses) => {
  expect(answerTo(cnf(clauses), 'unfolding=all').status).toBe('Unsatisfiable');
});

test('nested copies that would explode stay folded', () => {
  const nested = `${'f('.repeat(60)}a${')'.repeat(60)}`;
  const { status, proof } = answerTo(cnf([`p(${nested})`, `~p(${nested})`, 'f(X) = g(X,X)']), 'unfolding=all');
  expect([status, proof.includes('unfold_definitions')]).toEqual(['Unsatisfiable', false]);
});
