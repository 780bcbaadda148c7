/** From the command line to what parc has to do. */
import { type Command, CommanderError } from 'commander';
import { problemName } from '../experiment/problems/name';
import type { Limits } from '../library/limits';
import { coresThatFit, defaultCores } from '../library/node/cores';
import { remarksOnOptions } from '../library/remarks';
import { settingsOf } from '../library/steering';
import { conflictAmong, LEVEL_FLAGS, type LevelFlag } from '../settings/level-flags';
import { withStrategy } from '../settings/overrides';
import { formatStrategy, StrategyError } from '../settings/spec';
import { KINDS } from '../strategy/schedule/kinds';
import { checkCommand, clausifyCommand, type CommonFlags, proveCommand, type ProveFlags } from './commands';
import { inputPathsOf, type Job, type ProblemInput } from './job';
import { faultInLemmaPath } from './lemmas';
import type { Presentation } from './output/layout';
import { chooseSchedule, readNetwork } from './tuned-files';
import { isTerminal } from './terminal';
import { jobKind } from './thread';

export interface Run {
  readonly kind: 'run';
  readonly job: Job;
  readonly limits: Limits;
  readonly presentation: Presentation;
}

export type Invocation =
  | Run
  /** Help or the version. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'misuse'; readonly message: string };

class UsageError extends Error {}

export function parseArguments(args: readonly string[]): Invocation {
  const [command, parseRun, rest] = chooseCommand(args);
  let text = '';
  command.exitOverride().configureOutput({ writeOut: (part) => (text += part), writeErr: () => undefined });
  try {
    return parseRun(command, rest);
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return { kind: 'text', text };
    if (!(error instanceof CommanderError || error instanceof StrategyError || error instanceof UsageError))
      throw error;
    const message = `parc: ${error.message.replace(/^error: /, '')}\nSee '${command.name()} --help'.`;
    return { kind: 'misuse', message };
  }
}

type RunParser = (command: Command, args: readonly string[]) => Run;

function chooseCommand(args: readonly string[]): [Command, RunParser, readonly string[]] {
  switch (jobKind(args)) {
    case 'check':
      return [checkCommand(), parseCheck, args.slice(1)];
    case 'clausify':
      return [clausifyCommand(), parseClausify, args.slice(1)];
    case 'prove':
      return [proveCommand(), parseProve, args];
  }
}

function parseProve(command: Command, args: readonly string[]): Run {
  const levelFlags = collectLevelFlags(command);
  const options = command.parse(args, { from: 'user' }).opts<ProveFlags>();
  const conflict = conflictAmong(levelFlags, spellLevel) ?? conflictIn(options, command.args[0]);
  if (conflict) throw new UsageError(conflict);
  const { workLimit = Infinity, audit = false, trace = false, eachGoal = false, answers } = options;
  const { proofFormat, modelFormat, outputFormat, json, stats, hints: hintsPath, saveLemmas: lemmaPath } = options;
  const evidence = { explain: options.proof && outputFormat === 'tptp', proofFormat, modelFormat, data: json };
  const overrides = { levelFlags, settings: settingsOf(options, spellOption) };
  const spec = options.strategy ?? (options.modelSizes === undefined ? undefined : 'default');
  const single = spec === undefined ? undefined : withStrategy(spec, overrides);
  const strategy = single?.strategy;
  const comments = remarksOnOptions(strategy, levelFlags, evidence);
  if (lemmaPath !== undefined && strategy && strategy.method !== 'saturation')
    comments.push(`There are no lemmas with method=${strategy.method}.`);
  const job: Job = {
    kind: 'prove',
    ...problemInput(command),
    ...evidence,
    ...{ workLimit, audit, trace, eachGoal, answers, hintsPath, lemmaPath },
    method: single ?? { ...overrides, ...chooseSchedule(options.schedule) },
    network: options.network === undefined ? undefined : readNetwork(options.network),
    cores: coresFor(options, strategy !== undefined, comments),
    responds: outputFormat === 'smtlib',
    seeksLemmas: lemmaPath !== undefined || isTerminal(process.stderr),
  };
  const method = strategy ? { strategy: formatStrategy(strategy) } : { levelFlags };
  const presentation = { json, stats, proofFormat, outputFormat, isSearch: true, comments, ...method };
  return runOf(command, job, presentation);
}

const spellLevel = ({ level, on }: LevelFlag): string => (on ? `--${level}` : `--no-${level}`);
const spellOption = (key: string): string => `--${key.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;

function conflictIn(options: ProveFlags, problemPath: string): string | undefined {
  const { trace, cores = 1, outputFormat, saveLemmas, network } = options;
  const schedule = KINDS.some((kind) => kind === options.schedule) ? undefined : options.schedule;
  if (trace && cores > 1) return '--trace runs on one core';
  const needsTptp = (['json', 'eachGoal', 'answers'] as const).find((key) => options[key] !== undefined);
  if (needsTptp && outputFormat !== 'tptp')
    return `${spellOption(needsTptp)} cannot go with --output-format ${outputFormat}`;
  return saveLemmas === undefined
    ? undefined
    : faultInLemmaPath(saveLemmas, { problem: problemPath, schedule, network });
}

/** Adds to the `comments` if they are fewer than the user wants. */
function coresFor(options: ProveFlags, isOneStrategy: boolean, comments: string[]): number {
  const { cores: given, workLimit, trace, memoryLimit } = options;
  const sequential = isOneStrategy ? 'One strategy' : options.eachGoal ? '--each-goal' : options.answers && '--answers';
  if (sequential) {
    if ((given ?? 1) > 1) comments.push(`${sequential} runs on one core of the ${given} allowed.`);
    return 1;
  }
  // A run under a work limit is meant to repeat exactly.
  const wanted = given ?? (workLimit !== undefined || trace ? 1 : defaultCores(memoryLimit));
  const cores = coresThatFit(wanted);
  if (cores < wanted) comments.push(`The limit on address space has room for ${cores} of the ${wanted} cores.`);
  return cores;
}

