import { expect, test } from 'vitest';
import { check } from '../check/support';
import { answerTo, cnf, sampleProblems, SIMPLIFICATIONS } from '../support/core-search';

test.each(SIMPLIFICATIONS)('the checker accepts the proofs found with simplification %s', (mode) => {
  let proved = 0;
  for (const { name, text } of sampleProblems().filter(({ status }) => status === 'Unsatisfiable')) {
    const { proof } = answerTo(text, `simplification=${mode}`, { workLimit: 10_000 });
    if (proof === undefined) continue;
    proved++;
    expect(check(text, proof), name).toMatchObject({ ok: true });
  }
  expect(proved).toBeGreaterThan(8);
});

test.each([
  'splitting=all,simplification=none,flatten=off',
  'splitting=positive,ordering=lpo,flatten=off',
  'splitting=all,flatten=on',
])('the checker accepts the proofs found with %s', (spec) => {
  const proofs = [];
  for (const { name, text } of sampleProblems().filter(({ status }) => status === 'Unsatisfiable')) {
    const { proof } = answerTo(text, spec, { workLimit: 2000 });
    if (proof === undefined) continue;
    proofs.push(proof);
    expect(check(text, proof), name).toMatchObject({ ok: true });
  }
  expect(proofs.join()).toContain('split_clause');
  expect(/new_symbols\(definition, \[\w+\]\)\]/.test(proofs.join())).toBe(spec.includes('flatten=on'));
});

test('fresh symbols have their sorts, and avoid the names in the problem', () => {
  const text = [
    'tff(t1, type, peg: $tType). tff(t2, type, a: peg). tff(t3, type, f: peg > peg). tff(t4, type, g: peg > peg).',
    'tff(t5, type, goal1: $i). tff(t6, type, split2: peg). fof(unused, axiom, split1 | goal2).',
    'tff(c1, axiom, ![X: peg, Y: peg]: (f(X) = X | g(Y) = Y)).',
    'tff(c2, conjecture, f(f(a)) = a | g(g(a)) = a).',
  ].join('\n');
  const { proof } = answerTo(text, 'splitting=all,flatten=on');
  expect(proof).toContain('goal3: peg');
  expect(proof).toContain('split3 <=> ![X0: peg]');
  expect(check(text, proof)).toMatchObject({ ok: true });
});

test('each rewrite is a step of its own, and an unused clause is left out', () => {
  const text = cnf(['g(X) = X', 'r(b)', 'q(a,a)', '~q(g(g(a)),g(a))']);
  const { proof, usedAxioms } = answerTo(text, 'simplification=full');
  expect(proof.match(/inference\(demodulation/g)).toHaveLength(3);
  expect(proof).not.toContain('r(b)');
  expect(usedAxioms).toEqual(['c0', 'c2', 'c3']);
  expect(check(text, proof)).toMatchObject({ ok: true });
});

test('a condensation is a step of the proof, which the checker accepts', () => {
  const text = cnf(['p(X) | p(a)', '~p(Y) | ~p(a)']);
  const { status, proof } = answerTo(text, 'condensation=on,splitting=off');
  expect(proof).toContain('inference(condensation');
  expect(check(text, JSON.stringify({ status, proof }))).toMatchObject({ ok: true });
});
