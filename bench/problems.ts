/** Finding problems, and what their headers say about them. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

export const CLASSES = ['ueq', 'cnf-eq', 'cnf-noeq', 'fof', 'tf0', 'other'] as const;
export type ProblemClass = (typeof CLASSES)[number];

export interface KnownProblem {
  readonly name: string;
  readonly path: string;
  readonly problemClass: ProblemClass;
  /** The words of the header's `Status` line. */
  readonly statuses: readonly string[];
}

/** A list has a path on each line, relative to `$TPTP`. `#` starts a comment. */
export function listedProblems(listFile: string): KnownProblem[] {
  const root = process.env.TPTP;
  if (!root) throw new Error('Set TPTP to the root of the TPTP library, the folder that holds Problems/.');
  const lines = readFileSync(listFile, 'utf8').split('\n');
  const paths = lines.map((line) => line.replace(/#.*/, '').trim()).filter((line) => line !== '');
  if (paths.length === 0) throw new Error(`${listFile} names no problem.`);
  return paths.map((path) => knownProblem(resolve(root, path)));
}

export function problemsIn(folder: string): KnownProblem[] {
  const files = readdirSync(folder).filter((file) => file.endsWith('.p'));
  if (files.length === 0) throw new Error(`${folder} holds no problem.`);
  return files.sort().map((file) => knownProblem(join(folder, file)));
}

function knownProblem(path: string): KnownProblem {
  const text = readFileSync(path, 'utf8');
  const field = (name: string): string => new RegExp(`% ${name} *: *(.*)`).exec(text)?.[1].trim() ?? '';
  return {
    name: basename(path, '.p'),
    path,
    problemClass: classOf(field('SPC')),
    statuses: field('Status').split(/ +/),
  };
}

/** From TPTP's "specialist problem class", such as CNF_UNS_RFO_PEQ_UEQ. */
function classOf(spc: string): ProblemClass {
  if (spc.startsWith('FOF')) return 'fof';
  if (spc.startsWith('TF0')) return 'tf0';
  if (!spc.startsWith('CNF')) return 'other';
  if (spc.includes('_UEQ')) return 'ueq';
  return /_NEQ|_PRP/.test(spc) ? 'cnf-noeq' : 'cnf-eq';
}
