import { describe, expect, it } from 'vitest';
import { MAX_NESTING } from '../../src/tptp/limits';
import { parseStatements } from '../../src/tptp/parser';
import { formatFormula } from '../../src/tptp/printer';
import { faultOf, formulaOf, parse } from './support';

const reprint = (text: string, language?: string) => formatFormula(formulaOf(text, language));

describe('clauses', () => {
  it('builds the tree', () => {
    const x = { kind: 'variable', name: 'X' };
    expect(formulaOf('~p(X, c) | X != "o"', 'cnf')).toEqual({
      kind: 'or',
      operands: [
        { kind: 'not', operand: { kind: 'atom', name: 'p', args: [x, { kind: 'application', name: 'c', args: [] }] } },
        { kind: 'not', operand: { kind: 'equation', left: x, right: { kind: 'distinct', name: '"o"' } } },
      ],
    });
  });

  it.each([
    ['((p | (q)) | (r | s))', 'p | q | r | s'],
    ['~(a = b) | ~ c = d | ~ e != f', 'a != b | c != d | e = f'],
    ['$false | ~$true', '$false | ~$true'],
    ["'p'('X', 'a b', 'it\\'s', '$true', '1')", "p('X','a b','it\\'s','$true','1')"],
  ])('reads %s', (text, expected) => expect(reprint(text, 'cnf')).toBe(expected));

  it('keeps apart names that share a slot of the leaf cache', () => {
    const names = Array.from({ length: 10_000 }, (_, i) => (i % 2 ? `c${i}` : `X${i}`));
    const text = `p(${[...names, ...names].join(',')})`;
    expect(reprint(text, 'cnf')).toBe(text);
  });
});

describe('formulas', () => {
  it.each(['=>', '<=', '<=>', '<~>', '~|', '~&'])('reads %s', (connective) => {
    expect(formulaOf(`p${connective}q`)).toMatchObject({ connective, left: { name: 'p' }, right: { name: 'q' } });
  });

  it('gives negation and quantifiers one unit, and counts an equation as one', () => {
    expect(formulaOf('![X]: p(X) => q')).toEqual(formulaOf('(![X]: p(X)) => q'));
    expect(formulaOf('~ a = b & q')).toEqual(formulaOf('(~(a = b)) & q'));
  });

  it.each([
    ['a & b => c', '(a & b) => c'],
    ['a => b | c | d', 'a => (b | c | d)'],
    ['a | b <=> c & d', '(a | b) <=> (c & d)'],
    ['a <= b & c', 'a <= (b & c)'],
    ['e | ~(![X]: p(X) & ~a => c)', 'e | ~((![X]: p(X) & ~a) => c)'],
  ])('reads %s with the usual precedence, and notes it', (loose, strict) => {
    const [first, second] = parse(`fof(a, axiom, ${loose}). fof(b, axiom, ${strict}).`);
    expect(first).toMatchObject({ formula: formulaOf(strict), reliesOnPrecedence: true });
    expect(second).not.toHaveProperty('reliesOnPrecedence');
  });

  it.each([
    ['![X, Y]: ((X) = Y)', '![X, Y]: (X = Y)'],
    ['(("oak")) != (b)', '"oak" != b'],
    ['((f(((a)), (g((b))))) = c) | (p)', 'f(a,g(b)) = c | p'],
    ['q & (a) = b', 'q & a = b'],
  ])('reads the parenthesised terms of %s in tff', (text, plain) => expect(reprint(text, 'tff')).toBe(plain));

  it('reads back-quoted words, as names of their own', () => {
    expect(reprint("![X: `S]: `P(`A,'A',`F(X))", 'tff')).toBe("![X: `S]: `P(`A,'A',`F(X))");
    expect(parse('tff(`N, type, `A: `S, file(`F)).')).toMatchObject([{ name: '`N', symbol: '`A', resultSort: '`S' }]);
  });

  it('keeps a variable bound after an inner quantifier of the same name ends', () => {
    expect(reprint('![X]: (?[X]: p(X) & q(X))')).toBe('![X]: (?[X]: p(X) & q(X))');
  });

  it('reads sorts, with $i as the default', () => {
    expect(formulaOf("![X: 'hue', Y]: p(X,Y)", 'tff')).toMatchObject({ variables: [{ sort: 'hue' }, { sort: '$i' }] });
  });

  it('holds tcf as closed tff', () => {
    expect(parse('tcf(a, axiom, ![X: s]: (p(X) | q(Y))).')).toMatchObject([
      { language: 'tff', formula: formulaOf('![Y]: ![X: s]: (p(X) | q(Y))', 'tff') },
    ]);
  });

  it.each([
    ['+007', '7'],
    ['-0', '0'],
    ['-6/4', '-3/2'],
    ['4/2', '2'],
    ['0.50', '1/2'],
    ['-25E-2', '-1/4'],
    ['1.5e+3', '1500'],
    ['9007199254740993', '9007199254740993'],
  ])('reads the numeral %s as %s', (text, name) => {
    expect(formulaOf(`p(${text})`)).toMatchObject({ args: [{ kind: 'distinct', name }] });
  });
});

