import { describe, expect, it } from 'vitest';
import { parseArguments } from '../../src/cli/arguments';
import { ENDLESS, run, UNSATISFIABLE } from './binary';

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

describe('the answer names the levels in force', () => {
  const levelsIn = ({ stdout }) => /^% Levels in force: (.*)$/m.exec(stdout)?.[1];

  it.each([
    ['--crc --croc --crs', ['crc', 'croc', 'crs']],
    ['--strategy default --no-croc', ['crc']],
    ['--no-crc', []],
    ['--strategy method=models --work-limit 1000', []],
  ])('with %s', async (flags, levels) => {
    const args = ['-', ...flags.split(' ')];
    expect(levelsIn(await run(args, UNSATISFIABLE))).toBe(levels.join(', ') || 'none');
    expect(JSON.parse((await run([...args, '--json'], UNSATISFIABLE)).stdout).levels).toEqual(levels);
  });

  it.each([
    ['--crs', 'crc, croc, crs'],
    ['--crc', 'crc; croc, crs as each strategy chooses'],
    ['--no-crs', 'crc, croc as each strategy chooses'],
    ['--no-crc', 'none'],
  ])('of a schedule that finds no answer, with %s', async (flag, text) => {
    expect(levelsIn(await run([ENDLESS, flag, '--work-limit', '1000']))).toBe(text);
  });
});
