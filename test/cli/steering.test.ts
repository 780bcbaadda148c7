/** The options by which a user steers a run, and keeps what it finds. */
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { lemmasAsGoals } from '../library/support';
import { ending, ENDLESS, file, finish, run, start, temporary } from './binary';

const GROUP = 'problems/group-not-commutative.p';
const json = async (args, input) => JSON.parse((await run([...args, '--json'], input)).stdout);

describe('--save-lemmas', () => {
  const axioms = readFileSync(ENDLESS, 'utf8').replace(/.*conjecture.*/g, '');

  async function interrupted(path, signal = 'SIGINT') {
    // The trace shows that the search has got somewhere.
    const child = start([ENDLESS, '--trace', '--json', '--save-lemmas', path]);
    let trace = '';
    child.stderr.on('data', (text) => (trace += text));
    const result = finish(child);
    await vi.waitUntil(() => trace.split('given').length > 300, { timeout: 20_000 });
    child.kill(signal);
    return JSON.parse((await result).stdout || '{}');
  }

  test.each([
    ['User', interrupted],
    ['Timeout', (path) => json([ENDLESS, '-t', '2', '--cores', '2', '--save-lemmas', path])],
    ['MemoryOut', (path) => json([ENDLESS, '-m', '120', '--cores', '1', '--save-lemmas', path])],
    ['ResourceOut', (path) => json([ENDLESS, '--work-limit', '5000', '--save-lemmas', path])],
  ])('after %s the file is whole, and its lemmas follow from the axioms', async (status, runUntil) => {
    const path = temporary('lemmas.p');
    expect((await runUntil(path)).status).toBe(status);
    const text = readFileSync(path, 'utf8');
    const goals = lemmasAsGoals(text);
    expect(text).toContain(`There are ${goals.length}.\n`);
    expect(ending(await run(['clausify', path]))).toEqual(['Success', 0]);
    expect((await json(['-', '--each-goal', '--no-proof'], axioms + goals.slice(0, 5).join('\n'))).status).toBe(
      'Theorem',
    );
  });

  test('a run that cannot read its problem leaves the file alone', async () => {
    const [old, none] = [file('old.p', 'kept'), temporary('none.p')];
    for (const path of [old, none])
      expect(ending(await run(['-', '--save-lemmas', path], 'fof('))).toEqual(['SyntaxError', 2]);
    expect([readFileSync(old, 'utf8'), existsSync(none)]).toEqual(['kept', false]);
  });

  test.each([
    [(problem) => problem, 'would overwrite the problem'],
    [(problem) => `${problem}/below`, 'no such file or directory'],
    [() => '.', 'it is a directory'],
    [() => '-', 'needs a file'],
  ])('a path that will not do is refused at once (%#)', async (pathFor, message) => {
    const problem = file('a.p', 'cnf(a, axiom, p).');
    const result = await run([problem, '--save-lemmas', pathFor(problem)]);
    expect([ending(result), result.stderr]).toEqual([['UsageError', 2], expect.stringContaining(message)]);
  });

  test('an included file is not replaced, nor are hints by no lemmas', async () => {
    const path = file('axioms.p', 'cnf(a, axiom, p).');
    expect(ending(await run(['-', '--save-lemmas', path], `include('${path}').`))).toEqual(['UsageError', 2]);
    expect(ending(await run([GROUP, '--save-lemmas', path, '--hints', path, '--model-sizes', '1']))).toEqual([
      'GaveUp',
      1,
    ]);
    expect(readFileSync(path, 'utf8')).toBe('cnf(a, axiom, p).');
  });

  test('a hang-up leaves them too', async () => {
    const path = temporary('lemmas.p');
    await interrupted(path, 'SIGHUP');
    expect(readFileSync(path, 'utf8')).toContain('lemma_1');
  });

  test('a file that cannot be written in the end leaves the answer', async () => {
    const result = await run([GROUP, '--save-lemmas', '/dev/full']);
    expect([ending(result), result.stderr]).toEqual([['Satisfiable', 2], expect.stringContaining('the disk is full')]);
  });
});

