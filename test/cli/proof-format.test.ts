import { expect, test } from 'vitest';
import { ending, file, run, SATISFIABLE, statusOf, UNSATISFIABLE } from './binary';

test('a proof for people is a block of comments', async () => {
  const result = await run(
    ['-', '--proof-format', 'text'],
    "cnf(a, axiom, 'SZS status Error'). cnf(b, axiom, ~'SZS status Error').",
  );
  expect(statusOf(result)).toBe('Unsatisfiable');
  expect(result.stdout).toMatch(/^(%.*\n)+$/);
  expect(result.stdout).toMatch(/% 3\. ⊥/);
});

test('a graph has all other lines as comments before it', async () => {
  const { stdout, code } = await run([file('a\nb.p', UNSATISFIABLE), '--proof-format', 'dot', '--stats']);
  expect(stdout).toMatch(/^\/\/ % SZS status Unsatisfiable for a_b\n(\/\/ .*\n)+digraph proof \{\n[^]*\n\}\n$/);
  expect(code).toBe(0);
});

test('--json carries the chosen format', async () => {
  const { stdout } = await run(['-', '--json', '--proof-format', 'dot'], UNSATISFIABLE);
  expect(JSON.parse(stdout).proof).toMatch(/^digraph/);
});

test.each(['text', 'dot'])('a saturation stays TSTP under %s', async (format) => {
  const { stdout } = await run(['-', '--proof-format', format, '--strategy', 'default'], SATISFIABLE);
  expect(stdout).toMatch(/^% SZS output start Saturation/m);
});

test('an unknown format is a usage error', async () => {
  expect(ending(await run(['-', '--proof-format', 'pdf'], UNSATISFIABLE))).toEqual(['UsageError', 2]);
});

test('a step of clausification that changes nothing is left out', async () => {
  const { stdout } = await run(['-', '--proof-format', 'text'], 'fof(a, axiom, p). fof(g, conjecture, p).');
  expect(stdout.match(/(?<=^% \d\. )\S+/gm)).toEqual(['p', 'p', '¬p', '⊥']);
  expect(stdout).toMatch(/⊥ +\[.* of (1 \w+ 3|3 \w+ 1)\]/);
});
