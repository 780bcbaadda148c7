/** What steers a search: the user's options, the requests in the problem's file, and hints. */
import { hintsIn } from '../preprocess/hints';
import type { Requests } from '../prover9/requests';
import { hasUserOrder, overridden } from '../settings/overrides';
import { formatSizes, parseSizes } from '../settings/sizes';
import { parseSettings, StrategyError } from '../settings/spec';
import type { Strategy } from '../settings/table';
import {
  formatPrecedence,
  formatWeights,
  HEAVIEST_SYMBOL,
  parsePrecedence,
  parseWeights,
} from '../settings/user-order';
import type { Method } from '../strategy/method';
import type { TaskOptions } from '../strategy/translated';
import { abridge } from '../tptp/error';
import { plainName } from '../tptp/printer';
import { list } from '../tptp/remarks';
import { nearestWord } from '../tptp/spelling';
import type { HintFile } from './hints';
import type { Input, UserSymbol } from './prepare';

/** The options that set something in every strategy, as the user wrote them. */
export interface SettingOptions {
  readonly precedence?: string;
  readonly weight?: string;
  readonly modelSizes?: string;
}

/** Throws a `StrategyError` for a text that cannot be read. `spell` gives an option's name. */
export function settingsOf(
  options: SettingOptions,
  spell: (option: keyof SettingOptions) => string,
): Partial<Strategy> {
  function read<T>(option: keyof SettingOptions, parse: (text: string) => T | undefined, form: string): T | undefined {
    const text = options[option];
    const value = text === undefined ? undefined : parse(text);
    if (text === undefined || value !== undefined) return value;
    throw new StrategyError(`'${abridge(text)}' is no value for ${spell(option)}, which takes ${form}.`);
  }
  const precedence = read('precedence', parsePrecedence, 'one chain such as inv>mult>e, with no symbol twice');
  const weights = read('weight', parseWeights, `one weight up to ${HEAVIEST_SYMBOL} for a symbol, as in mult=2,e=1`);
  const sizes = read('modelSizes', parseSizes, 'a range of sizes from 1 up, such as 2..8, 12 or 4..');
  return {
    ...(precedence && { 'user-precedence': formatPrecedence(precedence) }),
    ...(weights && { 'user-weights': formatWeights(weights) }),
    ...(sizes && { method: 'models', 'model-sizes': formatSizes(sizes) }),
  };
}

export interface Steering {
  readonly method: Method;
  readonly taskOptions: TaskOptions;
  readonly remarks: readonly string[];
}

/** Throws a `StrategyError` if the user's ordering does not fit the problem. */
export function steer(input: Input, given: Method, hintFile?: HintFile): Steering {
  const own = given.settings ?? {};
  const fault = faultInOrder(own, input);
  if (fault !== undefined) throw new StrategyError(fault);

  let requested = requestedSettings(input.requests);
  const remarks: string[] = [];
  const conflict = faultInOrder({ ...requested, ...own }, input);
  if (conflict !== undefined) {
    remarks.push(`The file's weights were ignored. ${conflict}`);
    requested = { ...requested, 'user-weights': '' };
  }
  if (hintFile?.hints.length === 0)
    remarks.push(`${hintFile.path} has no hints. A proof has to be in TSTP to give any.`);
  const hints = [...input.hints.flatMap(({ formula }) => hintsIn(formula)), ...(hintFile?.hints ?? [])];
  const method: Method =
    'strategy' in given
      ? { ...given, strategy: overridden(given.strategy, { ...given, requested }) }
      : { ...given, requested, hinted: hintFile?.strategy };
  return { method, remarks, taskOptions: { hints, unfolds: !hasUserOrder(own) && !hasUserOrder(requested) } };
}

function requestedSettings({ settings, ordering, precedence, weights, modelSizes }: Requests): Partial<Strategy> {
  const capped = weights?.map(([name, weight]) => [plainName(name), Math.min(weight, HEAVIEST_SYMBOL)] as const);
  return {
    ...(settings !== undefined && parseSettings(settings)),
    ...(ordering && { ordering }),
    ...(precedence && { 'user-precedence': formatPrecedence([...new Set(precedence.map(plainName))]) }),
    ...(capped && { 'user-weights': formatWeights(new Map(capped)) }),
    ...(modelSizes && { 'model-sizes': formatSizes({ least: modelSizes[0], most: modelSizes[1] }) }),
  };
}

function faultInOrder(settings: Partial<Strategy>, input: Input): string | undefined {
  if (!hasUserOrder(settings)) return undefined;
  const precedence = parsePrecedence(settings['user-precedence'] ?? '') ?? [];
  const weights = parseWeights(settings['user-weights'] ?? '') ?? new Map<string, number>();
  const symbols = input.symbols();
  const names = new Set(symbols.map(({ name }) => name));
  const unknown = [...precedence, ...weights.keys()].find((name) => !names.has(name));
  if (unknown === undefined) return faultInWeightless(precedence, weights, symbols);
  if (/^\$[a-z]/.test(unknown))
    return `\`${abridge(unknown)}\` has a fixed meaning, and a fixed place in the ordering.`;
  const nearest = nearestWord(unknown, [...names]);
  const place = precedence.includes(unknown) ? 'The precedence has' : 'The weights have';
  const suggestion = nearest === undefined ? '' : ` Did you mean \`${abridge(nearest)}\`?`;
  return `${place} \`${abridge(unknown)}\`, which is no symbol of the problem.${suggestion}`;
}

/** KBO is well founded only if a unary function of weight 0 is above all other functions. */
function faultInWeightless(
  precedence: readonly string[],
  weights: ReadonlyMap<string, number>,
  symbols: readonly UserSymbol[],
): string | undefined {
  const weightless = [...weights.keys()].filter((name) => weights.get(name) === 0);
  if (weightless.length === 0) return undefined;
  const named = symbols.filter(({ name }) => weightless.includes(name));
  const functions = precedence.filter((name) => symbols.some((each) => each.name === name && !each.isPredicate));
  const isUnary = named.length === 1 && named[0].arity === 1 && !named[0].isPredicate;
  if (isUnary && functions.indexOf(weightless[0]) <= 0) return undefined;
  return `Only one unary function can have the weight 0, and it has to be the highest function. That is not so for ${list(weightless.map(abridge))}.`;
}
