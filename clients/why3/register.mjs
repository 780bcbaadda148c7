/**
 * Usage: node register.mjs [FILE]
 * Adds this copy of parc to a configuration file of Why3, by default the user's, in place of any earlier one.
 */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

/** The start of a new file. Without this format number, Why3 refuses it as outdated after `why3 config detect`. */
const NEW_FILE = '[main]\nmagic = 14';

/** @param {string} path */
function beside(path) {
  return fileURLToPath(new URL(path, import.meta.url));
}

/**
 * Both the file and the command within it read a string in this form.
 * @param {string} text
 */
function quote(text) {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function proverSection() {
  const run = `sh ${quote(beside('run').replaceAll('%', '%%'))}`;
  const fields = {
    name: 'parc',
    version: String(JSON.parse(readFileSync(beside('../../package.json'), 'utf8')).version),
    driver: beside('parc.drv'),
    command: `${run} %t %m %f`,
    command_steps: `${run} 0 %m %f --work-limit %S`,
  };
  return ['[prover]', ...Object.entries(fields).map(([key, value]) => `${key} = ${quote(value)}`), ''].join('\n');
}

/**
 * Comments stay, since those at the end of a section may be about the next. So do the user's own variants of parc.
 * @param {string} section
 */
function withoutParc(section) {
  const isParc = /^\s*\[prover\]/.test(section) && /^\s*name\s*=\s*"parc"/m.test(section);
  if (!isParc || /^\s*alternative\s*=\s*"[^"]/m.test(section)) return section;
  return section.match(/^[ \t]*#.*\n?/gm)?.join('') ?? '';
}

/** @param {string} path */
function register(path) {
  const bundle = beside('../../dist/replace-file.js');
  if (!existsSync(bundle)) throw new Error('parc is not built: run `npm run build`.');
  /** @type {typeof import('../../src/experiment/files/replace')} */
  const { replaceFile } = createRequire(import.meta.url)(bundle);
  const sections = existsSync(path) ? readFileSync(path, 'utf8').split(/^(?=[ \t]*\[)/m) : [];
  const others = sections.map(withoutParc).join('').trimEnd() || NEW_FILE;
  replaceFile(path, `${others}\n\n${proverSection()}`);
  process.stdout.write(`Registered parc in ${path}\n`);
}

const args = process.argv.slice(2);
try {
  if (args.length > 1 || args[0]?.startsWith('-')) throw new Error('Usage: node register.mjs [FILE]');
  register(args[0] ?? (process.env.WHY3CONFIG || join(homedir(), '.why3.conf')));
} catch (error) {
  process.stderr.write(`${error instanceof Error ? error.message : error}\n`);
  process.exitCode = 2;
}
