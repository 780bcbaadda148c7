/** The guards on what Slurm is told, against scripts in place of its commands. */
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { SlurmClient } from '../../src/experiment/slurm/client';
import { folderWith, linesOf } from './support';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

/** Each command notes its arguments in `calls`, and its variables in `variables`. */
function pretendSlurm(variables, reply = '7') {
  const replies = { scontrol: 'ClusterName = home\nMaxArraySize = 4', sbatch: reply, squeue: '', scancel: '' };
  const scripts = Object.entries(replies).map(([name, text]) => [
    name,
    `#!/bin/sh\ncd "\${0%/*}"; echo ${name} "$@" >> calls; env >> variables; echo '${text}'\n`,
  ]);
  const folder = folderWith(Object.fromEntries(scripts));
  for (const [name] of scripts) chmodSync(join(folder, name), 0o755);
  const all = { SBATCH_CLUSTERS: '', SLURM_CLUSTERS: '', ...variables, PATH: folder + delimiter + process.env.PATH };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  return folder;
}

async function submit(options = []) {
  const client = new SlurmClient('job', options);
  await client.connect();
  return client.submit({ size: 1, minutes: 1, megabytes: 1, cores: 1, script: ['job.sh'] });
}

it.each([
  [{ SBATCH_CLUSTERS: 'away' }, [], 'SBATCH_CLUSTERS'],
  [{ SBATCH_CLUSTERS: 'home,away' }, [], 'SBATCH_CLUSTERS'],
  [{ SLURM_CLUSTERS: 'home,away' }, [], 'SLURM_CLUSTERS'],
  [{ SLURM_CLUSTERS: 'all' }, [], 'SLURM_CLUSTERS'],
  [{}, ['-vMaway'], '--sbatch'],
  [{}, ['--cluster=away'], '--sbatch'],
])('submits nothing under %j with %j', async (variables, options, sender) => {
  const folder = pretendSlurm(variables);
  await expect(submit(options)).rejects.toThrow(`Jobs that ${sender} sends to another cluster cannot be followed`);
  expect(linesOf(folder, 'calls').filter((call) => call.startsWith('sbatch'))).toEqual([]);
});

it.each(['SBATCH_CLUSTERS', 'SLURM_CLUSTERS'])('lets %s name the cluster that is followed', async (name) => {
  pretendSlurm({ [name]: 'home' }, '7;home');
  expect(await submit(['-AMath'])).toBe('7');
});

it('cancels what went to another cluster all the same', async () => {
  const folder = pretendSlurm({}, '7;away');
  await expect(submit()).rejects.toThrow('They were cancelled. Run parc on away.');
  expect(linesOf(folder, 'calls').at(-1)).toMatch(/^scancel --clusters=away --name=job --user=\d+$/);
});

it('hands on the variables that choose resources, and none that changes a reply', async () => {
  const names = ['SBATCH_PARTITION', 'SBATCH_WAIT', 'SQUEUE_STATES', 'SCANCEL_PARTITION', 'SCONTROL_FEDERATION'];
  const folder = pretendSlurm(Object.fromEntries(names.map((name) => [name, '1'])));
  await submit();
  expect(names.filter((name) => linesOf(folder, 'variables').includes(`${name}=1`))).toEqual(['SBATCH_PARTITION']);
});

it('says that it needs Unix where there are no user ids', () => {
  vi.stubGlobal('process', { ...process, getuid: undefined });
  expect(() => new SlurmClient('job', [])).toThrow('Slurm needs Unix');
});
