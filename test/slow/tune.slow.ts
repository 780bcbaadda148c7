import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { ENDLESS, finish, start, UNSATISFIABLE } from '../cli/binary';
import { folderWith, HOSTILE_NAMES, until } from '../experiment/support';

const PROBLEMS = resolve('problems');
/** So small that some of the examples count as open. */
const SMALL = ['--schedule-work', '60000'];

/** Reasoning forwards drowns in small consequences of `p`. A strategy that starts from the goal needs a few steps. */
const HAYSTACK = [
  'cnf(k, axiom, p(i(X,i(Y,X)))). cnf(s, axiom, p(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))).',
  'cnf(mp, axiom, ~p(i(X,Y)) | ~p(X) | p(Y)).',
  `cnf(q0, axiom, q0(${'h('.repeat(80)}a${')'.repeat(80)})).`,
  ...[1, 2, 3, 4, 5, 6].map((i) => `cnf(q${i}, axiom, ~q${i - 1}(h(X)) | q${i}(X)).`),
  'cnf(goal, negated_conjecture, ~q6(X)).',
].join('\n');

const stateIn = (cwd) => JSON.parse(readFileSync(join(cwd, 'tuning.json'), 'utf8'));
const tune = (cwd, ...args) => finish(start(['tune', ...args], { cwd }));

it('goes on after a kill and after a change of the search, and builds a schedule that parc runs', async () => {
  const cwd = folderWith({ 'broken.p': 'cnf(', 'haystack.p': HAYSTACK });
  const killed = start(['tune', PROBLEMS, ENDLESS, 'broken.p', 'haystack.p', ...SMALL], { cwd });
  await until(() => existsSync(join(cwd, 'tuning.json')) && stateIn(cwd).rounds >= 2 && stateIn(cwd).pool.length > 1);
  killed.kill('SIGKILL');
  expect((await finish(killed)).stderr).toContain('broken.p');

  const before = stateIn(cwd);
  const resumed = await tune(cwd, PROBLEMS, ENDLESS, ...SMALL, '-t', '3');
  expect([resumed.code, resumed.stdout]).toEqual([0, expect.stringContaining('cross-validated')]);
  expect(resumed.stderr).not.toContain('has changed');
  expect(stateIn(cwd).pool.map(({ spec }) => spec)).toEqual(
    expect.arrayContaining(before.pool.map(({ spec }) => spec)),
  );
  const proved = await finish(start([join(PROBLEMS, 'ring-times-zero.p'), '--schedule', 'schedule.json'], { cwd }));
  expect(proved.stdout).toMatch(/SZS status (Theorem|Unsatisfiable)/);

  const state = stateIn(cwd);
  const pool = state.pool.map((candidate) => ({
    ...candidate,
    results: candidate.results.map((result) => 3 * result),
  }));
  writeFileSync(join(cwd, 'tuning.json'), JSON.stringify({ ...state, pool }));
  const again = start(['tune', PROBLEMS, ENDLESS, ...SMALL], { cwd });
  await until(() => stateIn(cwd).rounds > state.rounds);
  again.kill('SIGINT');
  expect(await finish(again)).toMatchObject({ code: 130, stderr: expect.stringContaining('The search has changed') });
  const [earlier, later] = [state, stateIn(cwd)].map(({ pool }) => pool[0].results);
  expect(earlier.filter((result) => result > 0).length).toBeGreaterThan(20);
  // The time may have been up between raising its limits and evaluating it, so it may now get past an earlier failure.
  const agrees = (result, problem) =>
    result > 0 ? later[problem] === result : later[problem] <= 0 || later[problem] >= -result;
  expect(earlier.map(agrees)).not.toContain(false);
});

it('gives the same schedule on Slurm as locally, under any file names', async () => {
  const cwd = folderWith(Object.fromEntries(HOSTILE_NAMES.map((name) => [`in/${name}`, UNSATISFIABLE])));
  const slicesOf = async (name, ...args) => {
    expect((await tune(cwd, 'in', '--state', `${name}.state`, '--out', name, ...args)).code).toBe(0);
    return JSON.parse(readFileSync(join(cwd, name), 'utf8')).slices;
  };
  const local = await slicesOf('local');
  // One each for the default strategy, the base strategy and instantiation.
  expect(local.predicates).toHaveLength(3);
  expect(await slicesOf('cluster', '--slurm')).toEqual(local);
  expect(readdirSync(cwd).sort()).toEqual(['cluster', 'cluster.state', 'in', 'local', 'local.state']);
});

it('writes its schedule when the time is up while jobs run on Slurm', async () => {
  const cwd = folderWith({ notes: '' });
  const { code, stdout } = await tune(cwd, ENDLESS, '--slurm', '--schedule-work', '1e10', '-t', '2');
  expect([code, stdout]).toEqual([0, expect.stringContaining('Wrote schedule.json')]);
});

it("runs the paper's experiment, with a baseline that has no partial redundancy", async () => {
  const cwd = folderWith({});
  const [training, other] = ['ring-times-zero', 'group-exponent-two'].map((name) => join(PROBLEMS, `${name}.p`));
  const inFolder = (name) => join(cwd, name);
  mkdirSync(cwd, { recursive: true });
  expect((await tune(cwd, training)).code).toBe(0);
  const paper = (test) =>
    spawnSync('npx', ['tsx', 'bench/paper/main.ts', inFolder('tuning.json'), training, test, '--out', cwd], {
      encoding: 'utf8',
    });
  expect(paper(training).stderr).toContain('The pool was tuned on');
  const { status, stdout } = paper(other);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^baseline +2 +0 +0 +0 +1 +0 +-$/m);
  expect(stdout).toMatch(/^baseline: Solved 1 of 1$[^]*^parc: Solved 1 of 1$/m);
  expect(stdout).toContain('repeats 1 of 1 answers');
  const resultOf = (name) => JSON.parse(readFileSync(inFolder(`${name}.jsonl`), 'utf8'));
  expect(resultOf('baseline').strategy).toContain('level=none');
  expect(resultOf('parc').status).toMatch(/Theorem|Unsatisfiable/);

  writeFileSync(inFolder('parc.proofs/group-exponent-two.tstp'), 'another proof');
  expect(paper(other)).toMatchObject({ status: 1, stdout: expect.stringContaining('FAILED group-exponent-two') });
});
