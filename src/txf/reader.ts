/** A TPTP problem with Booleans as terms, polymorphism, datatypes, numbers or first-order THF. */

import { type AwaitedResolver, readProblemAwaiting } from '../tptp/reader';
import { remarksOnStatements } from '../tptp/remarks';
import type { SourceFile, Statement } from '../tptp/syntax';
import type { TypedProblem } from '../typed/problem';
import { TypeChecker } from '../typed/type-checker';
import { declareAll } from './declarations';
import { Elaborator } from './elaborator';
import { parseTypedFile } from './parser';
import { treeOf, type TypedStatement } from './tree';

export async function readTxf(file: SourceFile, resolve: AwaitedResolver): Promise<TypedProblem> {
  return typedProblemOf(await readProblemAwaiting(file, resolve, parseTypedFile), file);
}

export function typedProblemOf(parsed: readonly (Statement | TypedStatement)[], file: SourceFile): TypedProblem {
  const statements = parsed.map(asTyped);
  const checker = new TypeChecker(file);
  const elaborator = new Elaborator(checker);
  declareAll(
    elaborator,
    statements.filter(({ role }) => role === 'type'),
    [...new Set(statements.map((each) => each.file))].map(({ text }) => text),
  );
  const sentences = statements.filter(({ role }) => role !== 'type');
  const formulas = sentences.map((statement) => {
    const { name, role, file, offset } = statement;
    return { name, role, file, offset, formula: elaborator.sentence(statement) };
  });
  const spell = (name: string): string => name.replace(/^\$\$/, '');
  return { signature: checker.signature, formulas, spell, remarks: remarksOnStatements(sentences, statements.length) };
}

/** `parseTypedFile` leaves only the formulas of `cnf` and `fof` in their first-order form. */
export function asTyped(statement: Statement | TypedStatement): TypedStatement {
  if (statement.kind === 'typed') return statement;
  if (statement.kind === 'type') throw new Error('A declaration was not parsed as a typed statement.');
  const { formula, language, ...rest } = statement;
  return { ...rest, kind: 'typed', language: language === 'cnf' ? 'tcf' : 'tff', tree: treeOf(formula, rest.offset) };
}
