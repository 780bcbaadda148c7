/** A model of a translation as one of the user's problem, in TXF. */

import type { NamedFormula } from '../proof/derivation';
import type { ModelDescription } from '../proof/model';
import { nameSupply } from '../proof/syntax';
import type { Formula, Term } from '../tptp/syntax';
import { witnessName } from '../typed/printer';
import { BOOLEAN, type TypedSymbol, type Variable } from '../typed/syntax';
import { formatType } from '../typed/types';
import { typedDeclarations } from './derivation';
import { originalName, renamed } from './renaming';
import { isTruthSymbol, type Writer } from './writer';

/** The sort of the Booleans, the macros and the symbols that the translation has defined are left out. */
export function originalModel(writer: Writer, description: ModelDescription): ModelDescription {
  const { declarations, formulas } = description;
  const { originals, types } = writer;
  const isHidden = isHiddenIn(writer);
  const all = [...formulas()].map((named) => ({ named, first: firstConjunct(named) }));

  /** The two elements that are the truth values. */
  const truthValues = new Map<string, string>();
  for (const { first } of all) {
    const symbol = first.kind === 'equation' ? originals.get(first.left.name)?.symbol : undefined;
    if (first.kind === 'equation' && symbol && isTruthSymbol(symbol)) truthValues.set(first.right.name, symbol.name);
  }

  const sort = (name: string): string => {
    const type = types.get(name);
    return type ? formatType(type) : name;
  };
  const symbol = (name: string): string[] => originalName(writer, name) ?? [truthValues.get(name) ?? name];
  // Every signature has `$i`, though most problems with numbers never mention it.
  const hasShownDomain = (name: string): boolean =>
    types.has(name) ? types.get(name) !== BOOLEAN : !writer.hasNumericModels;
  const shown = all.filter(({ first }) =>
    first.kind === 'forall' && isDomain(first)
      ? hasShownDomain(first.variables[0].sort)
      : !isHidden(originals.get(headOf(first).name)?.symbol as TypedSymbol),
  );
  const symbols = [...originals.values()].filter((each) => !isHidden(each.symbol));
  const elements = declarations
    .filter((each) => each.resultSort !== '$tType' && !originals.has(each.symbol) && !truthValues.has(each.symbol))
    .map((each) => ({ ...each, resultSort: sort(each.resultSort) }));
  return {
    declarations: [
      ...typedDeclarations(
        [...types.values(), ...symbols.flatMap(({ typeArguments }) => typeArguments)],
        symbols.map((each) => each.symbol),
      ),
      ...elements,
    ],
    formulas: () => [
      ...shown.map(({ named }) => ({ ...named, formula: renamed(named.formula, { symbol, sort }) })),
      ...witnessFormulas(writer, description),
    ],
  };
}

/** Tells the symbols that a model does not list. */
export function isHiddenIn({ problem }: Writer): (symbol: TypedSymbol) => boolean {
  const defined = new Set([...problem.definitions.flatMap(({ newSymbols }) => newSymbols ?? []), ...problem.macros]);
  return (symbol) => defined.has(symbol) || isTruthSymbol(symbol);
}

/** `?[N: $int]: (N = 5 | N = 7)`, where N is named after the user's variable. */
function witnessFormulas({ origins }: Writer, { witnesses }: ModelDescription): NamedFormula[] {
  const nextName = nameSupply('w');
  return (witnesses?.all ?? []).map(({ statement, variable, sort, values }) => {
    const name = witnessName((origins.get(statement)?.variables.get(variable) as Variable).name);
    const left: Term = { kind: 'variable', name };
    const operands = values.map((right): Formula => ({ kind: 'equation', left, right }));
    const body: Formula = operands.length === 1 ? operands[0] : { kind: 'or', operands };
    const formula: Formula = { kind: 'exists', variables: [{ name, sort }], body };
    return { language: 'tff', name: nextName(), role: witnesses?.role as string, formula };
  });
}

/** Any other universal formula gives the value of a symbol outside its table. */
function isDomain({ variables }: Extract<Formula, { variables: unknown }>): boolean {
  return variables[0].name === 'X';
}

/** Each formula of a model is about one sort or one symbol, which this shows. */
function firstConjunct({ formula }: NamedFormula): Formula {
  return formula.kind === 'and' ? formula.operands[0] : formula;
}

function headOf(cell: Formula): Pick<Term, 'name'> {
  if (cell.kind === 'forall') return headOf(cell.body);
  return cell.kind === 'not'
    ? headOf(cell.operand)
    : cell.kind === 'equation'
      ? cell.left
      : (cell as Pick<Term, 'name'>);
}
