/** Formulas and terms in the user's notation, by its precedences. The text reads back as it was. */
import type { Operator, UserNotation } from '../tptp/notation';
import { legible, plainName, printable } from '../tptp/printer';
import type { Formula } from '../tptp/syntax';
import {
  ANY_PRECEDENCE,
  MAX_PRECEDENCE,
  positionOf,
  QUANTIFIER_PRECEDENCE,
  roomOnLeft,
  roomOnRight,
  SPECIAL_CHARACTER,
} from './operators';
import { CONS, NIL } from './tree';
import { freshVariables } from './variables';

/** What the reader's terms and the checker's have in common. */
export interface TermTree {
  readonly kind: 'variable' | 'application' | 'distinct';
  readonly name: string;
  readonly args?: readonly TermTree[];
}

type Node = Formula | TermTree;

/** Text, or a node that is still to be written, with the highest precedence that it may have there. */
type Piece = string | readonly [node: Node, room: number];

/** Less than a quantifier allows, since `all x (x = y)` is easier to read than `all x x = y`. */
const BODY_ROOM = 350;

const ORDINARY = /[\w$]/;

/** A statement with the names that the user gave its variables. */
export function formatProver9(formula: Formula, notation: UserNotation): string {
  return new Prover9Printer(notation, (name) => notation.variables.get(name) ?? name).write(formula);
}

/** A formula that parc has derived. Its variables are named as they are met, in the user's style. */
export function formatDerived(formula: Formula, notation: UserNotation): string {
  return new Prover9Printer(notation, freshVariables(notation)()).write(formula);
}

export class Prover9Printer {
  constructor(
    private readonly notation: UserNotation,
    private readonly variable: (name: string) => string,
  ) {}

