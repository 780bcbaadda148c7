import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Feature, FEATURE_COUNT, FIRST_INPUT_FEATURE, onLogScale } from '../../src/saturation/learned/features';
import { builtInNetwork, formatNetwork, parseNetwork } from '../../src/saturation/learned/file';
import { Scorer } from '../../src/saturation/learned/network';
import { Random } from '../../src/term/random';
import { check } from '../check/support';
import { answerTo, cnf, problemText } from '../support/core-search';

const ALONE = 'size-picks=0,goal-picks=0,support-picks=0,learned-picks=100';

/** It scores a clause by one feature, times the factor. */
function networkOf(feature, factor) {
  const weights = Array.from({ length: FEATURE_COUNT }, (_, each) => Number(each === feature));
  return [{ weights, bias: 0, output: factor }];
}

function examplesOf(text, spec = 'default') {
  let found;
  answerTo(text, spec, { onExamples: (examples) => (found = examples) });
  return Array.from(found.costs, (cost, i) => ({
    cost,
    features: found.features.subarray(i * FEATURE_COUNT, (i + 1) * FEATURE_COUNT),
  }));
}

test('the logarithmic scale is exact at the powers of two, never falls, and fits a byte', () => {
  expect([0, 1, 3, 7, 1023].map(onLogScale)).toEqual([0, 8, 16, 24, 80]);
  const values = Array.from({ length: 5000 }, (_, count) => onLogScale(count));
  expect(values).toEqual(values.toSorted((a, b) => a - b));
  expect(onLogScale(2 ** 31)).toBeLessThan(256);
});

describe('the scorer', () => {
  const random = new Random(1);
  const networkOf = (size, weight) =>
    Array.from({ length: size }, (_, unit) => ({
      weights: Array.from({ length: FEATURE_COUNT }, () => weight(unit)),
      bias: weight(unit),
      output: (random.below(201) - 100) / 100,
    }));
  const definedScore = (network, features) => {
    const sumOf = ({ weights, bias }) => weights.reduce((sum, each, i) => sum + each * features[i], bias);
    return network.reduce((sum, unit) => sum + unit.output * Math.max(0, sumOf(unit)), 0);
  };

  test.each([1, 4, 7, 19])('agrees with the definition of %i units, whatever it has scored before', (size) => {
    const network = networkOf(size, () => (random.below(201) - 100) / 5000);
    const features = Uint8Array.from({ length: FEATURE_COUNT }, () => random.below(64));
    const scorer = new Scorer(network, features);
    for (let clause = 0; clause < 50; clause++) {
      for (let i = 0; i < FIRST_INPUT_FEATURE; i++) if (random.chance(40)) features[i] = random.below(64);
      const score = scorer.score(features);
      expect(score).toBeCloseTo(definedScore(network, features), 1);
      expect(score).toBe(new Scorer(network, features).score(features));
    }
  });

  test('keeps the units of a pair apart at the extremes', () => {
    const features = new Uint8Array(FEATURE_COUNT).fill(255);
    const network = networkOf(10, (unit) => [1e6, 1e6, -1e6, 1e6, 1e6, -1e6, 0, 1e6, 1e-300, 0][unit]);
    expect(new Scorer(network, features).score(features) / definedScore(network, features)).toBeCloseTo(1, 2);
  });
});

describe('the features', () => {
  test('of an input clause are those of its literals', () => {
    const text = `${cnf(['p(f(X,a),f(X,a),Y) | ~q(Y) | g(Z) = Z', 'r'])} cnf(goal, negated_conjecture, ~r | q(a)). cnf(g, axiom, ~q(a)).`;
    const { features } = examplesOf(text, 'splitting=off')[0];
    const counts = {
      ...{ PositiveAtoms: 1, NegativeAtoms: 1, PositiveEquations: 1, NegativeEquations: 0, VariableSides: 1 },
      ...{ Size: 14, PositiveSize: 12, LargestLiteral: 8, SmallerSides: 1, RepeatedSize: 3, Depth: 3 },
      ...{ VariableOccurrences: 6, Variables: 3, Singletons: 0, LocalVariables: 1, Constants: 2, Generation: 0 },
    };
    for (const [name, count] of Object.entries(counts)) expect(features[Feature[name]], name).toBe(onLogScale(count));
  });

  test('do not depend on names', () => {
    const text = problemText('group-exponent-two');
    const renamed = text.replaceAll(/\bmult\b/g, 'zz').replaceAll(/\binv\b/g, 'aa');
    expect(renamed).not.toBe(text);
    expect(examplesOf(renamed)).toEqual(examplesOf(text));
  });

  test('include the degree of redundancy, unless partial redundancy is off', () => {
    const degrees = [Feature.Degree, Feature.FirstOrderDegree];
    const seen = (spec) => {
      const examples = examplesOf(problemText('ring-boolean-characteristic'), `deferral-cost=1,${spec}`);
      return degrees.map((feature) => examples.some(({ features }) => features[feature] > 0));
    };
    expect([seen('default'), seen('level=none')]).toEqual([degrees.map(() => true), degrees.map(() => false)]);
  });
});

