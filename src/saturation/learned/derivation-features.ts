/** The features that tell where a passive clause comes from. */

import { Clause, type History } from '../../clause/clause';
import { CompactInference, type Inference } from '../../clause/inference';
import type { Degree, KeptClause } from '../../clause/kept-clause';
import type { TermBank } from '../../term/bank';
import { atomOf } from '../../term/literal';
import type { Term } from '../../term/term';
import { asShare, Feature, onLogScale } from './features';
import { MAX_DISTANCE } from './input-profile';

const enum PremiseFeature {
  Size,
  Literals,
  Variables,
  Generation,
  GoalShare,
  Time,
  /** How many passive clauses it has given so far. */
  Conclusions,
  /** Its degree of redundancy, by what was sampled. */
  InstanceDegree,
  OrderDegree,
  Count,
}

const MOST_STEPS = 1 << 20;
const RECENT_BITS = 5;

/** What is known of a kept clause, for the sake of its conclusions. */
interface Premise {
  /** By `PremiseFeature`. */
  readonly features: readonly number[];
  readonly goalShare: number;
  readonly steps: number;
  conclusions: number;
}

const NO_PREMISE: Premise = {
  features: new Array<number>(PremiseFeature.Count).fill(0),
  goalShare: 0,
  steps: 0,
  conclusions: 0,
};

export class DerivationFeatures {
  /** By the id of the kept clause. */
  private readonly premises: Premise[] = [];
  private readonly byClause = new Map<Clause, Premise>();
  /** A moving sum over about the last 2 to the `RECENT_BITS` kept clauses. */
  private recentSize = 0;

  constructor(private readonly bank: TermBank) {}

  /** Its degree of redundancy has been assessed. */
  noteKept({ clause, id, variableCount, highDegree }: KeptClause): void {
    const [first, last] = this.premisesOf(clause);
    const goalShare = goalShareOf(clause, first, last);
    const features = new Array<number>(PremiseFeature.Count).fill(0);
    features[PremiseFeature.Size] = onLogScale(
      clause.literals.reduce((sum, literal) => sum + this.bank.size(atomOf(literal)), 0),
    );
    features[PremiseFeature.Literals] = onLogScale(clause.literals.length);
    features[PremiseFeature.Variables] = onLogScale(variableCount);
    features[PremiseFeature.Generation] = onLogScale(clause.generation);
    features[PremiseFeature.GoalShare] = asShare(goalShare, 1);
    features[PremiseFeature.Time] = onLogScale(id);
    features[highDegree?.kind === 'orders' ? PremiseFeature.OrderDegree : PremiseFeature.InstanceDegree] =
      shareOf(highDegree);
    this.recentSize += features[PremiseFeature.Size] - (this.recentSize >> RECENT_BITS);
    this.premises[id] = { features, goalShare, steps: stepsOf(first, last), conclusions: 0 };
    this.byClause.set(clause, this.premises[id]);
  }

  describeConclusion(inference: Inference, features: Uint8Array): void {
    const { premises } = inference;
    const first = premises.length === 0 ? NO_PREMISE : this.premises[premises[0].id];
    const last = premises.length === 0 ? NO_PREMISE : this.premises[premises[premises.length - 1].id];
    this.describe(inference, first, last, features);
    features[Feature.IsKept] = features[Feature.Degree] = 0;
    features[Feature.Premises] = onLogScale(premises.length);
    if (inference instanceof CompactInference) this.describeSides(inference, features);
    features[Feature.Assertions] = onLogScale(inference.assertions.length);
    if (premises.length > 0) first.conclusions++;
    if (last !== first) last.conclusions++;
  }

  describeKept({ clause, highDegree }: KeptClause, features: Uint8Array): void {
    const [first, last] = this.premisesOf(clause);
    this.describe(clause, first, last, features);
    features[Feature.IsKept] = asShare(1, 1);
    features[Feature.Degree] = shareOf(highDegree);
    features[Feature.Premises] = 0;
    features[Feature.Assertions] = onLogScale(clause.assertions.length);
  }

  private describeSides({ rule, main, partner, position }: CompactInference, features: Uint8Array): void {
    const { bank } = this;
    features[Feature.Overlap] = rule.name === 'superposition' ? onLogScale(bank.size(position as Term)) : 0;
    features[Feature.IntoPositive] = onLogScale(Number(main.isPositive));
    features[Feature.UnorientedSides] = onLogScale(Number(!main.isOriented) + 2 * Number(!partner.isOriented));
    features[Feature.PartnerSide] = onLogScale(bank.size(partner.term));
  }

  private describe(history: History, first: Premise, last: Premise, features: Uint8Array): void {
    features[Feature.Overlap] = features[Feature.IntoPositive] = 0;
    features[Feature.UnorientedSides] = features[Feature.PartnerSide] = 0;
    features[Feature.RecentSize] = this.recentSize >> RECENT_BITS;
    features[Feature.Generation] = onLogScale(history.generation);
    features[Feature.Age] = onLogScale(history.age);
    features[Feature.Distance] = onLogScale(Math.min(history.distance, MAX_DISTANCE));
    features[Feature.GoalShare] = asShare(goalShareOf(history, first, last), 1);
    features[Feature.Steps] = onLogScale(stepsOf(first, last));
    features[Feature.Time] = onLogScale(this.premises.length);
    for (let i = 0; i < PremiseFeature.Count; i++) {
      features[Feature.FirstSize + i] = first.features[i];
      features[Feature.LastSize + i] = last.features[i];
    }
    features[Feature.FirstConclusions] = onLogScale(first.conclusions);
    features[Feature.LastConclusions] = onLogScale(last.conclusions);
  }

  /** The first and the last premise of the generating inference behind a clause, through simplifications and splits. */
  private premisesOf(clause: Clause): [Premise, Premise] {
    let { origin } = clause;
    for (;;) {
      if (origin.kind === 'simplification') origin = origin.premises[0].origin;
      else if (origin.kind === 'component' && origin.history instanceof Clause) origin = origin.history.origin;
      else break;
    }
    const known = origin.kind === 'generation' ? origin.premises.flatMap((each) => this.byClause.get(each) ?? []) : [];
    return [known.at(0) ?? NO_PREMISE, known.at(-1) ?? NO_PREMISE];
  }
}

function goalShareOf({ distance }: History, first: Premise, last: Premise): number {
  return first === NO_PREMISE ? Number(distance === 0) : (first.goalShare + last.goalShare) / 2;
}

function stepsOf(first: Premise, last: Premise): number {
  return Math.min(MOST_STEPS, 1 + first.steps + (last === first ? 0 : last.steps));
}

function shareOf(degree: Degree | undefined): number {
  return degree === undefined ? 0 : asShare(degree.redundant, degree.tried);
}
