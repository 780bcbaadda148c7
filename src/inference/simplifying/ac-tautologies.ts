/**
 * Deletes a clause with an equation whose sides are equal up to associativity and commutativity, after Avenhaus,
 * Hillenbrand and Löchner. Ordered rewriting with
 *
 *     (x·y)·z ≈ x·(y·z)       x·y ≈ y·x       x·(y·z) ≈ y·(x·z)
 *
 * sorts the operands of both sides in each ground instance. So the clause is redundant once these three have been kept.
 */
import type { ClauseBuilder } from '../../clause/builder';
import { type Clause, isPositiveUnitEquation } from '../../clause/clause';
import type { TermBank } from '../../term/bank';
import { IntTable } from '../../term/ints';
import { isPositiveEquation, leftSide, rightSide } from '../../term/literal';
import type { SymbolId } from '../../term/signature';
import { isVariable, type Term, variable, VariableBank } from '../../term/term';
import { type ClauseIndex, type ForwardSimplification, Next } from './rule';

/** A unit with sides no larger than those of the laws need not be greater than them. */
const SIZE_OF_LAWS = 5;
const ALL_LAWS = 0b111;

export class AcTautologies implements ForwardSimplification, ClauseIndex {
  readonly indexes = [this];
  /** By symbol, a bit for each law that has been kept. */
  private readonly laws = new IntTable();
  private hasAcSymbol = false;

  constructor(private readonly bank: TermBank) {}

  /** Notes the clause if it is one of the laws. In stored form each has just one spelling. */
  insert(clause: Clause): void {
    const { bank } = this;
    if (clause.assertions.length > 0 || !isPositiveUnitEquation(bank, clause)) return;
    const left = leftSide(bank, clause.literals[0]);
    const right = rightSide(bank, clause.literals[0]);
    if (isVariable(left) || bank.arity(left) !== 2 || bank.size(left) > SIZE_OF_LAWS) return;
    const symbol = bank.symbol(left);
    const f = (s: Term, t: Term): Term => bank.application(symbol, [s, t]);
    const [x, y, z] = [0, 1, 2].map((number) => variable(number, VariableBank.Plain));
    const laws = [
      [f(f(x, y), z), f(x, f(y, z))],
      [f(x, y), f(y, x)],
      [f(x, f(y, z)), f(y, f(x, z))],
    ];
    const law = laws.findIndex(([s, t]) => s === left && t === right);
    if (law >= 0) this.laws.set(symbol, this.laws.get(symbol) | (1 << law));
    this.hasAcSymbol ||= this.laws.get(symbol) === ALL_LAWS;
  }

  simplify({ literals }: ClauseBuilder): Next {
    if (!this.hasAcSymbol) return Next.Continue;
    const { bank } = this;
    for (let i = 0; i < literals.length; i++) {
      const literal = literals.at(i);
      if (!isPositiveEquation(bank, literal)) continue;
      const left = leftSide(bank, literal);
      const right = rightSide(bank, literal);
      if (bank.size(left) !== bank.size(right) || bank.mask(left) !== bank.mask(right)) continue;
      if (literals.length === 1 && bank.size(left) <= SIZE_OF_LAWS) continue;
      if (this.sorted(left) === this.sorted(right)) return Next.Delete;
    }
    return Next.Continue;
  }

  /** A normal form: terms that are equal up to the laws have the same one. */
  private sorted(term: Term): Term {
    if (isVariable(term)) return term;
    const { bank } = this;
    const symbol = bank.symbol(term);
    if (this.laws.get(symbol) !== ALL_LAWS) {
      for (let i = 0, arity = bank.arity(term); i < arity; i++) bank.push(this.sorted(bank.argument(term, i)));
      return bank.build(symbol);
    }
    const operands: Term[] = [];
    this.collectOperands(term, symbol, operands);
    for (const operand of operands.sort((a, b) => a - b)) bank.push(operand);
    for (let i = 2; i < operands.length; i++) bank.push(bank.build(symbol));
    return bank.build(symbol);
  }

  private collectOperands(term: Term, symbol: SymbolId, operands: Term[]): void {
    if (isVariable(term) || this.bank.symbol(term) !== symbol) {
      operands.push(this.sorted(term));
    } else {
      this.collectOperands(this.bank.argument(term, 0), symbol, operands);
      this.collectOperands(this.bank.argument(term, 1), symbol, operands);
    }
  }
}
