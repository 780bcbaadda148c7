import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closedFormula, interpretation } from '../preprocess/arbitraries';
import { holds } from '../preprocess/models';
import { parse } from '../preprocess/support';
import { check } from './support';

const PROBLEM = 'fof(swap, axiom, ![X]: (p(X) <~> p(f(X)))). fof(goal, conjecture, p(a)).';
const DOMAIN = 'fof(m1, fi_domain, ![X]: (X = e1 | X = e2) & e1 != e2).';
const MODEL = `${DOMAIN}
fof(m2, fi_functors, f(e1) = e2 & f(e2) = e1 & a = e1).
fof(m3, fi_predicates, ~p(e1) & p(e2)).`;

const printed = (model, status) =>
  `${status ? `% SZS status ${status}\n` : ''}% SZS output start FiniteModel\n${model}\n% SZS output end FiniteModel\n`;

test('accepts a model, as text and as JSON', () => {
  const good = { ok: true, isModel: true, steps: 2 };
  expect(check(PROBLEM, printed(MODEL, 'CounterSatisfiable'))).toEqual(good);
  expect(check(PROBLEM, JSON.stringify({ status: 'CounterSatisfiable', proof: null, model: MODEL }))).toEqual(good);
});

test.each(['Theorem', 'Satisfiable'])('refuses it as evidence for %s', (status) => {
  expect(check(PROBLEM, printed(MODEL, status)).reason).toMatch(/a model of this problem gives CounterSatisfiable/);
});

test.each([
  ['f(e2) = e1', 'f(e2) = e2', /in swap, it is false/],
  ['a = e1', 'a = e2', /the conjecture is true/],
  [' & f(e2) = e1', '', /lacks values of f/],
  [' & a = e1', '', /lacks values of a/],
  ['f(e2) = e1', 'f(e1) = e2', /f gets two values/],
  ['f(e2) = e1', 'f(e2) = e3', /e3 is no element/],
  ['f(e2) = e1', 'f(f(e1)) = e1', /f is no element/],
  ['X = e2)', 'X = e2 | X = e3)', /lacks values/],
  ['X = e2)', 'X = e2 | X = a)', /a is no new name/],
  ['X = e2)', 'X = e2 | X = e1)', /e1 is no new name/],
  ['e1 != e2', 'e1 != e1', /said to differ from itself/],
  ['~p(e1) & p(e2)', '~p(e1) | p(e2)', /does not have the form/],
  ['a = e1', 'a = e1 & e1 = e2', /e1 and e2 are said to be equal/],
  ['a = e1', 'a = ', /the model cannot be read/],
  ['fi_predicates', 'axiom', /its role is none of/],
  [DOMAIN, `${DOMAIN} ${DOMAIN}`, /has a domain already/],
  [DOMAIN, `${DOMAIN} tff(t, type, e1: s).`, /not well sorted/],
  [DOMAIN, `${DOMAIN} tff(t, type, a: s).`, /a already has a type/],
])('refuses it with %j changed to %j', (from, to, reason) => {
  expect(check(PROBLEM, printed(MODEL.replace(from, to)))).toMatchObject({
    ok: false,
    reason: expect.stringMatching(reason),
  });
});

test('a status that is no text is refused like any wrong one', () => {
  expect(check(PROBLEM, JSON.stringify({ status: { toString: 1 }, model: MODEL })).reason).toMatch(/the status is/);
});

test('distinct objects must be different elements', () => {
  const verdict = (value) =>
    check('fof(a, axiom, "a" = "a" & 1 = 1).', printed(`${DOMAIN} fof(m, fi_functors, "a" = e1 & 1 = ${value}).`));
  expect(verdict('e2').ok).toBe(true);
  expect(verdict('e1').reason).toMatch(/distinct objects/);
});

test('a sort needs a domain', () => {
  const problem = 'tff(s, type, s: $tType). tff(a, axiom, ![X: s, Y: s]: X != Y).';
  expect(check(problem, printed(DOMAIN)).reason).toMatch(/the sort s has no domain/);
});

test('a long chain of variables is checked without trying all their values', () => {
  const links = Array.from({ length: 60 }, (_, i) => `~r(X${i},X${i + 1})`);
  const model = `${DOMAIN} fof(m, fi_predicates, r(e1,e1) & r(e1,e2) & r(e2,e1) & r(e2,e2)).`;
  expect(check(`cnf(c, axiom, ${links.join(' | ')} | r(X0,X60)).`, printed(model)).ok).toBe(true);
});

test('it agrees with brute force on random formulas', () => {
  const property = fc.property(closedFormula(3), interpretation, (formula, cells) => {
    const entries = [...cells].map(([cell, value]) => {
      const term = cell.replace('()', '').replace(/\d/g, 'e$&');
      if (/^[abf]/.test(cell)) return `fof(m, fi_functors, ${term} = e${value}).`;
      return `fof(m, fi_predicates, ${value === 1 ? '' : '~'}${term}).`;
    });
    const problem = `fof(f, axiom, ${formula}).`;
    const verdict = check(problem, printed(`fof(m, fi_domain, ![X]: (X = e0 | X = e1)). ${entries.join(' ')}`));
    const isTrue = holds(parse(problem)[0].formula, 2, cells);
    expect(verdict.reason).toBe(isTrue ? undefined : 'in f, it is false in the model');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
