/** The command line of `parc batch`. */
import { Command, Option } from 'commander';
import { resolve } from 'node:path';
import type { TaskTemplate } from '../../experiment/batch/tasks';
import { ExperimentError } from '../../experiment/error';
import type { RunOptions } from '../../experiment/run-file';
import { parseProver } from '../../experiment/runner/command';
import { canSeeProcesses } from '../../experiment/runner/session';
import { positiveNumber } from '../commands';
import { assertCheckable, JOBS_HELP, templateOf } from './options';
import { type RunnerOptions, runnerOptionsOf, withSlurmOptions } from './runners';

interface BatchFlags {
  readonly out?: string;
  readonly prover?: string;
  readonly proofs?: string;
  readonly check?: true;
  readonly slurm?: true;
  readonly mixBuilds?: true;
}

export interface BatchRequest extends RunnerOptions {
  readonly out?: string;
  readonly template: TaskTemplate;
  readonly mixBuilds?: true;
  /** Every option that can affect a result. A resumed run must have the same ones. */
  readonly options: RunOptions;
}

const LIMITS = ['time-limit', 'memory-limit'];

export function batchCommand(): Command {
  const command = new Command('parc batch')
    .description('Run a prover on many problems, each in a process of its own.')
    .argument('<path...>', 'problem files, directories, globs, or files that list these')
    .option('-o, --out <FILE>', 'keep a JSON line for each problem here; if the file exists, resume it')
    .option('-j, --jobs <N>', JOBS_HELP, positiveNumber)
    .option('--prover <COMMAND>', "another SZS prover, as in 'eprover --auto -s {}'")
    .option('--proofs <DIR>', 'keep each proof, saturation and model here')
    .option('--mix-builds', 'go on although the prover has changed')
    .addOption(new Option('--check', 'verify each proof with parc check').conflicts('prover'));
  return withSlurmOptions(command);
}

/** `given` are the options of proving that were on the command line. */
export function requestOf(command: Command, given: RunOptions): BatchRequest {
  const { out, prover, proofs, check, slurm, mixBuilds } = command.opts<BatchFlags>();
  if (out === '-' || out === '') command.error('--out needs the name of a file');
  if (slurm && out === undefined) command.error('--slurm needs --out, in a folder that the nodes see too');
  const searchOption = Object.keys(given).find((name) => !LIMITS.includes(name));
  if (prover !== undefined && searchOption)
    command.error(`--${searchOption} is parc's option, and cannot go with --prover`);

  if (check) assertCheckable(given);
  const template = {
    ...templateOf(given),
    prover: prover === undefined ? undefined : parseProver(prover),
    proofFolder: proofs === undefined ? undefined : resolve(proofs),
    check,
  };
  if (template.prover && template.megabytes > 0 && !slurm && !canSeeProcesses()) {
    throw new ExperimentError("Watching another prover's memory takes /proc. Give --memory-limit 0 to do without.");
  }
  const options = {
    'time-limit': template.seconds,
    'memory-limit': template.megabytes,
    ...given,
    ...(prover && { prover }),
    ...(template.proofFolder && { proofs: template.proofFolder }),
    ...(check && { check }),
  };
  return { out, ...runnerOptionsOf(command), template, options, mixBuilds };
}
