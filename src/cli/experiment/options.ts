/** The options that a command hands on to each run of parc. They are taken from the command that proves. */
import type { Command, Option } from 'commander';
import { availableParallelism, totalmem } from 'node:os';
import type { TaskTemplate } from '../../experiment/batch/tasks';
import { filesOfParc, type ProverFiles } from '../../experiment/builds/files';
import { ExperimentError } from '../../experiment/error';
import type { RunOptions } from '../../experiment/run-file';
import { KINDS } from '../../strategy/schedule/kinds';
import { parseArguments } from '../arguments';
import { proveCommand } from '../commands';

/** These options are not offered, because the runner chooses the form of the output itself. */
const NOT_HANDED_ON = ['json', 'output-format', 'stats', 'no-proof', 'save-lemmas', 'trace', 'version'];

function provingOptions(): Option[] {
  return proveCommand().options.filter((option) => !NOT_HANDED_ON.includes(option.name()));
}

/**
 * Adds the options of proving to `command`, with `presets` in place of their own defaults in the help. The returned
 * object starts empty, and parsing the command line adds each option that is given.
 */
export function addProvingOptions(command: Command, presets: RunOptions = {}): RunOptions {
  const given: RunOptions = {};
  command.optionsGroup('For each problem:');
  for (const option of provingOptions()) {
    const name = option.name();
    command.addOption(name in presets ? option.default(presets[name]) : option);
    command.on(`option:${name}`, (text?: string) => {
      const value: unknown = command.getOptionValue(option.attributeName());
      // Keep the parsed value, so that 10 and 10.0 count as the same option when a run is resumed.
      given[name] = typeof value === 'number' || Array.isArray(value) ? value : (text ?? true);
    });
  }
  return given;
}

/** Checks the options as parc would, so that a mistake is reported once and not for each problem. */
export function templateOf(options: RunOptions, place = (): string => ''): TaskTemplate {
  const known = provingOptions().map((option) => option.name());
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new ExperimentError(`${place()}--${unknown} is no option of the search.`);
  const args = Object.entries(options).flatMap(([name, value]) =>
    value === true ? [`--${name}`] : [value].flat().map((each) => `--${name}=${each}`),
  );
  const invocation = parseArguments(['problem.p', ...args]);
  if (invocation.kind !== 'run') {
    throw new ExperimentError(
      place() + (invocation.kind === 'text' ? invocation.text : invocation.message.replace(/^parc: /, '')),
    );
  }
  const { seconds, megabytes } = invocation.limits;
  const orNone = (limit: number): number => (limit === Infinity ? 0 : limit);
  return { args, seconds: orNone(seconds), megabytes: orNone(megabytes), cores: Number(options.cores ?? 1) };
}

/** The files of a schedule, hints and a network count as part of the build, since they affect the results as code does. */
export function filesOfParcWith({ schedule, hints, network }: RunOptions): ProverFiles {
  const isFile = typeof schedule === 'string' && !KINDS.some((kind) => kind === schedule);
  const path = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  return filesOfParc(__dirname, isFile ? schedule : undefined, path(hints), path(network));
}

export function assertCheckable(options: RunOptions): void {
  const format = options['proof-format'] ?? 'tstp';
  if (format !== 'tstp')
    throw new ExperimentError(`--check reads only TSTP, and cannot go with --proof-format ${format}.`);
}

export const JOBS_HELP = 'problems at a time (default: as many as the cores and the memory hold)';

export function defaultJobs({ megabytes, cores }: Pick<TaskTemplate, 'megabytes' | 'cores'>): number {
  return Math.max(1, Math.floor(Math.min(availableParallelism() / cores, totalmem() / 2 ** 20 / megabytes)));
}