test('the useful examples are the selected clauses that the proof uses', () => {
  const text = cnf(['s(c)', '~s(X) | t(X)', 'p(a)', '~p(X) | p(f(X))', '~p(f(f(f(a))))']);
  const examples = examplesOf(text, 'selection=negative,size-picks=0,goal-picks=0,support-picks=0');
  // Two input clauses are premises, the goal only simplifies, and p(f(f(f(a)))) is refuted as soon as it is built.
  expect(examples.map(({ cost, features }) => [cost === 0, features[Feature.Generation] > 0])).toEqual([
    ...[false, false, true, true, false].map((isUseful) => [isUseful, false]),
    ...[false, true, true].map((isUseful) => [isUseful, true]),
  ]);
});

test('the learned queue follows the network', () => {
  const text = problemText('group-inverse-of-product');
  const statusWith = (factor) =>
    answerTo(text, ALONE, { network: networkOf(Feature.Size, factor), workLimit: 8000 }).status;
  expect([statusWith(-0.5), statusWith(0.5)]).toEqual(['Unsatisfiable', 'ResourceOut']);
});

test.each([1e6, -1e6])(
  'a network with the weight %d neither loses a clause nor keeps a search from its end',
  (factor) => {
    const control = { network: networkOf(Feature.Size, factor), audit: true };
    const chain = ['p(a)', '~p(X) | q(X)', '~q(X) | r(X,X)'];
    expect(answerTo(cnf(chain), ALONE, control).status).toBe('Satisfiable');
    expect(answerTo(cnf([...chain, '~r(X,a) | ~q(X)']), ALONE, control).status).toBe('Unsatisfiable');
  },
);

test('the built-in network leads to a proof that the checker accepts', () => {
  const text = problemText('ring-times-zero');
  expect(check(text, answerTo(text, ALONE).proof)).toMatchObject({ ok: true });
});

describe('the file', () => {
  const unit = { weights: [2], bias: 1, output: 3 };
  const valid = { version: 1, features: ['Depth'], units: [unit] };

  test('of the built-in network is valid, and can be written and read again', () => {
    const text = readFileSync('src/saturation/learned/built-in.json', 'utf8');
    const json = JSON.parse(text);
    expect(parseNetwork(json)).toEqual(builtInNetwork());
    expect(parseNetwork(JSON.parse(formatNetwork(builtInNetwork(), json.madeBy)))).toEqual(builtInNetwork());
  });

  test('gives no weight to the features that it lacks', () => {
    const [{ weights }] = parseNetwork(valid);
    expect(weights).toEqual(Array.from({ length: FEATURE_COUNT }, (_, feature) => (feature === Feature.Depth ? 2 : 0)));
  });

  test.each([
    [null, /this is not a network/],
    [{ ...valid, units: [] }, /this is not a network/],
    [{ ...valid, version: 2 }, /version 2 needs a newer parc/],
    [{ ...valid, features: ['Colour'] }, /no feature "Colour"/],
    [{ ...valid, features: ['Size', 'Size'] }, /Size comes twice/],
    [{ ...valid, units: [null] }, /a unit has 1 "weights"/],
    [{ ...valid, units: [{ ...unit, weights: [1, 2] }] }, /a unit has/],
    [{ ...valid, units: [{ ...unit, bias: '1' }] }, /a unit has/],
    [{ ...valid, units: [{ ...unit, output: NaN }] }, /a unit has/],
  ])('is refused if it is %j', (json, message) => {
    expect(() => parseNetwork(json)).toThrow(message);
  });
});
