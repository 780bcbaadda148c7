import { afterEach, expect, test, vi } from 'vitest';
import { Campaign, DEFAULT_SETTINGS } from '../../bench/fuzz/campaign';
import { randomProblem } from '../../bench/fuzz/generator';
import { isGround, verdictByInstances } from '../../bench/fuzz/oracle';
import { runTrial } from '../../bench/fuzz/trial';
import { Random } from '../../src/redundancy/audit/random';
import { FAULTS } from '../audit/faults';

afterEach(() => vi.restoreAllMocks());

function firstFinding(campaign, seeds) {
  for (let seed = 1; seed <= seeds; seed++) {
    const finding = campaign.try(seed);
    if (finding !== undefined) return finding;
  }
  return undefined;
}

test('a short run finds no fault, and meets every kind of claim', () => {
  const campaign = new Campaign(DEFAULT_SETTINGS);
  expect(firstFinding(campaign, 200)?.text).toBeUndefined();
  expect(Object.keys(campaign.tally).filter((event) => campaign.tally[event] === 0)).toEqual(['decided by E too']);
});

test.each([
  'an overlap below the root ignores the other side',
  'a constraint with an unbound variable is dropped',
  'the pattern (x,x) is stored as (x,y)',
  'a conclusion under a disjunct is not pinned',
  'case analysis takes the least constant for the least term',
])('it finds that %s, and shrinks the problem', (name) => {
  FAULTS[name]();
  const { fault, text } = firstFinding(new Campaign(DEFAULT_SETTINGS), 2000);
  expect(fault.kind).toBe('audit');
  expect(text.match(/axiom|conjecture/g).length).toBeLessThanOrEqual(4);
});

test.each([
  ['a conclusion under a disjunct is not pinned', /^Satisfiable, but Unsatisfiable by level=none/],
  ['superposition stays at the root', /^Satisfiable, but Unsatisfiable by the ground oracle/],
])('without the audit, it finds a wrong answer if %s', (name, complaint) => {
  FAULTS[name]();
  expect(firstFinding(new Campaign({ ...DEFAULT_SETTINGS, audit: false }), 2000).fault.message).toMatch(complaint);
});

test('the oracle refutes most problems that have a proof, and decides the ground ones', () => {
  const problems = Array.from({ length: 100 }, (_, seed) => randomProblem(new Random(seed)));
  const settings = { ...DEFAULT_SETTINGS, audit: false };
  const refuted = problems.filter((each) => runTrial(each, 'default', settings).answers[0].status === 'Unsatisfiable');
  const confirmed = refuted.filter((each) => verdictByInstances(each) === 'Unsatisfiable');
  expect(confirmed.length).toBeGreaterThan(0.7 * refuted.length);
  expect(new Set(problems.filter(isGround).map(verdictByInstances))).toEqual(new Set(['Satisfiable', 'Unsatisfiable']));
});
