/**
 * From the tokens of a statement to its tree, by operator precedence.
 *
 * Prover9 searches for a parse. One pass is enough, because the place of a symbol tells its part: where an operand is due,
 * `v` is a name, and after an operand it is the infix operator. What is unfinished waits on a stack of our own.
 */
import type { InputFault } from '../tptp/error';
import { MAX_NESTING } from '../tptp/limits';
import type { Operator } from '../tptp/notation';
import type { SourceFile } from '../tptp/syntax';
import { inputFault, shown, syntaxFault } from './faults';
import type { Grammar } from './grammar';
import type { Token } from './lexer';
import {
  ANY_PRECEDENCE,
  MAX_PRECEDENCE,
  positionOf,
  QUANTIFIER_PRECEDENCE,
  roomOnLeft,
  roomOnRight,
} from './operators';
import { missingOperator } from './syntax-hints';
import { CONS, NIL, operandsOf, QUANTIFIED, type Tree } from './tree';

/** An operator or a quantifier that lacks only its last operand. */
interface Waiting extends Tree {
  readonly kind: 'operator';
  readonly operator: Operator;
}

interface Bracket {
  readonly kind: 'bracket';
  readonly open: Token;
  /** The symbol whose arguments it holds. */
  readonly head?: Token;
  /** In a list, what stood before the `:`. */
  readonly front?: Tree;
}

const QUANTIFIER: Operator = { fixity: 'prefix', precedence: QUANTIFIER_PRECEDENCE };

export function parseStatement(tokens: readonly Token[], grammar: Grammar, file: SourceFile): Tree {
  return new Parser(tokens, grammar, file).parse();
}

