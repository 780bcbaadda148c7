/** The parts of a clause that share no variable, and the propositional literals that stand for them. */
import type { Component } from '../clause/clause';
import { negation, type SatLiteral } from '../sat/clause';
import type { TermBank } from '../term/bank';
import { atomOf, complement, isPositive, type Literal, withAtom } from '../term/literal';
import { Renaming } from '../term/renaming';
import { type Term, VariableBank } from '../term/term';
import { variablesIn } from '../term/traversal';

/** The finest partition of the literals in which no two parts share a variable. */
export function partsOf(bank: TermBank, literals: readonly Literal[]): (readonly Literal[])[] {
  if (literals.length === 1) return [literals];
  const leaders = literals.map((_, index) => index);
  const leaderOf = (index: number): number =>
    leaders[index] === index ? index : (leaders[index] = leaderOf(leaders[index]));
  const firstWith = new Map<Term, number>();
  literals.forEach((literal, index) => {
    bank.work.tick(10 + bank.size(atomOf(literal)));
    for (const variable of variablesIn(bank, atomOf(literal))) {
      const first = firstWith.get(variable);
      if (first === undefined) firstWith.set(variable, index);
      else leaders[leaderOf(index)] = leaderOf(first);
    }
  });
  const parts = literals.map((): Literal[] => []);
  literals.forEach((literal, index) => parts[leaderOf(index)].push(literal));
  return parts.filter((part) => part.length > 0);
}

/** Gives variants one name, as far as sorting their literals shows them to be variants. A ground atom names both signs. */
export class ComponentNames {
  private readonly byKey = new Map<string, Component>();
  private readonly renaming: Renaming;

  constructor(
    private readonly bank: TermBank,
    private readonly newLiteral: (negated: boolean) => SatLiteral,
  ) {
    this.renaming = new Renaming(bank);
  }

  /** The literals are those of a clause in stored form. */
  find(part: readonly Literal[]): Component | undefined {
    return this.byKey.size === 0 ? undefined : this.byKey.get(this.canonical(part).join());
  }

  name(part: readonly Literal[]): Component {
    const { bank } = this;
    const literals = this.canonical(part);
    const known = this.byKey.get(literals.join());
    if (known !== undefined) return known;
    for (const literal of literals) bank.persist(atomOf(literal));
    const isGround = bank.isGround(atomOf(literals[0]));
    const assertion = this.newLiteral(isGround && !isPositive(literals[0]));
    if (isGround) this.add({ assertion: negation(assertion), literals: [complement(literals[0])] });
    return this.add({ assertion, literals });
  }

  private add(component: Component): Component {
    this.byKey.set(component.literals.join(), component);
    return component;
  }

  private canonical(part: readonly Literal[]): Literal[] {
    const { bank, renaming } = this;
    const order = (first: Literal, second: Literal): number =>
      Number(isPositive(first)) - Number(isPositive(second)) ||
      bank.symbol(atomOf(first)) - bank.symbol(atomOf(second)) ||
      bank.size(atomOf(first)) - bank.size(atomOf(second));
    renaming.restart(VariableBank.Plain);
    return part.toSorted(order).map((literal) => withAtom(literal, renaming.apply(atomOf(literal))));
  }
}
