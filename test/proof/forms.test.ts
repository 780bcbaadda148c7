/** The forms that the TPTP grammar and its verifier GDV ask for, and that the checker takes them. */
import { describe, expect, test } from 'vitest';
import { parseStatements, PROOF_SYNTAX } from '../../src/tptp/parser';
import { check } from '../check/support';
import { answerTo, cnf, problemText, sampleProblems } from '../support/core-search';

function proofOf(problem, spec) {
  const { proof } = answerTo(problem, spec);
  expect(check(problem, proof)).toMatchObject({ ok: true });
  return proof;
}

const linesWith = (word, proof) => proof.split('\n').filter((line) => line.includes(word));

const WIDE = 'fof(a, axiom, (a & b & c) | (d & e & f) | (g & h & i)). fof(goal, conjecture, a | d | g).';
const CASES = cnf(['p(X) | q(Y)', '~p(a) | ~p(b)', '~q(a) | ~q(b)']);

describe('a definition names its one new symbol, which stands on the left', () => {
  test.each([
    ['of a subformula', WIDE, 'splitting=off', ''],
    ['of a component', CASES, 'default', ', purpose(splitting)'],
    ['of a term of the goal', problemText('group-inverse-of-product'), 'flatten=on', ''],
  ])('%s', (_, problem, spec, note) => {
    const lines = linesWith('introduced', proofOf(problem, spec));
    expect(lines).not.toEqual([]);
    for (const line of lines) {
      const [, symbol, source] = /^fof\(\w+, definition, (\w+) <?=>? .*, (introduced.*)\)\.$/.exec(line);
      expect(source).toBe(`introduced(definition, [new_symbols(definition, [${symbol}])${note}], [])`);
    }
  });
});

test('distinct objects differ by a tautology', () => {
  expect(linesWith('introduced', proofOf('fof(goal, conjecture, "a" != "b").'))).toEqual([
    expect.stringContaining('"a" != "b", introduced(tautology, [distinct_objects], [])).'),
  ]);
});

describe('the negated conjecture', () => {
  const facts = 'fof(a, axiom, p & q).';

  test.each([
    ['conjecture', 'cth'],
    ['question', 'ceq'],
  ])('has one parent of role %s, and the status %s', (role, status) => {
    expect(proofOf(`${facts} fof(g, ${role}, p).`)).toContain(`negate_conjecture, [status(${status})], [g])`);
    const proof = proofOf(`${facts} fof(g, ${role}, p). fof(h, ${role}, q).`);
    const [, name, rest] = /^fof\((\w+), (.*conjoin_conjectures.*)/m.exec(proof);
    expect(rest).toBe(`${role}, p & q, inference(conjoin_conjectures, [status(thm)], [g, h])).`);
    expect(proof).toContain(`negate_conjecture, [status(${status})], [${name}])`);
  });

  const problem = 'fof(a, axiom, p). fof(g, conjecture, p). fof(h, conjecture, q).';
  const leaves = problem.replace(/\((\w), (\w+, \w)\)/g, "($1, $2, file('x.p', $1))");
  const conjoined = (role, formula, parents) =>
    `fof(both, ${role}, ${formula}, inference(conjoin_conjectures, [status(thm)], [${parents}])).`;
  const denied = 'fof(no, negated_conjecture, ~p, inference(negate_conjecture, [status(cth)], [both])).';

  test.each([
    ['a conjunction that drops a parent', conjoined('conjecture', 'p', 'g, h'), 'both'],
    ['a conjunction that is asserted', conjoined('plain', 'p & q', 'g, h'), 'both'],
    ['an axiom made a conjecture', conjoined('conjecture', 'p', 'a'), 'both'],
    ['a conjecture that is left out', conjoined('conjecture', 'p', 'g') + denied, 'no'],
  ])('cannot be forged by %s', (_, steps, step) => {
    const end = "fof(end, axiom, p, file('x.p', a)).";
    expect(check(problem, leaves + steps + end)).toEqual({ ok: false, step, reason: expect.any(String) });
  });
});

describe('Skolemisation', () => {
  const problem = 'fof(a, axiom, ![X]: ?[Y, Z]: r(X, Y, Z)). fof(goal, conjecture, ?[Y, Z]: r(c, Y, Z)).';

  test('takes a step for each variable', () => {
    expect(linesWith('skolemize', proofOf(problem)).map((line) => /\[status.*\)\]/.exec(line)[0])).toEqual([
      '[status(esa), new_symbols(skolem, [sk1]), skolemize(X1, sk1(X0))]',
      '[status(esa), new_symbols(skolem, [sk2]), skolemize(X2, sk2(X0))]',
    ]);
  });

  test('takes one step for all variables where the repeated formula would swamp the proof', () => {
    const names = Array.from({ length: 300 }, (_, i) => `X${i}`);
    const large = `fof(a, axiom, ?[${names}]: (r(${names}) & q(${names}))). fof(goal, conjecture, ?[${names}]: r(${names})).`;
    const proof = proofOf(large);
    expect(linesWith('skolemize', proof).map((line) => line.match(/skolemize\(X/g).length)).toEqual([300]);
  });

  test('first gives the copies of a quantifier variables of their own', () => {
    const proof = proofOf(`fof(a, axiom, (?[X]: p(X)) <=> ((?[Y]: q(Y)) <=> r)).
      fof(b, axiom, r & q(a)). fof(goal, conjecture, ?[X]: p(X)).`);
    const variables = linesWith('skolemize', proof).map((line) => /skolemize\((X\d+)/.exec(line)[1]);
    expect(linesWith('rectify', proof)).toHaveLength(1);
    expect([variables.length, new Set(variables).size]).toEqual([3, 3]);
  });

  test('may not make a variable that stays universal', () => {
    const forged = proofOf(problem).replace('?[X2]: r(X0,sk1', '![X2]: r(X0,sk1');
    expect(check(problem, forged).reason).toMatch(/^skolemize does not give/);
  });
});

test('every source in the proofs of the examples has the arguments that the grammar asks for', () => {
  const shapes = sampleProblems()
    .flatMap(({ text }) => answerTo(text, 'flatten=on', { workLimit: 5000 }).proof ?? [])
    .flatMap((text) => parseStatements({ path: 'proof', text }, PROOF_SYNTAX))
    .flatMap(({ source }) => (source ? `${source.name}/${source.args.length}` : []));
  expect([...new Set(shapes)].sort()).toEqual(['file/2', 'inference/3', 'introduced/3']);
});
