/** The languages in which a problem can be written. */
import type { SourceFile } from './syntax';

export const INPUT_FORMATS = ['tptp', 'smtlib', 'prover9'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

const TPTP_OPENING = /^((cnf|fof|tff|tcf|thf|tpi|include)\b|\/\*)/i;
const TPTP_STATEMENT = /\b(cnf|fof|tff|tcf|thf)\s*\([^(),]{1,200},\s*(axiom|hypothesis|(negated_)?conjecture)\b/i;
/** What is left of a statement with a mistake in it. In Prover9's syntax it could be an atom. */
const TPTP_TRACE = /^[ \t]*(cnf|fof|tff|tcf|thf|include)[ \t]*\(|,\s*(axiom|hypothesis|(negated_)?conjecture)\s*,/im;

const PROVER9_LIST = /(^|\.)[ \t]*(formulas|clauses)[ \t]*\([ \t]*\w+[ \t]*\)[ \t]*\./m;
/** `set(empty).` and `list(nil).` could be clauses that lack their `cnf(…)`, so the first argument counts too. */
const PROVER9_OPENING =
  /^((formulas|redeclare|function_order)\s*\(|op\s*\(\s*\d+\s*,\s*(in|pre|post)fix|if\s*\(\s*(Prover9|Mace4)|(set|clear|assign)\s*\(\s*(auto|arithmetic|production|prolog_|print_|max_|domain_size))/;
const PROVER9_QUANTIFIER = /^[(\s]*(all|exists)\s+\w+[\s(]/;
const PROVER9_TRACE = /\bend_of_list\b|#[ \t]*(label|answer)[ \t]*\(/;

const OPENING_LENGTH = 200;

export function formatOf(file: SourceFile): InputFormat {
  if (isSmtlib(file)) return 'smtlib';
  return isProver9(file) ? 'prover9' : 'tptp';
}

/** Whether some line starts like a statement of TPTP, whatever else the text holds. */
export function hasTptpLine(text: string): boolean {
  return /^\s*(cnf|fof|tff|tcf|thf|include)\s*\(/m.test(text);
}

/** Past any comments, a script starts with a parenthesis, which no TPTP file does. */
function isSmtlib({ path, text }: SourceFile): boolean {
  if (/\.smt2(\.gz)?$/i.test(path)) return true;
  const opening = openingOf(text, /\s+|;[^\r\n]*/y);
  return /^\(\s*[a-z]/.test(opening) && !PROVER9_QUANTIFIER.test(opening) && !/\.p9(\.gz)?$/i.test(path);
}

/** It takes a sign of Prover9 and none of TPTP, so that a mistake in TPTP is still reported as one. */
function isProver9({ path, text }: SourceFile): boolean {
  const opening = openingOf(text, /\s+|%BEGIN[^]*?(END%|$)|%[^\r\n]*/y);
  if (TPTP_OPENING.test(opening)) return false;
  const code = text.replace(/%[^\r\n]*/g, '');
  if (PROVER9_LIST.test(code)) return !TPTP_STATEMENT.test(code);
  const opensSo = PROVER9_OPENING.test(opening) || PROVER9_QUANTIFIER.test(opening);
  return (opensSo || PROVER9_TRACE.test(code) || /\.p9(\.gz)?$/i.test(path)) && !TPTP_TRACE.test(code);
}

function openingOf(text: string, layout: RegExp): string {
  let start = 0;
  while (layout.test(text)) start = layout.lastIndex;
  return text.slice(start, start + OPENING_LENGTH);
}
