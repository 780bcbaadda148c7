/** The remarks that come with an answer, through the built library. */
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';

const { prove } = createRequire(import.meta.url)('parc');

const EASY = 'fof(a, axiom, p). fof(goal, conjecture, p).';
const OPEN = 'fof(a, axiom, p | q). fof(goal, conjecture, p).';

async function expectRemarks(text, options, status, remarks) {
  const result = await prove(text, options);
  expect([result.status, result.comments]).toEqual([status, remarks.map((each) => expect.stringMatching(each))]);
}

describe('on the problem', () => {
  test.each([
    [
      'a conjecture that is not used',
      'fof(a, axiom, p & ~p). fof(g, conjecture, q).',
      'Theorem',
      /^The axioms are contradictory: .* not use the conjecture/,
    ],
    [
      'a negated conjecture that is not used',
      'cnf(a, axiom, p). cnf(b, axiom, ~p). cnf(g, negated_conjecture, q).',
      'Unsatisfiable',
      /not use the negated conjecture/,
    ],
    [
      'a conjecture beside its negation',
      'fof(a, axiom, p). fof(n, negated_conjecture, ~p). fof(g, conjecture, q).',
      'Theorem',
      /formulas of role negated_conjecture are contradictory/,
    ],
    [
      'several conjectures',
      `${EASY} fof(other, conjecture, p | q).`,
      'Theorem',
      /2 conjectures \(goal.*other\).*conjunction.*disjunction/,
    ],
    ['no statements', '% Only a comment.', 'Satisfiable', /no statements/],
    ['no formulas', 'tff(s, type, s: $tType).', 'Satisfiable', /no formulas/],
    ['missing parentheses', 'fof(loose, conjecture, a & b => a).', 'Theorem', /missing in loose.*usual precedence/],
    ['the role unknown', `${EASY} fof(odd, unknown, q).`, 'Theorem', /read as axiom in odd/],
    ['a subrole without a meaning', `${EASY} fof(b, axiom-mine, q).`, 'Theorem', /were ignored: mine/],
    [
      'a symbol of the goal alone',
      'fof(a, axiom, p(a)). fof(g, conjecture, p(b)).',
      'CounterSatisfiable',
      /^Only the goal mentions b,/,
    ],
    [
      'the same in clauses',
      'cnf(a, axiom, p(a)). cnf(g, negated_conjecture, ~p(b)).',
      'Satisfiable',
      /^Only the goal mentions b,/,
    ],
    [
      'a misspelt symbol',
      'fof(a, axiom, mortal(s)). fof(g, conjecture, mortl(s)).',
      'CounterSatisfiable',
      /mortl \(did you mean mortal\?\)/,
    ],
    ['another arity', 'fof(a, axiom, p(a)). fof(g, conjecture, p(a, a)).', 'CounterSatisfiable', /another arity/],
    [
      'constants that look like variables',
      'cnf(a, axiom, f(x, y) = f(y, x)). cnf(b, axiom, f(a, b) != f(b, a)).',
      'Satisfiable',
      /^If x.*y should be variables/,
    ],
  ])('there is one for %s', (_, text, status, remark) => expectRemarks(text, {}, status, [remark]));

  test.each([
    ['a proof that uses the conjecture', EASY, 'Theorem'],
    ['a conjecture that simplifies to $true', 'fof(g, conjecture, a = a).', 'Theorem'],
    ['a contradiction without a goal', 'fof(a, axiom, p & ~p).', 'Unsatisfiable'],
    ['several negated conjectures', 'cnf(a, negated_conjecture, p). cnf(b, negated_conjecture, ~p).', 'Unsatisfiable'],
    ['parentheses in their place', 'fof(g, conjecture, (a & b) => a).', 'Theorem'],
    ['a subrole of TPTP', `${EASY} fof(b, axiom-local, q).`, 'Theorem'],
    ['a goal in the words of the axioms', OPEN, 'CounterSatisfiable'],
    ['a new symbol or an x in a theorem', 'fof(a, axiom, ![X]: p(X)). fof(g, conjecture, p(x)).', 'Theorem'],
    ['an x that is declared', 'tff(x, type, x: $i). tff(a, axiom, p(x)).', 'Satisfiable'],
    ['an x that is no constant', 'fof(a, axiom, x & p(y(a))).', 'Satisfiable'],
    ['an object of the goal alone', 'fof(a, axiom, p("a")). fof(g, conjecture, p("b")).', 'CounterSatisfiable'],
  ])('there is none for %s', (_, text, status) => expectRemarks(text, {}, status, []));

  test('the names of terms of the goal do not pass for a use of it', () => {
    const text = 'fof(a, axiom, ![X]: f(X) = b & f(a) != b). fof(g, conjecture, h(f(a)) = c).';
    return expectRemarks(text, { strategy: 'flatten=on,unfolding=off' }, 'Theorem', [/not use the conjecture/]);
  });

  test.each(['default', 'method=models'])('they come without evidence too, with the strategy %s', (strategy) => {
    const text = 'fof(a, axiom, p(a)). fof(g, conjecture, p(b)).';
    return expectRemarks(text, { strategy, proof: false }, 'CounterSatisfiable', [/Only the goal/]);
  });

  test('those on the input come without an answer too', async () => {
    const { status, comments } = await prove(`${EASY} fof(other, conjecture, p | q).`, { workLimit: 1 });
    expect([status, comments[0]]).toEqual(['ResourceOut', expect.stringContaining('2 conjectures')]);
  });
});

describe('on the options', () => {
  test.each([
    [{ strategy: 'method=models,size=12' }, 'The setting size-picks=12 has no effect with method=models.'],
    [{ strategy: 'depth=2' }, 'The setting sine-depth=2 has no effect with axioms=widening.'],
    [{ strategy: 'effort=full', crc: false }, 'The setting effort=full has no effect with level=none.'],
    [{ strategy: 'method=models', crs: true }, 'The level crs has no effect with method=models.'],
    [{ strategy: 'method=models', proofFormat: 'dot' }, 'The proof format dot has no effect with method=models.'],
    [{ proof: false, proofFormat: 'text' }, 'The proof format text has no effect when no proof is printed.'],
    [
      { strategy: 'default', modelFormat: 'interpretation' },
      'The model format interpretation has no effect with method=saturation.',
    ],
    [
      { proof: false, modelFormat: 'interpretation' },
      'The model format interpretation has no effect when no model is printed.',
    ],
  ])('there is one for %j', async (options, remark) => expect((await prove(OPEN, options)).comments).toEqual([remark]));

  test.each([
    { strategy: 'size=12' },
    { strategy: 'axioms=near,depth=2' },
    { strategy: 'method=models,size=4' },
    { strategy: 'method=models', modelFormat: 'interpretation' },
    { modelFormat: 'interpretation', proofFormat: 'text' },
  ])('there is none for %j', async (options) => {
    expect((await prove(OPEN, options)).comments.filter((each) => each.includes('no effect'))).toEqual([]);
  });

  test('there is none for the SPEC that an answer prints', async () => {
    const { strategy } = await prove(OPEN, { strategy: 'method=models' });
    await expectRemarks(OPEN, { strategy }, 'CounterSatisfiable', []);
  });
});
