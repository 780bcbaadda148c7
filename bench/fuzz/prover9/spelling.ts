/** Writes an expression in one of its many spellings. It shares no code with the printer of proofs, which it tests. */
import type { Random } from '../../../src/term/random';
import type { Dialect } from './dialect';
import type { Expression } from './generator';

const QUANTIFIER = 750;
const ARGUMENT = 998;
const LAYOUTS = [' ', ' ', ' ', '\n', '\t', '\r\n', ' % a. "remark\n', ' %BEGIN p.\n% q. END% '];

export class Speller {
  constructor(
    private readonly random: Random,
    private readonly dialect: Dialect,
  ) {}

  /** Layout stands between two words or two special symbols, and at random elsewhere. */
  text(expression: Expression, room: number): string {
    const kindOf = (token: string): number => [/^[\w$]/, /^["()[\],:]/].findIndex((pattern) => pattern.test(token));
    return this.tokens(expression, room)
      .map((token, i, tokens) => {
        const needsLayout = i > 0 && kindOf(token) !== 1 && kindOf(token) === kindOf(tokens[i - 1]);
        return (needsLayout || this.random.chance(30) ? this.random.pick(LAYOUTS) : '') + token;
      })
      .join('');
  }

  private tokens(expression: Expression, room: number): string[] {
    const [precedence, tokens] = this.bare(expression);
    return precedence > room || this.random.chance(8) ? ['(', ...tokens, ')'] : tokens;
  }

  private bare({ kind, symbol, args }: Expression): [precedence: number, tokens: string[]] {
    if (kind === 'quantifier') return [QUANTIFIER, [symbol, args[0].symbol, ...this.tokens(args[1], QUANTIFIER)]];
    if (kind === 'list') {
      const rest = args[args.length - 1];
      return [0, ['[', ...this.commas(args.slice(0, -1)), ...(rest.symbol === '[]' ? [] : [':', rest.symbol]), ']']];
    }
    if (args.length === 0) return [0, [symbol]];
    const operator = this.dialect.operators.get(symbol);
    const isPrefix = operator?.fixity.startsWith('prefix');
    if (!operator || (!isPrefix && this.random.chance(8))) return [0, [symbol, '(', ...this.commas(args), ')']];
    const { fixity, precedence } = operator;
    const operand = (index: number, repeatsIn: string): string[] =>
      this.tokens(args[index], fixity === repeatsIn ? precedence : precedence - 1);
    if (args.length === 2) return [precedence, [...operand(0, 'infix_left'), symbol, ...operand(1, 'infix_right')]];
    return [precedence, isPrefix ? [symbol, ...operand(0, 'prefix')] : [...operand(0, 'postfix'), symbol]];
  }

  private commas(args: readonly Expression[]): string[] {
    return args.flatMap((arg) => [',', ...this.tokens(arg, ARGUMENT)]).slice(1);
  }
}
