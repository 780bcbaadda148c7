import type { Presentation } from './layout';
import { comment } from './tptp';

/** Returns the function that prints a part of the trace. `onClosed` is called if the reader has gone away. */
export function tracePrinter(
  presentation: Presentation,
  onClosed: () => void,
): (lines: readonly string[]) => Promise<unknown> {
  // JSON and a graph have no room for it.
  const stream = presentation.json || presentation.proofFormat === 'dot' ? process.stderr : process.stdout;
  stream.on('error', onClosed);
  return (lines) => new Promise((resolve) => stream.write(lines.map(comment).join(''), resolve));
}
