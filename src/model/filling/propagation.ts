/**
 * The values that each node may still take, and what the constraints conclude from them. A constraint is revised when one
 * of its nodes is down to a single value. For `f(s, t) = r` there are two rules:
 *
 * - Once s is a and t is b, r is the cell `f(a, b)`.
 * - Once s is a and r is c, t is no b for which `f(a, b)` has lost c. This is the negative propagation of SEM and Mace4.
 *
 * With the second, an identity is worked off from both ends, and the axioms of a quasigroup make a Latin square.
 */
import { IntStack } from '../../term/ints';
import type { WorkCounter } from '../../term/work';
import { cellCount } from '../interpretation';
import { Application, type Constraint, Literal, type Network, type Node } from './network';
import { type Occurrences, occurrencesIn } from './occurrences';
import { type Rows, rowsOf } from './rows';
import { isSingle, least, only, type ValueSet, valuesBelow, withoutLeast } from './value-sets';
import { NO_WATCH, Watches } from './watches';

const enum Change {
  Node,
  Before,
  After,
  Length,
}

/** A state to which the search can go back. */
export interface Mark {
  readonly changes: number;
  readonly watches: number;
}

export class Propagation {
  /** By node. None is ever empty. */
  readonly values: Int32Array;
  private readonly code: IntStack;
  private readonly arities: Int32Array;
  private readonly occurrences: Occurrences;
  private readonly rows: Rows;
  /** A cell is watched by the results that equal it, and a value in a row by the arguments that have to point to it. */
  private readonly watches: Watches;
  private readonly changes = new IntStack();
  /** The changes before this one have been propagated. */
  private propagated = 0;
  private hasConflict = false;

  constructor(
    private readonly network: Network,
    private readonly work: WorkCounter,
  ) {
    const { signature, size, code, firstCells } = network;
    this.code = code;
    this.arities = Int32Array.from(signature.symbols, (_, symbol) => signature.arity(symbol));
    this.occurrences = occurrencesIn(network);
    this.rows = rowsOf(network);
    this.watches = new Watches(this.rows.keyCount, code.length);
    this.values = new Int32Array(network.nodeCount).fill(valuesBelow(size));
    for (let element = 0; element < size; element++) this.values[element] = only(element);
    for (const [symbol, first] of firstCells.entries())
      if (signature.isPredicate(symbol))
        this.values.fill(valuesBelow(2), first, first + cellCount(signature, symbol, size));
    for (let constraint = 0; constraint < code.length; constraint = network.endOf(constraint)) this.revise(constraint);
  }

  /** Call it only when all has been propagated. */
  mark(): Mark {
    return { changes: this.changes.length, watches: this.watches.mark };
  }

  undo(mark: Mark): void {
    const { changes, values } = this;
    for (let at = changes.length - Change.Length; at >= mark.changes; at -= Change.Length)
      values[changes.at(at + Change.Node)] = changes.at(at + Change.Before);
    this.propagated = changes.length = mark.changes;
    this.watches.undo(mark.watches);
    this.hasConflict = false;
  }

  restrict(node: Node, allowed: ValueSet): void {
    const before = this.values[node];
    const after = before & allowed;
    if (after === before) return;
    if (after === 0) {
      this.hasConflict = true;
      return;
    }
    this.values[node] = after;
    this.changes.push(node);
    this.changes.push(before);
    this.changes.push(after);
  }

  /** Returns false at a conflict. */
  propagate(): boolean {
    const { changes, work } = this;
    const { starts, constraints } = this.occurrences;
    const { firstNested } = this.network;
    for (; this.propagated < changes.length && !this.hasConflict; this.propagated += Change.Length) {
      const node = changes.at(this.propagated + Change.Node);
      const after = changes.at(this.propagated + Change.After);
      if (node < firstNested) this.tellWatches(node, changes.at(this.propagated + Change.Before), after);
      if (!isSingle(after)) continue;
      const end = starts[node + 1];
      work.tickAndPoll(1 + end - starts[node]);
      for (let at = starts[node]; at < end && !this.hasConflict; at++) this.revise(constraints[at]);
    }
    return !this.hasConflict;
  }

