/**
 * Splitting in the manner of AVATAR (Voronkov). A SAT solver keeps a model of all splits and conflicts, and the search
 * works on a *branch*: components that are true in it. Unlike there, a true component joins the branch only when a split
 * has no other, and stays until it turns false.
 *
 * The solver would decide all components of a wide split again after each one that fails. So these are named one at a
 * time, each when the one before has turned false, and the solver learns of the split only when none is left.
 */
import type { Assertions } from '../clause/assertions';
import { Clause, type Component } from '../clause/clause';
import type { Split } from '../clause/split';
import { negation, SatClause, type SatLiteral } from '../sat/clause';
import { SatSolver } from '../sat/solver';
import type { TermBank } from '../term/bank';
import { IntTable } from '../term/ints';
import { isPositive, isWide, type Literal } from '../term/literal';
import { Finished } from '../saturation/control';
import { ComponentNames, partsOf } from './components';

/** Which clauses are split: those with two components that have a positive literal, or with any two. */
export const SPLITTINGS = ['off', 'positive', 'all'] as const;
export type Splitting = (typeof SPLITTINGS)[number];

const TICKS_PER_SPLIT = 400;

export interface BranchChange {
  readonly retracted: readonly SatLiteral[];
  /** The component clauses that join the branch. */
  readonly asserted: readonly Clause[];
}

/** A wide split that the solver does not know yet. */
interface HeldSplit {
  readonly parts: readonly (readonly Literal[])[];
  /** Of the first so many parts. It is the split's own list. */
  readonly components: Component[];
}

export class Splitter {
  private readonly solver: SatSolver<Split>;
  private readonly names: ComponentNames;
  private readonly onBranch = new IntTable();
  /** The solver's clauses as text, since a branch that is entered again derives them again. */
  private readonly known = new Set<string>();
  private readonly pending: SatClause<Split>[] = [];
  private unsupported: Split[] = [];
  private readonly held = new Map<Split, HeldSplit>();
  /** A split is looked at again when the literal under which it lies joins or leaves the branch. */
  private readonly watching = new Map<SatLiteral, Split[]>();

  constructor(
    private readonly bank: TermBank,
    private readonly mode: Splitting,
  ) {
    this.solver = new SatSolver(bank.work);
    this.names = new ComponentNames(bank, (negated) => this.solver.newLiteral(negated));
  }

  /** Whether the branch may have to change. */
  get isUnsettled(): boolean {
    return this.pending.length > 0 || this.unsupported.length > 0;
  }

  holds(assertions: Assertions): boolean {
    return assertions.every((literal) => this.isOnBranch(literal));
  }

  /** Whether a literal of the branch can never be retracted. */
  isPermanent(literal: SatLiteral): boolean {
    return this.solver.trail.levelOf(literal) === 0;
  }

  /** Returns whether it takes the place of the clause, which is in stored form. */
  takes(clause: Clause): boolean {
    if (clause.literals.length === 0) {
      this.tell({ clause, components: [] });
      return true;
    }
    if (this.mode === 'off') return false;
    const parts = partsOf(this.bank, clause.literals);
    if (parts.length === 1) {
      const component = this.names.find(clause.literals);
      if (component !== undefined) this.tell({ clause, components: [component] });
      return false;
    }
    if (this.mode === 'positive' && parts.filter((part) => part.some(isPositive)).length < 2) return false;
    const components = isWide(parts) ? [] : parts.map((part) => this.names.name(part));
    const split = { clause, components };
    if (isWide(parts)) this.held.set(split, { parts, components });
    else this.tell(split);
    this.unsupported.push(split);
    return true;
  }

  /** Finds a branch on which each split has a component, or else ends the search. */
  settle(): BranchChange {
    const { solver } = this;
    for (const clause of this.pending.splice(0)) solver.add(clause);
    const contradiction = solver.solve();
    if (contradiction !== undefined) throw new Finished({ kind: 'refuted', contradiction });

    const retracted: SatLiteral[] = [];
    for (const { flipped } = solver.trail; flipped.length > 0;) {
      const literal = negation(flipped.pop());
      if (!this.isOnBranch(literal) || solver.trail.isTrue(literal)) continue;
      this.move(literal, false);
      retracted.push(literal);
    }
    const asserted: Clause[] = [];
    const postponed: Split[] = [];
    for (const split of this.unsupported) if (!this.support(split, asserted)) postponed.push(split);
    this.unsupported = postponed;
    return { retracted, asserted };
  }

  /** Returns `false` if the solver has to run first. */
  private support(split: Split, asserted: Clause[]): boolean {
    const { clause } = split;
    const held = this.held.get(split);
    this.bank.work.tick(20 + clause.assertions.length + (held ? 0 : split.components.length));
    let watched = clause.assertions.find((literal) => !this.isOnBranch(literal));
    if (watched === undefined) {
      const component = held ? this.nextComponent(split, held) : this.trueComponent(split);
      if (component === undefined) return false;
      watched = component.assertion;
      if (!this.isOnBranch(watched)) {
        asserted.push(
          new Clause(component.literals, { rule: 'split_component', premises: [], component, history: clause }),
        );
        this.move(watched, true);
      }
    }
    const watchers = this.watching.get(watched);
    if (watchers === undefined) this.watching.set(watched, [split]);
    else watchers.push(split);
    return true;
  }

  /** The model satisfies the split, and all of the branch is true in it. One that is on the branch is preferred. */
  private trueComponent({ components }: Split): Component {
    return (
      components.find(({ assertion }) => this.isOnBranch(assertion)) ??
      (components.find(({ assertion }) => this.solver.trail.isTrue(assertion)) as Component)
    );
  }

  /** The one that was named last, or the first later one that can be true. If none is left, the split goes to the solver. */
  private nextComponent(split: Split, { parts, components }: HeldSplit): Component | undefined {
    const satisfyLast = (): boolean => this.solver.tryToSatisfy(components[components.length - 1].assertion);
    while (components.length === 0 || !satisfyLast()) {
      if (components.length === parts.length) {
        this.held.delete(split);
        this.tell(split);
        return undefined;
      }
      components.push(this.names.name(parts[components.length]));
    }
    return components[components.length - 1];
  }

  private move(literal: SatLiteral, joins: boolean): void {
    this.onBranch.set(literal, Number(joins));
    for (const split of this.watching.get(literal) ?? []) this.unsupported.push(split);
    this.watching.delete(literal);
  }

  private isOnBranch(literal: SatLiteral): boolean {
    return this.onBranch.get(literal) === 1;
  }

  private tell(split: Split): void {
    this.bank.work.tick(TICKS_PER_SPLIT);
    const literals = new Set([
      ...split.clause.assertions.map(negation),
      ...split.components.map(({ assertion }) => assertion),
    ]);
    const sorted = [...literals].sort((a, b) => a - b);
    const key = sorted.join();
    if (this.known.has(key) || sorted.some((literal) => literals.has(negation(literal)))) return;
    this.known.add(key);
    this.pending.push(new SatClause(sorted, split));
  }
}
