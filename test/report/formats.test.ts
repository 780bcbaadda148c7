import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { csvTable } from '../../src/experiment/report/formats/csv';
import { markdownSection } from '../../src/experiment/report/formats/markdown';
import { textTable } from '../../src/experiment/report/formats/text';
import { counts, texts } from '../../src/experiment/report/table';
import { csvRows, HOSTILE_NAMES } from './support';

const SIGNS = [...'\\`*_~[]()<>&|$@#:;,=+-!."\' a', 'www.a.org', 'http://a.org', 'a@b.org', '&lt;', '<b>'];
const anyName = fc
  .oneof(fc.constantFrom(...HOSTILE_NAMES), fc.string({ unit: fc.constantFrom(...SIGNS) }))
  .map((name) => name.trim())
  .filter((name) => name !== '');

function tableOf(...names) {
  return { title: 'T', columns: [...texts('name'), ...counts('n')], rows: names.map((name, n) => [name, n]) };
}

describe('CSV', () => {
  test('any name comes back whole, and none starts a formula', () => {
    fc.assert(
      fc.property(anyName, (name) => {
        expect(csvRows(csvTable(tableOf(name)))).toEqual([{ name: name.replace(/^[=+@-]/, "'$&"), n: '0' }]);
      }),
    );
  });

  test('a long table keeps every row, in order', () => {
    const names = Array.from({ length: 401 }, (_, index) => `p${index}`);
    expect(csvRows(csvTable(tableOf(...names))).map(({ name }) => name)).toEqual(names);
  });

  test('a missing value is empty, and a semicolon is quoted', () => {
    expect(csvTable(tableOf(null, 'a;=1'))).toBe('name,n\n,0\n"a;=1",1\n');
  });
});

test('any name is plain text in Markdown', () => {
  const markdown = new MarkdownIt({ html: true, linkify: true });
  fc.assert(
    fc.property(anyName, (name) => {
      const tokens = markdown.parse(markdownSection(tableOf(name)), {}).flatMap(({ children }) => children ?? []);
      expect(tokens.map(({ type, content }) => [type, content])).toEqual(
        ['T', 'name', 'n', name, '0'].map((content) => ['text', content]),
      );
    }),
  );
});

describe('text', () => {
  const plain = { colour: false, width: Infinity };

  test('columns line up, also with wide characters', () => {
    expect(textTable(tableOf('群論群', 'a'), plain)).toBe('T\n\nname    n\n------  -\n群論群  0\na       1\n');
  });

  test('a name cannot command the terminal or start a line', () => {
    expect(textTable(tableOf('a\u001b[2J\nb\u202e'), plain)).toContain('a\\u001b[2J\\u000ab\\u202e');
  });

  test('a wide table is folded, with its key in each part', () => {
    const table = { title: 'T', columns: texts('key', 'one', 'two'), rows: [['k', 'x', 'y']], keyColumns: 1 };
    expect(textTable(table, { ...plain, width: 10 })).toBe(
      'T\n\nkey  one\n---  ---\nk    x\n\nkey  two\n---  ---\nk    y\n',
    );
  });
});
