import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { chooseSchedule } from '../../src/cli/tuned-files';
import { syntaxFaultOf } from '../../src/experiment/files/json';
import { findProblems } from '../../src/experiment/problems/find';
import { readBaseline } from '../../src/experiment/regress/baseline';
import { readRunFile } from '../../src/experiment/run-file';
import { readState } from '../../src/experiment/tune/state';
import { file, finish, start, UNSATISFIABLE } from '../cli/binary';
import { record } from '../report/support';
import { batch, folderWith } from './support';

const BASELINE = `{
  "version": 1,
  "options": { "work-limit": 1000 },
  "problems": {
    "a.p": {"status":"Unsatisfiable","work":1},
    "é.p": {"status":"ResourceOut","work":1000}
  }
}
`;
const SCHEDULE = `{
  "version": 1,
  "strategies": [
    "age=2",
    "age=3"
  ],
  "slices": {
    "units": [[0, 10]],
    "large": [[1, 20]]
  }
}
`;
const STATE = `{"version":1,"commands":[],"seconds":0,"rounds":0,
"problems":[
{"name":"é","kind":"units","status":"Theorem"}
],
"pool":[
{"spec":"age=2","witness":null,"limits":{"units":1,"large":1,"predicates":1,"equality":1},"results":[7],"isStale":false}
]}
`;
const RUN = [record('a', 'Started'), record('é', 'Theorem', { strategy: 'default' })]
  .map((each) => `${JSON.stringify(each)}\n`)
  .join('');

const FILES = {
  baseline: [BASELINE, readBaseline],
  schedule: [SCHEDULE, chooseSchedule],
  state: [STATE, readState],
  run: [RUN, readRunFile],
  list: [`${process.cwd()}/problems/array-swap.p\n`, (path) => findProblems([path])],
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const FORMS = {
  gzipped: gzipSync,
  'UTF-16': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16 without a mark': utf16,
  'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  'gzipped UTF-16': (text) => gzipSync(utf16(`\uFEFF${text}`)),
  'UTF-8 with a mark': (text) => `\uFEFF${text}`,
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'lines that end in CR': (text) => text.replaceAll('\n', '\r'),
};

describe.each(Object.keys(FILES))('a %s', (kind) => {
  const [text, read] = FILES[kind];

  it.each(Object.keys(FORMS))('reads the same as %s', (form) => {
    expect(read(file(kind, FORMS[form](text)))).toEqual(read(file(kind, text)));
  });

  it('is refused if its gzip data is cut', () => {
    expect(() => read(file(kind, gzipSync(text).subarray(0, -9)))).toThrow('its gzip data is cut short');
  });
});

it.each([
  ['baseline', '1000}\n', '1000},\n', /baseline:6: .*a stray comma at column 48/],
  ['baseline', '1},', '1},,', /baseline:5: .*a stray comma/],
  ['baseline', '1},', '1}', /baseline:5: .*a comma is missing/],
  ['baseline', '"ResourceOut"', 'ResourceOut', /baseline:6: .*unexpected R/],
  ['baseline', '"a.p"', '“a.p”', /baseline:5: .*unexpected U\+201C at column 5/],
  ['baseline', '  }\n}', '  }', /baseline:7: .*it breaks off/],
  ['baseline', '{', '// Mine.\n{', /baseline: .*it begins with \//],
  ['baseline', '1000 }', 'null }', /baseline:3: .*work-limit: expected a number, a text/],
  ['baseline', BASELINE, '', /baseline: .*it is empty/],
  ['baseline', BASELINE, '['.repeat(1e5), /baseline: .*it is not JSON/],
  ['baseline', 'Unsatisfiable', 'Unsatisfyable', /baseline:5: .*"Unsatisfyable" is no SZS status/],
  ['baseline', 'Unsatisfiable', 'unsatisfiable', /baseline:5: .*is no SZS status/],
  ['baseline', '"work":1000', '"wrok":1000', /baseline:6: .*work: expected number/],
  ['schedule', '"age=3"', '"age=3",', /schedule:5: .*a stray comma/],
  ['schedule', 'age=3', 'aeg=3', /schedule:5: .*aeg/],
  ['schedule', 'large', 'larg', /schedule:9: "larg" is not/],
  ['schedule', '[1, 20]', '[2, 20]', /schedule:9: \[2,20\] is no slice/],
  ['state', 'false}', 'false},', /state:6: .*a stray comma/],
  ['state', 'Theorem', 'Theorm', /state:3: .*"Theorm" is no SZS answer/],
  ['state', 'age=2', 'aeg=2', /state:6: .*aeg/],
  ['state', '[7]', '[7,7]', /state:6: .*2 for 1 problems/],
  ['run', 'Theorem', 'Theorm', /run:2: .*"Theorm" is no SZS status/],
  ['run', '"default"}\n', '"default",}\n', /run:2: .*a stray comma/],
  ['run', '"default"}\n', '"default",}', /run:2: .*a stray comma/],
  ['run', '"default"}\n', '"default"},', /run:2: .*a stray comma/],
])('a slip in a %s is named with its line: %#', (kind, right, wrong, message) => {
  const [text, read] = FILES[kind];
  expect(() => read(file(kind, text.replace(right, wrong)))).toThrow(message);
});

it('any beginning of a JSON object counts as cut short', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const text = JSON.stringify({ value });
      for (let length = 1; length < text.length; length++) {
        expect(syntaxFaultOf(text.slice(0, length)).isCutShort, text.slice(0, length)).toBe(true);
      }
    }),
    { seed: 1 },
  );
});

it.each([
  ['gzipped', 'it is gzipped. Unpack it first'],
  ['UTF-16', 'Save it as UTF-8 first'],
  ['UTF-16 without a mark', 'Save it as UTF-8 first'],
])('a batch does not add to a run that is %s', async (form, advice) => {
  const content = FORMS[form](RUN);
  const folder = folderWith({ 'b.p': UNSATISFIABLE, 'run.jsonl': content });
  expect(await batch(folder, 'b.p')).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
  expect(readFileSync(join(folder, 'run.jsonl'))).toEqual(content);
});

it('a gzipped baseline stays so when it is updated', async () => {
  const cwd = folderWith({ 'b.p': UNSATISFIABLE, 'base.json.gz': gzipSync(BASELINE) });
  expect((await finish(start(['regress', 'base.json.gz', '--update', 'b.p'], { cwd }))).code).toBe(0);
  expect(Object.keys(JSON.parse(gunzipSync(readFileSync(join(cwd, 'base.json.gz')))).problems)).toEqual(['b.p']);
});
