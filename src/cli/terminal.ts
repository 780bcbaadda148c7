/** What only a person at a terminal sees: colour and the progress line. */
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
export function showProgress(latest: () => Statistics | undefined): () => void {
  const { stderr } = process;
  if (!isTerminal(stderr)) return () => undefined;
  let shown = false;
  const timer = setInterval(() => {
    // Show nothing until the search starts, since the user may be typing the problem.
    const statistics = latest();
    if (!statistics) return;
    // A line that wraps could not be erased.
    stderr.write(ERASE_LINE + progressLine(statistics).slice(0, (stderr.columns || 80) - 1));
    shown = true;
  }, PROGRESS_INTERVAL_MS);
  return () => {
    clearInterval(timer);
    if (shown) stderr.write(ERASE_LINE);
    shown = false;
  };
}

function progressLine({ given, generated, skipped }: Statistics): string {
  const allSkipped = skipped.crc + skipped.croc + skipped.crs;
  return `% ${secondsSinceStart().toFixed(1)} s, ${given} given, ${generated} generated, ${allSkipped} skipped`;
}
