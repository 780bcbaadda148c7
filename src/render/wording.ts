/** What a step says, and why it holds, in words. */

import { splitPrefix } from '../check/formula/syntax';
import type { Formula } from '../tptp/syntax';
import type { NumberedStep, ProofGraph } from './graph';
import type { Operators } from './operators';
import { writerFor } from './writer';

/** The rules whose names do not do as they are, with spaces for underscores. */
const RULE_NAMES: ReadonlyMap<string, string> = new Map([
  ['negate_conjecture', 'negation'],
  ['conjoin_conjectures', 'conjunction'],
  ['rectify', 'renaming'],
  ['simplify', 'simplification'],
  ['expand_distinct', 'expansion'],
  ['split_equivalence', 'one direction'],
  ['fold_definitions', 'naming'],
  ['nnf', 'negation normal form'],
  ['miniscope', 'miniscoping'],
  ['skolemize', 'Skolemisation'],
  ['distribute', 'clause'],
  ['tell_apart', 'telling objects apart'],
  ['unfold_definitions', 'unfolding'],
  ['split_clause', 'splitting'],
  ['split_component', 'case'],
  ['skolemize_types', 'Skolemisation'],
  ['name_subexpressions', 'naming'],
  ['instantiate_definition', 'instance'],
  ['expand_conditionals', 'expansion'],
  ['monomorphise', 'instance'],
  ['encode_types', 'encoding'],
  ['boolean_axiom', 'Boolean axiom'],
  ['farkas', 'linear arithmetic'],
  ['object_axiom', 'distinct objects'],
]);

/** How a rule of two parents joins them. */
const PHRASES: ReadonlyMap<string, readonly [string, string]> = new Map([
  ['superposition', ['into', 'with']],
  ['resolution', ['of', 'and']],
  ['flat_resolution', ['of', 'and']],
]);

/** The rules that reason about the cases themselves, so that their guards are what they say. */
const PROPOSITIONAL: readonly string[] = ['split_clause', 'unit_propagation'];

/** The rule of an inference, or the role and name of an input. */
export function title({ rule, name, role, fresh }: NumberedStep): string {
  if (rule === 'input') return `${role.replaceAll('_', ' ')} ${name}`;
  if (rule === 'definition' && fresh) return `definition of ${fresh.symbols.join(', ')}`;
  return RULE_NAMES.get(rule) ?? rule.replaceAll('_', ' ');
}

/** The title, with the numbers of the parents. */
export function reason(step: NumberedStep): string {
  const [first, ...others] = step.parents.map(({ number }) => number);
  if (first === undefined) return title(step);
  if (step.rule === 'conjoin_conjectures' || step.rule === 'unit_propagation') {
    return `${title(step)} of ${[first, ...others].join(', ')}`;
  }
  const [before, between] = PHRASES.get(step.rule) ?? [step.rule.endsWith('removal') ? 'in' : 'of', 'with'];
  return `${title(step)} ${before} ${first}${others.length > 0 ? ` ${between} ${others.join(', ')}` : ''}`;
}

/** Writes the formulas of a derivation's steps, with guards as assumptions. */
export function claimWriter({ steps }: ProofGraph, operators: Operators): (step: NumberedStep) => string {
  const cases = new Set(steps.flatMap(({ fresh }) => (fresh?.purpose === 'splitting' ? fresh.symbols : [])));
  const isGuard = (literal: Formula): boolean => {
    const atom = literal.kind === 'not' ? literal.operand : literal;
    return atom.kind === 'atom' && atom.args.length === 0 && cases.has(atom.name);
  };
  return ({ formula, rule, input }) => {
    const notation = writerFor(operators, input !== undefined);
    const { variables, matrix } = splitPrefix(formula);
    const literals = matrix.kind === 'or' ? matrix.operands : [matrix];
    if (PROPOSITIONAL.includes(rule) || !literals.some(isGuard)) return notation.write(formula);
    const operands = literals.filter((literal) => !isGuard(literal));
    const prefix = notation.binder('forall', variables);
    const body = notation.write(operands.length === 0 ? { kind: 'truth', value: false } : { kind: 'or', operands });
    const assumptions = literals
      .filter(isGuard)
      .map((guard) => notation.write(guard.kind === 'not' ? guard.operand : { kind: 'not', operand: guard }));
    return `${prefix}${body}, assuming ${assumptions.join(', ')}`;
  };
}
