/** Each side condition of a rule, with a step that keeps it and a step that breaks it. */

import { describe, expect, test } from 'vitest';
import { objectionTo, parse } from '../../preprocess/support';

/** The step that is refused, in a proof that starts with the whole problem. */
function refused(problem, ...steps) {
  const leaves = problem.map((line) =>
    line.includes(', type,') ? line : line.replace(/^(\w+\((\w+),.*)\)\.$/, "$1, file('problem.p', $2))."),
  );
  const verdict = objectionTo(parse(problem.join('\n')), [...leaves, ...steps]);
  return verdict && (verdict.step ?? verdict.reason);
}

const step = (formula, rule, parents, notes = 'status(thm)', name = 's') =>
  `tff(${name}, plain, ${formula}, inference(${rule}, [${notes}], [${parents}])).`;
const skolemized = (formula, notes, name) => step(formula, 'skolemize', 'a', `status(esa), ${notes}`, name);
const defined = (formula, name = 's') => `fof(${name}, definition, ${formula}, introduced(definition)).`;

const sorts = ['tff(t1, type, one: $tType).', 'tff(t2, type, many: $tType).'];

describe('Skolemisation', () => {
  const problem = ['fof(a, axiom, ![X]: ?[Y]: r(X, Y)).', 'fof(b, axiom, p(f(c))).'];
  const honest = (name) => skolemized('![X]: r(X, sk(X))', 'skolemize(Y, sk(X))', name);

  test('takes a fresh function of the free variables', () => expect(refused(problem, honest())).toBeUndefined());

  test.each([
    ['a symbol of the problem', [skolemized('![X]: r(X, f(X))', 'skolemize(Y, f(X))')]],
    ['a symbol of an earlier step', [honest('earlier'), honest()]],
    ['a missing argument', [skolemized('![X]: r(X, sk)', 'skolemize(Y, sk)')]],
    ['a term other than the noted one', [skolemized('![X]: r(X, sk)', 'skolemize(Y, sk(X))')]],
    ['a variable as the witness', [skolemized('![X]: r(X, X)', 'skolemize(Y, X)')]],
    ['no note', [skolemized('![X]: r(X, sk(X))', 'none')]],
  ])('refuses %s', (_, steps) => expect(refused(problem, ...steps)).toBe('s'));

  test.each([
    ['one symbol for two variables', '?[X, Y]: X != Y', 'sk != sk', 'skolemize(X, sk), skolemize(Y, sk)'],
    ['a quantifier under a negation', '~?[X]: p(X)', '~p(sk)', 'skolemize(X, sk)'],
    ['a quantifier in an equivalence', 'm <=> ?[X]: p(X)', 'm <=> p(sk)', 'skolemize(X, sk)'],
    ['capture', '![X]: ?[Y]: ![X]: r(X, Y)', '![X]: ![X]: r(X, sk(X))', 'skolemize(Y, sk(X))'],
    [
      'a dependence through another witness',
      '![X]: ?[Y]: (X = Y & ?[Z]: Y = Z)',
      '![X]: (X = sk(X) & sk(X) = sl)',
      'skolemize(Y, sk(X)), skolemize(Z, sl)',
    ],
  ])('refuses %s', (_, premise, conclusion, notes) => {
    expect(refused([`fof(a, axiom, ${premise}).`], skolemized(conclusion, notes))).toBe('s');
  });

  test('finds a variable that occurs only under inner quantifiers', () => {
    const nested = ['fof(a, axiom, ![X]: ?[Y]: ![U]: (p(U) | ?[Z]: r(X, Y, Z))).'];
    const proof = (y) => skolemized(`![X, U]: (p(U) | r(X, ${y}, sl(X)))`, `skolemize(Y, ${y}), skolemize(Z, sl(X))`);
    expect(refused(nested, proof('sk(X)'))).toBeUndefined();
    expect(refused(nested, proof('sk'))).toBe('s');
  });

  test('refuses witnesses of another sort', () => {
    const typed = [...sorts, 'tff(a, axiom, ?[X: many, Y: many]: X != Y).'];
    const proof = (sort) => [
      `tff(k, type, sk: ${sort}). tff(l, type, sl: ${sort}).`,
      skolemized('sk != sl', 'skolemize(X, sk), skolemize(Y, sl)'),
    ];
    expect(refused(typed, ...proof('many'))).toBeUndefined();
    expect(refused(typed, ...proof('one'))).toBe('s');
  });
});

describe('a definition', () => {
  const problem = ['fof(a, axiom, p(c)).'];

  test('names any formula', () => expect(refused(problem, defined('![X]: (d(X) <=> ~p(X))'))).toBeUndefined());

  test.each([
    ['of a symbol of the problem', [defined('![X]: (p(X) <=> $false)')]],
    ['of a built-in symbol', [defined('![X, Y]: ($distinct(X, Y) <=> $true)')]],
    ['in terms of itself', [defined('d <=> ~d')]],
    ['that closes a cycle', [defined('d <=> ~e', 'first'), defined('e <=> d')]],
    ['given twice', [defined('d <=> $true', 'first'), defined('d <=> $false')]],
    ['that omits a variable', [defined('![X]: (d <=> p(X))')]],
    ['that is no equivalence', [defined('d & $false')]],
  ])('%s is refused', (_, steps) => expect(refused(problem, ...steps)).toBe('s'));
});

