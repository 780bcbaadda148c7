import { appendFileSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { file, temporary } from '../cli/binary';
import { batchOf, csvRows, parc, record, runFiles, searched, TWO_RUNS } from './support';

test('the overview begins with the summary, and has no colour in a pipe', async () => {
  const { stdout, stderr, code } = await parc('report', ...runFiles(TWO_RUNS));
  expect([stderr, code]).toEqual(['', 0]);
  for (const title of ['By domain', 'Skipped to performed', 'Gained and lost']) expect(stdout).toContain(title);
  expect(stdout).toMatch(/^Summary\n(.*\n){5}new +5 +3 +2 +0\.75 +2 +1 +0 +4\.00\n/);
  expect(stdout).not.toContain('\u001b');
});

test('Markdown and a page come from one call', async () => {
  const page = temporary('report.html');
  const { stdout } = await parc('report', ...runFiles(TWO_RUNS), '--format', 'markdown', '--html', page);
  expect(stdout).toMatch(/^## Summary\n/);
  expect(readFileSync(page, 'utf8')).toContain('2 runs, 5 problems');
});

test('file names from a real batch stay text in the CSV', async () => {
  const names = ['$(touch hit)', `<script> "a", 'b'`, '=1+1'];
  const { stdout } = await parc('report', await batchOf('=run', names), '--format', 'csv');
  expect(csvRows(stdout).map(({ run, problem, verdict }) => [run, problem, verdict])).toEqual(
    [names[0], names[1], "'=1+1"].map((name) => ["'=run", name, 'solved']),
  );
});

test('the histogram knows the level of a real batch', async () => {
  const [run, problem] = [temporary('run.jsonl'), 'problems/group-exponent-two.p'];
  await parc('batch', problem, '--croc', '--no-crs', '--out', run);
  const { stdout } = await parc('report', run, '--format', 'csv', '--table', 'skipped');
  expect(csvRows(stdout).map(({ level }) => level)).toEqual(['crc', 'croc']);
});

test('the histogram counts the winning strategy only', async () => {
  const strategyStatistics = searched('crc', 10, { crc: 17 }).statistics;
  const runs = runFiles({ a: [record('p', 'Theorem', { ...searched('crc', 1000, { crc: 17 }), strategyStatistics })] });
  const { stdout } = await parc('report', ...runs, '--format', 'csv', '--table', 'skipped');
  expect(csvRows(stdout)).toMatchObject([{ problems: '1', '> 1.6': '1' }]);
});

test('a batch keeps the statistics that the winner of a schedule has when it runs alone', async () => {
  const [run, problem] = [temporary('run.jsonl'), 'problems/group-exponent-two.p'];
  const slices = { units: [0, 1].map((strategy) => [strategy, 2000]) };
  const schedule = JSON.stringify({ version: 1, madeBy: [], strategies: ['method=models', 'default'], slices });
  await parc('batch', problem, '--schedule', file('schedule.json', schedule), '--out', run);
  const { strategy, statistics, strategyStatistics } = JSON.parse(readFileSync(run, 'utf8'));
  const alone = JSON.parse((await parc(problem, '--strategy', strategy, '--json')).stdout);
  expect([alone.statistics, alone.strategyStatistics]).toEqual([strategyStatistics, strategyStatistics]);
  expect(strategyStatistics.work).toBeLessThan(statistics.work);
});

test('a wrong answer is announced whichever table is printed', async () => {
  const runs = runFiles({ a: [record('p', 'Satisfiable', { expected: 'Unsatisfiable' })] });
  const { stderr, code } = await parc('report', ...runs, '--table', 'domains');
  expect([stderr, code]).toEqual([expect.stringContaining('1 WRONG or disputed answer'), 0]);
});

test.each(['text', 'markdown'])('wrong answers follow the summary in %s', async (format) => {
  const runs = runFiles({ a: [record('p', 'Satisfiable', { expected: 'Unsatisfiable' })] });
  const { stdout } = await parc('report', ...runs, '--format', format);
  expect(stdout).toMatch(/^(## )?Summary\n.*WRONG ANSWERS.*By status/s);
});

test('runs from Windows and from Unix agree on the names of problems', async () => {
  const run = (root, separator) =>
    ['x', 'y'].map((folder) => record('p', 'Theorem', { path: [root, folder, 'p.p'].join(separator) }));
  const { stdout } = await parc('report', ...runFiles({ a: run('C:', '\\'), b: run('/home', '/') }), '--format', 'csv');
  expect(csvRows(stdout).map(({ problem }) => problem)).toEqual(['x/p.p', 'x/p.p', 'y/p.p', 'y/p.p']);
});

test('runs of one name are told apart, and one may still be being written', async () => {
  const line = `${JSON.stringify(record('p', 'Theorem'))}\n`;
  const runs = [file('monday/run.jsonl', line), file('friday/run.jsonl', line)];
  appendFileSync(runs[1], line.slice(0, 30));
  const { stdout } = await parc('report', ...runs, '--format', 'csv');
  expect(csvRows(stdout).map(({ run }) => run)).toEqual(['monday/run.jsonl', 'friday/run.jsonl']);
});

describe('bad input', () => {
  test.each([
    ['no run', () => [], "missing required argument 'run'"],
    ['a missing file', () => [temporary('gone.jsonl')], 'gone.jsonl: there is no such file'],
    ['an empty file', () => [file('empty.jsonl', '')], 'empty.jsonl holds no result'],
    ['a problem', () => ['problems/group-exponent-two.p'], 'two.p:1: this is not a result of parc batch'],
    ['a run twice', (run) => [run, run], 'old.jsonl is named twice'],
    ['an unknown table', (run) => [run, '--table', 'all'], 'Allowed choices are summary'],
    ['no folder for the page', (run) => [run, '--html', `${temporary('gone')}/a.html`], 'Cannot write'],
  ])('%s', async (_, args, message) => {
    const result = await parc('report', ...args(runFiles(TWO_RUNS)[0]));
    expect(result).toEqual({ stdout: '', stderr: expect.stringContaining(message), code: 2 });
  });

  test.each(['first.jsonl', 'first.out'])('the page does not replace the run %s', async (name) => {
    const content = `${JSON.stringify(record('p', 'Theorem'))}\n`;
    const run = file(name, content);
    const { stderr, code } = await parc('report', '--html', run, ...runFiles(TWO_RUNS));
    expect([stderr, code]).toEqual([expect.stringContaining('looks like a run file'), 2]);
    expect(readFileSync(run, 'utf8')).toBe(content);
  });
});
