import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatStrategy, parseStrategy, SETTINGS, StrategyError } from '../../src/settings/spec';
import { settingsOf } from '../../src/strategy/settings';
import { forAll } from '../support/core-arbitraries';

/** The values that an option's help text allows. */
function valuesOf({ syntax }) {
  const range = /^(\d+)\.\.(\d+)$/.exec(syntax);
  return range ? fc.integer({ min: Number(range[1]), max: Number(range[2]) }) : fc.constantFrom(...syntax.split('|'));
}

test('a SPEC sets what it names, leaves the rest at the defaults, and is printed so that it parses back', () => {
  const options = Object.entries(SETTINGS).map(([key, option]) => [key, valuesOf(option)]);
  forAll(200, [fc.record(Object.fromEntries(options), { requiredKeys: [] })], (settings) => {
    const strategy = parseStrategy(['default', ...Object.entries(settings).map((pair) => pair.join('='))].join(','));
    expect(strategy).toEqual({ ...parseStrategy('default'), ...settings });
    expect(parseStrategy(formatStrategy(strategy))).toEqual(strategy);
  });
});

test('a printed SPEC names every option', () => {
  const keys = formatStrategy(parseStrategy('default')).match(/[^,=]+(?==)/g);
  expect(keys).toEqual(Object.keys(SETTINGS));
});

test.each([
  '',
  'level',
  'level=',
  'level=all',
  'colour=red',
  'age=0',
  'age=1.5',
  'age=-1',
  'age=99999999',
  'level=crc,',
])('the SPEC "%s" is refused', (spec) => expect(() => parseStrategy(spec)).toThrow(StrategyError));

test.each([
  ['rewriting=ordered', ['values', 'overlaps', 'joinability']],
  ['rewriting=large', ['joinability']],
  ['rewriting=sorted', ['joinability']],
  ['level=none', []],
])('under %s the steps that remain are %j', (spec, remaining) => {
  const { steps } = settingsOf(parseStrategy(`values=on,overlaps=on,connectedness=off,${spec}`));
  expect(Object.keys(steps).filter((step) => steps[step])).toEqual(remaining);
});

test.each(Object.entries(SETTINGS))(
  'the manual gives the values of %s, its default first',
  (key, { syntax, default: preset }) => {
    const rows = readFileSync('docs/strategy.md', 'utf8')
      .split('\n')
      .map((line) => line.split('|').map((cell) => cell.match(/[\w-]+/g) ?? []));
    const values = rows.find(([, names]) => names?.includes(key))[2];
    expect(values[0]).toBe(preset);
    if (syntax.includes('|') && values.length > 1) expect(values.toSorted()).toEqual(syntax.split('|').sort());
  },
);
