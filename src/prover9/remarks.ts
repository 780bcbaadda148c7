/** Warnings about a file, where its status alone could mislead. */
import { abridge } from '../tptp/error';
import { forEachNode } from '../tptp/parts';
import { plainName } from '../tptp/printer';
import { list } from '../tptp/remarks';
import type { AnnotatedFormula } from '../tptp/syntax';
import { DISTINCT_NUMERALS, isNumeral } from './numerals';
import { headingsOf, type Outline } from './outline';
import type { Symbols } from './symbols';

/** Other notations have these for connectives. Here they make an atom, as in `~(p)`, `p v q` and `(p, q)`. */
const LOOK_ALIKES: readonly (readonly [symbol: string, arity: number])[] = [
  ['~', 1],
  ['!', 1],
  ['v', 2],
  ['^', 2],
  ['&&', 2],
  ['||', 2],
  [',', 2],
];

export function remarksOnIgnored(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  return [`These have no counterpart in parc and were ignored: ${[...new Set(names)].join(', ')}.`];
}

export function remarkOnDistinctNumerals(numerals: readonly string[]): string {
  return `Only Mace4 would accept this file, so ${list(numerals.map(abridge))} are unequal, as they are there.`;
}

export function remarksOnLists(outline: Outline): string[] {
  const others = headingsOf(outline, 'other');
  return [
    others.length > 0 && `As in Mace4, the formulas of ${list(others)} were read as assumptions.`,
    outline.entries.some(({ list }) => !list) && 'The formulas stand in no list, and were read as assumptions.',
    outline.hasSkippedInput &&
      'As in Prover9, the lists and declarations under an if for another program were left out.',
    outline.hasOpenComment && 'A %BEGIN has no END%, so the rest of the file is a comment.',
  ].filter((remark) => remark !== false);
}

export function remarksOnSymbols(symbols: Symbols, hasPrologVariables: boolean): string[] {
  const overloaded = symbols.overloaded().map(abridge);
  const underscored = hasPrologVariables ? symbols.constants().filter((name) => name.startsWith('_')) : [];
  const words = hasPrologVariables ? [] : [...symbols.freeVariables].filter((name) => /^[a-z]{3}/i.test(name));
  const lookAlikes = LOOK_ALIKES.flatMap(([symbol, arity]) =>
    symbols.isUsedAs(symbol, 'predicate', arity) ? `\`${symbol}\`` : [],
  );
  return [
    overloaded.length > 0 &&
      `Prover9 would refuse the several arities of ${list(overloaded)}. Each was read as a symbol of its own.`,
    lookAlikes.length > 0 &&
      `As in Prover9, these were read as predicates, and not as connectives: ${list(lookAlikes)}.`,
    symbols.isUsedAs('>', 'function', 1) &&
      'As in Prover9, `=>` and `<=>` are no arrows: their `>` was read as a function.',
    words.length > 0 && `A name that starts with u to z is a variable, and no constant: ${list(words.map(abridge))}.`,
    underscored.length > 0 &&
      `As in Prover9, though not in its manual, a name that starts with _ is a constant: ${list(underscored.map(abridge))}.`,
  ].filter((remark) => remark !== false);
}

/** What may have let in a model that the user did not expect. There are none for statements in another syntax. */
export function remarksOnModels(formulas: readonly AnnotatedFormula[]): string[] {
  const notation = formulas.at(0)?.notation;
  if (!notation) return [];
  const constants = new Set<string>();
  forEachNode(
    formulas.map(({ formula }) => formula),
    (node) => node.kind === 'application' && node.args.length === 0 && constants.add(abridge(plainName(node.name))),
  );
  const numerals = formulas.some(({ name }) => name === DISTINCT_NUMERALS) ? [] : [...constants].filter(isNumeral);
  const capitals = [...constants].filter((name) => /^[U-Z]\d*$/.test(name));
  return [
    numerals.length > 1 &&
      `As in Prover9, ${list(numerals)} are plain constants, which may be equal. To keep them apart as Mace4 does, put them in list(distinct).`,
    capitals.length > 0 &&
      `If ${list(capitals)} should be ${capitals.length > 1 ? 'variables' : 'a variable'}, set(prolog_style_variables): otherwise a variable starts with u to z.`,
  ].filter((remark) => remark !== false);
}
