import { describe, expect, it } from 'vitest';
import { readProver9Goals } from '../../src/prover9/reader';
import { parseStrategy } from '../../src/settings/spec';
import { fileOf, inTptp, list, read } from './support';

describe('a formula', () => {
  it.each([
    ['p | q & -r -> s', '(p | (q & ~r)) => s'],
    ['(p <- q) <-> $T & $F', '(p <= q) <=> ($true & $false)'],
    ['p|-q|a!=-b', "p | ~q | a != '-'(b)"],
    ['-a = b', "'-'(a) = b"],
    ["-x' * y'' = 0", `'*'('-'('\\''(X)),'\\''('\\''(Y))) = '0'`],
    ['v v v = v(v, (v))', 'v(V,V) = v(V,V)'],
    ['|(=(a,b), -(<(a,b)))', "a = b | ~'<'(a,b)"],
    ['all x p(x) -> q(x)', '![X]: (![X]: p(X) => q(X))'],
    ['all a exists B p(a, B) & q(a, B)', "![A]: ?[B]: p(A,B) & q(a,'B')"],
    ['all x all X all 1 p(x, X, 1)', '![X, X_2, V1]: p(X,X_2,V1)'],
    ['all x all x p(x)', '![X]: ![X]: p(X)'],
    ['-exists x p(x) | q', '~?[X]: p(X) | q'],
    ['all(x) p(x)', '![X]: p(X)'],
    ['exists(a) & all', 'exists(a) & all'],
    ['p(zero, zero(a), $c)', "p(Zero,zero(a),'$c')"],
    ['p("x", "a.%", "é")', `p('"x"','"a.%"','"<U+E9>"')`],
    ['p([], [a, b : x])', "p('$nil','$cons'(a,'$cons'(b,X)))"],
    ['p(a & b, a != b, $T)', "p('&'(a,b),'-'('='(a,b)),'$T')"],
    ['p((a, b) + c, -)', "p('+'(','(a,b),c),'-')"],
    ['p % q.\n& %BEGIN r.\n s. END% t', 'p & t'],
  ])('%s is %s', (formula, tptp) => {
    expect(inTptp(read(list('sos', formula)).statements)).toEqual([tptp]);
  });

  it.each([
    ['op(400, infix_left, o).', 'p(a o b o c)', 'p(o(o(a,b),c))'],
    ['op(400, infix_right, [o, "**"]).', 'p(a o b**c)', "p(o(a,'**'(b,c)))"],
    ['op(600, prefix, box).', 'p(box (a) + b)', "p(box('+'(a,b)))"],
    ['op(600, prefix, box).', 'p(a + box(b))', "p('+'(a,box(b)))"],
    ['op(600, postfix, !).', 'p(a + b!!)', "p('!'('!'('+'(a,b))))"],
    ['op(500, infix, -).', '-(a - b = c)', "'-'(a,b) != c"],
    ['op(ordinary, v).', 'p(v)', 'p(V)'],
    ['redeclare(negation, ~). redeclare(conjunction, AND).', '~p AND (q & r)', "~p & '&'(q,r)"],
    ['redeclare(equality, EQ).', 'a EQ b | a = b | a != b', "a = b | '='(a,b) | a != b"],
    ['set(prolog_style_variables).', 'p(X, x, _y)', "p(X,x,'_y')"],
    ['set(prolog_style_variables). clear(prolog_style_variables).', 'p(X, x)', "p('X',X)"],
  ])('after %s, %s is %s', (commands, formula, tptp) => {
    expect(inTptp(read(commands + list('sos', formula)).statements)).toEqual([tptp]);
  });

  it('has the operators of its place, but the last rule for variables', () => {
    const text = ['left', 'right'].map((side) => `op(400, infix_${side}, o).${list('sos', 'p(x o Y o a)')}`).join('');
    const { statements } = read(`${text}set(prolog_style_variables).`);
    expect(inTptp(statements)).toEqual(['p(o(o(x,Y),a))', 'p(o(x,o(Y,a)))']);
  });
});

describe('the lists', () => {
  const summary = (statements) => statements.map(({ language, name, role }) => `${language} ${name} ${role}`);

  it('give roles and names, and keep hints apart', () => {
    const { statements, hints, remarks } = read(
      `${list('usable', 'p(x) # label("my law") # label(b)')}${list('hints', 'h(x) | q', 'h(a) & q')}
       ${list('demodulators', 'f(x) = x')} clauses(sos). p(x) -> q. -q # answer(done). end_of_list.
       formulas(goals). p(x).`,
    );
    expect(summary(statements)).toEqual([
      "cnf 'my law' axiom",
      'cnf assumption_2 axiom',
      'fof assumption_3 axiom',
      'cnf done axiom',
      'fof goal_1 conjecture',
    ]);
    expect(inTptp(statements).at(-1)).toBe('![X]: p(X)');
    expect(inTptp(hints)).toEqual(['h(X) | q', 'h(a) & q']);
    expect(remarks).toEqual([]);
  });

  it('make a question of a goal that asks for a witness', () => {
    const { statements, requests } = read(`assign(max_proofs, 3).${list('goals', 'exists x p(x) # answer(f(x))')}`);
    expect(summary(statements)).toEqual(['fof goal_1 question']);
    expect(requests).toEqual({ answers: 3 });
  });

  it('are read under if(Prover9), and under no other condition', () => {
    const { statements, requests, remarks } = read(
      `if(Mace4). assign(domain_size, 4). assign(max_seconds, 1). if(Prover9). ${list('sos', 'a')} end_if. end_if.
       if(Prover9). ${list('sos', 'b')} if(Other). ${list('sos', 'if(c)')} end_if. end_if.`,
    );
    expect(inTptp(statements)).toEqual(['b']);
    expect(requests).toEqual({ modelSizes: [4, 4] });
    expect(remarks).toEqual([expect.stringContaining("Mace4's max_seconds"), expect.stringContaining('left out')]);
  });

  it('keep numerals apart only in a file that Prover9 would refuse', () => {
    const axioms = list('sos', 'p(0, 1, 01)');
    expect(read(`if(Mace4). assign(end_size, 3). end_if.${axioms}`).statements).toHaveLength(1);
    expect(inTptp(read(`assign(end_size, 3).${axioms}`).statements)[1]).toBe("$distinct('0','1')");
    expect(inTptp(read(`${axioms} list(distinct). [a, f(x)]. [b]. end_of_list.`).statements).slice(1)).toEqual([
      '![X]: $distinct(a,f(X))',
      '$true',
      "$distinct('0','1')",
    ]);
  });
});

