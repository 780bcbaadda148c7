/** The names of the rules that lead from formulas to clauses. */

import type { AnnotatedFormula, Formula } from '../../tptp/syntax';
import { type Context, type InferenceRule, type IntroductionRule, isConjecture, type Objection } from '../step';
import { distribute, foldDefinitions, miniscope, nnf, simplify, splitEquivalence } from './consequences';
import { constantDefinition, definition, readDefinition, tellApart } from './definitions';
import { skolemize } from './skolemization';
import { splitPrefix, universalClosure } from './syntax';

/** The one rule whose conclusion is a conjecture. */
export const CONJOIN_CONJECTURES = 'conjoin_conjectures';

export const formulaRules: readonly [string, InferenceRule][] = [
  [CONJOIN_CONJECTURES, { statuses: ['thm'], check: conjoinConjectures }],
  ['negate_conjecture', { statuses: ['cth', 'ceq'], check: negateConjecture }],
  ['simplify', onFormula('thm', simplify)],
  ['expand_distinct', onFormula('eqv', simplify)],
  ['split_equivalence', onFormula('thm', splitEquivalence)],
  ['fold_definitions', { statuses: ['thm'], check: fold }],
  ['nnf', onFormula('thm', nnf)],
  ['miniscope', onFormula('thm', miniscope)],
  ['rectify', onFormula('thm', simplify)],
  ['skolemize', onFormula('esa', (to, from, { notes, vocabulary }) => skolemize(to, from, notes, vocabulary))],
  ['tell_apart', onFormula('esa', (to, from, { vocabulary }) => tellApart(to, from, vocabulary))],
  ['distribute', onFormula('thm', distribute)],
];

export const formulaIntroductions: readonly [string, IntroductionRule][] = [
  ['definition', define],
  ['tell_apart', numberObjects],
];

function unless(holds: boolean, objection: string): Objection {
  return holds ? undefined : objection;
}

function onFormula(status: string, follows: (to: Formula, from: Formula, context: Context) => boolean): InferenceRule {
  return {
    statuses: [status],
    check(step, parents, context) {
      if (parents.length !== 1) return `takes one parent, not ${parents.length}`;
      if (isConjecture(parents[0])) return 'takes no conjecture as a parent';
      const holds = follows(universalClosure(step), universalClosure(parents[0]), context);
      return unless(holds, `does not give this formula from ${parents[0].name}`);
    },
  };
}

function numberObjects(step: AnnotatedFormula, { vocabulary }: Context): Objection {
  const holds = tellApart(universalClosure(step), undefined, vocabulary);
  return unless(holds, 'may only apply fresh symbols to distinct objects of the problem');
}

function define(step: AnnotatedFormula, context: Context): Objection {
  const { vocabulary, notes } = context;
  const formula = universalClosure(step);
  const symbols = notes.find(({ name }) => name === 'new_symbols');
  // Stored proofs may give the purpose as the kind of the new symbols.
  const purpose = (notes.find(({ name }) => name === 'purpose') ?? symbols)?.args.at(0)?.name;
  if (purpose === 'tell_apart') return numberObjects(step, context);
  if (purpose !== 'splitting' && splitPrefix(formula).matrix.kind === 'equation')
    return unless(constantDefinition(formula, vocabulary), 'must equate a ground term with a fresh constant');
  if (!definition(formula, vocabulary)) return 'must define a fresh predicate';
  if (purpose !== 'splitting') return undefined;
  const head = readDefinition(formula)?.head;
  const listed = symbols?.args.at(1)?.args ?? [];
  if (head?.args.length !== 0 || listed.length !== 1 || listed[0].name !== head.name)
    return 'for splitting must define the one proposition that it lists';
  vocabulary.addComponentName(head.name);
  return undefined;
}

function fold(step: AnnotatedFormula, parents: readonly AnnotatedFormula[]): Objection {
  if (parents.length < 2 || parents.some(isConjecture)) return 'takes a formula and its definitions as parents';
  const [premise, ...definitions] = parents.map(universalClosure);
  return unless(
    foldDefinitions(universalClosure(step), premise, definitions),
    `does not give this formula from ${parents[0].name}`,
  );
}

/**
 *   conjecture A    conjecture B    …
 *   ─────────────────────────────────
 *        conjecture A ∧ B ∧ …
 */
function conjoinConjectures(step: AnnotatedFormula, parents: readonly AnnotatedFormula[]): Objection {
  if (parents.length === 0 || ![step, ...parents].every(isConjecture)) return 'leads from conjectures to a conjecture';
  const holds = simplify(universalClosure(step), { kind: 'and', operands: parents.map(universalClosure) });
  return unless(holds, 'must conclude the conjunction of its parents');
}

/**
 *   conjecture A    conjecture B    …
 *   ─────────────────────────────────   these add up to all the conjectures of the problem
 *             ¬(A ∧ B ∧ …)
 */
function negateConjecture(step: AnnotatedFormula, parents: readonly AnnotatedFormula[], context: Context): Objection {
  const denies = (claims: readonly AnnotatedFormula[]): boolean =>
    simplify(universalClosure(step), { kind: 'not', operand: { kind: 'and', operands: claims.map(universalClosure) } });
  if (parents.length === 0 || !parents.every(isConjecture)) return 'takes only conjectures as parents';
  return unless(denies(parents) && denies(context.conjectures), 'must deny the conjunction of all conjectures');
}
