/** Terms and formulas in the notation of a textbook. */

import { isArithmeticOperator, layOutArithmetic, type TermView } from '../tptp/arithmetic-notation';
import { legible } from '../tptp/printer';
import type { BoundVariable, Formula } from '../tptp/syntax';
import type { Operators } from './operators';

/** What the reader's terms and the checker's have in common. */
export interface TermTree {
  readonly kind: 'variable' | 'application' | 'distinct';
  readonly name: string;
  readonly args?: readonly TermTree[];
}

/** Text, or a tree that is still to be written. */
type Printable = string | Formula | TermTree;

type Binary = Extract<Formula, { kind: 'binary' }>;
type Quantified = Extract<Formula, { kind: 'forall' | 'exists' }>;

/** TPTP quotes any symbol that starts with a capital, so these clash with none. */
const LETTERS = 'XYZUVW';

const PRODUCTS: readonly string[] = ['·', '*'];
const SUMS: readonly string[] = ['+', '-'];

/** Variables are named as they are met, and keep their names for the life of the object. */
export class Notation {
  private readonly variables = new Map<string, string>();
  private readonly view: TermView<TermTree> = {
    application: ({ kind, name, args = [] }) => (kind === 'variable' ? undefined : { name, args }),
    hasOtherSign: (term) => this.infixSign(term) !== undefined,
  };

  constructor(private readonly operators: Operators) {}

  /** Trees may be deeper than the call stack, so what remains to be written waits on a stack of our own. */
  write(root: Formula | TermTree): string {
    const output: string[] = [];
    const pending: Printable[] = [root];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      if (typeof piece === 'string') output.push(piece);
      else for (const part of this.layOut(piece).reverse()) pending.push(part);
    }
    return legible(output.join(''));
  }

  binder(kind: Quantified['kind'], variables: readonly BoundVariable[]): string {
    const names = variables.map(({ name, sort }) => this.variable(name) + (sort === '$i' ? '' : `:${legible(sort)}`));
    return names.length === 0 ? '' : `${kind === 'forall' ? '∀' : '∃'}${names.join(', ')}. `;
  }

  private variable(original: string): string {
    const { size } = this.variables;
    const name =
      this.variables.get(original) ?? LETTERS[size % LETTERS.length] + (Math.floor(size / LETTERS.length) || '');
    this.variables.set(original, name);
    return name;
  }

  /** The top level of a tree, from left to right. */
  private layOut(node: Formula | TermTree): Printable[] {
    switch (node.kind) {
      case 'variable':
        return [this.variable(node.name)];
      case 'distinct':
      case 'application':
        return this.term(node);
      case 'truth':
        return [node.value ? '⊤' : '⊥'];
      case 'atom': {
        const sign = this.relationSign(node);
        return sign ? [node.args[0], ` ${sign} `, node.args[1]] : application(node.name, node.args);
      }
      case 'equation':
        return [node.left, ' = ', node.right];
      case 'not':
        return this.negation(node.operand);
      case 'and':
      case 'or':
        return node.operands.flatMap((operand, i) => [
          i === 0 ? '' : node.kind === 'and' ? ' ∧ ' : ' ∨ ',
          ...bracketed(operand, operand.kind !== node.kind && isCompound(operand)),
        ]);
      case 'binary':
        return connective(node);
      case 'forall':
      case 'exists':
        return this.quantified(node);
    }
  }

  private term(term: TermTree): Printable[] {
    const { name, args = [] } = term;
    const arithmetic = layOutArithmetic(term, this.view);
    if (arithmetic) return arithmetic;
    const sign = this.infixSign(term);
    if (sign) {
      // Nothing is taken to associate: proofs are often about just that.
      const [left, right] = args.map((arg) => {
        const inner = this.infixSign(arg);
        const isLooser = inner !== undefined && !(SUMS.includes(sign) && PRODUCTS.includes(inner));
        return bracketed(arg, isLooser || isArithmeticOperator(arg.name));
      });
      return [...left, ` ${sign} `, ...right];
    }
    const mark = this.postfixSign(term);
    if (!mark) return application(name, args);
    const hasSign = (this.infixSign(args[0]) ?? this.postfixSign(args[0])) !== undefined;
    return [...bracketed(args[0], hasSign || isArithmeticOperator(args[0].name)), mark];
  }

  private negation(operand: Formula): Printable[] {
    if (operand.kind === 'equation') return [operand.left, ' ≠ ', operand.right];
    const isDisequation = operand.kind === 'not' && operand.operand.kind === 'equation';
    return [
      '¬',
      ...bracketed(operand, isCompound(operand) || isDisequation || this.relationSign(operand) !== undefined),
    ];
  }

  private quantified(formula: Quantified): Printable[] {
    const blocks = [formula.variables];
    let { body } = formula;
    for (; 'variables' in body && body.kind === formula.kind; body = body.body) blocks.push(body.variables);
    return [this.binder(formula.kind, blocks.flat()), body];
  }

  private infixSign({ name, args }: TermTree): string | undefined {
    return args?.length === 2 ? this.operators.infix.get(name) : undefined;
  }

  private postfixSign({ name, args }: TermTree): string | undefined {
    return args?.length === 1 ? this.operators.postfix.get(name) : undefined;
  }

  private relationSign(formula: Formula): string | undefined {
    return formula.kind === 'atom' && formula.args.length === 2
      ? this.operators.relations.get(formula.name)
      : undefined;
  }
}

function application(name: string, args: readonly TermTree[]): Printable[] {
  return args.length === 0 ? [name] : [name, ...args.flatMap((arg, i) => [i === 0 ? '(' : ', ', arg]), ')'];
}

/** The arrows bind less tightly than ∧ and ∨, and a quantifier reaches as far to the right as it can. */
function connective({ connective, left, right }: Binary): Printable[] {
  const arrow = (sign: string): Printable[] => [
    ...bracketed(left, left.kind === 'binary' || 'variables' in left),
    ` ${sign} `,
    ...bracketed(right, right.kind === 'binary'),
  ];
  switch (connective) {
    case '=>':
      return arrow('→');
    case '<=':
      return arrow('←');
    case '<=>':
      return arrow('↔');
    case '<~>':
      return ['¬(', ...arrow('↔'), ')'];
    case '~|':
    case '~&':
      return ['¬(', { kind: connective === '~|' ? 'or' : 'and', operands: [left, right] }, ')'];
  }
}

function isCompound(formula: Formula): boolean {
  return formula.kind === 'binary' || 'operands' in formula || 'variables' in formula;
}

function bracketed(tree: Printable, needed: boolean): Printable[] {
  return needed ? ['(', tree, ')'] : [tree];
}
