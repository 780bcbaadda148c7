import { type FlatLiteral, variableSorts } from '../term/flat';
import type { Signature, Sort } from '../term/signature';
import type { WorkCounter } from '../term/work';
import type { Interpretation } from './interpretation';

const TICKS_PER_LITERAL = 100;

interface SearchLevel {
  readonly variable: number;
  readonly sort: Sort;
  /** The literals whose last variable this is. */
  readonly tests: FlatLiteral[];
}

/** Finds the instances of a clause that an interpretation makes false. A candidate counts as a model only if this finds none. */
export class CounterexampleFinder {
  /** By variable. */
  readonly sorts: ReadonlyMap<number, Sort>;
  private readonly groundTests: FlatLiteral[] = [];
  private readonly levels: SearchLevel[] = [];
  private readonly values: Int32Array;
  private readonly stack: Int32Array;

  /** Literals with few variables are tested first, since a true one ends a branch. */
  constructor(
    private readonly signature: Signature,
    readonly literals: readonly FlatLiteral[],
    private readonly work: WorkCounter,
  ) {
    const sorts = (this.sorts = variableSorts(signature, literals));
    work.tickAndPoll(TICKS_PER_LITERAL * literals.length);
    const depths = new Map<number, number>();
    const variablesIn = ({ atom }: FlatLiteral): number[] => [...new Set(atom.filter((code) => code < 0))];
    const pending = literals.map((literal) => ({ literal, variables: variablesIn(literal) }));
    for (const { literal, variables } of pending.sort((a, b) => a.variables.length - b.variables.length)) {
      for (const code of variables) {
        if (depths.has(code)) continue;
        depths.set(code, this.levels.length);
        this.levels.push({ variable: ~code, sort: sorts.get(~code) as Sort, tests: [] });
      }
      const depth = variables.reduce((deepest, code) => Math.max(deepest, depths.get(code) as number), -1);
      (depth < 0 ? this.groundTests : this.levels[depth].tests).push(literal);
    }
    this.values = new Int32Array(sorts.size);
    this.stack = new Int32Array(literals.reduce((longest, { atom }) => Math.max(longest, atom.length), 0));
  }

  /** At most so many, each as the values of the variables. */
  falseInstances(interpretation: Interpretation, most: number): number[][] {
    const { levels, values } = this;
    if (this.someHolds(this.groundTests, interpretation)) return [];
    if (levels.length === 0) return [[]];
    const found: number[][] = [];
    values.fill(-1);
    for (let depth = 0; depth >= 0 && found.length < most;) {
      const { variable, sort, tests } = levels[depth];
      if (++values[variable] === interpretation.sizes[sort]) {
        values[variable] = -1;
        depth--;
      } else if (!this.someHolds(tests, interpretation)) {
        if (depth + 1 < levels.length) depth++;
        else found.push([...values]);
      }
    }
    return found;
  }

  private someHolds(literals: readonly FlatLiteral[], { tables, base }: Interpretation): boolean {
    const { signature, values, stack } = this;
    this.work.tickAndPoll(1);
    for (const { positive, atom } of literals) {
      this.work.tick((1 + atom.length) >> 1);
      const isEquation = signature.isEquality(atom[0]);
      let height = 0;
      for (let at = atom.length - 1; at >= Number(isEquation); at--) {
        const code = atom[at];
        let index = 0;
        if (code >= 0) for (let n = signature.arity(code); n > 0; n--) index = index * base + stack[--height];
        stack[height++] = code < 0 ? values[~code] : tables[code][index];
      }
      if (positive === (isEquation ? stack[0] === stack[1] : stack[0] === 1)) return true;
    }
    return false;
  }
}
