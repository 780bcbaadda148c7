import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isComplete } from '../../src/settings/dependencies';
import { formatStrategy, parseStrategy } from '../../src/settings/spec';
import arithmetic from '../../src/strategy/schedule/arithmetic.json';
import builtIn from '../../src/strategy/schedule/built-in.json';
import { builtInSlices, slicesFor } from '../../src/strategy/schedule/choice';
import { classOf } from '../../src/strategy/schedule/classes';
import { formatSchedules, parseSchedules } from '../../src/strategy/schedule/file';
import { kindOf, KINDS } from '../../src/strategy/schedule/kinds';
import { slicesByCore, stretched, withCompleteShare } from '../../src/strategy/schedule/plan';
import { solveBySchedule } from '../../src/strategy/solve';
import { answerTo, cnf, problemOf, problemText, sampleProblems, written } from '../support/core-search';

const slices = (...pairs) => pairs.map(([spec, work]) => ({ spec: formatStrategy(parseStrategy(spec)), work }));
const shown = (list) => list.map(({ spec, work }) => [formatStrategy(parseStrategy(spec)), work]);
const run = (text, list, workLimit = 500_000) =>
  written(solveBySchedule(problemOf(text), list, { workLimit, audit: false }));

test('the SPEC of an answer repeats it, however often its search was paused', () => {
  const schedule = slices(
    ['ordering=lpo,splitting=all', 220],
    ['flatten=on,age-picks=5', 250],
    ['selection=lookahead,horizon=2', 230],
  );
  const solved = sampleProblems().flatMap(({ text }) => {
    const answer = run(text, schedule, 10_000);
    return answer.status === 'ResourceOut' ? [] : [{ text, answer }];
  });
  for (const { text, answer } of solved) {
    const { strategyStatistics: statistics, ...rest } = answer;
    expect(answerTo(text, `unfolding=all,${answer.strategy}`)).toEqual({ ...rest, statistics });
  }
  expect(solved.length).toBeGreaterThan(20);
  expect(new Set(solved.map(({ answer }) => answer.strategy)).size).toBe(3);
});

test('a later slice goes on where the earlier one paused', () => {
  const text = problemText('ring-times-zero');
  expect(run(text, slices(['default', 1])).statistics).toEqual(answerTo(text).statistics);
});

test('a slice that its strategy has passed already is left out', () => {
  const text = readFileSync('bench/endless.p', 'utf8');
  const course = (list) => run(text, list, 120_000).statistics;
  expect(course(slices(['default', 110_000], ['default', 1]))).toEqual(course(slices(['default', 110_000])));
});

test('the work limit holds for all strategies together', () => {
  const { status, statistics } = run(
    readFileSync('bench/endless.p', 'utf8'),
    slices(['age-picks=2', 1000], ['age-picks=3', 1000]),
    9000,
  );
  expect(status).toBe('ResourceOut');
  expect(statistics.work).toBeGreaterThanOrEqual(9000);
  expect(statistics.work).toBeLessThan(10_000);
});

test('incomplete strategies give up, and a complete one is added that decides the problem', () => {
  const text = `${cnf(['~p(X) | q(X)'])} cnf(goal, negated_conjecture, ~q(a)).`;
  const incomplete = slices(['sos=on', 900], ['selection=fewest', 100]);
  expect(run(text, incomplete).status).toBe('GaveUp');
  expect(shown(withCompleteShare(incomplete)).at(-1)).toEqual(['default', 100]);
  expect(run(text, withCompleteShare(incomplete)).status).toBe('Satisfiable');
});

test('a schedule stretches by doubling the work of each strategy, short ones first', () => {
  const plan = stretched(slices(['age-picks=2', 1], ['age-picks=3', 5], ['age-picks=2', 8]));
  expect(shown(Array.from({ length: 7 }, () => plan.next().value)).slice(3)).toEqual([
    ['age-picks=3', 10],
    ['age-picks=2', 16],
    ['age-picks=3', 20],
    ['age-picks=2', 32],
  ]);
});

test('all slices of a strategy go to one core', () => {
  const schedule = slices(['age-picks=2', 9], ['age-picks=3', 1], ['age-picks=4', 2], ['age-picks=2', 20]);
  expect(slicesByCore(schedule, 2).map(shown)).toEqual([
    [
      ['age-picks=2', 9],
      ['age-picks=2', 20],
    ],
    [
      ['age-picks=3', 1],
      ['age-picks=4', 2],
    ],
  ]);
  expect(slicesByCore(schedule, 8)).toHaveLength(3);
});

