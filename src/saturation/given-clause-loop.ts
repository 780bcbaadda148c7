/**
 * The given-clause loop. In its DISCOUNT form, a passive conclusion takes no part in anything until it is selected.
 *
 * Clauses that do not come from a generating rule are the exception: input clauses, components of split clauses, and
 * clauses that were simplified while kept or were deferred. They simplify others at once, and wait only to become active.
 * In the Otter loop, conclusions do so too; see otter.ts.
 */

import { ClauseState, type KeptClause } from '../clause/kept-clause';
import { TermTooLarge } from '../term/bank';
import type { ProofState } from './assembly';
import { NO_ENTRY } from './clause-selection/bucket-queue';
import { Finished, type Pausable, type SearchResult } from './control';

const TICKS_PER_SELECTION = 200;

/** Pauses between two steps whenever the work has reached `limits.pauseAt`. A pause does not change the search. */
export function* saturate(state: ProofState): Pausable<SearchResult> {
  const { input, passive, avatar, meter, runner } = state;
  try {
    for (const clause of input.clauses) {
      if (meter.isPauseDue()) yield;
      runner.run(() => input.add(clause));
    }
    for (const axiom of input.theoryAxioms) runner.run(() => input.addTheoryAxiom(axiom));
    for (;;) {
      if (meter.isPauseDue()) yield;
      const contradiction = avatar.updateModel();
      if (contradiction !== undefined) return { kind: 'refuted', contradiction };
      const unprocessed = passive.unprocessed?.take() ?? NO_ENTRY;
      if (unprocessed !== NO_ENTRY) {
        runner.run(() => keepAtOnce(state, unprocessed));
        continue;
      }
      const entry = passive.select();
      if (entry === NO_ENTRY) return state.finalResult();
      runner.run(() => givenClauseStep(state, entry));
    }
  } catch (error) {
    if (error instanceof Finished) return error.result;
    // The ground theories cannot leave out a step, as the rules can.
    if (error instanceof TermTooLarge) return { kind: 'incomplete', cause: error };
    throw error;
  } finally {
    meter.stop();
  }
}

function keepAtOnce({ passive, conclusions, kept, meter }: ProofState, entry: number): void {
  meter.work.tick(TICKS_PER_SELECTION);
  const conclusion = conclusions.rebuild(entry);
  if (conclusion !== undefined) passive.addWaiting(kept.admit(conclusion));
}

/** Simplifies the selected clause, simplifies the kept clauses by it, makes it active, and performs its inferences. */
function givenClauseStep({ passive, conclusions, kept, active, meter }: ProofState, entry: number): void {
  meter.work.tick(TICKS_PER_SELECTION);
  // A clause that was kept while it waited has been simplified already.
  let given: KeptClause | undefined = passive.waitingClauseIn(entry);
  if (given === undefined) {
    const selected = conclusions.rebuild(entry);
    if (selected === undefined) return;
    passive.noteSelected(entry, selected);

    const simplified = kept.simplifyForward(selected);
    if (simplified === undefined || kept.trySplit(simplified)) return;

    given = kept.add(simplified);
    kept.simplifyBackward(given);
  } else {
    passive.noteSelected(entry, given.clause);
  }
  // A simpler clause may have displaced it meanwhile.
  if (given.state !== ClauseState.Waiting) return;
  passive.notePick();
  if (passive.deferral.defers(given)) {
    meter.countDeferred(given);
    return passive.addWaiting(given);
  }
  meter.countGiven();

  active.selectLiterals(given);
  const isRedundant = active.fillRedundancyFormula(given);
  if (!isRedundant) active.generate(given);
}
