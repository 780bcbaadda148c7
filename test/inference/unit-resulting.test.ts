import { expect, test } from 'vitest';
import { check } from '../check/support';
import { answerTo, cnf, sampleProblems } from '../support/core-search';

/** With nothing selected, only the last atom is open to ordered resolution. */
const NUCLEUS = '~p(X) | q(X,Y) | ~r(f(f(f(X))),f(f(Y)))';

const saturationOf = (clauses, spec) =>
  answerTo(cnf([...clauses, 'r(c,c)', '~q(d,d)', '~p(d)']), `selection=none,splitting=off,${spec}`).saturation;

test('units of either sign resolve all literals but one, whatever the ordering', () => {
  const clauses = [NUCLEUS, 'p(a)', '~q(Z,g(Z))'];
  const conclusion = '~r(f(f(f(a))),f(f(g(a))))';
  expect(saturationOf(clauses, 'urr=off')).not.toContain(conclusion);
  expect(saturationOf(clauses, 'urr=on')).toContain(conclusion);
});

test('nothing follows while two atoms are left', () => {
  expect(saturationOf([NUCLEUS, 'p(a)', '~q(b,b)'], 'urr=on')).not.toMatch(/f\(f\(f\(a/);
});

test('the checker accepts its proofs, some of which differ from those without it', () => {
  const theorems = sampleProblems().filter(({ status }) => ['Theorem', 'Unsatisfiable'].includes(status));
  const changed = theorems.filter(({ name, text }) => {
    const [plain, { status, proof }] = ['off', 'on'].map((urr) => answerTo(text, `urr=${urr}`, { workLimit: 10_000 }));
    if (proof === undefined) return false;
    expect(check(text, JSON.stringify({ status, proof })), name).toMatchObject({ ok: true });
    return proof !== plain.proof;
  });
  expect(changed.length).toBeGreaterThan(0);
});

const many = (count, clause) => Array.from({ length: count }, (_, i) => clause(i));

/** Every unit meets every nucleus, and nothing follows. */
const BARREN = cnf([
  ...many(200, (i) => `~q(f(f(f(X))),c${i}) | ~p(X) | r(X,c${i})`),
  ...many(200, (i) => `p(g(g(g(g(g(g(g(g(g(g(g(g(d${i})))))))))))))`),
  '~r(a,a)',
  'q(a,a)',
]);

test('it keeps to its share of the work', () => {
  const [without, withIt] = ['off', 'on'].map(
    (urr) => answerTo(BARREN, `selection=negative,splitting=off,urr=${urr}`).statistics.work,
  );
  expect(withIt).toBeGreaterThan(1.3 * without);
  expect(withIt).toBeLessThan(2.2 * without);
});
