import { negation, type SatLiteral } from '../../sat/clause';
import { SatSolver, type TickRates } from '../../sat/solver';
import type { FlatLiteral, FlatTerm } from '../../term/flat';
import { type Signature, type Sort, type SymbolId } from '../../term/signature';
import type { WorkCounter } from '../../term/work';
import { Applications, type CellTable } from './applications';
import type { Domains } from '../domains';
import { cellCount, type Interpretation } from '../interpretation';
import { NO_UNKNOWN, type Unknown, Unknowns } from './unknowns';

const TICKS_PER_TERM = 20;
const TICKS_PER_CLAUSE = 10;
const SOLVER_TICKS: TickRates = { assignment: 1, watch: 1, fourLiterals: 1, conflict: 100, variable: 5, reason: 1 };

/** Ground instances over at most `base` elements, as constraints for the solver. Each ground term is one unknown. */
export class Encoding {
  readonly base: number;
  readonly solver: SatSolver<Unknowns>;
  private readonly unknowns: Unknowns;
  private readonly applications: Applications;
  private readonly elements: Unknown[];
  private readonly tables: CellTable[];
  /** The cells that have an unknown. The others have the value 0. */
  private readonly cells: { readonly symbol: SymbolId; readonly index: number; readonly unknown: Unknown }[] = [];
  private readonly values: Int32Array[];
  private readonly terms = new Map<string, Unknown>();
  /** By sort, the literals that its elements exist. Sorts may need different sizes, so the solver chooses them. */
  private readonly existence: SatLiteral[][];
  private readonly truth: SatLiteral;

  constructor(
    private readonly signature: Signature,
    { size, counted, bounds, base }: Domains,
    private readonly work: WorkCounter,
  ) {
    this.base = base;
    this.solver = new SatSolver(work, SOLVER_TICKS, (trail) => new Unknowns(trail));
    this.unknowns = this.solver.branching;
    this.applications = new Applications(this.solver.trail, this.unknowns, work);
    this.solver.theories.push(this.applications);
    this.elements = Array.from({ length: base }, (_, value) => {
      const element = this.newDependent(base);
      this.add([this.has(element, value)]);
      return element;
    });
    this.truth = this.has(this.elements[0], 0);
    this.existence = signature.sorts.map((_, sort) =>
      signature.isTyped ? this.newDomain(bounds[sort]) : this.elements.map(() => this.truth),
    );
    if (signature.isTyped) this.add(counted.map((sort) => this.existence[sort][size - 1]));
    this.values = signature.symbols.map((_, symbol) => new Int32Array(cellCount(signature, symbol, base)));
    this.tables = signature.symbols.map((_, symbol) => this.newTable(symbol));
  }

  has(unknown: Unknown, value: number): SatLiteral {
    return this.unknowns.has(unknown, value);
  }

  cell(symbol: SymbolId, index: number): Unknown {
    return this.tables[symbol].cellAt(index);
  }

  /** Adds a clause at level 0, without what is already settled there. */
  add(literals: readonly SatLiteral[]): void {
    const { trail } = this.solver;
    this.work.tick(TICKS_PER_CLAUSE + literals.length);
    if (literals.some((literal) => trail.isTrue(literal))) return;
    this.solver.add([...new Set(literals)].filter((literal) => !trail.isFalse(literal)));
  }

  /** The variables have the given sorts and values. */
  addInstance(literals: readonly FlatLiteral[], sorts: ReadonlyMap<number, Sort>, values: readonly number[]): void {
    const absent = [...sorts].map(([variable, sort]) => negation(this.existence[sort][values[variable]]));
    const isUnconditional = literals.length === 1 && absent.every((literal) => literal === negation(this.truth));
    const encoded = literals.map(({ positive, atom }) => {
      const args = this.argumentsOf(atom, values);
      const literal = this.signature.isEquality(atom[0])
        ? this.equation(args[0], args[1], isUnconditional && positive)
        : this.has(this.application(atom[0], args), 1);
      return positive ? literal : negation(literal);
    });
    this.add([...encoded, ...absent]);
  }

  /** The candidate on the solver's trail. Its tables are overwritten by the next call. */
  interpretation(): Interpretation {
    const { unknowns } = this;
    for (const { symbol, index, unknown } of this.cells) this.values[symbol][index] = unknowns.valueOf(unknown);
    this.work.tick(this.cells.length);
    const sizes = this.existence.map((domain) => domain.filter((literal) => this.solver.trail.isTrue(literal)).length);
    return { signature: this.signature, sizes, base: this.base, tables: this.values };
  }

