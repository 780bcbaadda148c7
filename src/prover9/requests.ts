/** The options of a file that have a counterpart in parc. None of them changes what the formulas mean. */
import { abridge } from '../tptp/error';
import { isFlag, type Outline } from './outline';
import type { Symbols } from './symbols';
import { elementsOf, is, numberOf, type Tree } from './tree';

export interface Requests {
  readonly seconds?: number;
  readonly megabytes?: number;
  /** How many answers to a question are wanted. `Infinity` asks for all. */
  readonly answers?: number;
  readonly ordering?: 'kbo' | 'lpo';
  /** TPTP names of symbols that occur, highest first. Those that are left out come below. */
  readonly precedence?: readonly string[];
  /** For KBO. One unary symbol may have the weight 0. */
  readonly weights?: readonly (readonly [name: string, weight: number])[];
  /** The sizes at which to seek a model. They do not bound the domain. Without an end, `most` is `Infinity`. */
  readonly modelSizes?: readonly [least: number, most: number];
  /** Part of a SPEC. It never makes a search incomplete. */
  readonly settings?: string;
}

const SECONDS_PER: ReadonlyMap<string, number> = new Map([
  ['max_seconds', 1],
  ['max_minutes', 60],
  ['max_hours', 3600],
  ['max_days', 86_400],
]);

const TOGGLES: ReadonlyMap<string, string> = new Map([
  ['back_demod', 'backward-demodulation'],
  ['back_subsume', 'backward-subsumption'],
  ['cac_redundancy', 'ac-tautologies'],
  ['unit_deletion', 'unit-deletion'],
  ['ur_resolution', 'urr'],
]);

export const SIZES: readonly string[] = ['domain_size', 'start_size', 'end_size', 'iterate_up_to'];

/** A greater share of picks or a greater seed means nothing more to a search. */
const LARGEST_SETTING = 1000;

/** The requests of a file, and the options that gave none, as the user would look for them. */
export function readRequests(
  outline: Outline,
  symbols: Symbols,
  hasQuestion: boolean,
): { requests: Requests; ignored: string[] } {
  const reader = new RequestReader(symbols, hasQuestion);
  const ignored = [
    ...outline.options.filter((option) => !reader.read(option)).map(nameOf),
    ...outline.mace4Options.filter((option) => !reader.readSize(option)).map((option) => `Mace4's ${nameOf(option)}`),
  ];
  const weights = outline.entries.filter(({ list }) => list?.purpose === 'kbo_weights');
  if (weights.filter(({ tree, signs }) => !reader.readWeight(tree, signs.equality)).length > 0)
    ignored.push('part of list(kbo_weights)');
  return { requests: reader.requests(), ignored };
}

function nameOf(option: Tree): string {
  return isFlag(option) || option.symbol === 'assign' ? abridge(option.args[0].symbol) : option.symbol;
}

/** Each method returns whether the option is honoured. As in Prover9, a later one overrides an earlier one. */
class RequestReader {
  private values: Requests = {};
  private readonly settings = new Map<string, string | number>();
  private readonly weights = new Map<string, number>();
  /** Lowest first. */
  private readonly orders = { functions: new Set<string>(), predicates: new Set<string>() };

  constructor(
    private readonly symbols: Symbols,
    private readonly hasQuestion: boolean,
  ) {}

  requests(): Requests {
    // In Prover9 every predicate is above every function.
    const precedence = [...new Set([...this.orders.functions, ...this.orders.predicates])].reverse();
    const all: Requests = {
      ...this.values,
      precedence: precedence.length > 0 ? precedence : undefined,
      weights: this.weights.size > 0 ? [...this.weights] : undefined,
      settings: Array.from(this.settings, ([key, value]) => `${key}=${value}`).join(',') || undefined,
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  }

  read(option: Tree): boolean {
    const [first, second] = option.args;
    if (isFlag(option)) return this.readFlag(first.symbol, option.symbol === 'set');
    if (option.symbol === 'assign') return this.readSize(option) || this.readParameter(first.symbol, second);
    if (option.symbol === 'lex' || option.symbol === 'function_order') return this.readOrder(first, 'functions');
    return option.symbol.endsWith('_order') && this.readOrder(first, 'predicates');
  }

  readSize({ symbol, args: [name, value] }: Tree): boolean {
    const size = symbol === 'assign' && SIZES.includes(name.symbol) ? numberOf(value) : undefined;
    if (size === undefined || !Number.isSafeInteger(size)) return false;
    let [least, most] = this.values.modelSizes ?? [1, Infinity];
    if (name.symbol === 'domain_size' || name.symbol === 'start_size') least = Math.max(1, size);
    if (name.symbol !== 'start_size') most = size > 0 ? size : Infinity;
    return this.request({ modelSizes: [least, Math.max(least, most)] });
  }

  readWeight(equation: Tree, equality: string): boolean {
    if (!is(equation, equality, 2) || equation.args[0].args.length > 0) return false;
    const [name, weight] = [this.symbols.nameOf(equation.args[0].symbol), numberOf(equation.args[1])];
    if (weight === undefined || !Number.isSafeInteger(weight) || weight < 0) return false;
    if (name !== undefined) this.weights.set(name, weight);
    return true;
  }

  private readFlag(flag: string, isSet: boolean): boolean {
    const toggle = TOGGLES.get(flag);
    if (toggle) return this.set(toggle, isSet ? 'on' : 'off');
    if (flag === 'breadth_first' && isSet) return this.pick(0);
    return flag === 'prolog_style_variables';
  }

  private readParameter(name: string, value: Tree): boolean {
    if (name === 'order' && (value.symbol === 'kbo' || value.symbol === 'lpo'))
      return this.request({ ordering: value.symbol });
    if (name === 'eq_defs' && (value.symbol === 'unfold' || value.symbol === 'pass'))
      return this.set('unfolding', value.symbol === 'unfold' ? 'all' : 'off');
    const number = numberOf(value);
    if (number === undefined || !Number.isSafeInteger(number)) return false;
    // -1 is Prover9's default, and means no limit. parc's own defaults then apply.
    const limit = number > 0 ? number : undefined;
    const unit = SECONDS_PER.get(name);
    if (unit) return number !== 0 && this.request({ seconds: limit && limit * unit });
    if (name === 'max_megs') return number !== 0 && this.request({ megabytes: limit });
    if (name === 'max_proofs') return this.hasQuestion && this.request({ answers: limit ?? Infinity });
    if (name === 'random_seed') return number >= 0 && number <= LARGEST_SETTING && this.set('seed', number);
    return name === 'pick_given_ratio' && number > 0 && this.pick(Math.min(number, LARGEST_SETTING));
  }

  private readOrder(list: Tree, kind: 'functions' | 'predicates'): boolean {
    const elements = elementsOf(list);
    for (const { symbol } of elements ?? []) {
      const name = this.symbols.nameOf(symbol);
      if (name !== undefined) this.orders[kind].add(name);
    }
    return elements !== undefined;
  }

  /** So many of the lightest clauses for each oldest one. */
  private pick(lightest: number): true {
    for (const queue of ['goal', 'support', 'distance']) this.set(`${queue}-picks`, 0);
    this.set('age-picks', 1);
    return this.set('size-picks', lightest);
  }

  private set(key: string, value: string | number): true {
    this.settings.set(key, value);
    return true;
  }

  private request(values: Requests): true {
    this.values = { ...this.values, ...values };
    return true;
  }
}
