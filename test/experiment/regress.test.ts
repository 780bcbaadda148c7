import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compareWithBaseline } from '../../src/experiment/regress/compare';
import { finish, start, UNSATISFIABLE } from '../cli/binary';
import { folderWith } from './support';

const regress = (cwd, ...args) => finish(start(['regress', ...args], { cwd }));

describe('parc regress', () => {
  it('passes on its own baseline anywhere, and fails on a lost problem or more work', async () => {
    const folder = folderWith({ 'old/group.p': readFileSync('problems/group-exponent-two.p') });
    expect((await regress(folder, 'old/base.json', '--update', 'old', '--strategy', 'default')).code).toBe(0);
    renameSync(join(folder, 'old'), join(folder, 'new'));
    const path = join(folder, 'new/base.json');
    const text = readFileSync(path, 'utf8');
    const { work } = JSON.parse(text).problems['group.p'];
    expect(await regress('/', path, '--max-growth', '0')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1 passed, 0 failed'),
    });

    const weakened = await regress('/', path, '--work-limit', '1');
    expect(weakened).toMatchObject({ code: 1, stdout: expect.stringContaining('FAILED  group.p: lost') });

    writeFileSync(path, text.replace(`"work":${work}`, `"work":${work / 2}`));
    expect(await regress('/', path)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('(+100.0%), over the 10%'),
    });
    expect((await regress('/', path, '--update')).code).toBe(0);
    expect(readFileSync(path, 'utf8')).toBe(text);
  });

  it.each([
    [{ version: 2 }, 2, 'version 2 needs a newer parc'],
    [{ options: { help: true } }, 2, 'base.json:1: --help is no option'],
    [{ options: { cores: 2 } }, 2, 'does not repeat exactly'],
    [{ problems: { 'gone.p': { status: 'Theorem', work: 1 } } }, 2, 'Cannot find gone.p'],
    [{}, 1, 'WRONG ANSWER'],
  ])('does not update %j', async (fields, exitCode, message) => {
    const text = JSON.stringify({
      version: 1,
      options: {},
      problems: { 'a.p': { status: 'GaveUp', work: 1 } },
      ...fields,
    });
    const folder = folderWith({ 'base.json': text, 'a.p': `% Status : Satisfiable\n${UNSATISFIABLE}` });
    const { code, stdout, stderr } = await regress(folder, 'base.json', '--update');
    expect([code, stdout + stderr]).toEqual([exitCode, expect.stringContaining(message)]);
    expect(readFileSync(join(folder, 'base.json'), 'utf8')).toBe(text);
  });
});

it.each([
  ['Theorem', 'Theorem', 110, 'same'],
  ['Theorem', 'Theorem', 111, 'worse'],
  ['Theorem', 'Theorem', 50, 'better'],
  ['Theorem', 'GaveUp', 1, 'worse'],
  ['Theorem', 'CounterSatisfiable', 100, 'worse'],
  ['ResourceOut', 'Theorem', 900, 'better'],
  ['ResourceOut', 'ResourceOut', 900, 'same'],
  ['ResourceOut', 'Timeout', 1, 'broken'],
  ['ResourceOut', 'Error', 1, 'broken'],
])('from %s at 100 units to %s at %i is %s', (before, status, work, kind) => {
  expect(
    compareWithBaseline({ status, expected: null, statistics: { work } }, { status: before, work: 100 }, 10).kind,
  ).toBe(kind);
});
