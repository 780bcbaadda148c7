import { expect, it } from 'vitest';
import { formatOf } from '../../src/tptp/formats';
import { MAX_NESTING } from '../../src/tptp/limits';
import { faultIn, list } from './support';

const sos = (formula) => list('sos', formula);

it.each([
  ['set(prolog_style_variables)‸\nall x p(x).', 'full stop'],
  ['formulas(sos). p‸', 'full stop'],
  ['formulas(sos).\np(a)‸\nend_of_list.', 'full stop'],
  [sos('a * b ‸* c = d'), 'how `*` followed by `*` is grouped'],
  [sos('p -> q ‸-> r'), 'how `->` followed by `->` is grouped'],
  [`op(400, infix_right, ^). op(400, infix_left, +).${sos('p(a ^ b ‸+ c)')}`, 'how `^` followed by `+`'],
  [`op(400, prefix_paren, ~).${sos('p(~‸~a)')}`, 'how `~` followed by `~`'],
  [sos('a ‸- b = c'), 'op(500, infix, "-")'],
  [sos('p => ‸q'), 'the arrows are `->` and `<->`'],
  [sos('‸~p(a)'), 'negation is written `-`'],
  [sos('all x y ‸p(x, y)'), 'its own quantifier'],
  [sos('exists‸(a) -> (p)'), 'a quantifier or an atom'],
  [sos('p ‸∧ q'), 'Logic is written with'],
  [sos("p(‸'a')"), 'postfix'],
  [sos('p(‸"a)'), 'closing'],
  [sos('p‸(a'), 'has to be closed'],
  [sos('p(a‸]'), 'needs a `[`'],
  [sos('p(a‸:b)'), 'rest of a list'],
  [sos('p(‸)'), 'has to stand before `)`'],
  [sos('p & -‸'), 'has to stand before `.`'],
  [sos('p # ‸q(a)'), 'attribute'],
  [sos('(p ‸# label(a)) & q'), 'whole formula'],
  ['formulas(sos). p. ‸formulas(goals). q. end_of_list.', '`end_of_list.` has to end'],
  [`${sos('p')}‸q.`, 'stands in a list'],
  [`list(weights). a. end_of_list. ‸q. ${sos('p')}`, 'stands in a list'],
  ['‸formula(goals). p. end_of_list.', 'Did you mean `formulas`?'],
  ['formulas(‸goal). p. end_of_list.', 'Did you mean `goals`?'],
  ['set(‸prolog_style_variable).', 'Did you mean `prolog_style_variables`?'],
  ['‸list(sos). p. end_of_list.', 'Otter'],
  ['list(‸distnct). [a, b]. end_of_list.', 'opens one of distinct'],
  ['list(distinct). ‸a. end_of_list.', 'holds lists'],
  ['‸if(Mace4). set(verbose).', 'end_if'],
  ['‸end_if.', 'nothing to end'],
  ['‸assign(max_seconds).', 'number of arguments'],
  ['op(‸999, infix, o).', 'from 1 to 998'],
  ['op(400, ‸xfy, o).', 'infix_right'],
  ['redeclare(‸and, o).', 'conjunction'],
  ['‸cnf(a, axiom, p(X)).', '--input-format tptp'],
])('%j is a syntax error', (text, words) => {
  const { status, sentence } = faultIn(text);
  expect(status).toBe('SyntaxError');
  expect(sentence).toMatch(/^In Prover9's syntax, /);
  expect(sentence).toContain(words);
});

it.each([
  [sos('p | ‸wet'), 'is a variable'],
  [sos('all p ‸p'), 'is a variable'],
  [sos('p(a) & ~(‸p(b))'), 'both a predicate and a function'],
  [sos('p(‸all x q(x))'), 'a quantifier cannot stand'],
  ['redeclare(negation, ‸&).', 'has a meaning already'],
  [`${sos('a = b')}‸redeclare(equality, EQ).`, 'before the first formula'],
  ['op(400, infix, ‸"a+").', 'cannot be declared'],
])('%j has no meaning', (text, words) => {
  expect(faultIn(text)).toMatchObject({ status: 'InputError', sentence: expect.stringContaining(words) });
});

it('refuses nesting beyond the limit', () => {
  expect(faultIn(`${'('.repeat(MAX_NESTING + 1)}‸p`).sentence).toContain('limit');
});

it.each(['‸set(arithmetic).', '‸set(production).', 'if(Mace4). ‸set(integer_ring). end_if.'])('declines %s', (text) => {
  expect(faultIn(text).status).toBe('Inappropriate');
});

it.each([
  ['prover9', 'a.p', '% fof(a, axiom, p).\nformulas(sos). p. end_of_list.'],
  ['prover9', 'a', '%BEGIN\nA remark.\nEND%\nassign(max_seconds, 1).'],
  ['prover9', 'a', 'formulas(sos).\ninclude(x, y).\nrole(a, axiom, b).\nend_of_list.'],
  ['prover9', 'a', '(all x (p(x) -> q(x))).'],
  ['prover9', 'a', 'x * y = y * x # label(commutativity).'],
  ['prover9', 'a.p9', '(x * y) * z = x * (y * z).'],
  ['smtlib', 'a.in', '(assert (exists ((x Int)) true))'],
  ['tptp', 'a.in', ''],
  ['tptp', 'a.in', 'f(X) = X.\nf(a) != a.'],
  ['tptp', 'a.p9', 'fof(a axiom, p).'],
  ['tptp', 'a', 'set(empty).\nlist(nil).'],
  ['tptp', 'a', 'set(auto).\nfof(a, axiom, p).'],
  ['tptp', 'a', 'all men are mortal\nfof(a axiom p).'],
  ['tptp', 'a', '/*\nformulas(sos).\n*/ fof(a axiom, p).'],
  ['tptp', 'a', '%BEGIN axioms\nfof(a, axiom, p(end_of_list)).'],
  ['tptp', 'a', 'formulas(sos).\nfof(a, axiom, p).\nend_of_list.'],
])('the format is %s for %s with %j', (format, path, text) => {
  expect(formatOf({ path, text })).toBe(format);
});
