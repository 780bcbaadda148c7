/** `--save-lemmas`. The file is replaced whole, so it is never found half written. */
import { ExperimentError } from '../experiment/error';
import { destinationOf } from '../experiment/files/destination';
import { replaceFile, Replacement } from '../experiment/files/replace';
import type { Findings } from '../library/findings';
import { isFile, isSameFile, kindOf } from './files';
import type { CommandOutcome } from './outcome';

/** The exit code if the file could not be written. */
export const LEMMAS_NOT_SAVED = 2;

/** The file is also written this often, against an end that parc cannot see coming. */
const INTERVAL_MS = 5000;

/** What would keep the file from being written. It is better known before a long search than after it. */
export function faultInLemmaPath(
  path: string,
  inputs: Readonly<Record<string, string | undefined>>,
): string | undefined {
  if (path === '-') return '--save-lemmas needs a file, since standard output has the answer';
  for (const [what, input] of Object.entries(inputs))
    if (input !== undefined && isSameFile(path, input)) return `--save-lemmas would overwrite the ${what}`;
  if (kindOf(path) === 'directory') return `Cannot write ${path}: it is a directory.`;
  return failureOf(() => new Replacement(path).close());
}

export class LemmaSaver {
  private readonly timer: ReturnType<typeof setInterval> | undefined;
  private savedVersion = 0;

  constructor(
    private readonly path: string,
    private readonly hintsPath: string | undefined,
    private readonly problem: string,
    private readonly findings: Findings,
  ) {
    // A pipe or a terminal would get each version after the one before.
    const isStream = typeof destinationOf(path) === 'number' || kindOf(path) === 'stream';
    if (!isStream)
      this.timer = setInterval(() => findings.lemmaVersion > this.savedVersion && this.save(), INTERVAL_MS);
    // The terminal has gone, so there is nobody to print for. The signal then ends parc as it always does.
    process.once('SIGHUP', () => {
      this.finish(findings.lemmaVersion > 0, {});
      process.kill(process.pid, 'SIGHUP');
    });
  }

  /**
   * Returns why the file could not be written, if so.
   * A run that never searched leaves an earlier file alone, and one without lemmas leaves its hints alone.
   */
  finish(hasSearched: boolean, { message }: Pick<CommandOutcome, 'message'>): string | undefined {
    clearInterval(this.timer);
    if (this.findings.lemmaVersion === 0 && this.hintsPath !== undefined && isSameFile(this.path, this.hintsPath))
      return;
    return hasSearched || (message === undefined && !isFile(this.path)) ? this.save() : undefined;
  }

  private save(): string | undefined {
    this.savedVersion = this.findings.lemmaVersion;
    return failureOf(() => replaceFile(this.path, this.findings.lemmaFile(this.problem)));
  }
}

function failureOf(action: () => void): string | undefined {
  try {
    return void action();
  } catch (error) {
    if (error instanceof ExperimentError) return error.message;
    throw error;
  }
}
