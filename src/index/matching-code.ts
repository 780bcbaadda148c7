/**
 * Patterns compiled to matching instructions over registers.
 *
 * The query's terms lie in the first registers. A symbol check that succeeds loads the arguments into the next free
 * ones. The first occurrence of a variable needs no instruction: its value is in that register. For `(f(x,y), x)`:
 *
 *     check r0 is f, load r2 r3
 *     compare r1 with r2            then x is r2, and y is r3
 *
 * Variants compile to the same instructions.
 */
import type { TermBank } from '../term/bank';
import { IntStack, IntTable } from '../term/ints';
import { isVariable, NO_TERM, type Term, variable, VariableBank, variableNumber, variableSlot } from '../term/term';
import { instantiateBySlot } from '../term/traversal';

/** An operation of 0 or more checks for that symbol. These are the others. */
export const enum Operation {
  Compare = -1,
  Yield = -2,
  /** Stands for many symbol checks of one register, and finds the right one by hashing. */
  Switch = -3,
}

export interface Instruction {
  /** A symbol, or `Operation.Compare`. */
  readonly operation: number;
  readonly register: number;
  /** The first register to load, or the one to compare with. */
  readonly operand: number;
}

/** The code of the pattern compiled last. */
export class MatchingCode {
  readonly operations = new IntStack();
  readonly registers = new IntStack();
  readonly operands = new IntStack();
  registerCount = 0;
  /** For each variable of the pattern, the variable numbered by its register. */
  private readonly registerOf = new IntTable<Term>();
  private readonly variables = new IntStack<Term>();

  constructor(private readonly bank: TermBank) {}

  get length(): number {
    return this.operations.length;
  }

  /** Starts a pattern of `width` terms, which are then added in order. */
  start(width: number): void {
    this.operations.clear();
    this.registers.clear();
    this.operands.clear();
    while (this.variables.length > 0) this.registerOf.set(variableSlot(this.variables.pop()), NO_TERM);
    this.registerCount = width;
  }

  add(term: Term, register: number): void {
    const { bank } = this;
    bank.work.tick(4);
    if (!isVariable(term)) {
      const first = this.registerCount;
      const arity = bank.arity(term);
      this.registerCount += arity;
      this.emit(bank.symbol(term), register, first);
      for (let i = 0; i < arity; i++) this.add(bank.argument(term, i), first + i);
    } else if (this.registerOf.get(variableSlot(term)) === NO_TERM) {
      this.registerOf.set(variableSlot(term), variable(register, VariableBank.Plain));
      this.variables.push(term);
    } else {
      this.emit(Operation.Compare, register, variableNumber(this.registerOf.get(variableSlot(term))));
    }
  }

  /** Compiles the pattern made of the arguments of `term`. */
  compileArguments(term: Term): void {
    const arity = this.bank.arity(term);
    this.start(arity);
    for (let i = 0; i < arity; i++) this.add(this.bank.argument(term, i), i);
  }

  /** Whether the pattern binds every variable of `term`. */
  binds(term: Term): boolean {
    const { bank } = this;
    if (isVariable(term)) return this.registerOf.get(variableSlot(term)) !== NO_TERM;
    if (bank.isGround(term)) return true;
    for (let i = 0, arity = bank.arity(term); i < arity; i++) if (!this.binds(bank.argument(term, i))) return false;
    return true;
  }

  /** Numbers each variable of `term` by its register, so that the registers can instantiate it after a match. */
  overRegisters(term: Term): Term {
    return instantiateBySlot(this.bank, term, this.registerOf);
  }

  private emit(operation: number, register: number, operand: number): void {
    this.operations.push(operation);
    this.registers.push(register);
    this.operands.push(operand);
  }
}

/** The pattern that compiles to `instructions`, with each variable numbered by its register. */
export function decompile(bank: TermBank, instructions: readonly Instruction[], width: number): Term[] {
  const byRegister = new Map(instructions.map((instruction) => [instruction.register, instruction]));
  const termIn = (register: number): Term => {
    const instruction = byRegister.get(register);
    if (instruction === undefined) return variable(register, VariableBank.Plain);
    const { operation, operand } = instruction;
    if (operation === Operation.Compare) return termIn(operand);
    return bank.application(operation, termsFrom(operand, bank.signature.arity(operation)));
  };
  const termsFrom = (first: number, length: number): Term[] => Array.from({ length }, (_, i) => termIn(first + i));
  return termsFrom(0, width);
}