describe('--hints', () => {
  const CHAIN = 'cnf(a, axiom, p(a)). cnf(b, axiom, ~p(X) | p(f(X))). cnf(c, axiom, ~p(X) | p(g(X))). ';
  const given = async (args, input = CHAIN) =>
    (
      await run(['-', '--trace', '--strategy', 'selection=negative', '--work-limit', '600', ...args], input)
    ).stdout.match(/(?<=given \d+: )p\S*/g);

  test.each([
    ['clauses', 'h.p', 'cnf(h, axiom, p(g(a))). cnf(h, axiom, p(g(g(a)))).'],
    ['the JSON of a proof', 'h.json', JSON.stringify({ proof: 'cnf(h, plain, p(g(a))). cnf(h, plain, p(g(g(a)))).' })],
    ["Prover9's syntax", 'h.in', 'formulas(hints). p(g(a)). p(g(g(a))). end_of_list.'],
  ])('takes %s', async (_, name, text) => {
    expect((await given([])).indexOf('p(g(g(a)))')).toBeGreaterThan(4);
    expect((await given(['--hints', file(name, text)])).indexOf('p(g(g(a)))')).toBeLessThan(4);
  });

  test('a Prover9 file may bring its own', async () => {
    const text =
      'formulas(sos). p(a). -p(x) | p(f(x)). -p(x) | p(g(x)). end_of_list. formulas(hints). p(g(a)). p(g(g(a))). end_of_list.';
    expect((await given([], text)).indexOf('p(g(g(a)))')).toBeLessThan(4);
  });

  test.each(['problems/group-exponent-two.p', 'problems/theories/stack-push-pop.smt2'])(
    'the schedule starts with the strategy of an earlier proof of %s',
    async (problem) => {
      const hints = file('proof.txt', (await run([problem, '--strategy', 'seed=3'])).stdout);
      expect((await json([problem, '--hints', hints, '--cores', '1'])).strategy).toMatch(/seed=3/);
    },
  );

  test('a fault in the file is shown in the file, and an empty one is remarked on', async () => {
    const path = file('h.p', 'cnf(h, axiom, p(.');
    expect(await json([GROUP, '--hints', path])).toMatchObject({
      status: 'SyntaxError',
      error: { location: { file: path } },
    });
    for (const text of ['% 1. p', 'digraph proof {}', '{ "proof": "1. p" }'])
      expect((await json([GROUP, '--hints', '-'], text)).comments.join()).toContain('stdin has no hints');
  });
});

