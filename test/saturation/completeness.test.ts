/** Unsatisfiable sets that saturate if the calculus is a little too eager. */
import { describe, expect, test } from 'vitest';
import { isCompleteSelection, SELECTION_FUNCTIONS } from '../../src/clause/literal-selection';
import { LEVELS } from '../../src/redundancy/level';
import { cnf, searchIn, SIMPLIFICATIONS } from '../support/core-search';
import { permutations } from '../support/core-trees';

const PRECEDENCES = ['msnuvo', 'msnvuo', 'smnuvo', 'smnvuo'].map((names) => [...names]);

describe.each([
  ['two equations share their greatest term', ['a = b | a = c', 'a != b', 'a != c']],
  ['equality factoring has one maximal equation', ['a = b | a = c', 'b = c', 'a != b | a != c']],
])('the ground set in which %s', (_, clauses) => {
  test.each(SELECTION_FUNCTIONS.filter(isCompleteSelection))(
    'is refuted under every precedence with the selection %s',
    (selection) => {
      for (const level of LEVELS) {
        for (const precedence of permutations(['a', 'b', 'c'])) {
          const spec = `level=${level},selection=${selection},simplification=none`;
          expect(searchIn(cnf(clauses), spec, { precedence }).kind, `${level} ${precedence}`).toBe('refuted');
        }
      }
    },
  );
});

describe.each([
  [
    'units whose roots merely unify',
    ['m(X,o,o) = l(X)', 'm(o,Y,o) = n(Y)', 'm(o,o,Z) = s(Z)', 'l(o) != n(o) | n(o) != s(o)'],
  ],
  [
    'units that could cover each other in a ring',
    ['m(X,o,o) = t', 'm(o,Y,Z) = n(Y,Z)', 'm(X,o,Z) = s(X,Z)', 'm(V,V,V) != t'],
  ],
  [
    'a step below the root that instantiates the greater side',
    ['n(o,X,Y) = n(o,Y,X)', 's(Y,n(Z,X,Y)) = m(Z,Y,X,X,X)', 's(v,n(o,v,u)) != m(o,v,W,W,u)'],
  ],
  ['a clause that is retired before its conclusion is taken', ['g(X) = X', 'p(g(X))', '~p(a)']],
  ['a unit that is subsumed before its conclusion is taken', ['g(a) = b', 'p(g(X))', 'g(X) = b | g(Y) = b', '~p(b)']],
])('%s', (_, clauses) => {
  test.each(SIMPLIFICATIONS)('is refuted in every order of the clauses with simplification %s', (simplification) => {
    for (const order of permutations(clauses)) {
      const spec = `level=crs,simplification=${simplification}`;
      for (const precedence of PRECEDENCES) {
        expect(searchIn(cnf(order), spec, { precedence }).kind, `${order.join('; ')} ${precedence}`).toBe('refuted');
      }
    }
  });
});
