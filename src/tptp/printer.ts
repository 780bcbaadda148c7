/** Syntax trees to TPTP text that parses back to the same trees. */
import type { BoundVariable, Formula, Term } from './syntax';

/** Text, or a formula that is still to be printed. */
type Printable = string | Formula;

/** Joining as we go spares the garbage collector a list with millions of entries. */
const PIECES_PER_CHUNK = 4096;

/** Evidence that parc could not finish ends in a comment with these words, by which `parc check` knows it. */
export const CUT_SHORT = 'is cut short';

export function isCutShort(evidence: string): boolean {
  return new RegExp(`^% The \\w+ ${CUT_SHORT}`, 'm').test(evidence);
}

/** The first line of a model with numbers. By it, a reader that has only the text knows that the model is not finite. */
export const NUMBERS_COMMENT = '% The numbers and their operations have their usual meaning.';

/** The comment that opens a goal's part of the output of `--each-goal`, and the pattern by which `parc check` finds its status. */
export function goalHeading(place: number, count: number, status: string, name: string): string {
  return `Conjecture ${place} of ${count} has the status ${status}: ${name}`;
}
export const GOAL_HEADING = /^% Conjecture \d+ of \d+ has the status (\w+): (.*)/gm;

const SPELT_CHARACTER = /<U\+(0|[1-9A-F][\dA-F]{0,4}|10[\dA-F]{4})>/g;
/** TPTP has no empty name. */
const NO_TEXT = '<U+>';

/** Any text as a single-quoted atom. */
export function quote(text: string): string {
  return `'${printable(text.replace(/['\\]/g, '\\$&')) || ' '}'`;
}

/** TPTP allows only printable ASCII, so `é` is spelt `<U+E9>`. */
export function printable(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => `<U+${character.codePointAt(0)?.toString(16).toUpperCase()}>`);
}

/** The symbol that stands for any text. Different texts give different symbols, and `plainName` gives the text back. */
export function symbolNamed(text: string): string {
  if (/^[a-z]\w*$/.test(text)) return text;
  return text === '' ? `'${NO_TEXT}'` : quote(verbatim(text));
}

/** Keeps `plainName` from taking a part of the text for a character that has been spelt out. */
export function verbatim(text: string): string {
  return text.replaceAll('<U+', '<U+3C>U+');
}

/** A name as people know it: without its quotes, and with `é` for `<U+E9>`. */
export function plainName(name: string): string {
  if (!/^['"]/.test(name)) return name;
  const text = name.slice(1, -1).replace(/\\(.)/g, '$1');
  return text === NO_TEXT ? '' : text.replace(SPELT_CHARACTER, (_, code: string) => characterAt(code));
}

/** Undoes `printable` for the characters that are safe to show. */
export function legible(text: string): string {
  return text.replace(SPELT_CHARACTER, (spelling, code: string) =>
    /[^\p{ASCII}\p{C}\p{Z}]/u.test(characterAt(code)) ? characterAt(code) : spelling,
  );
}

function characterAt(hexadecimal: string): string {
  return String.fromCodePoint(parseInt(hexadecimal, 16));
}

/** Trees may be deeper than the call stack, so what remains to be printed waits on a stack of our own. */
export function formatFormula(root: Formula): string {
  let text = '';
  const pending: Printable[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') text += next;
    else for (const part of layOut(next).reverse()) pending.push(part);
  }
  return text;
}

/** Terms are most of a large proof, so they have a loop of their own. */
export function formatTerm(root: Term | Extract<Formula, { kind: 'atom' }>): string {
  let text = '';
  const pieces: string[] = [];
  /** The argument lists that are open, and how many terms of each have been begun. */
  const lists: (readonly Term[])[] = [];
  const begun: number[] = [];
  for (let term = root; ;) {
    if (pieces.length > PIECES_PER_CHUNK) text += pieces.splice(0).join('');
    pieces.push(term.name);
    if (term.kind !== 'variable' && term.kind !== 'distinct' && term.args.length > 0) {
      lists.push(term.args);
      begun.push(0);
    }
    let top = lists.length - 1;
    for (; top >= 0 && begun[top] === lists[top].length; top--) {
      pieces.push(')');
      lists.pop();
      begun.pop();
    }
    if (top < 0) return text + pieces.join('');
    pieces.push(begun[top] === 0 ? '(' : ',');
    term = lists[top][begun[top]++];
  }
}

/** The top level of a formula, from left to right. */
function layOut(node: Formula): Printable[] {
  switch (node.kind) {
    case 'atom':
      return [formatTerm(node)];
    case 'truth':
      return [node.value ? '$true' : '$false'];
    case 'equation':
      return [`${formatTerm(node.left)} = ${formatTerm(node.right)}`];
    case 'not':
      if (node.operand.kind === 'equation')
        return [`${formatTerm(node.operand.left)} != ${formatTerm(node.operand.right)}`];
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
  const parts = operand(operands[0]);
  for (let i = 1; i < operands.length; i++) parts.push(connective, ...operand(operands[i]));
  return parts;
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
