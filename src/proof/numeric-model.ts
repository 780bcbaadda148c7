/** A model with numbers as TPTP formulas. docs/arithmetic.md shows one. */

import { isDivision, type Operation } from '../arithmetic/operations';
import { Rational } from '../arithmetic/rational';
import type { Entry, NumericStructure, Value } from '../instantiation/structure';
import type { Problem } from '../preprocess/problem';
import { BOOLEAN, type Sort, type SymbolId } from '../term/signature';
import { spellNumeral } from '../tptp/numerals';
import { forEachNode } from '../tptp/parts';
import type { Formula, Term } from '../tptp/syntax';
import type { NamedFormula } from './derivation';
import { stepsBehind } from './input';
import { domainFormulas, type ModelDescription, ROLES, type Witnesses } from './model';
import type { ModelFormat } from './model-formats';
import { constant, declarationsOf, nameSupply } from './syntax';
import { entriesOf, numericTables } from './tables';

const equation = (left: Term, right: Term): Formula => ({ kind: 'equation', left, right });

export function describeNumericModel(
  problem: Problem,
  structure: NumericStructure,
  format: ModelFormat,
): ModelDescription {
  const { sizes, tables } = structure;
  const signature = structure.signature.copy();
  signature.symbols.length = problem.inputSymbols;
  const symbols = [...signature.symbols.keys()];
  const elements = sizes.map((size, sort) =>
    Array.from({ length: size }, () => constant(signature.symbols[signature.fresh('e', [], sort)].name)),
  );
  const termOf = (value: Value, sort: Sort): Term =>
    sizes[sort] > 0 ? elements[sort][Number(value.key)] : constant(spellNumeral(`${value}`, signature.sorts[sort]));
  const nextName = nameSupply('m');
  const line = (part: keyof (typeof ROLES)[ModelFormat], operands: Formula[]): NamedFormula => ({
    language: 'tff',
    name: nextName(),
    role: ROLES[format][part],
    formula: { kind: 'and', operands },
  });

  function fact(symbol: SymbolId, args: readonly Term[], result: Value): Formula {
    const { name, sort } = signature.symbols[symbol];
    if (sort !== BOOLEAN) return equation({ kind: 'application', name, args }, termOf(result, sort));
    return result.isZero ? { kind: 'not', operand: { kind: 'atom', name, args } } : { kind: 'atom', name, args };
  }

  /** The entries of its table, and what it is everywhere else. */
  function factsOf(symbol: SymbolId): Formula[] {
    const { argumentSorts, isArithmetic } = signature.symbols[symbol];
    const termsOf = ({ args }: Entry): Term[] => args.map((each, i) => termOf(each, argumentSorts[i]));
    if (argumentSorts.every((sort) => sizes[sort] > 0))
      return entriesOf(numericTables(structure), symbol).map((entry) => fact(symbol, termsOf(entry), entry.result));
    const entries = [...tables[symbol].values()];
    const open = isArithmetic ? argumentSorts.slice(0, 1) : argumentSorts;
    const variables = open.map((sort, i) => ({
      name: `X${i}`,
      sort: signature.sorts[sort],
      spellsOutDefault: true as const,
    }));
    const args = variables.map(({ name }): Term => ({ kind: 'variable', name }));
    const listed = entries.map((entry): Formula => {
      const operands = args.map((each, i) => equation(each, termsOf(entry)[i]));
      return operands.length === 1 ? operands[0] : { kind: 'and', operands };
    });
    const elsewhere = fact(symbol, isArithmetic ? [...args, termOf(Rational.ZERO, open[0])] : args, Rational.ZERO);
    return [
      ...entries.map((entry) => fact(symbol, termsOf(entry), entry.result)),
      {
        kind: 'forall',
        variables,
        body: listed.length === 0 ? elsewhere : { kind: 'or', operands: [...listed, elsewhere] },
      },
    ];
  }

  function* formulas(): Generator<NamedFormula> {
    for (const [sort, domain] of elements.entries())
      if (domain.length > 0) yield line('domain', domainFormulas(signature.sorts[sort], domain, format, true));
    for (const symbol of symbols) {
      if (signature.isInterpreted(symbol) && !isDivision(signature.symbols[symbol].name as Operation)) continue;
      yield line(signature.isPredicate(symbol) ? 'predicate' : 'function', factsOf(symbol));
    }
  }

  const all = [...skolemSymbols(problem)].flatMap(({ symbol, ...place }) => {
    const { sort } = structure.signature.symbols[symbol];
    const results = [...tables[symbol].values()].map(({ result }) => result);
    if (structure.signature.arity(symbol) > 0 || results.length === 0) results.push(Rational.ZERO);
    return sizes[sort] > 0
      ? []
      : [{ ...place, sort: signature.sorts[sort], values: results.map((each) => termOf(each, sort)) }];
  });
  return { declarations: declarationsOf(signature), formulas, witnesses: { role: ROLES[format].domain, all } };
}

/** Each Skolem symbol, with the variable for which it stands. */
function* skolemSymbols(problem: Problem): Generator<Pick<Witnesses, 'statement' | 'variable'> & { symbol: SymbolId }> {
  /** The steps that come from one statement share its list of sorts. */
  const statements = new Map<readonly Sort[], { name: string; variables: string[] }>();
  for (const step of stepsBehind(problem, [...problem.clauses.keys()])) {
    if (step.kind !== 'formula') continue;
    const [parent] = step.parents;
    if (parent?.kind === 'input' && !statements.has(step.sorts))
      statements.set(step.sorts, { name: parent.statement.name, variables: boundVariables(parent.statement.formula) });
    const statement = statements.get(step.sorts);
    for (const { variable, term } of step.witnesses ?? [])
      if (statement) yield { statement: statement.name, variable: statement.variables[variable], symbol: term[0] };
  }
}

/** In the order in which the clausifier numbers them. */
function boundVariables(formula: Formula): string[] {
  const names: string[] = [];
  forEachNode([formula], (node) => 'variables' in node && node.variables.forEach(({ name }) => names.push(name)));
  return names;
}
