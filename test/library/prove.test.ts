/** The built library, as a program uses it. */
import { spawn } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { describe, expect, test, vi } from 'vitest';
import { ENDLESS, file, finish, run, SATISFIABLE, UNSATISFIABLE } from '../cli/binary';
import { problemText } from '../support/core-search';

const library = createRequire(import.meta.url)('parc');
const { prove } = library;
const endless = readFileSync(ENDLESS, 'utf8');

const script = (code) =>
  finish(spawn(process.execPath, ['--input-type=module', '-e', `import { prove } from 'parc';${code}`]));

test('it exports four functions', () => {
  expect(Object.keys(library)).toEqual(['check', 'load', 'prove', 'tptp']);
});

describe('the result is the object of --json', () => {
  const group = problemText('group-exponent-two');
  test.each([
    [group, {}, []],
    [group, { strategy: 'ordering=lpo', crc: true, croc: false }, ['--strategy', 'ordering=lpo', '--crc', '--no-croc']],
    [group, { schedule: 'equality', crc: false, proof: false }, ['--schedule', 'equality', '--no-crc', '--no-proof']],
    [group, { proofFormat: 'text' }, ['--proof-format', 'text']],
    [group, { proofFormat: 'dot' }, ['--proof-format', 'dot']],
    [SATISFIABLE, { audit: true }, ['--audit']],
    [endless, { workLimit: 5000 }, ['--work-limit', '5000']],
    ['cnf(a, axiom, p(.', {}, []],
    ['tff(a, conjecture, $less(1, 2)).', {}, []],
    ['fof(a, axiom, p(c)). fof(q, question, ?[X]: p(X)).', {}, []],
  ])('%#', async (text, options, flags) => {
    const { stdout } = await run(['-', '--json', '--cores', '1', ...flags], text);
    const result = await prove(text, { name: 'stdin', ...options });
    expect(result).toEqual({ ...JSON.parse(stdout), seconds: expect.any(Number) });
  });
});

test('it takes the JSON of a schedule', async () => {
  const schedule = { version: 1, strategies: ['age=7'], slices: { predicates: [[0, 10_000]] } };
  expect((await prove(UNSATISFIABLE, { schedule })).strategy).toBe('age-picks=7');
});

test('it skips a byte order mark', async () => {
  expect((await prove(`\uFEFF${UNSATISFIABLE}`)).status).toBe('Unsatisfiable');
});

test('it has the stack for deep formulas', async () => {
  const deep = `fof(a, conjecture, ${'~('.repeat(24_000)}p | ~p${')'.repeat(24_000)}).`;
  expect((await prove(deep)).status).toBe('Theorem');
});

test.each([
  [[Buffer.from(UNSATISFIABLE)], 'must be a string of TPTP text'],
  [['', null], 'must be an object'],
  [['', { timeout: 1 }], 'no option timeout'],
  [['', { timeLimit: '1' }], 'timeLimit must be a number'],
  [['', { workLimit: NaN }], 'workLimit must be a number'],
  [['', { signal: {} }], 'must be an AbortSignal'],
  [['', { signal: { throwIfAborted() {} } }], 'must be an AbortSignal'],
  [['', Object.create({ timeLimit: '1' })], 'timeLimit must be a number'],
  [['', { proofFormat: 'pdf' }], 'one of tstp, text, dot'],
  [['', { inputFormat: 'dimacs' }], 'inputFormat must be one of tptp, smtlib, prover9'],
  [['', { strategy: 'age=0' }], 'no value for age'],
  [['', { schedule: 'fast' }], 'units, large'],
  [['', { schedule: {} }], 'The option schedule: this is not a schedule'],
  [['', { schedule: 'units', strategy: 'default' }], 'not both'],
  [['', { crs: true, crc: false }], 'crs: true contradicts crc: false'],
])('misuse %# is a result', async (args, message) => {
  expect(await prove(...args)).toMatchObject({ status: 'UsageError', message: expect.stringContaining(message) });
});

