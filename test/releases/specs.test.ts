import { expect, test } from 'vitest';
import { formatStrategy, parseStrategy } from '../../src/settings/spec';

/** As release 03abf78 printed the default strategy. */
const DEFAULT =
  'method=saturation,level=crs,effort=rationed,parts=off,tautologies=off,units=off,values=off,overlaps=off,joinability=on,connectedness=on,literals=off,branches=off,ordering=kbo,precedence=rarity,weights=uniform,selection=mixed,simplification=full,rewriting=ordered,ac=on,urr=off,splitting=positive,unfolding=all,flatten=units,seed=0,age=1,size=4,goal=5,support=4,distance=0,variable=100,generation=100,heavier=100,positive=100,literal=0,assertion=0,nonhorn=0,nesting=0,foreign=0,novel=0,pattern=100,conflicts=off,sharing=off,sos=off,horizon=0,axioms=widening,depth=3,tolerance=150';

const WITHOUT_DEGREE = 'sample-instances=off,sample-orders=off';

test('a SPEC that the release wrote keeps its meaning, and so defers nothing', () => {
  expect(formatStrategy(parseStrategy(DEFAULT))).toBe(WITHOUT_DEGREE);
  expect(formatStrategy(parseStrategy(DEFAULT.replace('kbo', 'lpo')))).toBe(`${WITHOUT_DEGREE},ordering=lpo`);
});

test('settings that are added to such a SPEC hold', () => {
  expect(formatStrategy(parseStrategy(`${DEFAULT},sample-instances=on,sample-orders=units`))).toBe('default');
});

test.each([
  ['parts=on', 'proper-parts=on'],
  ['tautologies=on', 'tautological-instances=on'],
  ['units=on', 'unit-instances=on'],
  ['values=on', 'blocking=on'],
  ['overlaps=on', 'prime-superposition=on'],
  ['literals=on', 'literal-constraints=on'],
  ['branches=on', 'split-constraints=on'],
  ['weights=rarity', 'symbol-weights=rarity'],
  ['ac=off', 'ac-tautologies=off'],
  ['age=2', 'age-picks=2'],
  ['size=2', 'size-picks=2'],
  ['goal=2', 'goal-picks=2'],
  ['support=2', 'support-picks=2'],
  ['distance=2', 'distance-picks=2'],
  ['variable=2', 'variable-cost=2'],
  ['generation=2', 'generation-cost=2'],
  ['heavier=2', 'heavier-side-cost=2'],
  ['positive=2', 'positive-cost=2'],
  ['literal=2', 'literal-cost=2'],
  ['assertion=2', 'assertion-cost=2'],
  ['nonhorn=2', 'nonhorn-cost=2'],
  ['nesting=2', 'nesting-cost=2'],
  ['foreign=2', 'foreign-cost=2'],
  ['novel=2', 'novel-cost=2'],
  ['pattern=2', 'goal-pattern-cost=2'],
  ['conflicts=on', 'unit-conflicts=on'],
  ['horizon=2', 'lrs=2'],
  ['axioms=near', 'axioms=sine'],
  ['depth=2', 'sine-depth=2'],
  ['tolerance=200', 'sine-tolerance=200'],
])('%s still means %s', (released, now) => {
  expect(formatStrategy(parseStrategy(released))).toBe(now);
});
