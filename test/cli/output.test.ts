import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { ENDLESS, file, PARC, start, UNSATISFIABLE } from './binary';

/** Its clauses are many times what a pipe holds. */
function largeProblem() {
  return file('large.p', Array.from({ length: 30_000 }, (_, i) => `cnf(c${i}, axiom, p(constant${i})).\n`).join(''));
}

function shell(script, ...args) {
  return spawnSync('bash', ['-o', 'pipefail', '-c', script, PARC, ...args], { encoding: 'utf8', maxBuffer: Infinity });
}

describe('a pipe', () => {
  it('gets the whole output, however slowly it is read', () => {
    const path = largeProblem();
    const slow = shell('"$0" clausify "$1" | { IFS= read -r first; sleep 1; echo "$first"; cat; }', path);
    expect(slow.stdout).toMatch(/constant29999.*\n% SZS output end ListOfCNF for large\n$/s);
    expect(slow).toMatchObject({ status: 0, stdout: shell('"$0" clausify "$1"', path).stdout });
  });

  it('that is closed ends parc quietly', () => {
    const result = shell('"$0" clausify "$1" | head -n 1', largeProblem());
    expect(result).toMatchObject({ status: 0, stdout: '% SZS status Success for large\n', stderr: '' });
  });

  it('that nobody reads does not keep parc from being stopped', async () => {
    const child = start(['clausify', largeProblem()]);
    await once(child.stdout, 'readable');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([143, null]);
  });
});

describe.runIf(process.platform === 'linux')('a full disk', () => {
  it('is reported', () => {
    const result = shell('"$0" "$1" > /dev/full', file('a.p', UNSATISFIABLE));
    expect(result).toMatchObject({ status: 3, stderr: expect.stringMatching(/^parc: cannot write.*\n$/) });
  });
});

describe.runIf(process.platform === 'linux')('a terminal', () => {
  function onTerminal(command, settings = {}) {
    const env = { PATH: process.env.PATH, TERM: 'xterm', PARC, ENDLESS, ...settings };
    return spawnSync('script', ['-qc', command, '/dev/null'], { encoding: 'utf8', env }).stdout;
  }

  it('shows the status in colour, unless NO_COLOR is set', () => {
    expect(onTerminal('"$PARC" "$ENDLESS" --work-limit 1')).toContain('\x1b[1mResourceOut');
    expect(onTerminal('"$PARC" "$ENDLESS" --work-limit 1', { NO_COLOR: '1' })).toContain('status ResourceOut for');
  });

  it('shows progress on standard error, and erases it', () => {
    const screen = onTerminal('"$PARC" "$ENDLESS" -t 3 > /dev/null');
    expect(screen).toMatch(/\d+ given, \d+ generated, lemma \S/);
    expect(screen.endsWith('\r\x1b[K')).toBe(true);
  });

  it('is the only place for either', () => {
    const { stdout, stderr } = shell('FORCE_COLOR=1 "$0" "$1" -t 1', ENDLESS);
    expect(stdout).toContain('status Timeout for');
    expect(stderr).toBe('');
  });
});
