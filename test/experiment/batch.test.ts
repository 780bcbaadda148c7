import { appendFileSync, existsSync, readdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ENDLESS, finish, run, SATISFIABLE, UNSATISFIABLE } from '../cli/binary';
import {
  batch,
  folderWith,
  HANGS,
  HOSTILE_NAMES,
  isRunning,
  linesOf,
  numbered,
  PROVES,
  recordsOf,
  SCRIPTED,
  startBatch,
  statusesOf,
  until,
} from './support';

describe('parc batch', () => {
  it('hands on search options, reads headers, and keeps and checks proofs', async () => {
    const folder = folderWith({
      'a/GRP001-1.p': `% Status   : Unsatisfiable\n% Rating   : 0.25 v9.1.0, 0.50 v9.0.0\n${UNSATISFIABLE}`,
      'b/GRP001-1.p': SATISFIABLE,
      'broken.p': 'cnf(',
    });
    const { code, stdout } = await batch(
      folder,
      '.',
      ENDLESS,
      '--no-crc',
      '--work-limit',
      '2000',
      '--proofs',
      'kept',
      '--check',
    );
    expect(code).toBe(0);
    expect(stdout).toMatch(/Solved 2 of 4\nProofs verified: 1 of 1\n.*\nResourceOut +1 .*broken.p: SyntaxError/s);
    const [proved, saturated] = recordsOf(folder).filter(({ problem }) => problem === 'GRP001-1');
    expect(proved).toMatchObject({
      version: 1,
      expected: 'Unsatisfiable',
      rating: 0.25,
      domain: 'GRP',
      check: 'VerifiedGood',
    });
    expect(proved.options).toMatchObject({ 'no-crc': true, 'work-limit': 2000, 'time-limit': 60 });
    expect(proved.strategy).toContain('level=none');
    expect(proved).not.toHaveProperty('proof');
    expect(saturated).toMatchObject({ status: 'Satisfiable', expected: null, rating: null });
    expect(readFileSync(saturated.proofFile, 'utf8')).toContain('SZS output start Saturation');
    expect((await run(['check', proved.path, proved.proofFile])).code).toBe(0);
  });

  it('keeps and checks a model', async () => {
    const folder = folderWith({ 'a.p': 'cnf(a, axiom, f(X) != X).' });
    await batch(folder, '.', '--strategy', 'method=models', '--proofs', 'kept', '--check');
    const [record] = recordsOf(folder);
    expect(record).toMatchObject({ status: 'Satisfiable', check: 'VerifiedGood' });
    expect(readFileSync(record.proofFile, 'utf8')).toContain('SZS output start FiniteModel');
    expect((await run(['check', record.path, record.proofFile])).code).toBe(0);
  });

  it('keeps a model with numbers under the form Model', async () => {
    const folder = folderWith({ 'a.p': 'tff(n, type, n: $int). tff(a, axiom, $less(1, n)).' });
    await batch(folder, '.', '--proofs', 'kept', '--check');
    const [record] = recordsOf(folder);
    expect(record).toMatchObject({ status: 'Satisfiable', check: 'VerifiedGood' });
    expect(readFileSync(record.proofFile, 'utf8')).toContain('SZS output start Model');
  });

  it('fails on an answer that contradicts the header, also when resumed', async () => {
    const folder = folderWith({ 'a.p': `% Status : Satisfiable\n${UNSATISFIABLE}` });
    for (let sitting = 0; sitting < 2; sitting++) {
      const { code, stdout } = await batch(folder, '.');
      expect(code).toBe(1);
      expect(stdout).toMatch(/Solved 0 of 1.*a.p: WRONG ANSWER: Unsatisfiable, but the header says Satisfiable/s);
    }
  });

  it.each([
    ['text', 'a.txt', /⊥/],
    ['dot', 'a.dot', /^digraph/],
  ])('keeps a proof in %s as such, and a saturation as TSTP', async (format, name, content) => {
    const folder = folderWith({ 'a.p': 'cnf(a, axiom, p). cnf(b, axiom, ~p).', 'b.p': SATISFIABLE });
    await batch(folder, '.', '--proofs', 'kept', '--proof-format', format, '--strategy', 'default');
    expect(readdirSync(join(folder, 'kept')).sort()).toEqual([name, 'b.tstp']);
    expect(readFileSync(join(folder, 'kept', name), 'utf8')).toMatch(content);
  });

  it.each([
    [['--check', '--proof-format', 'text'], '--check reads only TSTP'],
    [['--crs', '--no-crc'], '--crs contradicts --no-crc'],
    [['--slurm', '--jobs', '0'], 'Give 1 or more'],
    [['--sbatch', '-M other'], 'another cluster'],
    [['absent.p'], 'Cannot find absent.p'],
    [[...SCRIPTED, '--crc'], "--crc is parc's option"],
    [['--prover', 'no-such-prover {}'], 'Cannot run no-such-prover'],
    [['--out', 'a.p'], 'a.p:1: this is not a result'],
  ])('refuses %j', async (args, message) => {
    const folder = folderWith({ 'a.p': UNSATISFIABLE });
    expect(await batch(folder, '.', ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(recordsOf(folder)).toEqual([]);
    expect(readFileSync(join(folder, 'a.p'), 'utf8')).toBe(UNSATISFIABLE);
  });
});

describe('another prover', () => {
  it('costs one result when it crashes, hangs or takes too much memory', async () => {
    const folder = folderWith({
      'crash.p': 'kill -SEGV $$',
      'hang.p': `echo "% SZS status Started"; ${HANGS}`,
      'mute.p': 'echo no such option >&2',
      'good.p': `sleep 600 & echo $! >> pids; ${PROVES}`,
    });
    const { code, stdout } = await batch(folder, '.', ...SCRIPTED, '-t', '2', '--proofs', 'kept');
    expect([code, stdout]).toEqual([0, expect.stringMatching(/mute.p: Unknown: .* no such option/)]);
    expect(statusesOf(folder)).toEqual({ crash: 'Error', hang: 'Timeout', mute: 'Unknown', good: 'Theorem' });
    expect(recordsOf(folder)[0].message).toContain('SIGSEGV');
    expect(readdirSync(join(folder, 'kept'))).toEqual(['good.tstp']);
    expect(linesOf(folder, 'pids').map(isRunning)).toEqual([false, false, false]);

    const greedy = folderWith({ 'a.p': `node -e 'b = Buffer.alloc(2e8, 1); setTimeout(() => b, 6e5)' & wait` });
    await batch(greedy, '.', ...SCRIPTED, '-m', '100');
    expect(statusesOf(greedy)).toEqual({ a: 'MemoryOut' });
  });

  it('gets any file name as one argument', async () => {
    const folder = folderWith(Object.fromEntries(HOSTILE_NAMES.map((name) => [name, '% SZS status Theorem\n'])));
    await batch(folder, '.', '--prover', 'cat {}');
    expect(statusesOf(folder)).toEqual(Object.fromEntries(HOSTILE_NAMES.map((name) => [name.slice(0, -2), 'Theorem'])));
    expect(existsSync(join(folder, 'hacked'))).toBe(false);
  });
});

describe('resuming', () => {
  it.each([
    ['SIGKILL', null],
    ['SIGHUP', null],
    ['SIGINT', 130],
  ])('follows %s, which leaves no prover behind', async (signal, exitCode) => {
    const folder = folderWith({ 'a.p': `echo a >> ran; ${PROVES}`, 'b.p': HANGS });
    const child = startBatch(folder, '.', ...SCRIPTED, '-j', '1');
    const ended = finish(child);
    await until(() => linesOf(folder, 'pids').length === 2);
    expect((await batch(folder, '.', ...SCRIPTED)).stderr).toMatch(`run.jsonl: process ${child.pid} on`);
    child.kill(signal);
    expect((await ended).code).toBe(exitCode);
    await until(() => !linesOf(folder, 'pids').some(isRunning));

    appendFileSync(join(folder, 'run.jsonl'), '{"version":1,"problem":"b","sta');
    writeFileSync(join(folder, 'b.p'), PROVES);
    expect((await batch(folder, folder, ...SCRIPTED)).stdout).toContain('Solved 2 of 2');
    expect(recordsOf(folder).map(({ problem }) => problem)).toEqual(['a', 'b']);
    expect(linesOf(folder, 'ran')).toEqual(['a']);
    expect(readdirSync(folder).filter((name) => name.includes('lock'))).toEqual([]);
  });

  it('is refused under other options or after a move, and changes nothing', async () => {
    const folder = folderWith({ 'old/a.p': PROVES });
    await batch(folder, '.', ...SCRIPTED, '-t', '5');
    const before = linesOf(folder, 'run.jsonl');
    const { code, stderr } = await batch(folder, '.', ...SCRIPTED, '-t', '7');
    expect([code, stderr.match(/^ +--.*/gm)]).toEqual([2, ['  --time-limit was 5, and now is 7']]);
    renameSync(join(folder, 'old'), join(folder, 'new'));
    expect((await batch(folder, '.', ...SCRIPTED, '-t', '5.0', '-j', '3')).stderr).toContain('seems to have moved');
    expect(linesOf(folder, 'run.jsonl')).toEqual(before);
  });

  it('waits for a batch on another machine until it has been silent for long', async () => {
    const claim = '.run.jsonl.lock-1-1-elsewhere';
    const folder = folderWith({ ...numbered(2, PROVES), [claim]: '' });
    expect((await batch(folder, '.', ...SCRIPTED)).stderr).toContain('process 1 on elsewhere');
    utimesSync(join(folder, claim), 0, 0);
    expect((await batch(folder, '.', ...SCRIPTED)).stdout).toContain('Solved 2 of 2');
  });
});
