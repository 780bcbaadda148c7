/** From the options of `parc tune` to what runs its trials. */
import type { Command } from 'commander';
import { resolve } from 'node:path';
import { type Build, BuildWatch } from '../../experiment/builds/build';
import { filesOfSearch } from '../../experiment/builds/files';
import { keepingToOneBuild } from '../../experiment/builds/runner';
import { ExperimentError } from '../../experiment/error';
import { TrialEvaluator } from '../../experiment/tune/evaluator';
import type { TuningState } from '../../experiment/tune/state';
import type { Network } from '../../saturation/learned/network';
import { StrategyError } from '../../settings/spec';
import type { InputFormat } from '../../tptp/formats';
import { readNetwork } from '../tuned-files';
import { defaultJobs } from './options';
import { createRunner, runnerOptionsOf } from './runners';

export interface TuneFlags {
  readonly time: number;
  readonly state: string;
  readonly out: string;
  readonly scheduleWork: number;
  readonly suggest?: string[];
  readonly memoryLimit: number;
  readonly includeDir?: string[];
  readonly inputFormat?: InputFormat;
  readonly network?: string;
  readonly train?: string;
  readonly rounds: number;
  readonly mixBuilds?: true;
}

/** Without `--jobs`, the work on Slurm is divided as if this many nodes were free. */
const SLURM_JOBS = 64;

/** `advice` is what the user is told if the search is rebuilt meanwhile. */
export function evaluatorFor(
  command: Command,
  state: TuningState,
  paths: readonly string[],
  notify: (text: string) => void,
  advice: string,
): { evaluator: TrialEvaluator; build: Build } {
  const flags = command.opts<TuneFlags>();
  const options = runnerOptionsOf(command);
  const network = flags.network === undefined ? undefined : networkIn(flags.network);
  const localJobs = defaultJobs({ megabytes: flags.memoryLimit, cores: 1 });
  const watch = new BuildWatch(filesOfSearch(__dirname, flags.network));
  const runner = createRunner(options, localJobs, resolve(flags.train ?? flags.state), notify);
  const evaluator = new TrialEvaluator(state, paths, {
    runner: keepingToOneBuild(runner, watch, advice),
    jobs: options.jobs ?? (options.sbatchOptions ? SLURM_JOBS : localJobs),
    megabytes: flags.memoryLimit,
    includeDirs: (flags.includeDir ?? []).map((folder) => resolve(folder)),
    inputFormat: flags.inputFormat,
    network,
    notify,
  });
  return { evaluator, build: watch.first };
}

export function networkIn(file: string): Network {
  try {
    return readNetwork(file);
  } catch (error) {
    throw error instanceof StrategyError ? new ExperimentError(error.message) : error;
  }
}
