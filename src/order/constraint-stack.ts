import { IntStack } from '../term/ints';
import type { Term } from '../term/term';
import type { Constraint } from './ordering';

/** Ordering constraints on a stack, as pairs of the greater and the smaller term. */
export class ConstraintStack {
  private readonly terms = new IntStack<Term>();

  get length(): number {
    return this.terms.length >> 1;
  }

  truncate(length: number): void {
    this.terms.length = 2 * length;
  }

  push(greater: Term, smaller: Term): void {
    this.terms.push(greater);
    this.terms.push(smaller);
  }

  at(index: number): Constraint {
    return { greater: this.terms.at(2 * index), smaller: this.terms.at(2 * index + 1) };
  }

  toArray(): Constraint[] {
    return Array.from({ length: this.length }, (_, index) => this.at(index));
  }
}
