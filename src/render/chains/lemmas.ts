/**
 * Chooses which derived equations are shown as lemmas. The others are inlined: each citation is replaced by the
 * equation's own chain. The limits keep the number of links linear in the refutation, and the terms readable.
 */

import type { Term } from '../../check/terms';
import {
  type Chain,
  type Equation,
  equationUse,
  type Link,
  mapChain,
  replaceAtPath,
  reversed,
  substitute,
  termBefore,
  withoutDetours,
} from './chain';
import type { DirectProof } from './reconstruction';
import { sizeOf } from './size';

export interface Outline {
  readonly axioms: readonly Equation[];
  /** The lemmas, each after those that its chain cites. */
  readonly lemmas: ReadonlyMap<Equation, Chain>;
  readonly goal: Chain;
}

/** A longer chain stays a lemma even if it is cited once. */
const MOST_LINKS = 20;
/** What stating a lemma costs, in links. A lemma that saves no more than this is inlined. */
const LEMMA_COST = 2;
/** Inlining may produce a term of this many symbols, or of twice the size of the terms that it lies between. */
const COMFORTABLE_SIZE = 40;

export function chooseLemmas({ equations, goal }: DirectProof): Outline {
  const uses = countCitations(equations, goal, ({ proof }) => proof);
  const chains = new Map<Equation, Chain>();

  function inlined(chain: Chain): Chain {
    const links = chain.links.flatMap((link, i) => {
      const inner = chains.get(link.by);
      if (!inner || inner.links.length > MOST_LINKS) return link;
      const saving = ((uses.get(link.by) ?? 1) - 1) * (inner.links.length - 1);
      return (saving <= LEMMA_COST && splice(chain, i, inner)) || link;
    });
    return withoutDetours({ start: chain.start, links });
  }

  for (const equation of equations) {
    if (equation.proof && uses.has(equation)) chains.set(equation, inlined(equation.proof));
  }
  const last = inlined(goal);
  const cited = countCitations(equations, last, (equation) => chains.get(equation));
  return {
    axioms: equations.filter((equation) => cited.has(equation) && !equation.proof),
    lemmas: new Map([...chains].filter(([equation]) => cited.has(equation))),
    goal: last,
  };
}

/** How often each equation is cited by the chains on which the goal depends. */
function countCitations(
  equations: readonly Equation[],
  goal: Chain,
  chainOf: (equation: Equation) => Chain | undefined,
): Map<Equation, number> {
  const counts = new Map<Equation, number>();
  const count = (chain?: Chain): void => chain?.links.forEach(({ by }) => counts.set(by, (counts.get(by) ?? 0) + 1));
  count(goal);
  for (const equation of equations.toReversed()) if (counts.has(equation)) count(chainOf(equation));
  return counts;
}

/** Inlines `inner` in place of link `index`. Returns the new links, or `undefined` if their terms grow too large. */
function splice(chain: Chain, index: number, inner: Chain): readonly Link[] | undefined {
  const from = termBefore(chain, index);
  const { backward, bindings, path } = equationUse(chain, index);
  const place = (term: Term): Term => replaceAtPath(from, path, substitute(term, bindings));
  const { links } = mapChain(backward ? reversed(inner) : inner, place);
  const limit = Math.max(COMFORTABLE_SIZE, 2 * sizeOf(from), 2 * sizeOf(chain.links[index].to));
  return links.every(({ to }) => sizeOf(to, limit) < Infinity) ? links : undefined;
}
