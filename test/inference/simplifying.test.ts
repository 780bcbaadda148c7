/** Every symbol weighs 1, and q ≫ p ≫ r ≫ k ≫ f ≫ g ≫ h ≫ e ≫ a ≫ b ≫ c ≫ d. */
import { describe, expect, test } from 'vitest';
import { ClauseBuilder } from '../../src/clause/builder';
import { storedForm } from '../../src/clause/stored-form';
import { InferenceContext } from '../../src/inference/generating/context';
import { rulesOf } from '../../src/saturation/rules';
import { parseStrategy } from '../../src/settings/spec';
import { KEYS, SETTINGS } from '../../src/settings/table';
import { Renaming } from '../../src/term/renaming';
import { STANDARD_ORDER, World } from '../support/core-world';

const REDUNDANT = 'redundant';
const SIMPLIFICATIONS = KEYS.filter(
  (key) => SETTINGS[key].group === 'Simplification' && SETTINGS[key].default === 'on',
);

function simplifierWith(clauses, spec = 'default', world = new World()) {
  const context = new InferenceContext(world.ordering, undefined, new ClauseBuilder(), undefined);
  const { simplifier } = rulesOf(context, parseStrategy(spec), { hasEquations: true });
  const textOf = (clause) => (clause === undefined ? REDUNDANT : world.text(clause));
  const add = (text) =>
    simplifier.simplifyBackward(storedForm(world.ordering, new Renaming(world.bank), world.clause(text)));
  clauses.forEach(add);
  return {
    forward: (text, isInput = false) => textOf(simplifier.simplifyForward(world.clause(text), isInput)),
    /** What becomes of each clause that the new one displaces. */
    backward: (text) =>
      add(text).map(({ replacement }) => textOf(replacement && simplifier.simplifyForward(replacement))),
    collect: () => world.bank.collect(),
  };
}

/** A description, the simplifying clause, the clause that it meets, and the result unless that is unchanged. */
describe.each([
  ['demodulation to a normal form', 'g(X) = X', 'q(g(g(a)),f(g(X),b))', 'q(a,f(X,b))'],
  ['demodulation needs a match', 'g(a) = b', 'p(g(X))', undefined],
  ['ordered rewriting downward', 'f(X,Y) = f(Y,X)', 'p(f(g(X),X))', 'p(f(X,g(X)))'],
  ['no ordered rewriting upward', 'f(X,Y) = f(Y,X)', 'p(f(b,a))', undefined],
  ['no ordered rewriting between incomparable terms', 'f(X,Y) = f(Y,X)', 'p(f(X,Y))', undefined],
  ['no rewriting to an unbound variable', 'g(X) = e(Y)', 'p(g(a))', undefined],
  ['no rewriting by a longer clause', 'g(a) = b | c = d', 'p(g(a))', undefined],
  ['the root of a unit, by a more general side', 'f(X,Y) = b', 'f(X,X) = c', 'b = c'],
  ['the root of a unit, by a variant with a smaller result', 'g(X) = c', 'g(X) = b', 'c = b'],
  ['not the root of a unit, by a variant with a greater result', 'g(X) = b', 'g(X) = c', undefined],
  ['the root of a negative unit', 'g(X) = b', 'g(X) != c', 'b != c'],
  ['the root of an equation beside another literal', 'g(X) = b', 'g(X) = c | p(X)', 'b = c | p(X)'],
  ['subsumption by a unit', 'p(X)', 'r(b) | p(a)', REDUNDANT],
  ['subsumption by an equation either way round', 'g(X) = e(Y)', 'e(a) = g(b) | p(a)', REDUNDANT],
  ['subsumption by a longer clause', 'p(X) | r(X)', 'r(a) | q(a,b) | p(a)', REDUNDANT],
  ['no subsumption of a factor', 'q(X,Y) | q(Y,X)', 'q(a,a) | r(a)', undefined],
  ['unit deletion', '~p(X)', 'p(a) | r(b)', 'r(b)'],
  ['unit deletion of an equation either way round', 'g(X) != e(Y)', 'e(a) = g(b)', '$false'],
  ['unit deletion needs a match', '~p(a)', 'p(X) | r(X)', undefined],
  ['subsumption resolution', 'p(X) | r(X)', 'p(a) | ~r(a) | q(a,a)', 'p(a) | q(a,a)'],
  ['subsumption resolution needs one substitution', 'p(X) | r(X)', 'p(a) | ~r(b)', undefined],
])('%s', (_, simplifying, clause, result) => {
  test('forward', () => expect(simplifierWith([simplifying]).forward(clause)).toBe(result ?? clause));
  test('backward', () => expect(simplifierWith([clause]).backward(simplifying)).toEqual(result ? [result] : []));
});

