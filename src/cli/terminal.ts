/** What only a person at a terminal sees: colour and the progress line. */
import type { Findings } from '../library/findings';
import type { Statistics } from '../saturation/statistics';
import { type CommandOutcome, exitCodeOf } from './outcome';
import { secondsSinceStart } from './watched';

const PROGRESS_INTERVAL_MS = 250;
const ERASE_LINE = '\r\x1b[K';

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

export function hasColour(stream: NodeJS.WriteStream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

export async function colouredStatus(outcome: CommandOutcome): Promise<string> {
  if (!hasColour(process.stdout)) return outcome.status;
  const { default: chalk } = await import('chalk');
  const code = exitCodeOf(outcome);
  const colour = code === 0 ? chalk.green : code === 2 || code === 3 ? chalk.red : chalk.yellow;
  return colour.bold(outcome.status);
}

/** Keeps a line on standard error up to date, if that is a terminal. Returns the function that erases it. */
export function showProgress(latest: () => Statistics | undefined, findings: Findings): () => void {
  const { stderr } = process;
  if (!isTerminal(stderr)) return () => undefined;
  let shown = false;
  const timer = setInterval(() => {
    // Show nothing until the search starts, since the user may be typing the problem.
    const statistics = latest();
    if (!statistics) return;
    // A line that wraps could not be erased.
    stderr.write(ERASE_LINE + progressLine(statistics, findings).slice(0, (stderr.columns || 80) - 1));
    shown = true;
  }, PROGRESS_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    if (shown) stderr.write(ERASE_LINE);
    shown = false;
  };
}

/** A lemma is of more interest than the count of skipped inferences, and takes its room. */
function progressLine({ given, generated, skipped }: Statistics, { summary, latestLemma }: Findings): string {
  const last = latestLemma ?? `${skipped.crc + skipped.croc + skipped.crs} skipped`;
  const parts = [`${secondsSinceStart().toFixed(1)} s`, summary ?? [], `${given} given`, `${generated} generated`];
  return `% ${parts.flat().join(', ')}, ${latestLemma === undefined ? '' : 'lemma '}${last}`;
}
