/** Running two batches side by side. One after the other, a change in the machine's speed would drown their difference. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { defaultJobs, templateOf } from '../src/cli/experiment/options';
import { PARC } from './measure';

/** Takes the arguments of each batch by its name. Returns whether all succeeded. */
export async function runSideBySide(batches: Readonly<Record<string, readonly string[]>>): Promise<boolean> {
  const jobs = Math.max(1, Math.floor(defaultJobs(templateOf({})) / Object.keys(batches).length));
  const running = Object.entries(batches).map(async ([name, args], index) => {
    // The terminal has room for one line of progress.
    const child = spawn(process.execPath, [PARC, 'batch', '--jobs', String(jobs), ...args], {
      stdio: ['ignore', 'pipe', index === 0 ? 'inherit' : 'pipe'],
    });
    child.stderr?.pipe(process.stderr);
    const [output] = await Promise.all([child.stdout && text(child.stdout), once(child, 'close')]);
    return { name, output, hasSucceeded: child.exitCode === 0 };
  });
  const results = await Promise.all(running);
  for (const { name, output } of results) if (output) console.log(`${name}: ${output}`);
  return results.every(({ hasSucceeded }) => hasSucceeded);
}
