/** Equations that hold by associativity and commutativity. */
import { isEquation, isUnitEquation, type PlainClause } from './plain/literals';
import { rankOf } from './plain/ordering';
import { subsumes } from './plain/subsumption';
import { keyOf, type Tree, tree } from './plain/tree';

/** The rank, in the clause ordering, of the sides of the two laws in three variables. */
const RANK_OF_LAWS = 2;

export class AcLaws {
  private readonly symbols = new Set<number>();

  /** A symbol counts as AC only if the units include all three laws that ordered rewriting needs to sort its terms. */
  constructor(units: readonly PlainClause[]) {
    for (const [{ sides }] of units) {
      const { head, args, sort } = sides[0];
      if (args.length !== 2 || sides[0].size !== 3 || args.some((arg) => arg.sort !== sort)) continue;
      const [x, y, z] = [-1, -2, -3].map((variable) => tree(variable, [], sort));
      const f = (s: Tree, t: Tree): Tree => tree(head, [s, t], sort);
      const laws = [
        [f(x, y), f(y, x)],
        [f(f(x, y), z), f(x, f(y, z))],
        [f(x, f(y, z)), f(y, f(x, z))],
      ];
      const isKept = (law: Tree[]): boolean => units.some((unit) => subsumes(unit, [{ positive: true, sides: law }]));
      if (laws.every(isKept)) this.symbols.add(head);
    }
  }

  /** Whether each instance of the clause follows from smaller instances of the laws. */
  imply(clause: PlainClause): boolean {
    if (this.symbols.size === 0) return false;
    if (isUnitEquation(clause) && clause[0].sides.some((side) => rankOf(side) <= RANK_OF_LAWS)) return false;
    return clause.some(
      (literal) => literal.positive && isEquation(literal) && this.key(literal.sides[0]) === this.key(literal.sides[1]),
    );
  }

  /** A string that two terms share exactly if they are equal modulo AC. */
  private key(term: Tree): string {
    if (term.args.length === 0) return keyOf(term);
    const operands = (each: Tree): string[] =>
      each.head === term.head ? each.args.flatMap(operands) : [this.key(each)];
    const args = this.symbols.has(term.head) ? operands(term).sort() : term.args.map((arg) => this.key(arg));
    return `${term.head}(${args.join()})`;
  }
}
