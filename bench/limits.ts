/** How closely parc keeps its limits: the time from a limit or signal to exit, and the memory above the limit. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { measure, PARC, rounded } from './measure';
import { scratchProblem } from './scratch';
import { statusIn } from './status';

const STOP_AFTER_SECONDS = 2;
const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGXCPU', 'SIGALRM'];
/** A search fills memory far more slowly than reading does. */
const SEARCH_LIMITS_MB = [80, 100, 130, 160];
const READING_LIMITS_MB = [100, 200, 400, 600];
const SECONDS_TO_FILL_MEMORY = 60;

/** Standard input stays open and empty, so `-` keeps parc waiting. Without a signal, the time limit stops it. */
async function stop(path: string, signal?: NodeJS.Signals): Promise<object> {
  let due = performance.now() + STOP_AFTER_SECONDS * 1000;
  const child = spawn(PARC, [path, `--time-limit=${signal ? 0 : STOP_AFTER_SECONDS}`]);
  const ended = Promise.all([text(child.stdout), once(child, 'exit')]);
  if (signal) {
    await sleep(STOP_AFTER_SECONDS * 1000);
    due = performance.now();
    child.kill(signal);
  }
  const [output] = await ended;
  const late = rounded(performance.now() - due);
  return {
    while: path === '-' ? 'waiting' : 'searching',
    by: signal ?? 'limit',
    status: statusIn(output),
    'ms to exit': late,
  };
}

function fill(phase: string, path: string, limit: number): object {
  const args = [path, `--memory-limit=${limit}`, `--time-limit=${SECONDS_TO_FILL_MEMORY}`];
  const { stdout, megabytes } = measure([PARC, ...args], 2 * SECONDS_TO_FILL_MEMORY);
  const over = rounded(100 * (megabytes / limit - 1), 1);
  return {
    while: phase,
    'limit (MB)': limit,
    status: statusIn(stdout),
    'peak (MB)': rounded(megabytes),
    '% over': over,
  };
}

const problem = process.argv[2] ?? fileURLToPath(new URL('endless.p', import.meta.url));
const stops: object[] = [];
for (const path of [problem, '-']) {
  for (const signal of [undefined, ...SIGNALS]) stops.push(await stop(path, signal));
}
console.table(stops);

const clauses = Array.from(
  { length: 400_000 },
  (_, i) => `cnf(c${i},axiom,p(f(a${i},X),g(Y,h(b,c)))|~q(X,Y,k(d${i}))).`,
);
const large = scratchProblem(clauses.join('\n'));
console.table([
  ...SEARCH_LIMITS_MB.map((limit) => fill('searching', problem, limit)),
  ...READING_LIMITS_MB.map((limit) => fill('reading', large, limit)),
]);
