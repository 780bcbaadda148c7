/** A file of hints: an input file, or a proof as Prover9 prints it. */
import type { UserNotation } from '../tptp/notation';
import type { AnnotatedFormula, SourceFile } from '../tptp/syntax';
import { HINTS } from './lists';
import { DEFAULT_NOTATION } from './operators';
import { type Outline, readFragment } from './outline';
import { StatementReader } from './statements';

/** `12 x * y = y * x.  [para(3(a,1),4(a,1))].` The number of a step that was expanded has a letter. */
const STEP = /^([ \t]*\d+[A-Z]*[ \t])(.*\.)[ \t]+\[[a-z].*\]\.[ \t]*$/;
const PROOF_START = /^=+ PROOF =+/;
const PROOF_END = /^=+ end of proof =+/;
/** Prover9 repeats these in its output, and the steps depend on them. */
const DECLARATION = /^(op|redeclare)\(.*\)\.\s*$|^(set|clear)\(prolog_style_variables\)\.\s*$/;

const LINE_END = /\r\n?|\n/;

/**
 * The formulas of the file's lists of hints, or else all its formulas, or the clauses of its proofs. `notation` is that of
 * the problem, if it is in Prover9's syntax too.
 */
export function readProver9Hints(file: SourceFile, notation: UserNotation = DEFAULT_NOTATION): AnnotatedFormula[] {
  if (!isProver9Proof(file.text)) return hintsIn(readFragment(file, notation), file, notation);
  // Other lines are blanked and not dropped, so that a fault keeps its line and column.
  const lines = file.text.split(LINE_END);
  const declarations = { ...file, text: lines.map((line) => (DECLARATION.test(line) ? line : '')).join('\n') };
  const { grammar, hasPrologVariables } = readFragment(declarations, notation);
  const declared = { ...notation, operators: grammar.operators, signs: grammar.signs, hasPrologVariables };
  const steps = { ...file, text: onlySteps(lines).join('\n') };
  return hintsIn(readFragment(steps, declared, HINTS), steps, declared).filter(
    ({ language, formula }) => language === 'cnf' && formula.kind !== 'truth',
  );
}

export function isProver9Proof(text: string): boolean {
  return text.split(LINE_END).some((line) => stepIn(line) !== undefined);
}

function hintsIn(outline: Outline, file: SourceFile, { variables }: UserNotation): AnnotatedFormula[] {
  const formulas = outline.entries.filter(({ list }) => list?.holdsFormulas ?? true);
  const hints = formulas.filter(({ list }) => list?.purpose === 'hints');
  const reader = new StatementReader(file, outline, variables);
  return (hints.length > 0 ? hints : formulas).map((entry) => reader.read(entry, 'hint'));
}

/** A whole output also lists the clauses that were kept, in the same form. */
function onlySteps(lines: readonly string[]): string[] {
  const hasMarks = lines.some((line) => PROOF_START.test(line));
  let isInProof = !hasMarks;
  return lines.map((line) => {
    if (hasMarks) isInProof = PROOF_START.test(line) || (isInProof && !PROOF_END.test(line));
    return (isInProof && stepIn(line)) || '';
  });
}

function stepIn(line: string): string | undefined {
  const match = line.trimEnd().endsWith('].') ? STEP.exec(line) : null;
  return match ? ' '.repeat(match[1].length) + match[2] : undefined;
}
