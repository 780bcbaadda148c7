import { describe, expect, it } from 'vitest';
import { faultOf, parse } from './support';

const refusal = (text: string) => faultOf(() => parse(text));

function expectRefusal(text: string, status: string, words: string) {
  expect(refusal(text)).toMatchObject({ status, sentence: expect.stringContaining(words) });
}

describe('messages', () => {
  it.each(['\n', '\r\n', '\r'])('give file, line, column and a caret with line ends %j', (end) => {
    expect(refusal(`% one${end}${end}cnf(a,\taxiom, p(b]).${end}% four`).message).toBe(
      'test.p:3:18: Expected `,` or `)`, but found `]`.\n  cnf(a, axiom, p(b]).\n                   ^',
    );
  });

  it('show a window of a long line', () => {
    const [, line, caret] = refusal(`cnf(a, axiom, ${'p | '.repeat(500)}] ${'| q '.repeat(500)}).`).message.split('\n');
    expect(line).toMatch(/^ {2}\.\.\..{120}\.\.\.$/);
    expect(line[caret.indexOf('^')]).toBe(']');
  });

  it('pass on no control characters', () => {
    expect(refusal("cnf(a, axiom, '\x1b[2J\u202e\x9b').").message).toMatch(/^[ -~\n]+$/);
  });
});

describe('syntax hints', () => {
  it.each([
    ['fof(a, axiom, p)\nfof(b, axiom, q).', 'full stop is missing'],
    ['fof(a, axiom, p)', 'full stop is missing'],
    ['fof(a, axiom, p)).', 'one `)` too many'],
    ['fof(a, axiom, (p & q).', 'still open'],
    ['fof(a, axiom, p &', 'cut short'],
    ['fof(a, axiom, p & q | r).', '`(a & b) | c`'],
    ['fof(a, axiom, p => q => r).', '`a => (b => c)`'],
    ['fof(a, axiom, p & q | r => s).', '`(a & b) | c`'],
    ['fof(a, axiom, p => q | r & s).', '`(a | b) & c`'],
    ['fof(a, axiom, p => q & r <=> s).', '`(a => b) <=> c`'],
    ['fof(a, axiom, p & q <~> r).', '`(a & b) <~> c`'],
    ['fof(a, axiom, p ~| q => r).', '`(a ~| b) => c`'],
    ['fof(a, axiom, p => q ~& r).', '`(a => b) ~& c`'],
    ['fof(a, axiom, p ∧ q).', 'conjunction'],
    ['fof(a, axiom, a = b ∧ c = d).', 'conjunction'],
    ['fof(a, axiom, p ∨ q => a = b).', 'disjunction'],
    ['tff(a, axiom, p.).', 'Expected a connective'],
    ['tff(a, axiom, p((a, b))).', 'Expected `)`'],
    ['fof(a, axiom, `p).', 'straight quotes'],
    ['include(file.ax).', 'single quotes'],
    ['fof(a, axiom, p(X)).', 'Bind it with `![X]:`'],
    ['tff(a, axiom, ![X]: p(X) => q(X)).', 'reaches only to the next connective'],
    ['fof(a, axiom, ![X]: p(X)). fof(b, axiom, q(X)).', '`X` is free'],
    ['fof(a, axiom, Man(socrates)).', 'small letter'],
    ['cnf(a, axiom, P | q).', 'is a variable'],
    ['fof(A1, axiom, p).', 'small letter'],
    ['fof(my-axiom, axiom, p).', 'hyphen'],
    ['fof(a, conjectuer, p).', 'Did you mean `conjecture`?'],
    ['cnf(a, negated-conjecture, p).', 'Did you mean `negated_conjecture`?'],
    ['fof(a, Axiom, p).', 'Did you mean `axiom`?'],
    ['fof(a, p).', 'is not a role'],
    ['FOF(a, axiom, p).', 'Did you mean `fof`?'],
    ['fof(a, axiom, p -> q).', '`=>`'],
    ['fof(a, axiom, p <-> q).', '`<=>`'],
    ['fof(a, axiom, p && q).', 'conjunction'],
    ['fof(a, axiom, p or q).', 'disjunction'],
    ['fof(a, axiom, a == b).', 'equality'],
    ['cnf(a, axiom, X <> b).', '`!=`'],
    ['cnf(a, axiom, -p).', 'negation'],
    ['fof(a, axiom, not p).', 'negation'],
    ['fof(a, axiom, forall X p(X)).', 'quantifier'],
    ['fof(a, axiom, ∀X p(X)).', 'quantifier'],
    ['fof(a, axiom, ![X] p(X)).', 'quantifier'],
    ['fof(a, axiom, ![x]: p(x)).', 'capital letter'],
    ['fof(a, axiom, ![X: s]: p(X)).', 'only in `tff`'],
    ['fof(a, axiom, (p & q) = r).', '`<=>`'],
    ['fof(a, axiom, ![X]: ((X) = r)).', 'no parentheses around'],
    ['tff(a, axiom, ![X]: (X)).', 'is a variable'],
    ['cnf(a, axiom, X * e = X).', 'no infix operators'],
    ['cnf(a, axiom, p()).', 'no parentheses'],
    ['cnf(a, axiom, p & q).', 'Use `fof`'],
    ['cnf(a, axiom, ~(p | q)).', 'Use `fof`'],
    ['cnf(a, axiom, p, ~q).', 'A comma ends the formula'],
    ['cnf(a, axiom, p, file(x).\ncnf(b, axiom, q)).', 'still open'],
    ['cnf(a, axiom, p(1/0)).', 'denominator'],
    ["cnf(a, axiom, 'p).\ncnf(b, axiom, q').", 'not closed'],
    ["cnf(a, axiom, 'a\u0007').", 'control character'],
    ["cnf(a, axiom, '').", 'empty'],
    ['cnf(a, axiom, ‘p’).', 'straight quotes'],
    ["include('dir\\file.ax').", 'backslash'],
    ['include("file.ax").', 'single quotes'],
    ['fof(t, type, a: $i).', 'declared with `tff`'],
    ['tff(t, axiom, a: $i).', 'declaration'],
    ['// note\nfof(a, axiom, p).', 'starts with `%`'],
    ['fof(a, axiom, p). /* fof(b, axiom, q).', 'never closed'],
  ])('%j: %s', (text, words) => expectRefusal(text, 'SyntaxError', words));
});

