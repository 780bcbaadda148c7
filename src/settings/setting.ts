/** What is declared about a setting. */

export type Value = string | number;

/** Holds of a strategy if each of these settings has one of the listed values. */
export type Condition = Readonly<Record<string, readonly Value[]>>;

interface Traits<V> {
  /** The values that tuning draws from. */
  readonly samples: readonly V[];
  /** The setting has no effect while one of these holds, whatever the problem. */
  readonly idleWith: readonly Condition[];
  /** Another name that a SPEC may use for the setting. */
  readonly alias?: string;
  /** Other names that a SPEC may use for its values. */
  readonly valueAliases?: Readonly<Record<string, V>>;
  /** Whether a search with the value may miss a proof. */
  isIncomplete?(value: V): boolean;
}

export interface Setting<V> extends Traits<V> {
  readonly help: string;
  readonly syntax: string;
  readonly default: V;
  readonly group?: string;
  /** Returns `undefined` for text that is no value of the setting. */
  parse(text: string): V | undefined;
}

export function choice<V extends string>(
  values: readonly V[],
  preset: NoInfer<V>,
  help: string,
  traits?: Partial<Traits<NoInfer<V>>>,
): Setting<V> {
  const parse = (text: string): V | undefined => values.find((value) => value === text);
  return { help, syntax: values.join('|'), default: preset, samples: values, idleWith: [], parse, ...traits };
}

export type Toggle = 'off' | 'on';

export function toggle(preset: Toggle, help: string, traits?: Partial<Traits<Toggle>>): Setting<Toggle> {
  return choice(['off', 'on'], preset, help, traits);
}

export function integer(
  preset: number,
  samples: readonly number[],
  help: string,
  { least = 0, most = 1000, ...traits }: Partial<Traits<number>> & { least?: number; most?: number } = {},
): Setting<number> {
  const parse = (text: string): number | undefined =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined;
  return { help, syntax: `${least}..${most}`, default: preset, samples, idleWith: [], parse, ...traits };
}

/** Its values are the canonical texts. Tuning draws only the default. */
export function textSetting<T extends object>(
  preset: string,
  help: string,
  syntax: string,
  read: (text: string) => T | undefined,
  write: (value: T) => string,
): Setting<string> {
  const parse = (text: string): string | undefined => {
    const value = read(text);
    return value && write(value);
  };
  return { help, syntax, default: preset, samples: [preset], idleWith: [], parse };
}

/** Gives the settings a heading, and the conditions under which all of them are idle. */
export function group<S extends Record<string, Setting<Value>>>(title: string, idleWith: Condition[], settings: S): S {
  const members = Object.entries(settings).map(([key, setting]) => [
    key,
    { ...setting, group: title, idleWith: [...idleWith, ...setting.idleWith] },
  ]);
  return Object.fromEntries(members) as S;
}