describe('conjectures', () => {
  const problem = ['fof(a, axiom, m).', 'fof(g, conjecture, m).', 'fof(h, conjecture, n).'];
  const negated = (formula, parents) => step(formula, 'negate_conjecture', parents, 'status(cth)');

  test('are denied together', () => expect(refused(problem, negated('~(m & n)', 'g, h'))).toBeUndefined());

  test.each([
    ['denying only one', negated('~m', 'g')],
    ['denying each', negated('~m & ~n', 'g, h')],
    ['denying an axiom', negated('~(m & n)', 'a, h')],
    ['assuming one', step('n', 'nnf', 'h')],
    ['passing one off as an axiom', "fof(s, axiom, n, file('problem.p', h))."],
    ['deriving one', step('m', 'nnf', 'a').replace('plain', 'conjecture')],
  ])('%s is refused', (_, line) => expect(refused(problem, line)).toBe('s'));
});

test.each([
  ['miniscope', '![X]: (p(X) | m)', '![X]: p(X) | m', '![X]: p(X) & m'],
  ['miniscope', '![X]: (p(X) | q(X))', '![Y]: (q(Y) | p(Y))', '![X]: p(X) | ![X]: q(X)'],
  ['miniscope', '![X]: ?[Y]: r(X, Y)', '![Y]: ?[X]: r(Y, X)', '?[Y]: ![X]: r(X, Y)'],
  ['nnf', '![X]: ?[X]: p(X)', '![X]: ?[Y]: p(Y)', '![X]: ?[Y]: p(X)'],
  ['split_equivalence', 'm | (n <=> o)', 'm | ~n | o', '~n | o'],
  ['split_equivalence', '~(m <=> n)', 'm <~> n', '~(m => n)'],
  ['distribute', 'm | (n & o)', 'm | o', 'n | o'],
  ['distribute', '![X]: (p(X) & ?[X]: q(X))', '![X]: p(X)', '![X]: q(X)'],
  ['distribute', '![X: one, Y: one]: X = Y', '![X: one, Y: one]: X = Y', '![X: many, Y: many]: X = Y'],
])('%s takes %s to %s, and not to %s', (rule, premise, right, wrong) => {
  const problem = [...sorts, `tff(a, axiom, ${premise}).`];
  expect(refused(problem, step(right, rule, 'a'))).toBeUndefined();
  expect(refused(problem, step(wrong, rule, 'a'))).toBe('s');
});

describe('telling constants apart', () => {
  const problem = ['fof(a, axiom, $distinct(b, c)).', 'fof(other, axiom, p(d) & r("b", 7)).'];
  const apart = (formula) => step(formula, 'tell_apart', 'a', 'status(esa)');
  const introduced = (formula) => `fof(s, plain, ${formula}, introduced(tell_apart)).`;

  test.each([apart('bit(b) & ~bit(c)'), introduced('bit("b") & ~bit(7)')])('allows %s', (line) => {
    expect(refused(problem, line)).toBeUndefined();
  });

  test.each([
    apart('bit(b) & ~bit(d)'),
    apart('bit(b) & ~bit(b)'),
    apart('p(b) & ~p(c)'),
    introduced('bit(b) & ~bit(c)'),
    introduced('bit("b") & ~bit(8)'),
  ])('refuses %s', (line) => expect(refused(problem, line)).toBe('s'));
});

test('a one-element domain is not refuted by objects that the problem lacks', () => {
  const single = 'fof(a, axiom, ![X, Y]: X = Y).';
  const proof = [
    'cnf(s, axiom, "b" != 7, introduced(distinct_objects)).',
    step('$false', 'unit_deletion', 's, a', undefined, 't'),
  ];
  expect(refused([single], ...proof)).toBe('s');
  expect(refused([single, 'fof(b, axiom, p("b")).'], ...proof)).toBe('s');
  expect(refused([single, 'fof(b, axiom, r("b", 7)).'], ...proof)).toBeUndefined();
});

describe('sorts', () => {
  const problem = [
    ...sorts,
    'tff(t3, type, c: one).',
    'tff(t4, type, d: many).',
    'tff(t5, type, e: many).',
    'tff(t6, type, u: one).',
    'tff(single, axiom, ![X: one, Y: one]: X = Y).',
    'tff(two, axiom, d != e).',
    'tff(also, axiom, c != u).',
    'tff(plain, axiom, p(k)).',
  ];

  test.each([
    ['unit_deletion', '$false', '$false'],
    ['superposition', '![Y: one]: Y != u', '![Y: many]: Y != e'],
    ['demodulation', 'u != u', 'e != e'],
  ])('%s binds a variable only within its sort', (rule, right, wrong) => {
    expect(refused(problem, step(right, rule, 'also, single'))).toBeUndefined();
    expect(refused(problem, step(wrong, rule, 'two, single'))).toBe('s');
  });

  test.each([
    ['a leaf of another sort', "tff(s, axiom, ![X: many, Y: many]: X = Y, file('problem.p', single))."],
    ['a second type for a symbol', 'tff(s, type, d: one).'],
    ['a type for a symbol that has the default', 'tff(s, type, k: one).'],
    ['an ill-sorted step', step('c != u | c = d', 'distribute', 'also')],
  ])('%s is refused', (_, line) => expect(refused(problem, line)).toBe('s'));
});
