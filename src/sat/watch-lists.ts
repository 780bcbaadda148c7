import { grown } from '../term/ints';
import type { SatLiteral } from './clause';

/** What is stored for each literal. */
const enum Cell {
  Start,
  Length,
  Capacity,
  Count,
}

/** For each literal, the clauses that watch it. There can be millions of lists, so all lie in one array. */
export class WatchLists {
  private headers: Int32Array = new Int32Array(16 * Cell.Count);
  private items: Int32Array = new Int32Array(16);
  private end = 0;

  lengthOf(literal: SatLiteral): number {
    const header = literal * Cell.Count;
    return header < this.headers.length ? this.headers[header + Cell.Length] : 0;
  }

  at(literal: SatLiteral, index: number): number {
    return this.items[this.headers[literal * Cell.Count + Cell.Start] + index];
  }

  push(literal: SatLiteral, clause: number): void {
    const header = literal * Cell.Count;
    if (header >= this.headers.length) this.headers = grown(this.headers, header + Cell.Count);
    const { headers } = this;
    if (headers[header + Cell.Length] === headers[header + Cell.Capacity]) this.enlarge(header);
    this.items[headers[header + Cell.Start] + headers[header + Cell.Length]++] = clause;
  }

  /** The last item takes the place of the one that goes. */
  removeAt(literal: SatLiteral, index: number): void {
    const header = literal * Cell.Count;
    const start = this.headers[header + Cell.Start];
    this.items[start + index] = this.items[start + --this.headers[header + Cell.Length]];
  }

  /** Moves a full list to the end of the array, with twice the room. */
  private enlarge(header: number): void {
    const { headers } = this;
    const start = headers[header + Cell.Start];
    const length = headers[header + Cell.Length];
    const capacity = Math.max(2, 2 * length);
    if (this.end + capacity > this.items.length) this.items = grown(this.items, this.end + capacity);
    for (let i = 0; i < length; i++) this.items[this.end + i] = this.items[start + i];
    headers[header + Cell.Start] = this.end;
    headers[header + Cell.Capacity] = capacity;
    this.end += capacity;
  }
}
