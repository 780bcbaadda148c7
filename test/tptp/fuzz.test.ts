import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode } from '../../src/tptp/encoding';
import { InputFault } from '../../src/tptp/error';
import { formatFormula } from '../../src/tptp/printer';
import { readProblem } from '../../src/tptp/reader';
import type { Statement } from '../../src/tptp/syntax';
import { formulaOf } from './support';

const SAMPLES = [
  `cnf(1, axiom, (~p(X, 'a\\'b') | f(X) != "o" | $false), by(r, [s(t)], [a:[b], $cnf(p(X))]), [1.5e3]). % note\n`,
  "/* c */ include('library', [a, 2]). fof(g, conjecture-x, ![X, Y]: (p(X, -2/4) <=> ~?[Z]: (Z = Y ~| (q & r)))).",
  'tff(s, type, s: $tType). tff(f, type, f: (s * $i) > $o). tcf(a, axiom, ![X: s]: (f(X, Y) | $distinct(a, b))).',
];
const LIBRARY = 'cnf(a, axiom, p). cnf(2, axiom, q).';
const FRAGMENTS = [...'()[],.:!?~&|=<>*-+/\\\'"%$@{#aX0 \r\n\0\x1bé😀', '', '', '/*', '=>', '$int', '1e99', 'fof('];

const mutation = fc.record({ at: fc.nat(), cut: fc.nat(3), paste: fc.constantFrom(...FRAGMENTS) });

const mutant = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(fc.noBias(mutation), { minLength: 1, maxLength: 3 }))
  .map(([sample, mutations]) =>
    mutations.reduce((text, { at, cut, paste }) => {
      const position = at % text.length;
      return text.slice(0, position) + paste + text.slice(position + cut);
    }, sample),
  );

/** A text gives either a located, printable fault or formulas that survive printing. Returns whether it was read. */
function check(text: string): boolean {
  let statements: Statement[];
  try {
    statements = readProblem({ path: 'p', text }, (path) => (path === 'library' ? { path, text: LIBRARY } : undefined));
  } catch (error) {
    if (!(error instanceof InputFault)) throw error;
    expect(error.message).toMatch(/^p:\d+:\d+: \P{Cc}+\n\P{Cc}+\n +\^$/u);
    return false;
  }
  for (const statement of statements) {
    if (statement.kind !== 'formula') continue;
    expect(formulaOf(formatFormula(statement.formula), statement.language)).toEqual(statement.formula);
  }
  return true;
}

it('reads or clearly refuses mutated problems', () => {
  expect(SAMPLES.map(check)).toEqual([true, true, true]);
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(mutant, (text) => void outcomes.add(check(text))),
    { seed: 1, numRuns: 5000 },
  );
  expect(outcomes.size).toBe(2);
});

it('reads or clearly refuses every prefix of a problem', () => {
  for (const sample of SAMPLES) for (let end = 0; end < sample.length; end++) check(sample.slice(0, end));
});

it('reads or clearly refuses arbitrary bytes', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => void check(decode(bytes))),
    { seed: 1, numRuns: 1000 },
  );
});
