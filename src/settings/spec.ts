/** A SPEC is a strategy as text: `default`, or the settings that differ from it as `key=value`, separated by commas. */

import type { Setting, Value } from './setting';
import { type Key, KEYS, SETTINGS, type Strategy } from './table';

export class StrategyError extends Error {
  override readonly name = 'StrategyError';
}

/** A fault in the JSON of a schedule or a network. */
export class StoredError extends StrategyError {
  constructor(
    message: string,
    /** The keys and indexes that lead to the value at fault. */
    readonly path: readonly (string | number)[],
  ) {
    super(message);
  }
}

/**
 * The first release wrote out all its settings, in this order. Its search knew no degree of redundancy, so a SPEC that it
 * stored keeps that off.
 */
const FIRST_RELEASE = /^method=\w+,level=\w+,effort=\w+,parts=.*,tolerance=\d+(,|$)/;
const WITHOUT_DEGREE = 'sample-instances=off,sample-orders=off';

/** A comma in a quoted name ends no setting. */
const SETTING = /(?<=^|,)(?:'(?:[^'\\]|\\.)+'|[^,])*/g;

const DEFAULTS = Object.fromEntries(KEYS.map((key): [Key, Value] => [key, SETTINGS[key].default])) as Strategy;

export function parseStrategy(spec: string): Strategy {
  return { ...DEFAULTS, ...parseSettings(FIRST_RELEASE.test(spec.trim()) ? `${WITHOUT_DEGREE},${spec}` : spec) };
}

/** Only the settings that the text names. */
export function parseSettings(settings: string): Partial<Strategy> {
  const written = new Map<Key, [name: string, value: string]>();
  for (const text of Array.from(settings.matchAll(SETTING), ([part]) => part.trim())) {
    if (text === 'default') continue;
    const name = text.slice(0, Math.max(0, text.indexOf('=')));
    const key = KEYS.find((each) => each === name || SETTINGS[each].alias === name);
    if (key === undefined) {
      throw new StrategyError(`'${text}' is neither 'default' nor key=value with a key among ${KEYS.join(', ')}.`);
    }
    written.set(key, [name, text.slice(name.length + 1)]);
  }
  return Object.fromEntries(
    Array.from(written, ([key, [name, value]]) => [key, parseValue(name, SETTINGS[key], value)]),
  );
}

function parseValue(name: string, { parse, syntax, valueAliases = {} }: Setting<Value>, text: string): Value {
  const value = Object.hasOwn(valueAliases, text) ? valueAliases[text] : parse(text);
  if (value === undefined) throw new StrategyError(`'${text}' is no value for ${name}, which takes ${syntax}.`);
  return value;
}

/** Equal strategies give equal text. */
export function formatStrategy(strategy: Strategy): string {
  return formatSettings(strategy, changedKeys(strategy)) || 'default';
}

export function formatSettings(strategy: Strategy, keys: readonly Key[]): string {
  return keys.map((key) => `${key}=${strategy[key]}`).join(',');
}

export function changedKeys(strategy: Strategy): Key[] {
  return KEYS.filter((key) => strategy[key] !== SETTINGS[key].default);
}
