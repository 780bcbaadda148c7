import { expect, test } from 'vitest';
import { problemText } from '../../bench/fuzz/problem';
import { randomProblem } from '../../bench/fuzz/generator';
import { clausify } from '../../src/preprocess/clausify';
import { Random } from '../../src/redundancy/audit/random';
import { parseStrategy } from '../../src/strategy/options';
import { solve } from '../../src/strategy/solve';
import { readProblem } from '../../src/tptp/reader';
import { prove } from './support';

test('the audit verifies as many claims as the search makes', () => {
  const { comments, statistics } = prove(
    'h(X,Y) = h(Y,X); g(h(X,a)) = g(h(a,X)); f(g(Y),Y) = g(h(X,Y))',
    'simplification=none',
  );
  const { recorded, skipped, deadOrientations, retired } = statistics;
  const skips = skipped.crc + skipped.croc + skipped.crs;
  expect(Math.min(recorded, skips, retired)).toBeGreaterThan(0);
  expect(comments.join()).toContain(
    `disjuncts ${recorded}, skips ${skips}, dead orientations ${deadOrientations}, retired clauses ${retired}`,
  );
});

test('a saturation is audited, and only on request', () => {
  const clauses = 'f(a,Y) = g(Y); f(a,b) = b; g(f(X,b)) != a';
  expect(prove(clauses).comments.join()).toMatch(
    /clauses accounted for [1-9].*inferences redundant \d+ and covered [1-9]/,
  );
  expect(prove(clauses, 'default', false).comments).toEqual([]);
});

test('the audit changes neither the answer nor the work', () => {
  for (let seed = 1; seed <= 100; seed++) {
    const text = problemText(randomProblem(new Random(seed)));
    const problem = clausify(readProblem({ path: 'test.p', text }, () => undefined));
    const run = (audit) => solve(problem, parseStrategy('default'), { workLimit: 600, explain: true, audit });
    expect({ ...run(true), comments: [] }).toEqual({ ...run(false), comments: [] });
  }
});
