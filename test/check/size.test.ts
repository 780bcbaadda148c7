/** Steps on which a naive checker takes exponential or cubic time, and so would never finish. */

import { expect, test } from 'vitest';
import { check, follows } from './support';

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const or = (...parts) => parts.flat().join(' | ');
const shuffled = (items) => items.map((_, i) => items[(i * 7 + 3) % items.length]);
const chain = (name, count = 900) => range(count, (i) => `${name}(X${i},X${i + 1})`);

test('resolution between long clauses of one predicate', () => {
  const negative = range(900, (i) => `~p(X${i},X${i + 1})`);
  const positive = range(900, (i) => `p(Y${i},Y${i + 1})`);
  const rest = positive.toSpliced(600, 1).map((literal) => literal.replace('Y600', 'X400').replace('Y601', 'X401'));
  expect(follows('resolution', or(negative), or(positive), or(negative.toSpliced(400, 1), rest))).toBe(true);
});

test('factoring in a long clause', () => {
  const merged = chain('p').map((literal) => literal.replace('X800', 'X500').replace('X801', 'X501'));
  expect(follows('factoring', or(chain('p')), or(merged.toSpliced(800, 1)))).toBe(true);
});

test('a long conclusion in another order', () => {
  const loose = range(900, (i) => `q(Y${i})`);
  expect(follows('truth_removal', or(chain('p'), '$false'), or(shuffled(chain('p'))))).toBe(true);
  expect(follows('truth_removal', or('r(Z)', loose, '$false'), or(loose, 'r(Z)'))).toBe(true);
  expect(follows('truth_removal', or('r(Z)', loose, '$false'), or(loose, 'r(Y7)'))).toBe(false);
});

test('subsumption resolution by a long clause', () => {
  const path = shuffled(range(900, (i) => `p(a${i},a${i + 1})`));
  expect(follows('subsumption_resolution', or('~q', path), or('q', shuffled(chain('p'))), or(path))).toBe(true);
  const star = range(300, (i) => `p(X,Y${i})`);
  expect(follows('subsumption_resolution', or('~q', path), or('q', star, 'p(Z,Z)'), or(path))).toBe(false);
});

test('a unifier of exponential size', () => {
  const doubling = (name) => [range(80, (i) => `${name}${i + 1}`), range(80, (i) => `g(${name}${i},${name}${i})`)];
  const [[xs, xValues], [ys, yValues]] = [doubling('X'), doubling('Y')];
  const literal = `f(${xs},${ys},X80) != f(${xValues},${yValues},Y80)`;
  expect(follows('equality_resolution', literal, '$false')).toBe(true);
  expect(follows('equality_resolution', or(literal, 'p(X80)'), 'p(g(X,X))')).toBe(false);
});

test.each(['superposition', 'demodulation'])('%s in the middle of a deep term', (rule) => {
  const nest = (inner) => 'f('.repeat(250) + inner + ')'.repeat(250);
  expect(follows(rule, `p(${nest(`f(${nest('Y')})`)})`, 'f(X) = g(X)', `p(${nest(`g(${nest('Y')})`)})`)).toBe(true);
});

test('a long proof', () => {
  const steps = range(10_000, (i) => `cnf(c${i + 1}, plain, p, inference(resolution, [status(thm)], [loop, c${i}])).`);
  const problem = 'cnf(c0, axiom, p). cnf(loop, axiom, ~p | p). cnf(goal, axiom, ~p).';
  const leaves = problem.replace(/cnf\((\w+)(.*?)\)\./g, "cnf($1$2, file('problem.p', $1)).");
  const last = 'cnf(end, plain, $false, inference(resolution, [status(thm)], [goal, c10000])).';
  expect(check(problem, [leaves, ...steps, last].join('\n'))).toEqual({ ok: true, steps: 10_004 });
});
