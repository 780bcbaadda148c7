export type Verdict = Verified | Unverified;

interface Judged {
  /** If so, the steps are the formulas of the problem. */
  readonly isModel?: true;
}

export interface Verified extends Judged {
  readonly ok: true;
  readonly steps: number;
}

export interface Unverified extends Judged {
  readonly ok: false;
  readonly step?: string;
  readonly reason: string;
  /** If so, no fault was found: the evidence is beyond the checker, and may well be right. */
  readonly isUndecided?: true;
}

export function undecided(reason: string, step?: string): Unverified {
  return { ok: false, isUndecided: true, reason, ...(step !== undefined && { step }) };
}
