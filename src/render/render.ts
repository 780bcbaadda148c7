/** Proofs for people. They are made from the TSTP text alone, so they show what `parc check` verifies. */

import { chainParagraphs } from './chains/text';
import { readDerivation } from './derivation';
import { dotGraph } from './dot';
import { numberedSteps } from './numbered';
import { chooseOperators } from './operators';
import { preamble } from './preamble';
import { withoutRepeats } from './repeats';

/** A TSTP refutation as text or as a Graphviz graph, without a final newline. Throws if it cannot be read. */
export function renderProof(tstp: string, format: 'text' | 'dot'): string {
  const derivation = readDerivation(tstp);
  const operators = chooseOperators(derivation);
  if (format === 'dot') return dotGraph(withoutRepeats(derivation, operators), operators).join('\n');
  const body = chainParagraphs(derivation, operators) ?? [
    numberedSteps(withoutRepeats(derivation, operators), operators),
  ];
  return [preamble(derivation, operators), ...body]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
