/**
 * The search that fills the tables cell by cell and backtracks, as SEM and Mace4 do. It has all instances from the start,
 * keeps no reasons and learns nothing, so a step costs a small part of what it does in the SAT solver.
 */
import type { WorkCounter } from '../../term/work';
import type { Analysis } from '../analysis';
import type { Domains } from '../domains';
import { cellCount, type Interpretation } from '../interpretation';
import type { Attempt } from '../race';
import { type Choice, Choices } from './choices';
import { Network } from './network';
import { type Mark, Propagation } from './propagation';
import { least, only, type ValueSet, withoutLeast } from './value-sets';

const TICKS_PER_STEP = 20;
const STEPS_PER_TURN = 16;

interface Branch {
  readonly choice: Choice;
  untried: ValueSet;
  /** The state before the choice. */
  readonly propagation: Mark;
  readonly mentions: number;
}

/** `FillingCost` says for which domains it can be used. */
export function* searchByFilling(analysis: Analysis, domains: Domains, work: WorkCounter): Attempt {
  const network = new Network(analysis.signature, domains.size, work);
  for (const literals of analysis.clauses) {
    network.add(literals);
    yield;
  }
  const propagation = new Propagation(network, work);
  const choices = new Choices(analysis, network, propagation.values, work);
  const branches: Branch[] = [];
  for (let step = 1; ; step++) {
    if (step % STEPS_PER_TURN === 0) yield;
    work.tick(TICKS_PER_STEP);
    if (propagation.propagate()) {
      const choice = choices.next(branches.at(-1)?.choice.firstOpen ?? 0);
      if (choice === undefined) return verified(interpretationOf(network, propagation.values, domains), analysis);
      branches.push({ choice, untried: choice.values, propagation: propagation.mark(), mentions: choices.mark });
    }
    while (branches.at(-1)?.untried === 0) branches.pop();
    const branch = branches.at(-1);
    if (branch === undefined) return undefined;
    const value = least(branch.untried);
    branch.untried = withoutLeast(branch.untried);
    propagation.undo(branch.propagation);
    choices.undo(branch.mentions);
    choices.mention(branch.choice.cell, value);
    propagation.restrict(branch.choice.cell.node, only(value));
  }
}

/** The cells of a symbol that no clause has are still open, and get 0. */
function interpretationOf(network: Network, values: Int32Array, { bounds }: Domains): Interpretation {
  const { signature, size, firstCells } = network;
  const tables = Array.from(firstCells, (first, symbol) =>
    values.slice(first, first + cellCount(signature, symbol, size)).map(least),
  );
  return { signature, sizes: bounds, base: size, tables };
}

function verified(model: Interpretation, { finders }: Analysis): Interpretation {
  if (finders.some((finder) => finder.falseInstances(model, 1).length > 0))
    throw new Error('The tables were filled, but a clause is false in them.');
  return model;
}
