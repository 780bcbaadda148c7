/** The part of the syntax that a file can change as it goes, by `op` and `redeclare`. */
import type { Operator, Signs, UserNotation } from '../tptp/notation';

export class Grammar {
  readonly operators: Map<string, Operator>;
  /** It is replaced and never changed, so a formula can keep the signs under which it was read. */
  signs: Signs;
  /** An upper bound on the length of a declared symbol. */
  private longest = 1;

  constructor({ operators, signs }: Pick<UserNotation, 'operators' | 'signs'>) {
    this.operators = new Map(operators);
    this.signs = signs;
    for (const symbol of [...operators.keys(), ...Object.values(signs)]) this.makeRoomFor(symbol);
  }

  /** A symbol has one fixity at a time. Without an operator, it becomes an ordinary symbol. */
  declare(symbol: string, operator?: Operator): void {
    if (operator) this.operators.set(symbol, operator);
    else this.operators.delete(symbol);
    this.makeRoomFor(symbol);
  }

  /** The new sign is parsed as the old one is. The old one stays an operator, but loses its meaning. */
  redeclare(meaning: keyof Signs, symbol: string): void {
    const operator = this.operators.get(this.signs[meaning]);
    if (operator) this.operators.set(symbol, operator);
    this.signs = { ...this.signs, [meaning]: symbol };
    this.makeRoomFor(symbol);
  }

  isSign(symbol: string): boolean {
    return Object.values(this.signs).includes(symbol);
  }

  /** A run of special characters is cut into the longest declared symbols, and otherwise into single characters. */
  specialSymbol(text: string, start: number, end: number): string {
    for (let length = Math.min(this.longest, end - start); length > 1; length--) {
      const symbol = text.slice(start, start + length);
      if (this.operators.has(symbol) || this.isSign(symbol)) return symbol;
    }
    return text[start];
  }

  private makeRoomFor(symbol: string): void {
    if (!/^[\w$]/.test(symbol)) this.longest = Math.max(this.longest, symbol.length);
  }
}
