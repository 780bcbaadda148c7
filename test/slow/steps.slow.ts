import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CONTRASTS } from '../../bench/steps/variants';
import { UNSATISFIABLE } from '../cli/binary';
import { folderWith } from '../experiment/support';

const benchmark = (problem) =>
  spawnSync('npm', ['run', '-s', 'bench:steps', '--', join(folderWith({ 'a.p': problem }), 'a.p')], {
    encoding: 'utf8',
  });

it('measures each level and step off and on', () => {
  const { status, stdout } = benchmark(UNSATISFIABLE);
  const rows = stdout.trim().split('\n').slice(2);
  expect(status).toBe(0);
  expect(rows.map((row) => row.match(/\w[\w-]*/g).slice(0, 5))).toEqual(
    CONTRASTS.map(({ name }) => [name, '1', '1', '0', '0']),
  );
});

it('stops at an answer that contradicts the header', () => {
  const outcome = benchmark(`% Status   : Satisfiable\n${UNSATISFIABLE}`);
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('Wrong answer') });
});
