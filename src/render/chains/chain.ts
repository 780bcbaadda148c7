/** Chains of equalities, in which each term is one rewrite away from the last. */

import { Matcher } from '../../check/matching';
import { equal, makeTerm, mapArguments, mapVariables, sameHead, type Term } from '../../check/terms';
import type { NumberedStep } from '../graph';
import { NoChain } from './size';

export type Sides = readonly [Term, Term];

export interface Equation {
  readonly sides: Sides;
  readonly step: NumberedStep;
  /** The chain from the left side to the right. An axiom has none. */
  readonly proof?: Chain;
}

export interface Link {
  readonly by: Equation;
  readonly to: Term;
}

export interface Chain {
  readonly start: Term;
  readonly links: readonly Link[];
}

/** How a link uses its equation. */
export interface EquationUse {
  readonly backward: boolean;
  readonly bindings: ReadonlyMap<string, Term>;
  /** The indexes of the arguments on the way down to the redex. */
  readonly path: readonly number[];
}

export function endOf({ start, links }: Chain): Term {
  return links.at(-1)?.to ?? start;
}

/** The term that link `index` rewrites. */
export function termBefore({ start, links }: Chain, index: number): Term {
  return index === 0 ? start : links[index - 1].to;
}

export function reversed(chain: Chain): Chain {
  return { start: endOf(chain), links: chain.links.map(({ by }, i) => ({ by, to: termBefore(chain, i) })).reverse() };
}

/** Each chain must start where the one before it ends. */
export function joined(chains: readonly Chain[]): Chain {
  return { start: chains[0].start, links: chains.flatMap(({ links }) => links) };
}

export function mapChain({ start, links }: Chain, change: (term: Term) => Term): Chain {
  return { start: change(start), links: links.map(({ by, to }) => ({ by, to: change(to) })) };
}

/** Cuts out whatever lies between two visits to one term. */
export function withoutDetours({ start, links }: Chain): Chain {
  const kept: Link[] = [];
  /** How many links led to each term, by its hash. Entries go stale after a cut, so a hit is verified. */
  const visits = new Map([[start.hash, 0]]);
  for (const link of links) {
    const count = visits.get(link.to.hash) ?? Infinity;
    if (count <= kept.length && equal(termBefore({ start, links: kept }, count), link.to)) kept.length = count;
    else visits.set(link.to.hash, kept.push(link));
  }
  return { start, links: kept };
}

/** Applies the bindings. An unbound variable could be anything, so all those of one sort become the same variable. */
export function substitute(term: Term, bindings: ReadonlyMap<string, Term>): Term {
  return mapVariables(term, ({ name, sort }) => bindings.get(name) ?? makeTerm('variable', `any ${sort}`, [], sort));
}

/** The substitution that takes both patterns to their targets. */
export function matchSides(patterns: Sides, targets: Sides): ReadonlyMap<string, Term> | undefined {
  const matcher = new Matcher();
  return patterns.every((pattern, i) => matcher.match(pattern, targets[i])) ? matcher.bindings : undefined;
}

export function mirrored([left, right]: Sides): Sides {
  return [right, left];
}

/** The only argument in which two terms differ. */
export function soleDifference([s, t]: Sides): number | undefined {
  const indexes = sameHead(s, t) ? s.args.flatMap((arg, i) => (equal(arg, t.args[i]) ? [] : i)) : [];
  return indexes.length === 1 ? indexes[0] : undefined;
}

/** Finds how link `index` uses its equation, and throws unless it is a single rewrite. */
export function equationUse(chain: Chain, index: number): EquationUse {
  const { by, to } = chain.links[index];
  const path: number[] = [];
  for (let terms: Sides = [termBefore(chain, index), to]; ;) {
    for (const backward of [false, true]) {
      const bindings = matchSides(backward ? mirrored(by.sides) : by.sides, terms);
      if (bindings) return { backward, bindings, path };
    }
    const argument = soleDifference(terms);
    if (argument === undefined) throw new NoChain('A link is not a rewrite.');
    path.push(argument);
    terms = [terms[0].args[argument], terms[1].args[argument]];
  }
}

export function replaceAtPath(term: Term, path: readonly number[], replacement: Term, depth = 0): Term {
  if (depth === path.length) return replacement;
  return mapArguments(term, (arg, i) => (i === path[depth] ? replaceAtPath(arg, path, replacement, depth + 1) : arg));
}

/** Rewrites the arguments of a term from left to right, each by its own chain. */
export function congruence(term: Term, chains: readonly Chain[]): Chain {
  let to = term;
  const links = chains.flatMap((chain, i) =>
    chain.links.map((link) => ({ by: link.by, to: (to = replaceAtPath(to, [i], link.to)) })),
  );
  return { start: term, links };
}

/** The chain between two terms that differ by instances of `rule`, which is the equation `by` in one direction. */
export function parallelRewrite([from, to]: Sides, rule: Sides, by: Equation): Chain {
  if (equal(from, to)) return { start: from, links: [] };
  if (matchSides(rule, [from, to])) return { start: from, links: [{ by, to }] };
  if (!sameHead(from, to)) throw new NoChain('Two terms differ by more than an equation.');
  return congruence(
    from,
    from.args.map((arg, i) => parallelRewrite([arg, to.args[i]], rule, by)),
  );
}
