/**
 * The inferences on unit equations, as rewrites. A step does not record its position or unifier, so they are searched
 * for. Each function takes an instance of the conclusion, and finds the instance of the first premise that leads to it.
 */

import { type Clause, equation } from '../../check/clauses';
import { instanceTest, likelyPositions } from '../../check/guess';
import { Matcher } from '../../check/matching';
import { replaceAt } from '../../check/position';
import { mapVariables, replaceAll, type Term } from '../../check/terms';
import { instantiate, mgu, type Unifier } from '../../check/unification';
import {
  type Chain,
  congruence,
  endOf,
  type Equation,
  mapChain,
  matchSides,
  mirrored,
  parallelRewrite,
  type Sides,
  soleDifference,
  substitute,
} from './chain';
import { bounded, NoChain } from './size';

/** An equation as its step states it: in that direction, and with the constants of goal flattening. */
export interface UnitEquation {
  readonly sides: Sides;
  /** The same sides, renamed apart from every other clause. */
  readonly apart: Sides;
  readonly equation: Equation;
}

/** The chains from the two sides of a premise's instance to the left and the right side of the conclusion. */
export type Replay = readonly [Chain, Chain];

/** Superposition. Demodulation is the case in which the unifier leaves `into` as it is. */
export function replayRewriting(conclusion: Sides, into: Sides, from: UnitEquation): Replay {
  const [premise, target] = [clauseOf(into), clauseOf(conclusion)];
  const hasInstance = instanceTest(target);
  for (const position of likelyPositions(premise, target)) {
    for (const rule of [from.apart, mirrored(from.apart)]) {
      const unifier = hasInstance(position, rule[1]) ? mgu(rule[0], position.term) : undefined;
      if (!unifier) continue;
      const everywhere = mapSides(into, (side) => replaceAll(side, position.term, rule[1]));
      for (const result of [everywhere, sidesOf(replaceAt(premise, position, rule[1]))]) {
        const fit = fitTo(conclusion, unified(result, unifier));
        if (!fit) continue;
        const start = mapSides(unified(into, unifier), (side) => bounded(substitute(bounded(side), fit.bindings)));
        const [left, right] = fit.swapped ? mirrored(start) : start;
        return [
          parallelRewrite([left, conclusion[0]], rule, from.equation),
          parallelRewrite([right, conclusion[1]], rule, from.equation),
        ];
      }
    }
  }
  throw new NoChain('A step does not follow by rewriting.');
}

/** Each definition is used from left to right, in one pass from the leaves up. */
export function replayUnfolding(conclusion: Sides, into: Sides, definitions: readonly UnitEquation[]): Replay {
  function unfold(folded: Term): Chain {
    const chain = congruence(folded, folded.args.map(unfold));
    for (const { sides, equation: by } of definitions) {
      const matcher = new Matcher();
      if (!matcher.match(sides[0], endOf(chain))) continue;
      const to = bounded(mapVariables(sides[1], (variable) => matcher.bindings.get(variable.name) ?? variable));
      return { start: folded, links: [...chain.links, { by, to }] };
    }
    return chain;
  }
  const chains = into.map(unfold);
  const fit = fitTo(conclusion, [endOf(chains[0]), endOf(chains[1])]);
  if (!fit) throw new NoChain('A step does not follow by unfolding.');
  const [left, right] = chains.map((chain) => mapChain(chain, (term) => bounded(substitute(term, fit.bindings))));
  return fit.swapped ? [right, left] : [left, right];
}

/** The last step: a chain between the sides of an instance of the disequation, of one link with `unit` or of none. */
export function replayContradiction(denied: Sides, unit?: UnitEquation): Chain {
  const instance = (unifier: Unifier): Sides =>
    mapSides(unified(denied, unifier), (side) => substitute(bounded(side), new Map()));
  if (!unit) {
    const unifier = mgu(...denied);
    if (!unifier) throw new NoChain('The sides of the disequation do not unify.');
    return { start: instance(unifier)[0], links: [] };
  }
  for (let parts = denied; ;) {
    for (const rule of [unit.apart, mirrored(unit.apart)]) {
      const unifier = mgu(clauseOf(rule)[0].atom, clauseOf(parts)[0].atom);
      if (unifier) return parallelRewrite(instance(unifier), rule, unit.equation);
    }
    const argument = soleDifference(parts);
    if (argument === undefined) throw new NoChain('The equation does not contradict the disequation.');
    parts = mapSides(parts, ({ args }) => args[argument]);
  }
}

/** Matches a result onto the conclusion, with its sides swapped if need be. */
function fitTo(conclusion: Sides, result: Sides): { bindings: Unifier; swapped: boolean } | undefined {
  const straight = matchSides(result, conclusion);
  const bindings = straight ?? matchSides(mirrored(result), conclusion);
  return bindings && { bindings, swapped: !straight };
}

function unified(sides: Sides, unifier: Unifier): Sides {
  return sidesOf(instantiate(clauseOf(sides), unifier));
}

function clauseOf(sides: Sides): Clause {
  return [equation(true, ...sides)];
}

export function sidesOf([{ atom }]: Clause): Sides {
  return [atom.args[0], atom.args[1]];
}

export function mapSides([left, right]: Sides, change: (side: Term) => Term): Sides {
  return [change(left), change(right)];
}
