/** The general terms that follow a formula: its source, and then any useful information. */
import type { Lexer, Token } from './lexer';
import { parseAtomicWord } from './names';
import type { GeneralTerm } from './syntax';
import { unexpected } from './syntax-hints';

/** A term whose arguments are being read. `a:b` has no closing token. */
interface OpenTerm {
  readonly name: string;
  readonly args: GeneralTerm[];
  readonly close?: Token;
}

const EMBEDDED_FORMULAS: readonly string[] = ['$cnf', '$fof', '$tff', '$tcf', '$thf'];

/** Returns the source. Annotations are parsed even when unwanted, so that `cnf(a, axiom, p, ~q)` cannot lose `~q`. */
export function parseAnnotations(lexer: Lexer): GeneralTerm | undefined {
  if (!lexer.accept(',')) return undefined;
  const source = parseGeneralTerm(lexer);
  if (lexer.accept(',')) parseGeneralTerm(lexer);
  return source;
}

export function parseGeneralTerm(lexer: Lexer): GeneralTerm {
  const open: OpenTerm[] = [];
  for (;;) {
    lexer.checkNesting(open.length);
    let term = parseStart(lexer, open);
    while (term !== undefined) {
      if (lexer.accept(':')) {
        open.push({ name: ':', args: [term] });
        break;
      }
      const parent = open.at(-1);
      if (parent === undefined) return term;
      parent.args.push(term);
      if (parent.close !== undefined) {
        if (lexer.accept(',')) break;
        if (!lexer.accept(parent.close)) throw unexpected(lexer, `\`,\` or \`${parent.close}\``);
      }
      open.pop();
      term = { name: parent.name, args: parent.args };
    }
  }
}

/** Returns a term that is complete, or opens one whose arguments follow. */
function parseStart(lexer: Lexer, open: OpenTerm[]): GeneralTerm | undefined {
  if (lexer.accept('[')) {
    if (lexer.accept(']')) return { name: '[]', args: [] };
    open.push({ name: '[]', args: [], close: ']' });
    return undefined;
  }
  if (lexer.at('upper') || lexer.at('number') || lexer.at('distinct')) return { name: lexer.take(), args: [] };
  const name = parseName(lexer);
  if (!lexer.accept('(')) return { name, args: [] };
  if (EMBEDDED_FORMULAS.includes(name)) return { name, args: [{ name: skipFormula(lexer), args: [] }] };
  open.push({ name, args: [], close: ')' });
  return undefined;
}

function parseName(lexer: Lexer): string {
  if (lexer.at('lower') || lexer.at('backquoted') || lexer.at('dollar')) return lexer.take();
  if (!lexer.at('quoted')) {
    throw unexpected(lexer, 'an annotation', 'A comma ends the formula; join its parts with `|` or `&`.');
  }
  // Other tools write paths here as they are, with accents or single backslashes.
  return /^'\w+'$/.test(lexer.text()) ? parseAtomicWord(lexer, 'a name') : lexer.take();
}

/** Moves past the parenthesis that closes an embedded formula, and returns the formula's text. */
function skipFormula(lexer: Lexer): string {
  const { start } = lexer;
  for (let depth = 0; depth > 0 || !lexer.at(')'); lexer.advance()) {
    if (lexer.at('.') || lexer.at('end')) throw unexpected(lexer, '`)`');
    if (lexer.at('(')) depth++;
    if (lexer.at(')')) depth--;
  }
  const text = lexer.file.text.slice(start, lexer.previousEnd);
  lexer.advance();
  return text;
}
