import type { Justification, RedundancyCriterion } from '../redundancy/observer';

/** The steps that are claimed, and the events of splitting, by the names that the summary gives them. */
export const EVENTS = {
  demodulation: 'demodulation steps',
  part: 'proper parts',
  tautology: 'tautologies',
  unit: 'unit instances',
  joinability: 'joined cases',
  constraint: 'literal constraints',
  blocking: 'skips by blocking',
  prime: 'skips by prime superposition',
  connectedness: 'skips by connectedness',
  literals: 'skips by literal constraints',
  split: 'splits',
  retraction: 'retractions',
  foreign: 'split constraints',
  withdrawal: 'withdrawn clauses',
  ac: 'AC tautologies',
} satisfies Record<Justification['kind'] | RedundancyCriterion['kind'], string> & Record<string, string>;

export type AuditEvent = keyof typeof EVENTS;

/** What an audit has verified. */
export class AuditCounts {
  disjuncts = 0;
  skips = 0;
  deadOrientations = 0;
  retired = 0;
  /** In a saturation: the input clauses, removed clauses, components and justifying clauses found redundant. */
  accountedFor = 0;
  /** In a saturation: the inferences with a redundant conclusion, and those that need not be performed. */
  redundant = 0;
  covered = 0;
  /** Claims that were too large to verify. They are in none of the counts above. */
  undecided = 0;
  readonly events = new Map<AuditEvent, number>();

  note(event: AuditEvent): void {
    this.events.set(event, (this.events.get(event) ?? 0) + 1);
  }
}
