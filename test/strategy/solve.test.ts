import { expect, test } from 'vitest';
import { LEVELS } from '../../src/redundancy/level';
import { answerTo, cnf, problemText, sampleProblems } from '../support/core-search';

test.each(LEVELS)('at level %s no sample problem gets a wrong answer, and most get one', (level) => {
  const problems = sampleProblems();
  const decided = problems.filter(({ name, text, status }) => {
    const answer = answerTo(text, `level=${level}`, { workLimit: 10_000 });
    expect([status, 'ResourceOut'], name).toContain(answer.status);
    return answer.status === status;
  });
  expect(decided.length).toBeGreaterThan(problems.length / 2);
});

test.each(['default', 'level=crc,selection=none,age=3'])('the SPEC printed for %s repeats the answer', (spec) => {
  const text = problemText('group-inverse-of-product');
  const answer = answerTo(text, spec);
  expect(answer.status).toBe('Unsatisfiable');
  expect(answerTo(text, answer.strategy)).toEqual(answer);
});

test.each([
  ['default', cnf(['p(a)', 'p(b)', 'p(c)', '~p(X)']), 'proof'],
  ['precedence=random', cnf(['f(X) = g(X)', 'f(a) != a', 'g(b) != b']), 'saturation'],
  ['weights=random', cnf(['f(X) = g(X)', 'f(a) != a', 'g(b) != b']), 'saturation'],
])('with %s, a seed fixes one of several searches', (spec, text, field) => {
  const seeds = Array.from({ length: 20 }, (_, i) => i + 1);
  const evidenceAt = (seed) => answerTo(text, `${spec},seed=${seed}`)[field];
  const symbolsAt = (seed) =>
    evidenceAt(seed)
      .match(/\b[a-h]\b/g)
      .sort()
      .join('');
  expect(new Set(seeds.map(symbolsAt)).size).toBeGreaterThan(1);
  expect(seeds.map(symbolsAt)).toEqual(seeds.map(symbolsAt));
});

test.each([
  ['fof(a, axiom, p). fof(b, axiom, r). fof(c, conjecture, p).', 'Theorem', ['a'], 0],
  ['fof(a, axiom, p). fof(c, conjecture, q).', 'CounterSatisfiable', [], 1],
  ['fof(a, axiom, p & ~p). fof(c, conjecture, q).', 'Theorem', ['a'], 1],
  ['cnf(a, axiom, $false).', 'Unsatisfiable', ['a'], 0],
  ['cnf(a, axiom, $true).', 'Satisfiable', [], 0],
])('%s is %s, with its used axioms and remarks', (text, status, used, commentCount) => {
  const answer = answerTo(text);
  expect(answer.status).toBe(status);
  expect(answer.usedAxioms.filter((name) => name !== 'c')).toEqual(used);
  expect(answer.comments).toHaveLength(commentCount);
});
