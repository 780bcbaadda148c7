/** Syntax trees to TPTP text that parses back to the same trees. */
import type { BoundVariable, Formula, Term } from './syntax';

/** Text, or a tree that is still to be printed. */
type Printable = string | Formula | Term;

/** Joining as we go spares the garbage collector a list with millions of entries. */
const PIECES_PER_CHUNK = 4096;

/** Evidence that parc could not finish ends in a comment with these words, by which `parc check` knows it. */
export const CUT_SHORT = 'is cut short';

export function isCutShort(evidence: string): boolean {
  return new RegExp(`^% The \\w+ ${CUT_SHORT}`, 'm').test(evidence);
}

export function formatFormula(formula: Formula): string {
  return format(formula);
}

export function formatTerm(term: Term): string {
  return format(term);
}

/** Any text as a single-quoted atom. */
export function quote(text: string): string {
  return `'${printable(text.replace(/['\\]/g, '\\$&')) || ' '}'`;
}

/** TPTP allows only printable ASCII, so `é` is spelt `<U+E9>`. */
export function printable(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase()}>`);
}

/** Trees may be deeper than the call stack, so what remains to be printed waits on a stack of our own. */
function format(root: Printable): string {
  let text = '';
  const output: string[] = [];
  const pending = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (output.length > PIECES_PER_CHUNK) text += output.splice(0).join('');
    if (typeof piece === 'string') {
      output.push(piece);
    } else if ('name' in piece) {
      output.push(piece.name);
      if (piece.kind === 'variable' || piece.kind === 'distinct' || piece.args.length === 0) continue;
      pending.push(')');
      for (let i = piece.args.length - 1; i >= 0; i--) pending.push(piece.args[i], i === 0 ? '(' : ',');
    } else {
      for (const each of layOut(piece).reverse()) pending.push(each);
    }
  }
  return text + output.join('');
}

/** The top level of a formula, from left to right. */
function layOut(node: Exclude<Formula, { kind: 'atom' }>): Printable[] {
  switch (node.kind) {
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
      return [node.kind === 'forall' ? '!' : '?', binder(node.variables), ...prefixed(node.body)];
  }
}

function chain(operands: readonly Formula[], connective: string, neutral: string): Printable[] {
  if (operands.length === 0) return [neutral];
  return operands.flatMap((formula, i) => (i === 0 ? operand(formula) : [connective, ...operand(formula)]));
}

function binder(variables: readonly BoundVariable[]): string {
  const declare = ({ name, sort, spellsOutDefault }: BoundVariable): string =>
    sort !== '$i' || spellsOutDefault ? `${name}: ${sort}` : name;
  return `[${variables.map(declare).join(', ')}]: `;
}

function operand(formula: Formula): Printable[] {
  return formula.kind === 'and' || formula.kind === 'or' || formula.kind === 'binary' ? ['(', formula, ')'] : [formula];
}

/** After `~` or a quantifier an equation gets parentheses too: provers differ on how they read it without. */
function prefixed(formula: Formula): Printable[] {
  const isInfix = (formula.kind === 'not' ? formula.operand : formula).kind === 'equation';
  return isInfix ? ['(', formula, ')'] : operand(formula);
}
