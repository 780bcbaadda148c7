import { isEquation } from '../clauses';
import { assertedClause, type IntroductionRule } from '../step';

/**
 *   ─────   a and b are different distinct objects or numerals of the problem
 *   a ≠ b
 */
export const distinctObjects: IntroductionRule = (step, { vocabulary }) => {
  const clause = assertedClause(step, vocabulary);
  if (clause?.length === 1 && !clause[0].positive && isEquation(clause[0])) {
    const [a, b] = clause[0].atom.args;
    if (vocabulary.isDistinctObject(a) && vocabulary.isDistinctObject(b) && a.name !== b.name) return undefined;
  }
  return 'gives only an inequality between two different distinct objects or numerals of the problem';
};
