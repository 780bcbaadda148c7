import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Substitution } from '../../src/term/substitution';
import { VariableBank } from '../../src/term/term';
import { forAll, pairs, trees } from '../support/core-arbitraries';
import { canonical, match, parseTree, shifted, substitute, unify } from '../support/core-trees';
import { World } from '../support/core-world';

/** The last three share a bit of the variable mask. */
const VARIABLES = [1, 0, 16, 32];

test.each([
  ['with common variables', VariableBank.Plain, (tree) => tree],
  ['renamed apart', VariableBank.Renamed, shifted],
])('unification of terms %s finds a most general unifier exactly if there is one', (_, variableBank, rename) => {
  const world = new World();
  const unifier = new Substitution(world.bank);
  const outcomes = new Set();
  forAll(1500, [pairs(3, VARIABLES)], ([s, t]) => {
    const expected = unify(s, rename(t));
    const [left, right] = [world.term(s), world.term(t, variableBank)];
    unifier.clear();
    expect(unifier.unify(left, right)).toBe(expected !== undefined);
    outcomes.add(expected !== undefined);
    if (expected === undefined) return;
    expect(unifier.apply(left)).toBe(unifier.apply(right));
    expect(canonical(world.tree(unifier.apply(left)))).toEqual(canonical(substitute(s, expected)));
  });
  expect(outcomes.size).toBe(2);
});

test('with one variable bank frozen, unification is matching', () => {
  const world = new World();
  const unifier = new Substitution(world.bank);
  unifier.setRigid(VariableBank.Renamed);
  forAll(1000, [pairs(3, VARIABLES)], ([s, t]) => {
    unifier.clear();
    expect(unifier.unify(world.term(s), world.term(t, VariableBank.Renamed))).toBe(match(s, t) !== undefined);
  });
});

test('undoing to a mark leaves just the bindings made before it', () => {
  const world = new World();
  forAll(500, [trees(2, [1, 2]), fc.tuple(trees(), trees())], (value, [s, t]) => {
    const unifier = new Substitution(world.bank);
    unifier.bind(world.term('X'), world.term(value));
    const mark = unifier.mark();
    unifier.unify(world.term(s), world.term(t));
    unifier.undo(mark);
    expect(world.tree(unifier.apply(world.term('k(X,Y,Z)')))).toEqual(['k', value, 1, 2]);
  });
});

test('the occurs check follows bindings', () => {
  const world = new World();
  expect(new Substitution(world.bank).unify(world.term('k(X,Y,Z)'), world.term('k(g(Y),g(Z),g(X))'))).toBe(false);
});

test('replacing affects each occurrence in the term as written, and none that instantiation makes', () => {
  const world = new World();
  const unifier = new Substitution(world.bank);
  unifier.bind(world.term('X'), world.term('a'));
  const result = unifier.applyReplacing(world.term('k(g(X),g(a),f(X,g(X)))'), world.term('g(X)'), world.term('b'));
  expect(world.tree(result)).toEqual(parseTree('k(b,g(a),f(a,b))'));
});
