/** The nodes of a substitution tree. The *top* of a node is the top symbol of its term, or the variable that it is. */
import type { Term } from '../term/term';

/** A branch with more children finds them by hashing. */
const MOST_SCANNED = 128;

export type Node<T> = Branch<T> | Leaf<T>;

export class Branch<T> {
  /** No two children have the same top. Those that are variables come first. */
  readonly children: Node<T>[] = [];
  /** The top of each child, which is negative for a variable. */
  readonly tops: number[] = [];
  /** The index of the child with each top. It is built on demand, and thrown away when the children shift. */
  private indexes: Map<number, number> | undefined = undefined;

  constructor(
    public term: Term,
    public parent: Branch<T> | undefined,
    /** The hole that the children fill. */
    readonly hole: Term,
  ) {}

  /** The index of the child with that top, or -1. */
  indexOf(top: number): number {
    if (this.indexes === undefined && this.tops.length <= MOST_SCANNED) return this.tops.indexOf(top);
    this.indexes ??= new Map(this.tops.map((each, index) => [each, index]));
    return this.indexes.get(top) ?? -1;
  }

  add(top: number, child: Node<T>): void {
    if (top >= 0) return this.place(this.tops.length, top, child);
    this.children.unshift(child);
    this.tops.unshift(top);
    this.indexes = undefined;
  }

  drop(top: number): void {
    const { children, tops, indexes } = this;
    const index = this.indexOf(top);
    if (indexes === undefined || top < 0) {
      children.splice(index, 1);
      tops.splice(index, 1);
      this.indexes = undefined;
      return;
    }
    // The last child fills the gap, so that no other has to move.
    this.place(index, tops[tops.length - 1], children[children.length - 1]);
    children.pop();
    tops.pop();
    indexes.delete(top);
  }

  private place(index: number, top: number, child: Node<T>): void {
    this.children[index] = child;
    this.tops[index] = top;
    this.indexes?.set(top, index);
  }
}

export class Leaf<T> {
  readonly values: T[] = [];

  constructor(
    public term: Term,
    public parent: Branch<T>,
  ) {}
}
