import { IntStack } from '../../term/ints';
import type { Node } from './network';

export type Watch = number;

export const NO_WATCH: Watch = -1;

const enum Field {
  Key,
  Previous,
  Node,
  Owner,
  Length,
}

/** A list of nodes for each key. All lists lie in one stack, so that backtracking takes back the latest watches. */
export class Watches {
  private readonly stack = new IntStack();
  private readonly latest: Int32Array;
  private readonly isOwner: Uint8Array;

  /** An owner is a number that can have only one watch at a time. */
  constructor(keyCount: number, ownerCount: number) {
    this.latest = new Int32Array(keyCount).fill(NO_WATCH);
    this.isOwner = new Uint8Array(ownerCount);
  }

  get mark(): number {
    return this.stack.length;
  }

  has(owner: number): boolean {
    return this.isOwner[owner] === 1;
  }

  add(key: number, node: Node, owner: number): void {
    const { stack } = this;
    const watch = stack.length;
    stack.push(key);
    stack.push(this.latest[key]);
    stack.push(node);
    stack.push(owner);
    this.latest[key] = watch;
    this.isOwner[owner] = 1;
  }

  first(key: number): Watch {
    return this.latest[key];
  }

  next(watch: Watch): Watch {
    return this.stack.at(watch + Field.Previous);
  }

  nodeOf(watch: Watch): Node {
    return this.stack.at(watch + Field.Node);
  }

  undo(mark: number): void {
    const { stack } = this;
    for (let watch = stack.length - Field.Length; watch >= mark; watch -= Field.Length) {
      this.latest[stack.at(watch + Field.Key)] = this.next(watch);
      this.isOwner[stack.at(watch + Field.Owner)] = 0;
    }
    stack.length = mark;
  }
}
