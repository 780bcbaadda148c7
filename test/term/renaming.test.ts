import { expect, test } from 'vitest';
import { Renaming } from '../../src/term/renaming';
import { VariableBank } from '../../src/term/term';
import { forAll, pairs } from '../support/core-arbitraries';
import { canonical, occurrences } from '../support/core-trees';
import { World } from '../support/core-world';

test.each([VariableBank.Plain, VariableBank.Renamed])(
  'renaming into bank %i numbers variables as it meets them',
  (variableBank) => {
    const world = new World();
    const renaming = new Renaming(world.bank);
    forAll(300, [pairs(3, [40, 2, 0, 7])], ([s, t]) => {
      const [, first, second] = canonical(['f', s, t]);
      renaming.restart(variableBank);
      expect(renaming.apply(world.term(s))).toBe(world.term(first, variableBank));
      expect(renaming.apply(world.term(t))).toBe(world.term(second, variableBank));
      expect(renaming.variableCount).toBe(new Set([s, t].flatMap(occurrences)).size);
    });
  },
);
