import { expect, test } from 'vitest';
import { contrastRow } from '../../bench/contrast';

const solved = (work) => ({ status: 'Theorem', work });
const UNSOLVED = { status: 'Timeout', work: 1e6 };

test('counts gains and losses, and compares work only where both solve', () => {
  const pairs = [
    [solved(100), solved(25)],
    [solved(300), solved(300)],
    [UNSOLVED, solved(7)],
    [UNSOLVED, solved(7)],
    [solved(7), UNSOLVED],
    [UNSOLVED, UNSOLVED],
  ];
  // Without one of the two, either ratio is 0.25 or 1, so the jackknife gives an error of 0.375.
  expect(contrastRow(pairs)).toEqual(['3', '4', '2', '1', '0.81 ± 0.38', '0.50 ± 0.38']);
});

test('gives no ratio for a single problem', () => {
  expect(contrastRow([[solved(1), solved(2)]])).toEqual(['1', '1', '0', '0', '', '']);
});
