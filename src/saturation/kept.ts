import type { Clause } from '../clause/clause';
import { keepHistory, storedForm } from '../clause/stored-form';
import { Premise } from '../inference/generating/premise';
import type { Simplifier } from '../inference/simplifying/simplifier';
import type { Kbo } from '../order/kbo';
import { Renaming } from '../term/renaming';
import { Finished } from './control';

const TICKS_PER_ADMISSION = 1500;

export interface KeptSetListener {
  admitted(premise: Premise): void;
  removed(premise: Premise): void;
  /** The premise is the simplified form of one that was removed. */
  replaced(successor: Premise): void;
}

/** The clauses that exist as objects, active or waiting. They are kept simplified by each other. */
export class KeptSet {
  private readonly byId: Premise[] = [];
  private readonly present = new Map<Clause, Premise>();
  private readonly renaming: Renaming;

  constructor(
    private readonly ordering: Kbo,
    private readonly simplifier: Simplifier,
    private readonly listener: KeptSetListener,
  ) {
    this.renaming = new Renaming(ordering.bank);
  }

  /** Also finds a premise that has been removed. */
  get(id: number): Premise {
    return this.byId[id];
  }

  premises(): Premise[] {
    return [...this.present.values()];
  }

  /** Simplifies a clause and, if it survives, the others by it until none changes. The empty clause ends the search. */
  admit(clause: Clause, isInput = false): Premise | undefined {
    const replacements: Clause[] = [];
    const premise = this.admitOne(clause, isInput, replacements);
    for (const replacement of replacements) {
      const successor = this.admitOne(replacement, false, replacements);
      if (successor !== undefined) this.listener.replaced(successor);
    }
    return premise;
  }

  private admitOne(origin: Clause, isInput: boolean, replacements: Clause[]): Premise | undefined {
    const simplified = this.simplifier.simplify(origin, isInput);
    if (simplified === undefined) return undefined;
    if (simplified.literals.length === 0) throw new Finished({ kind: 'refuted', emptyClause: simplified });
    this.ordering.bank.work.tick(TICKS_PER_ADMISSION);
    keepHistory(this.ordering, origin, simplified);
    const clause = storedForm(this.ordering, this.renaming, simplified);
    const premise = new Premise(clause, this.renaming.variableCount, this.byId.length);
    this.byId.push(premise);
    this.present.set(clause, premise);
    this.listener.admitted(premise);
    for (const displaced of this.simplifier.add(clause)) {
      this.listener.removed(this.present.get(displaced.clause) as Premise);
      this.present.delete(displaced.clause);
      if (displaced.replacement !== undefined) replacements.push(displaced.replacement);
    }
    return premise;
  }
}
