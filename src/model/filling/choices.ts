/**
 * Which cell is filled next, and with which values. Elements of an inferred sort that no choice so far has mentioned are
 * interchangeable, so only the least of them is tried: the least number heuristic of Zhang and Zhang. What propagation has
 * concluded mentions nothing, since it holds in all models that agree with the choices.
 */
import type { WorkCounter } from '../../term/work';
import type { Analysis } from '../analysis';
import { argumentsAt, cellCount } from '../interpretation';
import type { InferredSort, InferredType } from '../sorts';
import type { Network, Node } from './network';
import { countOf, isSingle, type ValueSet, valuesBelow } from './value-sets';

export interface Cell {
  readonly node: Node;
  readonly args: readonly number[];
  /** The greatest argument. The cells that share it are a band of the tables. */
  readonly band: number;
  readonly type: InferredType;
  readonly isAtom: boolean;
}

export interface Choice {
  readonly cell: Cell;
  readonly values: ValueSet;
  /** All cells before this index have values. */
  readonly firstOpen: number;
}

export class Choices {
  /** By band. */
  private readonly cells: Cell[];
  /** By sort, how many of its elements are mentioned. */
  private readonly mentioned: Int32Array;
  /** The earlier counts, to go back to. */
  private readonly history: [InferredSort, number][] = [];

  constructor(
    { signature, symbols, types }: Analysis,
    { size, firstCells }: Network,
    private readonly values: Int32Array,
    private readonly work: WorkCounter,
  ) {
    const cells = symbols.flatMap((symbol) =>
      Array.from({ length: cellCount(signature, symbol, size) }, (_, index): Cell => {
        const args = argumentsAt(index, signature.arity(symbol), size);
        const [node, band] = [firstCells[symbol] + index, Math.max(-1, ...args)];
        return { node, args, band, type: types[symbol], isAtom: signature.isPredicate(symbol) };
      }),
    );
    this.cells = cells.sort((a, b) => a.band - b.band);
    this.mentioned = new Int32Array(types.reduce((count, { argumentSorts }) => count + argumentSorts.length + 1, 0));
  }

  /**
   * In the first band that has open cells, the one with the fewest values to try. Taking the bands in turn closes small
   * subalgebras early, which does far better than the fewest values over the whole table.
   */
  next(start: number): Choice | undefined {
    const { cells, values } = this;
    let firstOpen = start;
    while (firstOpen < cells.length && isSingle(values[cells[firstOpen].node])) firstOpen++;
    if (firstOpen === cells.length) return undefined;
    let best = cells[firstOpen];
    let fewest = Infinity;
    let at = firstOpen;
    for (; at < cells.length && cells[at].band === best.band; at++) {
      const count = isSingle(values[cells[at].node]) ? Infinity : countOf(this.valuesToTry(cells[at]));
      if (count >= fewest) continue;
      best = cells[at];
      fewest = count;
    }
    this.work.tick(2 * (at - start));
    return { cell: best, values: this.valuesToTry(best), firstOpen };
  }

  get mark(): number {
    return this.history.length;
  }

  mention({ args, type, isAtom }: Cell, value: number): void {
    args.forEach((argument, i) => this.raise(type.argumentSorts[i], argument + 1));
    if (!isAtom) this.raise(type.sort, value + 1);
  }

  undo(mark: number): void {
    while (this.history.length > mark) {
      const [sort, count] = this.history.pop() as [InferredSort, number];
      this.mentioned[sort] = count;
    }
  }

  private valuesToTry({ node, args, type, isAtom }: Cell): ValueSet {
    if (isAtom) return this.values[node];
    let count = this.mentioned[type.sort];
    for (let i = 0; i < args.length; i++) if (type.argumentSorts[i] === type.sort) count = Math.max(count, args[i] + 1);
    return this.values[node] & valuesBelow(count + 1);
  }

  private raise(sort: InferredSort, count: number): void {
    if (count <= this.mentioned[sort]) return;
    this.history.push([sort, this.mentioned[sort]]);
    this.mentioned[sort] = count;
  }
}
