/** `npm run fuzz`: see docs/audit.md. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InvalidArgumentError, program } from 'commander';
import { Campaign, DEFAULT_SETTINGS } from './campaign';

const PROBLEMS_BETWEEN_REPORTS = 10_000;

interface Options {
  readonly count: number;
  readonly seed: number;
  readonly workLimit: number;
  readonly maxFaults: number;
  readonly audit: boolean;
  readonly eprover: boolean;
  readonly out: string;
}

function positive(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a positive integer below 10^9.');
  return Number(text);
}

const options = program
  .name('npm run fuzz --')
  .option('--count <n>', 'the number of problems', positive, 2000)
  .option('--seed <n>', 'the seed of the first problem; the others follow it', positive, 1)
  .option('--work-limit <n>', 'for each search', positive, DEFAULT_SETTINGS.workLimit)
  .option('--max-faults <n>', 'stop after so many faults', positive, 3)
  .option('--no-audit', 'rely on the comparisons alone')
  .option('--eprover', 'ask E about each problem that is answered Satisfiable', false)
  .option('--out <directory>', 'where shrunk failures are written', join(tmpdir(), 'parc-fuzz'))
  .parse()
  .opts<Options>();

const campaign = new Campaign(options);
let faults = 0;
for (let i = 0; i < options.count && faults < options.maxFaults; i++) {
  if (i > 0 && i % PROBLEMS_BETWEEN_REPORTS === 0) console.error(`${i} problems, ${faults} faults`);
  const finding = campaign.try(options.seed + i);
  if (finding === undefined) continue;
  faults++;
  const path = join(options.out, `seed-${finding.seed}.p`);
  mkdirSync(options.out, { recursive: true });
  writeFileSync(path, finding.text);
  console.log(`${path}\n${finding.text}`);
}

const { user, system } = process.cpuUsage();
const summary = { ...campaign.tally, faults, 'CPU seconds': Math.round((user + system) / 1e6) };
for (const [event, count] of Object.entries(summary)) console.log(`${String(count).padStart(8)}  ${event}`);
process.exitCode = faults > 0 ? 1 : 0;
