/** Reading a file of hints: clauses, a problem, or what a prover printed. */
import { type Hint, hintsIn } from '../preprocess/hints';
import { isProver9Proof, readProver9Hints } from '../prover9/hints';
import { formatStrategy, parseStrategy, StrategyError } from '../settings/spec';
import { InputFault } from '../tptp/error';
import { formatOf, hasTptpLine } from '../tptp/formats';
import { parseFile, PROOF_SYNTAX } from '../tptp/parser';
import { readProblemAwaiting } from '../tptp/reader';
import type { Formula, SourceFile, Statement } from '../tptp/syntax';
import type { TypedStatement } from '../txf/tree';
import type { ProblemSource } from './input';
import type { Input, TypedLoader } from './prepare';

type Parser = ReturnType<TypedLoader>['parseTypedFile'];

export interface HintFile {
  readonly path: string;
  readonly hints: readonly Hint[];
  /** If it is parc's output, the SPEC of the saturation that found the proof. */
  readonly strategy?: string;
}

export async function readHints(source: ProblemSource, input: Input, loadTyped: TypedLoader): Promise<HintFile> {
  const file = { ...source.file, text: withoutWrapping(source.file) };
  const formulas = await formulasIn({ ...source, file }, input, loadTyped);
  return { path: file.path, hints: formulas.flatMap(hintsIn), strategy: strategyIn(file.text) };
}

async function formulasIn({ file, resolve }: ProblemSource, input: Input, loadTyped: TypedLoader): Promise<Formula[]> {
  if (!hasTptpLine(file.text)) {
    const format = formatOf(file);
    if (input.notation !== undefined || format === 'prover9' || isProver9Proof(file.text))
      return readProver9Hints(file, input.notation).map(({ formula }) => formula);
    if (format === 'smtlib')
      throw new InputFault('InputError', `${file.path} is in SMT-LIB. Hints are in TPTP or in Prover9's syntax.`);
  }
  if (/^digraph /m.test(file.text)) return [];
  const readBy = (parse: Parser): Promise<(Statement | TypedStatement)[]> =>
    readProblemAwaiting(file, resolve, (each) => parse(each, PROOF_SYNTAX));
  const statements = await readBy(input.isTyped ? loadTyped().parseTypedFile : parseFile).catch((error: unknown) => {
    if (input.isTyped || !(error instanceof InputFault) || error.status !== 'Inappropriate') throw error;
    return readBy(loadTyped().parseTypedFile);
  });
  return statements.flatMap((each) => {
    if (each.kind === 'typed') return each.role === 'type' ? [] : loadTyped().untypedFormula(each.tree);
    return each.kind === 'type' ? [] : each.formula;
  });
}

/** The proofs in the object of `--json`. In other provers' output, the lines that start with `#` are comments. */
function withoutWrapping({ path, text }: SourceFile): string {
  if (!text.trimStart().startsWith('{')) return /^# *SZS /m.test(text) ? text.replace(/^#/gm, '%') : text;
  type Result = { proof?: unknown; strategy?: unknown; goals?: unknown } | null;
  const linesOf = (result: Result): string[] =>
    typeof result?.proof === 'string' && hasTptpLine(result.proof)
      ? [`% Strategy: ${String(result.strategy)}`, result.proof]
      : [];
  try {
    const result = JSON.parse(text) as NonNullable<Result>;
    return [result, ...(Array.isArray(result.goals) ? (result.goals as Result[]) : [])].flatMap(linesOf).join('\n');
  } catch {
    throw new InputFault('InputError', `${path} starts like the output of --json, but is not valid JSON.`);
  }
}

function strategyIn(text: string): string | undefined {
  const spec = /^% Strategy: (.*)/m.exec(text)?.[1];
  try {
    if (spec === undefined) return undefined;
    // The symbols that it orders may be gone, and the options say how they are ordered now.
    const strategy = { ...parseStrategy(spec), 'user-precedence': '', 'user-weights': '' };
    return strategy.method === 'saturation' ? formatStrategy(strategy) : undefined;
  } catch (error) {
    if (error instanceof StrategyError) return undefined;
    throw error;
  }
}
