/** Gives a problem a wide clause, for which parc has methods of their own. */
import type { PlainClause, PlainLiteral } from '../../src/audit/plain/literals';
import type { Tree } from '../../src/audit/plain/tree';
import type { Random } from '../../src/term/random';
import { INDIVIDUAL } from '../../src/term/signature';
import { equation, type RandomProblem } from './problem';
import { apply, FILLERS, symbolNamed, variable } from './symbols';
import type { TermSource } from './terms';

const X = variable(0, INDIVIDUAL);
const fillers = FILLERS.map((name) => apply(symbolNamed(name), []));

export function withWideClause(random: Random, source: TermSource, { clauses, hints }: RandomProblem): RandomProblem {
  if (random.chance(20)) return { clauses: [...domain(random, source), ...clauses], hints };
  if (random.chance(25)) return enumeration(random);
  const chosen = random.below(clauses.length);
  const padding = [...fillers, random.pick(fillers)].map((filler) => atom('j', true, filler));
  const padded = clauses.with(chosen, random.shuffled([...clauses[chosen], ...padding]));
  return { clauses: [...denials(random), ...padded], hints };
}

/** The fillers are other names for one or two elements, so the domain is small enough to matter. */
function domain(random: Random, source: TermSource): PlainClause[] {
  const elements = [source.term(INDIVIDUAL, 0), source.term(INDIVIDUAL, random.below(2))];
  return [domainClause(random), ...fillers.map((filler) => [equation(filler, random.pick(elements))])];
}

/** With one other symbol, so that the domain clause is instantiated. The goal denies what holds of nearly all fillers. */
function enumeration(random: Random): RandomProblem {
  const term = random.chance(50) ? apply(symbolNamed('a'), []) : apply(symbolNamed('g'), [random.pick(fillers)]);
  const facts = fillers.filter(() => !random.chance(1)).map((filler) => [atom('j', true, filler)]);
  return { clauses: [domainClause(random), ...facts, [atom('j', false, term)]], hints: [term] };
}

function domainClause(random: Random): PlainClause {
  return fillers.map((filler) => (random.chance(50) ? equation(X, filler) : equation(filler, X)));
}

/** They refute all the padding or nearly all: at once, or case by case after a resolution step. */
function denials(random: Random): PlainClause[] {
  if (random.chance(20)) return [[atom('j', false, X)]];
  const denied = fillers.filter(() => !random.chance(1));
  if (random.chance(40)) return denied.map((filler) => [atom('j', false, filler)]);
  return [[atom('j', false, X), atom('l', false, X, X)], ...denied.map((filler) => [atom('l', true, filler, filler)])];
}

function atom(predicate: string, positive: boolean, ...args: Tree[]): PlainLiteral {
  return { positive, sides: [apply(symbolNamed(predicate), args)] };
}
