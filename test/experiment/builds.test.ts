import { appendFileSync, chmodSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { finish, start, UNSATISFIABLE } from '../cli/binary';
import { batch, copyOfParc, folderWith, recordsOf } from './support';

const PROVER = '#!/bin/sh\necho "SZS status Theorem"\n';
const refusal = (part) => ({ code: 2, stderr: expect.stringContaining(`another build: ${part} changed since`) });

describe('a resumed batch', () => {
  it('refuses a rebuilt parc until builds may be mixed, which a report then tells', async () => {
    const cwd = folderWith({ 'a.p': UNSATISFIABLE, 'b.p': UNSATISFIABLE, 'c.p': UNSATISFIABLE, 'd.p': UNSATISFIABLE });
    const parc = copyOfParc(cwd);
    const resume = (...args) => parc('batch', '--out', 'run.jsonl', ...args);
    await batch(cwd, 'a.p');
    // The same build in another place, and of another date.
    expect((await resume('b.p')).code).toBe(0);
    expect((await parc('report', 'run.jsonl')).stdout).not.toContain('builds');

    appendFileSync(join(cwd, 'dist/prove.js'), '\n');
    expect(await resume('c.p')).toMatchObject(refusal('parc'));
    expect(recordsOf(cwd)).toHaveLength(2);
    expect(await resume('a.p')).toMatchObject({ ...refusal('parc'), code: 0 });
    expect((await resume('c.p', '--mix-builds')).code).toBe(0);
    expect((await resume('d.p')).stdout).toContain('Solved 4 of 4');
    expect((await parc('report', 'run.jsonl')).stdout).toContain('run mixes the results of several builds.');
  });

  it('refuses a changed schedule', async () => {
    const scheduleOf = (spec) => JSON.stringify({ version: 1, strategies: [spec], slices: {} });
    const cwd = folderWith({ 'a.p': UNSATISFIABLE, 'b.p': UNSATISFIABLE, plan: scheduleOf('age=2') });
    await batch(cwd, 'a.p', '--schedule', 'plan');
    writeFileSync(join(cwd, 'plan'), scheduleOf('age=3'));
    expect(await batch(cwd, 'b.p', '--schedule', 'plan')).toMatchObject(refusal('the schedule'));
  });

  it.each([
    ['./bin/prover {}', './bin/prover', 'bin/prover'],
    ['prover {}', 'prover', 'bin/prover'],
    ['env A=1 prover {}', 'prover', 'bin/prover'],
    [`sh -c 'cat "$1"|prover' sh {}`, 'prover', 'bin/prover'],
    ['sh script.sh {}', 'script.sh', 'script.sh'],
  ])('notices a change behind %s, but not one of its log', async (command, name, path) => {
    const cwd = folderWith({ 'a.p': '', 'b.p': '', 'c.p': '', 'bin/prover': PROVER, 'script.sh': PROVER, 'a.log': '' });
    chmodSync(join(cwd, 'bin/prover'), 0o755);
    const env = { ...process.env, PATH: join(cwd, 'bin') + delimiter + process.env.PATH };
    const resume = (problem) =>
      finish(start(['batch', problem, '--out', 'run.jsonl', '--prover', `${command} a.log`], { cwd, env }));
    await resume('a.p');
    appendFileSync(join(cwd, 'a.log'), 'more');
    utimesSync(join(cwd, path), 0, 0);
    expect((await resume('b.p')).stdout).toContain('Solved 2 of 2');
    appendFileSync(join(cwd, path), '\n');
    expect(await resume('c.p')).toMatchObject(refusal(name));
  });
});

it('a batch stops when the prover changes under it, and keeps the results before', async () => {
  const script = `${PROVER}if [ -s "$1" ]; then echo >> "$0"; fi\n`;
  const cwd = folderWith({ 'a.p': '', 'b.p': 'rebuild', 'c.p': '', 'script.sh': script });
  const { code, stderr } = await batch(cwd, '.', '-j', '1', '--prover', 'sh script.sh {}');
  expect([code, stderr]).toEqual([2, expect.stringContaining('script.sh changed during the run')]);
  expect(recordsOf(cwd).map(({ problem }) => problem)).toEqual(['a']);
});

it('tuning evaluates its strategies again after a rebuild of the search, unless builds may be mixed', async () => {
  const cwd = folderWith({ 'a.p': UNSATISFIABLE });
  const parc = copyOfParc(cwd);
  const hasChangedAfter = async (bundle, ...args) => {
    appendFileSync(join(cwd, 'dist', bundle), '\n');
    const { code, stderr } = await parc('tune', 'a.p', ...args);
    expect(code).toBe(0);
    return stderr.includes('The search has changed');
  };
  await parc('tune', 'a.p');
  expect(await hasChangedAfter('report.js')).toBe(false);
  expect(await hasChangedAfter('trial.js', '--mix-builds')).toBe(false);
  expect(await hasChangedAfter('trial.js')).toBe(true);
  expect(JSON.parse(readFileSync(join(cwd, 'tuning.json'), 'utf8')).pool[0]).toMatchObject({
    isStale: false,
    results: [1],
  });
});
