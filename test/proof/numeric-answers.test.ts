import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { answerTo } from '../translation/support';
import { answersOf } from '../support/derivations';

const TYPES =
  'tff(p, type, p: $int > $o). tff(r, type, r: $real > $o). tff(s, type, s: ($int * $int) > $o). tff(f, type, f: $int > $int).';
const problem = (axiom, role, goal) => `${TYPES} tff(h, axiom, ${axiom}). tff(q, ${role}, ${goal}).`;

describe.each(['default', 'method=instantiation'])('under %s', (spec) => {
  const ask = async (axiom, question) => (await answerTo(problem(axiom, 'question', question), spec, 20_000)).evidence;

  it.each([
    ['an equation', '$true', '?[X: $int]: $sum(X, 2) = 5', ['3']],
    ['bounds', '$true', '?[X: $int]: ($less(3, X) & $less(X, 5))', ['4']],
    ['a system', '$true', '?[X: $rat, Y: $rat]: ($product(2/1, X) = 1/1 & $sum(X, Y) = -2/1)', ['1/2 -5/2']],
    ['a disjunction', 'p(1) | p($sum(1, 1))', '?[X: $int]: p(X)', ['1', '2']],
    ['a real that has no numeral', 'r(2.5)', '?[X: $real]: r($product(3.0, X))', ['$to_real(5/6)']],
    ['independent parts', 'p(1) & r(2.5)', '?[X: $int, Y: $real, Z: $int]: (p(X) & r(Y) & p(Z))', ['1 2.5 1']],
    [
      'a chain',
      '![X: $int]: s(X, $sum(X, 1))',
      '?[X: $int, Y: $int, Z: $int]: (s(X, Y) & s(Y, Z) & $less(4, X) & $less(X, 6))',
      ['5 6 7'],
    ],
  ])('a question about %s is answered with numbers', async (_, axiom, question, answers) => {
    const tuples = answersOf(await ask(axiom, question));
    expect(tuples.map((tuple) => tuple.join(' ')).sort()).toEqual(answers);
  });

  it('one of the alternatives of an answer always holds', async () => {
    const number = fc.integer({ min: 0, max: 2 }).map(String);
    const atom = (term) =>
      fc.oneof(
        term.map((t) => `p(${t})`),
        fc.tuple(term, term).map(([t, u]) => `s(${t}, ${u})`),
        fc.tuple(term, term).map(([t, u]) => `$lesseq(${t}, ${u})`),
        fc.tuple(term, term).map(([t, u]) => `f(${t}) = ${u}`),
      );
    const over = (...names) => {
      const variable = fc.constantFrom(...names);
      return fc.oneof(
        variable,
        number,
        variable.map((each) => `$sum(${each}, 1)`),
      );
    };
    const joined = (part, sign, minLength, maxLength) =>
      fc.array(part, { minLength, maxLength }).map((parts) => `(${parts.join(sign)})`);
    const axioms = joined(joined(atom(fc.oneof(number, over('Z'))), ' | ', 1, 2), ' & ', 4, 7);
    const claims = joined(joined(atom(over('X', 'Y')), ' & ', 1, 3), ' | ', 1, 2);
    let answered = 0;
    for (const [facts, claim] of fc.sample(fc.tuple(axioms, claims), { numRuns: 150, seed: 1 })) {
      const axiom = `![Z: $int]: ${facts}`;
      const evidence = await ask(axiom, `?[X: $int, Y: $int]: ${claim}`);
      if (evidence?.kind !== 'proof' || ![...evidence.lines('fi')].join().includes('question')) continue;
      const tuples = answersOf(evidence);
      const instances = tuples.map(([x, y]) => claim.replace(/[XY]/g, (name) => (name === 'X' ? x : y))).join(' | ');
      const free = [...new Set(instances.match(/X\d+/g))].map((name) => `${name}: $int`);
      const goal = free.length > 0 ? `![${free.join(', ')}]: (${instances})` : instances;
      expect((await answerTo(problem(axiom, 'conjecture', goal))).status, `${axiom} ⊢ ${goal}`).toBe('Theorem');
      answered++;
    }
    expect(answered).toBeGreaterThan(25);
  }, 60_000);
});
