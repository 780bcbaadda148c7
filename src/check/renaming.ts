/**
 * The search for a renaming between two clauses whose literals are in different orders. That is graph isomorphism,
 * and this is McKay's individualisation and refinement: colour each variable by where it occurs until the colours are
 * stable, then single out one variable of a shared colour and go on. The caller verifies what it proposes.
 */

import { isEquation, type Clause } from './clauses';
import { append } from './multimap';
import { hashName, makeTerm, mix, variablesOf, type Term } from './terms';

export type Renaming = ReadonlyMap<string, Term>;

type Colouring = ReadonlyMap<string, number>;

/** If `a` and `b` are variants, one of these takes `a` to `b`. Each binds every variable of `a`. */
export function candidateRenamings(a: Clause, b: Clause): Iterable<Renaming> {
  function* search(left: Colouring, right: Colouring, depth: number): Generator<Renaming> {
    for (let before = -1; countColours(left) > before;) {
      before = countColours(left);
      [left, right] = [refine(a, left), refine(b, right)];
      if (palette(left) !== palette(right)) return;
    }
    const classes = new Map<number, string[]>();
    for (const [name, colour] of right) append(classes, colour, name);
    const choices = [...left].map(([name, colour]) => ({ name, colour, partners: classes.get(colour) ?? [] }));
    const open = choices.find(({ partners }) => partners.length > 1);
    if (!open) {
      yield new Map(choices.map(({ name, partners }) => [name, makeTerm('variable', partners[0])]));
      return;
    }
    const fresh = mix(open.colour, depth);
    for (const partner of open.partners) {
      yield* search(new Map(left).set(open.name, fresh), new Map(right).set(partner, fresh), depth + 1);
    }
  }
  return search(uniform(a), uniform(b), 0);
}

function uniform(clause: Clause): Colouring {
  const names = new Set<string>();
  for (const { atom } of clause) variablesOf(atom, names);
  return new Map([...names].map((name) => [name, 0]));
}

function countColours(colouring: Colouring): number {
  return new Set(colouring.values()).size;
}

function palette(colouring: Colouring): string {
  return Int32Array.from(colouring.values()).sort().join();
}

/** Adds to the colour of each variable the colours of the literals that hold it, and its places in them. */
function refine(clause: Clause, colouring: Colouring): Colouring {
  const refined = new Map(colouring);
  const colourOf = (term: Term): number => {
    if (term.ground) return term.hash;
    if (term.kind === 'variable') return colouring.get(term.name) ?? 0;
    return term.args.reduce((colour, arg) => mix(colour, colourOf(arg)), hashName(term.name));
  };
  const spread = (term: Term, place: number): void => {
    if (term.kind === 'variable') refined.set(term.name, ((refined.get(term.name) ?? 0) + place) | 0);
    else if (!term.ground) term.args.forEach((arg, i) => spread(arg, mix(place, i)));
  };
  for (const literal of clause) {
    const sign = Number(literal.positive);
    if (isEquation(literal)) {
      const sides = literal.atom.args;
      const colours = sides.map(colourOf);
      sides.forEach((side, i) => spread(side, mix(mix(sign, colours[i]), colours[1 - i])));
    } else {
      spread(literal.atom, mix(sign, colourOf(literal.atom)));
    }
  }
  return refined;
}
