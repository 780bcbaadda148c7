/** The nodes of a substitution tree. The *top* of a node is the top symbol of its term, or the variable that it is. */
import type { Term } from '../term/term';

/** A branch with more children finds them by hashing. */
const MOST_SCANNED = 128;

export type Node<T> = Branch<T> | Leaf<T>;

export class Branch<T> {
  /** Those that are variables come first. No two have the same top. */
  readonly children: Node<T>[] = [];
  /** Of each child. That of a variable is negative. */
  readonly tops: number[] = [];
  /** By top. It is made when it is first needed, and whenever all children have moved. */
  private indexes: Map<number, number> | undefined = undefined;

  constructor(
    public term: Term,
    public parent: Branch<T> | undefined,
    /** The hole that the children fill. */
    readonly hole: Term,
  ) {}

  /** -1 if no child has that top. */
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
