/** Proofs for people. They are views of the derivation that TSTP shows, so they say what `parc check` verifies. */

import type { Derivation } from '../proof/derivation';
import { chainParagraphs } from './chains/text';
import { dotGraph } from './dot';
import { graphOf } from './graph';
import { numberedSteps } from './numbered';
import { chooseOperators } from './operators';
import { preamble } from './preamble';
import { withoutRepeats } from './repeats';

export { renderModel } from './cayley';

/** A refutation as text or as a Graphviz graph, without a final newline. */
export function renderProof(derivation: Derivation, format: 'text' | 'dot'): string {
  const graph = graphOf(derivation);
  const operators = chooseOperators(graph);
  if (format === 'dot') return dotGraph(withoutRepeats(graph, operators), operators).join('\n');
  const body = chainParagraphs(graph, operators) ?? [numberedSteps(withoutRepeats(graph, operators), operators)];
  return [preamble(graph, operators), ...body]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
