/** The package, installed into a project outside the checkout. */
import { buildSync } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { file } from '../cli/binary';
import { freshClone, shell } from './support';

const THEOREM = 'fof(drinker, conjecture, ?[X]: (drinks(X) => ![Y]: drinks(Y))).';
const CALL = `prove(${JSON.stringify(THEOREM)}).then(({ status }) => console.log(status));`;

const TYPED = `import { prove, type ProveResult } from 'parc';
export const result: Promise<ProveResult> = prove('', { onProgress: ({ skipped }) => skipped.crc.toFixed() });
// @ts-expect-error The options have types.
void prove('', { timeLimit: '1' });
`;

/** What a program could do with the types of the first release. */
const RELEASED = `import * as now from 'parc';
import type * as then from './released.js';
export const prove: typeof then.prove = now.prove;
export const options = (old: then.ProveOptions): now.ProveOptions => old;
export const result = (old: then.ProveResult): now.ProveResult => old;
export const status = (status: now.Status): then.Status => status;
`;

async function tarball(project) {
  await shell(`npm pack --ignore-scripts --pack-destination '${project}'`, '.');
  return `./${readdirSync(project).find((name) => name.endsWith('.tgz'))}`;
}

async function expectPlayground(project) {
  const server = spawn(join(project, 'node_modules/.bin/parc'), ['playground', '--port', '0'], { cwd: project });
  onTestFinished(() => void server.kill());
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
  const served = async (path) => (await fetch(url + path)).text();
  const installed = (path) => readFileSync(join(project, 'node_modules/parc', path), 'utf8');
  expect(await served('')).toBe(installed('examples/playground/index.html'));
  expect(await served('main.js')).toContain('from"./parc.js"');
  expect(await served('style.css')).toContain('#editor');
  expect(await served('parc.js')).toBe(installed('dist/browser.mjs'));
  expect(await served('LICENCES.txt')).toContain('==== @codemirror/view');
  expect(installed('dist/LICENCES.txt')).toContain('==== serve-static');
  expect(installed('examples/playground/main.ts')).toContain("from 'parc'");
}

test.each([
  ['a tarball', tarball],
  ['a git URL', async () => `git+file://${await freshClone()}`],
])('it installs from %s, proves a theorem and serves the playground', async (_, source) => {
  const project = dirname(file('package.json', '{ "private": true }'));
  const write = (name, text) => writeFileSync(join(project, name), text);
  await shell(`npm install --no-audit '${await source(project)}'`, project);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['parc']);
  expect(readFileSync(join(project, 'node_modules/parc/dist/LICENCES.txt'), 'utf8')).toContain('==== commander');

  write('a.p', THEOREM);
  expect(await shell('PATH=node_modules/.bin:$PATH; parc a.p | parc check a.p -', project)).toContain('VerifiedGood');
  await shell(
    'PATH=node_modules/.bin:$PATH; parc batch a.p --out a.jsonl && parc report a.jsonl --html a.html',
    project,
  );

  write('a.mjs', `import { prove } from 'parc'; ${CALL}`);
  write('a.cjs', `const { prove } = require('parc'); ${CALL}`);
  expect(await shell('node a.mjs && node a.cjs', project)).toBe('Theorem\nTheorem\n');

  for (const name of ['a.mts', 'a.cts']) write(name, TYPED);
  write('old.mts', RELEASED);
  write('released.d.ts', readFileSync('test/releases/03abf78/library.d.ts', 'utf8'));
  await shell(`'${resolve('node_modules/.bin/tsc')}' --strict --noEmit --module nodenext a.mts a.cts old.mts`, project);

  const bundle = buildSync({ entryPoints: [join(project, 'a.mjs')], bundle: true, platform: 'browser', write: false });
  expect(bundle.outputFiles[0].text).toContain('createObjectURL');

  await expectPlayground(project);
});
