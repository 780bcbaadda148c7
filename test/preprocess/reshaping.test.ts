import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clausify } from '../../src/preprocess/clausify';
import { guessGoal } from '../../src/preprocess/goal-guessing';
import { parseStrategy } from '../../src/settings/spec';
import { prepared } from '../../src/strategy/preparation';
import { check } from '../check/support';
import { answerTo, cnf, problemOf } from '../support/core-search';
import { problemText } from './arbitraries';
import { clauseConstraints, extendsToModel } from './models';
import { derivationOf, objectionTo, parse } from './support';
import { clauseSyntax } from '../../src/proof/syntax';
import { formatFormula } from '../../src/tptp/printer';

const preparedBy = (spec, problem) => prepared(problem, parseStrategy(`unfolding=off,flatten=off,${spec}`));

function clausesBy(spec, clauses) {
  const { signature, clauses: result } = preparedBy(spec, problemOf(cnf(clauses)));
  return result.map(({ literals }) => formatFormula(clauseSyntax(signature, literals).formula));
}

function expectCheckedProof(spec, clauses, rule) {
  const { status, proof } = answerTo(cnf(clauses), spec);
  expect(status).toBe('Unsatisfiable');
  expect(proof).toContain(rule);
  expect(check(cnf(clauses), proof)).toMatchObject({ ok: true });
}

/** These keep q from being eliminated or blocked. */
const LOOP = ['~q(X) | q(f(X))', 'q(a)', '~q(f(f(b)))'];

describe('predicate elimination', () => {
  const ON = 'predicate-elimination=200';

  test('replaces the clauses of a predicate by their resolvents', () => {
    expect(clausesBy(ON, [...LOOP, 'p(g(X)) | q(X)', '~p(g(b))', '~p(c)']).slice(3)).toEqual(['q(b)']);
  });

  test('with equality, says that arguments which do not unify differ', () => {
    expect(clausesBy(ON, ['a = b', 'p(a,X)', '~p(b,c)'])).toEqual(['a = b', 'b != a']);
    expectCheckedProof(ON, ['a = b', 'p(a,X)', '~p(b,c)'], 'flat_resolution');
  });

  test('keeps the used axioms in the order of the input', () => {
    const text = 'cnf(rule, axiom, ~p | q). cnf(fact, axiom, p). cnf(goal, negated_conjecture, ~q).';
    expect(answerTo(text, ON).usedAxioms).toEqual(['rule', 'fact', 'goal']);
  });

  test('leaves a predicate that a clause has twice', () => {
    expect(clausesBy(ON, LOOP)).toHaveLength(3);
  });

  test('leaves a predicate whose resolvents are too large', () => {
    const uses = ['a', 'b', 'c'].flatMap((c) => [`p(X) | q(g(${c},X))`, `~p(X) | ~q(h(${c},X))`]);
    expect(clausesBy('predicate-elimination=100', [...LOOP, ...uses])).toHaveLength(9);
    expect(clausesBy('predicate-elimination=400', [...LOOP, ...uses])).toHaveLength(12);
  });
});

describe('blocked clause elimination', () => {
  const ON = 'blocked-clauses=on';

  test('removes a definition that nothing uses', () => {
    const clauses = ['~p(X) | q(X)', 'p(X) | ~q(X)', 'q(a)', '~q(X) | r', '~r'];
    expect(clausesBy(ON, clauses)).toEqual(['q(a)', '~q(X0) | r', '~r']);
  });

  test('with equality, keeps clauses whose atoms do not unify', () => {
    expect(clausesBy(ON, ['p(a)', '~p(b)'])).toEqual([]);
    expect(clausesBy(ON, ['p(a)', '~p(b)', 'a = b'])).toHaveLength(3);
  });

  test('does not count a tautology that factoring would undo', () => {
    expect(answerTo(cnf(['p(X,Y) | p(Y,X)', '~p(X,Y) | ~p(Y,X)']), ON).status).toBe('Unsatisfiable');
  });
});

describe('general splitting', () => {
  const CHAIN = '~e(X,Y) | ~e(Y,Z) | ~e(Z,U) | p(U)';

  test('turns a clause into clauses with fewer variables', () => {
    expect(clausesBy('general-splitting=on', [CHAIN])).toEqual([
      '~def2(X0) | ~e(X1,X0)',
      '~def1(X0) | ~e(X1,X0) | def2(X1)',
      '~e(X0,X1) | p(X1) | def1(X0)',
    ]);
  });

  test('leaves a large clause', () => {
    const variables = Array.from({ length: 150 }, (_, i) => `X${i}`).join();
    expect(clausesBy('general-splitting=on', [`p(${variables}) | ~q(${variables}) | r(Y)`])).toHaveLength(1);
  });

  test('gives a proof that the checker accepts', () => {
    expectCheckedProof('general-splitting=on', [CHAIN, 'e(X,f(X))', '~p(f(f(f(a))))'], 'general_splitting');
  });
});

test.each(['default', 'predicate-elimination=200', 'blocked-clauses=on'])(
  'with %s, the work limit ends a unification of exponential length',
  (spec) => {
    const list = (item) => Array.from({ length: 40 }, (_, i) => item(i)).join();
    const clauses = [
      `p(${list((i) => `X${i + 1}`)},${list((i) => `f(X${i},X${i})`)})`,
      `~p(${list((i) => `Y${i}`)},${list((i) => `Y${i}`)})`,
    ];
    expect(answerTo(cnf(clauses), spec, { workLimit: 20_000 }).status).toBe('ResourceOut');
  },
);

describe('guessing the goal', () => {
  const goalsIn = (text) => guessGoal(problemOf(text)).clauses.map(({ isGoal }) => isGoal);

  test('takes ground denials, and formulas with a constant of their own', () => {
    expect(goalsIn(cnf(['p(e,X)', 'q(e)', '~q(f(e))', 'p(X,c)']))).toEqual([false, false, true, true]);
  });

  test('leaves a problem that has a goal', () => {
    expect(goalsIn(`${cnf(['~q(c)'])} cnf(g, negated_conjecture, q(X)).`)).toEqual([false, true]);
  });
});

describe.each(['predicate-elimination=400', 'blocked-clauses=on', 'general-splitting=on'])('%s', (spec) => {
  const runs = { seed: 21, numRuns: 300 };
  /** With a positive equation, no technique may count on a Herbrand model, so each size keeps its models. */
  const withEquality = problemText.map((text) => `${text} cnf(same, axiom, X = X).`);

  test('keeps the sizes at which there is a model', () => {
    let changed = 0;
    const property = fc.property(withEquality, fc.integer({ min: 1, max: 2 }), (text, size) => {
      const before = clausify(parse(text));
      const after = preparedBy(spec, before);
      const hasModel = ({ signature, clauses }) =>
        extendsToModel(
          clauseConstraints(
            signature,
            clauses.map(({ literals }) => literals),
            size,
          ),
          size,
        );
      if (after.clauses.length !== before.clauses.length) changed++;
      expect(hasModel(after)).toBe(hasModel(before));
    });
    fc.assert(property, runs);
    expect(changed).toBeGreaterThan(10);
  });

  test('derives each clause by steps that the checker accepts', () => {
    const property = fc.property(fc.oneof(problemText, withEquality), (text) => {
      const statements = parse(text);
      expect(objectionTo(statements, derivationOf(preparedBy(spec, clausify(statements))))).toBeUndefined();
    });
    fc.assert(property, runs);
  });
});
