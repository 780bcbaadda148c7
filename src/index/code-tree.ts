/**
 * Code trees, after Voronkov, for retrieving the generalisations of a query. Each pattern is compiled to matching
 * instructions (see matching-code.ts), and common prefixes are merged. With f(x,x), f(g(x),x) and f(g(x),a) stored
 * under the key f, and the arguments of the query in the registers r0 and r1:
 *
 *     check r0 is g, load r2 ──→ check r1 is a ──→ yield f(g(x),a)
 *       ↓                          ↓
 *       ↓                        compare r1 with r2 ──→ yield f(g(x),x)
 *     compare r1 with r0 ──→ yield f(x,x)
 *
 * An instruction that succeeds goes on to its successor (→). Its alternative (↓) is tried in any case: at once after a
 * failure, and otherwise on backtracking. The query f(g(b),b) loads b into r2, fails the check for a, passes the
 * comparison and yields the second pattern.
 *
 * Each instruction has the stamp of the newest pattern below it, and alternatives are ordered newest first, so a query
 * can skip the patterns that it has met before. Where many alternatives check one register, a switch takes their place.
 * One object holds many trees, each under a small integer key such as the top symbol.
 */
import type { TermBank } from '../term/bank';
import { grown, IntTable } from '../term/ints';
import { isVariable, type Term } from '../term/term';
import { decompile, type Instruction, MatchingCode, Operation } from './matching-code';

/** The cells of an instruction. A tree starts with a dummy instruction, whose successor is its first real one. */
const enum Cell {
  Operation,
  Register,
  /** As in `Instruction`; in a yield, the index of its value. */
  Operand,
  Successor,
  Alternative,
  Stamp,
  Count,
}

const NONE = 0;
const MOST_ALTERNATIVES = 32;

export class CodeTree<T> {
  /** The caller compiles a pattern here before it calls `insert`, `remove` or `find`. */
  readonly pattern: MatchingCode;
  /** The query goes into the first registers. After a match they hold the values of the pattern's variables. */
  registers: Int32Array = new Int32Array(16);
  private cells: Int32Array = new Int32Array(64 * Cell.Count);
  private end: number = Cell.Count;
  private freeInstruction = NONE;
  private readonly roots = new IntTable();
  private readonly values: (T | undefined)[] = [];
  private readonly freeValues: number[] = [];
  /** The checks of each switch, by symbol. These checks have no alternatives, and a switch has no successor. */
  private readonly cases = new Map<number, Map<number, number>>();
  /** The alternatives that the running query has yet to try. */
  private choicePoints: Int32Array = new Int32Array(16);
  private choicePointCount = 0;
  private newerThan = 0;

  constructor(private readonly bank: TermBank) {
    this.pattern = new MatchingCode(bank);
  }

  isEmpty(key: number): boolean {
    return !this.hasNewer(key, 0);
  }

  hasNewer(key: number, stamp: number): boolean {
    return this.cells[this.cells[this.roots.get(key) + Cell.Successor] + Cell.Stamp] > stamp;
  }

  /** Makes the arguments of `term` the query. Only insertion allocates registers, so the tree must not be empty. */
  loadArguments(term: Term): void {
    const { bank, registers } = this;
    for (let i = bank.arity(term) - 1; i >= 0; i--) registers[i] = bank.argument(term, i);
  }

  /** The value of the first pattern that matches the query and has a stamp above `newerThan`. */
  first(key: number, newerThan = 0): T | undefined {
    this.choicePoints[0] = this.cells[this.roots.get(key) + Cell.Successor];
    this.choicePointCount = 1;
    this.newerThan = newerThan;
    return this.next();
  }

  /** Runs the query on from its last match. */
  next(): T | undefined {
    const { bank, cells, registers, choicePoints, newerThan } = this;
    let count = this.choicePointCount;
    let steps = 0;
    while (count > 0) {
      // The cells at `NONE` are 0, so the test on the stamp also ends a list of alternatives.
      for (let at = choicePoints[--count]; cells[at + Cell.Stamp] > newerThan; steps++) {
        const operation = cells[at + Cell.Operation];
        const term = registers[cells[at + Cell.Register]] as Term;
        const alternative = cells[at + Cell.Alternative];
        if (operation >= 0) {
          if (isVariable(term) || bank.symbol(term) !== operation) {
            at = alternative;
            continue;
          }
          const target = cells[at + Cell.Operand];
          for (let i = bank.arity(term) - 1; i >= 0; i--) registers[target + i] = bank.argument(term, i);
        } else if (operation === Operation.Yield) {
          choicePoints[count] = alternative;
          this.choicePointCount = count + 1;
          bank.work.tick(steps + 2);
          return this.values[cells[at + Cell.Operand]];
        } else if (operation === Operation.Switch) {
          if (alternative !== NONE) choicePoints[count++] = alternative;
          at = isVariable(term) ? NONE : (this.casesOf(at).get(bank.symbol(term)) ?? NONE);
          continue;
        } else if (term !== registers[cells[at + Cell.Operand]]) {
          at = alternative;
          continue;
        }
        if (alternative !== NONE) choicePoints[count++] = alternative;
        at = cells[at + Cell.Successor];
      }
    }
    this.choicePointCount = 0;
    bank.work.tick(steps + 2);
    return undefined;
  }

