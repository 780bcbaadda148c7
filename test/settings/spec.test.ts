import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isOn } from '../../src/settings/dependencies';
import { formatStrategy, parseStrategy, StrategyError } from '../../src/settings/spec';
import { SETTINGS } from '../../src/settings/table';
import { forAll } from '../support/core-arbitraries';

/** The values that an option's help text allows. */
function valuesOf({ syntax }) {
  if (syntax === 'A..B') return fc.constantFrom('1..', '3..', '2..5');
  if (syntax.startsWith('f>g')) return fc.constantFrom('', 'f', "'a,b'>'\\''>g");
  if (syntax.startsWith('f=')) return fc.constantFrom('', 'f=0', "'x=1,y'=255;g=2");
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

test.each([
  ['default', 'default'],
  ['level=crs,age-picks=1', 'default'],
  ['lrs=100, ordering=lpo', 'ordering=lpo,lrs=100'],
  ['age=0,age-picks=2', 'age-picks=2'],
])('"%s" is printed with only what differs from the default', (spec, printed) => {
  expect(formatStrategy(parseStrategy(spec))).toBe(printed);
});

test('no name stands for two settings', () => {
  const names = Object.entries(SETTINGS).flatMap(([key, { alias }]) => (alias ? [key, alias] : key));
  expect(new Set(names).size).toBe(names.length);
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
  ['rewriting=ordered', ['blocking', 'prime-superposition', 'joinability']],
  ['rewriting=large', ['joinability']],
  ['rewriting=sorted', ['joinability']],
  ['level=none', []],
])('under %s the steps that remain are %j', (spec, remaining) => {
  const strategy = parseStrategy(`blocking=on,prime-superposition=on,connectedness=off,${spec}`);
  const steps = Object.keys(SETTINGS).filter((key) => SETTINGS[key].group === 'Partial redundancy');
  expect(steps.filter((step) => isOn(strategy, step))).toEqual(remaining);
});

test.each(Object.entries(SETTINGS))(
  'the manual gives the values of %s, its default first',
  (key, { syntax, default: preset }) => {
    const rows = readFileSync('docs/strategy.md', 'utf8')
      .split('\n')
      .map((line) => line.split('|').map((cell) => cell.match(/[\w-]+(\.\.(?=`))?/g) ?? []));
    const values = rows.find(([, names]) => names?.includes(key))[2];
    expect(values[0]).toBe(preset === '' ? 'none' : String(preset));
    if (syntax.includes('|') && values.length > 1) expect(values.toSorted()).toEqual(syntax.split('|').sort());
  },
);
