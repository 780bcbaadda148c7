import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildSchedules, cover } from '../../src/experiment/tune/cover';
import { crossValidate } from '../../src/experiment/tune/estimate';
import { improve } from '../../src/experiment/tune/improve';
import { deepen, missingTrials } from '../../src/experiment/tune/limits';
import { sampleStrategy } from '../../src/experiment/tune/sample';
import { idleSettings } from '../../src/settings/dependencies';
import { formatStrategy, parseStrategy } from '../../src/settings/spec';
import { Random } from '../../src/term/random';
import { finish, start, UNSATISFIABLE } from '../cli/binary';
import { folderWith } from './support';

const PLAIN = { slack: 1, exponent: 1, discount: 0, familyExponent: 0, warmUp: 0 };
const problemsNamed = (...names) => names.map((name) => ({ name, kind: 'units' }));
const shown = (slices) => slices.map(({ candidate, work }) => [candidate.spec, work]);

test('the cover takes what solves most for its work, and extends a strategy for the difference', () => {
  const pool = [
    { spec: 'a', results: [1, 1, -99, 60] },
    { spec: 'b', results: [-99, 2, 10, 90] },
  ];
  const build = (budget) => cover(pool, problemsNamed('p', 'q', 'r', 's'), [0, 1, 2, 3], budget, PLAIN);
  expect(shown(build(70_000))).toEqual([
    ['a', 1000],
    ['b', 10_000],
    ['a', 60_000],
  ]);
  expect(shown(build(69_999))).toEqual([
    ['a', 1000],
    ['b', 10_000],
  ]);
});

test('a method that is warm goes on before one that is cold', () => {
  const pool = [
    { spec: 'a', results: [40, 40, 40, 40, 40, 0, 0] },
    { spec: 'b', results: [0, 0, 0, 0, 0, 20, 0] },
    { spec: 'method=models', results: [0, 0, 0, 0, 0, 0, 15] },
  ];
  const order = (warmUp) =>
    cover(pool, problemsNamed(...'pqrstuv'), [0, 1, 2, 3, 4, 5, 6], 1e6, { ...PLAIN, warmUp }).map(
      ({ candidate }) => candidate.spec,
    );
  expect([order(0), order(250_000)]).toEqual([
    ['a', 'method=models', 'b'],
    ['a', 'b', 'method=models'],
  ]);
});

test.each([
  ['units', ['short', 'long', 'method=instantiation']],
  ['equality', ['short', 'method=instantiation', 'long']],
  ['arithmetic', ['method=instantiation', 'short', 'long']],
])('instantiation waits for other methods as the kind %s asks', (kind, order) => {
  const pool = [
    { spec: 'method=instantiation', results: [1, 0, 0] },
    { spec: 'short', results: [0, 10, 0] },
    { spec: 'long', results: [0, 0, 100] },
  ];
  const problems = [...'pqr'].map((name) => ({ name, kind }));
  expect(cover(pool, problems, [0, 1, 2], 1e6, PLAIN).map(({ candidate }) => candidate.spec)).toEqual(order);
});

test('a class with enough problems gets slices of its own, which start with what suits it', () => {
  const classes = [
    ...Array(20).fill('units/few-axioms'),
    ...Array(19).fill('units/few-symbols'),
    ...Array(5).fill(undefined),
  ];
  const problems = classes.map((each, i) => ({ name: `P${i}`, kind: 'units', class: each }));
  const pool = [
    { spec: 'few', results: classes.map((_, i) => Number(i < 20)) },
    { spec: 'rest', results: classes.map((_, i) => Number(i >= 20)) },
  ];
  const specs = Object.entries(buildSchedules(pool, problems, 1e6)).map(([name, slices]) => [
    name,
    slices.map(({ spec }) => spec),
  ]);
  expect(specs).toEqual([
    ['units', ['rest', 'few']],
    ['units/few-axioms', ['few', 'rest']],
  ]);
});

test('many members of one family count for less than as many strangers', () => {
  const pool = [
    { spec: 'kin', results: [5, 5, 5, 0, 0] },
    { spec: 'strangers', results: [0, 0, 0, 5, 5] },
  ];
  const first = (familyExponent) =>
    cover(pool, problemsNamed('A-1', 'A-2', 'A+1', 'B-1', 'C-1'), [0, 1, 2, 3, 4], 5000, { ...PLAIN, familyExponent });
  expect([0, 0.5].map((familyExponent) => first(familyExponent)[0].candidate.spec)).toEqual(['kin', 'strangers']);
});

test('cross-validation gives no credit for a strategy that fits only the family it was found on', () => {
  const problems = problemsNamed(...Array.from({ length: 20 }, (_, i) => `P${i}-1`));
  const specialists = problems.map(({ name }, i) => ({
    spec: `seed=${i}`,
    witness: name,
    results: problems.map((_, j) => Number(i === j)),
  }));
  const generalist = { spec: 'default', witness: null, results: problems.map((_, j) => (j < 12 ? 9 : 0)) };
  expect(crossValidate(specialists, problems, 'units', 1e6)).toBe(0);
  expect(crossValidate([...specialists, generalist], problems, 'units', 1e6)).toBe(12);
});

test('no sampled strategy changes a setting that has no effect in it', () => {
  const random = new Random(1);
  const sampled = Array.from({ length: 300 }, () => sampleStrategy(random, [parseStrategy('level=none')]));
  expect(sampled.flatMap(idleSettings)).toEqual([]);
  expect(sampled.some((strategy) => strategy['prime-superposition'] === 'on')).toBe(true);
});

