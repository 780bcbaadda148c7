/** Random terms and literals over a few symbols: the fewer there are, the more overlaps. */
import type { PlainLiteral } from '../../src/audit/plain/literals';
import { isVariable, keyOf, type Tree, variablesOf, withArgs } from '../../src/audit/plain/tree';
import { substitute } from '../../src/audit/plain/unification';
import type { Random } from '../../src/term/random';
import { BOOLEAN, INDIVIDUAL, type Sort } from '../../src/term/signature';
import { apply, ITEM, symbolNamed, SYMBOLS, variable } from './symbols';

const FUNCTIONS = ['f', 'f g', 'f g', 'f g h', 'f m', 'f m g', 'k', 'k g', 'k f', 'k f g', 'g h'];
const CONSTANTS = ['a', 'a b', 'a b', 'a b c', 'a b c'];
const OF_TWO_SORTS = ['d e u v s', 'd w n s', 'd e w u v s', 'd e n s'];

export class TermSource {
  private readonly symbols: number[];
  private readonly sorts: Sort[];

  constructor(private readonly random: Random) {
    const isTyped = random.chance(15);
    const names = [random.pick(FUNCTIONS), random.pick(CONSTANTS), 'p q r'];
    if (isTyped) names.push(random.pick(OF_TWO_SORTS));
    this.symbols = names.join(' ').split(' ').map(symbolNamed);
    this.sorts = isTyped ? [INDIVIDUAL, ITEM] : [INDIVIDUAL];
  }

  variables(perSort: number): Tree[] {
    return this.sorts.flatMap((sort) => Array.from({ length: perSort }, (_, i) => variable(i, sort)));
  }

  /** A term of at most this depth, most of whose leaves are among `leaves`. */
  term(sort: Sort, depth: number, leaves: readonly Tree[] = []): Tree {
    const { random } = this;
    if (depth > 0 && random.chance(70)) return this.application(sort, depth, leaves);
    const fitting = leaves.filter((leaf) => leaf.sort === sort);
    return fitting.length > 0 && random.chance(75) ? random.pick(fitting) : this.application(sort, 0, []);
  }

  /** A constant only if the depth is 0, or the sort has nothing else. */
  application(sort: Sort, depth: number, leaves: readonly Tree[] = []): Tree {
    const ofSort = this.symbols.filter((symbol) => SYMBOLS[symbol].sort === sort);
    const fitting = ofSort.filter((symbol) => SYMBOLS[symbol].argumentSorts.length > 0 === depth > 0);
    const symbol = this.random.pick(fitting.length > 0 ? fitting : ofSort);
    const args = SYMBOLS[symbol].argumentSorts.map((each) => this.term(each, depth - 1, leaves));
    return apply(symbol, args);
  }

  literal(depth: number, leaves: readonly Tree[]): PlainLiteral {
    const { random } = this;
    const positive = random.chance(55);
    if (random.chance(35)) return { positive, sides: [this.application(BOOLEAN, random.below(depth + 2), leaves)] };
    const sort = random.pick(this.sorts);
    return { positive, sides: [this.term(sort, depth, leaves), this.term(sort, depth, leaves)] };
  }

  /** Puts variables for some proper subterms, mostly the same variable for equal ones. */
  generalise(terms: readonly Tree[], percent: number): Tree[] {
    const known = new Map<string, Tree>();
    let count = 0;
    const visit = (term: Tree): Tree => {
      if (!this.random.chance(term.args.length === 0 ? percent : percent / 2)) return withArgs(term, visit);
      const earlier = known.get(keyOf(term));
      if (earlier !== undefined && this.random.chance(45)) return earlier;
      const fresh = variable(count++, term.sort);
      known.set(keyOf(term), fresh);
      return fresh;
    };
    return terms.map((term) => withArgs(term, visit));
  }

  /** A right side for `left`: a permutation of it, or a term over its variables and at times one more. */
  otherSide(left: Tree): Tree {
    const { random } = this;
    const variables = variablesOf([left]);
    if (variables.length > 1 && random.chance(30)) return this.permuted(left);
    if (left.args.length > 1 && random.chance(10)) return this.withArgumentsRotated(left);
    if (random.chance(12)) variables.push(variable(variables.length, left.sort));
    const right = this.term(left.sort, random.below(3), variables);
    // An equation x = t with x not in t collapses the sort, and is wanted only rarely.
    const collapses = isVariable(right) && variablesOf([left, right]).length > variablesOf([left]).length;
    return collapses && random.chance(80) ? this.application(left.sort, 1, variables) : right;
  }

  /** Exchanges two variables, of one sort. */
  permuted(term: Tree): Tree {
    const variables = variablesOf([term]);
    const x = this.random.pick(variables);
    const others = variables.filter((each) => each !== x && each.sort === x.sort);
    if (others.length === 0) return term;
    const y = this.random.pick(others);
    return substitute(term, new Map([[x.head, y]]).set(y.head, x));
  }

  /** In some of its applications. */
  withArgumentsRotated(term: Tree): Tree {
    const { args } = term;
    const shift = args.every(({ sort }) => sort === args[0].sort) && this.random.chance(70) ? 1 : 0;
    return withArgs(term, (_, i) => this.withArgumentsRotated(args[(i + shift) % args.length]));
  }
}
