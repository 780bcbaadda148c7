/** Parentheses that only need counting: those in clauses and types, which never change the meaning. */
import type { Lexer } from './lexer';
import { expect } from './syntax-hints';

/** Moves past opening parentheses and returns their number. */
export function openParentheses(lexer: Lexer): number {
  let count = 0;
  while (lexer.accept('(')) lexer.checkNesting(++count);
  return count;
}

/** Closes as many of the open parentheses as the text does, and returns the number left open. */
export function closeParentheses(lexer: Lexer, open: number): number {
  while (open > 0 && lexer.accept(')')) open--;
  return open;
}

export function expectParentheses(lexer: Lexer, open: number): void {
  for (let i = 0; i < open; i++) expect(lexer, ')');
}
