/**
 * Removal of repeated literals, and of clauses with complementary ones:
 *
 *     L ∨ L ∨ C          L ∨ ¬L ∨ C
 *     ═════════          ══════════
 *       L ∨ C
 */

import type { ClauseBuilder } from '../../clause/builder';
import type { TermBank } from '../../term/bank';
import {
  complement,
  haveSameAtom,
  isEquation,
  isPositive,
  isWide,
  leftSide,
  type Literal,
  mirrored,
  rightSide,
} from '../../term/literal';
import { type ForwardSimplification, Next } from './rule';

const TICKS_PER_LOOKUP = 8;

export class DuplicateLiterals implements ForwardSimplification {
  constructor(private readonly bank: TermBank) {}

  simplify(clause: ClauseBuilder): Next {
    const { length } = clause.literals;
    if (length < 2) return Next.Continue;
    const remove = isWide(clause.literals) ? removeDuplicatesByHashing : removeDuplicates;
    if (!remove(this.bank, clause)) return Next.Delete;
    if (clause.literals.length < length) clause.recordInference('duplicate_removal');
    return Next.Continue;
  }
}

/** Returns `false` if the clause is a tautology. */
function removeDuplicates(bank: TermBank, { literals }: ClauseBuilder): boolean {
  for (let i = literals.length - 1; i > 0; i--) {
    const literal = literals.at(i);
    bank.work.tick(i);
    let j = 0;
    while (j < i && !haveSameAtom(bank, literals.at(j), literal)) j++;
    if (j === i) continue;
    if (isPositive(literals.at(j)) !== isPositive(literal)) return false;
    literals.removeAt(i);
  }
  return true;
}

function removeDuplicatesByHashing(bank: TermBank, { literals }: ClauseBuilder): boolean {
  const seen = new Set<Literal>();
  let isTautology = false;
  bank.work.tick(TICKS_PER_LOOKUP * literals.length);
  literals.retain((literal) => {
    const isBackwards = isEquation(bank, literal) && leftSide(bank, literal) < rightSide(bank, literal);
    const key = isBackwards ? mirrored(bank, literal) : literal;
    if (seen.has(key)) return false;
    isTautology ||= seen.has(complement(key));
    seen.add(key);
    return true;
  });
  return !isTautology;
}
