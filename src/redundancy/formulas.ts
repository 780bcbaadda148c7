/**
 * The redundancy formulas of all partial clauses of a search.
 *
 * As in the paper, the patterns of a formula lie in a code tree, and the ordering constraints in a term ordering diagram
 * at each leaf. Bare patterns have a tree of their own, since level crc and most skips need no more.
 */
import { CodeTree } from '../index/code-tree';
import { OrderingDiagram } from '../order/diagram';
import type { Constraint, Ordering } from '../order/ordering';
import type { VariableOrder } from '../order/variable-order';
import type { IntStack } from '../term/ints';
import type { Term } from '../term/term';
import { instantiate } from '../term/traversal';
import type { Disjunct, PartialClause } from './partial-clause';

/** The values of a clause's variables, in their order. */
export type Instance = IntStack<Term>;

export class RedundancyFormulas {
  /** Whether the last call of `satisfiesConstrained` met a matching pattern. */
  metPattern = false;
  private readonly bare: CodeTree<true>;
  private readonly constrained: CodeTree<OrderingDiagram>;

  constructor(private readonly ordering: Ordering) {
    this.bare = new CodeTree(ordering.bank);
    this.constrained = new CodeTree(ordering.bank);
  }

  hasBare({ id }: PartialClause): boolean {
    return !this.bare.isEmpty(id);
  }

  hasConstrained({ id }: PartialClause): boolean {
    return !this.constrained.isEmpty(id);
  }

  /**
   * Refuses a disjunct whose constraints have a variable that the pattern does not bind. It also refuses one that says
   * nothing new, because the formula has the same pattern with some or all of its constraints.
   */
  add({ id }: PartialClause, instance: Instance, constraints: readonly Constraint[]): boolean {
    const { pattern } = constraints.length === 0 ? this.bare : this.constrained;
    pattern.start(instance.length);
    for (let i = 0; i < instance.length; i++) pattern.add(instance.at(i), i);
    if (constraints.length === 0) {
      const isNew = this.bare.find(id) === undefined;
      if (isNew) this.bare.insert(id, true);
      return isNew;
    }
    if (!constraints.every(({ greater, smaller }) => pattern.binds(greater) && pattern.binds(smaller))) return false;
    let diagram = this.constrained.find(id);
    if (diagram === undefined) this.constrained.insert(id, (diagram = new OrderingDiagram(this.ordering)));
    const stored = (term: Term): Term => this.ordering.bank.persist(pattern.overRegisters(term));
    const conjunction = constraints.map(({ greater, smaller }) => ({
      greater: stored(greater),
      smaller: stored(smaller),
    }));
    if (diagram.alternatives.some((known) => isPartOf(known, conjunction))) return false;
    diagram.add(conjunction);
    return true;
  }

  clear({ id }: PartialClause): void {
    this.bare.clear(id);
    this.constrained.clear(id);
  }

  satisfiesBare({ id }: PartialClause, instance: Instance): boolean {
    return firstMatch(this.bare, id, instance) !== undefined;
  }

  /** `order` is one that the variables of the instance are assumed to have. */
  satisfiesConstrained({ id }: PartialClause, instance: Instance, order?: VariableOrder): boolean {
    const { constrained } = this;
    let diagram = firstMatch(constrained, id, instance);
    this.metPattern = diagram !== undefined;
    for (; diagram !== undefined; diagram = constrained.next())
      if (diagram.holds(constrained.registers, order)) return true;
    return false;
  }

  /** The constraints of the disjuncts whose patterns match, over the variables of the instance. */
  conjunctionsFor(partial: PartialClause, instance: Instance): Constraint[][] {
    if (this.satisfiesBare(partial, instance)) return [[]];
    const { constrained } = this;
    const value = (term: Term): Term => instantiate(this.ordering.bank, term, constrained.registers);
    const found: Constraint[][] = [];
    for (let diagram = firstMatch(constrained, partial.id, instance); diagram; diagram = constrained.next()) {
      for (const conjunction of diagram.alternatives) {
        found.push(conjunction.map(({ greater, smaller }) => ({ greater: value(greater), smaller: value(smaller) })));
      }
    }
    return found;
  }

  /** Read back from the code trees. A pattern variable numbered below `variableCount` is that variable of the clause. */
  disjuncts({ id, variableCount }: PartialClause): Disjunct[] {
    return [
      ...this.bare.entries(id, variableCount).map(({ pattern }) => ({ pattern, constraints: [] })),
      ...this.constrained
        .entries(id, variableCount)
        .flatMap(({ pattern, value }) => value.alternatives.map((constraints) => ({ pattern, constraints }))),
    ];
  }
}

function firstMatch<T>(tree: CodeTree<T>, id: number, instance: Instance): T | undefined {
  if (tree.isEmpty(id)) return undefined;
  const { registers } = tree;
  for (let i = 0; i < instance.length; i++) registers[i] = instance.at(i);
  return tree.first(id);
}

function isPartOf(part: readonly Constraint[], whole: readonly Constraint[]): boolean {
  return part.every(({ greater, smaller }) =>
    whole.some((each) => each.greater === greater && each.smaller === smaller),
  );
}
