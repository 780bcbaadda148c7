import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatFormula, formatTerm, quote } from '../../src/tptp/printer';
import type { Formula, Term } from '../../src/tptp/syntax';
import { formulaOf } from './support';

const symbol = fc.constantFrom('a', 'f_1', "'X'", "'a b'", "'it\\'s'", "'\\\\'");
const variable = fc.constantFrom('X', 'Y');
const bound = fc.record({ name: variable, sort: fc.constantFrom('$i', 's', "'S'") });

const { formula } = fc.letrec<{ term: Term; formula: Formula }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    fc.record({ kind: fc.constant('variable'), name: variable }),
    fc.record({ kind: fc.constant('distinct'), name: fc.constantFrom('""', '"a \\" b"') }),
    fc.record({ kind: fc.constant('application'), name: symbol, args: fc.array(tie('term'), { maxLength: 2 }) }),
  ),
  formula: fc.oneof(
    { maxDepth: 5 },
    fc.record({ kind: fc.constant('equation'), left: tie('term'), right: tie('term') }),
    fc.record({ kind: fc.constant('truth'), value: fc.boolean() }),
    fc.record({ kind: fc.constant('atom'), name: symbol, args: fc.array(tie('term'), { maxLength: 2 }) }),
    fc.record({ kind: fc.constant('not'), operand: tie('formula') }),
    fc.record({
      kind: fc.constantFrom('and', 'or'),
      operands: fc.array(tie('formula'), { minLength: 2, maxLength: 3 }),
    }),
    fc.record({
      kind: fc.constant('binary'),
      connective: fc.constantFrom('=>', '<=', '<=>', '<~>', '~|', '~&'),
      left: tie('formula'),
      right: tie('formula'),
    }),
    fc.record({
      kind: fc.constantFrom('forall', 'exists'),
      variables: fc.array(bound, { minLength: 1, maxLength: 2 }),
      body: tie('formula'),
    }),
  ),
}));

it('prints formulas that parse back to the same tree', () => {
  const variables = ['X', 'Y'].map((name) => ({ name, sort: '$i' }));
  const roundTrip = fc.property(formula, (body) => {
    const closed: Formula = { kind: 'forall', variables, body };
    expect(formulaOf(formatFormula(closed), 'tff')).toEqual(closed);
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 500 });
});

it('prints empty junctions as their truth values', () => {
  expect(formatFormula({ kind: 'or', operands: [] })).toBe('$false');
  expect(formatFormula({ kind: 'and', operands: [] })).toBe('$true');
});

it('prints terms', () => {
  expect(formatTerm({ kind: 'application', name: 'f', args: [{ kind: 'variable', name: 'X' }] })).toBe('f(X)');
});

it('quotes any text as one atom', () => {
  expect(quote("é's\\\n")).toBe("'<U+E9>\\'s\\\\<U+A>'");
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
  const isAtom = fc.property(text, (value) => {
    expect(formulaOf(quote(value))).toMatchObject({ kind: 'atom', args: [] });
  });
  fc.assert(isAtom, { seed: 1, numRuns: 300 });
});
