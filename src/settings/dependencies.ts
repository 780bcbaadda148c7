/** What follows for a whole strategy from the declarations of its settings. */

import type { Setting, Value } from './setting';
import { changedKeys } from './spec';
import { type Key, KEYS, SETTINGS, type Strategy } from './table';

/** The other settings that take away the effect of this one, if there are any. */
export function causesOfIdleness(strategy: Strategy, key: Key): Key[] | undefined {
  const condition = SETTINGS[key].idleWith.find((each) =>
    Object.entries(each).every(([other, values]) => values.includes(strategy[other as Key])),
  );
  return condition && (Object.keys(condition) as Key[]).filter((other) => other !== key);
}

/** Whether a toggle is on, and has an effect. */
export function isOn(strategy: Strategy, key: Key): boolean {
  return strategy[key] === 'on' && causesOfIdleness(strategy, key) === undefined;
}

/** The settings that were changed to no effect. */
export function idleSettings(strategy: Strategy): { key: Key; causes: Key[] }[] {
  return changedKeys(strategy).flatMap((key) => {
    const causes = causesOfIdleness(strategy, key);
    return causes ? [{ key, causes }] : [];
  });
}

/** The same search, with the default for each setting that has no effect. */
export function withoutIdleSettings(strategy: Strategy): Strategy {
  // One at a time, since a setting may be idle only because of another idle one.
  const key = idleSettings(strategy).at(0)?.key;
  return key === undefined ? strategy : withoutIdleSettings({ ...strategy, [key]: SETTINGS[key].default });
}

/** Whether the strategy refutes every unsatisfiable problem in the end. */
export function isComplete(strategy: Strategy): boolean {
  const incomplete = KEYS.filter((key) => (SETTINGS[key] as Setting<Value>).isIncomplete?.(strategy[key]));
  return incomplete.every((key) => causesOfIdleness(strategy, key) !== undefined);
}
