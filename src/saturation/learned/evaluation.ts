/** Weighs passive clauses for the learned queue. docs/learning.md tells how the network is trained. */

import type { ClauseBuilder } from '../../clause/builder';
import type { Clause } from '../../clause/clause';
import type { Inference } from '../../clause/inference';
import type { KeptClause } from '../../clause/kept-clause';
import type { TermBank } from '../../term/bank';
import { atomOf } from '../../term/literal';
import type { SymbolId } from '../../term/signature';
import { GoalSimilarity } from '../clause-selection/goal-similarity';
import type { SearchInput } from '../input';
import { DerivationFeatures } from './derivation-features';
import type { ExampleRecorder } from './examples';
import { FEATURE_COUNT } from './features';
import { InputProfile } from './input-profile';
import { KeptProfile } from './kept-profile';
import { LiteralFeatures } from './literal-features';
import { type Network, Scorer } from './network';

/** A queue takes small integers, the least first. These turn a score into one. */
const BEST_SCORE = 32;
const WEIGHT_PER_SCORE = 16;

const TICKS_PER_UNIT = 2;
const TICKS_PER_CLAUSE = 40;
const TICKS_PER_SYMBOL = 3;

export class LearnedEvaluation {
  /** Those of the clause that was weighed last. */
  readonly features = new Uint8Array(FEATURE_COUNT);
  private readonly similarity: GoalSimilarity;
  private readonly kept: KeptProfile;
  private readonly ofLiterals: LiteralFeatures;
  private readonly ofDerivations: DerivationFeatures;
  private readonly scorer: Scorer;
  private sizeBeforeSimplification = 0;

  /** With an empty network it only computes features, for training, and that counts as no work. */
  constructor(
    private readonly bank: TermBank,
    private readonly builder: ClauseBuilder,
    private readonly network: Network,
    input: readonly SearchInput[],
    firstIntroduced: SymbolId,
    readonly recorder: ExampleRecorder | undefined,
  ) {
    const profile = new InputProfile(bank.signature, input, firstIntroduced);
    profile.describe(this.features);
    this.similarity = new GoalSimilarity(bank, { notesLinks: true, notesTargets: false }, input);
    this.kept = new KeptProfile(bank);
    this.ofLiterals = new LiteralFeatures(bank, profile, this.kept, this.similarity);
    this.ofDerivations = new DerivationFeatures(bank);
    this.scorer = new Scorer(network, this.features);
  }

  noteKept(kept: KeptClause): void {
    this.similarity.note(kept.clause);
    this.kept.note(kept.clause);
    this.ofDerivations.noteKept(kept);
  }

  noteSplit(clause: Clause): void {
    this.similarity.note(clause);
  }

  /** The builder has a conclusion that is about to be simplified. */
  noteBuilt(): void {
    const { literals } = this.builder;
    this.sizeBeforeSimplification = 0;
    for (let i = 0; i < literals.length; i++) this.sizeBeforeSimplification += this.bank.size(atomOf(literals.at(i)));
  }

  /** The builder has the simplified conclusion. */
  weighConclusion(inference: Inference): number {
    this.ofDerivations.describeConclusion(inference, this.features);
    return this.weigh(this.sizeBeforeSimplification);
  }

  /** The builder has the clause. */
  weighKept(kept: KeptClause): number {
    this.ofDerivations.describeKept(kept, this.features);
    return this.weigh(0);
  }

  private weigh(sizeBeforeSimplification: number): number {
    const { features, network } = this;
    const size = this.ofLiterals.describe(this.builder.literals, sizeBeforeSimplification, features);
    if (network.length === 0) return 0;
    this.bank.work.tick(TICKS_PER_CLAUSE + TICKS_PER_UNIT * network.length + TICKS_PER_SYMBOL * size);
    return Math.max(1, WEIGHT_PER_SCORE * (BEST_SCORE - this.scorer.score(features)));
  }
}
