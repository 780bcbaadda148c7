import { describe, expect, it } from 'vitest';
import { parseArguments } from '../../src/cli/arguments';

describe('level flags', () => {
  it.each([
    ['', 'crs'],
    ['--crc', 'crs'],
    ['--no-crs', 'croc'],
    ['--no-croc', 'crc'],
    ['--no-crc', 'none'],
    ['--no-crc --no-crs', 'none'],
    ['--crc --no-croc', 'crc'],
    ['--strategy level=none', 'none'],
    ['--strategy level=none --crc', 'crc'],
    ['--croc --crc --strategy level=none', 'croc'],
    ['--strategy level=crc --no-crs', 'crc'],
  ])('"%s" gives %s', (flags, level) => {
    expect(parseArguments(`a.p --strategy default ${flags}`.trim().split(' '))).toMatchObject({
      job: { method: { strategy: { level } } },
    });
  });

  it.each([
    ['--crc', '--no-crc'],
    ['--croc', '--no-crc'],
    ['--crs', '--no-crc'],
    ['--croc', '--no-croc'],
    ['--crs', '--no-croc'],
    ['--crs', '--no-crs'],
  ])('%s contradicts %s in either order', (on, off) => {
    expect(parseArguments(['a.p', on, off]).kind).toBe('misuse');
    expect(parseArguments(['a.p', off, on]).kind).toBe('misuse');
  });
});
