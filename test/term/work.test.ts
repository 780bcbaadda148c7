import { expect, test } from 'vitest';
import { TooLong, WorkCounter } from '../../src/term/work';

test('an optional step is broken off if it runs long, and the polls go on afterwards', () => {
  const work = new WorkCounter();
  let polls = 0;
  work.onPoll = () => polls++;
  work.tick(999_999);
  expect(work.briefly(() => (work.tickAndPoll(1000), 'short'))).toBe('short');
  expect(() => work.briefly(() => work.tickAndPoll(2_000_000))).toThrow(TooLong);
  expect(polls).toBe(0);
  work.tickAndPoll(2_000_000);
  expect(polls).toBe(1);
});
