/** The languages in which a problem can be written. */
import type { SourceFile } from './syntax';

export const INPUT_FORMATS = ['tptp', 'smtlib', 'prover9'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

const TPTP_START = /^(cnf|fof|tff|tcf|thf|tpi|include)\b/i;
/** It is loose, so as to find a statement with a mistake in it too. */
const TPTP_STATEMENT =
  /^[ \t]*(cnf|fof|tff|tcf|thf|include)[ \t]*\(|\([^(),]{1,200},\s{0,200}(axiom|hypothesis|(negated_)?conjecture)\s{0,200},/im;

/** `set(a).` and `list(nil).` could be bare clauses, so a flag has to look like one of Prover9's. */
const PROVER9_START =
  /^((formulas|clauses|assign|redeclare|lex|function_order|predicate_order)\s*\(|op\s*\(\s*(\d|ordinary)|if\s*\(\s*(Prover9|Mace4)|(set|clear)\s*\(\s*(auto|raw|arithmetic|production|[a-z]+_\w+)\s*\)|\(*\s*(all|exists)\s+\w)/;
const PROVER9_MARK = /^[ \t]*formulas[ \t]*\([ \t]*\w+[ \t]*\)[ \t]*\.|\bend_of_list\b|#[ \t]*(label|answer)[ \t]*\(/m;

const OPENING_LENGTH = 200;

export function formatOf(file: SourceFile): InputFormat {
  if (isSmtlib(file)) return 'smtlib';
  return isProver9(file) ? 'prover9' : 'tptp';
}

/** Past any comments, a script starts with a parenthesis, which no TPTP file does. A formula of Prover9's may. */
function isSmtlib({ path, text }: SourceFile): boolean {
  if (/\.smt2(\.gz)?$/i.test(path)) return true;
  const opening = openingOf(text, /\s+|;[^\r\n]*/y);
  return (
    /^\(\s*[a-z]/.test(opening) &&
    (/^\(\s*([a-z]+-[a-z]|assert|echo|push|reset|exit)/.test(opening) || !isProver9({ path, text }))
  );
}

/** It takes a sign of Prover9, and none of TPTP, so that a mistake in TPTP is still reported as one. */
function isProver9({ path, text }: SourceFile): boolean {
  const opening = openingOf(text, /\s+|%BEGIN[^]*?(END%|$)|%[^\r\n]*/y);
  if (TPTP_START.test(opening)) return false;
  const code = text.replace(/%[^\r\n]*/g, '');
  const hasSign = PROVER9_START.test(opening) || PROVER9_MARK.test(code) || /\.(in|p9)(\.gz)?$/i.test(path);
  return hasSign && !TPTP_STATEMENT.test(code);
}

function openingOf(text: string, layout: RegExp): string {
  let start = 0;
  while (layout.test(text)) start = layout.lastIndex;
  return text.slice(start, start + OPENING_LENGTH);
}
