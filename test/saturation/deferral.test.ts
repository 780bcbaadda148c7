import { describe, expect, test } from 'vitest';
import { isAtom } from '../../src/clause/kept-clause';
import { Calculus } from '../support/core-calculus';
import { answerTo, cnf, problemText } from '../support/core-search';

function search(text, spec = 'default', control = {}) {
  const lines = [];
  const answer = answerTo(text, spec, { ...control, onTrace: (line) => lines.push(line) });
  const clausesAfter = (event) =>
    lines.flatMap((line) => new RegExp(`^${event} \\d+: (.*) \\\\`).exec(line)?.[1] ?? []);
  return { ...answer, trace: lines.join('\n'), given: clausesAfter('given'), deferred: clausesAfter('defer') };
}

const withGoal = (goal, ...axioms) => `${cnf(axioms)}\ncnf(goal, negated_conjecture, ${goal}).`;

/** These resolve to p(f(X)), and to a somewhat heavier clause that the goal's terms do not make redundant. */
const DERIVING = ['q(g(X),X)', '~q(g(h(X)),Y) | p(f(X))', '~q(g(k(X)),Y) | r(f(f(X)))'];
const SUBSUMING = ['p(f(a))', 'p(f(b))'];
const SELECTING = 'selection=negative,splitting=off';

describe('instances over the terms of the goal', () => {
  const covered = withGoal('~s(a,b)', ...SUBSUMING, ...DERIVING);

  test('defer a clause if units subsume them all, and it is given later', () => {
    const { status, deferred, given, trace, statistics } = search(covered, SELECTING, { audit: true });
    expect(deferred).toEqual(['p(f(X0))']);
    expect(trace).toContain('p(f(X0)) \\ $false\n  redundant in 4 of 4 sampled instances\n');
    expect(given).toContain('p(f(X0))');
    expect([status, statistics.deferred]).toEqual(['Satisfiable', 1]);
  });

  test('defer a clause with several literals if they are tautologies', () => {
    const text = withGoal('~s(a,b)', 'f(a) = a', 'f(b) = b', 'q(g(X),X)', '~q(g(h(X)),Y) | ~p(f(X)) | p(X)');
    expect(search(text, SELECTING).deferred).toEqual([expect.stringMatching(/~p\(f\(X0\)\)/)]);
  });

  test('never stand in for the other instances', () => {
    const text = withGoal('~s(a,b)', ...SUBSUMING, ...DERIVING, '~p(f(X)) | ~t(X,X)', 't(f(X),Y)');
    const { status, deferred } = search(text, SELECTING);
    expect([status, deferred]).toEqual(['Unsatisfiable', ['p(f(X0))']]);
  });

  test.each([
    ['none of them is redundant', withGoal('~s(c,d)', ...SUBSUMING, ...DERIVING)],
    ['the goal has one term', withGoal('~s(a,a)', ...SUBSUMING, ...DERIVING)],
    ['there is no goal', cnf(['~s(a,b)', ...SUBSUMING, ...DERIVING])],
    ['the clause is an input clause', withGoal('~s(a,b)', ...SUBSUMING, 'p(f(X))')],
  ])('defer nothing if %s', (_, text) => {
    const { given, deferred } = search(text, SELECTING);
    expect(given).toContain('p(f(X0))');
    expect(deferred).toEqual([]);
  });

  test.each(['level=none', 'sample-instances=off', 'deferral-cost=0'])('defer nothing with %s', (setting) => {
    expect(search(covered, `${SELECTING},${setting}`).statistics.deferred).toBe(0);
  });

  test('respect sorts', () => {
    const text = `
      tff(u, type, u: $tType).
      tff(c, type, c: u). tff(d, type, d: u).
      tff(s, type, s: ($i * $i * u * u) > $o).
      ${cnf([...SUBSUMING, ...DERIVING, '~p(g(X)) | ~r(X)'])}
      tff(others, axiom, s(b,a,d,c)).
      tff(goal, conjecture, s(a,b,c,d)).`;
    expect(search(text, `${SELECTING},axioms=all`).deferred).toEqual(['p(f(X0))']);
  });

  test('leave the search complete where the normal form of one is out of reach', () => {
    const tower = `${'n('.repeat(30)}z${')'.repeat(30)}`;
    const doubling = ['e(n(X)) = pair(e(X),e(X))', 'q(g(X),X)', '~q(g(h(X)),Y) | ~t(X) | p(e(X),e(Y))'];
    const spec = `${SELECTING},ordering=lpo,precedence=unary,axioms=all`;
    const { status, given } = search(withGoal(`~s(${tower})`, ...doubling), spec);
    expect([status, given.at(-1)]).toEqual(['Satisfiable', expect.stringMatching(/^~t\(X0\)/)]);
  });
});

