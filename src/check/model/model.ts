/** Checks a finite model against the formulas of the problem as they were written, so it vouches for the clausifier too. */

import type { AnnotatedFormula, Statement } from '../../tptp/syntax';
import { toCore } from '../formula/core';
import { universalClosure } from '../formula/syntax';
import { Vocabulary } from '../formula/vocabulary';
import { isConjecture } from '../step';
import { undecided, type Verdict } from '../verdict';
import { isTrueIn } from './evaluation';
import { ModelFault, Structure, UnknownForm } from './structure';

/** Whether `model` makes the axioms true and the conjecture false. */
export function checkModel(model: readonly Statement[], problem: readonly Statement[]): Verdict {
  const vocabulary = new Vocabulary(problem);
  const structure = new Structure(vocabulary);
  const [parts, formulas] = [model, problem].map((list) => list.filter((statement) => statement.kind === 'formula'));
  const requireSorts = ({ formula }: AnnotatedFormula): void => {
    if (!vocabulary.isWellSorted(formula)) throw new ModelFault('it is not well sorted');
  };
  let current: Statement | undefined;
  try {
    // Types come first, so that no element changes its sort after it has been numbered.
    for (current of model.filter((statement) => statement.kind === 'type'))
      if (!vocabulary.declare(current)) throw new ModelFault(`${current.symbol} already has a type`);
    for (current of parts) {
      structure.addDomains(current);
      requireSorts(current);
    }
    for (current of parts) structure.addMappings(current);
    const conjectures: boolean[] = [];
    for (current of formulas) {
      requireSorts(current);
      const isTrue = isTrueIn(structure, toCore(universalClosure(current)));
      if (isConjecture(current)) conjectures.push(isTrue);
      else if (!isTrue) throw new ModelFault('it is false in the model');
    }
    current = undefined;
    if (conjectures.length > 0 && !conjectures.includes(false))
      throw new ModelFault('the conjecture is true in the model');
    if (confusesObjects(structure, vocabulary)) throw new ModelFault('two distinct objects are the same element');
    return { ok: true, steps: formulas.length };
  } catch (error) {
    if (!(error instanceof ModelFault || error instanceof UnknownForm)) throw error;
    const reason = current ? `in ${current.name}, ${error.message}` : error.message;
    return error instanceof ModelFault ? { ok: false, reason } : undecided(reason);
  }
}

function confusesObjects(structure: Structure, vocabulary: Vocabulary): boolean {
  const values = vocabulary
    .distinctObjects()
    .map(
      (object) => `${structure.tableOf(object.name, 0, false).values.get(0)} ${vocabulary.sortOf(object, new Map())}`,
    );
  return new Set(values).size < values.length;
}
