/** The search options. SPEC strings and the help text derive from this one table. */
import { isCompleteSelection, SELECTION_FUNCTIONS } from '../clause/literal-selection';
import { REWRITINGS, SIMPLIFICATIONS } from '../inference/simplifying/modes';
import { ORDERINGS } from '../order/ordering';
import { PRECEDENCE_SCHEMES, WEIGHT_SCHEMES } from '../order/symbol-order';
import { FLATTENINGS } from '../preprocess/flatten';
import { UNFOLDINGS } from '../preprocess/unfold';
import { EFFORTS, LEVELS } from '../redundancy/level';
import { SPLITTINGS } from '../splitting/splitter';

export type { Level } from '../redundancy/level';

export class StrategyError extends Error {}

export interface Setting<Value> {
  readonly help: string;
  readonly syntax: string;
  readonly default: string;
  /** The values that tuning draws from. */
  readonly samples: readonly Value[];
  /** Returns `undefined` for text that is no value of the option. */
  parse(text: string): Value | undefined;
}

function choice<Value extends string>(
  values: readonly Value[],
  preset: Value,
  help: string,
  samples = values,
): Setting<Value> {
  return {
    help,
    syntax: values.join('|'),
    default: preset,
    samples,
    parse: (text) => values.find((value) => value === text),
  };
}

function toggle(preset: 'off' | 'on', help: string): Setting<'off' | 'on'> {
  return choice(['off', 'on'], preset, help);
}

function integer(
  least: number,
  preset: number,
  samples: readonly number[],
  help: string,
  most = 1000,
): Setting<number> {
  const parse = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
  return { help, syntax: `${least}..${most}`, default: String(preset), samples, parse };
}

const SHARES = [0, 1, 4, 10, 25];

export const SETTINGS = {
  method: choice(
    ['saturation', 'models'],
    'saturation',
    'saturate, or seek a finite model and ignore the other options',
    ['saturation'],
  ),

  level: choice(LEVELS, 'crs', 'the use made of redundancy formulas'),
  effort: choice(EFFORTS, 'rationed', 'whether formulas that skip little are limited to a small share of the work'),
  parts: toggle('off', 'record the instances of a premise that have a conclusion as a proper part'),
  tautologies: toggle('off', 'record the instances that are tautologies'),
  units: toggle('off', 'record the instances that contain an instance of a unit'),
  values: toggle('off', 'skip an inference if a unit rewrites the value of a variable'),
  overlaps: toggle('off', 'skip an inference if a unit rewrites a proper subterm of the overlap'),
  joinability: toggle('on', 'record the cases in which the sides of a unit equation rewrite to one term'),
  connectedness: toggle('on', 'drop a conclusion whose sides are connected below the overlap'),
  literals: toggle('off', 'record superpositions from longer clauses, with their other literals as a constraint'),
  branches: toggle('off', 'record what holds only on the current branch, and make up for it when that is left'),

  ordering: choice(ORDERINGS, 'kbo', 'the term ordering'),
  precedence: choice(PRECEDENCE_SCHEMES, 'rarity', 'what puts a symbol high in the term ordering'),
  weights: choice(WEIGHT_SCHEMES, 'uniform', 'what makes a symbol heavy in KBO'),
  selection: choice(SELECTION_FUNCTIONS, 'mixed', 'which literal, if any, is selected in a clause'),
  simplification: choice(SIMPLIFICATIONS, 'full', 'which simplification rules are used', ['full']),
  rewriting: choice(REWRITINGS, 'ordered', 'whether to rewrite as if variables were large, and sorted too'),
  ac: toggle('on', 'delete equations that hold by associativity and commutativity'),
  urr: toggle('off', 'add unit-resulting resolution'),
  splitting: choice(SPLITTINGS, 'positive', 'which clauses are split into their components'),
  unfolding: choice(UNFOLDINGS, 'all', 'which function definitions are unfolded'),
  flatten: choice(FLATTENINGS, 'units', 'in which problems the ground subterms of the goal are named by constants'),
  seed: integer(0, 0, [0, 1, 2, 3, 4, 5], 'for the random schemes; unless it is 0, the input clauses are shuffled'),

  age: integer(1, 1, [1, 2, 5, 12], 'picks per round of the oldest clause'),
  size: integer(0, 4, SHARES, 'picks per round of the smallest clause'),
  goal: integer(0, 5, SHARES, 'picks per round of the smallest clause, with symbols of the goal counting less'),
  support: integer(0, 4, SHARES, 'picks per round of the smallest clause, with descendants of the goal first'),
  distance: integer(0, 0, SHARES, 'picks per round of the smallest clause, with those near the goal first'),
  variable: integer(0, 100, [20, 50, 75, 100, 150, 250, 600], 'percent of the usual cost of a variable'),
  generation: integer(
    0,
    100,
    [0, 30, 100, 200, 500],
    'percent of the usual cost of an inference on the way to a clause',
  ),
  heavier: integer(0, 100, [60, 100, 200], 'percent of the usual cost of an atom or a heavier side'),
  positive: integer(0, 100, [30, 60, 100, 200, 400], 'percent of the usual cost of a positive literal'),
  literal: integer(0, 0, [0, 200, 1000], 'the cost of a further literal, in percent of a symbol'),
  assertion: integer(0, 0, [0, 50, 200, 600], 'the cost of an assertion, in percent of a symbol'),
  nonhorn: integer(0, 0, [0, 400, 1000], 'the cost of a further positive literal, in percent of a symbol'),
  nesting: integer(0, 0, [0, 100, 200, 500], 'the cost of a level of the deepest term, in percent of a symbol'),
  foreign: integer(
    0,
    0,
    [0, 50, 100, 300],
    'the cost of a link of symbols that the goal lacks, in percent of a symbol',
  ),
  novel: integer(0, 0, [0, 100, 250], 'the cost of a link of symbols that all input lacks, in percent of a symbol'),
  pattern: integer(0, 100, [10, 30, 60, 100], 'percent of the usual cost of a term that generalises one of the goal'),
  conflicts: toggle('off', 'pick a unit at once if it contradicts a kept one'),
  sharing: choice(
    ['off', 'size', 'goal', 'support', 'all'],
    'off',
    'which queues weigh a repeated subterm as one symbol',
  ),

  sos: toggle('off', 'leave out inferences among axioms'),
  horizon: integer(
    0,
    0,
    [0, 100, 400, 1600],
    'discard what so many thousand units of work will not reach; 0 keeps all',
    1_000_000,
  ),
  axioms: choice(['widening', 'near', 'all'], 'widening', 'search ever larger selections of axioms, one, or none'),
  depth: integer(1, 3, [1, 2, 3, 5, 100], 'for axioms=near, how many steps from the goal an axiom may be'),
  tolerance: integer(
    100,
    150,
    [100, 120, 150, 200, 300, 500],
    'for axioms=near, how common a symbol may be to trigger an axiom, in percent of its rarest',
  ),
};