describe('options', () => {
  const AXIOMS = list('sos', "p(a * b') | a < b");

  it.each([
    ['assign(max_minutes, 2). assign(max_megs, 900).', { seconds: 120, megabytes: 900 }],
    ['assign(max_seconds, 5). assign(max_seconds, -1).', {}],
    ['assign(order, lpo).', { ordering: 'lpo' }],
    ["predicate_order([=, <, p]). lex([b, absent, *, ']).", { precedence: ['p', "'<'", "'\\''", "'*'", 'b'] }],
    ['list(kbo_weights). * = 3. absent = 2. end_of_list.', { weights: [["'*'", 3]] }],
    ['assign(start_size, 3).', { modelSizes: [3, Infinity] }],
    ['assign(domain_size, 3). assign(end_size, 7).', { modelSizes: [3, 7] }],
    ['set(ur_resolution). assign(eq_defs, pass).', { settings: 'urr=on,unfolding=off' }],
  ])('%s is honoured', (options, expected) => {
    const { requests, remarks } = read(options + AXIOMS);
    expect(requests).toEqual(expected);
    expect(remarks).toEqual([]);
  });

  it('give settings that parc has', () => {
    const flags = ['back_demod', 'back_subsume', 'cac_redundancy', 'unit_deletion'].map((flag) => `clear(${flag}).`);
    const { settings } = read(`${flags.join('')} assign(random_seed, 7). assign(pick_given_ratio, 5).`).requests;
    expect(parseStrategy(settings)).toMatchObject({
      'unit-deletion': 'off',
      seed: 7,
      'size-picks': 5,
      'goal-picks': 0,
    });
  });

  it('are named in one remark if they have no counterpart', () => {
    const { requests, remarks } = read(
      `set(auto). clear(auto). assign(order, rpo). assign(max_weight, "2.5"). skolem([a]).
       list(weights). weight(a) = 2. end_of_list. ${list('sos', '-p(x) # answer(x) # bsub_hint_wt(1)')}`,
    );
    expect(requests).toEqual({});
    expect(remarks).toEqual([
      'These have no counterpart in parc and were ignored: auto, order, max_weight, skolem, list(weights), # bsub_hint_wt, # answer.',
    ]);
  });
});

it.each([
  ['all x p(x).', 'stand in no list'],
  [list('theory', 'p'), 'formulas(theory) were read as assumptions'],
  [`${list('sos', 'p')} %BEGIN ${list('goals', 'p')}`, 'has no END%'],
  [list('sos', 'p(a) | p(a, a)'), 'several arities of p'],
  [list('sos', '"a\nb"(a) | "a\nb"'), 'several arities of "a<U+A>b"'],
  [list('sos', '~(a) | (b v c)'), 'not as connectives: `~` and `v`'],
  [list('sos', 'a => (b)'), 'no arrows'],
  [list('sos', 'x + zero = x'), 'and no constant: zero'],
  [`set(prolog_style_variables).${list('sos', 'p(_)')}`, 'starts with _ is a constant'],
])('%j gets a remark', (text, remark) => {
  expect(read(text).remarks).toEqual([expect.stringContaining(remark)]);
});

it('reads further goals in the notation of a problem', () => {
  const { notation } = read(`set(prolog_style_variables). op(400, infix_left, o). ${list('sos', 'all x p(x)')}`);
  const goals = (text) => readProver9Goals(fileOf(text), notation);
  expect(inTptp(goals('p(X o x o b). list(a)'))).toEqual(['![X_2]: p(o(o(X_2,x),b))', 'list(a)']);
  expect(goals(list('sos', 'p(a)') + list('goals', 'q # label(g)'))).toMatchObject([{ name: 'g', role: 'conjecture' }]);
});

it.each([
  ['parentheses', (n) => `${'('.repeat(n)}p${')'.repeat(n)}`, () => 'p'],
  ['a clause', (n) => Array(n).fill('p').join(' | '), (n) => Array(n).fill('p').join(' | ')],
  ['arguments', (n) => `p(${Array(n).fill('a')})`, (n) => `p(${Array(n).fill('a')})`],
])('reads %s far beyond the depth of the call stack', (_, text, tptp) => {
  expect(inTptp(read(list('sos', text(200_000))).statements)).toEqual([tptp(200_000)]);
});
