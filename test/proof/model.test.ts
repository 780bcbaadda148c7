/** Models with the role `interpretation`, written and checked. */
import { describe, expect, test } from 'vitest';
import { parseStrategy } from '../../src/settings/spec';
import { textOf } from '../../src/strategy/answer';
import { solve } from '../../src/strategy/solve';
import { check } from '../check/support';
import { problemOf, problemText } from '../support/core-search';

function modelOf(problem, format = 'interpretation') {
  const answer = solve(problemOf(problem), parseStrategy('method=models'), { workLimit: 500_000, audit: false });
  return textOf(answer, format).model;
}

const SWAP = 'fof(swap, axiom, ![X]: (p(X) <~> p(f(X)))). fof(goal, conjecture, p(a)).';
const TYPED = `tff(peg, type, peg: $tType). tff(next, type, next: peg > peg).
  tff(moves, axiom, ![X: peg]: next(X) != X).`;
const OBJECTS = 'fof(trees, axiom, tree("e1") & ~tree(7) & ?[X]: (X != "e1" & X != 7)).';

test('without sorts, the elements are distinct objects', () => {
  expect(modelOf(SWAP).split('\n')).toEqual([
    'fof(m1, interpretation-domains, ![X]: (X = "e1" | X = "e2")).',
    expect.stringMatching(/^fof\(m2, interpretation-mappings, ~?p\("e1"\) & ~?p\("e2"\)\)\.$/),
    'fof(m3, interpretation-mappings, f("e1") = "e2" & f("e2") = "e1").',
    expect.stringMatching(/^fof\(m4, interpretation-mappings, a = "e[12]"\)\.$/),
  ]);
});

test('with sorts, they are declared constants that are said to differ', () => {
  const [, first, second] = /interpretation-domains, !\[X: peg\]: \(X = (\w+) \| X = (\w+)\)/.exec(modelOf(TYPED));
  for (const part of [`${first}: peg`, `${second}: peg`, `$distinct(${first},${second})`])
    expect(modelOf(TYPED)).toContain(part);
});

test('an object or a numeral of the problem is its own element, and no other takes its name', () => {
  const [domain] = modelOf(OBJECTS).split('\n');
  expect(domain.match(/(?<=X = )[^ )]+/g).sort()).toEqual(['"e1"', '"e2"', '7']);
});

describe.each(['fi', 'interpretation'])('in the format %s', (format) => {
  test.each([
    ['a conjecture', SWAP],
    ['sorts', TYPED],
    ['objects', OBJECTS],
    ['typed objects', `${TYPED} tff(a, type, "a": peg). tff(b, type, "b": peg). tff(c, type, "c": peg).`],
    ['no symbols', 'fof(two, axiom, ?[X, Y]: X != Y).'],
    ['a name with two arities', 'fof(a, axiom, f(f) != f & f(f(f)) & ~f(f)).'],
    ['a table of several formulas', `fof(a, axiom, a != b & p(${Array(13).fill('a')})).`],
    ['six elements', problemText('group-not-commutative')],
  ])('a model is verified for a problem with %s', (_, problem) => {
    expect(check(problem, modelOf(problem, format))).toMatchObject({ ok: true, isModel: true });
  });
});

describe('a forged model is refused', () => {
  const model = `fof(m1, interpretation-domains, ![X]: (X = "e1" | X = "e2")).
    fof(m2, interpretation-mappings, ~p("e1") & p("e2") & f("e1") = "e2" & f("e2") = "e1" & a = "e1").`;
  const refusal = (reason) => ({ ok: false, isModel: true, reason: expect.stringMatching(reason) });

  test('though the honest one is verified, also as one formula', () => {
    const joined = model.replace(/\)\.\s*fof\(m2, [\w-]+,/, ' &').replace('-domains', '');
    expect([check(SWAP, model).ok, check(SWAP, joined).ok]).toEqual([true, true]);
  });

  test.each([
    ['f("e2") = "e1"', 'f("e2") = "e2"', /in swap, it is false/],
    ['a = "e1"', 'a = "e2"', /the conjecture is true/],
    [' & f("e2") = "e1"', '', /lacks values of f/],
    ['a = "e1"', 'a = "e1" & a = "e2"', /two values/],
    ['a = "e1"', 'a = "e3"', /"e3" is no element/],
    ['a = "e1"', 'a = "e1" & "e1" = "e2"', /said to be equal/],
    ['a = "e1"', 'a = "e1" & $distinct("e1", "e1")', /differ from itself/],
    ['X = "e2"', 'X = "e2" | X = "e1"', /no new name/],
  ])('with %j changed to %j', (from, to, reason) => {
    expect(check(SWAP, model.replace(from, to))).toEqual(refusal(reason));
  });

  test.each([
    ['', /lacks values of "b"/],
    [' & "b" = "a"', /two distinct objects are the same/],
  ])('if its domain has no room for an object of the problem', (value, reason) => {
    const problem = 'fof(one, axiom, ![X, Y]: X = Y). fof(two, axiom, p("a") | p("b")).';
    expect(check(problem, `fof(m, interpretation, ![X]: X = "a" & p("a")${value}).`)).toEqual(refusal(reason));
  });

  test('but one in a form that parc does not read is not judged', () => {
    const verdict = check('fof(a, axiom, p(c)).', 'fof(m, interpretation, ![X]: p(X)).');
    expect(verdict).toMatchObject({ ok: false, isUndecided: true });
  });
});
