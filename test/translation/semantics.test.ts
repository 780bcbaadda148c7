import { describe, expect, it } from 'vitest';
import { readInput } from '../../src/library/prepare';
import * as typed from '../../src/library/translate';
import { solveBySchedule } from '../../src/strategy/solve';
import { REFUTABLE, SATISFIABLE, SATURATING, script, UNDECIDED } from './problems';
import { answerTo, outputOf, readableProof, sourceOf, verdictOn } from './support';
import { answersOf } from '../support/derivations';

const refuted = (text) => (text.includes('conjecture') ? 'Theorem' : 'Unsatisfiable');
const satisfied = (text) => (text.includes('conjecture') ? 'CounterSatisfiable' : 'Satisfiable');

describe.each([undefined, 'default'])('with the strategy %s', (spec) => {
  it.each(Object.entries(REFUTABLE))('a checked proof shows that %s', async (_, text) => {
    const answer = await answerTo(text, spec);
    expect(answer.status).toBe(refuted(text));
    expect(await verdictOn(text, outputOf(answer))).toMatchObject({ ok: true });
    expect(readableProof(answer)).toMatch(/⊥|Goal/);
  });
});

it.each(Object.entries(SATISFIABLE))('a checked model shows that %s', async (_, text) => {
  const answer = await answerTo(text, 'method=models');
  expect(answer.status).toBe(satisfied(text));
  for (const format of ['fi', 'interpretation'])
    expect(await verdictOn(text, outputOf(answer, format))).toMatchObject({ ok: true, isModel: true });
  expect((await answerTo(text)).status).toBe(satisfied(text));
});

it.each(Object.entries(SATURATING))('a saturation shows that %s', async (_, text) => {
  expect((await answerTo(text)).status).toBe(satisfied(text));
});

it.each(Object.entries(UNDECIDED))('no model is claimed for %s', async (_, text) => {
  for (const spec of [undefined, 'default', 'method=models'])
    expect((await answerTo(text, spec, 30_000)).status).not.toMatch(/^(Counter)?Satisfiable/);
});

it('gives up on a saturation of some instances, and says why', async () => {
  const answer = await answerTo(
    REFUTABLE['an instance is deeper than the rounds go'],
    'types=instances,type-instances=2',
  );
  expect(answer).toMatchObject({ status: 'GaveUp', comments: [expect.stringContaining('only some instances')] });
});

it('gives up as soon as one strategy has saturated in vain', async () => {
  const text = REFUTABLE['an instance is deeper than the rounds go'];
  const specs = ['ordering=kbo', 'ordering=lpo', 'method=instantiation'].map(
    (each) => `${each},types=instances,type-instances=2`,
  );
  const slices = specs.map((spec) => ({ spec, work: 10_000 }));
  const answer = solveBySchedule((await readInput(sourceOf(text), () => typed)).task(), slices, {
    workLimit: 1e5,
    audit: false,
  });
  expect(answer).toMatchObject({ status: 'GaveUp', comments: [expect.stringContaining('only some instances')] });
  expect(answer.statistics).toEqual((await answerTo(text, specs[0])).statistics);
});

describe('nothing is expanded exponentially', () => {
  const nest = (inner, wrap) => Array.from({ length: 60 }).reduce(wrap, inner);
  const prelude = '(declare-sort U 0) (declare-const a U) (declare-const p Bool) (declare-fun g (U U) U)';
  it.each([
    [
      'local constants',
      script(
        prelude,
        `(assert (= (g a a) a)) (assert (let ((x a)) ${nest('(distinct x a)', (body) => `(let ((x (g x x))) ${body})`)}))`,
      ),
    ],
    [
      'local functions',
      `tff(a, axiom, ![X]: f(X) = X). tff(g, conjecture, ${nest('f(a) = a', (body) => `$let(f: $i > $i, f(X) := f(f(X)), ${body})`)}).`,
    ],
    ['conditions', script(prelude, `(assert p) (assert (not ${nest('p', (inner) => `(ite ${inner} p false)`)}))`)],
    ['chains', script(prelude, `(assert p) (assert (not ${nest('p', (inner) => `(= p ${inner} p)`)}))`)],
  ])('in %s', async (_, text) => {
    const answer = await answerTo(text);
    expect(answer.status).toBe(refuted(text));
    expect(await verdictOn(text, outputOf(answer))).toMatchObject({ ok: true });
  });
});

describe('an answer', () => {
  it("names the user's formulas", async () => {
    const { usedAxioms } = await answerTo(
      'tff(one, axiom, $ite(p, q, q)). tff(two, axiom, r). tff(goal, conjecture, q).',
    );
    expect(usedAxioms.toSorted()).toEqual(['goal', 'one']);
  });

  it('has the named assertions as its core, if it is asked for', async () => {
    const text = script(
      '(declare-const p Bool) (declare-const q Bool)',
      '(assert (! p :named |a b|)) (assert (! q :named unused)) (assert (not p))',
    );
    expect((await answerTo(`${text} (get-unsat-core)`)).unsatCore).toEqual(['|a b|']);
    expect(await answerTo(text)).not.toHaveProperty('unsatCore');
  });

  it("to a question is in the user's symbols", async () => {
    const text =
      'tff(b, type, b: $tType > $tType). tff(w, type, w: !>[A: $tType]: (A > b(A))). tff(h, type, h: (b($i) * $o) > $o).' +
      'tff(a, axiom, h(w($i, c), $true)). tff(q, question, ?[X: b($i), P: $o]: h(X, P)).';
    expect(answersOf((await answerTo(text)).evidence)).toEqual([['w($i,c)', '$true']]);
  });

  it.each([undefined, 'default', 'types=instances'])(
    'to a question about types has them, with the strategy %s',
    async (spec) => {
      const text =
        'tff(p, type, p: !>[A: $tType]: (A > $o)). tff(a, axiom, p($i, c)). tff(q, question, ?[A: $tType, X: A]: p(A, X)).';
      expect(answersOf((await answerTo(text, spec)).evidence)).toEqual([['$i', 'c']]);
    },
  );

  it('says when the conjecture was not needed', async () => {
    const { comments } = await answerTo('tff(a, axiom, ![P: $o]: P). tff(g, conjecture, q).');
    expect(comments).toEqual([expect.stringContaining('contradictory')]);
  });

  it('shows a proof of a script in its spelling, as long as that is one line', async () => {
    const text = script(
      '(declare-sort Item 0) (declare-fun |ça va| (Item) Bool) (declare-const |a\nb| Item)',
      '(assert (forall ((i Item)) (|ça va| i))) (assert (not (|ça va| |a\nb|)))',
    );
    const proof = readableProof(await answerTo(text));
    expect(proof).toContain('|ça va|: Item → ');
    expect(proof).toContain("¬|ça va|('a<U+A>b')");
  });

  it("shows a proof in the user's names", async () => {
    const text = readableProof(
      await answerTo(REFUTABLE['a type variable is instantiated by the Booleans'], 'types=instances'),
    );
    expect(text).toContain('∀A:$tType, X:A. good(X)');
    expect(text).not.toMatch(/good_|bool/);
  });
});
