import { describe, expect, it } from 'vitest';
import { AuditFailure } from '../../src/audit/failure';
import { outcomeOfFault } from '../../src/library/fault';

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return outcomeOfFault(error);
  }
}

const recurse = () => 1 + recurse();

describe('an exception', () => {
  it.each([
    ['a buffer that cannot be had', () => new ArrayBuffer(2 ** 52)],
    ['a typed array that is too long', () => new Int32Array(2 ** 53)],
    ['a string that is too long', () => 'x'.repeat(2 ** 31)],
    ['a full stack', recurse],
  ])('is MemoryOut for %s', (_, action) => {
    expect(outcomeOf(action).status).toBe('MemoryOut');
  });

  it('is an internal error otherwise', () => {
    expect(outcomeOf(() => new Int32Array(-1))).toEqual({
      status: 'Error',
      message: expect.stringMatching(/internal/),
    });
  });

  it('keeps the message of a failed audit', () => {
    expect(outcomeOfFault(new AuditFailure('not admissible'))).toEqual({
      status: 'Error',
      message: expect.stringMatching(/^(?!.*internal).*not admissible/),
    });
  });
});
