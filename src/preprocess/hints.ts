/** Hints as the user wrote them, and then in the symbols of a problem. */

import type { FlatLiteral, FlatTerm } from '../term/flat';
import { BOOLEAN, type Signature, type Sort, type SymbolId } from '../term/signature';
import type { Formula, Term } from '../tptp/syntax';
import { type Problem, renumber } from './problem';
import { unfoldedIn } from './unfold';

type Atom = Extract<Formula, { kind: 'atom' | 'equation' }>;

interface HintLiteral {
  readonly positive: boolean;
  readonly atom: Atom;
}

export interface Hint {
  readonly literals: readonly HintLiteral[];
  /** The sort of each variable that was declared. */
  readonly sorts: ReadonlyMap<string, string>;
}

/** A formula with more clauses than this is no likely step of a proof. */
const MOST_CLAUSES = 16;
/** As a share of all clauses. */
const LARGEST_SELECTION = 2 / 3;

/** The clauses of a formula. It gives none if that would take a new symbol, since no clause of a search could have that one. */
export function hintsIn(root: Formula): Hint[] {
  const sorts = new Map<string, string>();
  type Clauses = HintLiteral[][] | undefined;
  const all = (parts: readonly Clauses[]): Clauses => parts.flatMap((clauses) => clauses ?? []);
  const any = (parts: readonly Clauses[]): Clauses => parts.reduce(product, [[]]);
  function clausesOf(formula: Formula, positive: boolean): Clauses {
    switch (formula.kind) {
      case 'truth':
        return formula.value === positive ? [] : [[]];
      case 'atom':
      case 'equation':
        return [[{ positive, atom: formula }]];
      case 'not':
        return clausesOf(formula.operand, !positive);
      case 'and':
      case 'or':
        return ((formula.kind === 'and') === positive ? all : any)(formula.operands.map((f) => clausesOf(f, positive)));
      case 'binary': {
        const { connective, left, right } = formula;
        if (connective === '=>' || connective === '<=') {
          const [premise, conclusion] = connective === '=>' ? [left, right] : [right, left];
          return (positive ? any : all)([clausesOf(premise, !positive), clausesOf(conclusion, positive)]);
        }
        // Nested equivalences would take exponential time.
        if (connective !== '<=>' || !positive || equivalences++ > 0) return undefined;
        return all((['=>', '<='] as const).map((half) => clausesOf({ ...formula, connective: half }, true)));
      }
      default:
        if ((formula.kind === 'forall') !== positive) return undefined;
        for (const { name, sort } of formula.variables) sorts.set(name, sort);
        return clausesOf(formula.body, positive);
    }
  }
  let equivalences = 0;
  return (clausesOf(root, true) ?? [])
    .filter((literals) => literals.length > 0)
    .map((literals) => ({ literals, sorts }));
}

function product<T>(first: T[][] | undefined, second: T[][] | undefined): T[][] | undefined {
  if (!first || !second || first.length * second.length > MOST_CLAUSES) return undefined;
  return first.flatMap((left) => second.map((right) => [...left, ...right]));
}

/**
 * The problem's hints over its own symbols, without repeats. A literal whose predicate the problem lacks is left out, and a
 * term whose symbol it lacks becomes a variable. Neither changes which clauses subsume the hint.
 */
export function hintClauses(problem: Problem): (readonly FlatLiteral[])[] {
  const { hints = [], signature } = problem;
  if (hints.length === 0) return [];
  const resolver = new SymbolResolver(signature, problem.inputSymbols);
  const resolved = hints.map((hint) => resolver.clause(hint)).filter((literals) => literals.length > 0);
  const distinct = new Map(unfoldedIn(problem, resolved).map((literals) => [keyOf(literals), literals]));
  return [...distinct.values()];
}

/**
 * The indexes of the goal's clauses and of the axioms that are hints themselves, as those of an earlier proof are. There is
 * no such selection if it would have no axiom, or nearly all.
 */
export function hintedSelection(problem: Problem): number[] | undefined {
  const keys = new Set(hintClauses(problem).map(keyOf));
  if (keys.size === 0) return undefined;
  const { clauses } = problem;
  const chosen = [...clauses.keys()].filter((i) => clauses[i].isGoal || keys.has(keyOf(clauses[i].literals)));
  const isNarrow = chosen.length <= LARGEST_SELECTION * clauses.length;
  return isNarrow && chosen.some((i) => !clauses[i].isGoal) ? chosen : undefined;
}

function keyOf(literals: readonly FlatLiteral[]): string {
  return renumber(literals)
    .map(({ positive, atom }) => `${positive}${atom.join()}`)
    .join();
}

interface SortedTerm {
  readonly flat: FlatTerm;
  /** Unknown for a variable that was not declared. */
  readonly sort?: Sort;
}

class SymbolResolver {
  private readonly byName = new Map<string, SymbolId[]>();
  private readonly variables = new Map<string, number>();
  private sorts: Hint['sorts'] = new Map();

  constructor(
    private readonly signature: Signature,
    inputSymbols: number,
  ) {
    signature.symbols.forEach(({ name }, symbol) => this.byName.set(name, [...(this.byName.get(name) ?? []), symbol]));
    // Prover9 numbers its Skolem constants c1, c2, … and its Skolem functions f1, f2, …, mostly in the same order.
    const counts = { c: 0, f: 0 };
    signature.symbols.forEach(({ name, argumentSorts }, symbol) => {
      if (symbol < inputSymbols || !/^sk\d/.test(name)) return;
      const prefix = argumentSorts.length === 0 ? 'c' : 'f';
      const alias = `${prefix}${++counts[prefix]}`;
      if (!this.byName.has(alias)) this.byName.set(alias, [symbol]);
    });
  }

  clause({ literals, sorts }: Hint): readonly FlatLiteral[] {
    this.variables.clear();
    this.sorts = sorts;
    return renumber(
      literals.flatMap(({ positive, atom }) => {
        const [name, args] = atom.kind === 'atom' ? [atom.name, atom.args] : ['=', [atom.left, atom.right]];
        const resolved = this.application(name, args, true);
        return resolved ? { positive, atom: resolved.flat } : [];
      }),
    );
  }

  private term(term: Term): SortedTerm {
    if (term.kind === 'variable') {
      const sort = this.signature.sorts.indexOf(this.sorts.get(term.name) ?? '$i');
      return { flat: this.variable(term.name), sort: sort > 0 && this.sorts.has(term.name) ? sort : undefined };
    }
    const args = term.kind === 'application' ? term.args : [];
    const known = this.application(term.name, args, false);
    return known ?? { flat: this.variable(args.length === 0 ? term.name : `${this.variables.size}`) };
  }

  /** Equality and the operations of arithmetic have a symbol for each sort, so the arguments have to fit. */
  private application(name: string, terms: readonly Term[], isPredicate: boolean): SortedTerm | undefined {
    const { symbols } = this.signature;
    const args = terms.map((term) => this.term(term));
    const symbol = this.byName.get(name)?.find((each) => {
      const { argumentSorts, sort } = symbols[each];
      if ((sort === BOOLEAN) !== isPredicate || argumentSorts.length !== args.length) return false;
      return args.every((arg, i) => arg.sort === undefined || arg.sort === argumentSorts[i]);
    });
    if (symbol === undefined) return undefined;
    return { flat: [symbol].concat(...args.map(({ flat }) => flat)), sort: symbols[symbol].sort };
  }

  private variable(name: string): FlatTerm {
    if (!this.variables.has(name)) this.variables.set(name, this.variables.size);
    return [~(this.variables.get(name) as number)];
  }
}
