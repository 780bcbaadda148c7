import { expect, test } from 'vitest';
import { randomProblem } from '../../bench/fuzz/generator';
import { randomOptions } from '../../bench/fuzz/options';
import { problemText } from '../../bench/fuzz/problem';
import { clausify } from '../../src/preprocess/clausify';
import { parseStrategy } from '../../src/settings/spec';
import { solve } from '../../src/strategy/solve';
import { Random } from '../../src/term/random';
import { readProblem } from '../../src/tptp/reader';
import { cnf, problemOf, written } from '../support/core-search';
import { prove } from './support';

test('the audit verifies as many claims as the search makes', () => {
  const { comments, statistics } = prove(
    'h(X,Y) = h(Y,X); g(h(X,a)) = g(h(a,X)); f(g(Y),Y) = g(h(X,Y)); k(a,Y) = Y; k(Y,a) = Y; p(k(X,X))',
    'simplification=none',
  );
  const { recorded, skipped, deadOrientations, retired } = statistics;
  const skips = skipped.crc + skipped.croc + skipped.crs;
  expect(Math.min(recorded, skips, retired)).toBeGreaterThan(0);
  expect(comments.join()).toContain(
    `disjuncts ${recorded}, skips ${skips}, dead orientations ${deadOrientations}, retired clauses ${retired}`,
  );
});

test('a saturation is audited, and only on request', () => {
  const clauses = 'f(a,Y) = g(Y); f(a,b) = b; g(f(X,b)) != a';
  expect(prove(clauses).comments.join()).toMatch(
    /clauses accounted for [1-9].*inferences redundant \d+ and covered [1-9]/,
  );
  expect(prove(clauses, 'default', false).comments).toEqual([]);
});

test.each([
  ['large', 'k(k(b,X,Y),Z,c) = k(Z,X,X)'],
  ['sorted', 'f(f(X,Y),X) = b'],
])('connectedness after rewriting=%s, which may go upward, is no fault', (rewriting, clause) => {
  const spec = `rewriting=${rewriting},ordering=lpo,precedence=constants,seed=2,level=crc,flatten=off,unfolding=off`;
  const answer = solve(problemOf(cnf([clause])), parseStrategy(spec), { workLimit: 5000, audit: true });
  expect(answer.status).toMatch(/GaveUp|ResourceOut/);
  expect(answer.comments.join()).toMatch(/no fault.*skips by connectedness [1-9]/);
});

const C = 'f(X,Y) = f(Y,X)';
/** No other inference gives the conclusion of the skipped one, and at level crc no disjunct covers it. */
const REDUCIBLE = 'p(f(X,X,a),X) | r(X,X,X); ~p(Y,g(g(g(b)))) | q(Y); f(X,X,Y) = k(Y,Y,X)';

test.each([
  ['AC tautologies', `${C}; f(f(X,Y),Z) = f(X,f(Y,Z))`, 'ac=on,size=5'],
  ['joined cases', `${C}; k(f(X,Y),f(X,Y)) = k(f(Y,X),f(Y,X))`, 'joinability=on,ordering=lpo'],
  [
    'skips by connectedness',
    `${C}; m(X,Y,Z,a,U) = f(f(X,Y),Z); m(X,Y,Z,U,a) = f(Z,f(Y,X))`,
    'connectedness=on,ordering=lpo',
  ],
  ['skips by prime superposition', REDUCIBLE, 'overlaps=on,selection=negative,level=crc'],
  ['skips by blocking', REDUCIBLE, 'values=on,selection=negative,level=crc'],
  ['skips by literal constraints', 'f(X,Y) = f(Y,X) | b = a; f(b,a) = a | b = a; f(f(b,a),X) = f(b,b)', 'literals=on'],
  ['split constraints', 'g(b) != a; X = b | q(a,b); a = h(a)', 'splitting=all,branches=on'],
])('a saturation with %s passes', (event, clauses, options) => {
  const { status, comments } = prove(clauses, options, true, 20_000);
  expect(status).toBe('Satisfiable');
  expect(comments.join()).toMatch(new RegExp(`${event} [1-9]`));
  expect(comments.join()).not.toContain('too large');
});

test('a saturation with a flattened goal passes', () => {
  const { saturation, comments } = prove('f(X,b) = g(X); ?f(a,g(b)) != f(a,b)', 'flatten=on');
  expect(saturation).toContain('goal');
  expect(comments.join()).toMatch(/clauses accounted for [1-9]/);
});

test('joinability gives up on a normal form that is out of reach', () => {
  const ackermann = 'h(z,Y) = s(Y); h(s(X),z) = h(X,s(z)); h(s(X),s(Y)) = h(X,h(s(X),Y))';
  const start = 'k(f(Y,X),X,s(s(s(s(s(z)))))) = X; k(f(X,Y),X,N) = h(N,N)';
  const { status } = prove(`${start}; ${C}; ${ackermann}`, 'ordering=lpo,joinability=on', false, 300);
  expect(status).toBe('ResourceOut');
});

test.each([
  ['sos=on', 'p(X,a); ~p(a,Y); ?q'],
  ['selection=specific', 'p(X) | q(a); ~q(b)'],
  ['selection=fewest', 'p(X) | q(a); ~q(b)'],
  ['axioms=near,depth=1', 'p(X,a); ~p(a,Y); ?q'],
])('with %s a search that runs out of inferences gives up', (options, clauses) => {
  expect(prove(clauses, options).status).toBe('GaveUp');
});

test('the audit changes neither the answer nor the work', () => {
  for (let seed = 1; seed <= 80; seed++) {
    const random = new Random(seed);
    const text = problemText(randomProblem(random));
    const strategy = parseStrategy(`level=crs,${randomOptions(random)}`);
    const problem = clausify(readProblem({ path: 'test.p', text }, () => undefined));
    const run = (audit) => written(solve(problem, strategy, { workLimit: 600, audit }));
    expect({ ...run(true), comments: [] }).toEqual({ ...run(false), comments: [] });
  }
});
