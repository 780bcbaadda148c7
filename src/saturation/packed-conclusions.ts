/**
 * Passive conclusions with any number of premises. They lie one after the other in an array of integers:
 *
 *     rule   n   premise₁ … premiseₙ   m   code₁ … codeₘ
 *
 * If the rule can `derive` the conclusion again, the codes are the positions that it needs for that. Otherwise they are
 * the literals, copied out of the term bank so that it need not keep their terms.
 */

import type { Clause } from '../clause/clause';
import { conclusionOf, type Inference } from '../clause/inference';
import type { KeptClause } from '../clause/kept-clause';
import type { GeneratingRule } from '../inference/generating/rule';
import type { TermBank } from '../term/bank';
import { IntStack } from '../term/ints';
import { flatClause, fromFlatLiteral, type Literal } from '../term/literal';

export interface PackedConclusion {
  readonly rule: GeneratingRule;
  readonly premises: readonly KeptClause[];
  readonly codes: readonly number[];
}

export function pack(
  bank: TermBank,
  { rule, premises }: Inference<GeneratingRule>,
  literals: readonly Literal[],
  positions: readonly number[],
): PackedConclusion {
  if (rule.derive !== undefined) return { rule, premises, codes: positions };
  // A literal is its sign, the length of its atom, and the atom.
  const codes = flatClause(bank, literals).flatMap(({ positive, atom }) => [Number(positive), atom.length, ...atom]);
  return { rule, premises, codes };
}

/** The terms of the clause may be scratch. */
export function unpack(bank: TermBank, { rule, premises, codes }: PackedConclusion): Clause {
  if (rule.derive !== undefined) return rule.derive(premises, codes);
  const literals: Literal[] = [];
  for (let at = 0; at < codes.length; at += 2 + codes[at + 1]) {
    const atom = codes.slice(at + 2, at + 2 + codes[at + 1]);
    literals.push(fromFlatLiteral(bank, { positive: codes[at] === 1, atom }));
  }
  return conclusionOf({ rule, premises }, literals);
}

export class PackedConclusions {
  private readonly cells = new IntStack();
  /** Numbered as they are first met. */
  private readonly rules: GeneratingRule[] = [];
  private readonly premisesById = new Map<number, KeptClause>();

  /** Returns the offset at which `get` finds the conclusion. */
  add({ rule, premises, codes }: PackedConclusion): number {
    const { cells, rules } = this;
    const offset = cells.length;
    if (!rules.includes(rule)) rules.push(rule);
    cells.push(rules.indexOf(rule));
    cells.push(premises.length);
    for (const premise of premises) {
      this.premisesById.set(premise.id, premise);
      cells.push(premise.id);
    }
    cells.push(codes.length);
    for (const code of codes) cells.push(code);
    return offset;
  }

  get(offset: number): PackedConclusion {
    const ids = this.listAt(offset + 1);
    return {
      rule: this.rules[this.cells.at(offset)],
      premises: ids.map((id) => this.premisesById.get(id) as KeptClause),
      codes: this.listAt(offset + 2 + ids.length),
    };
  }

  /** A list starts with its length. */
  private listAt(offset: number): number[] {
    return Array.from({ length: this.cells.at(offset) }, (_, i) => this.cells.at(offset + 1 + i));
  }
}
