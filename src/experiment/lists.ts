/** Grouping, averaging, sorting and counting. The report's page uses these too, so nothing here may need Node. */

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The mean of the values that are numbers, or null if there are none. */
export function mean(values: readonly (number | null | undefined)[]): number | null {
  const known = values.filter((value) => typeof value === 'number');
  return known.length > 0 ? known.reduce((sum, value) => sum + value) / known.length : null;
}

/** A comparator that gives the same order in every locale. */
export function ascending<Value extends string | number>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Splits the items into `count` lists, giving one to each in turn. Hard problems tend to be neighbours in a list. */
export function roundRobin<Item>(items: readonly Item[], count: number): Item[][] {
  const lists = Array.from({ length: count }, (): Item[] => []);
  items.forEach((item, index) => lists[index % count].push(item));
  return lists;
}
