import { expect, test } from 'vitest';
import { renderModel } from '../../src/render/cayley';
import { answerTo } from '../translation/support';

async function structureOf(text, spec = 'method=models') {
  return (await answerTo(text, spec)).evidence.structure();
}

const textOf = async (text, spec?) => `\n${renderModel(await structureOf(text, spec))}\n`;

const table = (name, arity, elements, valueAt) => {
  let tuples = [[]];
  for (let i = 0; i < arity; i++) tuples = tuples.flatMap((tuple) => elements.map((each) => [...tuple, each]));
  const entries = tuples.map((args) => ({ args, value: valueAt(...args) }));
  const symbol = { name, argumentSorts: Array(arity).fill('$i'), sort: '$i', entries, otherwise: null };
  return renderModel({ domains: [{ sort: '$i', elements }], symbols: [symbol], counterexample: null });
};
const numbers = (count) => Array.from({ length: count }, (_, i) => `${i}`);

test('a structure is plain data in plain names', async () => {
  const structure = await structureOf(`fof(a, axiom, 'is red'("Apple") & ~'is red'(1) & f("Apple") = 1 & f(1) = 1).
    fof('the goal', conjecture, ![X]: f(X) = X).`);
  expect(JSON.parse(JSON.stringify(structure))).toEqual(structure);
  expect(structure.domains).toEqual([{ sort: '$i', elements: expect.arrayContaining(['Apple', '1']) }]);
  expect(structure.symbols.find(({ name }) => name === 'is red')).toEqual({
    name: 'is red',
    argumentSorts: ['$i'],
    sort: '$o',
    entries: structure.domains[0].elements.map((each) => ({ args: [each], value: each === 'Apple' })),
    otherwise: null,
  });
  expect(structure.counterexample).toEqual({
    goal: 'the goal',
    assignment: [{ variable: 'X', value: 'Apple' }],
    sides: { left: '1', right: 'Apple' },
  });
});

test('each arity has its form', async () => {
  const text = `fof(a, axiom, a != b & q & ![X, Y, Z]: (m(X, Y) = X & s(X) != X & (r(X, Y, Z) <=> X = Z))).
    cnf(commutes, conjecture, m(Left, Right) = m(Right, Left)).`;
  expect(await textOf(text)).toMatchInlineSnapshot(`
    "
    The domain has 2 elements: 0, 1

    a = 0, b = 1, q = true

    m | 0 1
    --+----
    0 | 0 0
    1 | 1 1

      | 0 1
    --+----
    s | 1 0

    r(0, _, _) | 0 1
    -----------+----
    0          | T .
    1          | T .

    r(1, _, _) | 0 1
    -----------+----
    0          | . T
    1          | . T

    The goal commutes is false for Left = 0, Right = 1.
    Its left side is 0, and its right side is 1.
    "
  `);
});

test.each([
  [
    'the second of two conjectures',
    'fof(g1, conjecture, ![X]: X = X). fof(g2, conjecture, ![Y]: p(Y)).',
    'g2',
    ['Y=b'],
  ],
  ['nested quantifiers', 'fof(g, conjecture, ![X]: ![Y]: (p(X) => p(Y))).', 'g', ['X=a', 'Y=b']],
  ['a variable that miniscoping splits', 'fof(g, conjecture, ![X]: ((q(X) | ~p(b)) & p(X) & q(X))).', 'g', ['X=b']],
  ['an inner quantifier', 'fof(g, conjecture, ![X]: ?[Y]: (X = Y & p(Y))).', 'g', ['X=b']],
  ['no variables', 'fof(g, conjecture, ?[X]: ~q(X)).', 'g', []],
  ['a clause', 'cnf(g, conjecture, ~p(Z) | p(A)).', 'g', ['Z=a', 'A=b']],
])('the counterexample for %s', async (_, conjectures, goal, values) => {
  const axioms = 'fof(a, axiom, p("a") & ~p("b") & ![X]: (q(X) & (X = "a" | X = "b"))).';
  const { counterexample } = await structureOf(axioms + conjectures.replace('p(b)', 'p("b")'));
  expect(counterexample.goal).toBe(goal);
  expect(counterexample.assignment.map(({ variable, value }) => `${variable}=${value}`)).toEqual(values);
});

