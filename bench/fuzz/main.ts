/** `npm run fuzz`: see docs/audit.md. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InvalidArgumentError, Option, program } from 'commander';
import { ArithmeticCampaign, DEFAULT_WORK_LIMIT as ARITHMETIC_WORK_LIMIT } from './arithmetic/campaign';
import { arithmeticSolvers, patientSolvers } from './arithmetic/solvers';
import { caseOf } from './arithmetic/trial';
import { Campaign, DEFAULT_SETTINGS } from './campaign';
import { caseOf as prover9Case, faultOf } from './prover9/trial';
import { DEFAULT_WORK_LIMIT, TheoryCampaign } from './theories/campaign';
import { installedSolvers } from './theories/solvers';
import { problemText } from './theories/trial';

const PROBLEMS_BETWEEN_REPORTS = 10_000;
const DEFAULT_MAX_FAULTS = 3;

const FUZZERS = { clauses: clauseFuzzer, theories: theoryFuzzer, arithmetic: arithmeticFuzzer, prover9: prover9Fuzzer };

interface Options {
  readonly logics: keyof typeof FUZZERS;
  readonly count: number;
  readonly seed: number;
  readonly workLimit?: number;
  readonly maxFaults?: number;
  readonly audit: boolean;
  readonly eprover: boolean;
  readonly out: string;
}

interface Fuzzer {
  /** One for each seed: its fault, if it has one. */
  readonly findings: Iterable<Finding | undefined> | AsyncIterable<Finding | undefined>;
  readonly tally: Readonly<Record<string, number>>;
  summary(): readonly string[];
}

interface Finding {
  readonly seed: number;
  readonly text: string;
  readonly extension?: string;
}

function positive(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a positive integer below 10^9.');
  return Number(text);
}

const options = program
  .name('npm run fuzz --')
  .addOption(new Option('--logics <kind>', 'what to draw').choices(Object.keys(FUZZERS)).default('clauses'))
  .option('--count <n>', 'the number of problems', positive, 2000)
  .option('--seed <n>', 'the seed of the first problem; the others follow it', positive, 1)
  .option(
    '--work-limit <n>',
    `for each search (default: ${DEFAULT_SETTINGS.workLimit}, ${DEFAULT_WORK_LIMIT} for theories, ${ARITHMETIC_WORK_LIMIT} for arithmetic)`,
    positive,
  )
  .option(
    '--max-faults <n>',
    `stop after so many faults (default: ${DEFAULT_MAX_FAULTS}, but never for arithmetic)`,
    positive,
  )
  .option('--no-audit', 'rely on the comparisons alone')
  .option('--eprover', 'ask E about each problem that is answered Satisfiable', false)
  .option('--out <directory>', 'where shrunk failures are written', join(tmpdir(), 'parc-fuzz'))
  .parse()
  .opts<Options>();

if (options.eprover && options.logics !== 'clauses') program.error('error: --eprover is for --logics clauses only');

function clauseFuzzer({ seed, count, workLimit = DEFAULT_SETTINGS.workLimit, audit, eprover }: Options): Fuzzer {
  const campaign = new Campaign({ workLimit, audit, eprover });
  function* findings(): Generator<Finding | undefined> {
    for (let i = 0; i < count; i++) yield campaign.try(seed + i);
  }
  return { findings: findings(), tally: campaign.tally, summary: () => [] };
}

function theoryFuzzer({ seed, count, workLimit = DEFAULT_WORK_LIMIT, audit }: Options): Fuzzer {
  const campaign = new TheoryCampaign({ workLimit, audit, solvers: installedSolvers() });
  return { findings: campaign.run(seed, count), tally: campaign.tally, summary: () => campaign.summary() };
}

function arithmeticFuzzer({ seed, count, workLimit = ARITHMETIC_WORK_LIMIT, audit }: Options): Fuzzer {
  // A problem that is only left undecided is no fault, and could not be seen otherwise.
  if (count === 1) console.log(problemText(caseOf(seed).problem, seed));
  const campaign = new ArithmeticCampaign({
    workLimit,
    audit,
    solvers: arithmeticSolvers(),
    patientSolvers: patientSolvers(),
  });
  return { findings: campaign.run(seed, count), tally: campaign.tally, summary: () => campaign.summary() };
}

function prover9Fuzzer({ seed: first, count }: Options): Fuzzer {
  const tally = { problems: 0, 'damaged copies': 0 };
  function* findings(): Generator<Finding | undefined> {
    for (let seed = first; seed < first + count; seed++) {
      const drawn = prover9Case(seed);
      tally.problems++;
      tally['damaged copies'] += drawn.mutants.length;
      const text = faultOf(drawn);
      yield text === undefined ? undefined : { seed, text, extension: 'in' };
    }
  }
  return { findings: findings(), tally, summary: () => [] };
}

async function main(): Promise<void> {
  const fuzzer = FUZZERS[options.logics](options);
  const { maxFaults = options.logics === 'arithmetic' ? Infinity : DEFAULT_MAX_FAULTS } = options;
  let problems = 0;
  let faults = 0;
  for await (const finding of fuzzer.findings) {
    if (finding !== undefined) {
      const path = join(options.out, `seed-${finding.seed}.${finding.extension ?? 'p'}`);
      mkdirSync(options.out, { recursive: true });
      writeFileSync(path, finding.text);
      console.log(`${path}\n${finding.text}`);
      if (++faults === maxFaults) break;
    }
    if (++problems % PROBLEMS_BETWEEN_REPORTS === 0) console.error(`${problems} problems, ${faults} faults`);
  }

  for (const line of fuzzer.summary()) console.log(line);
  const { user, system } = process.cpuUsage();
  const summary = { ...fuzzer.tally, faults, 'CPU seconds': Math.round((user + system) / 1e6) };
  for (const [event, count] of Object.entries(summary)) console.log(`${String(count).padStart(8)}  ${event}`);
  process.exitCode = faults > 0 ? 1 : 0;
}

void main();