  /** Trees may be deeper than the call stack, so what remains to be written waits on a stack of our own. */
  write(root: Node): string {
    const output: string[] = [];
    const pending: Piece[] = [[root, ANY_PRECEDENCE]];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      if (typeof piece !== 'string') for (const part of this.layOut(...piece).reverse()) pending.push(part);
      else output.push(this.wouldMerge(output.at(-1) ?? '', piece) ? ` ${piece}` : piece);
    }
    return output.join('');
  }

  binder(kind: 'forall' | 'exists', variables: readonly { readonly name: string }[]): string {
    const { universal_quantification, existential_quantification } = this.notation.signs;
    const quantifier = kind === 'forall' ? universal_quantification : existential_quantification;
    return variables.map(({ name }) => `${quantifier} ${this.variable(name)} `).join('');
  }

  /** The top level of a node, from left to right. */
  private layOut(node: Node, room: number): Piece[] {
    const { signs } = this.notation;
    switch (node.kind) {
      case 'variable':
        return this.application(this.variable(node.name), [], room);
      case 'distinct':
        return [node.name];
      case 'application':
      case 'atom':
        return this.list(node) ?? this.application(spelling(node.name), node.args ?? [], room);
      case 'truth':
        return this.application(node.value ? signs.true : signs.false, [], room);
      case 'equation':
        return this.application(signs.equality, [node.left, node.right], room);
      case 'not':
        return node.operand.kind === 'equation'
          ? this.application(signs.negated_equality, [node.operand.left, node.operand.right], room)
          : this.application(signs.negation, [node.operand], room);
      case 'and':
      case 'or':
        return this.junction(node.kind, node.operands, room);
      case 'binary':
        return this.binary(node, room);
      case 'forall':
      case 'exists':
        if (node.variables.length === 0) return [[node.body, room]];
        // `all x p(x) & q` needs no parentheses, but misleads without them.
        return enclosed(
          [
            this.binder(node.kind, node.variables),
            [node.body, 'variables' in node.body ? QUANTIFIER_PRECEDENCE : BODY_ROOM],
          ],
          room !== QUANTIFIER_PRECEDENCE && room !== ANY_PRECEDENCE,
        );
    }
  }

  private application(symbol: string, args: readonly Node[], room: number): Piece[] {
    const operator = this.notation.operators.get(symbol);
    const position = operator && positionOf(operator);
    if (operator && args.length === (position === 'infix' ? 2 : 1))
      return enclosed(operation(symbol, operator, args), operator.precedence > room);
    if (args.length === 0) return enclosed([symbol], position !== undefined && position !== 'infix');
    return [symbol, ...args.flatMap((arg, i): Piece[] => [i === 0 ? '(' : ', ', [arg, MAX_PRECEDENCE]]), ')'];
  }

  private list(term: Node): Piece[] | undefined {
    const pieces: Piece[] = [];
    for (; hasSymbol(term, CONS, 2); term = term.args[1])
      pieces.push(pieces.length === 0 ? '[' : ', ', [term.args[0], MAX_PRECEDENCE]);
    if (hasSymbol(term, NIL, 0)) return pieces.length === 0 ? ['[]'] : [...pieces, ']'];
    return pieces.length === 0 ? undefined : [...pieces, ' : ', [term, MAX_PRECEDENCE], ']'];
  }

  private junction(kind: 'and' | 'or', operands: readonly Formula[], room: number): Piece[] {
    if (operands.length < 2) return [[operands.at(0) ?? { kind: 'truth', value: kind === 'and' }, room]];
    const sign = kind === 'and' ? this.notation.signs.conjunction : this.notation.signs.disjunction;
    const operator = this.notation.operators.get(sign);
    if (operator?.fixity === 'infix_left' || operator?.fixity === 'infix_right') {
      const chain = operands.flatMap((operand): Piece[] => [` ${sign} `, [operand, operator.precedence - 1]]);
      return enclosed(chain.slice(1), operator.precedence > room);
    }
    const half = operands.length >> 1;
    const halves = [operands.slice(0, half), operands.slice(half)].map((part): Formula => ({ kind, operands: part }));
    return this.application(sign, halves, room);
  }

  private binary({ connective, left, right }: Extract<Formula, { kind: 'binary' }>, room: number): Piece[] {
    const { implication, backward_implication, equivalence } = this.notation.signs;
    switch (connective) {
      case '=>':
        return this.application(implication, [left, right], room);
      case '<=':
        return this.application(backward_implication, [left, right], room);
      case '<=>':
        return this.application(equivalence, [left, right], room);
      case '<~>':
        return [[{ kind: 'not', operand: { kind: 'binary', connective: '<=>', left, right } }, room]];
      case '~|':
      case '~&':
        return [
          [{ kind: 'not', operand: { kind: connective === '~|' ? 'or' : 'and', operands: [left, right] } }, room],
        ];
    }
  }

  /** Whether the lexer could take the end of one text and the start of the next for one symbol. */
  private wouldMerge(before: string, after: string): boolean {
    const [last, first] = [before.slice(-1), after.slice(0, 1)];
    if (ORDINARY.test(last) && ORDINARY.test(first)) return true;
    if (!SPECIAL_CHARACTER.test(last) || !SPECIAL_CHARACTER.test(first)) return false;
    const { operators, signs } = this.notation;
    return [...operators.keys(), ...Object.values(signs)].some((symbol) => symbol.includes(last + first));
  }
}

function operation(symbol: string, operator: Operator, args: readonly Node[]): Piece[] {
  const left: Piece = [args[0], roomOnLeft(operator)];
  const right: Piece = [args[args.length - 1], roomOnRight(operator)];
  const isWord = ORDINARY.test(symbol);
  switch (positionOf(operator)) {
    case 'infix':
      return [left, symbol === ',' ? ', ' : ` ${symbol} `, right];
    case 'prefix':
      return [isWord ? `${symbol} ` : symbol, right];
    case 'postfix':
      return [left, isWord ? ` ${symbol}` : symbol];
  }
}

function enclosed(pieces: Piece[], isNeeded: boolean): Piece[] {
  return isNeeded ? ['(', ...pieces, ')'] : pieces;
}

function hasSymbol(node: Node, symbol: string, arity: number): node is TermTree & { args: readonly TermTree[] } {
  return node.kind === 'application' && node.name === `'${symbol}'` && (node.args ?? []).length === arity;
}

/** A quoted symbol may hold anything, and control characters stay spelt out. */
function spelling(name: string): string {
  return name.startsWith("'") ? legible(printable(plainName(name))) : name;
}
