import { describe, expect, it } from 'vitest';
import { answerTo, outputOf, verdictOn } from '../translation/support';
import { answersOf } from '../support/derivations';

const SPECS = [undefined, 'default', 'method=instantiation'];
const WORK = 20_000;

const tff = (types, ...axioms) =>
  [...types.map((each) => `tff(t, type, ${each}).`), ...axioms.map((each) => `tff(a, axiom, ${each}).`)].join('\n');
const script = (commands) => `${commands} (check-sat)`;

describe('a problem that has a model only without the meaning of numbers', () => {
  it.each([
    ['a sort without operations', tff([], '![X: $int, Y: $int]: X = Y')],
    ['a finite image', tff(['f: $i > $real'], '![X]: X = c', '![X: $real]: ?[Y]: f(Y) = X')],
    ['a definition of an operation', tff([], '![X: $int, Y: $int]: $sum(X, Y) = X')],
    ['a definition of a comparison', tff([], '![X: $int, Y: $int]: ($less(X, Y) <=> X = Y)')],
    ['distinct objects', tff(['"a": $int', '"b": $int'], '$lesseq("a", "b") & $lesseq("b", "a")')],
    ['only rational reals', tff([], '![X: $real]: $is_rat(X)')],
    ['a rational root of 2', tff(['c: $rat'], '$product(c, c) = 2/1')],
    ['a type variable', tff(['c: $int'], '![A: $tType, X: A, Y: A]: X = Y')],
    ['a type argument', tff(['p: !>[A: $tType]: $o'], 'p($int)', '![A: $tType, X: A, Y: A]: (p(A) => X = Y)')],
    ['a datatype', script('(declare-datatypes ((P 0)) (((box (v Int))))) (assert (forall ((x P) (y P)) (= x y)))')],
    ['an array', script('(assert (forall ((x (Array Int Bool)) (y (Array Int Bool))) (= x y)))')],
  ])('is not called satisfiable: %s', async (_, text) => {
    for (const spec of [...SPECS, 'method=models', 'types=instances'])
      expect((await answerTo(text, spec, WORK)).status, spec).toMatch(/^(Unsatisfiable|GaveUp|ResourceOut)$/);
  });
});

describe('a model', () => {
  it.each([
    [
      'names like those of arithmetic',
      tff(["'$sum': ($int * $int) > $int", "'1': $int"], "'$sum'(1, 1) = 3 & '1' = 3"),
    ],
    ['divisions by zero', script('(assert (distinct (div 1 0) (div 2 0) (mod 1 0) (to_int (/ 1 0)) 0 1))')],
    ['a real that is longer when written out', tff(['c: $real'], 'c = 1.0e999')],
  ])('is verified with %s', async (_, text) => {
    const answer = await answerTo(text, 'method=instantiation', WORK);
    expect(await verdictOn(text, outputOf(answer))).toMatchObject({ ok: true, isModel: true });
  });

  it('may have longer numerals than a problem', async () => {
    const text = tff(['c: $int'], `c = $product(${10n ** 900n}, ${10n ** 900n})`);
    const verdictAt = (value) =>
      verdictOn(text, `% SZS output start Model\ntff(m, fi_functors, c = ${value}).\n% SZS output end Model\n`);
    expect(await verdictAt(10n ** 1800n)).toMatchObject({ ok: true });
    expect(await verdictAt(10n ** 1801n)).toMatchObject({ reason: expect.stringContaining('false in the model') });
    expect(await verdictAt(10n ** 10_000n)).toMatchObject({ reason: expect.stringContaining('10000 characters') });
  });
});

describe.each(SPECS)('under the strategy %s, a question with numbers', (spec) => {
  const P = ['p: $int > $o', 'q: $int > $o'];

  it.each([
    ['an equation', tff([]), '?[X: $int]: $sum(X, 2) = 5', ['3']],
    ['a fraction', tff([]), '?[X: $real]: $product(3.0, X) = 1.0', ['$to_real(1/3)']],
    ['an interval', tff([]), '?[X: $int]: ($less(4, X) & $less(X, 6))', ['5']],
    ['a disjunction', tff(P, 'p(1) | p(5)'), '?[X: $int]: p($sum(X, 1))', ['0', '4']],
    ['two components', tff(P, 'p(1) | p(2)', 'q(7)'), '?[X: $int, Y: $int]: (p(X) & q(Y))', ['1 7', '2 7']],
    ['a rule', tff(P, 'p(1)', '![X: $int]: ((p(X) & $less(0, X)) => q(X))'), '?[X: $int]: q(X)', ['1']],
  ])('gets its answer from %s', async (_, axioms, question, expected) => {
    const { evidence } = await answerTo(`${axioms} tff(g, question, ${question}).`, spec, WORK);
    const tuples = answersOf(evidence)?.map((tuple) => tuple.join(' '));
    expect(tuples?.sort()).toEqual(expected);
  });
});

it('takes in a product of long sums with little work', async () => {
  const names = Array.from({ length: 80 }, (_, i) => `x${i}`);
  const product = `(* (+ ${names.slice(0, 40).join(' ')}) (+ ${names.slice(40).join(' ')}))`;
  const declarations = names.map((name) => `(declare-const ${name} Int)`).join(' ');
  const text = script(`${declarations} (assert (< ${product} 0)) (assert (> ${product} 0))`);
  const answer = await answerTo(text, 'default', 100_000);
  expect(answer.status).toBe('Unsatisfiable');
  expect(await verdictOn(text, outputOf(answer))).toMatchObject({ ok: true });
});
