/** Problems over an associative and commutative symbol, for AC tautologies, joinability and connectedness. */
import type { PlainClause } from '../../src/audit/plain/literals';
import type { Tree } from '../../src/audit/plain/tree';
import type { Random } from '../../src/term/random';
import { INDIVIDUAL } from '../../src/term/signature';
import { equation, type RandomProblem } from './problem';
import { apply, symbolNamed, variable } from './symbols';
import type { TermSource } from './terms';

function f(left: Tree, right: Tree): Tree {
  return apply(symbolNamed('f'), [left, right]);
}

export function acProblem(random: Random, source: TermSource): RandomProblem {
  const [x, y, z] = [0, 1, 2].map((number) => variable(number, INDIVIDUAL));
  const operands = (count: number, leaves: readonly Tree[]): Tree[] =>
    Array.from({ length: count }, () => source.term(INDIVIDUAL, Number(random.chance(20)), leaves));
  /** The operands in any order and with any brackets. */
  const product = (terms: readonly Tree[]): Tree => {
    const rest = [...terms];
    const take = (): Tree => rest.splice(random.below(rest.length), 1)[0];
    while (rest.length > 1) rest.push(f(take(), take()));
    return rest[0];
  };
  /** Mostly the sides have the same operands, and otherwise all but one. */
  const sides = (count: number, leaves: readonly Tree[], percentEqual: number): [Tree, Tree] => {
    const left = operands(count, leaves);
    const right = random.chance(percentEqual) ? left : [...left.slice(2), ...operands(1 + random.below(2), leaves)];
    return [product(left), product(right)];
  };

  const laws = [equation(f(x, y), f(y, x)), equation(f(f(x, y), z), f(x, f(y, z)))];
  const clauses: PlainClause[] = laws.filter(() => random.chance(85)).map((law) => [law]);
  if (random.chance(50)) clauses.push([equation(f(x, f(y, z)), f(y, f(x, z)))]);
  for (let more = random.below(3); more > 0; more--) {
    const axiom = equation(...sides(2 + random.below(3), [x, y, z].slice(random.below(4)), 50));
    clauses.push(random.chance(80) ? [axiom] : [axiom, source.literal(1, [x])]);
  }
  const hints = sides(2 + random.below(3), [], 35);
  return { clauses: [...clauses, [equation(...hints, false)]], hints };
}
