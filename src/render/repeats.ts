/** Clausification has a step for each stage, even where the stage changes nothing that a reader would see. */
import type { Derivation, Step } from './derivation';
import type { Operators } from './operators';
import { claimWriter } from './wording';

const STAGES: readonly string[] = ['simplify', 'nnf', 'miniscope', 'rectify', 'distribute'];

/**
 * Leaves out each such step that reads just as its parent does, shows the Skolemisation of a formula as one step, and
 * numbers the rest afresh.
 */
export function withoutRepeats(derivation: Derivation, operators: Operators): Derivation {
  const claim = claimWriter(derivation, operators);
  const steps: Step[] = [];
  const shownAs = new Map<Step, Step>();
  const claims = new Map<Step, string>();
  // One formula can be the parent of thousands of clauses.
  const claimOnce = (step: Step): string => {
    const text = claims.get(step) ?? claim(step);
    claims.set(step, text);
    return text;
  };
  for (const step of derivation.steps) {
    let parents: readonly Step[] = step.parents.map((parent) => shownAs.get(parent) as Step);
    const last = steps.at(-1);
    if (step.rule === 'skolemize' && last?.rule === 'skolemize' && last === parents[0]) {
      steps.pop();
      parents = last.parents;
    }
    const repeats = STAGES.includes(step.rule) && parents.length === 1 && claim(step) === claimOnce(parents[0]);
    if (!repeats) steps.push({ ...step, number: steps.length + 1, parents });
    shownAs.set(step, repeats ? parents[0] : steps[steps.length - 1]);
  }
  return { ...derivation, steps };
}
