/** Clausification and normalisation have a step for each stage, even where it changes nothing that a reader would see. */
import type { NumberedStep, ProofGraph } from './graph';
import type { Operators } from './operators';
import { claimWriter } from './wording';

const STAGES: readonly string[] = [
  'simplify',
  'nnf',
  'miniscope',
  'rectify',
  'distribute',
  'instantiation',
  'normalisation',
];

/**
 * Leaves out each such step that reads just as its parent does, shows the Skolemisation of a formula as one step, and
 * numbers the rest afresh.
 */
export function withoutRepeats(graph: ProofGraph, operators: Operators): ProofGraph {
  const write = claimWriter(graph, operators);
  // An input may keep the user's names for its variables, which would hide a repeat.
  const claim = (step: NumberedStep): string => write({ ...step, input: undefined });
  const steps: NumberedStep[] = [];
  const shownAs = new Map<NumberedStep, NumberedStep>();
  const claims = new Map<NumberedStep, string>();
  // One formula can be the parent of thousands of clauses.
  const claimOnce = (step: NumberedStep): string => {
    const text = claims.get(step) ?? claim(step);
    claims.set(step, text);
    return text;
  };
  for (const step of graph.steps) {
    let parents: readonly NumberedStep[] = step.parents.map((parent) => shownAs.get(parent) as NumberedStep);
    const last = steps.at(-1);
    if (step.rule === 'skolemize' && last?.rule === 'skolemize' && last === parents[0]) {
      steps.pop();
      parents = last.parents;
    }
    const repeats = STAGES.includes(step.rule) && parents.length === 1 && claim(step) === claimOnce(parents[0]);
    if (!repeats) steps.push({ ...step, number: steps.length + 1, parents });
    shownAs.set(step, repeats ? parents[0] : steps[steps.length - 1]);
  }
  return { ...graph, steps };
}
