/** Random terms, literals and orderings over the signature of a `World`. */
import fc from 'fast-check';
import { argumentsOf, isLeaf, mapVariables } from './core-trees';
import { FUNCTION_NAMES, PREDICATE_NAMES } from './core-world';

/** Checks a property on the same inputs in every run. */
export function forAll(numRuns: number, arbitraries, check): void {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 7, numRuns },
  );
}

export const listOf = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });

export function trees(depth = 2, variables = [0, 1, 2]) {
  const leaf = fc.constantFrom(...variables, ...variables, ['a'], ['b']);
  if (depth === 0) return leaf;
  const child = trees(depth - 1, variables);
  return fc.oneof(leaf, fc.tuple(fc.constant('g'), child), {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom('f', 'f', 'h'), child, child),
  });
}

function flipped(tree) {
  return isLeaf(tree) ? tree : [tree[0], ...argumentsOf(tree).map(flipped).reverse()];
}

/** Independent terms seldom weigh the same, so most of these pairs are two forms of one term. */
export function pairs(depth = 2, variables = [0, 1, 2]) {
  const tree = trees(depth, variables);
  const images = listOf(trees(0, variables), variables.length, variables.length);
  return fc.oneof(
    fc.tuple(tree, tree),
    tree.map((s) => [s, flipped(s)]),
    fc.tuple(tree, images).map(([s, values]) => [s, mapVariables(s, (x) => values[variables.indexOf(x)])]),
  );
}

export function literals(depth = 1, variables = [0, 1, 2]) {
  const tree = trees(depth, variables);
  const atom = fc.oneof(fc.tuple(fc.constant('p'), tree), fc.tuple(fc.constantFrom('q', '=', '='), tree, tree));
  return fc.record({ positive: fc.boolean(), atom });
}

/** In a third of them `g` weighs 0 and is the greatest function. */
export const orders = fc
  .tuple(
    fc.shuffledSubarray(FUNCTION_NAMES, { minLength: FUNCTION_NAMES.length }),
    listOf(fc.constantFrom(1, 1, 1, 2, 3), FUNCTION_NAMES.length, FUNCTION_NAMES.length),
    fc.constantFrom(false, false, true),
  )
  .map(([functions, values, isWeightless]) => {
    const weights = Object.fromEntries(functions.map((name, i) => [name, values[i]]));
    if (!isWeightless) return { weights, precedence: [...PREDICATE_NAMES, ...functions] };
    const others = functions.filter((name) => name !== 'g');
    return { weights: { ...weights, g: 0 }, precedence: [...PREDICATE_NAMES, 'g', ...others] };
  });

export const lpoOrders = orders.map(({ precedence }) => ({ isLpo: true, weights: {}, precedence }));

export const ordersOfBothKinds = fc.oneof(orders, lpoOrders);
