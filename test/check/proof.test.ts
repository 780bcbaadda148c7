import { describe, expect, test } from 'vitest';
import { check } from './support';

const problem = 'cnf(fact, axiom, p(X) | p(X)). cnf(goal, negated_conjecture, ~p(a)).';
const lines = [
  "cnf(fact, axiom, p(Y) | p(Y), file('problem.p', fact)).",
  "cnf(goal, negated_conjecture, ~p(a), file('problem.p', goal)).",
  'cnf(c1, plain, p(X), inference(duplicate_removal, [status(thm)], [fact])).',
  'cnf(c2, plain, $false, inference(resolution, [status(thm)], [goal, c1])).',
];
const proof = lines.join('\n');
const printed = (status, body = proof, form = 'CNFRefutation') =>
  `% SZS status ${status} for x\n% SZS output start ${form} for x\n${body}\n% SZS output end ${form} for x\n% Done\n`;
const refusal = (reason, step) => ({ ok: false, reason: expect.stringMatching(reason), ...(step && { step }) });
const doubt = (reason, step) => ({ ...refusal(reason, step), isUndecided: true });

describe('the output', () => {
  test.each([
    ['a bare derivation', proof],
    ['standard output', printed('Unsatisfiable')],
    ['Windows line ends', printed('Unsatisfiable').replaceAll('\n', '\r\n')],
    ['JSON', JSON.stringify({ status: 'Unsatisfiable', proof })],
  ])('may be %s', (_, output) => expect(check(problem, output)).toEqual({ ok: true, steps: 4 }));

  test.each([
    ['nothing', '', /no proof/],
    ['a status alone', '% SZS status Unsatisfiable for x', /no proof/],
    ['a graph', 'digraph proof {}', /no proof in TSTP/],
    ['a proof for people', JSON.stringify({ proof: '1. ⊥  [axiom a]' }), /no proof in TSTP/],
    ['a saturation', printed('Satisfiable', '', 'Saturation'), /not a refutation/],
    ['two proofs', printed('Unsatisfiable').repeat(2), /more than one/],
    ['cut short', printed('Unsatisfiable').split('% SZS output end')[0], /cut short/],
    ['a syntax error', printed('Unsatisfiable', `${proof}\ncnf(`), /cannot be read/],
    ['an include', `include('more.p').\n${proof}`, /cannot include/],
    ['broken JSON', '{"proof": ', /not valid JSON/],
    ['JSON without a proof', '{"status": "Timeout"}', /no proof/],
  ])('cannot be judged if it is %s', (_, output, reason) => expect(check(problem, output)).toEqual(doubt(reason)));

  test.each([
    ['a wrong status', printed('Satisfiable'), /status is Satisfiable/],
    ['Theorem without a conjecture', printed('Theorem'), /gives Unsatisfiable/],
    ['JSON with a wrong status', JSON.stringify({ status: 'Satisfiable', proof }), /status is Satisfiable/],
  ])('may not be %s', (_, output, reason) => expect(check(problem, output)).toEqual(refusal(reason)));

  test('says Theorem if the problem has a conjecture', () => {
    const withConjecture = `${problem} fof(claim, conjecture, q).`;
    expect(check(withConjecture, printed('Theorem')).ok).toBe(true);
    expect(check(withConjecture, printed('Unsatisfiable'))).toEqual(refusal(/gives Theorem/));
  });

  test('says ContradictoryAxioms only if the proof does without the conjecture', () => {
    expect(check(`${problem} fof(claim, conjecture, q).`, printed('ContradictoryAxioms')).ok).toBe(true);
    const direct = `fof(claim, conjecture, $true, file('x.p', claim)).
      fof(c1, negated_conjecture, $false, inference(negate_conjecture, [status(cth)], [claim])).`;
    const verdict = (status) => check('fof(claim, conjecture, $true).', printed(status, direct));
    expect(verdict('Theorem').ok).toBe(true);
    expect(verdict('ContradictoryAxioms')).toEqual(refusal(/uses this conjecture/, 'claim'));
  });
});

describe('the derivation', () => {
  test.each([
    ['a repeated name', `${lines[0]}\n${proof}`, 'fact', /same name/],
    ['a cycle', proof.replace('[fact]', '[c2]'), 'c1', /c2 is not an earlier step/],
    ['no empty clause', lines.slice(0, 3).join('\n'), 'c1', /not the empty clause/],
    ['another status', proof.replace('thm', 'esa'), 'c1', /status\(thm\)/],
    ['a parent too many', proof.replace('[fact]', '[fact, goal]'), 'c1', /one parent, not 2/],
    ['an unknown leaf', proof.replace(', fact)', ', other)'), 'fact', /no formula named other/],
    ["a leaf under another's name", proof.replace(', fact)', ', goal)'), 'fact', /differs from goal/],
    ['a leaf that is only an instance', proof.replaceAll('Y', 'a'), 'fact', /differs from fact/],
  ])('is refused for %s', (_, output, step, reason) => expect(check(problem, output)).toEqual(refusal(reason, step)));

  test.each([
    ['an unknown rule', proof.replace('resolution', 'constructor'), 'c2', /no rule constructor/],
    ['a step without a source', 'cnf(c, plain, $false).', 'c', /its source/],
  ])('cannot be judged with %s', (_, output, step, why) => expect(check(problem, output)).toEqual(doubt(why, step)));

  test('may use any formula of a repeated name', () => {
    const repeated = problem.replace('goal', 'fact');
    expect(check(repeated, proof.replace(', goal)', ', fact)')).ok).toBe(true);
  });

  test('may be an empty input clause', () => {
    expect(check('cnf(no, axiom, $false).', "cnf(no, axiom, $false, file('x.p', no)).")).toEqual({
      ok: true,
      steps: 1,
    });
  });

  test.each(['conjecture', 'question'])('may not assume a %s', (role) => {
    const claimed = `fof(goal, ${role}, ~p(a)). cnf(goal, ${role}, ~p(a)). cnf(fact, axiom, p(X) | p(X)).`;
    expect(check(claimed, proof)).toMatchObject({ ok: false, step: 'goal' });
  });

  test.each([
    ['"a" != "b"', true],
    ['1 != 2', true],
    ['"a" != "a"', false],
    ['1/2 != 2/4', false],
    ['"a" != b', false],
    ['"a" != "absent"', false],
    ['"a" = "b"', false],
    ['"a" != "b" | p', false],
  ])('may introduce %s: %s', (clause, ok) => {
    const withObjects = `${problem}\ncnf(objects, axiom, s("a", "b", 1, 2, 1/2)).`;
    expect(check(withObjects, `cnf(d, axiom, ${clause}, introduced(distinct_objects)).\n${proof}`).ok).toBe(ok);
  });
});