  /** The stamp must be positive, and at least that of any earlier insertion. */
  insert(key: number, value: T, stamp = 1): void {
    const { pattern } = this;
    if (pattern.registerCount > this.registers.length) this.registers = grown(this.registers, pattern.registerCount);
    if (pattern.length + 2 > this.choicePoints.length) this.choicePoints = grown(this.choicePoints, pattern.length + 2);
    if (this.roots.get(key) === NONE) this.roots.set(key, this.allocate(Operation.Yield, 0, 0));
    let parent = this.roots.get(key);
    for (let i = 0; i < pattern.length; i++) parent = this.enter(parent, i, stamp);
    const index = this.freeValues.pop() ?? this.values.length;
    this.values[index] = value;
    this.linkFirst(parent, this.allocate(Operation.Yield, 0, index), stamp);
  }

  /** The value must have been inserted with this key and pattern. */
  remove(key: number, value: T): void {
    const path = [this.roots.get(key)];
    for (let i = 0; i < this.pattern.length; i++) {
      const child = this.childFor(path[path.length - 1], i);
      path.push(child);
      if (this.isSwitch(child)) path.push(this.caseFor(child, i));
    }
    // Release the yield, and then each instruction above it that is left without children.
    let unused = this.cells[path[path.length - 1] + Cell.Successor];
    while (this.valueOf(unused) !== value) unused = this.cells[unused + Cell.Alternative];
    for (let depth = path.length - 1; depth >= 0 && this.isChildless(unused); depth--) {
      if (this.isSwitch(path[depth])) this.casesOf(path[depth]).delete(this.cells[unused + Cell.Operation]);
      else this.unlink(path[depth], unused);
      this.release(unused);
      unused = path[depth];
    }
  }

  clear(key: number): void {
    if (this.isEmpty(key)) return;
    const root = this.roots.get(key);
    const unused = this.childrenOf(root);
    this.cells[root + Cell.Successor] = NONE;
    for (let at = unused.pop(); at !== undefined; at = unused.pop()) {
      for (const child of this.childrenOf(at)) unused.push(child);
      this.release(at);
    }
  }

  /** A value stored with a variant of the pattern. */
  find(key: number): T | undefined {
    let at = this.roots.get(key);
    for (let i = 0; i < this.pattern.length && at !== NONE; i++) {
      at = this.childFor(at, i);
      if (this.isSwitch(at)) at = this.caseFor(at, i);
    }
    for (at = this.cells[at + Cell.Successor]; at !== NONE; at = this.cells[at + Cell.Alternative]) {
      if (this.cells[at + Cell.Operation] === Operation.Yield) return this.valueOf(at);
    }
    return undefined;
  }

  /** Decompiles the patterns under a key. Each has `width` terms, with variables numbered by their registers. */
  entries(key: number, width: number): { pattern: Term[]; value: T }[] {
    const { cells } = this;
    const found: { pattern: Term[]; value: T }[] = [];
    const visit = (parent: number, path: readonly Instruction[]): void => {
      for (const at of this.childrenOf(parent)) {
        const value = this.valueOf(at);
        const [operation, register, operand] = cells.subarray(at, at + Cell.Successor);
        if (this.isSwitch(at)) visit(at, path);
        else if (value === undefined) visit(at, [...path, { operation, register, operand }]);
        else found.push({ pattern: decompile(this.bank, path, width), value });
      }
    };
    visit(this.roots.get(key), []);
    return found;
  }

  private valueOf(at: number): T | undefined {
    return this.cells[at + Cell.Operation] === Operation.Yield ? this.values[this.cells[at + Cell.Operand]] : undefined;
  }

  private isSwitch(at: number): boolean {
    return this.cells[at + Cell.Operation] === Operation.Switch;
  }

  private casesOf(at: number): Map<number, number> {
    return this.cases.get(at) as Map<number, number>;
  }

