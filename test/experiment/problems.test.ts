import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { findProblems } from '../../src/experiment/problems/find';
import { readHeader } from '../../src/experiment/problems/header';
import { file, UNSATISFIABLE } from '../cli/binary';
import { folderWith } from './support';

afterEach(() => vi.unstubAllEnvs());

const FILES = {
  'set/b.p': '',
  'set/[a] #1.p': '',
  'set/deep/c.tptp.gz': '',
  'set/axioms.ax': '',
  bare: UNSATISFIABLE,
  'library/Problems/GRP/GRP001+1.p': '',
};

function found(names, list = '') {
  const folder = folderWith({ ...FILES, list });
  symlinkSync('set/b.p', join(folder, 'link.p'));
  vi.stubEnv('TPTP', join(folder, 'library'));
  return findProblems(names.map((name) => join(folder, name))).map((path) => relative(folder, path));
}

describe('finding problems', () => {
  it.each([
    [['set'], ['set/[a] #1.p', 'set/b.p', 'set/deep/c.tptp.gz']],
    [
      ['set/?.p', 's*/d*'],
      ['set/b.p', 'set/deep/c.tptp.gz'],
    ],
    [
      ['set/[a] #1.p', 'bare'],
      ['set/[a] #1.p', 'bare'],
    ],
    [['set/b.p', 'link.p', 'set/b.p'], ['set/b.p']],
  ])('in %j', (names, paths) => {
    expect(found(names)).toEqual(paths);
  });

  it.each(['GRP001+1', 'GRP001+1.p', 'Problems/GRP/GRP001+1.p', 'Problems/G*'])('in a list that names %s', (name) => {
    const list = Buffer.from(`\uFEFF# remark\r\n\r\n set/[a] #1.p\r\n${name} % remark\r\n`, 'utf16le');
    expect(found(['list'], list)).toEqual(['set/[a] #1.p', 'library/Problems/GRP/GRP001+1.p']);
  });

  it.each([
    [['list'], 'set/b.p\nset/z.p\n', /list:2: Cannot find set\/z.p/],
    [['list'], '# nothing\n', /names none/],
    [['list'], '\x7fELF\x02\x01\x01\0\0', /neither a TPTP problem nor a list/],
    [['list'], '{"version":1}\n', /neither a TPTP problem nor a list/],
    [['set/*.q'], '', /Cannot find/],
  ])('fails on %j %j', (names, list, message) => {
    expect(() => found(names, list)).toThrow(message);
  });
});

it.each([
  [
    'SET001^1.p.gz',
    gzipSync(`% Status : Theorem\n% Rating : 1.00 v9.0.0\n${'%\n'.repeat(1e5)}`),
    ['Theorem', 1, 'SET'],
  ],
  ['SETS.p', '\uFEFF%Status: Open\r\n% Rating   : ? v9.2.0\r\n', ['Open', null, null]],
  ['a.p', '% Status :\ncnf(a, axiom, p). % Status : Theorem\n', [null, null, null]],
])('reads the header of %s', (name, content, values) => {
  expect(Object.values(readHeader(file(name, content)))).toEqual(values);
});
