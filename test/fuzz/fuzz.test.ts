import { afterEach, expect, test, vi } from 'vitest';
import { Campaign, DEFAULT_SETTINGS } from '../../bench/fuzz/campaign';
import { randomProblem } from '../../bench/fuzz/generator';
import { randomOptions } from '../../bench/fuzz/options';
import { isGround, verdictByInstances } from '../../bench/fuzz/oracle';
import { runTrial } from '../../bench/fuzz/trial';
import { isComplete } from '../../src/settings/dependencies';
import { parseStrategy } from '../../src/settings/spec';
import { SETTINGS } from '../../src/settings/table';
import { isWide } from '../../src/term/literal';
import { Random } from '../../src/term/random';
import { FAULTS } from '../audit/faults';

afterEach(() => vi.restoreAllMocks());

function firstFinding(campaign, seeds) {
  for (let seed = 1; seed <= seeds; seed++) {
    // Shrinking a wide problem is slow.
    if (randomProblem(new Random(seed)).clauses.some(isWide)) continue;
    const finding = campaign.try(seed);
    if (finding !== undefined) return finding;
  }
  return undefined;
}

test('a short run finds no fault, and meets every common kind of claim', () => {
  const campaign = new Campaign(DEFAULT_SETTINGS);
  const rare =
    /by E|too large|after retractions|joined cases|AC tautologies|skips by (blocking|prime|connectedness|literal)/;
  const unmet = () => Object.keys(campaign.tally).filter((event) => campaign.tally[event] === 0 && !rare.test(event));
  // A new option changes what each seed draws, and so how many it takes.
  for (let seed = 1; seed <= 150 || (seed <= 600 && unmet().length > 0); seed++) {
    expect(campaign.try(seed)?.text).toBeUndefined();
  }
  expect(unmet()).toEqual([]);
});

test.each([
  'an overlap below the root ignores the other side',
  'a constraint with an unbound variable is dropped',
  'a disjunct stays when its assertion is retracted',
  'a frozen clause does not come back',
  'a conclusion under a disjunct is not pinned',
  'case analysis takes the least constant for the least term',
])('it finds that %s, and shrinks the problem', (name) => {
  FAULTS[name]();
  const { fault, text } = firstFinding(new Campaign(DEFAULT_SETTINGS), 2000);
  expect(fault.kind).toBe('audit');
  expect(text.match(/^\w+\(\w+, (axiom|\w*conjecture),/gm).length).toBeLessThanOrEqual(5);
});

test.each([
  ['a conclusion under a disjunct is not pinned', /^Satisfiable, but Unsatisfiable by \S*level=none/],
  ['superposition stays at the root', /^Satisfiable, but Unsatisfiable by the ground oracle/],
])('without the audit, it finds a wrong answer if %s', (name, complaint) => {
  FAULTS[name]();
  expect(firstFinding(new Campaign({ ...DEFAULT_SETTINGS, audit: false }), 2000).fault.message).toMatch(complaint);
});

test('each value of each option is drawn, and those that make a search incomplete seldom', () => {
  const drawn = Array.from({ length: 500 }, (_, seed) => parseStrategy(randomOptions(new Random(seed))));
  for (const [key, { samples, syntax }] of Object.entries(SETTINGS).filter(
    ([key]) => key !== 'method' && key !== 'level' && !key.startsWith('user-'),
  )) {
    const wanted = key === 'lrs' ? [0, 1] : syntax.includes('|') ? syntax.split('|') : samples;
    expect(new Set(drawn.map((strategy) => strategy[key]))).toEqual(new Set(wanted));
  }
  expect(drawn.some((strategy) => strategy['user-precedence'] && strategy['user-weights'])).toBe(true);
  const complete = drawn.filter(isComplete);
  expect(complete.length).toBeGreaterThan(0.75 * drawn.length);
});

test('the oracle refutes most problems that have a proof, and decides the ground ones', () => {
  const problems = Array.from({ length: 100 }, (_, seed) => randomProblem(new Random(seed)));
  const settings = { ...DEFAULT_SETTINGS, audit: false };
  const refuted = problems.filter((each) => runTrial(each, 'default', settings).answers[0].status === 'Unsatisfiable');
  const confirmed = refuted.filter((each) => verdictByInstances(each) === 'Unsatisfiable');
  expect(confirmed.length).toBeGreaterThan(0.7 * refuted.length);
  expect(new Set(problems.filter(isGround).map(verdictByInstances))).toEqual(new Set(['Satisfiable', 'Unsatisfiable']));
});
