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
  'many/a.smt2': '',
  'many/deep/b.smt2.gz': '',
  'ladr/a.in': 'formulas(sos). p. end_of_list.',
  'ladr/b.p9': '',
  'ladr/Makefile.in': 'all: parc',
  script: '; A remark.\n(set-logic UF)(check-sat)',
  '(old) a.p': '',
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
    [['ladr'], ['ladr/a.in', 'ladr/b.p9']],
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
    [
      ['many', 'script'],
      ['many/a.smt2', 'many/deep/b.smt2.gz', 'script'],
    ],
    [['many/a.smt2'], ['many/a.smt2']],
  ])('in %j', (names, paths) => {
    expect(found(names)).toEqual(paths);
  });

  it.each(['GRP001+1', 'GRP001+1.p', 'Problems/GRP/GRP001+1.p', 'Problems/G*'])('in a list that names %s', (name) => {
    const list = Buffer.from(`\uFEFF# remark\r\n\r\n set/[a] #1.p\r\n${name} % remark\r\n`, 'utf16le');
    expect(found(['list'], list)).toEqual(['set/[a] #1.p', 'library/Problems/GRP/GRP001+1.p']);
  });

  it('in a list that opens with a parenthesis', () => {
    expect(found(['list'], '(old) a.p\n')).toEqual(['(old) a.p']);
  });

  it.each([
    [['list'], 'set/b.p\nset/z.p\n', /list:2: Cannot find set\/z.p/],
    [['list'], '# nothing\n', /names none/],
    [['list'], '\x7fELF\x02\x01\x01\0\0', /neither a problem nor a list/],
    [['list'], '{"version":1}\n', /neither a problem nor a list/],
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
  ['a.smt2', '; Status   : Satisfiable\n; Rating : 0.5\n(check-sat)', ['Satisfiable', 0.5, null]],
  ['a.smt2', '% Status : Theorem\n% (set-info :status sat)\n', ['Theorem', null, null]],
  ['a.smt2.gz', gzipSync('(set-info :status unsat)'), ['Unsatisfiable', null, null]],
])('reads the header of %s', (name, content, values) => {
  expect(Object.values(readHeader(file(name, content)))).toEqual(values);
});

it.each([
  ['(set-logic UF)( set-info ; why\r\n :status sat )', 'Satisfiable'],
  ['(set-info :status unknown)', 'Unknown'],
  [';; Status: unsat\n(set-info :status unknown)', 'Unsatisfiable'],
  ['; Status : Satisfiable\n(set-info :status unsat)', 'Unsatisfiable'],
  ['(set-info :status sat)(check-sat)(set-info :status unsat)(check-sat)', 'Satisfiable'],
  ['(set-info :source |a ; " b|)(set-info :status sat)', 'Satisfiable'],
  ['; (set-info :status sat)\n(echo "a "" (set-info :status sat)")(set-info :source |\n(set-info :status sat)', null],
  ['(set-info :status constructor)', null],
])('the script %j is expected to be %s', (script, status) => {
  expect(readHeader(file('script', script)).expected).toBe(status);
});