export type Key = keyof typeof SETTINGS;

export type Strategy = { readonly [K in Key]: NonNullable<ReturnType<(typeof SETTINGS)[K]['parse']>> };

export const KEYS = Object.keys(SETTINGS) as Key[];

/** A SPEC is `default`, or settings `key=value` separated by commas. Options that it leaves out have their defaults. */
export function parseStrategy(spec: string): Strategy {
  const texts = new Map<string, string>(KEYS.map((key) => [key, SETTINGS[key].default]));
  for (const setting of spec.split(',').map((text) => text.trim())) {
    if (setting === 'default') continue;
    const key = setting.slice(0, Math.max(0, setting.indexOf('=')));
    if (!texts.has(key)) {
      throw new StrategyError(`'${setting}' is neither 'default' nor key=value with a key among ${KEYS.join(', ')}.`);
    }
    texts.set(key, setting.slice(key.length + 1));
  }
  return Object.fromEntries(KEYS.map((key) => [key, parseValue(key, texts.get(key) as string)])) as Strategy;
}

function parseValue(key: Key, text: string): string | number {
  const option = SETTINGS[key];
  const value = option.parse(text);
  if (value === undefined) throw new StrategyError(`'${text}' is no value for ${key}, which takes ${option.syntax}.`);
  return value;
}

/** Names every option, so that a SPEC keeps its meaning when a default changes. */
export function formatStrategy(strategy: Strategy): string {
  return formatSettings(strategy, KEYS);
}

export function formatSettings(strategy: Strategy, keys: readonly Key[]): string {
  return keys.map((key) => `${key}=${strategy[key]}`).join(',');
}

export function changedKeys(strategy: Strategy): Key[] {
  return KEYS.filter((key) => String(strategy[key]) !== SETTINGS[key].default);
}

/** Names only the options that differ from their defaults. */
export function abridgeStrategy(strategy: Strategy): string {
  return formatSettings(strategy, changedKeys(strategy)) || 'default';
}

/** Whether it refutes every unsatisfiable problem in the end, and so may find one satisfiable. */
export function isComplete({ method, selection, rewriting, sos, horizon, axioms }: Strategy): boolean {
  return (
    method === 'saturation' &&
    isCompleteSelection(selection) &&
    rewriting === 'ordered' &&
    sos === 'off' &&
    horizon === 0 &&
    axioms !== 'near'
  );
}
