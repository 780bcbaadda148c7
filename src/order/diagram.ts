/**
 * Term ordering diagrams, after Hajdu, Coutelier, Kovács and Voronkov. A diagram decides a disjunction of conjunctions
 * of ordering constraints under many substitutions, and does the part of the comparison that is common to them all only
 * once. For `f(x,x) ≻ f(y,a)` under KBO with unit weights, where |x| is the weight of the value of x:
 *
 *     2|x| ? |y| + 1 ─┬─ >  true
 *                     └─ ≥  x ? y ─┬─ ≻  true
 *                                  └─ =  x ? a ─── ≻  true
 *
 * Any other outcome leads on to the next conjunction, or to false after the last.
 *
 * A node is made only when a query first reaches it, by unfolding the ordering's definition under the outcomes on its
 * path, so no path asks what it already knows. Unlike the original this is a tree, and it starts afresh when it has
 * grown too large.
 */
import { instantiate } from '../term/traversal';
import { decide } from './constraint';
import { knownOutcome } from './facts';
import type { LargeVariables } from './large-variables';
import { Comparison, type Constraint, type Fact, type Oracle, type Ordering, type Test } from './ordering';
import type { VariableOrder } from './variable-order';
import type { WeightDifference } from './weights';

const MAX_NODES = 512;
const TICKS_PER_UNFOLDING = 60;

class DiagramNode {
  /** Without a test the node is a leaf. */
  test: Test | undefined = undefined;
  weights: WeightDifference | undefined = undefined;
  succeeds = false;
  /** Indexed by the outcome of the test. */
  readonly children: (DiagramNode | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(
    readonly parent: DiagramNode | undefined,
    readonly outcomeOfParent: Comparison,
    /** The alternatives before this one have failed on the path to here. */
    public alternative: number,
  ) {}
}

/** An oracle that knows the outcomes of the tests above a node. */
function pathOracle(node: DiagramNode): Oracle {
  const facts: Fact[] = [];
  for (let below = node; below.parent?.test !== undefined; below = below.parent) {
    facts.push({ test: below.parent.test, outcome: below.outcomeOfParent });
  }
  return { outcome: (test) => knownOutcome(facts, test, true) };
}

export class OrderingDiagram {
  readonly alternatives: (readonly Constraint[])[] = [];
  private root: DiagramNode | undefined = undefined;
  private nodeCount = 0;

  /** `tieBreak` decides between incomparable values, unless an order of the variables is given. */
  constructor(
    private readonly ordering: Ordering,
    private readonly tieBreak?: LargeVariables,
  ) {}

  /** Adds a conjunction to the disjunction. Its terms must not be scratch. */
  add(conjunction: readonly Constraint[]): void {
    this.alternatives.push(conjunction);
  }

  /** Whether some conjunction holds when variable n is `values[n]`, assuming `order` of the variables in those. */
  holds(values: ArrayLike<number>, order?: VariableOrder): boolean {
    if (this.root === undefined || this.nodeCount > MAX_NODES) {
      this.root = new DiagramNode(undefined, Comparison.Incomparable, 0);
      this.nodeCount = 1;
    }
    for (let node = this.root; ;) {
      if (node.test === undefined && !node.succeeds && node.alternative < this.alternatives.length) this.unfold(node);
      if (node.test === undefined) return node.succeeds;
      const outcome =
        order === undefined
          ? this.outcome(node.test, node.weights, values)
          : this.outcomeUnder(order, node.test, values);
      node = node.children[outcome] ?? this.addChild(node, outcome);
    }
  }

  private outcome(
    { left, right }: Test,
    difference: WeightDifference | undefined,
    values: ArrayLike<number>,
  ): Comparison {
    const { bank, weights } = this.ordering;
    if (difference !== undefined && weights !== undefined) return weights.sign(difference, values);
    const leftValue = instantiate(bank, left, values);
    const rightValue = instantiate(bank, right, values);
    return (this.tieBreak ?? this.ordering).compare(leftValue, rightValue);
  }

  private outcomeUnder(order: VariableOrder, test: Test, values: ArrayLike<number>): Comparison {
    const left = instantiate(this.ordering.bank, test.left, values);
    const right = instantiate(this.ordering.bank, test.right, values);
    return test.kind === 'terms' ? order.compare(left, right) : order.outcome({ kind: 'weights', left, right });
  }

  private addChild(node: DiagramNode, outcome: Comparison): DiagramNode {
    this.nodeCount++;
    return (node.children[outcome] = new DiagramNode(node, outcome, node.alternative));
  }

  /** Turns a leaf into a success or a test, unless all remaining alternatives fail there. */
  private unfold(node: DiagramNode): void {
    const oracle = pathOracle(node);
    for (; node.alternative < this.alternatives.length; node.alternative++) {
      this.ordering.bank.work.tick(TICKS_PER_UNFOLDING);
      const result = decide(this.ordering, this.alternatives[node.alternative], oracle);
      if (result === false) continue;
      if (result === true) {
        node.succeeds = true;
      } else {
        node.test = result;
        if (result.kind === 'weights') node.weights = this.ordering.weights?.difference(result.left, result.right);
      }
      return;
    }
  }
}
