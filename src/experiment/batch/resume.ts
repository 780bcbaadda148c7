/** What is left to do of a run, and whether it may go on. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { type Build, changedParts } from '../builds/build';
import { ExperimentError } from '../error';
import { canonicalPath } from '../problems/find';
import type { RunOptions, RunRecord } from '../run-file';

export function assertSameOptions(earlier: readonly RunRecord[], options: RunOptions, file: string): void {
  for (const record of earlier) {
    const names = [...new Set([...Object.keys(record.options), ...Object.keys(options)])];
    const changes = names
      .map((name) => [name, shown(record.options[name]), shown(options[name])])
      .filter(([, before, now]) => before !== now)
      .map(([name, before, now]) => `  --${name} was ${before}, and now is ${now}`);
    if (changes.length === 0) continue;
    const advice = 'Give the same options to resume it, or another --out.';
    throw new ExperimentError([`${file} was made under other options:`, ...changes, advice].join('\n'));
  }
}

function shown(value: RunOptions[string] | undefined): string {
  return value === undefined ? 'not given' : value === true ? 'given' : JSON.stringify(value);
}

/** The parts of the prover that changed since the last result that names its build. Older results do not count. */
export function changesSince(earlier: readonly RunRecord[], now: Build): string[] {
  return changedParts(earlier.findLast(({ build }) => build)?.build, now);
}

export function remainingProblems(paths: readonly string[], earlier: readonly RunRecord[], file: string): string[] {
  const done = new Set(earlier.map(({ path }) => canonicalPath(path)));
  const remaining = paths.filter((path) => !done.has(canonicalPath(path)));
  // A problem that has moved would get a second result.
  const gone = new Map(earlier.filter(({ path }) => !existsSync(path)).map(({ path }) => [basename(path), path]));
  const moved = remaining.find((path) => gone.has(basename(path)));
  if (moved === undefined) return remaining;
  throw new ExperimentError(
    `${file} has a result for ${gone.get(basename(moved))}, which seems to have moved to ${moved}.\n` +
      'Put it back, or correct the paths in the run file.',
  );
}
