/** The simplifications that need no other clause. */
import type { Draft } from '../../clause/draft';
import type { TermBank } from '../../term/bank';
import { haveSameAtom, isEquation, isPositive, leftSide, rightSide } from '../../term/literal';

/** Removes literals `s ≉ s` and repeated literals. Returns `false` instead if the draft is a tautology. */
export function removeTrivialLiterals(bank: TermBank, draft: Draft): boolean {
  return removeTrivialEquations(bank, draft) && removeDuplicates(bank, draft);
}

function removeTrivialEquations(bank: TermBank, draft: Draft): boolean {
  const { literals } = draft;
  const length = literals.length;
  for (let i = length - 1; i >= 0; i--) {
    const literal = literals.at(i);
    if (!isEquation(bank, literal) || leftSide(bank, literal) !== rightSide(bank, literal)) continue;
    if (isPositive(literal)) return false;
    literals.removeAt(i);
  }
  if (literals.length < length) draft.step('trivial_inequality_removal');
  return true;
}

function removeDuplicates(bank: TermBank, draft: Draft): boolean {
  const { literals } = draft;
  const length = literals.length;
  for (let i = length - 1; i > 0; i--) {
    const literal = literals.at(i);
    bank.work.tick(i);
    let j = 0;
    while (j < i && !haveSameAtom(bank, literals.at(j), literal)) j++;
    if (j === i) continue;
    if (isPositive(literals.at(j)) !== isPositive(literal)) return false;
    literals.removeAt(i);
  }
  if (literals.length < length) draft.step('duplicate_removal');
  return true;
}
