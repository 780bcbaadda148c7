/** The search options. SPEC strings and the help text derive from this one table. */
import { SELECTION_FUNCTIONS } from '../clause/selection';
import { SIMPLIFICATIONS } from '../inference/simplifying/modes';
import { PRECEDENCE_SCHEMES } from '../order/symbol-order';
import { EFFORTS, LEVELS } from '../redundancy/level';

export type { Level } from '../redundancy/level';

export class StrategyError extends Error {}

interface Option<Value> {
  readonly help: string;
  readonly syntax: string;
  readonly default: string;
  /** Returns `undefined` for text that is no value of the option. */
  parse(text: string): Value | undefined;
}

const MAX_SHARE = 1000;

function choice<Value extends string>(values: readonly Value[], preset: Value, help: string): Option<Value> {
  return { help, syntax: values.join('|'), default: preset, parse: (text) => values.find((value) => value === text) };
}

function share(least: number, preset: number, help: string): Option<number> {
  const parse = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= MAX_SHARE ? Number(text) : undefined;
  return { help, syntax: `${least}..${MAX_SHARE}`, default: String(preset), parse };
}

export const SEARCH_OPTIONS = {
  level: choice(LEVELS, 'crs', 'the use made of redundancy formulas'),
  effort: choice(EFFORTS, 'rationed', 'whether formulas that skip little are limited to a small share of the work'),
  precedence: choice(PRECEDENCE_SCHEMES, 'rarity', 'what puts a symbol high in the term ordering'),
  selection: choice(SELECTION_FUNCTIONS, 'mixed', 'which negative literal, if any, is selected in a clause'),
  simplification: choice(SIMPLIFICATIONS, 'full', 'which simplification rules are used'),
  age: share(1, 1, 'picks per round of the oldest clause'),
  size: share(0, 3, 'picks per round of the smallest clause'),
  goal: share(0, 4, 'picks per round of the smallest clause, with symbols of the goal counting less'),
  support: share(0, 3, 'picks per round of the smallest clause, with descendants of the goal first'),
};

type Key = keyof typeof SEARCH_OPTIONS;

export type Strategy = { readonly [K in Key]: NonNullable<ReturnType<(typeof SEARCH_OPTIONS)[K]['parse']>> };

const KEYS = Object.keys(SEARCH_OPTIONS) as Key[];

/** A SPEC is `default`, or settings `key=value` separated by commas. Options that it leaves out have their defaults. */
export function parseStrategy(spec: string): Strategy {
  const texts = new Map(KEYS.map((key) => [key, SEARCH_OPTIONS[key].default]));
  for (const setting of spec.split(',').map((text) => text.trim())) {
    if (setting === 'default') continue;
    const [, name, value] = /^([^=]*)=(.*)$/s.exec(setting) ?? [];
    const key = KEYS.find((known) => known === name);
    if (key === undefined) {
      throw new StrategyError(`'${setting}' is neither 'default' nor key=value with a key among ${KEYS.join(', ')}.`);
    }
    texts.set(key, value);
  }
  return Object.fromEntries([...texts].map(([key, text]) => [key, parseValue(key, text)])) as Strategy;
}

function parseValue(key: Key, text: string): string | number {
  const option = SEARCH_OPTIONS[key];
  const value = option.parse(text);
  if (value === undefined) throw new StrategyError(`'${text}' is no value for ${key}, which takes ${option.syntax}.`);
  return value;
}

/** Names every option, so that a SPEC keeps its meaning when a default changes. */
export function formatStrategy(strategy: Strategy): string {
  return KEYS.map((key) => `${key}=${strategy[key]}`).join(',');
}
