import { expect, test } from 'vitest';
import { caseOf, faultOf } from '../../bench/fuzz/prover9/trial';

test('random problems under random operators are read back, and damaged copies are read or refused', () => {
  const faults = Array.from({ length: 400 }, (_, seed) => faultOf(caseOf(seed)) ?? []).flat();
  expect(faults).toEqual([]);
});

test('a misreading is noticed', () => {
  const drawn = caseOf(1);
  expect(faultOf({ ...drawn, expected: drawn.expected.map((shape) => `{not ${shape}}`) })).toContain('but found');
});
