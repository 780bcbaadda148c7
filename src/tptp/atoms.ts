import { abridge, type InputFault } from './error.js';
import type { Lexer, Token } from './lexer.js';
import { parseAtomicWord, parseQuotedName } from './names.js';
import { parseNumeral } from './numerals.js';
import type { Scope } from './scope.js';
import { expect, unexpected } from './slips.js';
import type { Formula, Term } from './syntax.js';
import { unsupported, unsupportedOperator, unsupportedWord } from './unsupported.js';

const NO_ARGUMENTS: readonly Term[] = [];

/** Tokens that, in or after a term, show it to be a formula. */
const FORMULA_STARTS: readonly Token[] = ['(', '~', '!', '?'];
const FORMULA_CONTINUATIONS: readonly Token[] = ['=', '!=', '&', '|', '=>', '<=', '<=>', '<~>', '~|', '~&'];

/** Keeps the table of shared leaves well below the size at which a `Map` fails. */
const MAX_SHARED_LEAVES = 1_000_000;

/** Parses atomic formulas and the terms in them. One parser serves a whole file. */
export class AtomParser {
  /** In typed statements numerals mean arithmetic, and a formula in place of a term is TXF and no slip. */
  typed = false;
  /** Clauses have none: their variables are all free. */
  scope: Scope | undefined;

  /** Each variable and constant is built once, which saves a large problem half its memory. */
  private readonly leaves = new Map<string, Term>();
  /** The applications that are open: their names, and where their arguments start in `terms`. */
  private readonly names: string[] = [];
  private readonly starts: number[] = [];
  private readonly terms: Term[] = [];

  constructor(readonly lexer: Lexer) {}

  /** An atom, an equation, or the negated equation that `!=` stands for. */
  parseAtom(): Formula {
    const { lexer } = this;
    if (lexer.at('dollar')) return this.parseDefinedAtom();
    const { start } = lexer;
    const left = this.parseTerm('a formula');
    if (lexer.accept('=')) return { kind: 'equation', left, right: this.parseTerm('a term') };
    if (lexer.accept('!='))
      return { kind: 'not', operand: { kind: 'equation', left, right: this.parseTerm('a term') } };
    if (left.kind === 'application') return { kind: 'atom', name: left.name, args: left.args };
    if (lexer.at('other') || lexer.at('-') || lexer.at('*') || lexer.at('>') || lexer.at('~')) {
      throw this.unexpected('`=` or `!=`');
    }
    const reason = left.kind === 'variable' ? ' A name that starts with a capital letter is a variable.' : '';
    throw lexer.fault('SyntaxError', `Expected a formula, but \`${abridge(left.name)}\` is a term.${reason}`, start);
  }

  unexpected(expected: string, advice?: string): InputFault {
    return (this.typed ? unsupportedOperator(this.lexer) : undefined) ?? unexpected(this.lexer, expected, advice);
  }

  private parseDefinedAtom(): Formula {
    const { lexer } = this;
    const name = lexer.text();
    if (name !== '$true' && name !== '$false' && name !== '$distinct') throw unsupportedWord(lexer);
    lexer.advance();
    if (name !== '$distinct') return { kind: 'truth', value: name === '$true' };
    expect(lexer, '(');
    const args: Term[] = [];
    do args.push(this.parseTerm('a term'));
    while (lexer.accept(','));
    this.closeArguments();
    return { kind: 'atom', name, args };
  }

  private parseTerm(expected: string): Term {
    const { lexer, names, starts, terms } = this;
    for (;;) {
      let term = this.parseLeafOrOpen(names.length === 0 ? expected : 'a term');
      while (term !== undefined) {
        if (names.length === 0) return term;
        terms.push(term);
        if (lexer.accept(',')) break;
        this.closeArguments();
        term = { kind: 'application', name: names.pop() as string, args: terms.splice(starts.pop() as number) };
      }
    }
  }

  /** Returns a term without arguments, or opens an application. */
  private parseLeafOrOpen(expected: string): Term | undefined {
    const { lexer } = this;
    switch (lexer.token) {
      case 'lower':
      case 'quoted': {
        const constant = this.leaf('application', parseAtomicWord(lexer, expected));
        if (!lexer.accept('(')) return constant;
        this.starts.push(this.terms.length);
        lexer.checkNesting(this.names.push(constant.name));
        return undefined;
      }
      case 'upper':
        return this.parseVariable();
      case 'distinct':
        return this.leaf('distinct', parseQuotedName(lexer));
      case 'number':
        if (this.typed)
          throw unsupported(lexer, 'arithmetic', `the number ${abridge(lexer.text())} in a typed formula`);
        return this.leaf('distinct', parseNumeral(lexer));
      case 'dollar':
        throw unsupportedWord(lexer);
      default:
        throw this.misplaced(FORMULA_STARTS, expected);
    }
  }

  private parseVariable(): Term {
    const { lexer } = this;
    const { start } = lexer;
    const variable = this.leaf('variable', lexer.take());
    if (lexer.at('(')) {
      const sentence = `\`${abridge(variable.name)}\` is a variable and takes no arguments.`;
      throw lexer.fault('SyntaxError', `${sentence} Start it with a small letter, or put it in single quotes.`, start);
    }
    this.scope?.use(variable.name, lexer, start);
    return variable;
  }

  /** The name alone is the key, since its first character tells the kind. */
  private leaf(kind: Term['kind'], name: string): Term {
    const known = this.leaves.get(name);
    if (known !== undefined) return known;
    const leaf: Term = kind === 'application' ? { kind, name, args: NO_ARGUMENTS } : { kind, name };
    if (this.leaves.size < MAX_SHARED_LEAVES) this.leaves.set(name, leaf);
    return leaf;
  }

  private closeArguments(): void {
    if (!this.lexer.accept(')')) throw this.misplaced(FORMULA_CONTINUATIONS, '`,` or `)`');
  }

  private misplaced(formulaTokens: readonly Token[], expected: string): InputFault {
    const { lexer } = this;
    if (!formulaTokens.includes(lexer.token)) return this.unexpected(expected);
    if (this.typed) return unsupported(lexer, 'fool', `\`${lexer.text()}\` inside a term`);
    return unexpected(
      lexer,
      expected,
      'A term holds no connectives or extra parentheses; check the brackets before it.',
    );
  }
}
