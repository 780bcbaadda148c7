/** Names for the elements of a model. */

import type { Value } from '../instantiation/structure';
import type { Sort, SymbolId } from '../term/signature';
import { entriesOf, type Tables } from './tables';

/** A longer term would make the tables too wide, so its value gets a number. */
const LONGEST_TERM = 24;

/**
 * By sort, and different within each. An element is called after a constructor that builds it, and the others get the
 * least numbers that are free.
 */
export function elementNames(
  tables: Tables,
  symbols: readonly SymbolId[],
  constructorName: (symbol: string) => string | undefined,
): string[][] {
  const { signature, sizes } = tables;
  const constructors = signature.sorts.map((): { symbol: SymbolId; name: string }[] => []);
  for (const symbol of symbols) {
    const name = constructorName(signature.symbols[symbol].name);
    if (name !== undefined) constructors[signature.symbols[symbol].sort].push({ symbol, name });
  }
  const known = new Map<Sort, string[]>();
  const nameOf = (value: Value, sort: Sort): string =>
    sizes[sort] > 0 ? namesIn(sort)[Number(value.key)] : `${value}`;

  // A datatype with a finite model is not recursive, so this ends.
  function namesIn(sort: Sort): string[] {
    const given = known.get(sort);
    if (given) return given;
    const built = new Map<number, string>();
    const taken = new Set<string>();
    for (const { symbol, name } of constructors[sort]) {
      const { argumentSorts } = signature.symbols[symbol];
      for (const { args, result } of entriesOf(tables, symbol)) {
        const fields = args.map((each, i) => nameOf(each, argumentSorts[i]));
        const term = args.length === 0 ? name : `${name}(${fields.join()})`;
        if (taken.has(term) || (args.length > 0 && term.length > LONGEST_TERM)) continue;
        built.set(Number(result.key), term);
        taken.add(term);
      }
    }
    let next = 0;
    const freeNumber = (): string => {
      while (taken.has(`${next}`)) next++;
      return `${next++}`;
    };
    const names = Array.from({ length: sizes[sort] }, (_, element) => built.get(element) ?? freeNumber());
    known.set(sort, names);
    return names;
  }
  return signature.sorts.map((_, sort) => namesIn(sort));
}
