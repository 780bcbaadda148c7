import { describe, expect, test } from 'vitest';
import { clausify } from '../../src/preprocess/clausify';
import { formatProblem } from '../../src/proof/clauses';
import { InputSteps, usedAxioms } from '../../src/proof/input';
import { derivationOf, linesOf, objectionTo, parse, problemOf } from '../preprocess/support';

describe('the start of a proof', () => {
  test('gives a used clause one line, under its own name', () => {
    const problem = problemOf('cnf(a, axiom, m). cnf(b, hypothesis, p(Y) | Y != c).');
    const inputs = new InputSteps(problem, [1]);
    expect(linesOf(inputs, problem)).toEqual(["cnf(b, hypothesis, p(Y) | Y != c, file('problem.p', b))."]);
    expect([inputs.nameOfClause(1), usedAxioms(problem, [1])]).toEqual(['b', ['b']]);
  });

  test('has no name twice, whatever the user called the formulas', () => {
    const statements = parse('cnf(c1, axiom, m). cnf(c1, axiom, ~m | n). fof(c3, axiom, ~n).');
    const inputs = new InputSteps(clausify(statements), [0, 1, 2]);
    const lines = linesOf(inputs, clausify(statements));
    const names = [...lines.map((line) => /\((\w+)/.exec(line)[1]), inputs.freshName()];
    expect(new Set(names).size).toBe(names.length);
    expect(usedAxioms(clausify(statements), [0, 1, 2])).toEqual(['c1', 'c3']);
    expect(objectionTo(statements, lines)).toBeUndefined();
  });

  test('counts an unfolded definition as used', () => {
    const text = 'fof(d, axiom, ![X]: f(X) = s(s(X))). fof(other, axiom, b != c). fof(g, conjecture, f(a) = a).';
    expect(usedAxioms(problemOf(text), [1])).toEqual(['g', 'd']);
  });

  test.each([
    [2, ['o1']],
    [70, ['o1', 'o7', 'o69']],
  ])('counts a formula that supplies one of %i distinct objects as used, if no other does', (count, suppliers) => {
    const objects = Array.from({ length: count }, (_, i) => `fof(o${i}, axiom, p("${i}")).`).join(' ');
    const problem = problemOf(`${objects} fof(one, axiom, ![X]: X = "0").`);
    const last = problem.clauses.length - 1;
    expect(usedAxioms(problem, [0, last])).toEqual(['one', ...suppliers]);
  });

  test('has the sort $i where the problem writes it, and only there', () => {
    const formula = '![X: $i, Y]: r(X,Y)';
    const [leaf] = derivationOf(problemOf(`tff(a, axiom, ${formula}). tff(b, axiom, ~r(c,c)).`));
    expect(leaf).toBe(`tff(a, axiom, ${formula}, file('problem.p', a)).`);
  });

  test('keeps quotes and escapes', () => {
    const statements = parse(String.raw`fof('9 lives', axiom, 'a <= b'('o\'clock', "say \"hi\"")).
      fof(12, conjecture, ?[X]: 'a <= b'(X, X)).`);
    const lines = derivationOf(clausify(statements));
    expect(lines).toHaveLength(7);
    expect(objectionTo(statements, lines)).toBeUndefined();
  });
});

describe('a printed problem', () => {
  test('declares sorts and Skolem functions, and gives variables their sorts', () => {
    const text = 'tff(s, type, peg: $tType). tff(a, axiom, ![X: peg, Y]: ?[Z: peg]: (X != Z | Y = a)).';
    expect(formatProblem(problemOf(text))).toBe(
      'tff(type1, type, peg: $tType).\ntff(type2, type, sk1: peg > peg).\n' +
        'tff(c1, axiom, ![X0: peg, X1: $i]: (X0 != sk1(X0) | X1 = a)).\n',
    );
  });

  test('gives each name one arity, and has only plain constants', () => {
    expect(formatProblem(problemOf(`cnf(a, axiom, n(n, n(7), 'n/1', "x")).`))).toBe(
      `cnf(c1, axiom, n('n/0','n/1_'('7'),'n/1','"x"')).\n`,
    );
  });
});
