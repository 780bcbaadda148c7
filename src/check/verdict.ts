export type Verdict = Verified | Unverified;

export interface Verified {
  readonly ok: true;
  /** For a model, the number of the problem's formulas. */
  readonly steps: number;
  /** For the output of `--each-goal`, how many goals it decides. */
  readonly goals?: number;
  readonly isModel?: true;
}

export interface Unverified {
  readonly ok: false;
  readonly isModel?: true;
  readonly step?: string;
  readonly reason: string;
  /** Set when no fault was found: the evidence is beyond the checker, and may well be right. */
  readonly isUndecided?: true;
}

export function undecided(reason: string, step?: string): Unverified {
  return { ok: false, isUndecided: true, reason, ...(step !== undefined && { step }) };
}
