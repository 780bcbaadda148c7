import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mutationReport } from './mutator';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const problem = (name) => read(`../../problems/${name}.p`);
const written = (name) => read(`proofs/${name}.txt`);

/** A name, the text of a problem without includes, and a function that gives its proof, one step to a line. */
const proofs = [
  ...['group-inverse-unique', 'puzzle-barber', 'puzzle-three-boxes', 'ground-equality-factoring'].map((name) => [
    name,
    problem(name),
    () => written(name),
  ]),
  ['cleaning', read('proofs/cleaning.p'), () => written('cleaning')],
];

test.each(proofs)('every mutant of the proof of %s is refused at the changed step', async (_, text, prove) => {
  expect(mutationReport(text, await prove())).toEqual({
    original: { ok: true, steps: expect.any(Number) },
    kinds: ['leaf', 'literal', 'parent', 'rule'],
    missed: [],
  });
});
