import { parseGeneralTerm } from './annotations';
import { abridge } from './error';
import type { Lexer } from './lexer';
import { unexpected } from './slips';
import { closestWord } from './spelling';
import { unsupported } from './unsupported';

const ROLES: readonly string[] = [
  'axiom',
  'hypothesis',
  'definition',
  'assumption',
  'lemma',
  'theorem',
  'corollary',
  'conjecture',
  'negated_conjecture',
  'question',
  'plain',
  'type',
  'interpretation',
  'fi_domain',
  'fi_functors',
  'fi_predicates',
  'unknown',
];

/** An unknown role is an error: taking a misspelt conjecture for an axiom would change the answer. */
export function parseRole(lexer: Lexer): string {
  if (!lexer.at('lower') && !lexer.at('upper')) throw unexpected(lexer, 'a role such as `axiom` or `conjecture`');
  const word = lexer.text();
  if (word === 'logic') throw unsupported(lexer, 'nonClassical', 'a logic specification');
  const role = ROLES.find((candidate) => candidate === word);
  if (role === undefined) throw lexer.fault('SyntaxError', `\`${abridge(word)}\` is not a role. ${advice(word)}`);
  lexer.advance();
  skipSubrole(lexer);
  return role;
}

function advice(word: string): string {
  const meant = word === 'goal' ? 'conjecture' : closestWord(word, ROLES);
  return meant ? `Did you mean \`${meant}\`?` : 'After the name comes `axiom`, `conjecture` or another role.';
}

function skipSubrole(lexer: Lexer): void {
  // The lexer takes the hyphen of `axiom-1` for a sign.
  if (lexer.accept('-') || (lexer.at('number') && lexer.text().startsWith('-'))) parseGeneralTerm(lexer);
}
