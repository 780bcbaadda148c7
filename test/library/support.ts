import { createRequire } from 'node:module';

/** The built library. */
export const { check, load, prove, tptp } = createRequire(import.meta.url)('parc');

export const fof = (formulas, role = 'axiom') =>
  formulas.map((formula, i) => `fof(${role[0]}${i}, ${role}, ${formula}).\n`).join('');

export const GROUP = fof([
  '![X]: mult(e, X) = X',
  '![X]: mult(inv(X), X) = e',
  '![X, Y, Z]: mult(mult(X, Y), Z) = mult(X, mult(Y, Z))',
]);

/** The formulas in a file of lemmas, each as a conjecture. */
export function lemmasAsGoals(lemmas) {
  return lemmas.match(/^\w+\(lemma_.*/gm)?.map((line) => line.replace(', lemma, ', ', conjecture, ')) ?? [];
}