  /** Results are told only the final value of a cell. Telling them each loss costs more than it prunes. */
  private tellWatches(cell: Node, before: ValueSet, after: ValueSet): void {
    const { starts, keys, places } = this.rows;
    this.work.tick(1);
    for (let row = starts[cell]; row < starts[cell + 1]; row++)
      for (let lost = before & ~after; lost !== 0; lost = withoutLeast(lost))
        this.restrictAll(keys[row] + least(lost), ~only(places[row]));
    if (isSingle(after)) this.restrictAll(cell, after);
  }

  private restrictAll(key: number, allowed: ValueSet): void {
    const { watches, work } = this;
    for (let watch = watches.first(key); watch !== NO_WATCH; watch = watches.next(watch)) {
      work.tick(1);
      this.restrict(watches.nodeOf(watch), allowed);
    }
  }

  private revise(constraint: Constraint): void {
    const { code, values } = this;
    const { size, firstCells } = this.network;
    const symbol = code.at(constraint + Application.Symbol);
    if (symbol < 0) return this.reviseClause(constraint, ~symbol);
    let index = 0;
    let open = -1;
    let stride = 0;
    for (let position = 0, arity = this.arities[symbol]; position < arity; position++) {
      const argument = values[code.at(constraint + Application.Args + position)];
      index *= size;
      stride *= size;
      if (isSingle(argument)) {
        index += least(argument);
        continue;
      }
      if (open >= 0) return;
      open = position;
      stride = 1;
    }
    if (open < 0) this.equate(constraint, firstCells[symbol] + index);
    else this.seekInRow(constraint, open, firstCells[symbol] + index, stride);
  }

  private equate(application: Constraint, cell: Node): void {
    const { values, watches } = this;
    const result = this.code.at(application + Application.Result);
    this.restrict(cell, values[result]);
    this.restrict(result, values[cell]);
    if (!isSingle(values[cell]) && !watches.has(application)) watches.add(cell, result, application);
  }

  /** All arguments have values but that at `position`. They point to the row that begins with the cell `first`. */
  private seekInRow(application: Constraint, position: number, first: Node, stride: number): void {
    const { code, values, watches, rows } = this;
    // The watch on a cell has the constraint's own number as its owner.
    const owner = application + 1;
    const wanted = values[code.at(application + Application.Result)];
    if (!isSingle(wanted) || watches.has(owner)) return;
    const argument = code.at(application + Application.Args + position);
    let allowed = 0;
    for (let left = values[argument]; left !== 0; left = withoutLeast(left))
      if ((values[first + stride * least(left)] & wanted) !== 0) allowed |= only(least(left));
    this.work.tick(this.network.size >> 2);
    this.restrict(argument, allowed);
    if (!isSingle(values[argument]))
      watches.add(rows.keys[rows.starts[first] + position] + least(wanted), argument, owner);
  }

  private reviseClause(clause: Constraint, length: number): void {
    const { code, values } = this;
    let open = -1;
    for (let at = clause + 1, end = at + length * Literal.Length; at < end; at += Literal.Length) {
      const left = values[code.at(at + Literal.Left)];
      const right = values[code.at(at + Literal.Right)];
      const isEqual = left === right && isSingle(left);
      if (isEqual || (left & right) === 0) {
        if (isEqual === (code.at(at + Literal.IsPositive) === 1)) return;
      } else if (open < 0) open = at;
      else return;
    }
    if (open < 0) this.hasConflict = true;
    else this.assert(open);
  }

  private assert(literal: number): void {
    const { code, values } = this;
    const left = code.at(literal + Literal.Left);
    const right = code.at(literal + Literal.Right);
    if (code.at(literal + Literal.IsPositive) === 1) {
      this.restrict(left, values[right]);
      this.restrict(right, values[left]);
    } else if (isSingle(values[left])) this.restrict(right, ~values[left]);
    else if (isSingle(values[right])) this.restrict(left, ~values[right]);
  }
}
