import type { Presentation } from './output/layout';

/** For a command line that could not be followed. Parsing may have stopped before it came to `--json`. */
export function fallbackPresentation(args: readonly string[]): Presentation {
  return { problem: 'unknown', json: args.includes('--json') };
}
