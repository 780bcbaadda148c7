/** What an output offers, and whether that kind of evidence supports its status. This is the same in every logic. */

import { InputFault } from '../tptp/error';
import type { GeneralTerm, SourceFile } from '../tptp/syntax';
import { isModelRole } from './model/structure';
import { readOutput } from './output';
import { isConjecture } from './step';
import { undecided, type Unverified, type Verdict } from './verdict';

/** A statement of any language. */
export interface Stated {
  readonly name: string;
  readonly role?: string;
  readonly source?: GeneralTerm;
}

export interface Evidence<S> {
  readonly statuses: readonly string[];
  readonly statements: S[];
  readonly isModel: boolean;
  readonly form?: string;
}

/** The statuses that each kind of evidence supports, without and with a conjecture. parc gives the first of each list. */
const STATUSES = {
  refutation: [['Unsatisfiable'], ['Theorem', 'ContradictoryAxioms']],
  model: [['Satisfiable'], ['CounterSatisfiable']],
};

export const isClaimed = ({ role = '' }: Stated): boolean => isConjecture({ role });

export function readEvidence<S extends Stated>(
  output: SourceFile,
  parse: (file: SourceFile) => S[],
): Evidence<S> | Unverified {
  const { statuses, evidence, form } = readOutput(output);
  if (typeof evidence === 'string') return undecided(evidence);
  try {
    const statements = parse(evidence);
    const isModel = form
      ? form.endsWith('Model')
      : statements.some(({ role = '', source }) => isModelRole(role) && !source);
    return { statuses, statements, isModel, form };
  } catch (error) {
    if (!(error instanceof InputFault)) throw error;
    return undecided(`the ${form?.endsWith('Model') ? 'model' : 'proof'} cannot be read: ${error.message}`);
  }
}

/** ContradictoryAxioms says more than Theorem does, so a proof that uses the conjecture does not show it. */
export function checkContradictoryAxioms(statuses: readonly string[], steps: readonly Stated[]): Verdict | undefined {
  if (!statuses.includes('ContradictoryAxioms')) return undefined;
  const step = steps.find(isClaimed)?.name;
  if (step === undefined) return undefined;
  return { ok: false, step, reason: 'the status is ContradictoryAxioms, but the proof uses this conjecture' };
}

export function wrongStatus(
  statuses: readonly string[],
  evidence: keyof typeof STATUSES,
  problem: readonly Stated[],
): Verdict | undefined {
  const hasConjecture = problem.some(isClaimed);
  const due = STATUSES[evidence][Number(hasConjecture)];
  const wrong = statuses.find((status) => !due.includes(status));
  if (wrong === undefined) return undefined;
  return { ok: false, reason: `the status is ${wrong}, but a ${evidence} of this problem gives ${due[0]}` };
}
