/**
 * The learned evaluation is a small neural network: one hidden layer of rectified linear units, and their weighted sum.
 * It only adds and multiplies, in a fixed order, which gives the same result on every machine.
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

/** Units are evaluated in groups of four, whose sums stay in registers. */
const GROUP = 4;

/** A network made ready for one search. */
export class Scorer {
  /** By group, feature, and unit of the group. */
  private readonly weights: Float64Array;
  private readonly biases: Float64Array;
  private readonly outputs: Float64Array;
  private readonly values = new Float64Array(FIRST_INPUT_FEATURE);
  private readonly offsets = new Int32Array(FIRST_INPUT_FEATURE);

  /** The features of the input are the same for all clauses, so they go into the biases here. */
  constructor(network: Network, features: Uint8Array) {
    const units = GROUP * Math.ceil(network.length / GROUP);
    this.weights = new Float64Array(units * FIRST_INPUT_FEATURE);
    this.biases = new Float64Array(units);
    this.outputs = new Float64Array(units);
    network.forEach(({ weights, bias, output }, unit) => {
      const start = (unit - (unit % GROUP)) * FIRST_INPUT_FEATURE + (unit % GROUP);
      for (let i = 0; i < FIRST_INPUT_FEATURE; i++) this.weights[start + GROUP * i] = weights[i];
      for (let i = FIRST_INPUT_FEATURE; i < FEATURE_COUNT; i++) bias += weights[i] * features[i];
      this.biases[unit] = bias;
      this.outputs[unit] = output;
    });
  }

  /** The higher, the likelier the clause is to be in a proof. One more is e times as likely. */
  score(features: Uint8Array): number {
    const { weights, biases, outputs, values, offsets } = this;
    let count = 0;
    for (let i = 0; i < FIRST_INPUT_FEATURE; i++) {
      values[count] = features[i];
      offsets[count] = GROUP * i;
      // This skips the features that are 0, without a branch.
      count += -features[i] >>> 31;
    }
    let sum = 0;
    for (let unit = 0; unit < biases.length; unit += GROUP) {
      let a = biases[unit];
      let b = biases[unit + 1];
      let c = biases[unit + 2];
      let d = biases[unit + 3];
      for (let i = 0, start = unit * FIRST_INPUT_FEATURE; i < count; i++) {
        const value = values[i];
        const at = start + offsets[i];
        a += weights[at] * value;
        b += weights[at + 1] * value;
        c += weights[at + 2] * value;
        d += weights[at + 3] * value;
      }
      sum += outputs[unit] * rectified(a) + outputs[unit + 1] * rectified(b);
      sum += outputs[unit + 2] * rectified(c) + outputs[unit + 3] * rectified(d);
    }
    return sum;
  }
}

/** The greater of `x` and 0, without a branch that the processor would often guess wrong. */
function rectified(x: number): number {
  return (x + Math.abs(x)) * 0.5;
}
