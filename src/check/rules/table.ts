/** Every rule that a step may name. */

import type { Clause } from '../clauses';
import { formulaIntroductions, formulaRules } from '../formula/table';
import { sameGuards, separateGuards } from '../guards';
import { assertedClause, type InferenceRule, type IntroductionRule, isEmptyClause } from '../step';
import { normalisation } from './arithmetic';
import { subsumptionResolution, unitDeletion } from './deletion';
import { demodulation } from './demodulation';
import { distinctObjects } from './distinct';
import { generalSplitting } from './general-splitting';
import {
  destructiveEqualityResolution,
  equalityFactoring,
  equalityResolution,
  factoring,
  flatResolution,
  resolution,
  superposition,
} from './generating';
import { instantiation } from './instantiation';
import { condensation, duplicateRemoval, trivialInequalityRemoval, truthRemoval } from './removal';
import { splitRules } from './split-table';
import { unfoldDefinitions } from './unfolding';

export const clauseRules: ReadonlyMap<string, InferenceRule> = new Map([
  ['superposition', onClauses(2, superposition)],
  ['resolution', onClauses(2, resolution)],
  ['flat_resolution', onClauses(2, flatResolution)],
  ['factoring', onClauses(1, factoring)],
  ['equality_resolution', onClauses(1, equalityResolution)],
  ['equality_factoring', onClauses(1, equalityFactoring)],
  ['demodulation', onClauses(2, demodulation)],
  ['subsumption_resolution', onClauses(2, subsumptionResolution)],
  ['unit_deletion', onClauses('some', unitDeletion)],
  ['condensation', onClauses(1, condensation)],
  ['duplicate_removal', onClauses(1, duplicateRemoval)],
  ['trivial_inequality_removal', onClauses(1, trivialInequalityRemoval)],
  ['destructive_equality_resolution', onClauses(1, destructiveEqualityResolution)],
  ['truth_removal', onClauses(1, truthRemoval)],
  ['instantiation', onClauses(1, instantiation)],
  ['unfold_definitions', onClauses('some', unfoldDefinitions)],
  ['normalisation', onClauses(1, normalisation, 'shared')],
  ...splitRules,
]);

export const inferenceRules: ReadonlyMap<string, InferenceRule> = new Map([
  ...clauseRules,
  ...formulaRules,
  ['general_splitting', { statuses: ['thm'], check: generalSplitting }],
]);

/** Those under the name `tautology` have a table of their own. */
export const introductionRules: ReadonlyMap<string, IntroductionRule> = new Map([
  ['distinct_objects', distinctObjects],
  ...formulaIntroductions,
]);

/**
 * A rule from clauses to a clause. It sees its premises without guards. They are renamed apart even if they are one step,
 * unless their variables are `shared` with the conclusion by name.
 */
function onClauses(
  arity: 1 | 2 | 'some',
  follows: (conclusion: Clause, ...premises: Clause[]) => boolean,
  variables: 'apart' | 'shared' = 'apart',
): InferenceRule {
  return {
    statuses: ['thm'],
    check(step, parents, { vocabulary }) {
      if (arity === 'some' ? parents.length === 0 : parents.length !== arity)
        return `takes ${arity === 1 ? 'one parent' : `${arity} parents`}, not ${parents.length}`;
      const conclusion = assertedClause(step, vocabulary);
      if (!conclusion) return 'must conclude a clause';
      const premises = parents.map((parent, i) =>
        assertedClause(parent, vocabulary, variables === 'apart' ? i + 1 : 0),
      );
      if (!premises.every((premise) => premise !== undefined)) return 'takes only clauses as parents';
      const [to, ...from] = [conclusion, ...premises].map((clause) => separateGuards(clause, vocabulary));
      const names = parents.map(({ name }) => name).join(' and ');
      const inherited = new Set(from.flatMap(({ guards }) => [...guards]));
      if (!sameGuards(to.guards, inherited)) return `must keep the guards of ${names}, and add none`;
      const bodies = from.map(({ body }) => body);
      // `$false` spells both the empty clause and the clause of that one literal.
      if ((isEmptyClause(step) && follows([], ...bodies)) || follows(to.body, ...bodies)) return undefined;
      return `does not give this clause from ${names}`;
    },
  };
}
