/** From the tables that a search has found to a `Structure`. */

import { isDivision, type Operation } from '../arithmetic/operations';
import { Rational } from '../arithmetic/rational';
import type { Value } from '../instantiation/structure';
import type { Problem } from '../preprocess/problem';
import { BOOLEAN, INDIVIDUAL, type Sort, type SymbolId } from '../term/signature';
import { plainName } from '../tptp/printer';
import { isConjecture } from '../tptp/roles';
import { falsification, type Goal } from './counterexample';
import { elementNames } from './element-names';
import type { Counterexample, Structure, Table, TableValue } from './structure';
import { entriesOf, hasFiniteTable, type Tables } from './tables';

/** What the sorts and symbols of the clauses are to the user. */
export interface Vocabulary {
  readonly goals: readonly Goal[];
  sortName(sort: string): string;
  /** Nothing for a symbol that is not the user's. */
  symbolName(symbol: string): string | undefined;
  /** For a constructor, a truth value or a distinct object, the name that it gives to its values. */
  constructorName(symbol: string): string | undefined;
}

export function structureOf(problem: Problem, tables: Tables, vocabulary = ownVocabulary(problem)): Structure {
  const { signature, sizes } = tables;
  const { booleanSort } = problem;
  const inputs = [...signature.symbols.keys()].slice(0, problem.inputSymbols);
  const names = elementNames(tables, inputs, vocabulary.constructorName);
  const sortName = (sort: Sort): string => vocabulary.sortName(signature.sorts[sort]);
  const nameOf = (value: Value, sort: Sort): string => (sizes[sort] > 0 ? names[sort][Number(value.key)] : `${value}`);
  const valueOf = (value: Value, sort: Sort): TableValue =>
    sort === BOOLEAN ? !value.isZero : sort === booleanSort ? nameOf(value, sort) === 'true' : nameOf(value, sort);

  function tableOf(symbol: SymbolId): Table[] {
    const { name: own, argumentSorts, sort, isArithmetic } = signature.symbols[symbol];
    const name = isArithmetic ? own : vocabulary.symbolName(own);
    if (name === undefined || (signature.isInterpreted(symbol) && !isDivision(own as Operation))) return [];
    const entries = entriesOf(tables, symbol).map(({ args, result }) => ({
      args: args.map((each, i) => nameOf(each, argumentSorts[i])),
      value: valueOf(result, sort),
    }));
    const otherwise = hasFiniteTable(tables, symbol) ? null : valueOf(Rational.ZERO, sort);
    return [{ name, argumentSorts: argumentSorts.map(sortName), sort: sortName(sort), entries, otherwise }];
  }

  function counterexample(): Counterexample | null {
    const found = falsification(problem, tables, vocabulary.goals);
    if (found === undefined) return null;
    const { goal, assignment, sides } = found;
    return {
      goal: goal.name,
      assignment: assignment.map(({ variable, value }) => ({
        variable: goal.nameOf(variable.name),
        value: nameOf(value, signature.sorts.indexOf(variable.sort)),
      })),
      // A translation writes some atoms as equations with true.
      sides:
        sides && sides.sort !== booleanSort
          ? { left: nameOf(sides.left, sides.sort), right: nameOf(sides.right, sides.sort) }
          : null,
    };
  }

  // Every signature has `$i`, though a problem with sorts of its own may never mention it.
  const showsIndividuals = !signature.isTyped || sizes[INDIVIDUAL] > 1 || signature.usesSort(INDIVIDUAL);
  const shownSorts = [...signature.sorts.keys()].filter((sort) =>
    sort === INDIVIDUAL ? showsIndividuals : sort !== BOOLEAN && sort !== booleanSort && sizes[sort] > 0,
  );
  return {
    domains: shownSorts.map((sort) => ({ sort: sortName(sort), elements: names[sort] })),
    symbols: inputs.flatMap(tableOf),
    counterexample: counterexample(),
  };
}

/** Of a problem that was not translated. */
function ownVocabulary({ statements, signature, distinctObjects }: Problem): Vocabulary {
  const objects = new Set([...distinctObjects.keys()].map((symbol) => signature.symbols[symbol].name));
  // In Prover9's syntax a constant may be called 1, and then it would mislead to call another element that.
  for (const { name, argumentSorts, sort } of signature.symbols)
    if (argumentSorts.length === 0 && sort !== BOOLEAN && /^'\d+'$/.test(name)) objects.add(name);
  const conjectures = statements.filter((each) => each.kind === 'formula').filter(isConjecture);
  return {
    goals: conjectures.map((statement) => ({
      name: plainName(statement.name),
      formula: statement.formula,
      statement,
      nameOf: (variable) => statement.notation?.variables.get(variable) ?? variable,
    })),
    sortName: plainName,
    symbolName: plainName,
    constructorName: (symbol) => (objects.has(symbol) ? plainName(symbol) : undefined),
  };
}
