/**
 * A step does not say which literals and subterms it acted on. These functions propose them, likeliest first, on the
 * guess that the conclusion keeps its premises' literals in order. A bad guess costs time and nothing else.
 */

import { type Clause, literalHash, orientations, without } from './clauses';
import { generalises, Matcher } from './matching';
import { append } from './multimap';
import { argumentPosition, atomPosition, type Position, positionsBelow } from './position';
import { sameHead, type Term } from './terms';

/** How many leading literals of the premise match their counterparts in the conclusion. */
function matchingPrefix(premise: Clause, conclusion: Clause, matcher = new Matcher()): number {
  const length = Math.min(premise.length, conclusion.length);
  let count = 0;
  while (count < length && matcher.matchLiteral(premise[count], conclusion[count])) count++;
  return count;
}

/** All indexes of the premise, backward from where the conclusion departs from it. */
export function likelyLiterals(premise: Clause, conclusion: Clause): number[] {
  const last = Math.min(matchingPrefix(premise, conclusion), premise.length - 1);
  return premise.map((_, i) => (i <= last ? last - i : i));
}

/**
 * The literals of the premise that an inference may have consumed. Every other literal must have an instance in the
 * conclusion, where they are expected from `offset` on.
 */
export function consumedLiterals(premise: Clause, conclusion: Clause, offset = 0): number[] {
  const survives = (index: number): boolean => {
    const start = Math.max(0, offset + index - 1);
    return conclusion.some((_, i) => generalises(premise[index], conclusion[(start + i) % conclusion.length]));
  };
  const lost: number[] = [];
  for (let index = 0; index < premise.length && lost.length < 2; index++) if (!survives(index)) lost.push(index);
  if (lost.length === 0) return likelyLiterals(premise, conclusion.slice(offset));
  return lost.length === 1 ? lost : [];
}

/** The literals into which factoring may have merged the literal `dropped`, likeliest first. */
export function likelyPartners(premise: Clause, dropped: number, conclusion: Clause): number[] {
  const matcher = new Matcher();
  matchingPrefix(without(premise, dropped), conclusion, matcher);
  const mark = matcher.trail.length;
  const likely: number[] = [];
  const others: number[] = [];
  conclusion.forEach((literal, i) => {
    (matcher.matchLiteral(premise[dropped], literal) ? likely : others).push(i < dropped ? i : i + 1);
    matcher.undo(mark);
  });
  return [...likely, ...others];
}

/** Every position of a term in the premise, starting upward from where the conclusion first has another symbol. */
export function* likelyPositions(premise: Clause, conclusion: Clause): Generator<Position> {
  const indexes = likelyLiterals(premise, conclusion);
  const first = indexes.at(0);
  if (first !== undefined && first < conclusion.length) {
    let clashes = orientations(conclusion[first]).map((atom) => firstClash(atomPosition(premise, first), atom));
    while (clashes.length > 0) {
      const terms = clashes.filter((position): position is Position => position?.parent !== undefined);
      yield* terms;
      clashes = terms.map((position) => position.parent);
    }
  }
  for (const index of indexes) yield* positionsBelow(atomPosition(premise, index));
}

function firstClash(position: Position, target: Term): Position | undefined {
  if (position.term.kind === 'variable') return undefined;
  if (!sameHead(position.term, target)) return position;
  for (let i = 0; i < target.args.length; i++) {
    const clash = firstClash(argumentPosition(position, i), target.args[i]);
    if (clash) return clash;
  }
  return undefined;
}

/** A quick test that the conclusion has an instance of `pattern` under the same path of symbols as `position`. */
export function instanceTest(conclusion: Clause): (position: Position, pattern: Term) => boolean {
  const atoms = conclusion.flatMap(orientations);
  const known = new Map<Position, Term[]>();
  const termsAt = (position: Position): Term[] => {
    const { parent, index } = position;
    if (!parent) return atoms;
    const terms =
      known.get(position) ?? termsAt(parent).flatMap((term) => (sameHead(term, parent.term) ? term.args[index] : []));
    known.set(position, terms);
    return terms;
  };
  return (position, pattern) => termsAt(position).some((term) => new Matcher().match(pattern, term));
}

/** The pairs of positions, one in each atom and at the same place, outside which the atoms have the same shape. */
export function* alignedPositions(a: Position, b: Position): Generator<[Position, Position]> {
  const pending: [Position, Position][] = [[a, b]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [s, t] = pair;
    if (s !== a) yield pair;
    if (!sameHead(s.term, t.term)) continue;
    const all = s.term.args.map((_, i) => i);
    const differing = all.filter((i) => s.term.args[i].shape !== t.term.args[i].shape);
    if (differing.length > 1) continue;
    for (const i of differing.length === 1 ? differing : all) {
      pending.push([argumentPosition(s, i), argumentPosition(t, i)]);
    }
  }
}

/** The indexes of a clause's literals, by shape. */
export function literalsByShape(clause: Clause): Map<number, number[]> {
  const indexes = new Map<number, number[]>();
  clause.forEach((literal, index) => append(indexes, literalHash(literal, 'shape'), index));
  return indexes;
}
