import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OutputFormatter } from '../../src/cli/output/formatter';
import { answersIn, formatAnswer } from '../../src/proof/answers';
import { parseStrategy } from '../../src/settings/spec';
import { solve } from '../../src/strategy/solve';
import { objectionTo, parse, problemOf } from '../preprocess/support';
import { written } from '../support/core-search';
import { derivationFrom } from '../support/derivations';

function ask(axioms, question, role = 'question') {
  const lines = axioms.map((axiom, i) => `tff(a${i}, ${/^\w+:/.test(axiom) ? 'type' : 'axiom'}, ${axiom}).`);
  const problem = problemOf(`${lines.join('\n')} tff(q, ${role}, ${question}).`);
  return written(solve(problem, parseStrategy('default'), { workLimit: 20_000, audit: false }));
}

const addition = ['![X]: add(z, X) = X', '![X, Y]: add(s(X), Y) = s(add(X, Y))'];

test.each([
  ['a fact', ['owns(ada)'], '?[W]: owns(W)', ['ada']],
  ['a disjunction', ['owns(ada) | owns(bo)'], '?[W]: owns(W)', ['ada', 'bo']],
  ['a join', ['r(a, b)', 'r(b, c)'], '?[X]: ?[Y, Z]: (r(X, Y) & r(Y, Z))', ['a b c']],
  ['an equation', addition, '?[X]: add(s(s(z)), X) = s(s(s(z)))', ['s(z)']],
  ['a definition', ['![X]: f(X) = g(X, c)', 'p(f(a))'], '?[X]: p(g(X, c))', ['a']],
  ['a disequation', ['f(a) != a'], '?[X]: f(X) != X', ['a']],
  ['anything', ['![X]: r(X, f(X))'], '?[X, Y]: r(X, Y)', ['X0 f(X0)']],
  ['a witness', ['?[X]: p(X)'], '?[X]: p(X)', ['sk1']],
  ['a universal', ['![Y]: r(a, Y)'], '?[X]: ![Y]: r(X, Y)', ['a']],
  ['a sort', ['peg: $tType', 'pin: peg', 'fits: peg > $o', 'fits(pin)'], '?[X: peg]: fits(X)', ['pin']],
])('a question about %s is answered', (_, axioms, question, answers) => {
  const tuples = ask(axioms, question).answers.map((tuple) => tuple.join(' '));
  expect(tuples.sort()).toEqual(answers);
});

test.each([
  ['a conjecture', ['p(a)'], '?[X]: p(X)', 'conjecture'],
  ['a question without variables', ['p(a)'], 'p(a)', 'question'],
  ['a question over contradictory axioms', ['$false'], '?[X]: p(X)', 'question'],
])('%s has a status alone', (_, axioms, question, role) => {
  expect(ask(axioms, question, role)).toMatchObject({ status: 'Theorem', answers: undefined });
});

test('an equation does not rewrite the rest of its own clause', () => {
  const problem = [
    'cnf(either, axiom, q(a) | r(c, b)).',
    'cnf(no1, axiom, ~q(b)).',
    'cnf(no2, axiom, ~r(c, b)).',
    'cnf(no3, axiom, ~r(d, a)).',
    'fof(who, question, ?[X]: (a != b & ~r(X, a))).',
  ];
  const step = (name, formula, rule, parents) =>
    `cnf(${name}, plain, ${formula}, inference(${rule}, [status(thm)], [${parents}])).`;
  const proof = [
    ...problem.map((line) => line.replace(/^(\w+\((\w+),.*)\)\.$/, "$1, file('problem.p', $2)).")),
    'fof(s1, plain, ~?[X]: (a != b & ~r(X, a)), inference(negate_conjecture, [status(cth)], [who])).',
    'fof(s2, plain, ![X]: (a = b | r(X, a)), inference(nnf, [status(thm)], [s1])).',
    step('s3', 'a = b | r(X, a)', 'distribute', 's2'),
    step('s4', 'q(b) | r(c, b) | r(X, a)', 'superposition', 'either, s3'),
    step('s5', 'r(c, b) | r(X, a)', 'resolution', 'no1, s4'),
    step('s6', 'r(X, a)', 'resolution', 'no2, s5'),
    step('s7', '$false', 'resolution', 'no3, s6'),
  ];
  expect(objectionTo(parse(problem.join('\n')), proof)).toBeUndefined();
  expect(formatAnswer(answersIn(derivationFrom(proof.join('\n'))))).toEqual([['d']]);
});

test('an untyped numeral is an answer in a problem with sorts, and its proof holds', () => {
  const text = 'tff(s, type, peg: $tType). fof(a, axiom, p(1)). fof(q, question, ?[X]: p(X)).';
  const control = { workLimit: 20_000, audit: false };
  const { answers, proof } = written(solve(problemOf(text), parseStrategy('default'), control));
  expect(answers).toEqual([['1']]);
  expect(objectionTo(parse(text), [proof])).toBeUndefined();
});

test('the answer to a random question can be proved', () => {
  const term = fc.constantFrom('X', 'Y', 'a', 'b', 'c', 'f(X)', 'f(a)');
  const shape = fc.constantFrom('p(S)', '~p(S)', 'r(S, T)', 'r(S, T)', '~r(S, T)', 'f(S) = T');
  const literal = fc.tuple(shape, term, term).map(([text, s, t]) => text.replace('S', s).replace('T', t));
  const clause = fc.array(literal, { minLength: 1, maxLength: 3 }).map((each) => `![X, Y]: (${each.join(' | ')})`);
  const goal = fc.constantFrom('p(W)', 'r(W, f(W))', '(p(W) & r(a, W))', 'f(f(W)) = W');
  let answered = 0;
  const property = fc.property(fc.array(clause, { minLength: 4, maxLength: 8 }), goal, (axioms, body) => {
    const { status, answers, comments } = ask(axioms, `?[W]: ${body}`);
    if (status !== 'Theorem' || comments.length > 0) return;
    answered++;
    const claim = answers.map(([value]) => body.replaceAll('W', value)).join(' | ');
    const variables = ['X0', ...new Set(claim.match(/X[1-9]\d*/g))];
    expect(ask(axioms, `![${variables}]: (${claim})`, 'conjecture').status).toBe('Theorem');
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
  expect(answered).toBeGreaterThan(20);
});

test.each([
  [[['a', 'f(b)']], '[[a,f(b)]|_]'],
  [[['a'], ['b']], '[([a]|[b])|_]'],
])('the answers %j are printed as %s', (answers, text) => {
  const outcome = { status: 'Theorem', answers };
  const printed = (presentation) => {
    const formatter = new OutputFormatter(outcome, presentation);
    return formatter.head('Theorem') + formatter.rest(outcome);
  };
  expect(printed({ problem: 'q' })).toContain(`% SZS answers Tuple ${text} for q\n`);
  expect(JSON.parse(printed({ problem: 'q', json: true })).answers).toEqual(answers);
});