  private isChildless(at: number): boolean {
    return this.isSwitch(at) ? this.casesOf(at).size === 0 : this.cells[at + Cell.Successor] === NONE;
  }

  private childrenOf(parent: number): number[] {
    if (this.isSwitch(parent)) return [...this.casesOf(parent).values()];
    const { cells } = this;
    const children: number[] = [];
    for (let at = cells[parent + Cell.Successor]; at !== NONE; at = cells[at + Cell.Alternative]) children.push(at);
    return children;
  }

  /** Finds or adds the pattern's instruction number `index` below `parent`, and makes it the newest there. */
  private enter(parent: number, index: number, stamp: number): number {
    let child = this.childFor(parent, index);
    if (child !== NONE) this.unlink(parent, child);
    else child = this.newSwitch(parent, index) ?? this.newInstruction(index);
    this.linkFirst(parent, child, stamp);
    if (!this.isSwitch(child)) return child;
    const check = this.caseFor(child, index) || this.addCase(child, this.newInstruction(index));
    this.cells[check + Cell.Stamp] = stamp;
    return check;
  }

  private newInstruction(index: number): number {
    const { operations, registers, operands } = this.pattern;
    return this.allocate(operations.at(index), registers.at(index), operands.at(index));
  }

  /** If the new instruction is a check and `parent` has too many others of its register, moves them into a switch. */
  private newSwitch(parent: number, index: number): number | undefined {
    const { cells, pattern } = this;
    if (pattern.operations.at(index) < 0 || cells[parent + Cell.Successor] === NONE) return undefined;
    const register = pattern.registers.at(index);
    const checks = this.childrenOf(parent).filter(
      (at) => cells[at + Cell.Operation] >= 0 && cells[at + Cell.Register] === register,
    );
    if (checks.length < MOST_ALTERNATIVES) return undefined;
    const made = this.allocate(Operation.Switch, register, 0);
    this.cases.set(made, new Map());
    for (const check of checks) {
      this.unlink(parent, check);
      this.addCase(made, check);
    }
    return made;
  }

  private addCase(at: number, check: number): number {
    this.cells[check + Cell.Alternative] = NONE;
    this.casesOf(at).set(this.cells[check + Cell.Operation], check);
    return check;
  }

  private caseFor(at: number, index: number): number {
    return this.casesOf(at).get(this.pattern.operations.at(index)) ?? NONE;
  }

  /** The child of `parent` that is the pattern's instruction number `index`, or the switch that would hold it. */
  private childFor(parent: number, index: number): number {
    const { cells, pattern } = this;
    const operation = pattern.operations.at(index);
    const register = pattern.registers.at(index);
    const operand = pattern.operands.at(index);
    let at = cells[parent + Cell.Successor];
    for (; at !== NONE; at = cells[at + Cell.Alternative]) {
      this.bank.work.tick(2);
      if (cells[at + Cell.Register] !== register) continue;
      if (cells[at + Cell.Operation] === operation && cells[at + Cell.Operand] === operand) break;
      if (operation >= 0 && this.isSwitch(at)) break;
    }
    return at;
  }

  private linkFirst(parent: number, child: number, stamp: number): void {
    const { cells } = this;
    cells[child + Cell.Alternative] = cells[parent + Cell.Successor];
    cells[child + Cell.Stamp] = stamp;
    cells[parent + Cell.Successor] = child;
  }

  private unlink(parent: number, child: number): void {
    const { cells } = this;
    let link = parent + Cell.Successor;
    while (cells[link] !== child) link = cells[link] + Cell.Alternative;
    cells[link] = cells[child + Cell.Alternative];
  }

  private allocate(operation: number, register: number, operand: number): number {
    let at = this.freeInstruction;
    if (at !== NONE) {
      this.freeInstruction = this.cells[at + Cell.Alternative];
    } else {
      at = this.end;
      this.end += Cell.Count;
      if (this.end > this.cells.length) this.cells = grown(this.cells, this.end);
    }
    const { cells } = this;
    cells[at + Cell.Operation] = operation;
    cells[at + Cell.Register] = register;
    cells[at + Cell.Operand] = operand;
    cells[at + Cell.Successor] = NONE;
    return at;
  }

  private release(at: number): void {
    const { cells } = this;
    if (cells[at + Cell.Operation] === Operation.Yield) {
      this.values[cells[at + Cell.Operand]] = undefined;
      this.freeValues.push(cells[at + Cell.Operand]);
    } else if (this.isSwitch(at)) {
      this.cases.delete(at);
    }
    cells[at + Cell.Alternative] = this.freeInstruction;
    this.freeInstruction = at;
  }
}
