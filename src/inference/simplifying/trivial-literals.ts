/** The simplifications that need no other clause. */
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

const TICKS_PER_LOOKUP = 8;

/** Removes literals `s ≉ s` and repeated literals. Returns `false` instead if the draft is a tautology. */
export function removeTrivialLiterals(bank: TermBank, builder: ClauseBuilder): boolean {
  if (!removeTrivialEquations(bank, builder)) return false;
  const { literals } = builder;
  const length = literals.length;
  if (!(isWide(literals) ? removeDuplicatesByHashing(bank, builder) : removeDuplicates(bank, builder))) return false;
  if (literals.length < length) builder.step('duplicate_removal');
  return true;
}

function removeTrivialEquations(bank: TermBank, builder: ClauseBuilder): boolean {
  const { literals } = builder;
  let kept = 0;
  for (let i = 0; i < literals.length; i++) {
    const literal = literals.at(i);
    if (!isEquation(bank, literal) || leftSide(bank, literal) !== rightSide(bank, literal))
      literals.set(kept++, literal);
    else if (isPositive(literal)) return false;
  }
  if (kept === literals.length) return true;
  literals.length = kept;
  builder.step('trivial_inequality_removal');
  return true;
}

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
