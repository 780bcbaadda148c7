/** The names of the rules that only proofs with splitting use, and how each reads its parents. */

import type { AnnotatedFormula } from '../../tptp/syntax';
import { isFalse, readClause } from '../clauses';
import type { Vocabulary } from '../formula/vocabulary';
import { type Guard, separateGuards } from '../guards';
import { assertedClause, clauseIn, type Context, type InferenceRule, isConjecture, type Objection } from '../step';
import { unitPropagation } from './propagation';
import { type ComponentDefinition, splitClause, splitComponent } from './splitting';

type Parents = readonly AnnotatedFormula[];

export const splitRules: readonly [string, InferenceRule][] = [
  ['split_component', { statuses: ['thm'], check: checkComponent }],
  ['split_clause', { statuses: ['thm'], check: checkSplit }],
  ['unit_propagation', { statuses: ['thm'], check: checkPropagation }],
];

function checkComponent(step: AnnotatedFormula, parents: Parents, { vocabulary }: Context): Objection {
  const definition = parents.length === 1 ? readComponentDefinition(parents[0], vocabulary) : undefined;
  if (!definition) return 'takes the definition of a component as its one parent';
  const conclusion = assertedClause(step, vocabulary);
  if (conclusion && splitComponent(conclusion, definition)) return undefined;
  return `does not give this clause from ${parents[0].name}`;
}

function checkSplit(step: AnnotatedFormula, parents: Parents, { vocabulary }: Context): Objection {
  const premise = parents.length > 1 ? assertedClause(parents[0], vocabulary, 1) : undefined;
  const definitions = parents.slice(1).map((parent) => readComponentDefinition(parent, vocabulary));
  if (!premise || !definitions.every((definition) => definition !== undefined))
    return 'takes a clause and the definitions of its components as parents';
  const conclusion = assertedClause(step, vocabulary);
  if (
    conclusion &&
    splitClause(separateGuards(conclusion, vocabulary), separateGuards(premise, vocabulary), definitions)
  )
    return undefined;
  return `does not give this clause from the components of ${parents[0].name}`;
}

function checkPropagation(step: AnnotatedFormula, parents: Parents, { vocabulary }: Context): Objection {
  const conclusion = readGuards(step, vocabulary);
  if (!conclusion) return 'must conclude a clause of guards alone';
  const premises = parents.map((parent) => readGuards(parent, vocabulary));
  if (!premises.every((premise) => premise !== undefined)) return 'takes only clauses of guards alone as parents';
  return unitPropagation(conclusion, premises) ? undefined : 'reaches no conflict from the negation of this clause';
}

function readComponentDefinition(statement: AnnotatedFormula, vocabulary: Vocabulary): ComponentDefinition | undefined {
  const { formula } = statement;
  if (isConjecture(statement) || formula.kind !== 'binary' || formula.connective !== '<=>') return undefined;
  const { left, right } = formula;
  if (left.kind !== 'atom' || left.args.length > 0 || !vocabulary.namesComponent(left.name)) return undefined;
  const [name] = readClause(left, 0) ?? [];
  const component = clauseIn(right, vocabulary, 2);
  return component && { name, component };
}

function readGuards(statement: AnnotatedFormula, vocabulary: Vocabulary): ReadonlySet<Guard> | undefined {
  const clause = assertedClause(statement, vocabulary);
  const guarded = clause && separateGuards(clause, vocabulary);
  return guarded?.body.every(isFalse) ? guarded.guards : undefined;
}
