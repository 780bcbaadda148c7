/** Large inputs, and clauses that are wide enough to get methods of their own. */
import { describe, expect, test } from 'vitest';
import { SHAPES } from '../../bench/shapes';
import { checkProof } from '../../src/check/proof';
import { instantiateDomains } from '../../src/preprocess/domains';
import { slicesFor } from '../../src/strategy/schedule/choice';
import { solveBySchedule } from '../../src/strategy/solve';
import { Random } from '../../src/term/random';
import { parseStatements } from '../../src/tptp/parser';
import { answerTo, cnf, problemOf, written } from '../support/core-search';

const range = (n) => [...Array(n).keys()];
const wide = (literal, n = 70) => range(n).map(literal).join(' | ');

function scheduled(text) {
  const problem = problemOf(text);
  return solveBySchedule(problem, slicesFor(problem, { levelFlags: [] }), { workLimit: 1_000_000, audit: false });
}

const verdictOn = (text, proof) => checkProof(parseStatements({ path: 'p', text }), { path: 'proof', text: proof });

/** The status, after the audit and the checker have had their say. */
function statusOf(text, spec) {
  const { status, proof } = answerTo(text, spec, { audit: true });
  if (proof !== undefined) expect(verdictOn(text, proof)).toMatchObject({ ok: true });
  return status;
}

describe.each(Object.keys(SHAPES))('the shape %s', (shape) => {
  const sizes = shape === 'deep-equation' ? [50, 500] : [500, 5000];

  test('takes at most 15 times the work at 10 times the size', () => {
    const [small, large] = sizes.map((size) => scheduled(SHAPES[shape](size)));
    expect([small.status, large.status].join()).toMatch(/^(Theorem|Unsatisfiable),\1$/);
    expect(large.statistics.work).toBeLessThan(15 * small.statistics.work);
  });

  test('has a proof that checks', () => {
    const text = SHAPES[shape](150);
    expect(verdictOn(text, written(scheduled(text)).proof)).toMatchObject({ ok: true });
  });
});