class Parser {
  private position = 0;
  private readonly stack: (Waiting | Bracket)[] = [];
  /** The operand that was last finished. There is none while one is due. */
  private operand: Tree | undefined;
  /** The operator at its root, unless brackets enclose it. */
  private root: { readonly symbol: string; readonly operator: Operator } | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly grammar: Grammar,
    private readonly file: SourceFile,
  ) {}

  parse(): Tree {
    for (;;) {
      const token = this.tokens[this.position++];
      if (this.stack.length > MAX_NESTING)
        throw inputFault(`parc allows no nesting deeper than the limit of ${MAX_NESTING}.`, this.file, token.offset);
      if (!this.operand) this.startOperand(token);
      else if (token.text === '.' || token.kind === 'end') return this.finish(token);
      else if (token.text === ')' || token.text === ']' || token.text === ':') this.close(token);
      else this.continueWith(token);
    }
  }

  private startOperand(token: Token): void {
    if (token.text === '[' && this.accept(']')) return this.complete(leaf({ ...token, text: NIL }));
    if (token.text === '(' || token.text === '[') return void this.stack.push({ kind: 'bracket', open: token });
    if (!isSymbol(token)) throw this.missingOperand(token);
    if (this.startQuantifier(token)) return;
    const operator = this.grammar.operators.get(token.text);
    const position = operator && positionOf(operator);
    const next = this.peek();
    if (operator && position === 'prefix' && operator.precedence <= this.room() && startsOperand(next)) {
      this.stack.push({ kind: 'operator', operator, ...leaf(token) });
    } else if (this.accept('(')) {
      this.stack.push({ kind: 'bracket', open: next, head: token });
    } else if (position === undefined || position === 'infix' || this.isAlone(next)) {
      this.complete(leaf(token));
    } else if (position === 'postfix') {
      throw this.fault(`${shown(token.text)} is a postfix operator, and follows its operand.`, token);
    } else {
      throw startsOperand(next) ? this.needsParentheses(this.stack.at(-1), token) : this.missingOperand(next);
    }
  }

  /** A prefix or postfix operator is a plain name only between commas and brackets, as in `lex([-,a])`. */
  private isAlone(next: Token): boolean {
    return this.room() >= MAX_PRECEDENCE && !startsOperand(next);
  }

  /** Prover9 wants parentheses in `-(all x p(x))`. Without them it has no other reading, so they may be left out. */
  private startQuantifier(token: Token): boolean {
    const { universal_quantification, existential_quantification } = this.grammar.signs;
    if (token.text !== universal_quantification && token.text !== existential_quantification) return false;
    const top = this.stack.at(-1);
    const isAfterPrefix = top?.kind === 'operator' && positionOf(top.operator) === 'prefix';
    if (this.room() < QUANTIFIER_PRECEDENCE && !isAfterPrefix) return false;
    const variable = this.boundVariable();
    if (!variable) return false;
    const args = [leaf(token), leaf(variable)];
    this.stack.push({ kind: 'operator', operator: QUANTIFIER, symbol: QUANTIFIED, args, offset: token.offset });
    return true;
  }

  /** `all(x)` binds too, unless what follows shows it to be an atom or a term. */
  private boundVariable(): Token | undefined {
    if (this.peek().kind === 'word') return this.tokens[this.position++];
    const [open, variable, close, next, after] = this.tokens.slice(this.position, this.position + 5);
    if (open.text !== '(' || variable.kind !== 'word' || close.text !== ')' || !startsOperand(next)) return undefined;
    const operator = this.grammar.operators.get(next.text);
    const position = operator ? positionOf(operator) : 'prefix';
    // In `exists(x) -> (p)`, Prover9 finds a quantifier and the atom `->(p)`, which is hardly what was meant.
    if (position !== 'prefix' && after.text === '(')
      throw this.fault('this may be a quantifier or an atom. Drop its parentheses, or put it in another pair.', open);
    if (position !== 'prefix') return undefined;
    this.position += 3;
    return variable;
  }

  /** After an operand comes an infix or a postfix operator. */
  private continueWith(token: Token): void {
    const operator = this.grammar.operators.get(token.text);
    if (!operator || positionOf(operator) === 'prefix')
      throw missingOperator(this.tokens, this.position - 1, this.grammar, this.file);
    const left = this.reduce(operator.precedence);
    if (this.root && this.root.operator.precedence > roomOnLeft(operator))
      throw this.needsParentheses(this.root, token);
    // In `a ^ b + c` at one precedence, each operator may have a claim to `b`.
    const top = this.stack.at(-1);
    if (top?.kind === 'operator' && top.operator.precedence === roomOnLeft(operator)) {
      if (top.operator.precedence === operator.precedence) throw this.needsParentheses(top, token);
    }
    const tree = { symbol: token.text, args: [left], offset: token.offset };
    if (positionOf(operator) === 'postfix') return this.complete(tree, operator);
    this.stack.push({ kind: 'operator', operator, ...tree });
    this.operand = undefined;
  }

  /** Finishes the operators whose last operand has no room for the precedence, and returns the operand that results. */
  private reduce(precedence: number): Tree {
    while (this.room() < precedence) {
      const { symbol, args, offset, operator } = this.stack.pop() as Waiting;
      this.complete({ symbol, args: [...args, this.operand as Tree], offset }, operator);
    }
    return this.operand as Tree;
  }

  private close(token: Token): void {
    const inner = this.reduce(ANY_PRECEDENCE);
    const bracket = this.stack.pop() as Bracket | undefined;
    const isList = bracket?.open.text === '[';
    if (token.text === ':') {
      if (!isList || bracket.front)
        throw this.fault('`:` stands only before the rest of a list, as in `[a:x]`.', token);
      this.stack.push({ ...bracket, front: inner });
      this.operand = undefined;
    } else if (!bracket || isList !== (token.text === ']')) {
      throw this.fault(`this ${shown(token.text)} needs a \`${token.text === ']' ? '[' : '('}\` before it.`, token);
    } else if (isList) {
      const rest = bracket.front ? inner : leaf({ ...token, text: NIL });
      const cons = (tail: Tree, head: Tree): Tree => ({ symbol: CONS, args: [head, tail], offset: head.offset });
      this.complete(operandsOf(bracket.front ?? inner, ',').reduceRight(cons, rest));
    } else {
      this.complete(bracket.head ? { ...leaf(bracket.head), args: operandsOf(inner, ',') } : inner);
    }
  }

  private finish(token: Token): Tree {
    const tree = this.reduce(ANY_PRECEDENCE);
    const open = (this.stack.pop() as Bracket | undefined)?.open;
    if (open) throw this.fault(`this ${shown(open.text)} has to be closed before the statement ends.`, open);
    if (token.kind === 'end') throw this.fault('a statement ends with a full stop.', token);
    return tree;
  }

  private complete(operand: Tree, operator?: Operator): void {
    this.operand = operand;
    this.root = operator && { symbol: operand.symbol, operator };
  }

  /** The highest precedence that the operand now being read may have. */
  private room(): number {
    const top = this.stack.at(-1);
    return top?.kind === 'operator' ? roomOnRight(top.operator) : ANY_PRECEDENCE;
  }

  private peek(): Token {
    return this.tokens[this.position];
  }

  private accept(text: string): boolean {
    const isNext = this.peek().text === text;
    if (isNext) this.position++;
    return isNext;
  }

  private missingOperand(token: Token): InputFault {
    const place = token.kind === 'end' ? 'at the end of the file' : `before ${shown(token.text)}`;
    return this.fault(`a term or a formula has to stand ${place}.`, token);
  }

  private needsParentheses(first: { readonly symbol: string } | Bracket | undefined, second: Token): InputFault {
    const symbol = first && 'symbol' in first && first.symbol !== QUANTIFIED ? shown(first.symbol) : 'a quantifier';
    const advice = 'Add parentheses, or declare the grouping with `op`.';
    return this.fault(`nothing says how ${symbol} followed by ${shown(second.text)} is grouped. ${advice}`, second);
  }

  private fault(clause: string, { offset }: Token): InputFault {
    return syntaxFault(clause, this.file, offset);
  }
}

function leaf({ text, offset }: Token): Tree {
  return { symbol: text, args: [], offset };
}

function isSymbol({ kind }: Token): boolean {
  return kind !== 'punctuation' && kind !== 'end';
}

function startsOperand(token: Token): boolean {
  return isSymbol(token) || token.text === '(' || token.text === '[';
}
