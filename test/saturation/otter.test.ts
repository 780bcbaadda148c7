import { describe, expect, test } from 'vitest';
import { check } from '../check/support';
import { answerTo, cnf, sampleProblems } from '../support/core-search';

describe.each(['loop=otter', 'loop=mixed', 'layers=splits', 'layers=farthest,sine-age-picks=4'])('%s', (spec) => {
  test('answers the samples rightly or not at all, under the audit and with checked proofs', () => {
    let answered = 0;
    for (const { name, text, status } of sampleProblems()) {
      const answer = answerTo(text, spec, { audit: true, workLimit: 3000 });
      if (answer.status === 'ResourceOut') continue;
      answered++;
      expect(answer.status, name).toBe(status);
      if (answer.proof) expect(check(text, answer.proof), name).toMatchObject({ ok: true });
    }
    expect(answered).toBeGreaterThan(20);
  });
});

test('in the Otter loop, two conclusions refute each other before either is selected', () => {
  const text = cnf(['p(a)', '~p(X) | q(f(f(f(X))))', '~p(X) | ~q(f(f(f(a))))', '~p(X) | p(g(X))']);
  const givenWith = (loop) => {
    const lines = [];
    answerTo(text, `loop=${loop},selection=smallest,splitting=off`, { onTrace: (line) => lines.push(line) });
    return lines.filter((line) => line.startsWith('given') && !line.includes('|'));
  };
  expect(givenWith('otter').length).toBeLessThan(givenWith('discount').length);
});

test('the Otter loop with LRS gives up once it has discarded a conclusion', () => {
  const chain = Array.from({ length: 12 }, (_, i) => `e(c${i},c${i + 1})`);
  const text = cnf([...chain, '~e(X,Y) | ~e(Y,Z) | e(X,Z)']);
  const statusWith = (spec) => answerTo(text, `loop=otter,selection=negative,${spec}`).status;
  expect([statusWith('lrs=0'), statusWith('lrs=1')]).toEqual(['Satisfiable', 'GaveUp']);
});
