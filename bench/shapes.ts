/** Trivial problems of any size, each large in another way. All are theorems or unsatisfiable. */

const each = (n: number, text: (i: number) => string, between = '\n'): string =>
  Array.from({ length: n }, (_, i) => text(i)).join(between);

export const SHAPES: Readonly<Record<string, (n: number) => string>> = {
  distinct: (n) => `fof(d, axiom, $distinct(${each(n, (i) => `c${i}`, ',')})).\nfof(g, conjecture, c3 != c7).`,
  objects: (n) =>
    `${each(n, (i) => `fof(a${i}, axiom, age("p${i}") = "v${i}").`)}\nfof(g, conjecture, age("p3") != age("p7")).`,
  'wide-ground': (n) =>
    `cnf(w, axiom, ${each(n, (i) => `p${i}`, '|')}).\n${each(n, (i) => `cnf(a${i}, axiom, ~p${i}).`)}`,
  'wide-variable': (n) => `cnf(w, axiom, ${each(n, (i) => `p(X,a${i})`, '|')}).\ncnf(a, axiom, ~p(b,Y)).`,
  enumeration: (n) =>
    [
      `fof(d, axiom, ![X]: (${each(n, (i) => `X = c${i}`, '|')})).`,
      each(n, (i) => `fof(a${i}, axiom, p(c${i})).`),
      'fof(g, conjecture, ![X]: p(X)).',
    ].join('\n'),
  'equation-chain': (n) =>
    `${each(n, (i) => `cnf(a${i}, axiom, f(a${i}) = f(a${i + 1})).`)}\ncnf(g, negated_conjecture, f(a0) != f(a${n})).`,
  conjectures: (n) => each(n, (i) => `fof(a${i}, axiom, p(c${i})).\nfof(g${i}, conjecture, p(c${i})).`),
  'deep-equation': (n) =>
    `cnf(s, axiom, s(s(X)) = X).\ncnf(g, negated_conjecture, z != ${'s('.repeat(2 * n)}z${')'.repeat(2 * n)}).`,
};
