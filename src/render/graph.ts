/** A derivation in memory, as a graph of numbered steps. */

import { subformulas, termsOf } from '../check/formula/syntax';
import { isConjecture } from '../check/step';
import type { Declaration, Derivation, ProofStep } from '../proof/derivation';
import { legible, printable } from '../tptp/printer';
import type { Application, Formula } from '../tptp/syntax';

export interface NumberedStep extends Omit<ProofStep, 'parents'> {
  /** Counts from 1. */
  readonly number: number;
  readonly parents: readonly NumberedStep[];
}

export interface ProofGraph {
  readonly declarations: readonly Declaration[];
  /** Parents come first. An input has the name that the problem gives it. */
  readonly steps: readonly NumberedStep[];
}

export function graphOf({ declarations, steps }: Derivation): ProofGraph {
  const byName = new Map<string, NumberedStep>();
  for (const step of steps) {
    const parents = step.parents.map((name) => byName.get(name) as NumberedStep);
    const name = legible(printable(step.input?.name ?? step.name));
    byName.set(step.name, { ...step, number: byName.size + 1, name, parents });
  }
  return { declarations, steps: [...byName.values()] };
}

/** Whether the step is the problem's conjecture, or the negation of one. */
export function isGoal(step: NumberedStep): boolean {
  return isConjecture(step) || step.role === 'negated_conjecture';
}

/** Every occurrence of a predicate or a function. Formulas may be deeper than the call stack. */
export function* applicationsIn({ steps }: ProofGraph): Generator<Application | Extract<Formula, { kind: 'atom' }>> {
  const formulas = steps.map(({ formula }) => formula);
  for (let formula = formulas.pop(); formula; formula = formulas.pop()) {
    for (const part of subformulas(formula)) formulas.push(part);
    if (formula.kind === 'atom') yield formula;
    const terms = [...termsOf(formula)];
    for (let term = terms.pop(); term; term = terms.pop()) {
      if (term.kind !== 'application') continue;
      yield term;
      for (const arg of term.args) terms.push(arg);
    }
  }
}
