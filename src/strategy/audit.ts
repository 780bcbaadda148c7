import { type AuditCounts, EVENTS } from '../audit/counts';
import type { FinishedSearch } from './search';

/** Ends the audit of the attempt that gives the answer, and sums it up in a line. */
export function concludeAudit({ problem, audit, result }: FinishedSearch, counts: AuditCounts): string {
  const parts = [
    `disjuncts ${counts.disjuncts}, skips ${counts.skips}, dead orientations ${counts.deadOrientations}, ` +
      `retired clauses ${counts.retired}`,
  ];
  if (result.kind === 'saturated') {
    audit?.saturated(
      problem.clauses.map(({ literals }) => literals),
      result.clauses.map(({ premise }) => ({
        partial: premise,
        eligible: [...new Set(premise.sides.map(({ index }) => index))],
      })),
    );
    parts.push(
      `in the saturation, clauses accounted for ${counts.accountedFor}, ` +
        `inferences redundant ${counts.redundant} and covered ${counts.covered}`,
    );
  }
  const events = [...counts.events].map(([event, count]) => `${EVENTS[event]} ${count}`);
  if (events.length > 0) parts.push(`met on the way, ${events.sort().join(', ')}`);
  if (counts.undecided > 0) parts.push(`too large to verify ${counts.undecided}`);
  return `The audit found no fault: ${parts.join('; ')}.`;
}