function parseCheck(command: Command, args: readonly string[]): Run {
  const [, outputPath] = command.parse(args, { from: 'user' }).args;
  return runOf(command, { kind: 'check', ...problemInput(command), outputPath });
}

function parseClausify(command: Command, args: readonly string[]): Run {
  command.parse(args, { from: 'user' });
  return runOf(command, { kind: 'clausify', ...problemInput(command) });
}

/** Commander keeps only the last of `--crc` and `--no-crc`, which would hide a contradiction. */
function collectLevelFlags(command: Command): readonly LevelFlag[] {
  const flags: LevelFlag[] = [];
  for (const level of LEVEL_FLAGS) {
    command.on(`option:${level}`, () => flags.push({ level, on: true }));
    command.on(`option:no-${level}`, () => flags.push({ level, on: false }));
  }
  return flags;
}

function problemInput(command: Command): ProblemInput {
  const { includeDir = [], inputFormat } = command.opts<CommonFlags>();
  return { problemPath: command.args[0], includeDirs: includeDir, inputFormat };
}

function runOf(command: Command, job: Job, presentation: Omit<Presentation, 'problem'> = {}): Run {
  if (inputPathsOf(job).filter((path) => path === '-').length > 1)
    throw new UsageError('only one file can be standard input');
  const { timeLimit, memoryLimit } = command.opts<CommonFlags>();
  const isDefault = (option: keyof CommonFlags): boolean => command.getOptionValueSource(option) === 'default';
  const defaults = (['seconds', 'megabytes'] as const).filter((_, i) =>
    isDefault(i === 0 ? 'timeLimit' : 'memoryLimit'),
  );
  return {
    kind: 'run',
    job,
    limits: { seconds: timeLimit || Infinity, megabytes: memoryLimit || Infinity, defaults },
    presentation: { ...presentation, problem: job.problemPath === '-' ? 'stdin' : problemName(job.problemPath) },
  };
}
