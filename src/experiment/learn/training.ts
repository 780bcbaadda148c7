/** Trains a network by gradient descent with Adam (Kingma and Ba) and decoupled weight decay. */
import { setImmediate } from 'node:timers/promises';
import type { Examples } from '../../saturation/learned/examples';
import { FEATURE_COUNT } from '../../saturation/learned/features';
import type { Network } from '../../saturation/learned/network';
import { Random } from '../../term/random';
import { rankingLoss } from './loss';

export interface WeightedExamples extends Examples {
  readonly weight: number;
}

export interface Effort {
  readonly units: number;
  /** Over all searches. */
  readonly passes: number;
}

const SEARCHES_PER_STEP = 8;
const LEARNING_RATE = 0.02;
const WEIGHT_DECAY = 0.05;

/** A unit's parameters are its weights, then its bias, and then its weight in the sum. */
const BIAS = FEATURE_COUNT;
const OUTPUT = FEATURE_COUNT + 1;
const PARAMETERS = FEATURE_COUNT + 2;

const LEAST_STEPS = 100;
/** In a pause, signals are answered and the status line is drawn. */
const STEPS_BETWEEN_PAUSES = 20;
const MOMENTUM = 0.9;
const SQUARES_MOMENTUM = 0.99;
const SIGNIFICANT_DIGITS = 4;
/** A feature that hardly varies in training must not get a huge weight. */
const LEAST_DEVIATION = 2;

/** The same searches give the same network. */
export async function train(
  searches: readonly WeightedExamples[],
  signal: AbortSignal,
  { units, passes }: Effort,
): Promise<Network> {
  const steps = Math.max(LEAST_STEPS, Math.ceil((passes * searches.length) / SEARCHES_PER_STEP));
  const random = new Random(0);
  const model = new Model(units, scalesOf(searches), random);
  const { parameters, gradient } = model;
  const means = new Float64Array(parameters.length);
  const squares = new Float64Array(parameters.length);
  let ahead: WeightedExamples[] = [];
  for (let step = 1; step <= steps; step++) {
    if (step % STEPS_BETWEEN_PAUSES === 0) await setImmediate(undefined, { signal });
    gradient.fill(0);
    for (let i = 0; i < SEARCHES_PER_STEP; i++) {
      if (ahead.length === 0) ahead = random.shuffled(searches);
      model.addGradient(ahead.pop() as WeightedExamples);
    }
    const stepRate = LEARNING_RATE * (1 - (step - 1) / steps);
    const correction = Math.sqrt(1 - SQUARES_MOMENTUM ** step) / (1 - MOMENTUM ** step);
    for (let i = 0; i < parameters.length; i++) {
      means[i] += (1 - MOMENTUM) * (gradient[i] - means[i]);
      squares[i] += (1 - SQUARES_MOMENTUM) * (gradient[i] ** 2 - squares[i]);
      parameters[i] -=
        stepRate * ((correction * means[i]) / (Math.sqrt(squares[i]) + 1e-8) + WEIGHT_DECAY * parameters[i]);
    }
  }
  return model.toNetwork();
}

interface Scale {
  readonly mean: number;
  readonly deviation: number;
}

function scalesOf(searches: readonly Examples[]): Scale[] {
  const sums = new Float64Array(FEATURE_COUNT);
  const squares = new Float64Array(FEATURE_COUNT);
  let count = 0;
  for (const { features, costs } of searches) {
    count += costs.length;
    for (let at = 0; at < features.length; at++) {
      sums[at % FEATURE_COUNT] += features[at];
      squares[at % FEATURE_COUNT] += features[at] * features[at];
    }
  }
  return Array.from(sums, (sum, i) => {
    const mean = sum / count;
    return { mean, deviation: Math.sqrt(Math.max(LEAST_DEVIATION ** 2, squares[i] / count - mean * mean)) };
  });
}

/** A network in training. It takes standardised features. */
class Model {
  readonly parameters: Float64Array;
  readonly gradient: Float64Array;
  private inputs = new Float64Array();
  private activations = new Float64Array();

  constructor(
    private readonly units: number,
    private readonly scales: readonly Scale[],
    random: Random,
  ) {
    this.parameters = Float64Array.from({ length: units * PARAMETERS }, () => (random.below(2001) - 1000) / 8000);
    this.gradient = new Float64Array(this.parameters.length);
  }

  addGradient(search: WeightedExamples): void {
    const { units, parameters, gradient } = this;
    const scores = this.scoresOf(search);
    const { inputs, activations } = this;
    const slopes = new Float64Array(scores.length);
    rankingLoss(search.costs, scores, slopes);
    for (let example = 0; example < slopes.length; example++) {
      // Most useless clauses are so far behind that they move nothing.
      if (Math.abs(slopes[example]) < 1e-5) continue;
      const slope = search.weight * slopes[example];
      for (let unit = 0, start = 0; unit < units; unit++, start += PARAMETERS) {
        const activation = activations[example * units + unit];
        if (activation <= 0) continue;
        const inner = slope * parameters[start + OUTPUT];
        gradient[start + OUTPUT] += slope * activation;
        gradient[start + BIAS] += inner;
        for (let i = 0, at = example * FEATURE_COUNT; i < FEATURE_COUNT; i++)
          gradient[start + i] += inner * inputs[at + i];
      }
    }
  }

  /** The network takes features as they are, so the standardisation goes into its weights. */
  toNetwork(): Network {
    const { parameters, scales } = this;
    const rounded = (value: number): number => Number(value.toPrecision(SIGNIFICANT_DIGITS));
    return Array.from({ length: this.units }, (_, unit) => {
      const start = unit * PARAMETERS;
      const weights = scales.map(({ deviation }, i) => rounded(parameters[start + i] / deviation));
      const bias = weights.reduce((sum, weight, i) => sum - weight * scales[i].mean, parameters[start + BIAS]);
      return { weights, bias: rounded(bias), output: rounded(parameters[start + OUTPUT]) };
    });
  }

  private scoresOf({ features, costs }: Examples): Float64Array {
    const { units, parameters, scales } = this;
    if (this.inputs.length < features.length) {
      this.inputs = new Float64Array(features.length);
      this.activations = new Float64Array(costs.length * units);
    }
    const { inputs, activations } = this;
    const scores = new Float64Array(costs.length);
    for (let example = 0, at = 0; example < costs.length; example++, at += FEATURE_COUNT) {
      for (let i = 0; i < FEATURE_COUNT; i++)
        inputs[at + i] = (features[at + i] - scales[i].mean) / scales[i].deviation;
      for (let unit = 0, start = 0; unit < units; unit++, start += PARAMETERS) {
        let sum = parameters[start + BIAS];
        for (let i = 0; i < FEATURE_COUNT; i++) sum += parameters[start + i] * inputs[at + i];
        activations[example * units + unit] = sum;
        if (sum > 0) scores[example] += parameters[start + OUTPUT] * sum;
      }
    }
    return scores;
  }
}
