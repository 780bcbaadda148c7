/** The files that make up a prover, under the names by which a user knows them. */
import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { basename, delimiter, extname, join, resolve } from 'node:path';

export type ProverFiles = Readonly<Record<string, readonly string[]>>;

/** Scripts count even if they are not executable. Other files in a command do not, since one may be a growing log. */
const CODE = /\.([cm]?[jt]s|py|pl|rb|lua|sh|bash|jar|lisp|scm|wasm)$/i;
/** A word of a command may be a script for a shell, which names further programs. */
const BETWEEN_NAMES = /[\s|&;<>()'"=]+/;
/** Windows knows a program by its extension. */
const PROGRAM_EXTENSIONS = process.platform === 'win32' ? ['.exe', '.com'] : undefined;

/** `folder` is the one that holds parc's bundles. */
export function filesOfParc(folder: string, schedule?: string, hints?: string, network?: string): ProverFiles {
  const bundles = readdirSync(folder).filter((name) => name.endsWith('.js'));
  return {
    parc: bundles.sort().map((name) => join(folder, name)),
    ...(schedule !== undefined && isFile(schedule) && { 'the schedule': [schedule] }),
    ...(hints !== undefined && isFile(hints) && { 'the hints': [hints] }),
    ...(network !== undefined && isFile(network) && { 'the network': [network] }),
  };
}

/** Tuning runs just this bundle, so a change to the rest of parc leaves its results valid. */
export function filesOfSearch(folder: string, network?: string): ProverFiles {
  return { 'the search': [join(folder, 'trial.js'), ...(network === undefined ? [] : [network])] };
}

/** All programs and scripts that the command names, since the first may only be a wrapper such as `env` or `java`. */
export function filesOfCommand(words: readonly string[]): ProverFiles {
  const names = new Set(words.flatMap((word) => [word, ...word.split(BETWEEN_NAMES)]));
  return Object.fromEntries(
    [...names].flatMap((name) => {
      const files = [programCalled(name), CODE.test(name) && isFile(name) ? name : undefined];
      const found = files.filter((file) => file !== undefined).map((file) => resolve(file));
      return found.length > 0 ? [[name, [...new Set(found)]]] : [];
    }),
  );
}

function programCalled(name: string): string | undefined {
  const folders = basename(name) === name ? (process.env.PATH ?? '').split(delimiter) : ['.'];
  const spellings = [name, ...(PROGRAM_EXTENSIONS ?? []).map((extension) => name + extension)];
  return folders.flatMap((folder) => spellings.map((spelling) => resolve(folder, spelling))).find(isProgram);
}

function isProgram(path: string): boolean {
  return isFile(path, constants.X_OK) && (PROGRAM_EXTENSIONS?.includes(extname(path).toLowerCase()) ?? true);
}

function isFile(path: string, access = constants.R_OK): boolean {
  try {
    accessSync(path, access);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
