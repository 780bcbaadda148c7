import { expect, test } from 'vitest';
import { randomProblem } from '../../bench/fuzz/generator';
import { problemText as randomText } from '../../bench/fuzz/problem';
import { hintClauses, hintedSelection, hintsIn } from '../../src/preprocess/hints';
import { clauseSyntax } from '../../src/proof/syntax';
import { parseStrategy } from '../../src/settings/spec';
import { solve } from '../../src/strategy/solve';
import { Random } from '../../src/term/random';
import { parseStatements, PROOF_SYNTAX } from '../../src/tptp/parser';
import { formatFormula } from '../../src/tptp/printer';
import { cnf, problemOf, problemText, written } from '../support/core-search';

function hinted(text, hintText) {
  const statements = parseStatements({ path: 'hints', text: hintText }, PROOF_SYNTAX);
  return { ...problemOf(text), hints: statements.flatMap(({ formula }) => (formula ? hintsIn(formula) : [])) };
}

const answer = (problem, control = {}) =>
  written(solve(problem, parseStrategy('default'), { workLimit: 500_000, audit: false, ...control }));

test.each([
  ['p(X) | q(X)', ['p(X0) | q(X0)']],
  ['(p(X) & q(X)) => f(X) = a', ['~p(X0) | ~q(X0) | f(X0) = a']],
  ['p(X) <=> q(X)', ['~p(X0) | q(X0)', '~q(X0) | p(X0)']],
  ['p(X) & ?[Y]: q(Y)', ['p(X0)']],
  ['p(X) | ?[Y]: q(Y)', []],
  ['p(X) | ~split3', ['p(X0)']],
  ['p(unknown(X)) | q(f(other)) | q(other)', ['p(X0) | q(f(X1)) | q(X1)']],
  ['p(X, X) | $false', []],
  ['p(d(X))', ['p(f(f(X0)))']],
])('the hint %s gives %j', (formula, clauses) => {
  const text = 'fof(a, axiom, ![X]: ((p(X) <=> ~q(f(X))) & f(a) != a)). fof(d, axiom, ![X]: d(X) = f(f(X))).';
  const problem = hinted(text, `fof(h, axiom, ![X]: (${formula})).`);
  expect(hintClauses(problem).map((each) => formatFormula(clauseSyntax(problem.signature, each).formula))).toEqual(
    clauses,
  );
});

test("Prover9's names stand for Skolem symbols", () => {
  const problem = hinted(
    'fof(a, axiom, ![X]: ?[Y]: r(X, Y)). fof(g, conjecture, ![X]: r(X, X)).',
    cnf(['r(c1, f1(c1))']),
  );
  expect(formatFormula(clauseSyntax(problem.signature, hintClauses(problem)[0]).formula)).toBe('r(sk2,sk1(sk2))');
});

test('the axioms that are hints are searched first, however their variables are numbered', () => {
  const axioms = ['f(X, Y) != Z | p(Z)', 'q(a)', 'q(b)', 'q(c)'];
  expect(hintedSelection(hinted(`${cnf(axioms)} cnf(g, negated_conjecture, ~p(a)).`, cnf([axioms[0]])))).toEqual([
    0, 4,
  ]);
});

test('a proof is found again with a small part of the work', () => {
  const text = `${cnf([
    'm(X, Y) = m(Y, X)',
    'j(X, Y) = j(Y, X)',
    'm(m(X, Y), Z) = m(X, m(Y, Z))',
    'j(j(X, Y), Z) = j(X, j(Y, Z))',
    'm(X, j(X, Y)) = X',
    'j(X, m(X, Y)) = X',
    'j(m(X, Y), j(m(Y, Z), m(Z, X))) = m(j(X, Y), m(j(Y, Z), j(Z, X)))',
  ])} cnf(g, conjecture, m(j(X, Y), j(X, Z)) = j(X, m(Y, Z))).`;
  const plain = answer(problemOf(text));
  const again = answer(hinted(text, plain.proof));
  expect(again.status).toBe('Theorem');
  expect(again.statistics.work).toBeLessThan(plain.statistics.work / 3);
});

test('a hint is not assumed', () => {
  const hints = cnf(['mult(X, Y) = mult(Y, X)', 'X = Y', '$false']);
  expect(answer(hinted(problemText('group-not-commutative'), hints)).status).toBe('Satisfiable');
});

test('hints from another problem change no status, and pass the audit', () => {
  const random = new Random(20);
  const decided = [];
  for (let i = 0; i < 150; i++) {
    const [text, other] = [randomText(randomProblem(random)), randomText(randomProblem(random))];
    const plain = answer(problemOf(text), { workLimit: 2000 });
    const hints = `${other}\n${plain.proof ?? plain.saturation ?? ''}`;
    const statuses = [plain.status, answer(hinted(text, hints), { workLimit: 2000, audit: true }).status];
    if (statuses.every((status) => status.endsWith('atisfiable'))) decided.push(statuses);
  }
  expect(decided.length).toBeGreaterThan(80);
  expect(decided.filter(([first, second]) => first !== second)).toEqual([]);
});
