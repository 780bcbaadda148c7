/** Folders of problems, and a prover that does whatever a test needs. */
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { finish, PARC, start, temporary } from '../cli/binary';

/** Its problems are shell scripts, with a TPTP header if they like. */
export const SCRIPTED = ['--prover', `sh -c 'eval "$(grep -v ^% "$1")"' sh {}`];
export const PROVES = 'echo "% SZS status Theorem"\n';

/** Notes the process ids of itself and of a child, and then waits for ever. */
export const HANGS = 'sleep 600 & echo $! >> pids; echo $$ >> pids; wait\n';

export const HOSTILE_NAMES = [
  `it's "quoted".p`,
  'two  words.p',
  '<script>alert(1).p',
  '=1+1.p',
  '$(touch hacked).p',
  '`touch hacked`;touch hacked.p',
  '-t.p',
  '$& {} %a *.p',
  'line\n% SZS status Satisfiable.p',
];

export function folderWith(files, name = 'work') {
  const folder = temporary(name);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A parc of its own, for a test to alter. Returns the function that starts it in `cwd`. */
export function copyOfParc(cwd) {
  cpSync(dirname(PARC), join(cwd, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.cache') });
  return (...args) => {
    const child = spawn(process.execPath, ['dist/parc.js', ...args], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    return finish(child);
  };
}

export function numbered(count, content) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index + 10}.p`, content]));
}

export function startBatch(cwd, ...args) {
  return start(['batch', '--out', 'run.jsonl', ...args], { cwd });
}

export function batch(cwd, ...args) {
  return finish(startBatch(cwd, ...args));
}

export function linesOf(folder, name) {
  const path = join(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
}

/** Read without parc's own reader, which forgives a torn line. */
export function recordsOf(folder, name = 'run.jsonl') {
  return linesOf(folder, name)
    .map((line) => JSON.parse(line))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function statusesOf(folder) {
  return Object.fromEntries(recordsOf(folder).map(({ problem, status }) => [problem, status]));
}

export function until(condition) {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 20 });
}

export function isRunning(pid) {
  return new RegExp(`^ *${pid} +[^Z ]`, 'm').test(execFileSync('ps', ['-A', '-o', 'pid=,stat='], { encoding: 'utf8' }));
}
