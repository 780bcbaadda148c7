/** From the arguments of the library's functions, which may come from untyped code, to a task. */
import { MODEL_FORMATS } from '../proof/model-formats';
import { parseNetwork } from '../saturation/learned/file';
import { conflictAmong, LEVEL_FLAGS, type LevelFlag } from '../settings/level-flags';
import { type Overrides, withStrategy } from '../settings/overrides';
import { StrategyError } from '../settings/spec';
import type { Method } from '../strategy/method';
import { parseSchedules } from '../strategy/schedule/file';
import { KINDS } from '../strategy/schedule/kinds';
import { INPUT_FORMATS } from '../tptp/formats';
import type { ProveOptions, ProveResult, ReadOptions } from './api';
import { DEFAULT_MEMORY_LIMIT_MB, DEFAULT_TIME_LIMIT_SECONDS, type Limits } from './limits';
import type { CheckTask, LoadTask, ProveTask, TheoryName } from './messages';
import { remarksOnOptions } from './remarks';
import { settingsOf } from './steering';

export const DEFAULT_NAME = 'problem';
export const PROOF_FORMATS = ['tstp', 'text', 'dot'] as const;
export type ProofFormat = (typeof PROOF_FORMATS)[number];

type Expectation = readonly [what: string, isMet: (value: unknown) => boolean];

const ofType = (type: string): Expectation => [`a ${type}`, (value) => typeof value === type];
const oneOf = (values: readonly unknown[]): Expectation => [
  `one of ${values.join(', ')}`,
  (value) => values.includes(value),
];
const AMOUNT: Expectation = ['a number, 0 or more', (value) => typeof value === 'number' && value >= 0];

/** Checks the methods and not `instanceof`, since the signal may come from another realm. */
function isSignal(value: unknown): boolean {
  const methods = ['throwIfAborted', 'addEventListener', 'removeEventListener'] as const;
  return methods.every((method) => typeof (value as AbortSignal | null)?.[method] === 'function');
}

const EXPECTATIONS: Readonly<Record<keyof ProveOptions, Expectation>> = {
  name: ofType('string'),
  inputFormat: oneOf(INPUT_FORMATS),
  timeLimit: AMOUNT,
  workLimit: AMOUNT,
  memoryLimit: AMOUNT,
  strategy: ofType('string'),
  schedule: [
    `${KINDS.join(', ')}, or a schedule's parsed JSON`,
    (value) => (typeof value === 'object' && value !== null) || KINDS.some((kind) => kind === value),
  ],
  network: ["a network's parsed JSON", (value) => typeof value === 'object' && value !== null],
  crc: ofType('boolean'),
  croc: ofType('boolean'),
  crs: ofType('boolean'),
  proof: ofType('boolean'),
  proofFormat: oneOf(PROOF_FORMATS),
  modelFormat: oneOf(MODEL_FORMATS),
  eachGoal: ofType('boolean'),
  answers: [
    "a whole number, 1 or more, or 'all'",
    (value) => value === 'all' || (Number.isInteger(value) && Number(value) > 0),
  ],
  hints: ['a string', (value) => value === null || typeof value === 'string'],
  lemmas: ofType('boolean'),
  precedence: ofType('string'),
  weight: ofType('string'),
  modelSizes: ofType('string'),
  audit: ofType('boolean'),
  include: ofType('function'),
  signal: ['an AbortSignal', isSignal],
  onProgress: ofType('function'),
};

const ALL_OPTIONS = Object.keys(EXPECTATIONS);
const READ_OPTIONS: readonly (keyof ReadOptions)[] = ['name', 'inputFormat', 'include', 'timeLimit', 'signal'];
const GOAL_OPTIONS = ALL_OPTIONS.filter((key) => key !== 'inputFormat' && key !== 'include');

