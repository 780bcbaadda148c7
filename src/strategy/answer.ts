import type { KeptClause } from '../clause/kept-clause';
import type { Problem } from '../preprocess/problem';
import type { AnswerTuples } from '../proof/answers';
import type { Derivation } from '../proof/derivation';
import type { ModelDescription } from '../proof/model';
import type { ModelFormat } from '../proof/model-formats';
import type { Structure } from '../proof/structure';
import type { Vocabulary } from '../proof/to-structure';
import type { Examples } from '../saturation/learned/examples';
import type { Network } from '../saturation/learned/network';
import type { Statistics } from '../saturation/statistics';
import type { TermBank } from '../term/bank';

export interface Answer {
  readonly status: 'Unsatisfiable' | 'Satisfiable' | 'Theorem' | 'CounterSatisfiable' | 'ResourceOut' | 'GaveUp';
  /** The SPEC that repeats this answer. A schedule that ends without a decision has none. */
  readonly strategy?: string;
  readonly evidence?: Evidence;
  /** The names of the input formulas that a refutation uses. */
  readonly usedAxioms: readonly string[];
  /** For a script that asks for it, the names among those that it gives to assertions. */
  readonly unsatCore?: readonly string[];
  /** Remarks for the user, one line each. */
  readonly comments: readonly string[];
  readonly statistics: Statistics;
  /** Under a schedule, the part of the statistics that `strategy` gives when it runs alone. */
  readonly strategyStatistics?: Statistics;
}

/** Evidence can take far longer to write than it took to find, so nothing is written until it is asked for. */
export interface Evidence {
  readonly kind: EvidenceKind;
  /** As TPTP. */
  lines(modelFormat: ModelFormat): Iterable<string>;
  /** For a model. */
  readonly model?: (modelFormat: ModelFormat, typed: boolean) => ModelDescription;
  /** For a model, as data. Only a translation gives a vocabulary, for the model of its clauses. */
  structure?(vocabulary?: Vocabulary): Structure;
  /** Set for a model with numbers. */
  readonly isInfinite?: boolean;
  /** For a proof, as people are shown it. Each call makes it anew. */
  derivation?(): Derivation;
  /** For a proof, as `lines` has it. */
  readonly exactDerivation?: () => Derivation;
  /** For a question: tuples of terms for its variables, of which at least one satisfies it. */
  answers?(): AnswerTuples | undefined;
}

export type EvidenceKind = 'proof' | 'saturation' | 'model';

export interface RunControl {
  readonly workLimit: number;
  readonly audit: boolean;
  /** Called for each given clause, and after every few milliseconds' worth of work. */
  readonly onProgress?: (statistics: Statistics) => void;
  /** Is given the lines of the trace. */
  readonly onTrace?: (line: string) => void;
  /** Is told each size that has been shown to have no model. A search that starts afresh tells it again. */
  readonly onRuledOut?: (size: number) => void;
  /** Is called for each saturation, and returns what that is to call with each clause that it keeps. */
  readonly watch?: (problem: Problem, bank: TermBank) => (clause: KeptClause) => void;
  /** For the learned queue, in place of the built-in network. */
  readonly network?: Network;
  /** Is given the training examples of a saturation that has found a proof. */
  readonly onExamples?: (examples: Examples) => void;
}

/** All of the evidence at once, for a caller that keeps no limits. */
export function textOf({ evidence }: Answer, modelFormat: ModelFormat = 'fi'): Partial<Record<EvidenceKind, string>> {
  return evidence ? { [evidence.kind]: [...evidence.lines(modelFormat)].join('\n') } : {};
}
