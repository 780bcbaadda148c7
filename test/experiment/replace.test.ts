import { spawn } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { replaceFile, Replacement } from '../../src/experiment/files/replace';
import { fifo, finish, PARC, UNSATISFIABLE } from '../cli/binary';
import { parc, runFiles, TWO_RUNS } from '../report/support';
import { folderWith, SCRIPTED } from './support';

const contentOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

describe('replacing a file', () => {
  it('keeps its permissions', () => {
    const path = join(folderWith({ a: 'old' }), 'a');
    chmodSync(path, 0o660);
    replaceFile(path, 'new');
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o660]);
  });

  it.each(['there', 'absent'])('writes through links to a file that is %s', (name) => {
    const folder = folderWith({ 'deep/there': 'old', 'deep/er/other': '' });
    symlinkSync('deep/er', join(folder, 'shortcut'));
    symlinkSync(`shortcut/../${name}`, join(folder, 'inner'));
    symlinkSync(join(folder, 'inner'), join(folder, 'outer'));
    replaceFile(join(folder, 'outer'), 'new');
    expect(readFileSync(join(folder, 'deep', name), 'utf8')).toBe('new');
    expect(['inner', 'outer'].map((link) => lstatSync(join(folder, link)).isSymbolicLink())).toEqual([true, true]);
  });

  it('takes the longest name', () => {
    const [folder, name] = [folderWith({ a: '' }), 'n'.repeat(255)];
    replaceFile(join(folder, name), 'new');
    expect(contentOf(folder)).toEqual({ a: '', [name]: 'new' });
  });

  it('writes to an open descriptor where that stands', () => {
    const folder = folderWith({ log: 'before ' });
    const descriptor = openSync(join(folder, 'log'), 'a');
    replaceFile(`/dev/fd/${descriptor}`, 'new');
    writeSync(descriptor, ' after');
    closeSync(descriptor);
    expect(contentOf(folder)).toEqual({ log: 'before new after' });
  });

  it('clears away an unfinished replacement, which then cannot finish', () => {
    const folder = folderWith({ a: 'old' });
    const unfinished = new Replacement(join(folder, 'a'));
    unfinished.add('part');
    expect(contentOf(folder).a).toBe('old');
    replaceFile(join(folder, 'a'), 'new');
    expect(contentOf(folder)).toEqual({ a: 'new' });
    expect(() => unfinished.commit()).toThrow('another process is writing it too');
    unfinished.close();
  });

  it.each([
    ['loop', 'its symbolic links form a loop'],
    ['folder', 'it is a directory'],
    ['absent/', 'it is a directory'],
    ['absent/a', 'there is no such file or directory'],
  ])('names the cause for %s', (name, cause) => {
    const folder = folderWith({ 'folder/a': '' });
    symlinkSync('loop', join(folder, 'loop'));
    expect(() => replaceFile(join(folder, name), 'new')).toThrow(`Cannot write ${join(folder, name)}: ${cause}.`);
    expect(readdirSync(folder).sort()).toEqual(['folder', 'loop']);
  });
});

describe('a page', () => {
  it('can go to standard output', async () => {
    const { stdout, code } = await parc('report', ...runFiles(TWO_RUNS), '--html', '/dev/stdout');
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^<!doctype html>.*<\/html>\n.*Summary/is)]);
  });

  it('can go to a FIFO', async () => {
    const path = fifo('page.html');
    const [page] = await Promise.all([readFile(path, 'utf8'), parc('report', ...runFiles(TWO_RUNS), '--html', path)]);
    expect([page.endsWith('</html>\n'), statSync(path).isFIFO()]).toEqual([true, true]);
  });
});

const BASELINE = JSON.stringify({ version: 1, options: {}, problems: { '../a.p': { status: 'GaveUp', work: 1 } } });
const STATE = JSON.stringify({ version: 1, commands: [], seconds: 0, rounds: 0, problems: [], pool: [] });

it.each([
  ['page.html', 'old', () => ['report', ...runFiles(TWO_RUNS), '--html', 'out/page.html']],
  ['a.tstp', 'old', () => ['batch', 'a.p', '--proofs', 'out']],
  ['b.tstp', 'old', () => ['batch', 'b.p', '--proofs', 'out', ...SCRIPTED]],
  ['base.json', BASELINE, () => ['regress', 'out/base.json', '--update']],
  ['state.json', STATE, () => ['tune', 'a.p', '--state', 'out/state.json']],
])('a failure to write %s leaves the old one, and nothing else', async (name, old, args) => {
  const cwd = folderWith({ 'a.p': UNSATISFIABLE, 'b.p': 'echo SZS status Theorem', [`out/${name}`]: old });
  const child = spawn('sh', ['-c', 'ulimit -f 0; exec "$@"', 'sh', PARC, ...args()], { cwd });
  expect(await finish(child)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/Cannot write .* limit on the size/),
  });
  expect(contentOf(join(cwd, 'out'))).toEqual({ [name]: old });
});
