/** A problem in the syntax of Prover9 and Mace4, as first-order statements. `docs/prover9.md` says what it means. */
import { abridge } from '../tptp/error';
import type { UserNotation } from '../tptp/notation';
import { list } from '../tptp/remarks';
import { asksQuestion } from '../tptp/roles';
import type { AnnotatedFormula, SourceFile } from '../tptp/syntax';
import type { List } from './lists';
import { DEFAULT_NOTATION } from './operators';
import { type Outline, readOutline } from './outline';
import { isOnlyForMace4, readRequests, type Requests } from './requests';
import { StatementReader } from './statements';

export interface Prover9Problem {
  readonly statements: AnnotatedFormula[];
  readonly hints: AnnotatedFormula[];
  readonly remarks: string[];
  readonly requests: Requests;
  readonly notation: UserNotation;
}

export function readProver9(file: SourceFile): Prover9Problem {
  const outline = readOutline(file, DEFAULT_NOTATION);
  const reader = new StatementReader(file, outline, DEFAULT_NOTATION.variables);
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

  const numerals = reader.symbols.constants().filter((symbol) => /^(0|[1-9]\d*)$/.test(symbol));
  const isForMace4 = outline.options.some(isOnlyForMace4) || headingsOf(outline, 'distinct').length > 0;
  if (isForMace4 && numerals.length > 1) statements.push(reader.distinctNumerals(numerals));

  const { requests, ignored } = readRequests(outline, reader.symbols, asksQuestion(statements));
  const attributes = [...reader.ignored, ...hintReader.ignored].map((name) => `# ${name}`);
  const unused = [...new Set([...ignored, ...headingsOf(outline, 'ignored'), ...attributes])];
  const remarks = [
    unused.length > 0 && `These have no counterpart in parc and were ignored: ${unused.join(', ')}.`,
    numerals.length > 1 && remarkOnNumerals(numerals, isForMace4),
    ...remarksOnLists(outline),
    ...remarksOnSymbols(reader),
  ].filter((remark) => remark !== false);
  return { statements, hints, remarks, requests, notation: reader.notation };
}

/** Goals for a problem that has been read, in its notation. The last needs no full stop. */
export function readProver9Goals(file: SourceFile, notation: UserNotation): AnnotatedFormula[] {
  const outline = readOutline(file, notation, { isFragment: true });
  const reader = new StatementReader(file, outline, notation.variables);
  return outline.entries.flatMap((entry) =>
    entry.list && entry.list.purpose !== 'goals' ? [] : reader.read(entry, 'goal'),
  );
}

function headingsOf({ entries }: Outline, purpose: List['purpose']): string[] {
  return [...new Set(entries.flatMap(({ list }) => (list?.purpose === purpose ? abridge(list.heading) : [])))];
}

function remarkOnNumerals(numerals: readonly string[], isForMace4: boolean): string {
  const named = list(numerals.map(abridge));
  return isForMace4
    ? `Only Mace4 would accept this file, so ${named} are unequal, as they are there.`
    : `As in Prover9, ${named} are plain constants, which a model may make equal. Mace4 would keep them apart.`;
}

function remarksOnLists(outline: Outline): (string | false)[] {
  const others = headingsOf(outline, 'other');
  return [
    others.length > 0 && `As in Mace4, the formulas of ${list(others)} were read as assumptions.`,
    outline.entries.some(({ list }) => !list) && 'The formulas stand in no list, and were read as assumptions.',
    outline.hasSkippedInput &&
      'As in Prover9, the lists and declarations under an if for another program were left out.',
    outline.hasOpenComment && 'A %BEGIN has no END%, so the rest of the file is a comment.',
  ];
}

function remarksOnSymbols({ symbols, notation }: StatementReader): (string | false)[] {
  const overloaded = symbols.overloaded().map(abridge);
  const underscored = notation.hasPrologVariables ? symbols.constants().filter((name) => name.startsWith('_')) : [];
  return [
    overloaded.length > 0 &&
      `Prover9 would refuse the several arities of ${list(overloaded)}. Each was read as a symbol of its own.`,
    underscored.length > 0 &&
      `As in Prover9, though not in its manual, a name that starts with _ is a constant: ${list(underscored.map(abridge))}.`,
  ];
}
