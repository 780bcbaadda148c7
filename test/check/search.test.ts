import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isVariant } from '../../src/check/variant';
import { clause, follows } from './support';

const variables = ['X', 'Y', 'Z'];
const options = { seed: 1, numRuns: 1000 };

const literalOver = (terms) =>
  fc.tuple(fc.constantFrom('p', '='), fc.constantFrom(...terms), fc.constantFrom(...terms));
const spell = ([name, s, t]) => (name === '=' ? `${s} = ${t}` : `${name}(${s},${t})`);
const text = (literals) => literals.map(spell).join(' | ');
const key = ([name, ...args]) => spell([name, ...(name === '=' ? args.sort() : args)]);
const substitute = (literals, values) =>
  literals.map((literal) => literal.map((part) => values[variables.indexOf(part)] ?? part));
const triples = (values) => values.flatMap((x) => values.flatMap((y) => values.map((z) => [x, y, z])));
const renamings = triples(variables).filter((values) => new Set(values).size === 3);

test('clauses are variants exactly when one of all renamings makes them equal', () => {
  const pairs = fc
    .array(literalOver([...variables, 'a']), { minLength: 1, maxLength: 6 })
    .chain((literals) =>
      fc.tuple(
        fc.constant(literals),
        fc.shuffledSubarray(literals, { minLength: literals.length }),
        fc.constantFrom(...renamings),
        fc.boolean(),
      ),
    );
  const bag = (literals) => literals.map(key).sort().join();
  fc.assert(
    fc.property(pairs, ([a, shuffled, renaming, flip]) => {
      const b = substitute(shuffled, renaming);
      if (flip) b[0] = [b[0][0], b[0][2], b[0][1]];
      const expected = renamings.some((values) => bag(substitute(a, values)) === bag(b));
      expect(isVariant(clause(text(a)), clause(text(b)))).toBe(expected);
    }),
    options,
  );
});

test('subsumption resolution holds exactly when one of all substitutions fits', () => {
  const constants = ['a', 'b', 'c'];
  const sides = fc.array(literalOver([...variables, 'a']), { minLength: 1, maxLength: 5 });
  const rests = fc.array(literalOver(constants), { minLength: 3, maxLength: 8 });
  fc.assert(
    fc.property(sides, rests, (side, rest) => {
      const present = new Set(rest.map(key));
      const expected = triples(constants).some((values) => substitute(side, values).every((l) => present.has(key(l))));
      expect(follows('subsumption_resolution', `~q | ${text(rest)}`, `q | ${text(side)}`, text(rest))).toBe(expected);
    }),
    options,
  );
});

test('one cycle of six variables is not two cycles of three', () => {
  const hexagon = clause('p(A,B) | p(B,C) | p(C,D) | p(D,E) | p(E,F) | p(F,A)');
  expect(isVariant(hexagon, clause('p(A,B) | p(B,C) | p(C,A) | p(D,E) | p(E,F) | p(F,D)'))).toBe(false);
  expect(isVariant(hexagon, clause('p(C,A) | p(B,E) | p(F,B) | p(A,F) | p(E,D) | p(D,C)'))).toBe(true);
});
