import fc from 'fast-check';
import { expect, test } from 'vitest';
import { idleSettings, isComplete } from '../../src/settings/dependencies';
import { formatSettings, parseStrategy } from '../../src/settings/spec';
import { KEYS, SETTINGS } from '../../src/settings/table';
import { solve } from '../../src/strategy/solve';
import { problemOf, sampleProblems, written } from '../support/core-search';

const problems = new Map(sampleProblems().map(({ name, text }) => [name, problemOf(text)]));

function valuesOf(key) {
  const { syntax, samples } = SETTINGS[key];
  return syntax.includes('|') ? syntax.split('|') : samples;
}

const idleKeys = (spec) => idleSettings(parseStrategy(spec)).map(({ key }) => key);
const unusual = (key) => valuesOf(key).filter((value) => value !== SETTINGS[key].default);

/** Half of the settings keep their defaults, since with all of them drawn hardly any step would still be in use. */
const specs = fc
  .record(Object.fromEntries(KEYS.slice(1).map((key) => [key, fc.constantFrom(...valuesOf(key))])), {
    requiredKeys: [],
  })
  .map((settings) => formatSettings(settings, Object.keys(settings)) || 'default');

/** All that a user sees of a search, but for its SPEC. */
function courseOf(name, spec) {
  const answer = solve(problems.get(name), parseStrategy(spec), { workLimit: 3000, audit: false });
  return { ...written(answer), strategy: undefined };
}

const CAUSES = [
  'method=saturation',
  'method=models',
  'method=instantiation',
  'level=none',
  'level=crc',
  'level=croc',
  'rewriting=large',
  'rewriting=sorted',
  'simplification=no-rewriting',
  'simplification=none',
  'simplification=none,method=saturation',
  'forward-demodulation=off,backward-demodulation=off',
  'joinability=off',
  'sample-instances=off',
  'sample-instances=off,sample-orders=off',
  'splitting=off',
  'axioms=widening',
  'axioms=all',
  'size-picks=0,goal-picks=0,support-picks=0,distance-picks=0,sine-age-picks=0',
  'size-picks=0,goal-picks=0,support-picks=0,distance-picks=0,sine-age-picks=0,learned-picks=0',
  'size-picks=0',
  'goal-picks=0',
  'support-picks=0',
];

const changesIdleUnder = (cause) =>
  KEYS.flatMap((key) =>
    unusual(key).flatMap((value) => {
      const found = idleSettings(parseStrategy(`${cause},${key}=${value}`)).find((each) => each.key === key);
      return found?.causes.every((each) => cause.includes(`${each}=`)) ? [[key, value]] : [];
    }),
  );

test.each(CAUSES)('a setting that is called idle with %s changes nothing in a search', (cause) => {
  const changes = fc.constantFrom(...changesIdleUnder(cause));
  const property = fc.property(fc.constantFrom(...problems.keys()), specs, changes, (name, spec, [key, value]) => {
    const [changed, unchanged] = [value, SETTINGS[key].default].map((each) => `${spec},${cause},${key}=${each}`);
    expect(idleKeys(changed)).toContain(key);
    expect(courseOf(name, changed)).toEqual(courseOf(name, unchanged));
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('the causes above reach every setting that is called idle', () => {
  const covered = new Set(
    CAUSES.flatMap((cause) => changesIdleUnder(cause).map(([key]) => `${key} by ${cause.replace(/=[^,]*/g, '')}`)),
  );
  const property = fc.property(specs, (spec) => {
    for (const { key, causes } of idleSettings(parseStrategy(spec))) expect(covered).toContain(`${key} by ${causes}`);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  'default',
  'ordering=lpo,weights=rarity',
  'size-picks=0,goal-picks=0,support-picks=0,conflicts=on',
  'axioms=near,depth=2',
  'size-picks=0,sharing=all',
  'size-picks=0,goal-picks=0,support-picks=0,distance=1,age=3',
])('nothing is idle in %s', (spec) => expect(idleKeys(spec)).toEqual([]));

test.each([
  ['rewriting=large', false],
  ['rewriting=large,forward-demodulation=off', false],
  ['rewriting=large,simplification=no-rewriting', true],
  ['method=models,sos=on', false],
])('an idle setting costs no completeness: %s', (spec, expected) =>
  expect(isComplete(parseStrategy(spec))).toBe(expected),
);

test('each condition names settings and values that exist', () => {
  for (const [other, values] of KEYS.flatMap((key) => SETTINGS[key].idleWith.flatMap(Object.entries)))
    for (const value of values) expect(parseStrategy(`${other}=${value}`)[other]).toBe(value);
});
