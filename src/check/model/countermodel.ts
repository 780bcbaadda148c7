/** Shows that a formula does not follow from others, by trying structures with two elements at random. */

import { formatFormula } from '../../tptp/printer';
import type { AnnotatedFormula } from '../../tptp/syntax';
import { toCore } from '../formula/core';
import { universalClosure } from '../formula/syntax';
import { hashName, mix } from '../terms';
import { type FiniteStructure, isTrueIn } from './evaluation';

/** Evaluation can take exponential time, so a formula of more characters than this is not tried. */
const LONGEST_FORMULA = 400;

/** The search may miss a countermodel, but the same arguments always give the same answer. */
export function hasCountermodel(
  premises: readonly AnnotatedFormula[],
  conclusion: AnnotatedFormula,
  trials: number,
): boolean {
  const formulas = [conclusion, ...premises].map(universalClosure);
  // Distinct objects and numerals could not take their values at random.
  const isUnfit = (text: string): boolean => text.length > LONGEST_FORMULA || /"|\b\d/.test(text);
  if (formulas.map(formatFormula).some(isUnfit)) return false;
  const [claim, ...assumptions] = formulas.map(toCore);
  for (let seed = 0; seed < trials; seed++) {
    const structure = randomStructure(seed);
    if (!isTrueIn(structure, claim) && assumptions.every((each) => isTrueIn(structure, each))) return true;
  }
  return false;
}

function randomStructure(seed: number): FiniteStructure {
  return {
    sizeOf: () => 2,
    tableOf(name, arity) {
      const hash = mix(mix(hashName(name), arity), seed);
      return { sizes: Array<number>(arity).fill(2), values: { get: (index) => mix(hash, index) >>> 31 } };
    },
  };
}