  /** Clauses against the values on the trail that lie outside their domains. */
  outsideDomains({ sizes }: Interpretation): SatLiteral[][] {
    const { unknowns } = this;
    return this.cells.flatMap(({ symbol, unknown }) => {
      const { sort } = this.signature.symbols[symbol];
      const value = unknowns.valueOf(unknown);
      if (this.signature.isPredicate(symbol) || value < sizes[sort]) return [];
      return [[negation(this.has(unknown, value)), this.existence[sort][value]]];
    });
  }

  /** An unknown that is never decided, since its value follows from those of others. */
  private newDependent(size: number): Unknown {
    const unknown = this.unknowns.add(size);
    this.applications.notice(unknown);
    this.work.tick(TICKS_PER_CLAUSE * (2 + size));
    this.solver.add(Array.from({ length: size }, (_, value) => this.has(unknown, value)));
    return unknown;
  }

  private newUnknown(size: number): Unknown {
    const unknown = this.newDependent(size);
    this.unknowns.queue.add(unknown);
    return unknown;
  }

  private newDomain(bound: number): SatLiteral[] {
    const domain = this.elements.map((_, value) =>
      value === 0 ? this.truth : value < bound ? this.has(this.newUnknown(2), 1) : negation(this.truth),
    );
    for (let value = 1; value < this.base; value++) this.add([negation(domain[value]), domain[value - 1]]);
    return domain;
  }

  private newTable(symbol: SymbolId): CellTable {
    const unknowns = new Int32Array(this.values[symbol].length);
    const cellAt = (index: number): Unknown => {
      if (unknowns[index] !== NO_UNKNOWN) return unknowns[index];
      const unknown = (unknowns[index] = this.newUnknown(this.rangeOf(symbol)));
      this.cells.push({ symbol, index, unknown });
      this.applications.addCell(unknown, this.tables[symbol], index);
      return unknown;
    };
    const [arity, range] = [this.signature.arity(symbol), this.rangeOf(symbol)];
    return { base: this.base, arity, range, cells: unknowns, rowWatches: undefined, cellAt };
  }

  private rangeOf(symbol: SymbolId): number {
    return this.signature.isPredicate(symbol) ? 2 : this.base;
  }

  private argumentsOf(atom: FlatTerm, values: readonly number[]): Unknown[] {
    const stack: Unknown[] = [];
    this.work.tickAndPoll(TICKS_PER_TERM * atom.length);
    for (let at = atom.length - 1; at > 0; at--) {
      const code = atom[at];
      if (code < 0) stack.push(this.elements[values[~code]]);
      else stack.push(this.application(code, stack.splice(stack.length - this.signature.arity(code)).reverse()));
    }
    return stack.reverse();
  }

  private application(symbol: SymbolId, given: readonly Unknown[]): Unknown {
    const { unknowns } = this;
    if (given.every((argument) => unknowns.isAssigned(argument))) {
      return this.cell(
        symbol,
        given.reduce((index, argument) => index * this.base + unknowns.valueOf(argument), 0),
      );
    }
    const args = given.map((argument) => this.simplified(argument));
    return this.shared(`${symbol}(${args.join()})`, () => {
      const unknown = this.newDependent(this.rangeOf(symbol));
      this.applications.add(unknown, this.tables[symbol], args);
      return unknown;
    });
  }

  /** A literal that is true if the two have one value. An equation that is asserted anyway needs none of its own. */
  private equation(s: Unknown, t: Unknown, isAsserted: boolean): SatLiteral {
    const { unknowns } = this;
    if (s === t) return this.truth;
    if (unknowns.isAssigned(s)) return this.has(t, unknowns.valueOf(s));
    if (unknowns.isAssigned(t)) return this.has(s, unknowns.valueOf(t));
    const define = (equal: SatLiteral): SatLiteral => {
      for (let value = 0; value < this.base; value++) {
        const [left, right] = [this.has(s, value), this.has(t, value)];
        this.add([negation(equal), negation(left), right]);
        this.add([negation(equal), left, negation(right)]);
        this.add([equal, negation(left), negation(right)]);
      }
      return equal;
    };
    if (isAsserted) return define(this.truth);
    return this.shared(`${Math.min(s, t)}=${Math.max(s, t)}`, () => define(this.has(this.newDependent(2), 1)));
  }

  private simplified(unknown: Unknown): Unknown {
    const { unknowns } = this;
    return unknowns.isAssigned(unknown) ? this.elements[unknowns.valueOf(unknown)] : unknown;
  }

  private shared(key: string, make: () => number): number {
    if (!this.terms.has(key)) this.terms.set(key, make());
    return this.terms.get(key) as number;
  }
}
