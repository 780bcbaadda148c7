import { describe, expect, it } from 'vitest';
import { parseRunFile, readRunFile, timeLimitOf } from '../../src/experiment/run-file';
import { isSolved, isWrong } from '../../src/experiment/status';

function line(path, fields = {}) {
  const known = { expected: null, rating: null, domain: null, options: { 'time-limit': 5 } };
  return `${JSON.stringify({ version: 1, problem: 'é', path, status: 'Theorem', seconds: 1, ...known, ...fields })}\n`;
}

const parse = (text) => parseRunFile(Buffer.from(text), 'run.jsonl');

describe('a run file', () => {
  it('may have a byte order mark, CRLF, blank lines and unknown fields', () => {
    const { records } = parse(`\uFEFF${line('a')}\n${line('b', { later: 1 })}`.replaceAll('\n', '\r\n'));
    expect(records.map(({ path }) => path)).toEqual(['a', 'b']);
    expect(timeLimitOf(records[0])).toBe(5);
  });

  it('may be cut at any byte of its last line', () => {
    const whole = Buffer.from(line('a') + line('b'));
    const first = Buffer.byteLength(line('a'));
    for (let length = first; length <= whole.length; length++) {
      const { records, intactLength } = parse(whole.subarray(0, length));
      expect([records.length, intactLength]).toEqual(length < whole.length - 1 ? [1, first] : [2, length]);
    }
  });

  it.each([
    [`${line('a')}{"version":1,\n${line('b')}`, /^run.jsonl:2: .*not JSON/],
    ['my notes', /^run.jsonl:1: .*not JSON/],
    ['null\n', /^run.jsonl:1: this is not a result/],
    [line('a', { seconds: 'soon' }), /^run.jsonl:1: .*seconds: expected number/],
    [line('a', { version: 2 }), /^run.jsonl:1: version 2 needs a newer parc/],
    [line('a') + line('a'), /^run.jsonl:2: a already has a result on line 1/],
  ])('is refused with its place: %#', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it('is named if it cannot be read', () => {
    expect(() => readRunFile('absent.jsonl')).toThrow('Cannot read absent.jsonl: there is no such file');
  });
});

it.each([
  [{ status: 'Theorem', expected: 'ContradictoryAxioms' }, true, false],
  [{ status: 'Satisfiable', expected: 'Open' }, true, false],
  [{ status: 'Unsatisfiable', expected: null }, true, false],
  [{ status: 'Timeout', expected: 'Theorem' }, false, false],
  [{ status: 'CounterSatisfiable', expected: 'Theorem' }, false, true],
  [{ status: 'Unsatisfiable', expected: 'Satisfiable' }, false, true],
  [{ status: 'Theorem', expected: 'Theorem', check: 'VerifiedBad' }, false, true],
])('judges %o', (result, solved, wrong) => {
  expect([isSolved(result), isWrong(result)]).toEqual([solved, wrong]);
});
