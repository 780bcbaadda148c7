import { expect, test } from 'vitest';
import { Budget } from '../../src/redundancy/budget';
import { WorkCounter } from '../../src/term/work';

test('an activity that has used up its allowance goes on with what it earns', () => {
  const work = new WorkCounter();
  const budget = new Budget(work, { share: 0, advance: 10 });
  const attempt = () => budget.attempt(() => (work.tick(15), 'ran'));
  expect([attempt(), attempt()]).toEqual(['ran', undefined]);
  budget.earn(5);
  expect([attempt(), attempt()]).toEqual(['ran', undefined]);
});
