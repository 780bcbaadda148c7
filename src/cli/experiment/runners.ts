/** Choosing where tasks run: on this machine, or on Slurm. */
import { type Command, Option } from 'commander';
import { splitWords } from '../../experiment/runner/command';
import { LocalRunner } from '../../experiment/runner/local';
import type { Runner } from '../../experiment/runner/task';
import { SlurmRunner } from '../../experiment/slurm/runner';
import { nodeCommand } from '../bundle';
import { positiveNumber } from '../commands';

export interface RunnerOptions {
  readonly jobs?: number;
  /** Defined, though perhaps empty, exactly if the run is on Slurm. */
  readonly sbatchOptions?: readonly string[];
  readonly maxArray?: number;
}

export function withSlurmOptions(command: Command): Command {
  return command
    .option('--slurm', 'run the problems as Slurm job arrays')
    .addOption(
      new Option('--sbatch <OPTIONS>', "--slurm, with these for sbatch, as in '-p long'").implies({ slurm: true }),
    )
    .addOption(
      new Option('--max-array <N>', '--slurm, with at most N jobs in an array')
        .argParser(positiveNumber)
        .implies({ slurm: true }),
    );
}

export function runnerOptionsOf(command: Command): RunnerOptions {
  const { jobs, slurm, sbatch = '', maxArray } = command.opts<RunnerOptions & { slurm?: true; sbatch?: string }>();
  return { jobs, sbatchOptions: slurm && splitWords(sbatch, '--sbatch'), maxArray };
}

/** On Slurm, the folder that is shared with the nodes is created beside `file`, which must be an absolute path. */
export function createRunner(
  { jobs, sbatchOptions, maxArray }: RunnerOptions,
  localJobs: number,
  file: string | undefined,
  notify: (text: string) => void,
): Runner {
  if (!sbatchOptions || !file) return new LocalRunner(nodeCommand('parc'), jobs ?? localJobs);
  const elementCommand = nodeCommand('slurm-element');
  return new SlurmRunner({ sharedFolder: `${file}.slurm`, elementCommand, sbatchOptions, jobs, maxArray, notify });
}
