/** Reading a problem in any language. A first-order one takes a short way, on which no code for richer logics is needed. */
import { readProver9 } from '../prover9/reader';
import type { Requests } from '../prover9/requests';
import { InputFault } from '../tptp/error';
import { formatOf, type InputFormat } from '../tptp/formats';
import type { UserNotation } from '../tptp/notation';
import { parseFile } from '../tptp/parser';
import { usesPredicateAsTerm } from '../tptp/predicates';
import { type AwaitedResolver, readProblemAwaiting } from '../tptp/reader';
import type { AnnotatedFormula, SourceFile, Statement } from '../tptp/syntax';

export interface ProblemSource {
  readonly file: SourceFile;
  /** Without it, the file's name or content tells. */
  readonly format?: InputFormat;
  readonly resolve: AwaitedResolver;
}

/** Only a file in Prover9's syntax has more than statements. */
export interface FirstOrderInput {
  readonly statements: Statement[];
  /** Formulas that steer the search, and are not assumed. */
  readonly hints: AnnotatedFormula[];
  readonly remarks: string[];
  readonly requests: Requests;
  readonly notation?: UserNotation;
}

/** Returns nothing if the problem is beyond many-sorted first-order logic. */
export async function readFirstOrder({
  file,
  format = formatOf(file),
  resolve,
}: ProblemSource): Promise<FirstOrderInput | undefined> {
  if (format === 'prover9') return readProver9(file);
  if (format !== 'tptp') return undefined;
  try {
    const statements = await readProblemAwaiting<Statement>(file, resolve, parseFile);
    return usesPredicateAsTerm(statements) ? undefined : { statements, hints: [], remarks: [], requests: {} };
  } catch (error) {
    if (error instanceof InputFault && error.status === 'Inappropriate') return undefined;
    throw error;
  }
}
