/** Decides ground clauses with equality, by DPLL over a naive congruence closure. */
import type { PlainClause } from '../../src/audit/plain/literals';
import type { Tree } from '../../src/audit/plain/tree';

/** An equation between nodes. An atom is equated with the node `TRUE`. */
interface Fact {
  readonly positive: boolean;
  readonly left: number;
  readonly right: number;
}

const TRUE = 0;
const MAX_CLOSURES = 200;

/** `undefined` if that takes too many cases. */
export function isSatisfiable(clauses: readonly PlainClause[]): boolean | undefined {
  const graph = new TermGraph();
  const facts = clauses.map((clause) =>
    clause.map(({ positive, sides }) => ({
      positive,
      left: graph.node(sides[0]),
      right: sides.length === 2 ? graph.node(sides[1]) : TRUE,
    })),
  );
  let closuresLeft = MAX_CLOSURES;
  const decide = (assumed: readonly Fact[], open: readonly Fact[][]): boolean | undefined => {
    if (closuresLeft-- === 0) return undefined;
    const classes = graph.classes(assumed.filter(({ positive }) => positive));
    const pair = ({ left, right }: Fact): number =>
      Math.min(classes[left], classes[right]) * classes.length + Math.max(classes[left], classes[right]);
    const isEqual = ({ left, right }: Fact): boolean => classes[left] === classes[right];
    const denied = assumed.filter(({ positive }) => !positive);
    if (denied.some(isEqual)) return false;
    const apart = new Set(denied.map(pair));
    const is = (fact: Fact, value: boolean): boolean =>
      fact.positive === value ? isEqual(fact) : apart.has(pair(fact));
    const undecided = open
      .filter((clause) => !clause.some((fact) => is(fact, true)))
      .map((clause) => clause.filter((fact) => !is(fact, false)));
    if (undecided.length === 0) return true;
    if (undecided.some((clause) => clause.length === 0)) return false;
    const units = undecided.filter((clause) => clause.length === 1).flat();
    if (units.length > 0) return decide([...assumed, ...units], undecided);
    const [[fact]] = undecided;
    const ifTrue = decide([...assumed, fact], undecided);
    return ifTrue === false ? decide([...assumed, { ...fact, positive: !fact.positive }], undecided) : ifTrue;
  };
  return decide([], facts);
}

class TermGraph {
  private readonly nodes: { head: number; args: number[] }[] = [{ head: -1, args: [] }];
  private readonly byKey = new Map<string, number>();

  node(term: Tree): number {
    const args = term.args.map((arg) => this.node(arg));
    const key = `${term.head}:${args.join()}`;
    const node = this.byKey.get(key) ?? this.nodes.push({ head: term.head, args }) - 1;
    this.byKey.set(key, node);
    return node;
  }

  /** For each node a representative, under the least congruence that contains the equations. */
  classes(equations: readonly Fact[]): number[] {
    const parents = this.nodes.map((_, node) => node);
    const find = (node: number): number => (parents[node] === node ? node : (parents[node] = find(parents[node])));
    for (const { left, right } of equations) parents[find(left)] = find(right);
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      const bySignature = new Map<number, number>();
      for (const [node, { head, args }] of this.nodes.entries()) {
        if (args.length === 0) continue;
        // Exact, since the few symbols have at most three arguments.
        const signature = args.reduce((code, arg) => code * parents.length + find(arg), 0) * 32 + head;
        const twin = bySignature.get(signature) ?? node;
        bySignature.set(signature, twin);
        isChanged ||= find(twin) !== find(node);
        parents[find(node)] = find(twin);
      }
    }
    return parents.map((_, node) => find(node));
  }
}
