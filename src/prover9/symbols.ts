/** How a file uses its symbols. Prover9 allows one use for each, which catches many a slip of the pen. */
import { symbolNamed } from '../tptp/printer';
import type { SourceFile } from '../tptp/syntax';
import { inputFault, shown } from './faults';
import type { Tree } from './tree';

type Kind = 'predicate' | 'function';

interface Uses {
  readonly name: string;
  readonly kinds: Map<number, Kind>;
}

export class Symbols {
  readonly freeVariables = new Set<string>();
  private readonly uses = new Map<string, Uses>();

  constructor(private readonly file: SourceFile) {}

  /**
   * Notes a use, and returns the symbol's TPTP name. One arity cannot serve both kinds: that is how `~p(x)` and `p v q`
   * come out, where a connective was meant.
   */
  use({ symbol, args, offset }: Tree, kind: Kind): string {
    let uses = this.uses.get(symbol);
    if (!uses) this.uses.set(symbol, (uses = { name: symbolNamed(symbol), kinds: new Map() }));
    if ((uses.kinds.get(args.length) ?? kind) !== kind) {
      const clause = `${shown(symbol)} cannot be both a predicate and a function. Here it is a ${kind}.`;
      throw inputFault(`${clause} What stands under any symbol but a connective is a term.`, this.file, offset);
    }
    uses.kinds.set(args.length, kind);
    return uses.name;
  }

  /** The TPTP name, if the symbol occurs. */
  nameOf(symbol: string): string | undefined {
    return this.uses.get(symbol)?.name;
  }

  isUsedAs(symbol: string, kind: Kind, arity: number): boolean {
    return this.uses.get(symbol)?.kinds.get(arity) === kind;
  }

  overloaded(): string[] {
    return [...this.uses].flatMap(([symbol, { kinds }]) => (kinds.size > 1 ? symbol : []));
  }

  constants(): string[] {
    return [...this.uses].flatMap(([symbol, { kinds }]) => (kinds.get(0) === 'function' ? symbol : []));
  }
}
