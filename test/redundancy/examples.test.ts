/** The paper's worked examples, step by step. Every symbol weighs 1, and f ≫ g ≫ h ≫ a ≫ b. */
import { describe, expect, test } from 'vitest';
import { ClauseState } from '../../src/clause/kept-clause';
import { includesLevel, LEVELS } from '../../src/redundancy/level';
import { Calculus } from '../support/core-calculus';

describe.each(LEVELS)('at level %s', (level) => {
  const [crc, croc, crs] = LEVELS.slice(1).map((other) => includesLevel(level, other));

  test('a pattern spares a second superposition into the same instance', () => {
    const calculus = new Calculus(level);
    const unit = calculus.activate('f(a,Y) = g(Y)');
    const main = calculus.activate('g(f(X,b)) != a');
    expect(calculus.concluded({ main })).toEqual(['g(g(b)) != a']);
    expect(calculus.formula(main)).toEqual(crc ? ['(a)'] : []);
    // Otherwise the first unit would cover the second, which would explain the skip as well.
    calculus.remove(unit);
    const partner = calculus.activate('f(a,b) = b');
    expect(calculus.concluded({ main, partner })).toEqual(crc ? [] : ['g(b) != a']);
    expect(calculus.counts.skipped).toEqual({ crc: Number(crc), croc: 0, crs: 0 });
  });

  test('commutativity leaves a constraint, which kills an orientation both from and into', () => {
    const calculus = new Calculus(level);
    calculus.activate('h(Z,U) = h(U,Z)');
    // The stored clause numbers its variables as it meets them, so the paper's x ≻ y reads Y > X.
    const main = calculus.activate('f(g(X),X) = g(h(Y,X))');
    expect(calculus.concluded({ main })).toContain('f(g(X),X) = g(h(X,Y))');
    expect(calculus.formula(main).includes('(X,Y) Y > X')).toBe(croc);
    expect(main.sides.map(({ isDead }) => isDead)).toEqual([false, crs]);
    const target = calculus.activate('p(g(h(e(Z),U)))');
    expect(calculus.concluded({ main: target, partner: main })).toEqual(crs ? [] : ['p(f(g(X),X))']);
    const partner = calculus.activate('h(e(Z),U) = c');
    expect(calculus.concluded({ main, partner })).toEqual(crs ? [] : ['f(g(X),X) = g(c)']);
  });

  test('a constraint is checked under the unifier', () => {
    const calculus = new Calculus(level);
    const unit = calculus.activate('h(Z,U) = h(U,Z)');
    const main = calculus.activate('p(h(X,Y))');
    calculus.remove(unit);
    calculus.activate('~p(h(a,b))');
    calculus.activate('~p(h(c,b))');
    expect(calculus.concluded({ rule: 'resolution', partner: main })).toHaveLength(croc ? 1 : 2);
  });

  test('an equation whose cases are all covered or trivial is retired', () => {
    const calculus = new Calculus(level);
    calculus.activate('f(Z,U) = f(U,Z)');
    const main = calculus.activate('g(f(X,a)) = g(f(a,X))');
    expect([...new Set(calculus.formula(main))]).toEqual(croc ? ['(X) X > a', '(X) a > X'] : []);
    expect(main.state).toBe(crs ? ClauseState.Retired : ClauseState.Active);
    expect(calculus.counts.retired).toBe(Number(crs));
  });
});