test.each([
  ['units', cnf(['f(X) = X', 'a != b'])],
  ['predicates', cnf(['p(X) | a != X'])],
  ['equality', cnf(['p(X) | a = X'])],
  ['large', `${cnf(Array.from({ length: 130 }, (_, i) => `p${i}`))} cnf(goal, negated_conjecture, q).`],
])('a problem can be of the kind %s', (kind, text) => {
  expect(kindOf(problemOf(text))).toBe(kind);
});

test.each(KINDS)('the built-in schedule for %s has a complete strategy, and obeys the level flags', (kind) => {
  const chosen = slicesFor(problemOf(''), { kind, levelFlags: [{ level: 'crc', on: false }] });
  const strategies = chosen.map(({ spec }) => parseStrategy(spec));
  expect(strategies.some(isComplete)).toBe(true);
  expect(new Set(strategies.map(({ level }) => level))).toEqual(new Set(['none']));
});

test.each(KINDS)('the built-in schedule for %s is valid, and names every option', (kind) => {
  expect(builtInSlices(kind)).toEqual(parseSchedules(kind === 'arithmetic' ? arithmetic : builtIn)[kind] ?? []);
});

test("a problem with numbers gets the built-in schedule unless the user's names that kind", () => {
  const own = slices(['age-picks=2', 100]);
  const chosen = (schedules, kind) => slicesFor(problemOf(cnf(['p'])), { schedules, kind, levelFlags: [] });
  expect(chosen({ units: own }, 'arithmetic')).toEqual(chosen(undefined, 'arithmetic'));
  expect(chosen({ arithmetic: own }, 'arithmetic')).toEqual(own);
  expect(chosen({ arithmetic: own }, 'units').map(({ spec }) => spec)).toEqual(['default']);
});

test.each(KINDS)('the built-in schedule for %s runs as its file does', (kind) => {
  const chosen = (schedules) => slicesFor(problemOf(''), { schedules, kind, levelFlags: [] });
  expect(chosen(undefined)).toEqual(chosen(parseSchedules(kind === 'arithmetic' ? arithmetic : builtIn)));
});

test.each(Object.keys(builtIn.slices))('the built-in schedule for %s starts with a saturation', (name) => {
  expect(parseStrategy(builtInSlices(name)[0].spec).method).toBe('saturation');
});

test('a schedule file reads back as it was written', () => {
  const schedules = {
    units: slices(['age-picks=2', 1], ['age-picks=3', 5], ['age-picks=2', 8]),
    large: slices(['age-picks=3', 7]),
  };
  expect(parseSchedules(JSON.parse(formatSchedules(schedules, ['parc tune "a"'])))).toEqual(schedules);
});

test.each([
  [null, 'not a schedule'],
  [{ version: 2 }, 'needs a newer parc'],
  [{ version: 1, strategies: ['age-picks=x'], slices: {} }, 'no value for age'],
  [{ version: 1, strategies: ['default'], slices: { units: [[1, 5]] } }, '[1,5] is no slice'],
  [{ version: 1, strategies: ['default'], slices: { units: [[0, 0]] } }, '[0,0] is no slice'],
  [{ version: 1, strategies: [], slices: { horn: [] } }, '"horn" is not'],
])('%j is refused as a schedule', (json, message) => {
  expect(() => parseSchedules(json)).toThrow(message);
});

const many = (count, clause) => Array.from({ length: count }, (_, i) => clause.replaceAll('#', i));

test.each([
  ['units/few-axioms', many(7, 'f#(X) != X')],
  ['units/few-symbols', many(8, 'f(X) != a')],
  ['units', many(9, 'f#(X) != X')],
  ['predicates/horn', ['~p(X) | p(f(X))']],
  ['predicates/function-free', ['p(X) | p(a)']],
  ['predicates', ['p(X) | p(f(X))']],
  ['equality/horn', ['~p(X) | f(X) = X']],
  ['equality/small', many(29, 'p#(X) | f(X) = X')],
  ['equality', many(30, 'p#(X) | f(X) = X')],
])('the class %s is told from the clauses', (name, clauses) => {
  expect(classOf(problemOf(cnf(clauses)))).toBe(name);
});

test('a class has its own slices if the schedule has any, and else those of its kind', () => {
  const schedules = { predicates: slices(['seed=1', 10]), 'predicates/horn': slices(['seed=2', 10]) };
  const specFor = (clause, kind) => slicesFor(problemOf(cnf([clause])), { schedules, kind, levelFlags: [] })[0].spec;
  expect([specFor('p(a)'), specFor('p(a) | p(b)'), specFor('p(a)', 'predicates')]).toEqual([
    'seed=2',
    'seed=1',
    'seed=1',
  ]);
  expect(parseSchedules(JSON.parse(formatSchedules(schedules, [])))).toEqual(schedules);
});
