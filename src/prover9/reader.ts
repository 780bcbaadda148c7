/** A problem in the syntax of Prover9 and Mace4, as first-order statements. `docs/prover9.md` says what it means. */
import type { UserNotation } from '../tptp/notation';
import { legible, printable } from '../tptp/printer';
import { asksQuestion } from '../tptp/roles';
import type { AnnotatedFormula, SourceFile } from '../tptp/syntax';
import { GOALS } from './lists';
import { isNumeral, isOnlyForMace4 } from './numerals';
import { headingsOf, readFragment, readOutline } from './outline';
import { remarkOnDistinctNumerals, remarksOnIgnored, remarksOnLists, remarksOnSymbols } from './remarks';
import { readRequests, type Requests } from './requests';
import { StatementReader } from './statements';

export interface Prover9Problem {
  readonly statements: AnnotatedFormula[];
  readonly hints: AnnotatedFormula[];
  readonly remarks: string[];
  readonly requests: Requests;
  readonly notation: UserNotation;
}

export function readProver9(file: SourceFile): Prover9Problem {
  const outline = readOutline(file);
  const reader = new StatementReader(file, outline, new Map());
  const statements = outline.entries.flatMap((entry) => {
    const purpose = entry.list?.purpose ?? 'assumptions';
    if (purpose === 'assumptions' || purpose === 'other') return reader.read(entry, 'assumption');
    if (purpose === 'goals') return reader.read(entry, 'goal');
    return purpose === 'distinct' ? reader.readDistinct(entry) : [];
  });
  // Hints have symbols of their own, which the problem does not get.
  const hintReader = new StatementReader(file, outline, reader.notation.variables);
  const hints = outline.entries.flatMap((entry) =>
    entry.list?.purpose === 'hints' ? hintReader.read(entry, 'hint') : [],
  );

  const numerals = isOnlyForMace4(outline) ? reader.symbols.constants().filter(isNumeral) : [];
  if (numerals.length > 1) statements.push(reader.distinctNumerals(numerals));

  const { requests, ignored } = readRequests(outline, reader.symbols, asksQuestion(statements));
  const attributes = [...reader.ignored, ...hintReader.ignored].map((name) => `# ${name}`);
  // A quoted name may hold line breaks and control characters.
  const remarks = [
    ...remarksOnIgnored([...ignored, ...headingsOf(outline, 'ignored'), ...attributes]),
    ...(numerals.length > 1 ? [remarkOnDistinctNumerals(numerals)] : []),
    ...remarksOnLists(outline),
    ...remarksOnSymbols(reader.symbols, outline.hasPrologVariables),
  ].map((remark) => legible(printable(remark)));
  return { statements, hints, remarks, requests, notation: reader.notation };
}

/** Goals for a problem that has been read, in its notation: bare formulas, or the text of a file with a list of goals. */
export function readProver9Goals(file: SourceFile, notation: UserNotation): AnnotatedFormula[] {
  const hasLists = /\bformulas\s*\(\s*goals\s*\)/.test(file.text);
  const outline = readFragment(file, notation, hasLists ? undefined : GOALS);
  const reader = new StatementReader(file, outline, notation.variables);
  return outline.entries.flatMap((entry) =>
    (entry.list ?? GOALS).purpose === 'goals' ? reader.read(entry, 'goal') : [],
  );
}
