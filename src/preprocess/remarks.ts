/** Warnings about a problem, for the cases in which the status alone would mislead. */

import { remarksOnModels } from '../prover9/remarks';
import { abridge } from '../tptp/error';
import { forEachNode } from '../tptp/parts';
import { list, MOST_LISTED, remarksOnStatements } from '../tptp/remarks';
import { isConjecture } from '../tptp/roles';
import { closestWord } from '../tptp/spelling';
import type { AnnotatedFormula, Statement } from '../tptp/syntax';
import { isNegatedConjecture } from './input-formulas';

/** Prover9 and many textbooks take these for variables. */
const VARIABLE_LIKE = /^[u-z]\d*$/;
/** A near miss among very short names is chance. */
const SHORTEST_MISSPELT = 4;

/** The remarks that apply whatever the answer is. */
export function remarksOnInput(statements: readonly Statement[]): string[] {
  const formulas = statements.filter((statement) => statement.kind === 'formula');
  return remarksOnStatements(formulas, statements.length);
}

/** Likely mistakes that make a theorem look false. They are worth mentioning only if the problem is satisfiable. */
export function remarksOnSatisfiable(statements: readonly Statement[]): string[] {
  const formulas = statements.filter((statement) => statement.kind === 'formula');
  const isGoal = (formula: AnnotatedFormula): boolean => isConjecture(formula) || isNegatedConjecture(formula);
  const inAxioms = symbolsIn(formulas.filter((formula) => !isGoal(formula)));
  const onlyInGoal = [...symbolsIn(formulas.filter(isGoal))].filter(([key]) => !inAxioms.has(key));
  const axiomNames = [...inAxioms.values()].map(({ name }) => name);
  const declared = new Set(statements.flatMap((statement) => (statement.kind === 'type' ? statement.symbol : [])));
  const variableLike = [...inAxioms, ...onlyInGoal].flatMap(([, { name, isConstant }]) =>
    isConstant && VARIABLE_LIKE.test(name) && !declared.has(name) ? name : [],
  );
  const described = onlyInGoal.map(([, { name }], i) => (i < MOST_LISTED ? withHint(name, axiomNames) : name));
  return [
    onlyInGoal.length > 0 &&
      `Only the goal mentions ${list(described)}, so the axioms say nothing about ${onlyInGoal.length > 1 ? 'them' : 'it'}.`,
    variableLike.length > 0 &&
      `If ${list(variableLike)} should be ${variableLike.length > 1 ? 'variables' : 'a variable'}, write a capital letter: a name that starts with a small one is a constant.`,
    ...remarksOnModels(formulas),
  ].filter((remark) => remark !== false);
}

function withHint(name: string, axiomNames: readonly string[]): string {
  if (axiomNames.includes(name)) return `${abridge(name)} (the axioms use the name with another arity or type)`;
  const meant = name.length >= SHORTEST_MISSPELT && abridge(name) === name ? closestWord(name, axiomNames) : undefined;
  return meant === undefined ? abridge(name) : `${name} (did you mean ${abridge(meant)}?)`;
}

interface SymbolUse {
  readonly name: string;
  readonly isConstant: boolean;
}

/** The uninterpreted symbols, in order of appearance. */
function symbolsIn(statements: readonly AnnotatedFormula[]): Map<string, SymbolUse> {
  const symbols = new Map<string, SymbolUse>();
  const formulas = statements.map(({ formula }) => formula);
  forEachNode(formulas, (node) => {
    if (!('args' in node) || node.name === '$distinct') return;
    const { kind, name, args } = node;
    symbols.set(`${kind} ${args.length} ${name}`, { name, isConstant: kind === 'application' && args.length === 0 });
  });
  return symbols;
}
