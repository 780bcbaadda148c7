/** All ground instances of the clauses over one domain, as constraints among nodes. A node stands for a ground term. */

import { type FlatLiteral, type FlatTerm, subtermEnds } from '../../term/flat';
import { IntStack } from '../../term/ints';
import type { Signature, SymbolId } from '../../term/signature';
import type { WorkCounter } from '../../term/work';
import { cellCount } from '../interpretation';

/** These include what it takes to index the network. */
export const TICKS_PER_ITEM = 2;
export const TICKS_PER_CELL = 50;
export const TICKS_PER_SYMBOL = 100;

/** First come the elements, then the cells of the tables, and then the nested terms. */
export type Node = number;

/** A constraint is a run of integers in `code`, and is known by where that starts. */
export type Constraint = number;

/** `symbol(args) = result`. */
export const enum Application {
  Symbol,
  Result,
  Args,
}

/** A clause has the complement of its length in place of a symbol, and then its literals. An atom p is held as p = 1. */
export const enum Literal {
  IsPositive,
  Left,
  Right,
  Length,
}

/** The node of a term under each assignment: `first`, plus the value of each variable times its stride. */
interface Instances {
  readonly first: Node;
  readonly strides: ReadonlyMap<number, number>;
}

const TRUTH: Instances = { first: 1, strides: new Map() };

export class Network {
  readonly code = new IntStack();
  /** By symbol. Its other cells follow, by their arguments read as digits. */
  readonly firstCells: Int32Array;
  readonly firstNested: Node;
  nodeCount: number;
  /** The first node of each nested term, by its text with the variables numbered from left to right. */
  private readonly blocks = new Map<string, Node>();

  constructor(
    readonly signature: Signature,
    readonly size: number,
    private readonly work: WorkCounter,
  ) {
    let count = size;
    this.firstCells = Int32Array.from(signature.symbols, (_, symbol) => {
      const first = count;
      count += cellCount(signature, symbol, size) | 0;
      return first;
    });
    this.nodeCount = this.firstNested = count;
    work.tick(TICKS_PER_CELL * count);
  }

  add(literals: readonly FlatLiteral[]): void {
    for (const { atom } of literals) this.work.tick(TICKS_PER_SYMBOL * atom.length);
    if (literals.length === 1 && literals[0].positive && this.signature.isEquality(literals[0].atom[0])) {
      // The longer side needs no node of its own.
      const [short, long] = this.argumentsOf(literals[0].atom).sort((s, t) => s.length - t.length || s[0] - t[0]);
      if (long[0] >= 0) return this.addApplications(long, this.instancesOf(short));
    }
    const sides = literals.flatMap(({ atom }) =>
      this.signature.isEquality(atom[0])
        ? this.argumentsOf(atom).map((side) => this.instancesOf(side))
        : [this.instancesOf(atom), TRUTH],
    );
    this.forEachInstance(sides, (nodes) => this.addClause(literals, nodes));
  }

  /** Where the next constraint starts. */
  endOf(constraint: Constraint): Constraint {
    const head = this.code.at(constraint);
    return constraint + (head < 0 ? 1 + ~head * Literal.Length : Application.Args + this.signature.arity(head));
  }

  /** An equation between elements is settled at once. */
  private addClause(literals: readonly FlatLiteral[], sides: Int32Array): void {
    const { code, size } = this;
    const start = code.length;
    code.push(0);
    for (let i = 0; i < literals.length; i++) {
      const [left, right] = [sides[2 * i], sides[2 * i + 1]];
      if (left !== right && (left >= size || right >= size)) {
        code.push(Number(literals[i].positive));
        code.push(left);
        code.push(right);
      } else if (literals[i].positive === (left === right)) {
        code.length = start;
        return;
      }
    }
    code.set(start, ~((code.length - start - 1) / Literal.Length));
  }

  private addApplications(term: FlatTerm, result: Instances): void {
    const { code } = this;
    const symbol: SymbolId = term[0];
    const args = this.argumentsOf(term).map((arg) => this.instancesOf(arg));
    this.forEachInstance([result, ...args], (nodes) => {
      code.push(symbol);
      for (let i = 0; i < nodes.length; i++) code.push(nodes[i]);
    });
  }

  private instancesOf(term: FlatTerm): Instances {
    const [head, ...rest] = term;
    if (head < 0) return { first: 0, strides: this.stridesOf([head]) };
    if (rest.every((code) => code < 0)) return { first: this.firstCells[head], strides: this.stridesOf(rest) };
    const variables = [...new Set(term.filter((code) => code < 0))];
    const key = term.map((code) => (code < 0 ? ~variables.indexOf(code) : code)).join();
    const known = this.blocks.get(key);
    const instances = { first: known ?? this.nodeCount, strides: this.stridesOf(variables) };
    if (known !== undefined) return instances;
    this.blocks.set(key, instances.first);
    this.nodeCount += (this.size ** variables.length) | 0;
    this.addApplications(term, instances);
    return instances;
  }

  /** The variables are the digits of a number, and may repeat. */
  private stridesOf(variables: readonly number[]): Map<number, number> {
    const strides = new Map<number, number>();
    for (let i = variables.length - 1, stride = 1; i >= 0; i--, stride *= this.size)
      strides.set(variables[i], (strides.get(variables[i]) ?? 0) + stride);
    return strides;
  }

  private argumentsOf(term: FlatTerm): FlatTerm[] {
    const ends = subtermEnds(this.signature, term);
    const args: FlatTerm[] = [];
    for (let at = 1; at < term.length; at = ends[at]) args.push(term.slice(at, ends[at]));
    return args;
  }

  /** Visits the nodes of the terms under each assignment to their variables. */
  private forEachInstance(terms: readonly Instances[], visit: (nodes: Int32Array) => void): void {
    const { size, work } = this;
    const variables = [...new Set(terms.flatMap(({ strides }) => [...strides.keys()]))];
    const steps = variables.map((variable) => Int32Array.from(terms, ({ strides }) => strides.get(variable) ?? 0));
    const nodes = Int32Array.from(terms, ({ first }) => first);
    const values = new Int32Array(variables.length);
    const advance = (at: number, count: number): void => {
      values[at] += count;
      for (let i = 0; i < nodes.length; i++) nodes[i] += count * steps[at][i];
    };
    for (;;) {
      work.tickAndPoll(TICKS_PER_ITEM * nodes.length);
      visit(nodes);
      let at = values.length - 1;
      for (; at >= 0 && values[at] === size - 1; at--) advance(at, 1 - size);
      if (at < 0) return;
      advance(at, 1);
    }
  }
}
