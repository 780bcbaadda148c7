/** `parc tune`. It has a bundle of its own, which proving never loads. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { mkdirSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { join as joinWords } from 'shlex';
import { Lock } from '../../experiment/batch/lock';
import { trying } from '../../experiment/error';
import { writeStored } from '../../experiment/files/stored';
import { canonicalPath, findProblems } from '../../experiment/problems/find';
import { textTable } from '../../experiment/report/formats/text';
import { Autosave } from '../../experiment/tune/autosave';
import { buildSchedules, SCHEDULE_WORK } from '../../experiment/tune/cover';
import { estimateTable } from '../../experiment/tune/estimate';
import { WrongAnswer } from '../../experiment/tune/evaluator';
import { currentPool, isSolvedByAny, readState, type TuningState, writeState } from '../../experiment/tune/state';
import { Tuner } from '../../experiment/tune/tuner';
import { DEFAULT_MEMORY_LIMIT_MB } from '../../library/limits';
import { formatStrategy, parseStrategy, StrategyError } from '../../settings/spec';
import { formatSchedules } from '../../strategy/schedule/file';
import { append, decimalNumber, inputFormatOption, positiveNumber, wholeNumber } from '../commands';
import { hasColour } from '../terminal';
import { duration, StatusLine } from './progress';
import { type CommandOutput, escapeLines, inRed, runCommand, stoppable } from './run-command';
import { withSlurmOptions } from './runners';
import { trainNetwork } from './train';
import { evaluatorFor, type TuneFlags } from './tune-evaluator';

const SECONDS_IN = { s: 1, m: 60, h: 3600, d: 86_400 };
const TRAINING_ROUNDS = 3;
const ADVICE = 'The same command goes on from here.';

export function run(args: readonly string[]): Promise<never> {
  const command = new Command('parc tune')
    .description('Discover strategies for a set of problems, and build a schedule of them for --schedule.')
    .argument('<path...>', 'problem files, directories, globs, or files that list these')
    .option(
      '-t, --time <DURATION>',
      'how long to go on, as in 90s, 30m or 6h; 0 only builds the schedule',
      seconds,
      3600,
    )
    .option('--state <FILE>', 'all results so far; if the file exists, go on from it', 'tuning.json')
    .option('-o, --out <FILE>', 'the schedule', 'schedule.json')
    .option('--schedule-work <N>', 'the work for which the schedule is built', positiveNumber, SCHEDULE_WORK)
    .option('--suggest <SPEC>', 'a strategy of your own for the pool; may be repeated', appendSpec)
    .option('--network <FILE>', 'the learned clause evaluation of all strategies (default: the built-in one)')
    .addOption(
      new Option('--train <FILE>', 'do not tune, but train a network for --network and write it here').conflicts([
        'time',
        'out',
        'network',
        'mixBuilds',
      ]),
    )
    .option('--rounds <N>', 'of searching and training, with --train', positiveNumber, TRAINING_ROUNDS)
    .option('--mix-builds', 'keep the results of another build, if a sample of them repeats')
    .option('-j, --jobs <N>', 'processes at a time (default: as many as the cores and the memory hold)', positiveNumber)
    .option('-m, --memory-limit <MB>', 'for each process; 0 means none', wholeNumber, DEFAULT_MEMORY_LIMIT_MB)
    .option('--include-dir <DIR>', 'look for included files here too; may be repeated', append)
    .addOption(inputFormatOption());
  return runCommand(withSlurmOptions(command), args, () => tuneOrTrain(command, args));
}

function seconds(text: string): number {
  const [, amount, unit] = /^([\d.]+)([smhd]?)$/.exec(text) ?? [];
  if (amount === undefined) throw new InvalidArgumentError('Give a duration such as 90s, 30m or 6h.');
  return decimalNumber(amount) * SECONDS_IN[(unit || 's') as keyof typeof SECONDS_IN];
}

function appendSpec(spec: string, earlier?: readonly string[]): string[] {
  try {
    return append(formatStrategy(parseStrategy(spec)), earlier);
  } catch (error) {
    throw error instanceof StrategyError ? new InvalidArgumentError(error.message) : error;
  }
}

async function tuneOrTrain(command: Command, args: readonly string[]): Promise<CommandOutput> {
  const { train } = command.opts<TuneFlags>();
  if (train === undefined && command.getOptionValueSource('rounds') !== 'default')
    command.error('--rounds needs --train');
  const words = args.map((word) => (isAbsolute(word) ? relative('.', word) : word));
  const commandLine = joinWords(['parc', 'tune', ...words]);
  try {
    return await (train === undefined ? tune(command, commandLine) : trainNetwork(command, train, commandLine));
  } catch (error) {
    if (!(error instanceof WrongAnswer)) throw error;
    console.error(inRed(escapeLines(error.message)));
    return { output: '', exitCode: 1 };
  }
}

async function tune(command: Command, commandLine: string): Promise<CommandOutput> {
  const flags = command.opts<TuneFlags>();
  if (canonicalPath(flags.state) === canonicalPath(flags.out)) command.error('--state and --out name one file');
  if (flags.network !== undefined && canonicalPath(flags.network) === canonicalPath(flags.out))
    command.error('--network and --out name one file');
  const paths = findProblems(command.args);
  trying(`write ${flags.state}`, () => mkdirSync(dirname(flags.state), { recursive: true }));
  const lock = new Lock(canonicalPath(flags.state));
  process.on('exit', () => lock.release());
  const state = readState(flags.state);
  if (flags.time > 0) state.commands.push(commandLine);
  await discover(command, state, paths);
  const current = currentPool(state);
  writeStored(flags.out, formatSchedules(buildSchedules(current, state.problems, flags.scheduleWork), state.commands));
  const estimates = estimateTable(state, flags.scheduleWork);
  const table = textTable(estimates, { colour: hasColour(process.stdout), width: Infinity });
  const lastLine = escapeLines(`Wrote ${flags.out}, after ${duration(state.seconds)} of tuning in all.`);
  return { output: `${table}\n${lastLine}\n`, exitCode: 0 };
}

/** Runs rounds until the time is up, and keeps the state file current. */
async function discover(command: Command, state: TuningState, paths: readonly string[]): Promise<void> {
  const flags = command.opts<TuneFlags>();
  const [start, secondsBefore] = [performance.now(), state.seconds];
  const elapsed = (): number => (performance.now() - start) / 1000;
  let tuner: Tuner | undefined;
  const status = new StatusLine(
    () => `${summaryOf(state)}, ${tuner?.activity}, ${duration(Math.max(0, flags.time - elapsed()))} left`,
  );
  const notify = (text: string): void => status.notify(escapeLines(text));
  const { evaluator, build } = evaluatorFor(command, state, paths, notify, ADVICE);
  const autosave = new Autosave(() => {
    state.seconds = secondsBefore + Math.round(elapsed());
    writeState(flags.state, state);
  });

  await stoppable(async (stop) => {
    const timeUp = AbortSignal.timeout(Math.min(Math.ceil(flags.time * 1000), 2 ** 31 - 1));
    const signal = AbortSignal.any([stop, timeUp, autosave.failed]);
    tuner = new Tuner(state, evaluator, flags.scheduleWork, () => autosave.soon(), signal);
    try {
      if (flags.time === 0) return;
      if (await tuner.noticeSearchChange(build, flags.mixBuilds ?? false))
        notify('The search has changed. The strategies are kept, and evaluated again.');
      tuner.start(flags.suggest ?? []);
      while (elapsed() < flags.time) {
        if (!(await tuner.round())) return notify('Every problem is solved quickly, so nothing is left to tune.');
        autosave.now();
        notify(`Round ${state.rounds}: ${summaryOf(state)}`);
      }
    } catch (error) {
      // A runner may wrap the reason for which it was stopped.
      const reason = (error as Error).cause ?? error;
      if (reason !== timeUp.reason) throw reason;
    } finally {
      status.stop();
      autosave.now();
    }
  }, ADVICE);
}

function summaryOf(state: TuningState): string {
  const { problems } = state;
  const current = currentPool(state);
  const solved = problems.filter((_, index) => isSolvedByAny(current, index));
  return `${current.length} strategies solve ${solved.length} of ${problems.length}`;
}
