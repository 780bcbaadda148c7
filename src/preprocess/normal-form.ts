/** The clause normal form of one formula: naming, negation normal form, miniscoping, Skolemisation, distribution. */

import type { Signature } from '../term/signature';
import { type ClauseStep, conclude, derive, type Sentence } from './derivation';
import { distribute } from './distribute';
import { type Formula, iff, implies, quantified } from './formula';
import { miniscope } from './miniscope';
import { type NamedSubformula, nameSubformulas } from './naming';
import { negationNormalForm } from './nnf';
import { skolemize } from './skolemize';

export function clauseNormalForm(sentence: Sentence, signature: Signature): ClauseStep[] {
  const { formula, names } = nameSubformulas(sentence.formula, sentence.sorts, signature);
  return clausesWithNames(sentence, formula, names, signature);
}

/** `folded` is the sentence's formula with the names in place of their meanings. */
export function clausesWithNames(
  sentence: Sentence,
  folded: Formula,
  names: readonly NamedSubformula[],
  signature: Signature,
): ClauseStep[] {
  return withNames(sentence, folded, names).flatMap((part) => {
    const { formula, origin } = skolemNormalForm(part, signature);
    const parents = [origin];
    return distribute(formula).map((literals): ClauseStep => ({
      kind: 'clause',
      rule: 'distribute',
      literals,
      parents,
    }));
  });
}

/** The sentence with its large subformulas named, followed by the part of each definition that its polarity needs. */
function withNames(sentence: Sentence, formula: Formula, names: readonly NamedSubformula[]): Sentence[] {
  const { sorts } = sentence;
  if (names.length === 0) return [sentence];
  const definitions = names.map((name) => define(name, sorts));
  const parents = [sentence, ...definitions].map(({ origin }) => origin);
  return [
    conclude({ rule: 'fold_definitions', formula, sorts, parents }),
    ...names.map((name, i) => neededHalf(name, definitions[i])),
  ];
}

function define({ atom, variables, meaning }: NamedSubformula, sorts: Sentence['sorts']): Sentence {
  const formula = quantified('forall', variables, iff(atom, meaning));
  return conclude({ rule: 'definition', formula, sorts, parents: [], newSymbols: [atom.atom[0]] });
}

function neededHalf({ atom, variables, meaning, polarity }: NamedSubformula, definition: Sentence): Sentence {
  if (polarity === 0) return definition;
  const half = polarity > 0 ? implies(atom, meaning) : implies(meaning, atom);
  return derive('split_equivalence', quantified('forall', variables, half), definition);
}

function skolemNormalForm(sentence: Sentence, signature: Signature): Sentence {
  const { sorts } = sentence;
  const normal = negationNormalForm(sentence.formula);
  const narrow = miniscope(normal);
  const prepared = derive(narrow === normal ? 'nnf' : 'miniscope', narrow, sentence);
  const { formula, witnesses } = skolemize(narrow, sorts, signature);
  if (witnesses.length === 0) return prepared;
  const newSymbols = witnesses.map(({ term }) => term[0]);
  return conclude({ rule: 'skolemize', formula, sorts, parents: [prepared.origin], newSymbols, witnesses });
}
