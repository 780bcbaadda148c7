/**
 * Formulas of `fof` and `tff`. The grammar has no precedences:
 *
 *     formula = unit | unit binary unit | unit & … & unit | unit '|' … '|' unit
 *     unit    = atom | ~ unit | quantifier [variables] : unit | ( formula )
 *
 * Real problems nest too deeply for recursive descent, so the constructs that are open wait on a stack.
 */
import type { AtomParser } from './atoms';
import { CONNECTIVES, type Lexer, type Token } from './lexer';
import { Scope } from './scope';
import { QUANTIFIER_ADVICE, unexpected } from './slips';
import type { BinaryConnective, BoundVariable, Formula } from './syntax';
import { parseVariableSort } from './types';
import { unsupportedOperator } from './unsupported';

type Connective = '&' | '|' | BinaryConnective;

/** The inside of a pair of parentheses, or the whole formula. */
interface Group {
  readonly kind: 'group';
  readonly operands: Formula[];
  connective: Connective | undefined;
}

interface Quantifier {
  readonly kind: 'forall' | 'exists';
  readonly variables: readonly BoundVariable[];
}

type Frame = Group | Quantifier | { readonly kind: 'not' };

const isConnective = (token: Token): token is Connective => CONNECTIVES.includes(token);
const openGroup = (): Group => ({ kind: 'group', operands: [], connective: undefined });

/** With `closeUniversally`, as `tcf` needs, free variables are bound at the top instead of being refused. */
export function parseFormula(atoms: AtomParser, closeUniversally: boolean): Formula {
  const scope = new Scope(closeUniversally);
  atoms.scope = scope;
  const stack: Frame[] = [openGroup()];
  let body: Formula | undefined;
  while (body === undefined) {
    openFrames(atoms, scope, stack);
    body = closeFrames(atoms, scope, stack, atoms.parseAtom());
  }
  atoms.scope = undefined;
  const variables = scope.freeVariables();
  return variables.length === 0 ? body : { kind: 'forall', variables, body };
}

/** Reads all that precedes the next atom. */
function openFrames(atoms: AtomParser, scope: Scope, stack: Frame[]): void {
  const { lexer } = atoms;
  for (;;) {
    if (lexer.accept('(')) {
      stack.push(openGroup());
    } else if (lexer.accept('~')) {
      stack.push({ kind: 'not' });
    } else if (lexer.at('!') || lexer.at('?')) {
      const quantifier = parseQuantifier(atoms);
      scope.enter(quantifier.variables);
      stack.push(quantifier);
    } else {
      return;
    }
    lexer.checkNesting(stack.length - 1);
  }
}

/** Builds all that ends with the atom. Returns the whole formula, or nothing if a connective calls for more. */
function closeFrames(atoms: AtomParser, scope: Scope, stack: Frame[], atom: Formula): Formula | undefined {
  const { lexer } = atoms;
  for (let formula = atom; ; stack.pop()) {
    const frame = stack[stack.length - 1];
    if (frame.kind === 'not') {
      formula = { kind: 'not', operand: formula };
    } else if (frame.kind !== 'group') {
      scope.leave(frame.variables);
      formula = { kind: frame.kind, variables: frame.variables, body: formula };
    } else {
      frame.operands.push(formula);
      if (acceptConnective(lexer, frame)) return undefined;
      if (lexer.at('=') || lexer.at('!=')) throw atoms.equatedFormula();
      formula = join(frame);
      if (stack.length === 1) return formula;
      if (!lexer.accept(')')) throw atoms.unexpected('a connective or `)`');
    }
  }
}

function acceptConnective(lexer: Lexer, group: Group): boolean {
  const { token } = lexer;
  if (!isConnective(token)) return false;
  const first = group.connective;
  if (first !== undefined && (token !== first || (token !== '&' && token !== '|'))) {
    const choices = `\`(a ${first} b) ${token} c\` or \`a ${first} (b ${token} c)\``;
    const sentence = `TPTP does not say how \`${first}\` followed by \`${token}\` is grouped.`;
    throw lexer.fault('SyntaxError', `${sentence} Add parentheses: ${choices}.`);
  }
  group.connective = token;
  lexer.advance();
  return true;
}

function join({ connective, operands }: Group): Formula {
  if (connective === undefined) return operands[0];
  // The copy has no spare capacity.
  if (connective === '&' || connective === '|')
    return { kind: connective === '&' ? 'and' : 'or', operands: operands.slice() };
  return { kind: 'binary', connective, left: operands[0], right: operands[1] };
}

function parseQuantifier(atoms: AtomParser): Quantifier {
  const { lexer } = atoms;
  const { start } = lexer;
  const kind = lexer.at('!') ? 'forall' : 'exists';
  lexer.advance();
  if (!lexer.accept('[')) throw unsupportedOperator(lexer, start) ?? unexpected(lexer, '`[`', QUANTIFIER_ADVICE);
  const variables: BoundVariable[] = [];
  do variables.push(parseBoundVariable(atoms));
  while (lexer.accept(','));
  if (!lexer.accept(']')) throw unexpected(lexer, '`,` or `]`', QUANTIFIER_ADVICE);
  if (!lexer.accept(':')) throw unexpected(lexer, '`:`', QUANTIFIER_ADVICE);
  return { kind, variables: variables.slice() };
}

function parseBoundVariable({ lexer, typed }: AtomParser): BoundVariable {
  if (!lexer.at('upper')) throw unexpected(lexer, 'a variable', 'A variable starts with a capital letter.');
  const name = lexer.take();
  if (!lexer.at(':')) return { name, sort: '$i' };
  if (!typed) throw unexpected(lexer, '`,` or `]`', 'Variables have sorts only in `tff` statements.');
  lexer.advance();
  return { name, sort: parseVariableSort(lexer) };
}
