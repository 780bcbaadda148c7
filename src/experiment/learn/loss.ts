/**
 * The loss of a network on one search. A clause of the proof should come before the useless clauses. The reciprocal of its
 * share in a softmax with them is a smooth estimate of its rank, where each of them counts with its cost. A search waits
 * for the last clause of its proof, so the loss leans towards the worst ranks: it is the logarithm of their power mean.
 */

/** Towards 0 this becomes the usual cross-entropy, which gives networks that solve fewer problems. */
const POWER = 0.6;
/** This keeps the odds from becoming 0. */
const WIDEST_GAP = 100;

/** Returns the loss, and writes its derivative by each score into `slopes`. The clauses of the proof have the cost 0. */
export function rankingLoss(costs: Float32Array, scores: Float64Array, slopes: Float64Array): number {
  const highest = scores.reduce((most, score) => Math.max(most, score));
  const odds = scores.map((score) => Math.exp(Math.max(score - highest, -WIDEST_GAP)));
  const useless = odds.reduce((sum, each, i) => sum + costs[i] * each, 0);
  let useful = 0;
  let sum = 0;
  let slopeByUseless = 0;
  for (let i = 0; i < costs.length; i++) {
    if (costs[i] > 0) continue;
    const power = (1 + useless / odds[i]) ** POWER;
    useful++;
    sum += power;
    slopeByUseless += power / (odds[i] + useless);
    slopes[i] = (-power * useless) / (odds[i] + useless);
  }
  for (let i = 0; i < costs.length; i++)
    slopes[i] = (costs[i] > 0 ? costs[i] * odds[i] * slopeByUseless : slopes[i]) / sum;
  return Math.log(sum / useful) / POWER;
}
