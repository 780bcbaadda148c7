import type { Constraint, Network, Node } from './network';

/** The constraints of node n are those from `starts[n]` to before `starts[n + 1]`. Elements never change, and have none. */
export interface Occurrences {
  readonly starts: Int32Array;
  readonly constraints: Int32Array;
}

/** By counting sort. */
export function occurrencesIn(network: Network): Occurrences {
  const { code, size, nodeCount } = network;
  const forEachOccurrence = (visit: (node: Node, constraint: Constraint) => void): void => {
    for (let constraint = 0, end; constraint < code.length; constraint = end) {
      end = network.endOf(constraint);
      // The sign of a literal is 0 or 1, so it is passed over as an element is.
      for (let at = constraint + 1; at < end; at++) if (code.at(at) >= size) visit(code.at(at), constraint);
    }
  };
  const starts = new Int32Array(nodeCount + 2);
  forEachOccurrence((node) => starts[node + 2]++);
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  const constraints = new Int32Array(starts[nodeCount + 1]);
  forEachOccurrence((node, constraint) => (constraints[starts[node + 1]++] = constraint));
  return { starts, constraints };
}
