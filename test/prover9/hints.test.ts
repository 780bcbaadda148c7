import { expect, it } from 'vitest';
import { readProver9Hints } from '../../src/prover9/hints';
import { fileOf, inTptp, list, read } from './support';

const hintsIn = (text, notation?) => inTptp(readProver9Hints(fileOf(text), notation));

const PROOF = `
1 (all x (list(x) -> q)) # label(non_clause).  [assumption].
4 list(x).  [assumption].
12A x o y = y o x # label("a. [b").  [para(3(a,1),4(a,1))].
13 $F.  [resolve(12,a,5,a)].
`;

it('takes the lists of hints, or else all formulas', () => {
  expect(hintsIn(list('sos', 'p') + list('hints', 'q(x)'))).toEqual(['q(X)']);
  expect(hintsIn(`${list('sos', 'p')}${list('goals', 'q(x)')}list(weights). a. end_of_list.`)).toEqual(['p', 'q(X)']);
  expect(hintsIn('p.\nq')).toEqual(['p', 'q']);
});

it('takes the clauses of a proof, in the notation of the problem', () => {
  expect(hintsIn(PROOF, read('op(400, infix, o).').notation)).toEqual(['list(X)', 'o(X,Y) = o(Y,X)']);
});

it('finds the proof and its operators in a whole output', () => {
  const declarations = 'op(400,infix,o).\nredeclare(negation,~).\n';
  const output = `== Prover9 ==\n${declarations}7 kept(x).  [copy(2)].\n==== PROOF ====${PROOF}==== end of proof ====\n`;
  expect(hintsIn(output)).toEqual(['list(X)', 'o(X,Y) = o(Y,X)']);
  expect(hintsIn(output, read(declarations).notation)).toHaveLength(2);
});

it('locates a fault in a proof', () => {
  expect(() => hintsIn(PROOF)).toThrow(/^problem:4:7: In Prover9's syntax/);
});
