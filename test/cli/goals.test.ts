/** `--each-goal`, and what `parc check` makes of its output. */
import { describe, expect, test } from 'vitest';
import { ending, file, run } from './binary';

const GOALS = 'problems/group-goals.p';
/** Its models are infinite, and it does not saturate. */
const OPEN = `cnf(a, axiom, s(X) != z). cnf(b, axiom, s(X) != s(Y) | X = Y). 
  cnf(c, axiom, ~p(i(X, Y)) | ~p(X) | p(Y)). cnf(k, axiom, p(i(X, i(Y, X)))).
  cnf(s, axiom, p(i(i(X, i(Y, Z)), i(i(X, Y), i(X, Z))))).
  fof(first, conjecture, s(z) != z). fof(open, conjecture, p(c)). fof(last, conjecture, s(s(z)) != s(z)).`;

const verdicts = ({ goals }) => goals.map(({ name, status }) => `${name} ${status}`);
const json = async (args, input) => JSON.parse((await run([...args, '--each-goal', '--json'], input)).stdout);

test('each goal gets its verdict and its evidence, under one status line', async () => {
  const result = await run([GOALS, '--each-goal']);
  expect(ending(result)).toEqual(['CounterSatisfiable', 0]);
  expect(result.stdout.match(/(?<=SZS output start ).*/g)).toEqual([
    'CNFRefutation for group-goals:right_identity',
    'FiniteModel for group-goals:commutativity',
    'CNFRefutation for group-goals:double_inverse',
  ]);
  expect(result.stdout).not.toContain('conjunction');
});

test('a goal that was proved is a lemma for a later one, and a false one is not', async () => {
  const { goals } = await json([GOALS]);
  expect(goals[2].proof).toContain('fof(right_identity, lemma,');
  const text = 'fof(a, conjecture, p). fof(b, conjecture, p).';
  expect(verdicts(await json(['-'], text))).toEqual(['a CounterSatisfiable', 'b CounterSatisfiable']);
});

test.each([
  [['--work-limit', '500000'], 'ResourceOut'],
  [['-t', '5'], 'Timeout'],
])('under %j an open goal does not hold up the others', async (limit, status) => {
  const result = await json(['-', ...limit], OPEN);
  expect([result.status, ...verdicts(result)]).toEqual([status, 'first Theorem', `open ${status}`, 'last Theorem']);
  expect(result.goals[1].ruledOutSizes.slice(0, 2)).toEqual([1, 2]);
});

test('a first turn has only the latest lemmas', async () => {
  const fillers = Array.from({ length: 45 }, (_, i) => `fof(filler${i}, conjecture, z = z).`).join('');
  const text = `fof(a, axiom, p & (p => q)). fof('Zoë', conjecture, q). ${fillers} fof(last, conjecture, q).`;
  const result = await json(['-'], text);
  expect([result.status, result.goals[0].name, result.goals[46].usedAxioms]).toEqual(['Theorem', 'Zoë', ['a', 'last']]);
});

test('goals may be typed, and questions', async () => {
  const text = `tff(c, type, c: $int). tff(a, axiom, $less(2, c)). tff(big, conjecture, $less(1, c)).
    tff(which, question, ?[X: $int]: $sum(X, 1) = 3). tff(huge, conjecture, $less(9, c)).`;
  const result = await json(['-'], text);
  expect(verdicts(result)).toEqual(['big Theorem', 'which Theorem', 'huge CounterSatisfiable']);
  expect(result.goals[1].answers).toEqual([['2']]);
  expect(ending(await run(['check', file('a.p', text), '-'], JSON.stringify(result)))).toEqual(['VerifiedGood', 0]);
});

test('under dot, all but the graphs is a comment', async () => {
  const { stdout } = await run([GOALS, '--each-goal', '--proof-format', 'dot']);
  expect(stdout.match(/^digraph/gm)).toHaveLength(2);
  expect(stdout.replace(/^digraph.*?^\}\n/gms, '')).toMatch(/^(\/\/ .*\n)+$/);
});

describe('parc check', () => {
  const verdict = async (output, problem = GOALS) => (await run(['check', problem, '-'], output)).stdout;

  test('verifies the text and the JSON', async () => {
    for (const format of [[], ['--json']])
      expect(await verdict((await run([GOALS, '--each-goal', ...format])).stdout)).toMatch(
        /VerifiedGood.*\n.*checked: 3/,
      );
  });

  test.each([
    ['the status of the whole', (result) => ({ ...result, status: 'Theorem' }), 'those of the goals'],
    [
      'a swap of names',
      (result) => ({ ...result, goals: result.goals.with(0, { ...result.goals[0], name: 'commutativity' }) }),
      'goal 1 of',
    ],
    ['a missing goal', (result) => ({ ...result, goals: result.goals.slice(1) }), 'has 2 goals'],
    [
      'the proof of another goal',
      (result) => ({ ...result, goals: result.goals.with(2, { ...result.goals[0], name: 'double_inverse' }) }),
      'for double_inverse',
    ],
    [
      'a lemma that is open',
      (result) => ({ ...result, goals: result.goals.with(0, { name: 'right_identity', status: 'Timeout' }) }),
      'no formula named right_identity',
    ],
  ])('refuses %s', async (_, forge, reason) => {
    const output = await verdict(JSON.stringify(forge(await json([GOALS]))));
    expect(output).toContain('VerifiedBad');
    expect(output).toContain(reason);
  });

  test.each([
    [/CounterSatisfiable( +commutativity)/, 'Theorem$1', 'the table of verdicts'],
    [/Theorem: right_identity/, 'Theorem: commutativity', 'goal 1 of'],
  ])('refuses a text in which %s has been edited', async (part, forged, reason) => {
    const { stdout } = await run([GOALS, '--each-goal']);
    expect(await verdict(stdout.replace(part, forged))).toMatch(new RegExp(`VerifiedBad[^]*${reason}`));
  });

  test('refuses two goals that are proved from each other', async () => {
    const proofFrom = async (lemma, goal) => ({
      name: goal,
      ...JSON.parse((await run(['-', '--json'], `fof(${lemma}, lemma, p). fof(${goal}, conjecture, p).`)).stdout),
    });
    const forged = { status: 'Theorem', goals: [await proofFrom('b', 'a'), await proofFrom('a', 'b')] };
    const problem = file('a.p', 'fof(a, conjecture, p). fof(b, conjecture, p).');
    expect(await verdict(JSON.stringify(forged), problem)).toMatch(/VerifiedBad[^]*no formula named b/);
  });
});