describe('statements', () => {
  it.each([
    ['f: $tType', [], '$tType'],
    ['f: $oType', [], '$o'],
    ['f: a > b', ['a'], 'b'],
    ['f: (a * $i * c) > $o', ['a', '$i', 'c'], '$o'],
    ["('f': (((a * b) > (c))))", ['a', 'b'], 'c'],
  ])('reads the declaration %s', (text, argumentSorts, resultSort) => {
    expect(parse(`tff(t, type, ${text}, unknown).`)).toMatchObject([{ symbol: 'f', argumentSorts, resultSort }]);
  });

  it('reads the declaration of a distinct object', () => {
    expect(parse('tff(t, type, "a": s).')).toMatchObject([{ symbol: '"a"', argumentSorts: [], resultSort: 's' }]);
  });

  it('notes a subrole only if TPTP gives it no meaning', () => {
    const roles = ['axiom-local', 'interpretation-domains(s, t)', 'axiom-f(x)', 'lemma-2'];
    const statements = parse(roles.map((role) => `fof(a, ${role}, p).`).join(''));
    expect(statements.map((statement) => statement.ignoredSubrole)).toEqual([undefined, undefined, 'f(x)', '2']);
  });

  it('reads names, subroles, comments and every line end', () => {
    const text =
      "\ufeff% é\rcnf(1, axiom-f(x), p). /* \n % */ fof('A b', conjecture-2, q). % c\r\ncnf('c', plain, r)\n.";
    expect(parse(text)).toMatchObject([
      { name: '1', role: 'axiom', offset: 5 },
      { name: "'A b'", role: 'conjecture' },
      { name: 'c', role: 'plain' },
    ]);
  });

  it('keeps the source only when asked', () => {
    const text = 'cnf(a, plain, p, by(\'r\', [], [b:[X], $cnf(p(X) | q)]), [1.5, "o"]).';
    const term = (name: string, ...args: unknown[]) => ({ name, args });
    const parents = term('[]', term(':', term('b'), term('[]', term('X'))), term('$cnf', term('p(X) | q')));
    expect(parse(text)).toMatchObject([{ source: term('by', term('r'), term('[]'), parents) }]);
    expect(parseStatements({ path: '', text })[0]).not.toHaveProperty('source');
  });
});

describe('size', () => {
  const depth = 50_000;

  it.each([
    ['terms', `p(${'f('.repeat(depth)}a${')'.repeat(depth)})`],
    ['connectives', `${'p => ~('.repeat(depth)}p & q${')'.repeat(depth)}`],
    ['quantifiers', `${'![X]: '.repeat(depth)}p(X)`],
    ['wide disjunctions', `${'p | '.repeat(4 * depth)}p`],
    ['wide atoms', `p(${'a,'.repeat(4 * depth)}a)`],
  ])('reads and prints %s beyond the call stack', (_, text) => expect(reprint(text) === text).toBe(true));

  it('reads annotations beyond the call stack', () => {
    expect(parse(`cnf(a, plain, p, ${'i(['.repeat(depth)}b${'])'.repeat(depth)}).`)).toHaveLength(1);
  });

  it.each([
    ['fof(a, axiom, ', '~'],
    ['cnf(a, axiom, ', '('],
    ['cnf(a, axiom, ', 'f('],
    ['cnf(a, axiom, p, ', '['],
  ])('refuses %s%s… beyond the nesting limit', (head, opening) => {
    const fault = faultOf(() => parse(head + opening.repeat(MAX_NESTING + 1)));
    expect([fault.status, fault.sentence]).toEqual([
      'InputError',
      `Nesting exceeds the limit of ${MAX_NESTING} levels.`,
    ]);
  });

  it.each(['1e999999999', '1e-1000', '9'.repeat(1001)])('refuses a huge numeral (%#)', (numeral) => {
    expect(faultOf(() => formulaOf(`p(${numeral})`)).sentence).toContain('exceeds the limit');
  });
});
