/** Terms as ordinary trees, with the textbook algorithms that the tests hold the search core against. */

/** A variable is its number. */
export type Tree = number | readonly [string, ...Tree[]];
export type Bindings = ReadonlyMap<number, Tree>;

/** An equation is an atom with the symbol `=`. */
export interface TreeLiteral {
  positive: boolean;
  atom: Tree;
}

export interface TreeOrder {
  /** Without it, the ordering is KBO. */
  isLpo?: boolean;
  /** A symbol that is left out weighs 1. */
  weights: Record<string, number>;
  /** Greatest first. */
  precedence: readonly string[];
}

const LETTERS = ['X', 'Y', 'Z', 'U', 'V', 'W'];

export const isLeaf = (tree: Tree): tree is number => typeof tree === 'number';
export const argumentsOf = (tree) => (isLeaf(tree) ? [] : tree.slice(1));
export const isEquality = (atom) => atom[0] === '=';
export const mirror = (atom) => ['=', atom[2], atom[1]];

/** The variables 0 to 5 are written X, Y, Z, U, V and W, and any other as in X17. */
export function parseTree(text: string): Tree {
  const tokens = text.match(/\w+|[(),]/g);
  const read = () => {
    const name = tokens.shift();
    if (/^[A-Z]/.test(name)) return name.length > 1 ? Number(name.slice(1)) : LETTERS.indexOf(name);
    const tree = [name];
    if (tokens[0] === '(') while (tokens.shift() !== ')') tree.push(read());
    return tree;
  };
  return read();
}

export function parseLiterals(text: string): TreeLiteral[] {
  return text.split('|').map((literal) => {
    const sides = literal.split(/!?=/).map(parseTree);
    return { positive: !/[~!]/.test(literal), atom: sides.length === 1 ? sides[0] : ['=', ...sides] };
  });
}

export function show(tree: Tree): string {
  if (isLeaf(tree)) return LETTERS[tree] ?? `X${tree}`;
  return tree.length === 1 ? tree[0] : `${tree[0]}(${argumentsOf(tree).map(show).join(',')})`;
}

export function showLiterals(literals: readonly TreeLiteral[]): string {
  const texts = literals.map(({ positive, atom }) =>
    isEquality(atom)
      ? `${show(atom[1])} ${positive ? '=' : '!='} ${show(atom[2])}`
      : (positive ? '' : '~') + show(atom),
  );
  return texts.join(' | ') || '$false';
}

export function same(left: Tree, right: Tree): boolean {
  if (isLeaf(left) || isLeaf(right)) return left === right;
  return left[0] === right[0] && left.every((child, i) => i === 0 || same(child, right[i]));
}

export const occurrences = (tree: Tree): number[] => (isLeaf(tree) ? [tree] : argumentsOf(tree).flatMap(occurrences));
export const subtrees = (tree: Tree): Tree[] => [tree, ...argumentsOf(tree).flatMap(subtrees)];
export const tuple = (trees): Tree => ['tuple', ...trees];

export function mapVariables(tree: Tree, value: (variable: number) => Tree): Tree {
  return isLeaf(tree) ? value(tree) : [tree[0], ...argumentsOf(tree).map((child) => mapVariables(child, value))];
}

export const substitute = (tree: Tree, bindings: Bindings) => mapVariables(tree, (x) => bindings.get(x) ?? x);
export const shifted = (tree: Tree) => mapVariables(tree, (x) => x + 1000);

/** The variant whose variables are numbered in order of appearance. */
export function canonical(tree: Tree): Tree {
  const order = [...new Set(occurrences(tree))];
  return mapVariables(tree, (x) => order.indexOf(x));
}

export function match(pattern: Tree, instance: Tree, given: Bindings = new Map()): Bindings | undefined {
  if (isLeaf(pattern)) {
    if (!given.has(pattern)) return new Map(given).set(pattern, instance);
    return same(given.get(pattern), instance) ? given : undefined;
  }
  if (isLeaf(instance) || pattern[0] !== instance[0]) return undefined;
  return argumentsOf(pattern).reduce(
    (bindings, child, i) => bindings && match(child, instance[i + 1], bindings),
    given,
  );
}

/** Robinson's algorithm, with an idempotent result. */
export function unify(left: Tree, right: Tree, given: Bindings = new Map()): Bindings | undefined {
  const [s, t] = [substitute(left, given), substitute(right, given)];
  if (same(s, t)) return given;
  if (isLeaf(s)) {
    if (occurrences(t).includes(s)) return undefined;
    const binding = new Map([[s, t]]);
    return new Map([...[...given].map(([x, value]) => [x, substitute(value, binding)]), ...binding]);
  }
  if (isLeaf(t)) return unify(t, s, given);
  if (s[0] !== t[0]) return undefined;
  return argumentsOf(s).reduce((bindings, child, i) => bindings && unify(child, t[i + 1], bindings), given);
}

