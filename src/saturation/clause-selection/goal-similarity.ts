/** In what ways a term is similar to the goal, or to the input. This only guides the search, so a rare error is harmless. */
import type { Clause } from '../../clause/clause';
import type { TermBank } from '../../term/bank';
import { IntTable } from '../../term/ints';
import { atomOf } from '../../term/literal';
import { Matcher } from '../../term/matcher';
import { isVariable, type Term } from '../../term/term';
import { collectApplications, collectApplicationsBelow } from '../../term/traversal';
import type { SearchInput } from '../input';

/** Where a link has been seen. A link is a symbol, one of its argument places, and the symbol in that place. */
export const enum Seen {
  Nowhere,
  InAxiom,
  InGoal,
}

const LINK_BITS = 16;

/** Smaller patterns fit almost anything. */
const LEAST_PATTERN_SIZE = 4;
const MOST_TARGETS_PER_SYMBOL = 24;

export class GoalSimilarity {
  readonly notesLinks: boolean;
  readonly notesTargets: boolean;
  private readonly goalSymbols = new IntTable();
  private readonly goalTerms = new Set<Term>();
  /** By the hash of a link. */
  private readonly links: Uint8Array;
  /** By top symbol, the ground terms of the goal that patterns are tried on. */
  private readonly targets = new Map<number, Term[]>();
  private readonly matcher: Matcher;

  constructor(
    private readonly bank: TermBank,
    { notesLinks, notesTargets }: Pick<GoalSimilarity, 'notesLinks' | 'notesTargets'>,
    input: readonly SearchInput[],
  ) {
    this.notesLinks = notesLinks;
    this.notesTargets = notesTargets;
    this.links = new Uint8Array(this.notesLinks ? 1 << LINK_BITS : 0);
    this.matcher = new Matcher(bank);
    for (const { atom } of input.flatMap(({ literals, distance }) => (distance === 0 ? literals : []))) {
      for (const symbol of atom) if (symbol >= 0) this.goalSymbols.set(symbol, 1);
    }
  }

  /** Learns from a stored clause if it is an input clause, or a simplified form of one. */
  note({ literals, distance, generation }: Clause): void {
    if (generation > 0) return;
    for (const atom of literals.map(atomOf)) {
      if (this.notesLinks) this.noteLinks(atom, distance === 0 ? Seen.InGoal : Seen.InAxiom);
      if (distance > 0) continue;
      collectApplicationsBelow(this.bank, atom, this.goalTerms);
      if (this.notesTargets) this.noteTargets(atom);
    }
  }

  hasGoalSymbol(application: Term): boolean {
    return this.goalSymbols.get(this.bank.symbol(application)) === 1;
  }

  isGroundGoalTerm(application: Term): boolean {
    return this.bank.isGround(application) && this.goalTerms.has(application);
  }

  /** Whether the term has variables, and a ground term of the goal is an instance of it. */
  isGoalPattern(application: Term): boolean {
    const { bank } = this;
    if (bank.size(application) < LEAST_PATTERN_SIZE || bank.isGround(application)) return false;
    const targets = this.targets.get(bank.symbol(application));
    return targets !== undefined && targets.some((target) => this.matcher.generalises(application, target));
  }

  /** The link from the term's symbol to its argument at `index`, which must not be a variable. */
  linkAt(application: Term, index: number): Seen {
    return this.links[this.hashOfLink(application, index)];
  }

  private noteLinks(atom: Term, seen: Seen): void {
    const { bank, links } = this;
    const applications = new Set<Term>();
    collectApplications(bank, atom, applications);
    for (const application of applications) {
      for (let index = 0; index < bank.arity(application); index++) {
        if (isVariable(bank.argument(application, index))) continue;
        const hash = this.hashOfLink(application, index);
        links[hash] = Math.max(links[hash], seen);
      }
    }
  }

  private noteTargets(atom: Term): void {
    const { bank } = this;
    const applications = new Set<Term>();
    collectApplicationsBelow(bank, atom, applications);
    for (const term of applications) {
      if (!bank.isGround(term) || bank.size(term) < LEAST_PATTERN_SIZE) continue;
      const known = this.targets.get(bank.symbol(term)) ?? [];
      if (known.length < MOST_TARGETS_PER_SYMBOL && !known.includes(term))
        this.targets.set(bank.symbol(term), [...known, term]);
    }
  }

  private hashOfLink(application: Term, index: number): number {
    const { bank } = this;
    const place = Math.imul(bank.symbol(application), 0x85ebca6b) + index;
    const link = Math.imul(place, 0xc2b2ae35) + bank.symbol(bank.argument(application, index));
    return Math.imul(link, 0x9e3779b1) >>> (32 - LINK_BITS);
  }
}
