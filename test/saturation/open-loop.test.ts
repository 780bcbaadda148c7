/** Rules that exist only here, plugged into the loop. */

import { describe, expect, test } from 'vitest';
import { Audit } from '../../src/audit/audit';
import { AuditCounts } from '../../src/audit/counts';
import { Clause } from '../../src/clause/clause';
import { inferenceOf } from '../../src/clause/inference';
import { ClauseState } from '../../src/clause/kept-clause';
import { Kbo } from '../../src/order/kbo';
import { Lpo } from '../../src/order/lpo';
import { addSymbol } from '../../src/order/ordering';
import { derivationOf } from '../../src/proof/refutation';
import { tstpLines } from '../../src/proof/tstp';
import { assemble } from '../../src/saturation/assembly';
import { saturate } from '../../src/saturation/given-clause-loop';
import { rulesOf } from '../../src/saturation/rules';
import { emptyStatistics } from '../../src/saturation/statistics';
import { parseStrategy } from '../../src/settings/spec';
import { TermBank } from '../../src/term/bank';
import { atomOf, complement, isEquation, isPositive, leftSide, literalOf, withSides } from '../../src/term/literal';
import { INDIVIDUAL } from '../../src/term/signature';
import { check } from '../check/support';
import { answerTo, cnf, problemOf, searchIn } from '../support/core-search';

const constantIn = (bank, name) =>
  bank.application(
    bank.signature.symbols.findIndex((each) => each.name === name),
    [],
  );

const adding = (makeRule) => (context, strategy, traits) => {
  const rules = rulesOf(context, strategy, traits);
  return { ...rules, generating: [...rules.generating, makeRule(context)] };
};

describe('a rule with three premises', () => {
  /** From the units p, q and r, the conclusion of the clause ~p | ~q | ~r | s, which is not among the input. */
  const rule = (context) => {
    const { bank } = context;
    const atom = (name) => constantIn(bank, name);
    const units = new Map();
    return {
      name: 'conjunction',
      activate(given) {
        const [literal] = given.clause.literals;
        if (!given.isUnit || !isPositive(literal)) return;
        units.set(atomOf(literal), given);
        const premises = ['p', 'q', 'r'].map((name) => units.get(atom(name)));
        if (premises.includes(given) && premises.every((each) => each?.state === ClauseState.Active))
          context.queue(inferenceOf(this, premises), [literalOf(atom('s'), true)]);
      },
    };
  };
  const outcome = (...clauses) => searchIn(cnf(clauses), 'splitting=all', { rules: adding(rule) });

  test('has them all as parents in the proof', () => {
    const { problem, bank, contradiction } = outcome('p', 'q', 'r', '~s | t', '~s | ~t');
    const step = [...derivationOf(problem, bank, contradiction).steps].find(({ rule }) => rule === 'conjunction');
    expect(step.parents).toEqual(['c0', 'c1', 'c2']);
  });

  test.each([
    ['p | a', 'q', 'r'],
    ['p', 'q | a', 'r'],
    ['p', 'q', 'r | a'],
  ])('rests on the assertions of each: %s, %s, %s', (...premises) => {
    // Whichever case comes first, the contradiction must hold in only one of them.
    for (const flip of [(text) => text, (text) => text.split(' | ').reverse().join(' | ')]) {
      expect(outcome(...premises.map(flip), '~s').kind).toBe('saturated');
      expect(outcome(...premises.map(flip), '~s', '~a | b', '~a | ~b').kind).toBe('refuted');
    }
  });

  test('gets its conclusion back when what subsumed it is retracted', () => {
    const rules = adding(rule);
    // While the component s is asserted it subsumes the conclusion, and the longer chain refutes it only later.
    const chain = [
      '~s | f(g(g(g(g(g(g(a)))))))',
      '~f(g(g(g(g(g(g(X))))))) | ~s | h(X)',
      '~h(a) | ~f(g(g(g(g(g(g(a)))))))',
    ];
    for (const split of ['s | u', 'u | s'])
      expect(searchIn(cnf([split, 'p', 'q', 'r', ...chain]), 'splitting=positive', { rules }).kind).toBe('refuted');
  });
});

