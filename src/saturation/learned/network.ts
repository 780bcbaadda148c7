/**
 * The learned evaluation is a small neural network: one hidden layer of rectified linear units, and their weighted sum.
 * It needs only basic arithmetic, in a fixed order, which gives the same result on every machine.
 */

import { FEATURE_COUNT, FIRST_INPUT_FEATURE } from './features';

export interface Unit {
  /** By `Feature`. */
  readonly weights: readonly number[];
  readonly bias: number;
  /** Its weight in the sum. */
  readonly output: number;
}

export type Network = readonly Unit[];

/**
 * Scoring is much of a search's time. So weights are rounded to integers, and one float holds those of two units: the
 * first's, plus `LANE` times the second's. One multiplication then serves both, and all sums are exact.
 */
const LANE = 2 ** 26;
/** No unit's sum can get much beyond this, which keeps it within its half of the float. */
const LARGEST_SUM = LANE / 4;
const LARGEST_FEATURE = 255;

/** Pairs of units are evaluated in groups of four, whose sums stay in registers. */
const GROUP = 4;

/**
 * A network made ready for one search. Successive clauses share most features, so it keeps the sums of the last clause
 * and adds only what has changed, as the NNUE of chess programs does.
 */
export class Scorer {
  /** By group, feature, and pair of the group. */
  private readonly weights: Float64Array;
  /** By pair, for the features in `last`. */
  private readonly sums: Float64Array;
  /** By unit. They undo its scaling. */
  private readonly outputs: Float64Array;
  private readonly last = new Uint8Array(FIRST_INPUT_FEATURE);
  private readonly changes = new Float64Array(FIRST_INPUT_FEATURE);
  private readonly offsets = new Int32Array(FIRST_INPUT_FEATURE);

  /** The features of the input are the same for all clauses, so they go into the biases here. */
  constructor(network: Network, features: Uint8Array) {
    const pairs = GROUP * Math.ceil(network.length / (2 * GROUP));
    this.weights = new Float64Array(pairs * FIRST_INPUT_FEATURE);
    this.sums = new Float64Array(pairs);
    this.outputs = new Float64Array(2 * pairs);
    network.forEach(({ weights, bias, output }, unit) => {
      for (let i = FIRST_INPUT_FEATURE; i < FEATURE_COUNT; i++) bias += weights[i] * features[i];
      let bound = 1 + Math.abs(bias);
      for (let i = 0; i < FIRST_INPUT_FEATURE; i++) bound += LARGEST_FEATURE * Math.abs(weights[i]);
      const scale = LARGEST_SUM / bound;
      const pair = unit >> 1;
      const lane = unit % 2 === 0 ? 1 : LANE;
      const start = (pair - (pair % GROUP)) * FIRST_INPUT_FEATURE + (pair % GROUP);
      for (let i = 0; i < FIRST_INPUT_FEATURE; i++)
        this.weights[start + GROUP * i] += lane * Math.round(scale * weights[i]);
      this.sums[pair] += lane * Math.round(scale * bias);
      this.outputs[unit] = output / scale;
    });
  }

  /** The higher, the likelier the clause is to be in a proof. One more is e times as likely. */
  score(features: Uint8Array): number {
    this.update(this.noteChanges(features));
    const { sums, outputs } = this;
    let score = 0;
    for (let pair = 0; pair < sums.length; pair++) {
      const second = Math.floor(sums[pair] / LANE + 0.5);
      score += outputs[2 * pair] * rectified(sums[pair] - LANE * second) + outputs[2 * pair + 1] * rectified(second);
    }
    return score;
  }

  /** Lists the features that differ from the last ones, and returns their number. */
  private noteChanges(features: Uint8Array): number {
    const { last, changes, offsets } = this;
    let count = 0;
    for (let i = 0; i < FIRST_INPUT_FEATURE; i++) {
      const change = features[i] - last[i];
      last[i] = features[i];
      changes[count] = change;
      offsets[count] = GROUP * i;
      // This skips a change of 0, without a branch.
      count += (change | (0 - change)) >>> 31;
    }
    return count;
  }

  private update(count: number): void {
    const { weights, sums, changes, offsets } = this;
    for (let pair = 0; pair < sums.length; pair += GROUP) {
      let a = sums[pair];
      let b = sums[pair + 1];
      let c = sums[pair + 2];
      let d = sums[pair + 3];
      for (let i = 0, start = pair * FIRST_INPUT_FEATURE; i < count; i++) {
        const change = changes[i];
        const at = start + offsets[i];
        a += weights[at] * change;
        b += weights[at + 1] * change;
        c += weights[at + 2] * change;
        d += weights[at + 3] * change;
      }
      sums[pair] = a;
      sums[pair + 1] = b;
      sums[pair + 2] = c;
      sums[pair + 3] = d;
    }
  }
}

/** The greater of `x` and 0, without a branch that the processor would often guess wrong. */
function rectified(x: number): number {
  return (x + Math.abs(x)) * 0.5;
}