describe('orders of the variables', () => {
  const AC = ['m(X,Y) = m(Y,X)', 'm(m(X,Y),Z) = m(X,m(Y,Z))'];
  const ORDERS = /of \d orders of its variables/;

  test('leave what they show in the formula, where the audit verifies it', () => {
    const { status, trace } = search(withGoal('m(a,b) != a', ...AC), 'sample-instances=off', { audit: true });
    expect(trace).toMatch(
      /defer (\d+): .* \\ .*X0 > X1.*\n {2}redundant in 3 of 6 orders.*\n {2}record \1\.1: .*\n {4}by joining/,
    );
    expect(status).toBe('Satisfiable');
  });

  test('are sampled beside longer clauses only on request', () => {
    const text = withGoal('m(a,b) != a', ...AC, '~p(X) | q(X)');
    expect(search(text, 'sample-instances=off').trace).not.toMatch(ORDERS);
    expect(search(text, 'sample-instances=off,sample-orders=on').trace).toMatch(ORDERS);
  });
});

describe('deferral', () => {
  const RING = problemText('ring-boolean-characteristic');
  const numbersOf = ({ trace }) => trace.match(/^defer \d+/gm);

  test('happens to a clause once at most', () => {
    const numbers = numbersOf(search(RING));
    expect(numbers.length).toBeGreaterThan(10);
    expect(new Set(numbers).size).toBe(numbers.length);
  });

  const BY_SIZE = `${SELECTING},size-picks=1000,goal-picks=0,support-picks=0`;

  test('lets a heavier clause go first', () => {
    const text = withGoal('~s(a,b)', ...SUBSUMING, ...DERIVING);
    const lastGiven = (cost) => search(text, `${BY_SIZE},deferral-cost=${cost}`).given.at(-1);
    expect([lastGiven(0), lastGiven(1000)]).toEqual(['r(f(f(X0)))', 'p(f(X0))']);
  });

  test('passes on to the conclusions', () => {
    const text = withGoal('~s(a,b)', ...SUBSUMING, ...DERIVING, '~p(X) | t(X)', '~r(X) | u(X)');
    const goesFirst = (cost) => {
      const { given } = search(text, `${BY_SIZE},deferral-cost=0,inherited-cost=${cost}`);
      return given.indexOf('t(f(X0))') < given.indexOf('u(f(f(X0)))');
    };
    expect([goesFirst(0), goesFirst(1000)]).toEqual([true, false]);
  });

  test('falls on other clauses in the random control, with the same answer', () => {
    const [usual, control] = [search(RING), search(RING, 'random-deferral=on')];
    expect(control.deferred.length).toBeGreaterThan(0);
    expect(control.deferred).not.toEqual(usual.deferred);
    expect(control.status).toBe(usual.status);
  });
});

test.each([
  ['f(X,Y) = f(Y,X)', 1],
  ['f(X,f(Y,Z)) = f(Y,f(Z,X))', 2],
  ['f(X,Y) = f(Y,X) | X = Y', 2],
])('the equation in %s is used from %i of its sides', (text, count) => {
  const { sides } = new Calculus().activate(text);
  expect(sides.filter((side) => !isAtom(side))).toHaveLength(count);
});
