/** Arrays are copied in chunks, since a thread that has exceeded its memory limit cannot be stopped within a copy. */
const COPY_CHUNK = 1 << 18;

/** A copy of `array` with room for at least `length` elements. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, 2 * array.length));
  for (let i = 0; i < array.length; i += COPY_CHUNK) larger.set(array.subarray(i, i + COPY_CHUNK), i);
  return larger;
}

/** Sets an item, in a larger copy of the array if it is too short. */
export function withItem(array: Int32Array, index: number, item: number): Int32Array {
  const fitting = index < array.length ? array : grown(array, index + 1);
  fitting[index] = item;
  return fitting;
}

export function bitCount(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/** A growable array of 32-bit integers that is emptied and refilled without allocation. */
export class IntStack<T extends number = number> {
  length = 0;
  private items: Int32Array = new Int32Array(16);

  push(item: T): void {
    if (this.length === this.items.length) this.items = grown(this.items, 0);
    this.items[this.length++] = item;
  }

  pop(): T {
    return this.items[--this.length] as T;
  }

  at(index: number): T {
    return this.items[index] as T;
  }

  set(index: number, item: T): void {
    this.items[index] = item;
  }

  removeAt(index: number): void {
    for (let i = index + 1; i < this.length; i++) this.items[i - 1] = this.items[i];
    this.length--;
  }

  /** Filters in place. `isKept` is called from the bottom of the stack up. */
  retain(isKept: (item: T) => boolean): void {
    let kept = 0;
    for (let i = 0; i < this.length; i++) if (isKept(this.at(i))) this.items[kept++] = this.items[i];
    this.length = kept;
  }

  clear(): void {
    this.length = 0;
  }

  toArray(): T[] {
    const array: T[] = [];
    for (let i = 0; i < this.length; i++) array.push(this.items[i] as T);
    return array;
  }
}

/** A map from small non-negative integers to integers. A key that was never set has the value 0. */
export class IntTable<T extends number = number> {
  private values: Int32Array = new Int32Array(16);

  get(key: number): T {
    return (key < this.values.length ? this.values[key] : 0) as T;
  }

  set(key: number, value: T): void {
    if (key >= this.values.length) this.values = grown(this.values, key + 1);
    this.values[key] = value;
  }
}
