import { expect, it } from 'vitest';
import { parseStatements } from '../../src/tptp/parser';
import { formatFormula } from '../../src/tptp/printer';

const formulaOf = (text) => parseStatements({ path: 'a.p', text: `cnf(a,axiom,${text}).` })[0].formula;

it('builds a repeated subterm once', () => {
  const { args } = formulaOf('p(f(g(X),a),f(g(X),a))');
  expect(args[0]).toBe(args[1]);
});

it('keeps apart terms that fall into one slot of the cache', () => {
  // More terms than slots; and quoted names have no hash of their own.
  const terms = Array.from({ length: 10_000 }, (_, i) => [
    `f(a${i % 97},g(b${i % 101}))`,
    `'F${i % 7}'(a)`,
    "'F0'(a,a)",
  ]);
  const text = `p(${terms.flat().join(',')})`;
  expect(formatFormula(formulaOf(text)).replaceAll(' ', '')).toBe(text);
});
