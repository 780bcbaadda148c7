/** A file of hints: an input file, or a proof as Prover9 prints it. */
import type { UserNotation } from '../tptp/notation';
import type { AnnotatedFormula, SourceFile } from '../tptp/syntax';
import { DEFAULT_NOTATION } from './operators';
import { readOutline } from './outline';
import { StatementReader } from './statements';

/** `12 x * y = y * x.  [para(3(a,1),4(a,1))].` The number of a step that was expanded has a letter. */
const STEP = /^([ \t]*\d+[A-Z]*[ \t])(.*\.)[ \t]+\[[a-z].*\]\.[ \t]*$/;
const PROOF_START = /^=+ PROOF =+/;
const PROOF_END = /^=+ end of proof =+/;
/** Prover9 repeats these in its output, and the steps depend on them. */
const DECLARATION = /^(op|redeclare)\(.*\)\.\s*$|^(set|clear)\(prolog_style_variables\)\.\s*$/;

/**
 * The formulas of the file's lists of hints, or else all its formulas, or the steps of its proofs. `notation` is that of
 * the problem, if it is in Prover9's syntax too.
 */
export function readProver9Hints(source: SourceFile, notation: UserNotation = DEFAULT_NOTATION): AnnotatedFormula[] {
  const file = isProver9Proof(source.text) ? { ...source, text: onlySteps(source.text) } : source;
  const outline = readOutline(file, notation, { isFragment: true });
  const formulas = outline.entries.filter(({ list }) => list?.holdsFormulas ?? true);
  const hints = formulas.filter(({ list }) => list?.purpose === 'hints');
  const reader = new StatementReader(file, outline, notation.variables);
  return (hints.length > 0 ? hints : formulas).map((entry) => reader.read(entry, 'hint'));
}

export function isProver9Proof(text: string): boolean {
  return text.split(/\r\n?|\n/).some((line) => stepIn(line) !== undefined);
}

/** Blanks all but the formulas and declarations, so that a fault keeps its line and column. */
function onlySteps(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  // A whole output also lists the given clauses, in the same form.
  const hasMarks = lines.some((line) => PROOF_START.test(line));
  let isInProof = !hasMarks;
  return lines
    .map((line) => {
      if (hasMarks) isInProof = PROOF_START.test(line) || (isInProof && !PROOF_END.test(line));
      if (DECLARATION.test(line)) return line;
      return (isInProof && stepIn(line)) || '';
    })
    .join('\n');
}

function stepIn(line: string): string | undefined {
  const match = line.trimEnd().endsWith('].') ? STEP.exec(line) : null;
  return match ? ' '.repeat(match[1].length) + match[2] : undefined;
}
