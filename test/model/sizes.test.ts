import { expect, test } from 'vitest';
import { formatStrategy, parseStrategy, StrategyError } from '../../src/settings/spec';
import { answerTo, cnf } from '../support/core-search';
import { answerTo as typedAnswerTo, outputOf, verdictOn } from '../translation/support';

test.each([
  ['3..5', 'model-sizes=3..5'],
  ['07', 'model-sizes=7..7'],
  ['2..', 'model-sizes=2..'],
  ['1..', 'default'],
])('the sizes %s have one spelling', (text, spec) => {
  expect(formatStrategy(parseStrategy(`model-sizes=${text}`))).toBe(spec);
});

test.each(['', '0', '0..3', '4..3', '..3', '2...3', '-1', '1.5', '1e3'])('"%s" is no range of sizes', (text) => {
  expect(() => parseStrategy(`model-sizes=${text}`)).toThrow(StrategyError);
});

function search(text, sizes) {
  const ruledOut = [];
  const answer = answerTo(text, `method=models,model-sizes=${sizes}`, { onRuledOut: (size) => ruledOut.push(size) });
  return { ...answer, ruledOut, size: answer.model?.match(/fi_domain.*/)[0].split('|').length };
}

test('only the given sizes are tried, and those without a model are reported', () => {
  const pairs = cnf(['f(f(X)) = X', 'f(X) != X']);
  expect(search(pairs, '5..')).toMatchObject({ status: 'Satisfiable', size: 6, ruledOut: [5] });
  expect(search(pairs, '7')).toMatchObject({ status: 'GaveUp', ruledOut: [7] });
  expect(search(cnf(['X = a | X = b']), '3..5')).toMatchObject({ status: 'GaveUp', ruledOut: [3, 4, 5] });
  expect(search(cnf(['p']), '4')).toMatchObject({ size: 4, ruledOut: [] });
  expect(search(pairs, '200')).toMatchObject({ ruledOut: [], comments: [expect.stringContaining('at most 128')] });
});

const SORTS = 'tff(s, type, s: $tType). tff(t, type, t: $tType). tff(f, type, f: s > t).';

test.each([
  ['the largest domain has the size', `${SORTS} tff(a, axiom, ![X: s, Y: s]: X = Y).`, 3, [1, 3]],
  ['an unused $i does not count', `${SORTS} tff(a, axiom, ![X: s, Y: s, Z: t]: (X = Y & f(X) = Z)).`, 2, undefined],
  [
    'the Booleans do not count',
    'tff(p, type, p: ($o * $i) > $o). tff(a, axiom, ![X]: (p($true, X) & ~p($false, X))).',
    1,
    [1],
  ],
])('with several sorts, %s', async (_, text, size, sizes) => {
  const answer = await typedAnswerTo(text, `method=models,model-sizes=${size}`);
  expect(answer.evidence?.structure().domains.map(({ elements }) => elements.length)).toEqual(sizes);
  if (sizes) expect(await verdictOn(text, outputOf(answer))).toMatchObject({ ok: true });
  else expect(answer.status).toBe('GaveUp');
});
