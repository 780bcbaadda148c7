import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { csvRows } from '../report/support';
import { UNSATISFIABLE } from '../cli/binary';
import { copyOfParc, folderWith } from './support';

it.each([
  ['VerifiedBad', 'BAD PROOF', 'wrong'],
  ['NotVerified', 'UNVERIFIED PROOF', 'unsolved'],
  ['Timeout', 'UNCHECKED PROOF', 'unsolved'],
])('a proof or a model that the checker calls %s is not accepted', async (status, alarm, verdict) => {
  const cwd = folderWith({ 'in/proof.p': UNSATISFIABLE, 'in/model.p': 'cnf(a, axiom, f(X) != X).' });
  const parc = copyOfParc(cwd);
  const checker = `console.log('% SZS status ${status} for a\\n% The reason.'); process.exit(1);`;
  appendFileSync(join(cwd, 'dist/parc.js'), `\nif (process.argv[2] === 'check') { ${checker} }\n`);
  const schedule = { version: 1, strategies: ['method=models'], slices: { units: [[0, 1e5]] } };
  appendFileSync(join(cwd, 'plan'), JSON.stringify(schedule));
  const alarms = new RegExp(`(\\.p: ${alarm}: The reason\\.\n.*){2}`, 's');

  const batch = await parc('batch', 'in', '--schedule', 'plan', '--check', '--out', 'run.jsonl');
  expect(batch).toMatchObject({ code: 1, stdout: expect.stringMatching(alarms) });
  expect(batch.stdout).toContain('Solved 0 of 2\nProofs verified: 0 of 2');

  const regress = await parc('regress', 'base.json', '--update', 'in', '--schedule', 'plan', '--check');
  expect(regress).toMatchObject({ code: 1, stdout: expect.stringMatching(alarms) });
  expect(regress.stdout).toContain('Did not write base.json.\n0 passed, 2 failed');

  const rows = csvRows((await parc('report', 'run.jsonl', '--format', 'csv')).stdout);
  expect(rows.map((row) => row.verdict)).toEqual([verdict, verdict]);
  const { stdout } = await parc('report', 'run.jsonl');
  expect(stdout.includes('run has 2 answers that --check could not verify')).toBe(verdict === 'unsolved');
});
