/** Redundancy reasoning is optional, so each kind of it gets a share of the work and is left out beyond that. */
import { IntTable } from '../term/ints';
import type { WorkCounter } from '../term/work';
import type { Effort } from './level';
import type { PartialClause } from './partial-clause';

/** What an activity may spend: a share of all work done, and an advance in ticks for small searches. */
export interface Allowance {
  readonly share: number;
  readonly advance: number;
}

type Activity = 'formulas' | 'inferenceCases' | 'clauseCases' | 'joining' | 'degrees';

export const ALLOWANCES: Record<Effort, Record<Activity, Allowance>> = {
  rationed: {
    formulas: { share: 0.003, advance: 5000 },
    inferenceCases: { share: 0.0005, advance: 2000 },
    clauseCases: { share: 0.003, advance: 6000 },
    joining: { share: 0.1, advance: 20_000 },
    degrees: { share: 0.01, advance: 30_000 },
  },
  full: {
    formulas: { share: 1, advance: Infinity },
    inferenceCases: { share: 0.2, advance: 1_000_000 },
    clauseCases: { share: 0.2, advance: 1_000_000 },
    joining: { share: 0.5, advance: 1_000_000 },
    degrees: { share: 0.5, advance: 1_000_000 },
  },
};

/** Keeps an optional activity within its allowance. */
export class Budget {
  private spent = 0;

  constructor(
    protected readonly work: WorkCounter,
    private readonly allowance: Allowance,
  ) {}

  get isExhausted(): boolean {
    return this.spent > this.allowance.advance + this.allowance.share * this.work.ticks();
  }

  /** Whether the advance is used up, so that the search no longer counts as small. */
  get isRationed(): boolean {
    return this.spent > this.allowance.advance;
  }

  /** Adds to the allowance what the activity has saved. */
  earn(ticks: number): void {
    this.spent -= ticks;
  }

  protected spend(ticks: number): void {
    this.spent += ticks;
  }

  /** Runs the activity if there is work left for it. */
  attempt<T>(activity: () => T): T | undefined {
    if (this.isExhausted) return undefined;
    const before = this.work.ticks();
    const result = activity();
    this.spend(this.work.ticks() - before);
    return result;
  }
}

const OPENING_CREDIT = 400;
const CREDIT_PER_SKIP = 60;
const MAX_CREDIT = 1 << 20;

/**
 * A budget with an account for each formula, which is charged for recording and checking and earns by skipping. Most
 * formulas seldom skip anything. Once the budget is exhausted, only those in credit are used.
 */
export class FormulaBudget extends Budget {
  /** By account, what it has beyond the opening credit. */
  private readonly balances = new IntTable();

  allows(account: number): boolean {
    return this.balances.get(account) > -OPENING_CREDIT || !this.isExhausted;
  }

  /**
   * Charges the work done since the counter stood at `since`. Debt is capped, so a single successful skip makes the
   * formula worth checking again.
   */
  charge(account: number, since: number, hasSkipped: boolean): void {
    const cost = this.work.ticks() - since;
    const balance = Math.max(this.balances.get(account) - cost, -OPENING_CREDIT) + (hasSkipped ? CREDIT_PER_SKIP : 0);
    this.balances.set(account, Math.min(balance, MAX_CREDIT));
    this.spend(cost);
  }
}

/** The bare disjuncts of a formula are much cheaper than the others, so the two parts have separate accounts. */
export function bareAccount({ id }: PartialClause): number {
  return 2 * id;
}

export function constrainedAccount({ id }: PartialClause): number {
  return 2 * id + 1;
}
