import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerTo, cnf } from '../support/core-search';
import { mutationReport } from './mutator';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const problem = (name) => read(`../../problems/${name}.p`);
const written = (name) => read(`proofs/${name}.txt`);

const INEQUALITY = 'cnf(a, axiom, X != f(Y) | p(X, Y)).\ncnf(b, axiom, ~p(f(a), Z)).';
const CASES = cnf([
  'f(X) = X | g(Y) = Y',
  'p(f(a)) | q(X,Y) | q(Y,X)',
  'p(g(a)) | q(X,Y) | q(Y,X)',
  '~p(a)',
  '~q(b,b) | r(X)',
  '~r(a) | ~r(b)',
]);

/** A name, the text of a problem without includes, and a function that gives its proof, one step to a line. */
const proofs = [
  ...['group-inverse-unique', 'puzzle-barber', 'puzzle-three-boxes', 'ground-equality-factoring'].map((name) => [
    name,
    problem(name),
    () => written(name),
  ]),
  ['cleaning', read('proofs/cleaning.p'), () => written('cleaning')],
  // Without simplification, proofs show the generating rules that it would forestall.
  ...[
    ['array-swap', 'full'],
    ['group-inverse-of-product', 'full'],
    ['ground-equality-factoring', 'full'],
    ['list-reverse', 'full'],
    ['set-intersection-in-union', 'full'],
    ['puzzle-barber', 'none'],
    ['puzzle-three-boxes', 'none'],
  ].map(([name, mode]) => [
    `${name} that parc finds with simplification ${mode}`,
    problem(name),
    () => answerTo(problem(name), `simplification=${mode}`).proof,
  ]),
  ...[
    ['puzzle-three-boxes', problem('puzzle-three-boxes'), 'splitting=all,simplification=none'],
    ['cases', CASES, 'splitting=all'],
    ['group-inverse-of-product', problem('group-inverse-of-product'), 'flatten=on'],
  ].map(([name, text, spec]) => [`${name} that parc finds with ${spec}`, text, () => answerTo(text, spec).proof]),
  ['a definition by an inequality', INEQUALITY, () => answerTo(INEQUALITY, 'simplification=full').proof],
];

test.each(proofs)('every mutant of the proof of %s is refused at the changed step', async (_, text, prove) => {
  expect(mutationReport(text, await prove())).toEqual({
    original: { ok: true, steps: expect.any(Number) },
    kinds: ['leaf', 'literal', 'parent', 'rule'],
    missed: [],
  });
});
