/** The share of a search's CPU profile that goes to recording and checking redundancy formulas, case analysis included. */
import { program } from 'commander';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, PARC, rounded, run } from './measure';
import { problemsIn } from './problems';

/** The functions through which the search enters the redundancy engine. */
const ENTRIES = ['skips', 'record', 'wantsDisjunct', 'reconsider'];

/** A search with fewer samples than this is too short for its own share to mean much. */
const LONG_SEARCH = 1000;

function samplesUnder({ nodes, samples = [] }: Profiler.Profile, names: readonly string[]): number {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const inside = new Set(nodes.filter((node) => names.includes(node.callFrame.functionName)).map((node) => node.id));
  for (const id of inside) for (const child of byId.get(id)?.children ?? []) inside.add(child);
  return samples.filter((id) => inside.has(id)).length;
}

function profile(path: string, timeLimit: string): { search: number; formulas: number } {
  const folder = mkdtempSync(join(tmpdir(), 'parc-profile-'));
  try {
    run([process.execPath, '--cpu-prof', `--cpu-prof-dir=${folder}`, PARC, path, '--no-proof', '-t', timeLimit]);
    const threads = readdirSync(folder).map(
      (file) => JSON.parse(readFileSync(join(folder, file), 'utf8')) as Profiler.Profile,
    );
    const total = (names: readonly string[]): number =>
      threads.reduce((sum, each) => sum + samplesUnder(each, names), 0);
    return { search: total(['solve']), formulas: total(ENTRIES) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { timeLimit } = program
  .name('npm run bench:formulas --')
  .argument('<list>', 'a file of problem paths, relative to $TPTP, of which the unit-equality problems are run')
  .option('-t, --time-limit <SECONDS>', 'for each problem', '10')
  .parse()
  .opts<{ timeLimit: string }>();

const rows = problemsIn(program.args[0])
  .filter(({ problemClass }) => problemClass === 'ueq')
  .map(({ name, path }) => {
    const { search, formulas } = profile(path, timeLimit);
    const percent = (100 * formulas) / search;
    console.log(`${name.padEnd(16)} ${String(search).padStart(6)} samples ${percent.toFixed(1).padStart(6)}%`);
    return { search, percent };
  });
for (const least of [1, LONG_SEARCH]) {
  const shares = rows.filter(({ search }) => search >= least).map(({ percent }) => percent);
  console.log(`Median over the ${shares.length} searches of ${least} samples or more: ${rounded(median(shares), 1)}%`);
}
