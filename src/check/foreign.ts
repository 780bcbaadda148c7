/**
 * Proofs by other provers. One step that parc would not write marks the whole derivation as foreign, since another
 * prover's rules may differ even where their names are parc's. Such a proof cannot be verified, but it can be refuted:
 * by a leaf that is not in the problem, or a step that is false in a model of its parents.
 */

import type { AnnotatedFormula, GeneralTerm, Statement } from '../tptp/syntax';
import { collectSymbols } from './formula/syntax';
import { indexInputs, type Inputs } from './leaf';
import { hasCountermodel } from './model/countermodel';
import { statusesIn } from './source';
import { isConjecture, type Objection } from './step';
import type { Unverified } from './verdict';

/** How many structures are tried for one step, and for a whole proof. */
const TRIALS_PER_STEP = 256;
const TRIALS = 20_000;

export function faultInForeignProof(
  statements: readonly Statement[],
  statuses: readonly string[],
  problem: readonly Statement[],
): Unverified | undefined {
  const wrong = statuses.find((status) => status === 'Satisfiable' || status === 'CounterSatisfiable');
  if (wrong !== undefined) return { ok: false, reason: `the status is ${wrong}, which no refutation shows` };
  const steps = statements.filter((statement) => statement.kind === 'formula');
  const check = new ForeignProofCheck(steps, problem);
  for (const step of steps) {
    const reason = step.source?.name === 'file' ? check.leaf(step) : check.inference(step);
    if (reason !== undefined) return { ok: false, step: step.name, reason };
  }
  return undefined;
}

class ForeignProofCheck {
  private readonly inputs: Inputs;
  private readonly steps: Inputs;
  private readonly symbols = new Set<string>();
  private readonly trials: number;

  constructor(steps: readonly AnnotatedFormula[], problem: readonly Statement[]) {
    this.inputs = indexInputs(problem);
    this.steps = indexInputs(steps);
    for (const statement of problem) if (statement.kind === 'formula') collectSymbols(statement.formula, this.symbols);
    this.trials = Math.min(TRIALS_PER_STEP, Math.ceil(TRIALS / steps.length));
  }

  /** Vampire names its inputs only on request, so a name that the problem lacks is no fault. */
  leaf(step: AnnotatedFormula): Objection {
    const unknown = [...collectSymbols(step.formula, new Set())].find((symbol) => !this.symbols.has(symbol));
    if (unknown !== undefined) return `it is not in the problem, which has no symbol ${unknown}`;
    const name = step.source?.args.at(1)?.name ?? '';
    const named = this.inputs.get(name) ?? [];
    if (named.length !== 1 || step.role === 'negated_conjecture') return undefined;
    const [original] = named;
    if (isConjecture(original) && !isConjecture(step)) return `${name} is a conjecture, not a premise`;
    const [stronger, weaker] = isConjecture(original) ? [step, original] : [original, step];
    return hasCountermodel([stronger], weaker, this.trials) ? `it differs from ${name} in the problem` : undefined;
  }

  inference(step: AnnotatedFormula): Objection {
    const parents: AnnotatedFormula[] = [];
    const isWrong =
      step.source?.name === 'inference' &&
      this.claimsToFollow(step.source, parents) &&
      hasCountermodel(parents, step, this.trials);
    return isWrong ? 'it has status(thm), but is false in a model of its parents' : undefined;
  }

  /** Whether a source has the status `thm` throughout, and only known parents, which are added to `parents`. */
  private claimsToFollow({ name, args }: GeneralTerm, parents: AnnotatedFormula[]): boolean {
    if (args.length === 0) {
      const named = this.steps.get(name) ?? [];
      parents.push(...named);
      return named.length > 0;
    }
    if (name !== 'inference' || args.length !== 3 || statusesIn(args[1]).join() !== 'thm') return false;
    return args[2].args.length > 0 && args[2].args.every((parent) => this.claimsToFollow(parent, parents));
  }
}
