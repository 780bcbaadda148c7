/** Proofs and models that take far longer to write than to find. */
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { SHAPES } from '../../bench/shapes';
import { OutputFormatter } from '../../src/cli/output/formatter';
import { LONGEST_STRING } from '../../src/library/evidence';
import { ending, ENDLESS, file, finish, PARC, run, start, temporary } from './binary';

/** Its proof has about 3 n² characters. */
const deepEquation = SHAPES['deep-equation'];
const deepFile = (n) => file('deep.p', deepEquation(n));

/** Its model has a table of 65,536 cells. */
const wideTable = () => file('wide.p', `cnf(a, axiom, a != b).\ncnf(p, axiom, p(${Array(16).fill('a')})).`);

/** Nothing is read until the signal has come, so the worker is held up in the middle of the text. */
async function interrupted(args, signal) {
  const child = start(args);
  await once(child.stdout, 'readable');
  child.kill(signal);
  return finish(child);
}

const CUT = 'is cut short, but the status holds.';

describe('evidence that is cut short', () => {
  it('keeps its status, says so, and is not verified', async () => {
    const problem = deepFile(1000);
    const { stdout, code } = await interrupted([problem], 'SIGXCPU');
    expect(code).toBe(0);
    expect(stdout.match(/SZS status.*/g)).toEqual(['SZS status Unsatisfiable for deep']);
    expect(stdout.endsWith(`\n% The proof ${CUT} Stopped by SIGXCPU.\n`)).toBe(true);
    expect(stdout).not.toContain('SZS output end');
    expect(ending(await run(['check', problem, '-'], stdout))).toEqual(['NotVerified', 1]);
  });

  it('is still one JSON object', async () => {
    const { stdout } = await interrupted([wideTable(), '--strategy=method=models', '--json'], 'SIGALRM');
    const { status, model, comments } = JSON.parse(stdout);
    const remark = `The model ${CUT} Stopped by SIGALRM.`;
    expect([status, model.split('\n').at(-1), comments]).toEqual(['Satisfiable', `% ${remark}`, [remark]]);
  });

  it('by the time limit has the exit code of the answer', () => {
    const script = '"$0" "$1" -t 4 | { head -n 1; tail -n 1; }';
    const { status, stdout } = spawnSync('bash', ['-o', 'pipefail', '-c', script, PARC, deepFile(40_000)]);
    expect([status, String(stdout)]).toEqual([
      0,
      `% SZS status Unsatisfiable for deep\n% The proof ${CUT} The time limit of 4 s was reached.\n`,
    ]);
  });

  it('gets no end line in the file that a batch keeps', async () => {
    const folder = temporary('proofs');
    await run(['batch', deepFile(40_000), '-t', '4', '--proofs', folder]);
    expect(readFileSync(`${folder}/deep.tstp`, 'latin1').slice(-200)).toMatch(/\n% The proof is cut short.*\n$/);
  });

  it('is a result of the library too', async () => {
    const { prove } = createRequire(import.meta.url)('parc');
    const { status, proof, comments } = await prove(deepEquation(40_000), { timeLimit: 4 });
    expect(status).toBe('Unsatisfiable');
    expect(comments).toEqual([expect.stringContaining(`The proof ${CUT}`)]);
    expect(proof.slice(proof.lastIndexOf('\n') + 1)).toBe(`% ${comments[0]}`);
  });

  it.each([
    [{}, /^% SZS status Theorem for p\n% SZS output start CNFRefutation for p\n% The proof is cut short.*\n$/],
    [{ proofFormat: 'text' }, /^% SZS status Theorem for p\n%\n% The proof is cut short.*\n$/],
    [{ proofFormat: 'dot' }, /^\/\/ % SZS status Theorem for p\n\/\/ % The proof is cut short.*\n$/],
    [{ json: true, proofFormat: 'dot' }, /"proof":"\/\/ % The proof is cut short/],
    [{ json: true }, /^\{"version":1,"problem":"p","status":"Theorem",.*"proof":"% The proof is cut short.*\}\n$/],
  ])('before its first line is well formed under %j', (presentation, form) => {
    const formatter = new OutputFormatter({ status: 'Theorem' }, { problem: 'p', ...presentation }, 'proof');
    expect(formatter.head('Theorem') + formatter.rest({ status: 'Timeout' })).toMatch(form);
  });
});

it('only JSON has a longest proof', () => {
  const piece = { text: { length: LONGEST_STRING + 1 } };
  const fits = (json) => new OutputFormatter({ status: 'Theorem' }, { problem: 'p', json }, 'proof').fits(piece);
  expect([fits(false), fits(true)]).toEqual([true, false]);
});

it('the time that a reader takes does not cut a proof', async () => {
  const child = start([deepFile(500), '-t', '4']);
  await once(child.stdout, 'readable');
  await sleep(5000);
  const result = await finish(child);
  expect(ending(result)).toEqual(['Unsatisfiable', 0]);
  expect(result.stdout).toMatch(/\$false.*\n% SZS output end CNFRefutation for deep\n$/);
});

it('a reader that wants only the status does not wait for the proof', () => {
  const script = '"$0" "$1" -t 0 | head -n 1';
  const { status, stdout } = spawnSync('bash', ['-o', 'pipefail', '-c', script, PARC, deepFile(40_000)]);
  expect([status, String(stdout)]).toEqual([0, '% SZS status Unsatisfiable for deep\n']);
});

it('the statistics of a stopped run are no older than its trace', async () => {
  const child = start([ENDLESS, '--trace', '--strategy=default']);
  const result = finish(child);
  child.stdout.on('data', (text) => String(text).includes('% given ') && child.kill('SIGALRM'));
  const { stdout } = await result;
  expect(Number(/^% given: (\d+)$/m.exec(stdout)[1])).toBeGreaterThanOrEqual(stdout.match(/^% given \d/gm).length);
});
