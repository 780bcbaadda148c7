/** The result of a bounded search for the reason why a clause or an inference is redundant. */
export type RedundancyStatus = 'redundant' | 'needed' | 'undecided';

/** How many clauses or terms such a search may visit before it gives up as `undecided`. */
export const MAX_VISITS = 2000;

export function redundantIf(isRedundant: boolean): RedundancyStatus {
  return isRedundant ? 'redundant' : 'needed';
}
