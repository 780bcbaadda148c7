import { expect, test } from 'vitest';
import { ClauseBuilder } from '../../src/clause/builder';
import { Clause } from '../../src/clause/clause';
import { ClauseEvaluation } from '../../src/saturation/clause-selection/evaluation';
import { weightQueuesOf } from '../../src/saturation/clause-selection/weight-functions';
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
        { kind: 'input', index, distance },
      ),
  );
  const strategy = parseStrategy(`generation=0,${spec}`);
  const weight = { ...weightQueuesOf(strategy)[0].weight, variableCost: 4, heavierSideFactor: 1 };
  const evaluation = new ClauseEvaluation(bank, [{ weight }], input, strategy['unit-conflicts'] === 'on');
  for (const clause of [goal, axiom]) evaluation.noteKept(clause);
  const builder = new ClauseBuilder();
  builder.startTracing(conclusion);
  return evaluation.weigh(builder, { distance: 0, generation: 1, age: 1 })[0] / weight.symbolCost;
}

test.each([
  ['p(f(X,g(X)))', 'default', 5],
  ['p(g(f(g(a),b)))', 'default', 3],
  ['p(f(X,g(X)))', 'nesting=100', 5 + 3],
  ['p(a) | p(b) | ~p(g(X))', 'nonhorn=400', 7 + 4],
  ['p(f(X,f(Y,X)))', 'diversity-cost=100', 6 + 4],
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