export function weightOf(order: TreeOrder, tree: Tree): number {
  if (isLeaf(tree)) return 1;
  return argumentsOf(tree).reduce((sum, child) => sum + weightOf(order, child), order.weights[tree[0]] ?? 1);
}

export const exceeds = (order: TreeOrder, s: Tree, t: Tree): boolean => (order.isLpo ? lpo : kbo)(order, s, t);

/** The lexicographic path ordering, by its definition. Each atom is above each term. */
function lpo(order: TreeOrder, s: Tree, t: Tree): boolean {
  if (isLeaf(s)) return false;
  const isAtom = ['p', 'q', 'r', '='].includes(s[0]);
  if (!isAtom && argumentsOf(s).some((child) => same(child, t) || lpo(order, child, t))) return true;
  if (isLeaf(t) || !(isAtom || argumentsOf(t).every((child) => lpo(order, s, child)))) return false;
  return byPrecedenceAndArguments(order, s, t);
}

function byPrecedenceAndArguments(order: TreeOrder, s, t): boolean {
  if (s[0] !== t[0]) return order.precedence.indexOf(s[0]) < order.precedence.indexOf(t[0]);
  const index = s.findIndex((child, i) => i > 0 && !same(child, t[i]));
  return index > 0 && exceeds(order, s[index], t[index]);
}

/** The Knuth-Bendix ordering, by its definition. */
function kbo(order: TreeOrder, s: Tree, t: Tree): boolean {
  const [left, right] = [occurrences(s), occurrences(t)];
  const count = (variables, x) => variables.filter((y) => y === x).length;
  if (isLeaf(s) || right.some((x) => count(left, x) < count(right, x))) return false;
  const difference = weightOf(order, s) - weightOf(order, t);
  if (difference !== 0) return difference > 0;
  return isLeaf(t) || byPrecedenceAndArguments(order, s, t);
}

/** The multiset ordering on literals, where every atom is above every term and `true` is below all. */
export function exceedsLiteral(order: TreeOrder, first: TreeLiteral, second: TreeLiteral): boolean {
  const multiset = ({ positive, atom }) => {
    const members = isEquality(atom)
      ? argumentsOf(atom).map((tree) => ({ tier: 1, tree }))
      : [
          { tier: 2, tree: atom },
          { tier: 0, tree: ['true'] },
        ];
    return positive ? members : [...members, ...members];
  };
  const larger = multiset(first);
  const smaller = multiset(second).filter(({ tree }) => {
    const index = larger.findIndex((member) => same(member.tree, tree));
    if (index >= 0) larger.splice(index, 1);
    return index < 0;
  });
  const isAbove = (m, n) => m.tier > n.tier || (m.tier === n.tier && exceeds(order, m.tree, n.tree));
  return larger.length > 0 && smaller.every((n) => larger.some((m) => isAbove(m, n)));
}

/** Whether each pair `[greater, smaller]` is in the ordering under the bindings. */
export function holds(order: TreeOrder, conjunction, bindings: Bindings): boolean {
  return conjunction.every(([s, t]) => exceeds(order, substitute(s, bindings), substitute(t, bindings)));
}

/** Whether values for a clause's variables satisfy one of the disjuncts `{ pattern, constraints }`. */
export function satisfies(order: TreeOrder, disjuncts, values: readonly Tree[]): boolean {
  return disjuncts.some(({ pattern, constraints }) => {
    const bindings = match(tuple(pattern), tuple(values));
    return bindings !== undefined && holds(order, constraints, bindings);
  });
}

/** Ground terms. Those with `d` and `e`, which no generated term has, stand for symbols that are added later. */
const GROUND = 'a b d g(a) g(b) e(d) g(g(a)) f(a,b) f(b,a) h(a,a) f(g(a),e(b))'.split(' ').map(parseTree);

/** All ways to give the variables of some trees values from a fixed list of ground terms. */
export function groundings(trees: readonly Tree[]): Bindings[] {
  return [...new Set(trees.flatMap(occurrences))].reduce(
    (partial, x) => partial.flatMap((bindings) => GROUND.map((value) => new Map(bindings).set(x, value))),
    [new Map()],
  );
}

export function permutations<T>(items: readonly T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}
