/** Both searches against brute force. A symmetry that is none shows as a size that is wrongly ruled out. */
import { expect, test } from 'vitest';
import { analyse } from '../../src/model/analysis';
import { countedSorts, domainsOfSize } from '../../src/model/domains';
import { FillingCost } from '../../src/model/filling/cost';
import { searchByFilling } from '../../src/model/filling/search';
import { searchByLearning } from '../../src/model/learning/search';
import { withRemovedClauses } from '../../src/preprocess/clausify';
import { WorkCounter } from '../../src/term/work';
import { check } from '../check/support';
import { answerTo, cnf, problemOf } from '../support/core-search';
import { hasModel, randomProblem, textOf } from './brute-force';

const SEEDS = Number(process.env.SEEDS ?? 400);
const SIZES = [1, 2, 3, 4];

/** What each search that can be used says alone, since in the finder the faster one hides the other. */
function verdictsOn(text, size) {
  const { signature, clauses: all } = withRemovedClauses(problemOf(text));
  const input = { signature, clauses: all.map(({ literals }) => literals) };
  const work = new WorkCounter();
  const domains = domainsOfSize(size, signature, countedSorts(signature, input.clauses, undefined), undefined);
  const canFill = new FillingCost(input).at(domains) < Infinity;
  return [searchByLearning, ...(canFill ? [searchByFilling] : [])].map((search) => {
    const attempt = search(analyse(input, work), domains, work);
    for (let step = 0; step < 2000; step++) {
      const { done, value } = attempt.next();
      if (done) return value !== undefined;
    }
    return undefined;
  });
}

test('a size has a model exactly if brute force finds one', () => {
  const counts = { true: 0, false: 0, undefined: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const problem = randomProblem(seed);
    const text = textOf(problem);
    const truths = SIZES.map((size) => hasModel(problem, size));
    for (const size of SIZES) {
      const verdicts = [truths[size - 1], ...verdictsOn(text, size)].filter((each) => each !== undefined);
      expect(new Set(verdicts).size, `size ${size} of\n${text}`).toBe(1);
      counts[truths[size - 1]]++;
      truths[size - 1] = verdicts[0];
    }

    const least = 1 + (seed % 3);
    const ruledOut = [];
    const onRuledOut = (size) => ruledOut.push(size);
    const { status, model } = answerTo(text, `method=models,model-sizes=${least}..4`, { onRuledOut });
    const first = SIZES.find((size) => size >= least && truths[size - 1]) ?? Infinity;
    expect(ruledOut, text).toEqual(SIZES.filter((size) => size >= least && size < first));
    expect(status).toBe(first === Infinity ? 'GaveUp' : 'Satisfiable');
    if (model === undefined) continue;
    expect(check(text, JSON.stringify({ status, model }))).toMatchObject({ ok: true, isModel: true });
    expect(Math.max(...model.match(/fi_domain.*/g).map((line) => line.split('|').length))).toBe(first);
  }
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(SEEDS);
  expect(counts.undefined).toBeLessThan(SEEDS / 2);
});

const QUASIGROUP = ['m(X,l(X,Y)) = Y', 'l(X,m(X,Y)) = Y', 'm(r(X,Y),Y) = X', 'r(m(X,Y),Y) = X'];
const GROUP = ['m(m(X,Y),Z) = m(X,m(Y,Z))', 'm(u,X) = X', 'm(i(X),X) = u'];

test.each([
  ['groups that are not commutative', [...GROUP, 'm(a,b) != m(b,a)'], 8, [6, 8]],
  ['groups of exponent two', [...GROUP, 'm(X,X) = u'], 9, [2, 4, 8]],
  ['Steiner triple systems', ['m(X,X) = X', 'm(X,Y) = m(Y,X)', 'm(X,m(X,Y)) = Y'], 9, [3, 7, 9]],
  ['Mendelsohn triple systems', ['m(X,X) = X', 'm(X,m(Y,X)) = Y'], 7, [3, 4, 7]],
  ['central groupoids', ['m(m(X,Y),m(Y,Z)) = Y'], 5, [4]],
  ['idempotent commutative quasigroups', [...QUASIGROUP, 'm(X,X) = X', 'm(X,Y) = m(Y,X)'], 7, [3, 5, 7]],
  // Each function has its arguments in the inferred sort in which the other has its values.
  ['maps there and back that return nowhere', ['g(f(X)) != X'], 4, [2, 3, 4]],
  [
    'bijections there and back that return nowhere',
    ['g(f(X)) != X', 'f(X) != f(Y) | X = Y', 'g(f(g(f(X)))) = X'],
    6,
    [2, 4, 6],
  ],
  ['permutations with cycles of three', ['f(f(f(X))) = X', 'f(X) != X'], 10, [3, 6, 9]],
])('each search finds the known orders of %s', (_, clauses, most, orders) => {
  for (let size = 2; size <= most; size++)
    expect(verdictsOn(cnf(clauses), size), `size ${size}`).toEqual(Array(2).fill(orders.includes(size)));
});

test('the last bit of a set of values is an element like the others', () => {
  const pairs = cnf(['f(f(X)) = X', 'f(X) != X', 'g(f(g(X))) = f(X)', 'g(g(X)) = X']);
  expect(verdictsOn(pairs, 32)).toEqual([true, true]);
  expect(verdictsOn(pairs, 34)).toEqual([true]);
});
