/** The checker of proofs and models. It shares the reader with the prover, and nothing else. */

import { InputFault } from '../tptp/error';
import { parseStatements, PROOF_SYNTAX } from '../tptp/parser';
import type { SourceFile, Statement } from '../tptp/syntax';
import { checkDerivation } from './derivation';
import { faultInForeignProof } from './foreign';
import { checkModel } from './model/model';
import { isModelRole } from './model/structure';
import { readOutput } from './output';
import { firstForeignStep } from './source';
import { isConjecture } from './step';
import { undecided, type Verdict } from './verdict';

/** The statuses that each kind of evidence supports, without and with a conjecture. parc gives the first of each list. */
const STATUSES = {
  refutation: [['Unsatisfiable'], ['Theorem', 'ContradictoryAxioms']],
  model: [['Satisfiable'], ['CounterSatisfiable']],
};

/** Whether `output` holds a refutation or a model of `problem`. If not, the verdict says why. */
export function checkProof(problem: readonly Statement[], output: SourceFile): Verdict {
  const { statuses, evidence, form } = readOutput(output);
  if (typeof evidence === 'string') return undecided(evidence);
  let statements: Statement[];
  try {
    statements = parseStatements(evidence, PROOF_SYNTAX);
  } catch (error) {
    if (!(error instanceof InputFault)) throw error;
    return undecided(`the ${form === 'FiniteModel' ? 'model' : 'proof'} cannot be read: ${error.message}`);
  }
  const isModel = form
    ? form === 'FiniteModel'
    : statements.some((each) => each.kind === 'formula' && isModelRole(each.role) && !each.source);
  if (isModel) return { ...(wrongStatus(statuses, 'model', problem) ?? checkModel(statements, problem)), isModel };
  const doubt = firstForeignStep(statements);
  if (doubt) return faultInForeignProof(statements, statuses, problem) ?? doubt;
  return (
    wrongStatus(statuses, 'refutation', problem) ??
    checkContradictoryAxioms(statuses, statements) ??
    checkDerivation(statements, problem)
  );
}

/** ContradictoryAxioms says more than Theorem does, so a proof that uses the conjecture does not show it. */
function checkContradictoryAxioms(statuses: readonly string[], steps: readonly Statement[]): Verdict | undefined {
  if (!statuses.includes('ContradictoryAxioms')) return undefined;
  const step = steps.find((each) => each.kind === 'formula' && isConjecture(each))?.name;
  if (step === undefined) return undefined;
  return { ok: false, step, reason: 'the status is ContradictoryAxioms, but the proof uses this conjecture' };
}

function wrongStatus(
  statuses: readonly string[],
  evidence: keyof typeof STATUSES,
  problem: readonly Statement[],
): Verdict | undefined {
  const hasConjecture = problem.some((statement) => statement.kind === 'formula' && isConjecture(statement));
  const due = STATUSES[evidence][Number(hasConjecture)];
  const wrong = statuses.find((status) => !due.includes(status));
  if (wrong === undefined) return undefined;
  return { ok: false, reason: `the status is ${wrong}, but a ${evidence} of this problem gives ${due[0]}` };
}
