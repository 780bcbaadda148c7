/** Syntax trees to TPTP text that parses back to the same trees. */
import type { BoundVariable, Formula, Term } from './syntax';

export interface FormatOptions {
  /** Print the sort of every bound variable, as in `tff`. Otherwise `$i` is left out. */
  readonly typed?: boolean;
}

/** Text, or a tree that is still to be printed. */
type Piece = string | Formula | Term;

export function formatFormula(formula: Formula, { typed = false }: FormatOptions = {}): string {
  return format(formula, typed);
}

export function formatTerm(term: Term): string {
  return format(term, false);
}

/** Any text as a single-quoted atom. TPTP allows only printable ASCII there, so `é` is spelt `<U+E9>`. */
export function quote(text: string): string {
  const spell = (character: string): string => `<U+${character.codePointAt(0)?.toString(16).toUpperCase()}>`;
  return `'${text.replace(/['\\]/g, '\\$&').replace(/[^ -~]/gu, spell) || ' '}'`;
}

/** Trees may be deeper than the call stack, so what remains to be printed waits on a stack of our own. */
function format(root: Piece, typed: boolean): string {
  const output: string[] = [];
  const pending = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === 'string') {
      output.push(piece);
    } else {
      const pieces = layOut(piece, typed);
      for (let i = pieces.length - 1; i >= 0; i--) pending.push(pieces[i]);
    }
  }
  return output.join('');
}

/** The top level of a tree, from left to right. */
function layOut(node: Formula | Term, typed: boolean): Piece[] {
  switch (node.kind) {
    case 'variable':
    case 'distinct':
      return [node.name];
    case 'application':
    case 'atom':
      return application(node.name, node.args);
    case 'truth':
      return [node.value ? '$true' : '$false'];
    case 'equation':
      return [node.left, ' = ', node.right];
    case 'not':
      if (node.operand.kind === 'equation') return [node.operand.left, ' != ', node.operand.right];
      return ['~', ...prefixed(node.operand)];
    case 'and':
      return chain(node.operands, ' & ', '$true');
    case 'or':
      return chain(node.operands, ' | ', '$false');
    case 'binary':
      return [...operand(node.left), ` ${node.connective} `, ...operand(node.right)];
    case 'forall':
    case 'exists':
      if (node.variables.length === 0) return operand(node.body);
      return [node.kind === 'forall' ? '!' : '?', binder(node.variables, typed), ...prefixed(node.body)];
  }
}

function application(name: string, args: readonly Term[]): Piece[] {
  const pieces: Piece[] = [name];
  for (const argument of args) pieces.push(pieces.length === 1 ? '(' : ',', argument);
  if (args.length > 0) pieces.push(')');
  return pieces;
}

function chain(operands: readonly Formula[], connective: string, neutral: string): Piece[] {
  if (operands.length === 0) return [neutral];
  return operands.flatMap((formula, i) => (i === 0 ? operand(formula) : [connective, ...operand(formula)]));
}

function binder(variables: readonly BoundVariable[], typed: boolean): string {
  return `[${variables.map(({ name, sort }) => (typed || sort !== '$i' ? `${name}: ${sort}` : name)).join(', ')}]: `;
}

function operand(formula: Formula): Piece[] {
  return formula.kind === 'and' || formula.kind === 'or' || formula.kind === 'binary' ? ['(', formula, ')'] : [formula];
}

/** After `~` or a quantifier an equation gets parentheses too: provers differ on how they read it without. */
function prefixed(formula: Formula): Piece[] {
  const isInfix = (formula.kind === 'not' ? formula.operand : formula).kind === 'equation';
  return isInfix ? ['(', formula, ')'] : operand(formula);
}
