/** Recognises the files that people mistake for TPTP. */

const TRANSLATE = 'Translate it to TPTP.';

/* eslint-disable no-control-regex -- binary files are known by their control characters */
const FORMATS: readonly (readonly [RegExp, string, string])[] = [
  [/^%PDF-/, 'a PDF document', 'Save the problem as plain text.'],
  [/^\{\\rtf/, 'an RTF document', 'Save the problem as plain text.'],
  [/^PK\x03\x04/, 'a zip archive or an office document', 'Unpack it, or save the problem as plain text.'],
  [/^(BZh\d|.7zXZ\0)/, 'compressed', 'Unpack it first; only gzip is read directly.'],
  [/[\0-\x08]/, 'binary data', 'A problem is plain text.'],
  [/<(!doctype html|html|head|body|pre)\b/i, 'an HTML page', 'Save the problem itself, as plain text.'],
  [/^\s*<\?xml/, 'XML', TRANSLATE],
  [/^p[ \t]+w?cnf[ \t]+\d/m, 'DIMACS', 'Give it to a SAT solver, or translate it to TPTP.'],
  [/^[ \t]*begin_problem\(/m, 'DFG (SPASS)', 'Translate it with dfg2tptp.'],
  [/^[ \t]*input_(clause|formula)\(/m, 'in the obsolete TPTP syntax', 'Rewrite it with `cnf` and `fof` statements.'],
];
/* eslint-enable no-control-regex */

const SMTLIB = /^[ \t]*\([ \t]*(set-(logic|info|option)|(declare|define)-\w+|assert|check-sat)\b/m;

const PROVER9 = /^[ \t]*(formulas|clauses|list|set|clear|assign)\(.*\)\./m;

const SAMPLE_LENGTH = 16_384;

/** Says what the text from the offset on seems to be, and what to do about it. */
export function describeForeignFormat(text: string, offset: number): string | undefined {
  const sample = text.startsWith('%PDF-') ? '%PDF-' : text.slice(offset, offset + SAMPLE_LENGTH);
  const format = FORMATS.find(([pattern]) => pattern.test(sample));
  return format && `This file seems to be ${format[1]}, which parc does not read. ${format[2]}`;
}

/** The same for a text that was read as TPTP, where the cure may be another of parc's readers. */
export function describeOtherFormat(text: string, offset: number): string | undefined {
  const foreign = describeForeignFormat(text, offset);
  if (foreign !== undefined) return foreign;
  const sample = text.slice(offset, offset + SAMPLE_LENGTH);
  if (SMTLIB.test(sample)) return 'This file seems to be SMT-LIB. Read it with --input-format smtlib.';
  if (PROVER9.test(sample)) return "This file seems to be in Prover9's syntax. Read it with --input-format prover9.";
  return undefined;
}