test.each([
  ['ordered', 'q(f(X,a),f(f(X,Y),f(Y,X)))'],
  ['large', 'q(f(a,X),f(f(X,Y),f(Y,X)))'],
  ['sorted', 'q(f(a,X),f(f(X,Y),f(X,Y)))'],
])('commutativity under rewriting=%s', (rewriting, result) => {
  const simplifier = simplifierWith(['f(X,Y) = f(Y,X)'], `rewriting=${rewriting}`);
  expect(simplifier.forward('q(f(X,a),f(f(X,Y),f(Y,X)))')).toBe(result);
});

test.each([
  ['g(X) = g(X) | p(a)', REDUNDANT],
  ['p(X) | r(a) | ~p(X)', REDUNDANT],
  ['a = X | X != a | p(X)', REDUNDANT],
  ['p(X) | ~p(Y)', 'p(X) | ~p(Y)'],
  ['a = b | p(X) | b = a | p(X)', 'a = b | p(X)'],
  ['g(X) != g(X) | p(X)', 'p(X)'],
  ['X != Y | p(X) | p(Y)', 'p(X)'],
  ['g(Y) != X | p(Y)', 'p(X)'],
  ['X != g(X) | p(a)', 'X != g(X) | p(a)'],
  ['X != g(Y) | p(X)', 'X != g(Y) | p(X)'],
])('on its own, %s becomes %s', (clause, expected) => {
  expect(simplifierWith([]).forward(clause)).toBe(expected);
});

test('destructive equality resolution may enlarge an input clause', () => {
  expect(simplifierWith([]).forward('X != g(Y) | p(X)', true)).toBe('p(g(X))');
});

test('an equation subsumes and deletes literals that differ by it in one place', () => {
  const { forward } = simplifierWith(['g(X) = e(Y)']);
  expect(forward('f(g(a),c) = f(e(X),c) | p(a)')).toBe(REDUNDANT);
  expect(forward('f(g(a),c) != f(e(X),c) | p(a)')).toBe('p(a)');
  expect(forward('f(g(a),c) != f(e(X),d)')).toBe('f(g(a),c) != f(e(X),d)');
});

test('a displaced unit is not made a tautology by the step that it once cached', () => {
  const { forward, backward } = simplifierWith(['g(X) = e(b)']);
  expect(forward('p(g(X))')).toBe('p(e(b))');
  expect(backward('b = c')).toEqual(['g(X) = e(c)']);
});

test('a normal form is revised when a rule arrives, and survives a collection', () => {
  const { forward, backward, collect } = simplifierWith(['g(X) = e(X)', 'p(h(c,c))']);
  expect(forward('r(f(g(a),h(c,c)))')).toBe('r(f(e(a),h(c,c)))');
  expect(backward('h(X,X) = e(X)')).toEqual(['p(e(c))']);
  collect();
  expect(forward('r(f(g(a),h(c,c)))')).toBe('r(f(e(a),e(c)))');
});

