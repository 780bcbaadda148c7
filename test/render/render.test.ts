import { describe, expect, test } from 'vitest';
import { renderProof } from '../../src/render/render';
import { parseStrategy } from '../../src/settings/spec';
import { textOf } from '../../src/strategy/answer';
import { solve } from '../../src/strategy/solve';
import { cnf, problemOf, problemText, sampleProblems } from '../support/core-search';
import { derivationFrom } from '../support/derivations';
import { hasChains, verifyChains } from './chain-reader';

function rendered(problem, spec = 'default', format = 'text') {
  const answer = solve(problemOf(problem), parseStrategy(`unfolding=off,${spec}`), { workLimit: 500_000 });
  return { proof: textOf(answer).proof, text: renderProof(answer.evidence.derivation(), format) };
}

/** The formula of a proof of one step. */
const written = (formula) =>
  renderProof(derivationFrom(`fof(a, axiom, ${formula}).`), 'text').match(/^1\. (.*?) +\[axiom a\]/m)[1];

const EQUATIONAL = [
  'combinator-fixed-point',
  'group-exponent-two',
  'group-inverse-of-product',
  'list-reverse',
  'ring-times-zero',
];

describe('chains', () => {
  test.each(['flatten=off', 'flatten=on', 'ordering=lpo,size=1'])('prove the goal from the axioms, with %s', (spec) => {
    for (const name of EQUATIONAL) {
      const { proof, text } = rendered(problemText(name), spec);
      expect(hasChains(text), name).toBe(true);
      expect(verifyChains(text, proof).links, name).toBeGreaterThan(0);
    }
  });

  test('are refused by the reader of these tests when a link is wrong', () => {
    const { proof, text } = rendered(problemText('group-exponent-two'));
    expect(() => verifyChains(text.replace(', right to left', ''), proof)).toThrow();
  });

  test('give the witness of an existential goal', () => {
    const { proof, text } = rendered(cnf(['f(a) = b', 'g(b) = c', 'g(f(X)) != c']));
    expect(text).toContain('∃X. g(f(X)) = c\n  Take X := a\n');
    expect(verifyChains(text, proof)).toEqual({ links: 2, lemmas: 0 });
  });

  test('name a conjecture and its Skolem symbols', () => {
    const { proof, text } = rendered(
      'fof(twice, axiom, ![X]: f(f(X)) = X). fof(goal, conjecture, ![X]: f(f(f(X))) = f(X)).',
    );
    expect(text).toMatch(/Conjecture \(goal\): ∀X\. f\(f\(f\(X\)\)\) = f\(X\)\nSkolem symbols: \w+\n/);
    expect(verifyChains(text, proof).links).toBe(1);
  });

  test('give way to numbered steps when a term is too deep', () => {
    const deep = (leaf) => `${'f('.repeat(1100)}${leaf}${')'.repeat(1100)}`;
    const proof = `cnf(a, axiom, a = b). cnf(b, axiom, ${deep('a')} != ${deep('b')}).
      cnf(c, plain, ${deep('b')} != ${deep('b')}, inference(demodulation, [], [b, a])).
      cnf(d, plain, $false, inference(trivial_inequality_removal, [], [c])).`;
    expect(renderProof(derivationFrom(proof), 'text')).toMatch(/^4\. ⊥ +\[trivial inequality removal in 3\]$/m);
  });
});

describe('numbered steps', () => {
  test('cite only earlier ones, and end in a contradiction', () => {
    const proofs = sampleProblems()
      .filter(({ status }) => status === 'Unsatisfiable')
      .map(({ text }) => rendered(text).text)
      .filter((text) => !hasChains(text));
    expect(proofs.length).toBeGreaterThan(8);
    for (const proof of proofs) {
      const steps = [...proof.matchAll(/^ *(\d+)\. (.*?)\s+\[(.*?)\]$/gms)];
      expect(steps.map(([, number]) => Number(number))).toEqual(steps.map((_, i) => i + 1));
      for (const [, number, , reason] of steps)
        for (const cited of reason.match(/\b\d+\b/g) ?? []) expect(Number(cited)).toBeLessThan(Number(number));
      expect(steps.at(-1)[2]).toBe('⊥');
    }
  });

  test('show the assertions of a clause as assumptions', () => {
    expect(rendered(problemText('colouring-odd-cycle')).text).toMatch(/\d\. ⊥, assuming split\d+ /);
  });

  test.each([
    ['![A]: ?[B]: (p(A) => (q(B) & ~r))', '∀X. ∃Y. p(X) → q(Y) ∧ ¬r'],
    ['(p => q) => r', '(p → q) → r'],
    ['(![A]: p(A)) | q', '(∀X. p(X)) ∨ q'],
    ['(p | q) & ~(r & s)', '(p ∨ q) ∧ ¬(r ∧ s)'],
    ['p <~> q', '¬(p ↔ q)'],
    ['plus(times(a, b), plus(a, b)) != times(plus(a, b), inv(inv(a)))', 'a · b + (a + b) ≠ (a + b) · (a⁻¹)⁻¹'],
    ['mult(a, b) = times(a, b)', 'mult(a, b) = times(a, b)'],
    ["'='(a, b) = '<'(a, b)", "'='(a, b) = '<'(a, b)"],
  ])('write %s as %s', (formula, text) => {
    expect(written(formula)).toBe(text);
  });
});

describe('a graph', () => {
  test('has a node for each step and an edge for each parent', () => {
    const { text } = rendered(cnf(['p(X)', '~p(a) | ~p(b)']), 'simplification=none', 'dot');
    expect(text.match(/^ {2}\d+ \[label/gm)).toHaveLength(4);
    expect(text.match(/\d+ -> \d+/g).map((edge) => edge.at(-1))).toEqual(['3', '3', '4', '4']);
  });

  test("keeps the user's names as text", () => {
    const { text } = rendered(String.raw`cnf('"];\\N', axiom, '&lt;'). cnf(b, axiom, ~'&lt;').`, 'default', 'dot');
    expect(text).toContain(String.raw`\"];\\\\N`);
    expect(text).toContain('&amp;lt;');
  });
});