/** Like the other two, it throws a `StrategyError` that says what is wrong with the arguments. */
export function proveTaskOf(text: string, options: ProveOptions, theory?: TheoryName): ProveTask {
  checkArguments(text, options, theory ? GOAL_OPTIONS : ALL_OPTIONS);
  const levelFlags = levelFlagsOf(options);
  const method = methodOf(options, { levelFlags, settings: settingsOf(options, (key) => `the option ${key}`) });
  const { proof: explain = true, proofFormat = 'tstp', modelFormat, eachGoal = false, answers } = options;
  if (eachGoal && answers !== undefined) throw new StrategyError('Give eachGoal or answers, not both.');
  const strategy = 'strategy' in method ? method.strategy : undefined;
  return {
    kind: 'prove',
    ...readingOf(text, { name: theory?.name, ...options }),
    theory,
    method,
    eachGoal,
    answers: answers === 'all' ? Infinity : answers,
    hints: options.hints ?? undefined,
    lemmas: options.lemmas ?? false,
    workLimit: Math.floor(options.workLimit ?? Infinity),
    explain,
    proofFormat,
    modelFormat,
    data: true,
    audit: options.audit ?? false,
    network: options.network && parsedOption('network', options.network, parseNetwork),
    remarks: remarksOnOptions(strategy, levelFlags, { explain, proofFormat, modelFormat }),
  };
}

/** The text stays with the caller until a worker asks for it. */
export function loadTaskOf(text: string, options: ReadOptions, id: number): LoadTask {
  checkArguments(text, options, READ_OPTIONS);
  const reading = readingOf('', options);
  return { kind: 'load', ...reading, theory: { id, name: reading.name, inputFormat: reading.inputFormat } };
}

export function checkTaskOf(text: string, given: string | ProveResult | null, options: ReadOptions): CheckTask {
  checkArguments(text, options, READ_OPTIONS);
  const output = given === null ? '' : given;
  if (typeof output !== 'string' && typeof output?.status !== 'string')
    throw new StrategyError('The output must be a string, or a result of prove.');
  const fields = ['name', 'status', 'proof', 'model', 'saturation', 'goals'];
  return {
    kind: 'check',
    ...readingOf(text, options),
    output: typeof output === 'string' ? output : JSON.stringify(output, fields),
  };
}

function readingOf(text: string, options: ProveOptions): Omit<CheckTask, 'kind' | 'output'> {
  const { timeLimit = DEFAULT_TIME_LIMIT_SECONDS, memoryLimit = DEFAULT_MEMORY_LIMIT_MB } = options;
  const limits: Limits = {
    seconds: timeLimit || Infinity,
    megabytes: memoryLimit || Infinity,
    defaults: options.timeLimit === undefined ? ['seconds'] : [],
  };
  return { name: options.name ?? DEFAULT_NAME, text, inputFormat: options.inputFormat, limits };
}

function checkArguments(text: unknown, options: unknown, known: readonly string[]): void {
  if (typeof text !== 'string') throw new StrategyError('The problem must be a string of TPTP text or SMT-LIB text.');
  if (typeof options !== 'object' || options === null) throw new StrategyError('The options must be an object.');
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new StrategyError(`There is no option ${unknown}, only ${known.join(', ')}.`);
  for (const [key, [what, isMet]] of Object.entries(EXPECTATIONS)) {
    const value: unknown = Reflect.get(options, key);
    if (value !== undefined && !isMet(value)) throw new StrategyError(`The option ${key} must be ${what}.`);
  }
}

function levelFlagsOf(options: ProveOptions): LevelFlag[] {
  const levelFlags = LEVEL_FLAGS.flatMap((level) =>
    options[level] === undefined ? [] : { level, on: options[level] },
  );
  const conflict = conflictAmong(levelFlags, ({ level, on }) => `${level}: ${on}`);
  if (conflict) throw new StrategyError(`${conflict}.`);
  return levelFlags;
}

function methodOf({ strategy, schedule, modelSizes }: ProveOptions, overrides: Overrides): Method {
  if (schedule !== undefined && (strategy ?? modelSizes) !== undefined)
    throw new StrategyError(`Give ${strategy === undefined ? 'modelSizes' : 'a strategy'} or a schedule, not both.`);
  if ((strategy ?? modelSizes) !== undefined) return withStrategy(strategy ?? 'default', overrides);
  if (typeof schedule === 'object')
    return { ...overrides, schedules: parsedOption('schedule', schedule, parseSchedules) };
  return { ...overrides, kind: KINDS.find((kind) => kind === schedule) };
}

function parsedOption<T>(name: keyof ProveOptions, json: object, parse: (json: unknown) => T): T {
  try {
    return parse(json);
  } catch (error) {
    throw error instanceof StrategyError ? new StrategyError(`The option ${name}: ${error.message}`) : error;
  }
}
