/** What the sorts, symbols and goals of a translation are called in the user's problem. */

import type { Goal } from '../proof/counterexample';
import type { Vocabulary } from '../proof/to-structure';
import { isObjectName } from '../tptp/names';
import { plainName } from '../tptp/printer';
import { type Type, typeArgumentsOf, type TypedSymbol } from '../typed/syntax';
import { isHiddenIn } from './model';
import type { TypedStep } from './step';
import { isTruthSymbol, type Writer } from './writer';

export function vocabularyOf(writer: Writer): Vocabulary {
  const { originals, types, problem } = writer;
  const isHidden = isHiddenIn(writer);
  const constructors = new Set([...problem.signature.datatypes.values()].flat().map(({ symbol }) => symbol));
  const isOwn = ({ name }: TypedSymbol): boolean => name.startsWith('$$');
  const plain = (symbol: TypedSymbol): string => (isOwn(symbol) ? symbol.name.slice(2) : plainName(symbol.name));
  const instance = (symbol: TypedSymbol, args: readonly Type[], [open, close]: string): string =>
    args.length === 0 ? plain(symbol) : `${plain(symbol)}${open}${args.map(typeName).join()}${close}`;
  const typeName = (type: Type): string =>
    type.kind === 'variable' ? type.name : instance(type.symbol, typeArgumentsOf(type), '()');
  return {
    goals: goalsOf(writer),
    sortName(sort) {
      const type = types.get(sort);
      return type ? typeName(type) : sort;
    },
    symbolName(name) {
      const original = originals.get(name);
      if (original === undefined || isHidden(original.symbol)) return undefined;
      const { symbol, typeArguments } = original;
      // The axioms of a datatype bring in selectors that the user may not know of.
      return isOwn(symbol) && !problem.usedSymbols.has(symbol) ? undefined : instance(symbol, typeArguments, '<>');
    },
    constructorName(name) {
      const symbol = originals.get(name)?.symbol;
      if (symbol === undefined) return undefined;
      if (isTruthSymbol(symbol)) return symbol.name.slice(1);
      if (!constructors.has(symbol)) return isObjectName(symbol.name) ? plain(symbol) : undefined;
      return symbol.name.startsWith('$$tuple') ? '' : plain(symbol);
    },
  };
}

/** The denial is `~(c1 & c2 & …)`, and the translation keeps that shape. */
function goalsOf({ origins, problem }: Writer): Goal[] {
  const origin = [...origins.values()].find(({ parent }) => parent === problem.denial);
  if (origin?.statement.formula.kind !== 'not') return [];
  const { statement, variables } = origin;
  const claim = origin.statement.formula.operand;
  let negation: TypedStep = origin.parent;
  while (negation.rule !== 'negate_conjecture') negation = negation.parents[0];
  const names = negation.parents.map(({ input }) => plainName(input?.name ?? ''));
  const formulas = names.length > 1 && claim.kind === 'and' ? claim.operands : [claim];
  if (formulas.length !== names.length) return [];
  const nameOf = (variable: string): string => plainName(variables.get(variable)?.name ?? variable);
  return formulas.map((formula, i) => ({ name: names[i], formula, statement, nameOf }));
}
