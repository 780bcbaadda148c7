/** Running the built parc as a user does. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';

export const PARC = resolve('dist/parc.js');
export const ENDLESS = resolve('bench/endless.p');

export const UNSATISFIABLE = `cnf(fact, axiom, p(X)).
cnf(unused, axiom, q(b)).
cnf(goal, negated_conjecture, ~p(a)).
`;
export const SATISFIABLE = 'cnf(fact, axiom, f(X) = X).\ncnf(goal, negated_conjecture, a != b).\n';

/** A path in a folder that goes when the test ends. */
export function temporary(name) {
  const folder = mkdtempSync(join(tmpdir(), 'parc-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

export function file(name, content) {
  const path = temporary(name);
  writeFileSync(path, content);
  return path;
}

export function fifo(name) {
  const path = temporary(name);
  execFileSync('mkfifo', [path]);
  return path;
}

/** Standard input stays open until the test closes it. */
export function start(args, options = {}) {
  const child = spawn(PARC, args, options);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

export async function finish(child) {
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  expect(stdout + stderr).not.toMatch(/^\s+at .*:\d+/m);
  return { stdout, stderr, code };
}

export function run(args, input = '') {
  const child = start(args);
  // parc need not read its input.
  child.stdin.on('error', () => undefined).end(input);
  return finish(child);
}

/** Also asserts what holds of every output: one status line, and only comments outside the SZS output sections. */
export function statusOf({ stdout }) {
  expect(stdout.match(/SZS status/g)).toHaveLength(1);
  expect(stdout.replace(/^% SZS output start.*?^% SZS output end/gms, '%')).toMatch(/^(%.*\n)+$/);
  return /^% SZS status (\w+) for \S+$/m.exec(stdout)?.[1];
}

export function ending(result) {
  return [statusOf(result), result.code];
}
