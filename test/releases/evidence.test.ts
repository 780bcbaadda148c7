import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check } from '../check/support';

describe('the evidence of release 03abf78', () => {
  const folder = new URL('03abf78/evidence/', import.meta.url);
  const read = (file) => readFileSync(new URL(file, folder), 'utf8');
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.txt') ? file.slice(0, -4) : []));
  const all = names.map((name) => read(`${name}.txt`)).join('');

  test.each(names)('for %s is verified', (name) => {
    expect(check(read(`${name}.p`), read(`${name}.txt`))).toMatchObject({ ok: true });
  });

  test('has all 26 rules of inference that the release had', () => {
    expect(new Set(all.match(/(?<=inference\()\w+/g)).size).toBe(26);
  });

  test.each([
    ['distinct objects', /introduced\(distinct_objects\)/],
    ['objects told apart by predicates', /bit1.*introduced\(tell_apart, /],
    ['constants told apart by predicates', /bit1.*inference\(tell_apart, /],
    ['a named subformula', /introduced\(definition, \[new_symbols\(naming, \[\w+\]\)\]\)/],
    ['a component', /introduced\(definition, \[new_symbols\(splitting, \[\w+\]\)\]\)/],
    ['a new constant on the right', / = goal1, introduced\(definition/],
    ['two variables Skolemised at once', /skolemize\(X\d, .*skolemize\(X\d, /],
    ['two conjectures negated at once', /negate_conjecture, \[status\(cth\)\], \[first, second\]/],
    ['a question negated with cth', /negate_conjecture, \[status\(cth\)\], \[who\]/],
    ['a model', /^fof\(\w+, fi_domain/m],
    ['a typed model', /^tff\(\w+, fi_domain/m],
  ])('has %s', (_, form) => expect(all).toMatch(form));
});