describe('includes', () => {
  const text = "include('a.ax'). include('b.ax', [fact]).\ncnf(goal, negated_conjecture, ~p(c)).";
  const files = { 'a.ax': "include('b.ax').", 'b.ax': 'cnf(fact, axiom, p(X)).' };

  test.each([(name) => files[name], async (name) => files[name]])('are asked for once each', async (resolver) => {
    const include = vi.fn(resolver);
    expect(await prove(text, { include })).toMatchObject({ status: 'Unsatisfiable', usedAxioms: ['fact', 'goal'] });
    expect(include.mock.calls).toEqual([['a.ax'], ['b.ax']]);
  });

  test.each([
    [undefined, 'problem:1:1: Cannot find the included file a.ax'],
    [() => Promise.reject(new Error('no network')), 'problem:1:1: Cannot read a.ax: no network'],
    [() => Promise.reject({ message: 'no network' }), 'Cannot read a.ax: no network'],
    [() => Promise.reject(Object.create(null)), 'the option include failed'],
    [() => Buffer.from(''), 'must give a string'],
    [() => "include('a.ax').", 'cycle'],
  ])('that fail are input errors', async (include, message) => {
    expect(await prove(text, { include })).toMatchObject({
      status: 'InputError',
      message: expect.stringContaining(message),
    });
  });

  test('are never read from the file system', async () => {
    expect((await prove(`include('${file('a.ax', UNSATISFIABLE)}').`)).status).toBe('InputError');
  });

  test('count against the time limit', async () => {
    expect((await prove(text, { include: () => new Promise(() => undefined), timeLimit: 0.1 })).status).toBe('Timeout');
  });
});

describe('a long search', () => {
  test('reports progress, leaves the caller free, and can be aborted', async () => {
    const controller = new AbortController();
    const reason = new Error('enough');
    const work = [];
    const onProgress = (statistics) => work.push(statistics.work) === 3 && setTimeout(() => controller.abort(reason));
    await expect(prove(endless, { timeLimit: 0, signal: controller.signal, onProgress })).rejects.toBe(reason);
    expect(work[2]).toBeGreaterThan(work[0]);
    expect((await prove(UNSATISFIABLE)).status).toBe('Unsatisfiable');
  });

  test('does not begin if it is aborted already', async () => {
    await expect(prove(endless, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('ends at the time limit, with its statistics so far', async () => {
    await prove(UNSATISFIABLE);
    let last;
    const result = await prove(endless, { timeLimit: 1, onProgress: (statistics) => (last = statistics) });
    expect(result).toMatchObject({ status: 'Timeout', statistics: last ?? { work: 0 } });
  });

  test('ends at the memory limit', async () => {
    expect((await prove(endless, { memoryLimit: 1 })).status).toBe('MemoryOut');
  });

  test('ends if the progress callback throws', async () => {
    await expect(prove(endless, { onProgress: () => JSON.parse('') })).rejects.toThrow(SyntaxError);
  });
});

describe('many calls at once', () => {
  test('each get their own answer, and leave no listener on a signal', async () => {
    const { signal } = new AbortController();
    const texts = Array.from({ length: 8 }, (_, i) => (i % 3 ? UNSATISFIABLE : SATISFIABLE));
    const results = await Promise.all(texts.map((text) => prove(text, { signal })));
    expect(results.map(({ status }) => status === 'Satisfiable')).toEqual(texts.map((text) => text === SATISFIABLE));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('wait for a core, and can be aborted meanwhile', async () => {
    const [first, second] = [new AbortController(), new AbortController()];
    const stuck = { include: () => new Promise(() => undefined), timeLimit: 0 };
    const blockers = Array.from({ length: availableParallelism() }, () =>
      prove("include('a').", { ...stuck, signal: first.signal }),
    );
    const [dropped, served] = [prove(UNSATISFIABLE, { signal: second.signal }), prove(UNSATISFIABLE)];
    setTimeout(() => second.abort(), 200);
    await expect(dropped).rejects.toMatchObject({ name: 'AbortError' });
    first.abort();
    await Promise.allSettled(blockers);
    expect((await served).status).toBe('Unsatisfiable');
  });
});

test('it prints nothing, and keeps a program alive just while it searches', async () => {
  const result = await script(`
    const texts = ${JSON.stringify([UNSATISFIABLE, 'cnf(', endless, SATISFIABLE])};
    const statuses = [];
    for (const text of texts) statuses.push((await prove(text, { timeLimit: 0, workLimit: 20000 })).status);
    const { signal } = new AbortController();
    await Promise.all(Array.from({ length: 30 }, () => prove(texts[0], { signal })));
    console.log(statuses.join());`);
  expect(result).toEqual({ stdout: 'Unsatisfiable,SyntaxError,ResourceOut,Satisfiable\n', stderr: '', code: 0 });
});

test('reads a script, unless it is told that the text is TPTP', async () => {
  const script = '(declare-const p Bool) (assert (! p :named yes)) (assert (! (not p) :named no)) (check-sat)';
  expect(await prove(script)).toMatchObject({ status: 'Unsatisfiable', usedAxioms: ['yes', 'no'] });
  expect((await prove(script, { inputFormat: 'tptp' })).status).toBe('SyntaxError');
});
