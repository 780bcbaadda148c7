import { expect, test } from 'vitest';
import { answerTo, cnf, problemOf, sampleProblems } from '../support/core-search';

function saturationOf(clauses, level = 'crs') {
  return answerTo(cnf(clauses), `level=${level},simplification=no-rewriting`).saturation;
}

test.each([
  ['a pattern', ['g(h(a)) = a', 'p(g(X))'], /p\(g\(X0\)\)\)\.\n% +\\ X0 = h\(a\)$/m],
  ['a variable of its own', ['g(h(X)) = a', 'p(g(X))'], /p\(g\(X0\)\)\)\.\n% +\\ X0 = h\(X[1-9]\)$/m],
  ['a repeated variable', ['f(X,X) = a', 'p(f(X,Y))'], /p\(f\(X0,X1\)\)\)\.\n% +\\ X1 = X0$/m],
  ['a constraint', ['f(X,Y) = f(Y,X)', 'p(f(g(X),g(Y)),X)'], /,X0\)\)\.\n% +\\ X[01] > X[01]/m],
  ['a retired clause', ['g(X) = a', 'p(g(X))'], /p\(g\(X0\)\)\)\.\n% +\\ \$true$/m],
])('a saturation shows %s below its clause', (_, clauses, expected) => {
  expect(saturationOf(clauses)).toMatch(expected);
  expect(saturationOf(clauses, 'none')).not.toContain('%');
});

test('a printed saturation reads back as a problem that is not refuted', () => {
  const typed = 'tff(s, type, s: $tType). tff(g, type, g: s > s). tff(a, axiom, ![X: s]: g(g(X)) = g(X)).';
  const texts = [typed, ...sampleProblems().flatMap(({ text, status }) => (status === 'Satisfiable' ? [text] : []))];
  const saturations = texts.flatMap((text) => answerTo(text, 'default', { workLimit: 10_000 }).saturation ?? []);
  expect(saturations.length).toBeGreaterThan(5);
  expect(saturations[0]).toContain('X0: s');
  for (const saturation of saturations) {
    const printed = saturation.match(/^\w+\((c\d+, plain|d\d+, definition)/gm);
    expect(problemOf(saturation).clauses).toHaveLength(printed.length);
    expect(['Satisfiable', 'ResourceOut']).toContain(answerTo(saturation, 'default', { workLimit: 10_000 }).status);
  }
});