describe('--precedence and --weight', () => {
  const EQUATION = 'fof(a, axiom, ![X]: f(X) = g(X)). fof(b, axiom, p(f(a)) & ~p(g(b))).';

  test.each([
    [['--precedence', 'f>g'], 'g'],
    [['--precedence', ' g > f '], 'f'],
    [['--precedence', 'f>g', '--weight', 'g=2, a=1'], 'f'],
    [['--precedence', 'g>f', '--weight', 'f=3', '--strategy', 'ordering=lpo'], 'f'],
  ])('%j rewrites to %s, and so does the printed SPEC', async (options, normal) => {
    const result = await json(['-', '--strategy', 'default', ...options], EQUATION);
    expect(result.saturation.match(/(?<=p\()\w/g)).toEqual([normal, normal]);
    expect((await json(['-', '--strategy', result.strategy], EQUATION)).saturation).toBe(result.saturation);
  });

  test('they hold in every strategy of a schedule, for any name', async () => {
    const text = "formulas(sos). e * x = x. x' * x = e. (x * y) * z = x * (y * z). end_of_list.";
    const { status, strategy } = await json(['-', '--precedence', "'>*>e", '--weight', "'=0,*=2"], text);
    expect(strategy).toContain("user-precedence='\\''>'*'>e,user-weights='\\''=0;'*'=2");
    expect([status, (await json(['-', '--strategy', strategy], text)).status]).toEqual(['Satisfiable', 'Satisfiable']);
  });

  test.each([
    [['--precedence', 'inv>mul'], 'Did you mean `mult`?'],
    [['--weight', 'inverse=2'], 'Did you mean `inv`?'],
    [['--strategy', 'user-precedence=E'], 'Did you mean `e`?'],
    [['--precedence', 'inv>e>inv'], 'no symbol twice'],
    [['--precedence', 'inv<e'], '`inv<e`'],
    [['--weight', 'mult=256'], 'up to 255'],
    [['--weight', 'mult=0'], 'Only one unary function'],
    [['--weight', 'inv=0', '--precedence', 'mult>inv'], 'has to be the highest'],
  ])('%j is a usage error', async (options, message) => {
    expect(await json([GROUP, ...options])).toMatchObject({
      status: 'UsageError',
      message: expect.stringContaining(message),
    });
  });
});

describe('models', () => {
  test('--model-sizes says which sizes it has ruled out', async () => {
    const result = await run([GROUP, '--model-sizes', '2..5']);
    expect([ending(result), result.stdout]).toEqual([
      ['GaveUp', 1],
      expect.stringContaining('no model of size 2 to 5.'),
    ]);
    expect((await json([GROUP, '--model-sizes', '7..8'])).structure.domains[0].elements).toHaveLength(8);
  });

  test('so does a schedule that is stopped', async () => {
    expect((await json([ENDLESS, '--work-limit', '400000'])).ruledOutSizes).toContain(1);
  });

  test('text has tables in place of a saturation, unless a model format is asked for', async () => {
    const result = await run([GROUP, '--proof-format', 'text']);
    expect([ending(result), result.stdout]).toEqual([
      ['Satisfiable', 0],
      expect.stringContaining('% mult | 0 1 2 3 4 5\n'),
    ]);
    expect((await run([GROUP, '--proof-format', 'text', '--model-format', 'fi'])).stdout).toContain('fi_functors');
  });

  test('the saturation stays if no finite model is found', async () => {
    const text = 'cnf(a, axiom, s(X) != z). cnf(b, axiom, s(X) != s(Y) | X = Y).';
    expect(await json(['-', '--proof-format', 'text'], text)).toMatchObject({
      status: 'Satisfiable',
      saturation: expect.any(String),
    });
  });
});

describe('the flags of a Prover9 file', () => {
  const withFlags = (flags) => `${flags} formulas(sos). f(x) = g(x). p(f(a)). -p(g(b)). end_of_list.`;

  test('set the strategy, unless an option does', async () => {
    const text = withFlags('assign(order, lpo). function_order([f, g]).');
    expect((await json(['-', '--strategy', 'default'], text)).strategy).toBe('ordering=lpo,user-precedence=g>f');
    const refutable = text.replace('g(b)', 'g(a)');
    expect((await json(['-', '--precedence', 'f>g'], refutable)).strategy).toMatch(/ordering=lpo.*user-precedence=f>g/);
  });

  test('give way to an option that names the default', async () => {
    expect((await json(['-', '--strategy', 'ordering=kbo'], withFlags('assign(order, lpo).'))).strategy).toBe(
      'default',
    );
  });

  test('a model is in its names', async () => {
    const text = 'formulas(sos). 1 * x = x. end_of_list. formulas(goals). x * 1 = x. end_of_list.';
    const { structure } = await json(['-', '--model-sizes', '2'], text);
    expect(structure.symbols.find(({ name }) => name === '1').entries[0].value).toBe('1');
    expect(structure.counterexample.assignment).toEqual([{ variable: 'x', value: '0' }]);
  });

  test('set the time limit, unless an option does', async () => {
    const text =
      'assign(max_seconds, 1). formulas(sos). s(x) != o. s(x) = s(y) -> x = y. p(i(x,y)) & p(x) -> p(y). p(i(x,i(y,x))). p(i(i(x,i(y,z)),i(i(x,y),i(x,z)))). -p(c). end_of_list.';
    expect((await json(['-'], text)).comments).toContain('The time limit of 1 s was reached.');
    expect((await json(['-', '-t', '1.2'], text)).comments).toContain('The time limit of 1.2 s was reached.');
  });
});

test('--answers prints one list, which is closed once it is whole', async () => {
  const text = 'fof(a, axiom, p(a) & p(b) & (p(c) | p(d))). fof(q, question, ?[X]: p(X)).';
  const result = await run(['-', '--answers', 'all'], text);
  expect(result.stdout.match(/SZS answers.*/g)).toEqual([
    expect.stringMatching(/^SZS answers Tuple \[\[\w\],\[\w\],\(\[\w\]\|\[\w\]\)\] for stdin$/),
  ]);
  expect(ending(await run(['check', file('q.p', text), '-'], result.stdout))).toEqual(['VerifiedGood', 0]);
  expect((await run(['-', '--answers', '2'], text)).stdout).toMatch(/Tuple \[\[\w\],\[\w\]\|_\]/);
});

test.each([
  ['--answers', '0'],
  ['--answers', 'all', '--each-goal'],
  ['--model-sizes', '5..2'],
  ['--model-sizes', '2..5', '--schedule', 'units'],
  ['--hints', '-'],
])('%s %s is a usage error', async (...options) => {
  expect(ending(await run(['-', ...options]))).toEqual(['UsageError', 2]);
});
