import { expect, test } from 'vitest';
import { Clause } from '../../src/clause/clause';
import { ClauseBuilder } from '../../src/clause/builder';
import { UnitConflicts } from '../../src/saturation/clause-selection/unit-conflicts';
import { GoalSimilarity } from '../../src/saturation/clause-selection/goal-similarity';
import { ClauseEvaluation } from '../../src/saturation/clause-selection/evaluation';
import { weightFunction } from '../../src/saturation/clause-selection/weight-functions';
import { parseStrategy } from '../../src/settings/spec';
import { TermBank } from '../../src/term/bank';
import { fromFlatLiteral } from '../../src/term/literal';
import { problemOf } from '../support/core-search';

const GOAL = 'p(f(g(a),b))';
const AXIOM = 'p(g(b))';

/** In symbols, by a function without factors, for a conclusion from the goal. */
function weightOf(text, spec) {
  const texts = [`~${GOAL}`, AXIOM, text];
  const { signature, clauses } = problemOf(texts.map((each, i) => `cnf(c${i}, axiom, ${each}).`).join('\n'));
  const bank = new TermBank(signature, new Int32Array(signature.symbols.length).fill(1));
  const input = clauses.map(({ literals }, index) => ({ literals, index, distance: index }));
  const [goal, axiom, conclusion] = input.map(
    ({ literals, index, distance }) =>
      new Clause(
        literals.map((literal) => fromFlatLiteral(bank, literal)),
        { rule: 'input', premises: [], index, distance },
      ),
  );
  const strategy = parseStrategy(`generation=0,${spec}`);
  const functions = [{ ...weightFunction('size', strategy, false), variableCost: 4, heavierSideFactor: 1 }];
  const similarity = new GoalSimilarity(bank, functions, input);
  const conflicts = strategy.conflicts === 'on' ? new UnitConflicts(bank) : undefined;
  for (const clause of [goal, axiom]) {
    similarity.note(clause);
    conflicts?.insert(clause);
  }
  const evaluation = new ClauseEvaluation(bank, functions, similarity, conflicts);
  const builder = new ClauseBuilder();
  builder.startTracing(conclusion);
  evaluation.weigh(builder, 0, 1);
  return evaluation.weights[0] / functions[0].symbolCost;
}

test.each([
  ['p(f(X,g(X)))', 'default', 5],
  ['p(g(f(g(a),b)))', 'default', 3],
  ['p(f(X,g(X)))', 'nesting=100', 5 + 3],
  ['p(a) | p(b) | ~p(g(X))', 'nonhorn=400', 7 + 4],
  ['p(f(g(X),b))', 'foreign=100,novel=100', 5],
  ['p(f(b,g(X)))', 'foreign=100', 5 + 2],
  ['p(g(b))', 'foreign=100', 3 + 2],
  ['p(g(b))', 'novel=100', 3],
  ['p(g(g(b)))', 'novel=100', 4 + 1],
  ['p(f(g(X),Y))', 'pattern=25', 1 + 1],
  ['p(f(g(X),X))', 'pattern=25', 5],
  ['p(f(g(X),Y))', 'conflicts=on', 0],
  ['~p(g(X))', 'conflicts=on', 0],
  ['f(X,a) != f(b,Y)', 'conflicts=on', 0],
  ['p(f(g(X),X))', 'conflicts=on', 5],
  ['p(f(g(X),Y)) | p(a)', 'conflicts=on', 7],
])('%s with %s weighs %d', (text, spec, weight) => {
  expect(weightOf(text, spec)).toBe(weight);
});
