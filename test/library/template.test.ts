import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tptp } from '../../src/library/template';
import { parseStatements } from '../../src/tptp/parser';
import { plainName } from '../../src/tptp/printer';
import { forAll } from '../support/core-arbitraries';
import { check, prove } from './support';

const PIECES = [
  "'",
  '"',
  '\\',
  '\n',
  '\r',
  '*',
  '/',
  '%',
  ').',
  ' fof(x, axiom, $false).',
  'A',
  'a',
  '1',
  '$',
  'ë',
  '😀',
  '\ud800',
  '<U+EB>',
  '<U+>',
  '<',
  'U+41>',
  '\0',
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(''));
const parse = (text) => parseStatements({ path: 'test.p', text });

test('any string is one constant, whose plain name is that string', () => {
  forAll(1000, [texts], (name) => {
    const [statement, ...others] = parse(tptp`cnf(${name}, axiom, p(${name})).`);
    const [constant] = statement.formula.args;
    expect([others, constant.kind, plainName(constant.name), plainName(statement.name)]).toEqual([
      [],
      'application',
      name,
      name,
    ]);
  });
});

test('a string stays within the quotes or the comment into which it is put', () => {
  forAll(1000, [texts, texts], (a, b) => {
    const statements = parse(tptp`% ${a}${b}
      /* *${a}${b}/ */ cnf(a, axiom, p('it\\'s ${a}', "${b}!")).`);
    expect(statements.map(({ formula }) => formula.args.map(({ name }) => plainName(name)))).toEqual([
      [`it's ${a}`, `${b}!`],
    ]);
  });
});

test.each([
  [tptp`p(${'alice'}, ${'Alice'}, ${'12'}, ${'$true'})`, "p(alice, 'Alice', '12', '$true')"],
  [tptp`p(${[1, -2.5, 10n ** 22n, 1e21]}) | ${false}`, `p(1, -2.5, 1${'0'.repeat(22)}, 1${'0'.repeat(21)}) | $false`],
  [tptp`axiom_${7} ${'a'}_b`, 'axiom_7 a_b'],
  [
    tptp`${{
      kind: 'application',
      name: 'F',
      args: [
        { kind: 'variable', name: 'X' },
        { kind: 'object', name: 'a"' },
      ],
    }}`,
    `'F'(X, "a\\"")`,
  ],
])('it writes %s', (written, expected) => expect(written).toBe(expected));

test.each([
  () => tptp`p(${undefined})`,
  () => tptp`p(${NaN})`,
  () => tptp`p(${{}})`,
  () => tptp`p(${{ kind: 'variable', name: 'X). fof(' }})`,
  () => tptp`p(${{ kind: 'application', name: 'a). fof(', args: [], interpreted: true }})`,
  () => tptp`p(person_${'a b'})`,
  () => tptp`p(${'Alice'}_1)`,
  () => tptp`$${'false'}`,
  () => tptp('p(a)'),
])('it refuses what it cannot write (%#)', (write) => expect(write).toThrow(TypeError));

test.each(['Zoë', '李 小龙', "O'Brien 😀", 'Alice'])('%s comes back from a proof and from a model', async (name) => {
  const text = tptp`fof(${name}, axiom, likes(${name})). fof(q, question, ?[X]: likes(X)).`;
  const result = await prove(text);
  expect(result.answerTerms).toEqual([[{ kind: 'application', name, args: [] }]]);
  expect(result.steps.map(({ source }) => source?.name)).toContain(name);
  expect((await check(text, result.proof)).status).toBe('VerifiedGood');
  expect((await prove(text, { proofFormat: 'text' })).proof).toContain(name.replace("'", "\\'"));
  const again = tptp`fof(a, axiom, likes(${name})). fof(g, conjecture, likes(${result.answerTerms[0]})).`;
  expect((await prove(again)).status).toBe('Theorem');
  const { structure } = await prove(tptp`fof(a, axiom, ${name} != b).`, { modelSizes: '2' });
  expect(structure.symbols.map((symbol) => symbol.name)).toEqual([name, 'b']);
});

test('the name of an included file comes back too', async () => {
  const include = (name) => (name === 'Zoë.ax' ? 'cnf(a, axiom, $false).' : undefined);
  expect((await prove(tptp`include(${'Zoë.ax'}).`, { include })).status).toBe('Unsatisfiable');
});

test('a name may be written outside ASCII without the tag', async () => {
  expect((await prove(`fof(a, axiom, p('Zoë')). ${tptp`fof(g, conjecture, p(${'Zoë'})).`}`)).status).toBe('Theorem');
});
