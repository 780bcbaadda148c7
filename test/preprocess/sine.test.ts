import { expect, test } from 'vitest';
import { axiomSelections } from '../../src/preprocess/sine';
import { problemOf } from './support';

/** A binary tree of predicates, each explained by its children. */
const tree = (statement) => Array.from({ length: 300 }, (_, i) => statement(i, 2 * i + 1, 2 * i + 2)).join('\n');
const clauses = tree((i, j, k) => `cnf(a${i}, axiom, p(f${i}(X)) | ~p(f${j}(f${k}(X))) | ~p(f${j}(X))).`);
const formulas = tree((i, j, k) => `fof(a${i}, axiom, ![X]: ?[Y]: (p(f${i}(X)) <=> p(f${j}(f${k}(Y))))).`);

test.each([
  ['clauses', `${clauses} cnf(goal, negated_conjecture, ~p(f0(a))).`],
  ['formulas', `${formulas} fof(goal, conjecture, p(f0(a))).`],
])('selections of %s hold the goal and whole formulas, and grow', (_, text) => {
  const problem = problemOf(text);
  const selections = axiomSelections(problem);
  expect(selections.length).toBeGreaterThan(1);
  selections.forEach((selection, i) => {
    const formulas = new Set(selection.map((index) => problem.clauses[index].formulaNumber));
    expect(selection).toEqual(
      [...problem.clauses.keys()].filter((index) => formulas.has(problem.clauses[index].formulaNumber)),
    );
    expect(selection).toEqual(expect.arrayContaining([0, problem.clauses.length - 1, ...(selections[i - 1] ?? [])]));
    expect(selection.length).toBeLessThan((selections[i + 1] ?? problem.clauses).length);
  });
});

test('hypotheses are always selected', () => {
  const text = `cnf(h, hypothesis, p(elsewhere)). ${clauses} cnf(goal, negated_conjecture, ~p(f0(a))).`;
  expect(axiomSelections(problemOf(text))[0]).toContain(0);
});

test.each([
  ['a small theory', 'cnf(a, axiom, p(b)). cnf(b, axiom, q(c)). cnf(goal, negated_conjecture, ~p(a)).'],
  ['a theory without a goal', clauses],
])('%s is taken whole', (_, text) => expect(axiomSelections(problemOf(text))).toEqual([]));