test('no sampled strategy has a step that gains nothing, or the random control', () => {
  const random = new Random(2);
  const sampled = Array.from({ length: 300 }, () => sampleStrategy(random, []));
  const steps = ['tautological-instances', 'unit-instances', 'blocking', 'literal-constraints', 'split-constraints'];
  for (const key of [...steps, 'random-deferral']) expect(sampled.filter((each) => each[key] === 'on')).toEqual([]);
});

test('improving spends no work on a setting that has no effect', () => {
  const tried = [];
  improve(parseStrategy('level=none,splitting=off'), 1000, 1, (strategy) => {
    tried.push(strategy);
    return Infinity;
  });
  expect(tried.length).toBeGreaterThan(10);
  expect(tried.flatMap(idleSettings)).toEqual([]);
  expect(tried.map(formatStrategy)).not.toContain('level=none,splitting=off');
});

test('improving keeps the settings that matter, and resets the others', () => {
  const workToSolve = ({ ordering, 'age-picks': age }, limit) => {
    const work = ordering === 'lpo' ? 1000 / age : Infinity;
    return work <= limit ? work : Infinity;
  };
  const improved = Array.from({ length: 20 }, (_, seed) =>
    formatStrategy(improve(parseStrategy('ordering=lpo,sos=on,size=8'), 1000, seed, workToSolve)),
  );
  for (const spec of improved) expect(spec).toMatch(/^ordering=lpo(,age-picks=\d+)?,learned-picks=25$/);
  expect(improved.some((spec) => spec.includes('age'))).toBe(true);
});

const candidate = (spec, limit, ...results) => ({ spec, witness: null, limits: { units: limit }, results });

test('a trial is missing until the strategy has solved the problem or failed at its limit', () => {
  const pool = [0, -49, -50, 7].map((result, i) => candidate(`age=${i + 1}`, 50_000, result));
  expect(missingTrials(pool, { kind: 'units', status: null }, 0)).toEqual([
    { spec: 'age=1', limit: 50_000 },
    { spec: 'age=2', limit: 50_000 },
  ]);
});

test('a problem that three strategies solve soon is not tried for long', () => {
  const pool = [1, 2, 3, 0].map((result, i) => candidate(`age=${i + 1}`, 500_000, result));
  expect(missingTrials(pool, { kind: 'units', status: null }, 0)).toEqual([{ spec: 'age=4', limit: 24_000 }]);
});

test('a satisfiable problem is tried only by complete strategies', () => {
  const pool = [candidate('sos=on', 1000, 0), candidate('age=2', 1000, 0)];
  const tried = (status) => missingTrials(pool, { kind: 'units', status }, 0).map(({ spec }) => spec);
  expect([tried('Satisfiable'), tried('Unsatisfiable')]).toEqual([['age=2'], ['sos=on', 'age=2']]);
});

test('only a strategy that was still solving near its limit is tried for longer', () => {
  const problems = ['p', 'q'].map((name) => ({ name, kind: 'units' }));
  const pool = [
    candidate('early', 100_000, 1, -100),
    candidate('late', 100_000, -100, 90),
    { ...candidate('late only where it was found', 100_000, -100, 90), witness: 'q' },
  ];
  deepen(pool, problems, 'units', 60_000_000, 1);
  expect(pool.map(({ limits }) => limits.units)).toEqual([100_000, 300_000, 100_000]);
});

test('a limit that costs the allowance of three rounds is raised in every third', () => {
  const isRaisedIn = (round) => {
    const pool = [candidate('late', 100_000, 90)];
    deepen(pool, [{ name: 'p', kind: 'units' }], 'units', 1_600_000, round);
    return pool[0].limits.units > 100_000;
  };
  expect([1, 2, 3, 4, 5, 6].filter(isRaisedIn)).toEqual([3, 6]);
});

test('the last step of a limit ends at half the budget, unless that would not double it', () => {
  const raised = (limit) => {
    const pool = [candidate('late', limit, 0.9 * (limit / 1000))];
    deepen(pool, [{ name: 'p', kind: 'units' }], 'units', 6_000_000, 8);
    return pool[0].limits.units;
  };
  expect([1_080_000, 1_600_000].map(raised)).toEqual([3_000_000, 1_600_000]);
});

test('a wrong answer stops tuning with the evidence, and no schedule is written', async () => {
  const cwd = folderWith({ 'a.p': `% Status : Satisfiable\n${UNSATISFIABLE}` });
  const { stderr, code } = await finish(start(['tune', 'a.p'], { cwd }));
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/a\.p is Satisfiable, but gets Unsatisfiable with\n +--strategy default --work-limit \d+/),
  ]);
  expect(() => readFileSync(`${cwd}/schedule.json`)).toThrow();
});

test('a suggested strategy joins the pool and is evaluated, and a faulty SPEC is refused', async () => {
  const cwd = folderWith({ 'a.p': UNSATISFIABLE });
  const tune = (spec) => finish(start(['tune', 'a.p', '--suggest', spec], { cwd }));
  expect(await tune('age=none')).toMatchObject({ code: 2, stderr: expect.stringContaining('no value for age') });
  expect((await tune('age=7')).code).toBe(0);
  const { pool } = JSON.parse(readFileSync(`${cwd}/tuning.json`, 'utf8'));
  expect(pool.find(({ spec }) => spec === 'age-picks=7').results).toEqual([1]);
});

test('a file that is no tuning state is refused and left as it is', async () => {
  const cwd = folderWith({ 'a.p': UNSATISFIABLE, 'tuning.json': 'my notes' });
  const { stderr, code } = await finish(start(['tune', 'a.p'], { cwd }));
  expect([code, stderr]).toEqual([2, expect.stringContaining('this is not a tuning state')]);
  expect(readFileSync(`${cwd}/tuning.json`, 'utf8')).toBe('my notes');
});
