import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInfeasible } from '../../src/order/linear';
import { forAll, listOf } from '../support/core-arbitraries';

const RANGE = [0, 1, 2, 3, 4, 5, 6];
const POINTS = RANGE.flatMap((x) => RANGE.flatMap((y) => RANGE.map((z) => [1, x, y, z])));

test('a system that is called infeasible has no solution', () => {
  let infeasible = 0;
  forAll(1000, [listOf(listOf(fc.integer({ min: -3, max: 3 }), 4, 4), 1, 6)], (rows) => {
    if (!isInfeasible(rows)) return;
    infeasible++;
    const solves = (point) => rows.every((row) => row.reduce((sum, value, i) => sum + value * point[i], 0) >= 0);
    expect(POINTS.find(solves)).toBeUndefined();
  });
  expect(infeasible).toBeGreaterThan(100);
});

test('huge coefficients do not make a system with a solution infeasible', () => {
  const coefficients = listOf(fc.integer({ min: -(2 ** 28), max: 2 ** 28 }), 3, 3);
  forAll(300, [fc.constantFrom(...POINTS), listOf(coefficients, 2, 4)], ([, ...point], rows) => {
    const tight = rows.map((row) => [-row.reduce((sum, value, i) => sum + value * point[i], 0), ...row]);
    expect(isInfeasible([...tight, ...tight.map((row) => row.map((value) => -value))])).toBe(false);
  });
});

test.each([
  ['nothing', false, ''],
  ['x < 0', true, '-1 -1'],
  ['x > y > z > x', true, '-1 1 -1 0; -1 0 1 -1; -1 -1 0 1'],
  ['x ≥ y ≥ z ≥ x', false, '0 1 -1 0; 0 0 1 -1; 0 -1 0 1'],
  ['x ≥ 2y and y > x', true, '0 1 -2; -1 -1 1'],
])('that %s is infeasible is %s', (_, expected, text) => {
  const rows = text === '' ? [] : text.split('; ').map((row) => row.split(' ').map(Number));
  expect(isInfeasible(rows)).toBe(expected);
});