describe.each([Kbo, Lpo])('a signature that grows under %o', (Ordering) => {
  /** Names the left side of each ground disequation by a new constant. */
  const naming = (context) => ({
    name: 'naming',
    definitions: [],
    derive(_, [index]) {
      return this.definitions[index];
    },
    activate(given) {
      const { bank, ordering } = context;
      const [literal] = given.clause.literals;
      const term = leftSide(bank, literal);
      if (isPositive(literal) || !bank.isGround(term) || bank.size(term) < 3) return;
      const symbol = addSymbol(ordering, (signature) => signature.fresh('name', [], INDIVIDUAL));
      const equation = bank.application(bank.symbol(atomOf(literal)), [term, bank.application(symbol, [])]);
      const literals = [literalOf(bank.persist(equation), true)];
      const definition = new Clause(literals, { kind: 'definition', symbol, history: given.clause });
      context.queue(inferenceOf(this, []), literals, [this.definitions.push(definition) - 1]);
    },
  });

  function uniformOrdering(signature, weight) {
    const weights = new Int32Array(signature.symbols.length).fill(weight);
    const precedence = weights.map((_, symbol) => symbol);
    return { ordering: new Ordering(new TermBank(signature, weights), precedence), weights };
  }

  function search(text) {
    const problem = problemOf(text);
    const { ordering, weights } = uniformOrdering(problem.signature, 1);
    const counts = new AuditCounts();
    const observer = new Audit(ordering, weights, counts);
    const control = { statistics: emptyStatistics(), limits: { stopAt: 1e5, pauseAt: Infinity }, observer };
    const input = problem.clauses.map(({ literals }, index) => ({ literals, index, distance: 1 }));
    const strategy = parseStrategy('effort=full,size-picks=0,goal-picks=0,support-picks=0');
    const { value } = saturate(assemble(ordering, input, strategy, control, adding(naming))).next();
    return { ...value, problem, bank: ordering.bank, counts };
  }

  test('gives a proof that the checker accepts, and leaves the problem as it was', () => {
    const text = cnf(['m(a,b) != m(b,a)', 'm(m(X,Y),Z) = m(X,m(Y,Z))', 'm(e,X) = X', 'm(X,X) = e']);
    const { problem, bank, contradiction, counts } = search(text);
    const proof = [...tstpLines(derivationOf(problem, bank, contradiction))].join('\n');
    expect(proof).toContain('new_symbols(definition, [name1])');
    expect(check(text, JSON.stringify({ status: 'Unsatisfiable', proof }))).toMatchObject({ ok: true });
    expect(counts.disjuncts).toBeGreaterThan(0);
    expect(problem.signature.symbols.map(({ name }) => name)).not.toContain('name1');
  });

  test('puts each new symbol below all before it', () => {
    const { signature } = problemOf(cnf(['a != b']));
    const { ordering } = uniformOrdering(signature, 1);
    const added = Array.from({ length: 100 }, () => addSymbol(ordering, (each) => each.fresh('c', [], INDIVIDUAL)));
    const first = signature.symbols.findIndex(({ name }) => name === 'a');
    const terms = [first, ...added].map((symbol) => ordering.bank.application(symbol, []));
    expect(terms.slice(1).every((term, i) => ordering.greater(terms[i], term))).toBe(true);
  });

  test('leaves the weight and the precedence of a symbol that is already there', () => {
    const { signature } = problemOf(cnf(['a != b']));
    const { ordering } = uniformOrdering(signature, 3);
    const b = signature.symbols.findIndex(({ name }) => name === 'b');
    expect(addSymbol(ordering, () => b)).toBe(b);
    expect(ordering.precedence[b]).toBe(b);
    expect(ordering.bank.weight(constantIn(ordering.bank, 'b'))).toBe(3);
  });
});

test.each([
  ['superposition', ['f(X,a) = X', 'f(b,Y) != b']],
  ['equality-resolution', ['f(X,a) != f(b,Y)']],
  ['equality-factoring', ['X = Y | Z = U', 'f(X) != g(Y) | f(Z) != g(U)']],
  ['resolution', ['p(X,a)', '~p(b,Y)']],
  ['factoring', ['p(X) | p(Y)', '~p(X) | ~p(Y)']],
])('without %s, a problem that needs it is given up and not called satisfiable', (rule, clauses) => {
  const spec = 'splitting=off,simplification=none,flatten=off,selection=negative';
  const statusWith = (value) => answerTo(cnf(clauses), `${spec},${rule}=${value}`, { workLimit: 5000 }).status;
  expect(statusWith('on')).toBe('Unsatisfiable');
  expect(statusWith('off')).toMatch(/GaveUp|ResourceOut/);
});

test('an equation that a rule makes up, where the input has none, does not lead to Satisfiable', () => {
  const equating = (context) => ({
    name: 'equating',
    activate(given) {
      const { bank } = context;
      const [literal] = given.clause.literals;
      if (isEquation(bank, literal) && !isPositive(literal))
        context.queue(inferenceOf(this, []), [
          withSides(bank, complement(literal), ...['a', 'b'].map((name) => constantIn(bank, name))),
        ]);
    },
  });
  expect(searchIn(cnf(['f(a) != g(a)', 'p(a,X)', '~p(b,a)']), 'default', { rules: adding(equating) }).kind).toBe(
    'incomplete',
  );
});
