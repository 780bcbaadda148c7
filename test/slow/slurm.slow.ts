/** Against the real Slurm of `.ci/with-slurm`, whose arrays have at most four elements. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { ENDLESS, finish, start, UNSATISFIABLE } from '../cli/binary';
import {
  batch,
  folderWith,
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
} from '../experiment/support';

const SLURM = ['.', ...SCRIPTED, '--slurm'];
const WAITS = `echo $SLURM_JOB_ID $$ >> jobs; until [ -e go ]; do sleep 0.1; done; ${PROVES}`;

const slurm = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' });
const queueIsEmpty = () => slurm('squeue', '--noheader') === '';
const jobsOf = (folder) => linesOf(folder, 'jobs').map((line) => line.split(' '));

beforeAll(() => {
  expect(process.env.SLURM_CONF, 'run this under .ci/with-slurm').toBeDefined();
  expect(slurm('scontrol', 'show', 'config')).toMatch(/^ClusterName += parc$/m);
});

it('gives the same results as a local run, under any file names', async () => {
  const examples = readdirSync('problems').filter((name) => /^(puzzle|colouring)/.test(name));
  const files = [
    ...HOSTILE_NAMES.map((name) => [name, UNSATISFIABLE]),
    ...examples.map((name) => [name, readFileSync(`problems/${name}`)]),
  ];
  const folder = folderWith(Object.fromEntries(files), `"it's" %a $(touch hacked)`);
  const args = ['.', ENDLESS, '--work-limit', '20000', '--check', '--proofs', 'kept'];
  expect((await batch(folder, ...args, '--slurm')).code).toBe(0);
  expect(readdirSync(join(folder, 'kept'))).toHaveLength(files.length);
  expect((await batch(folder, ...args, '--out', 'local.jsonl')).code).toBe(0);
  const timeless = (name) => recordsOf(folder, name).map((record) => ({ ...record, seconds: 0 }));
  expect(timeless('run.jsonl')).toHaveLength(files.length + 1);
  expect(timeless('run.jsonl')).toEqual(timeless('local.jsonl'));
  expect(readdirSync(folder).filter((name) => name === 'hacked' || name.includes('slurm'))).toEqual([]);
});

it('submits several arrays if one cannot hold the work, and keeps to --jobs', async () => {
  const folder = folderWith(numbered(6, `mkdir busy || echo overlap >> overlaps; sleep 0.3; rmdir busy; ${PROVES}`));
  const { stdout, stderr } = await batch(folder, ...SLURM, '-t', '3600', '--jobs', '1');
  expect(stderr.match(/\[0-\d+\]/g)).toEqual(['[0-3]', '[0-1]']);
  expect(stdout).toContain('Solved 6 of 6');
  expect(linesOf(folder, 'overlaps')).toEqual([]);
});

it('keeps to --max-array, and asks for the cores of --cores', async () => {
  const folder = folderWith(numbered(3, UNSATISFIABLE));
  const { stdout, stderr } = await batch(folder, '.', '--max-array', '2', '--cores', '2');
  expect(stdout).toContain('Solved 3 of 3');
  expect(stderr.match(/\[0-\d+\]/g)).toEqual(['[0-1]']);
  expect(slurm('scontrol', 'show', 'job', /array (\d+)/.exec(stderr)[1])).toContain('CPUs/Task=2');
});

it.each([
  { SBATCH_WAIT: '1' },
  { SBATCH_MEM_PER_CPU: '1G' },
  { SBATCH_MEM_PER_GPU: '1G' },
  { SBATCH_ARRAY_INX: '2-3', SBATCH_JOB_NAME: 'other', SBATCH_EXPORT: 'NONE', SBATCH_REQUEUE: '1' },
  { SQUEUE_STATES: 'PD', SQUEUE_PARTITION: 'absent', SCANCEL_INTERACTIVE: 'true' },
])('follows its job under %j', async (variables) => {
  const cwd = folderWith({ 'a.p': WAITS });
  const child = start(['batch', '--out', 'run.jsonl', ...SLURM], { cwd, env: { ...process.env, ...variables } });
  // The job ends only after its submission is announced.
  child.stderr.once('data', () => writeFileSync(join(cwd, 'go'), ''));
  expect(await finish(child)).toMatchObject({ code: 0, stdout: expect.stringContaining('Solved 1 of 1') });
  expect(jobsOf(cwd)).toHaveLength(1);
});

it('resubmits what a node lost', async () => {
  const folder = folderWith(numbered(5, WAITS));
  const ended = batch(folder, ...SLURM, '-t', '3600');
  await until(() => jobsOf(folder).length >= 4);
  const node = `NodeName=${slurm('sinfo', '--noheader', '--format=%N').trim()}`;
  const lost = jobsOf(folder);
  slurm('scontrol', 'update', node, 'State=DOWN', 'Reason=test');
  await until(() => !lost.some(([, pid]) => isRunning(pid)));
  writeFileSync(join(folder, 'go'), '');
  slurm('scontrol', 'update', node, 'State=RESUME');
  const { stdout, stderr } = await ended;
  expect(stderr.match(/was lost/g)).toHaveLength(4);
  expect(stdout).toContain('Solved 5 of 5');
  expect(recordsOf(folder)).toHaveLength(5);
});

it('cancels its jobs on Ctrl-C, and keeps what is done', async () => {
  const folder = folderWith({ 'a.p': PROVES, ...numbered(5, WAITS) });
  const child = startBatch(folder, ...SLURM, '-t', '3600');
  const ended = finish(child);
  await until(() => recordsOf(folder).length === 1 && jobsOf(folder).length >= 3);
  child.kill('SIGINT');
  expect((await ended).code).toBe(130);
  await until(() => queueIsEmpty() && !jobsOf(folder).some(([, pid]) => isRunning(pid)));
  expect(statusesOf(folder)).toEqual({ a: 'Theorem' });
});

it('after a kill, gathers what the jobs finished and cancels the others', async () => {
  const stuck = `mkdir once && { echo $SLURM_JOB_ID $$ >> jobs; sleep 600; }; ${PROVES}`;
  const folder = folderWith({ 'a.p': WAITS, 'b.p': stuck });
  const child = startBatch(folder, ...SLURM, '-t', '3600');
  const ended = finish(child);
  await until(() => jobsOf(folder).length === 2);
  child.kill('SIGKILL');
  await ended;
  writeFileSync(join(folder, 'go'), '');
  await until(() => readdirSync(join(folder, 'run.jsonl.slurm/results')).some((name) => name.endsWith('.json')));
  expect((await batch(folder, ...SLURM, '-t', '3600')).stdout).toContain('Solved 2 of 2');
  expect(jobsOf(folder)).toHaveLength(2);
  await until(queueIsEmpty);
});

it.each([
  [['--slurm', '--prover', 'no-such-prover {}'], /after 3 jobs each.*Cannot run no-such-prover/s],
  [['--sbatch=--partition=absent'], /sbatch failed.*invalid partition/is],
])('records nothing and names the cause with %j', async (args, message) => {
  const folder = folderWith({ 'a.p': UNSATISFIABLE });
  expect(await batch(folder, '.', ...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(recordsOf(folder)).toEqual([]);
  expect(existsSync(join(folder, 'run.jsonl.slurm'))).toBe(false);
});