test.each([
  ['full', 'p(b)'],
  ['no-rewriting', 'p(a)'],
  ['none', 'p(a) | r(c) | p(a)'],
])('the mode %s gives %s', (mode, expected) => {
  expect(simplifierWith(['a = b', '~r(X)'], `simplification=${mode}`).forward('p(a) | r(c) | p(a)')).toBe(expected);
});

test('a unit whose side remembers its own rule is still rewritten by a more general one', () => {
  const simplifier = simplifierWith(['f(X,X) = c']);
  expect(simplifier.forward('p(f(X,X))')).toBe('p(c)');
  expect(simplifier.backward('f(X,Y) = b')).toEqual(['b = c']);
});

/** A setting, the simplifying clause, the clause that it meets, and the result while the setting is on. */
test.each([
  ['forward-demodulation', 'a = b', 'p(a)', 'p(b)'],
  ['trivial-equations', 'r(c)', 'a != a | p(a)', 'p(a)'],
  ['trivial-equations', 'r(c)', 'a = a | p(a)', REDUNDANT],
  ['duplicate-literals', 'r(c)', 'p(a) | p(a)', 'p(a)'],
  ['destructive-equality-resolution', 'r(c)', 'X != a | p(b)', 'p(b)'],
  ['unit-subsumption', 'p(X)', 'p(a) | r(b)', REDUNDANT],
  ['unit-deletion', '~p(X)', 'p(a) | r(b)', 'r(b)'],
  ['forward-subsumption', 'p(X) | r(X)', 'p(a) | r(a) | q(a,a)', REDUNDANT],
  ['forward-subsumption-resolution', 'p(X) | r(X)', 'p(a) | ~r(a) | q(a,a)', 'p(a) | q(a,a)'],
])('%s can be switched off alone: %s meets %s', (key, simplifying, clause, result) => {
  for (const other of SIMPLIFICATIONS)
    expect(simplifierWith([simplifying], `${other}=off`).forward(clause), other).toBe(other === key ? clause : result);
});

test.each([
  ['backward-demodulation', 'a = b', 'p(a)', 'p(b)'],
  ['backward-subsumption', 'p(X) | r(X)', 'p(a) | r(a) | q(a,a)', REDUNDANT],
  ['backward-subsumption-resolution', 'p(X) | r(X)', 'p(a) | ~r(a) | q(a,a)', 'p(a) | q(a,a)'],
])('%s can be switched off alone: %s meets %s', (key, simplifying, clause, result) => {
  for (const other of SIMPLIFICATIONS)
    expect(simplifierWith([clause], `${other}=off`).backward(simplifying), other).toEqual(
      other === key ? [] : [result],
    );
});

test('without forward subsumption, a clause does not displace its own variant', () => {
  const { backward } = simplifierWith(['q(X,Y) | p(X)'], 'forward-subsumption=off');
  expect(backward('p(Y) | q(Y,X)')).toEqual([]);
});

test.each([
  ['p(X) | p(a)', 'p(a)'],
  ['q(X,Y) | q(Z,U) | q(a,a) | r(b)', 'q(a,a) | r(b)'],
  ['g(X) = a | a = g(b)', 'g(b) = a'],
  ['p(X) | p(a) | r(X)', undefined],
  ['q(X,Y) | q(Y,X)', undefined],
  ['p(X) | ~p(a)', undefined],
])('condensation, which is off by default, takes %s to %s', (clause, result) => {
  expect(simplifierWith([], 'condensation=on').forward(clause)).toBe(result ?? clause);
  expect(simplifierWith([]).forward(clause)).toBe(clause);
});

test('a backward demodulation that would build too large a term leaves the clause as it is', () => {
  const deep = `p(${'g('.repeat(24)}a${')'.repeat(24)})`;
  const world = new World({ ...STANDARD_ORDER, isLpo: true });
  const { backward } = simplifierWith([deep], 'forward-demodulation=off', world);
  expect(backward('g(X) = h(X,X)')).toEqual([deep]);
});
