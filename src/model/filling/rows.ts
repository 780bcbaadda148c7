import { argumentsAt, cellCount, rowThrough } from '../interpretation';
import type { Network } from './network';

/** The rows through each cell, one for each argument. Those of cell c are listed from `starts[c]` to before `starts[c + 1]`. */
export interface Rows {
  readonly starts: Int32Array;
  /** A row has a key for each value, and this is the first. The keys before those of the rows are the cells themselves. */
  readonly keys: Int32Array;
  /** Where in the row the cell is. */
  readonly places: Int32Array;
  readonly keyCount: number;
}

export function rowsOf({ signature, size, firstCells, firstNested }: Network): Rows {
  const starts = new Int32Array(firstNested + 1);
  const keys: number[] = [];
  const places: number[] = [];
  for (const [symbol, first] of firstCells.entries()) {
    const arity = signature.arity(symbol);
    // A table has as many keys as its cells have rows.
    const firstKey = firstNested + keys.length;
    for (let index = 0, count = cellCount(signature, symbol, size); index < count; index++) {
      argumentsAt(index, arity, size).forEach((place, position) => {
        keys.push(firstKey + rowThrough(index, position, arity, size) * size);
        places.push(place);
      });
      starts[first + index + 1] = keys.length;
    }
  }
  return { starts, keys: Int32Array.from(keys), places: Int32Array.from(places), keyCount: firstNested + keys.length };
}
