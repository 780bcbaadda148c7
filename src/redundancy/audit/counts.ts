/** What an audit has verified. */
export class AuditCounts {
  disjuncts = 0;
  skips = 0;
  deadOrientations = 0;
  retired = 0;
  /** Of a saturation: the input clauses, removed clauses and conclusions under disjuncts that are not lost. */
  accountedFor = 0;
  /** Of a saturation: the inferences with a redundant conclusion, and those that need not be performed. */
  redundant = 0;
  covered = 0;
  /** Claims that were too large to verify. They are in no other count. */
  undecided = 0;
}
