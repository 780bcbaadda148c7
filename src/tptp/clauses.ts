import type { AtomParser } from './atoms';
import type { Lexer, Token } from './lexer';
import { closeParentheses, expectParentheses, openParentheses } from './parentheses';
import type { Formula } from './syntax';

const BEYOND_CLAUSES: readonly Token[] = ['&', '=>', '<=', '<=>', '<~>', '~|', '~&', '!', '?'];

/** A disjunction of literals. Parentheses may stand anywhere, as other provers print them. */
export function parseClause(atoms: AtomParser): Formula {
  const { lexer } = atoms;
  const literals: Formula[] = [];
  let depth = 0;
  do {
    depth += openParentheses(lexer);
    literals.push(parseLiteral(atoms));
    depth = closeParentheses(lexer, depth);
  } while (lexer.accept('|'));
  refuseFormula(lexer);
  expectParentheses(lexer, depth);
  // The copy has no spare capacity.
  return literals.length === 1 ? literals[0] : { kind: 'or', operands: literals.slice() };
}

function parseLiteral(atoms: AtomParser): Formula {
  const { lexer } = atoms;
  const negated = lexer.accept('~');
  const depth = openParentheses(lexer);
  refuseFormula(lexer, '~');
  const atom = atoms.parseAtom();
  if (depth > 0) refuseFormula(lexer, '|');
  expectParentheses(lexer, depth);
  if (!negated) return atom;
  return atom.kind === 'not' ? atom.operand : { kind: 'not', operand: atom };
}

function refuseFormula(lexer: Lexer, alsoBeyond?: Token): void {
  if (lexer.token !== alsoBeyond && !BEYOND_CLAUSES.includes(lexer.token)) return;
  const sentence = `\`${lexer.text()}\` cannot stand here: a \`cnf\` statement holds only literals joined by \`|\`.`;
  throw lexer.fault('SyntaxError', `${sentence} Use \`fof\` for other formulas, and quantify their variables.`);
}