test('a goal with too many assignments to try has one all the same', async () => {
  const variables = numbers(30).map((i) => `X${i}`);
  const goal = `![${variables}]: (${variables.map((each) => `p(${each})`).join(' | ')})`;
  const { counterexample } = await structureOf(`fof(a, axiom, p("a") & ~p("b")). fof(g, conjecture, ${goal}).`);
  expect(counterexample.assignment).toEqual(variables.map((variable) => ({ variable, value: 'b' })));
});

test('constructors and truth values name their elements', async () => {
  const script = `(declare-datatype Colour ((red) (green))) (declare-datatype Box ((box (content Colour))))
    (declare-fun |is warm| (Box Bool) Bool) (declare-const b Box)
    (assert (forall ((x Box) (y Bool)) (= (|is warm| x y) (and y (= (content x) red))))) (assert (|is warm| b true))
    (check-sat)`;
  expect(await textOf(script)).toMatchInlineSnapshot(`
    "
    The sort Box has 2 elements: box(red), box(green)
    The sort Colour has 2 elements: red, green

    b: Box = box(red)

    is warm: Box × $o → $o
    is warm    | false  true
    -----------+------------
    box(red)   |     .     T
    box(green) |     .     .

    content: Box → Colour
            |   box(red) box(green)
    --------+----------------------
    content |        red      green
    "
  `);
});

test('a translated goal has the variables of the user', async () => {
  const text = `tff(s, type, s: $tType). tff(f, type, f: $o > s). tff(g1, conjecture, ![A: s]: A = A).
    tff(g2, conjecture, ![P: $o]: f(P) = $ite(P, f($false), f(P))).`;
  expect((await structureOf(text)).counterexample).toMatchObject({
    goal: 'g2',
    assignment: [{ variable: 'P', value: 'true' }],
  });
});

test('a model with numbers lists its exceptions', async () => {
  const text = `tff(f, type, f: $int > $rat). tff(a, axiom, f(3) = 1/2 & $quotient_e(7, 0) = 2).
    tff(g, conjecture, ![N: $int]: ($product(2, N) = 6 => f(N) = 1/3)).`;
  expect(await textOf(text, 'method=instantiation')).toMatchInlineSnapshot(`
    "
    f: $int → $rat
    f(3) = 1/2, f(_) = 0 elsewhere

    $quotient_e: $int × $int → $int
    $quotient_e(7, 0) = 2, $quotient_e(_, 0) = 0 elsewhere

    The goal g is false for N = 3.
    "
  `);
});

test('names stay on their lines, and wide characters line up', () => {
  expect(`\n${table('a\nb\u001b', 2, ['群', 'e\u0301', ''], (x) => x)}\n`).toMatchInlineSnapshot(`
    "
    The domain has 3 elements: 群, é, ''

    a<U+A>b<U+1B> | 群  é ''
    --------------+---------
    群            | 群 群 群
    é             |  é  é  é
    ''            | '' '' ''
    "
  `);
});

test('a wide table is split, and a huge one is cut down', () => {
  const wide = table('f', 2, numbers(40), (x) => x).split('\n');
  expect(Math.max(...wide.map(({ length }) => length))).toBeLessThanOrEqual(98);
  expect(
    wide
      .filter((line) => line.startsWith('39 |'))
      .join()
      .match(/ 39/g),
  ).toHaveLength(40);
  expect(table('f', 3, numbers(20), (x, y, z) => (x + y + z === '123' ? '5' : '0'))).toContain(
    'f(1, 2, 3) = 5, f(_, _, _) = 0 elsewhere',
  );
  expect(table('f', 3, numbers(20), (x) => x)).toContain('The other 7900 values of f are left out.');
});