describe('an operator between terms', () => {
  it.each([
    'cnf(a, axiom, X ∧ Y = Y ∧ X).',
    'cnf(a, axiom, (X ∨ Y) ∨ Z = X ∨ (Y ∨ Z)).',
    'cnf(a, axiom, top ∧ low != low ∧ top).',
    'cnf(a, axiom, X = X ^ X).',
    'cnf(a, axiom, X -> X = one).',
    'cnf(a, axiom, X ∘ e = X).',
    'fof(a, axiom, ![X]: below(X /\\ a, X)).',
    'fof(a, axiom, ![X]: (p(X) => inv(X) ∧ X = zero)).',
  ])('is not taken for a connective: %s', (text) => {
    expectRefusal(text, 'SyntaxError', 'no infix operators');
    expect(refusal(text).sentence).not.toMatch(/`(&|\||=>)`/);
  });
});

it.each(['$tType', '$o', 's > s'])('a distinct object cannot be declared as %s', (type) => {
  expectRefusal(`tff(t, type, "a": ${type}).`, 'InputError', 'is a constant');
});

describe('other logics, which the reader of typed problems is given next', () => {
  it.each([
    ['thf(a, axiom, p @ a).', 'higher-order'],
    ['tff(a, axiom, p @ a).', 'higher-order'],
    ['tff(t, type, f: a > b > c).', 'higher-order'],
    ['tff(t, type, f: (a > b) > c).', 'higher-order'],
    ['tff(t, type, f: a * (b > c)).', 'higher-order'],
    ['tff(t, type, f: ((a > b) * c) > d).', 'higher-order'],
    ['tff(a, axiom, ![F: a > b]: p(F)).', 'higher-order'],
    ['tff(t, type, list: $tType > $tType).', 'polymorphism'],
    ['tff(t, type, nil: !>[A: $tType]: list(A)).', 'polymorphism'],
    ['tff(t, type, nil: list($i)).', 'polymorphism'],
    ['tff(a, axiom, ![A: $tType]: p(A)).', 'polymorphism'],
    ['tff(t, type, f: $o > $i).', 'formulas as terms'],
    ['tff(t, type, pair: [a, b]).', 'formulas as terms'],
    ['tff(a, axiom, ![P: $o]: P).', 'formulas as terms'],
    ['tff(a, axiom, p(q & r)).', 'formulas as terms'],
    ['tff(a, axiom, p(~q)).', 'formulas as terms'],
    ['tff(a, axiom, p($true)).', 'formulas as terms'],
    ['tff(a, axiom, (p | q) = r).', 'formulas as terms'],
    ['tff(a, axiom, ![X, Y]: ((p | X) = Y)).', 'formulas as terms'],
    ['tff(a, axiom, (~p) != b).', 'formulas as terms'],
    ['tff(a, axiom, a = (b & c)).', 'formulas as terms'],
    ['fof(a, axiom, $true = a).', 'formulas as terms'],
    ['cnf(a, axiom, $false != a).', 'formulas as terms'],
    ['tff(s, type-datatype, s: $tType).', 'found `type-datatype`'],
    ['tff(s, type-codatatype, s: $tType).', 'datatypes'],
    ['tff(a, type-datatype_constructor, a: s).', 'subrole'],
    ["tcf(a, type - 'codatatype_constructor'(s), a: s).", 'datatypes'],
    ['tff(s, type-datatpye, s: $tType).', 'subrole: found `type-datatpye`'],
    ['fof(a, interpretation-herbrand, p).', 'subrole'],
    ['fof(a, interpretation-worlds, p).', 'subrole'],
    ['tff(a, axiom, a == b).', 'equality is `=`'],
    ['tff(a, axiom, (.) p).', 'non-classical'],
    ['fof(a, axiom, $Magic).', 'interpreted symbols'],
    ['tff(a, axiom, a = $ite(p, b, c)).', 'formulas as terms'],
    ['tff(a, axiom, $let(c: $i, c := a, p(c))).', 'formulas as terms'],
    ['tff(a, axiom, p(1)).', 'arithmetic'],
    ['tff(t, type, n: $real).', 'arithmetic'],
    ['fof(a, axiom, $less(1, 2)).', 'arithmetic'],
    ['cnf(a, axiom, p($sum(X, 1))).', 'arithmetic'],
    ['cnf(a, axiom, $$magic(a)).', 'interpreted symbols'],
    ['tff(l, logic, $modal == []).', 'non-classical'],
    ['tff(a, axiom, {$box} @ (p)).', 'non-classical'],
    ['tff(a, axiom, [.] p).', 'non-classical'],
    ['tff(t, type, a << b).', 'subtypes'],
    ['fof(a, axiom, [p] --> [q]).', 'sequents'],
    ['tff(a, axiom, [p] --> [q]).', 'sequents'],
  ])('%s: %s', (text, feature) => expectRefusal(text, 'Inappropriate', feature));
});

describe('other formats', () => {
  it.each([
    ['; note\n(set-logic UF)\n(check-sat)', 'SMT-LIB'],
    ['c note\np cnf 2 1\n1 -2 0', 'DIMACS'],
    ['% note\nformulas(sos).\nx * e = x.\nend_of_list.', '--input-format prover9'],
    ['<!DOCTYPE html>\n<pre>fof(a, axiom, p).</pre>', 'HTML'],
    ['begin_problem(x).', 'DFG'],
    ['%PDF-1.4\n1 0 obj', 'PDF'],
    ['PK\x03\x04', 'zip'],
    ['\x7fELF\x02\x01', 'binary'],
  ])('%j: %s', (text, format) => expectRefusal(text, 'SyntaxError', format));
});
