/** Prover9 parses commands, formulas and terms alike, as symbols with arguments. What a tree means is settled later. */

export interface Tree {
  /** As the user spells it. */
  readonly symbol: string;
  readonly args: readonly Tree[];
  /** Of the symbol. */
  readonly offset: number;
}

/** `[a:b]` is `$cons(a,b)`, and `[]` is `$nil`. */
export const CONS = '$cons';
export const NIL = '$nil';
/** `all x p` is `$quantified(all,x,p)`. */
export const QUANTIFIED = '$quantified';

export function is(tree: Tree, symbol: string, arity: number): boolean {
  return tree.symbol === symbol && tree.args.length === arity;
}

/** The operands of a binary symbol, however it is grouped. A chain may be longer than the call stack is deep. */
export function operandsOf(root: Tree, symbol: string): Tree[] {
  const operands: Tree[] = [];
  const pending = [root];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    if (is(tree, symbol, 2)) pending.push(tree.args[1], tree.args[0]);
    else operands.push(tree);
  }
  return operands;
}

/** Nothing unless the tree is a list that ends in `[]`. */
export function elementsOf(list: Tree): Tree[] | undefined {
  const elements: Tree[] = [];
  for (; is(list, CONS, 2); list = list.args[1]) elements.push(list.args[0]);
  return is(list, NIL, 0) ? elements : undefined;
}

/** A number that is not whole has to be quoted, since a full stop would end the statement. */
export function numberOf(tree: Tree): number | undefined {
  const isNegative = is(tree, '-', 1);
  const { symbol, args } = isNegative ? tree.args[0] : tree;
  if (args.length > 0 || !/^-?\d+(\.\d*)?$/.test(unquoted(symbol))) return undefined;
  return (isNegative ? -1 : 1) * Number(unquoted(symbol));
}

export function unquoted(symbol: string): string {
  return symbol.startsWith('"') ? symbol.slice(1, -1) : symbol;
}
