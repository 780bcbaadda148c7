import { expect, test } from 'vitest';
import { clausify } from '../../../src/preprocess/clausify';
import { derivationOf, objectionTo, parse } from '../../preprocess/support';

/** Between them they use every rule from formulas to clauses. No symbol can change without changing the meaning. */
const problems = {
  untyped: `
    fof(narrow, axiom, ![X]: ?[Y]: (p(X) & (q(Y) <=> r(X, Y)))).
    fof(wide, axiom, ![X]: ((a(X) & b(X) & c(X)) | (d(X) & e(X) & f(X)) | (g(X) & h(X) & ?[Y]: r(Y, X)))).
    fof(half, axiom, ![X]: (p(X) => (s(X) <=> (q(X) & a(X))))).
    fof(twice, axiom, ![X, Y]: flip(X, Y) = pair(Y, next(X))).
    fof(uses, axiom, ![X]: (~a(X) | ~b(X) | ~c(X) | ~d(X) | ~e(X) | ~f(X) | ~g(X) | ~h(X) | r(X, flip(X, k)))).
    fof(first, conjecture, ?[X]: s(X)).
    fof(second, conjecture, ![X]: (p(X) => q(X))).`,
  typed: `
    tff(t1, type, peg: $tType). tff(t2, type, hole: $tType). tff(t3, type, fits: (peg * hole) > $o).
    tff(t4, type, round: peg). tff(t5, type, square: peg).
    tff(two, axiom, $distinct(round, square)).
    tff(few, axiom, ![X: hole, Y: hole]: X = Y).
    tff(all, axiom, ![X: peg]: ?[Y: hole]: fits(X, Y)).
    tff(goal, conjecture, ?[Y: hole]: ![X: peg]: fits(X, Y)).`,
};

const changes = [
  [/~/g, ''],
  [/ & /g, ' & mutant & '],
  [/ \| /g, ' | mutant | '],
  [/!\[/g, '?['],
  [/\?\[/g, '!['],
  [/ <=> /g, ' <~> '],
  [/ => /g, ' <= '],
  [/ != /g, ' = '],
  [/ = /g, ' != '],
  [/: hole/g, ': peg'],
  [/(?<=[(,])X\d*(?=[,)])/g, 'mutant'],
  [/(?<![$\w])[a-z]\w*(?=\()/g, 'mutant'],
];

function* mutants(line) {
  const [, start, name, formula, end] = /^(\w+\((\w+), \w+, )(.*)(, (?:file|inference)\(.*)$/.exec(line) ?? [];
  if (!name) return;
  for (const [pattern, replacement] of changes) {
    // A clause stays a consequence when it gains a literal.
    if (end.includes('distribute') && replacement.includes('|')) continue;
    for (const { index, 0: old } of formula.matchAll(pattern)) {
      yield [name, start + formula.slice(0, index) + replacement + formula.slice(index + old.length) + end];
    }
  }
  const unsupported = end.replace(/\[\w+(, \w+)*\]\)\)\.$/, '[])).');
  if (unsupported !== end) yield [name, start + formula + unsupported];
}

test('the problems use every rule', () => {
  const text = Object.values(problems).flatMap((problem) => derivationOf(clausify(parse(problem))));
  const rules = new Set(text.map((line) => /(?:inference|introduced)\((\w+)/.exec(line)?.[1] ?? 'input'));
  expect([...rules].sort().join(' ')).toBe(
    'conjoin_conjectures definition distribute expand_distinct fold_definitions input miniscope negate_conjecture ' +
      'nnf simplify skolemize split_equivalence unfold_definitions',
  );
});

test.each(Object.entries(problems))('every mutant of the %s derivation is refused at the changed step', (_, text) => {
  const statements = parse(text);
  const lines = derivationOf(clausify(statements));
  expect(objectionTo(statements, lines)).toBeUndefined();
  const all = lines.flatMap((line, i) => [...mutants(line)].map(([name, mutant]) => ({ name, mutant, i })));
  const missed = all.filter(
    ({ name, mutant, i }) => objectionTo(statements, [...lines.slice(0, i), mutant])?.step !== name,
  );
  expect(all.length).toBeGreaterThan(50);
  expect(missed.map(({ mutant }) => mutant)).toEqual([]);
});
