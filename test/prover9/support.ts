import { expect } from 'vitest';
import { readProver9 } from '../../src/prover9/reader';
import { formatFormula } from '../../src/tptp/printer';

export const fileOf = (text) => ({ path: 'problem', text });
export const read = (text) => readProver9(fileOf(text));
export const list = (name, ...formulas) =>
  `formulas(${name}).\n${formulas.map((each) => `${each}.\n`).join('')}end_of_list.\n`;
export const inTptp = (statements) => statements.map(({ formula }) => formatFormula(formula));

/** The fault in a text, which has to lie where `‸` stands. */
export function faultIn(marked) {
  try {
    read(marked.replace('‸', ''));
  } catch (fault) {
    expect(fault.location.offset).toBe(marked.indexOf('‸'));
    return fault;
  }
  throw new Error('The text was accepted.');
}
