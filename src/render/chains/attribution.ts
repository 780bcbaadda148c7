/** Where the axioms and the goal of an equational proof come from, in the user's terms. */

import { isConjecture } from '../../check/step';
import type { NumberedStep, ProofGraph } from '../graph';
import type { Operators } from '../operators';
import { wrap } from '../wrap';
import { writerFor } from '../writer';
import { polarityOf } from './reconstruction';

export class Attribution {
  /** For each step, the input or the negated conjecture that it restates. */
  private readonly origins = new Map<NumberedStep, NumberedStep>();

  constructor(private readonly graph: ProofGraph) {
    for (const step of graph.steps) {
      const restated = step.rule === 'negate_conjecture' ? undefined : step.parents.at(0);
      this.origins.set(step, restated ? this.originOf(restated) : step);
    }
  }

  ofAxiom(step: NumberedStep): string {
    const origin = this.originOf(step);
    if (origin.rule === 'negate_conjecture') return `assumed in ${names(origin)}`;
    return polarityOf(origin) === undefined ? `from ${origin.name}` : origin.name;
  }

  ofGoal(step: NumberedStep): string {
    const origin = this.originOf(step);
    if (origin.rule === 'negate_conjecture') return `from ${names(origin)}`;
    return origin.rule === 'input' ? `contradicts ${origin.name}` : 'contradicts distinctness';
  }

  /** Lists the input formulas behind the clauses, unless they were equations already, and their Skolem symbols. */
  formulas(clauses: readonly NumberedStep[], operators: Operators): string[] {
    const origins = new Set(clauses.map((step) => this.originOf(step)));
    const inputs = [...origins].flatMap((origin) => (origin.rule === 'input' ? origin : conjecturesOf(origin)));
    const lines = inputs
      .filter((input) => polarityOf(input) === undefined)
      .sort((a, b) => a.number - b.number)
      .flatMap((input) => {
        const lead = `${isConjecture(input) ? 'Conjecture' : 'Given'} (${input.name}): `;
        return wrap(lead, writerFor(operators, true).write(input.formula), 4);
      });
    const skolems = this.graph.steps.flatMap((step) =>
      step.fresh?.purpose === 'skolem' && origins.has(this.originOf(step)) ? step.fresh.symbols : [],
    );
    return skolems.length === 0 ? lines : [...lines, ...wrap('Skolem symbols: ', skolems.join(', '), 4)];
  }

  private originOf(step: NumberedStep): NumberedStep {
    return this.origins.get(step) ?? step;
  }
}

/** The label of an axiom is repeated at each citation, so it cannot list any number of conjectures. */
function names(negation: NumberedStep): string {
  const conjectures = conjecturesOf(negation);
  return conjectures.length === 1 ? conjectures[0].name : 'the conjectures';
}

function conjecturesOf({ parents }: NumberedStep): readonly NumberedStep[] {
  return parents.at(0)?.rule === 'conjoin_conjectures' ? parents[0].parents : parents;
}