describe('a wide clause', () => {
  test('loses its repeated literals, either way round, and is dropped as a tautology', () => {
    const sizeAfter = (text) => answerTo(cnf([text])).saturation.match(/q\(/g)?.length ?? 0;
    expect(sizeAfter(`${wide((i) => `~q(X,a${i})`)} | ~q(X,a5)`)).toBe(70);
    expect(sizeAfter(`${wide((i) => `~q(X,a${i})`)} | q(X,a5)`)).toBe(0);
    expect(sizeAfter(`${wide((i) => `~q(X,a${i})`)} | f(X) = b | b != f(X)`)).toBe(0);
  });

  test('gives its answers to a question after one step has deleted many literals', () => {
    const text = `cnf(w, axiom, ${wide((i) => `p(a${i})`)}).\nfof(q, question, ?[X]: p(X)).`;
    expect(answerTo(text).answers.flat().sort()).toEqual(
      range(70)
        .map((i) => `a${i}`)
        .sort(),
    );
  });

  test('keeps its answer when a deleted literal could also be refuted by unifying its sides', () => {
    const facts = cnf([...range(70).map((i) => `p${i}`), 'm(X,Y) = m(Y,X)', 'r(a,b)']);
    const conditions = range(70)
      .map((i) => `p${i}`)
      .join(' & ');
    const question = `fof(q, question, ?[X,Y]: (m(X,Y) = m(Y,X) & ${conditions} & r(X,Y))).`;
    expect(answerTo(`${facts}\n${question}`).answers).toEqual([['a', 'b']]);
  });

  test.each(['off', 'positive', 'all'])('has its last case tried too, with splitting=%s', (splitting) => {
    const problem = (spared) =>
      cnf([
        wide((i) => `p(a${i})`),
        '~p(X) | ~q(X,Y)',
        ...range(70).flatMap((i) => (i === spared ? [] : `q(a${i},Y)`)),
      ]);
    const statuses = [0, 35, 69, 70].map((spared) => statusOf(problem(spared), `splitting=${splitting}`));
    expect(statuses).toEqual(['Satisfiable', 'Satisfiable', 'Satisfiable', 'Unsatisfiable']);
  });

  test('comes back to a case that failed only under another choice', () => {
    const cases = range(70).map((i) => `~p${i} | ~r(X) | ${i === 3 ? '~u(X)' : '~t(X)'}`);
    const clauses = [wide((i) => `p${i}`), 'r(a)', 't(X)', 'u(a) | v', ...cases];
    expect(statusOf(cnf(clauses), 'splitting=all')).toBe('Satisfiable');
    expect(statusOf(cnf([...clauses, '~v | ~p3 | ~r(X)']), 'splitting=all')).toBe('Unsatisfiable');
  });
});

describe('a wide domain clause', () => {
  const domain = wide((i) => (i % 2 === 0 ? `X = c${i}` : `c${i} = X`));

  test.each([
    ['p(f(X,Y),c3)', ['instantiation', undefined]],
    ['p(a,c3)', ['instantiation', undefined]],
    ['p(X,c3)', [undefined]],
    ['p(f(a),c3)', [undefined, undefined]],
  ])('beside %s gives way to an instance only if one is enough', (other, origins) => {
    const { clauses } = instantiateDomains(problemOf(cnf([domain, other])));
    expect(clauses.map(({ origin }) => origin.rule)).toEqual(origins);
  });

  test('does not multiply the cases of a goal with several terms', () => {
    const text = SHAPES.enumeration(70).replace('![X]: p(X)', '![X,Y]: p(g(f(X),h(Y)))');
    expect(scheduled(text).status).toBe('Theorem');
  });

  test.each([
    `${domain} | p`,
    `${domain} | X != a`,
    `${domain} | X = Y`,
    `${domain} | f(X) = a`,
    `${domain} | a = f(X)`,
    `${domain} | X = f(X)`,
  ])('is not one with a literal of another kind: %#', (clause) => {
    const problem = problemOf(cnf([clause, 'q(b)']));
    expect(instantiateDomains(problem)).toBe(problem);
  });

  test('decides as the narrow clause that it amounts to', () => {
    const random = new Random(1);
    const term = (depth) => (depth > 0 && random.chance(60) ? `f(${term(depth - 1)})` : random.pick(['c0', 'c69']));
    const aliases = range(68).map((i) => `c${i + 1} = ${i < 35 ? 'c0' : 'c69'}`);
    const statuses = range(40).map(() => {
      const facts = range(3).map(() => `${term(2)} ${random.pick(['!=', '!=', '='])} ${term(2)}`);
      const status = statusOf(cnf([domain, ...aliases, ...facts]), 'default');
      const hasModel =
        answerTo(cnf(['X = c0 | X = c69', ...facts]), 'method=models', { workLimit: 5000 }).model !== undefined;
      expect(status).toBe(hasModel ? 'Satisfiable' : 'Unsatisfiable');
      return status;
    });
    expect(new Set(statuses).size).toBe(2);
  });

  test.each([
    'fof(e, axiom, ?[X]: (q(X) | X = c0)).',
    'tff(e, axiom, ?[X: $i]: X != c0).',
    'fof(e, axiom, "o" != c0).',
  ])('may be instantiated with a symbol from a formula that the proof does not use: %s', (other) => {
    const cases = range(70).map((i) => `X != c${i} | p(X,Y)`);
    const text = `${other}\n${cnf([domain, ...cases, '~p(X,X)'])}`;
    for (const spec of ['default', 'simplification=none']) expect(statusOf(text, spec)).toBe('Unsatisfiable');
  });

  test('has instances that the checker tells from forgeries', () => {
    const text = SHAPES.enumeration(70);
    const { proof } = answerTo(text);
    const forged = proof.replace(/^(.*)\bc5\b(.*instantiation.*)$/m, '$1c6$2');
    expect([proof, forged].map((each) => verdictOn(text, each).ok)).toEqual([true, false]);
    expect(verdictOn(text, forged).reason).toMatch(/^instantiation/);
  });
});
