import { InputFault } from '../../src/tptp/error';
import { parseStatements } from '../../src/tptp/parser';
import type { AnnotatedFormula } from '../../src/tptp/syntax';

export const parse = (text: string) => parseStatements({ path: 'test.p', text }, { keepSources: true });

export const formulaOf = (text: string, language = 'fof') =>
  (parse(`${language}(a, axiom, ${text}).`)[0] as AnnotatedFormula).formula;

export function faultOf(action: () => unknown): InputFault {
  try {
    action();
  } catch (error) {
    if (error instanceof InputFault) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}
