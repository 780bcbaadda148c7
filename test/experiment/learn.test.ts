import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeExamples, encodeExamples } from '../../src/experiment/learn/encoding';
import { rankingLoss } from '../../src/experiment/learn/loss';
import { train } from '../../src/experiment/learn/training';
import { Feature, FEATURE_COUNT } from '../../src/saturation/learned/features';
import { Scorer } from '../../src/saturation/learned/network';
import { Random } from '../../src/term/random';
import { finish, start, statusOf, UNSATISFIABLE } from '../cli/binary';
import { problemText } from '../support/core-search';
import { folderWith } from './support';

test('the slopes of the loss are its derivatives', () => {
  const costs = Float32Array.of(0, 2, 0.5, 0, 30);
  const scores = Float64Array.of(1, 0.3, -2, -1, 0.1);
  const slopes = new Float64Array(5);
  const loss = rankingLoss(costs, scores, slopes);
  scores.forEach((score, i) => {
    const moved = rankingLoss(costs, scores.with(i, score + 1e-6), new Float64Array(5));
    expect(slopes[i]).toBeCloseTo((moved - loss) / 1e-6, 4);
  });
});

test('examples survive their way through JSON', () => {
  const examples = { features: Uint8Array.of(0, 255, 7), costs: Float32Array.of(0, 0.3) };
  expect(decodeExamples(JSON.parse(JSON.stringify(encodeExamples(examples))))).toEqual(examples);
});

test('training finds a rule that no linear function gives', async () => {
  const random = new Random(1);
  const search = () => {
    const features = Uint8Array.from({ length: 40 * FEATURE_COUNT }, () => random.below(32));
    const isUseful = (i) => Math.abs(features[i * FEATURE_COUNT + Feature.Depth] - 16) < 4;
    return { features, costs: Float32Array.from({ length: 40 }, (_, i) => Number(!isUseful(i))), weight: 1 };
  };
  const searches = Array.from({ length: 200 }, search).filter(({ costs }) => costs.includes(0));
  const network = await train(searches, new AbortController().signal, { units: 8, passes: 10 });
  const scoreAt = (depth) => {
    const features = new Uint8Array(FEATURE_COUNT).fill(16).with(Feature.Depth, depth);
    return new Scorer(network, features).score(features);
  };
  expect(scoreAt(16)).toBeGreaterThan(Math.max(scoreAt(2), scoreAt(30)) + 1);
});

describe('parc tune --train', () => {
  const PROBLEMS = { 'a.p': problemText('ring-boolean-characteristic'), 'b.p': problemText('combinator-fixed-point') };
  const parc = (cwd, ...args) => finish(start(args, { cwd }));

  test('writes the same network however many jobs it has, and proving uses it', async () => {
    const cwd = folderWith(PROBLEMS);
    const trained = async (jobs) => {
      const { stdout, code } = await parc(cwd, 'tune', 'a.p', 'b.p', '--train', 'n.json', '--rounds', '2', '-j', jobs);
      expect([code, stdout]).toEqual([0, expect.stringMatching(/^Wrote n\.json, trained on \d+ proofs?\.\n$/)]);
      return JSON.parse(readFileSync(`${cwd}/n.json`, 'utf8'));
    };
    const [one, two] = [await trained('1'), await trained('2')];
    expect(one.madeBy).toEqual(['parc tune a.p b.p --train n.json --rounds 2 -j 1']);
    expect(two.units).toEqual(one.units);

    const workWith = async (...args) => {
      const { stdout } = await parc(cwd, 'a.p', '--strategy', 'learned-picks=100', '--json', ...args);
      return JSON.parse(stdout).statistics.work;
    };
    expect(await workWith('--network', 'n.json')).not.toBe(await workWith());
  });

  test('says so if the problems teach nothing', async () => {
    const { stderr, code } = await parc(folderWith({ 'a.p': UNSATISFIABLE }), 'tune', 'a.p', '--train', 'n.json');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/nothing to learn from: 1 of 1 searches found a proof/)]);
  });

  test('overwrites no file that is not a network', async () => {
    const cwd = folderWith(PROBLEMS);
    const { stderr, code } = await parc(cwd, 'tune', '--train', 'a.p', 'b.p');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/a\.p.*this is not a network/)]);
    expect(readFileSync(`${cwd}/a.p`, 'utf8')).toBe(PROBLEMS['a.p']);
  });

  test.each([
    [['--rounds', '2'], /--rounds needs --train/],
    [['--train', 'n.json', '--time', '1m'], /cannot be used with/],
    [['--network', 'none.json'], /cannot read the network none\.json/],
  ])('refuses %j', async (args, message) => {
    const { stderr, code } = await parc(folderWith(PROBLEMS), 'tune', 'a.p', ...args);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  const NETWORK = JSON.stringify({ version: 1, features: ['Size'], units: [{ weights: [1], bias: 0, output: -1 }] });
  const SCHEDULE = JSON.stringify({ version: 1, strategies: ['default'], slices: { units: [[0, 1000]] } });

  test.each([
    [['--strategy', 'default'], true],
    [['--schedule', 's.json'], true],
    [['--strategy', 'learned-picks=1'], false],
  ])('with %j, that a network has no effect is remarked on: %s', async (args, isIdle) => {
    const cwd = folderWith({ 'a.p': UNSATISFIABLE, 'n.json': NETWORK, 's.json': SCHEDULE });
    const { stdout } = await parc(cwd, 'a.p', '--network', 'n.json', ...args);
    expect(stdout.includes('The network has no effect')).toBe(isIdle);
  });

  test.each([
    ['network', NETWORK],
    ['schedule', SCHEDULE],
  ])('lemmas do not overwrite the %s', async (what, text) => {
    const cwd = folderWith({ 'a.p': UNSATISFIABLE, 'f.json': text });
    const { stderr } = await parc(cwd, 'a.p', `--${what}`, 'f.json', '--save-lemmas', 'f.json');
    expect(stderr).toContain(`would overwrite the ${what}`);
    expect(readFileSync(`${cwd}/f.json`, 'utf8')).toBe(text);
  });

  test('a faulty network is a usage error that names its line', async () => {
    const cwd = folderWith({ ...PROBLEMS, 'n.json': '{"version": 1,\n"features": ["Colour"],\n"units": [{}]}' });
    const result = await parc(cwd, 'a.p', '--network', 'n.json');
    expect([statusOf(result), result.stderr]).toEqual(['UsageError', expect.stringMatching(/n\.json:2: .*"Colour"/)]);
  });
});
