/** How the user's configuration of Why3 is written. */
import { chmodSync, linkSync, lstatSync, mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install, run } from './installation';

const { scratch, client } = install();
const OLD = `[main]\nmagic = 14\n# ${'mine '.repeat(1000)}\n`;

const register = (path: string, setUp = ':') =>
  run('sh', ['-c', `${setUp}; exec "$@"`, 'sh', process.execPath, client('why3/register.mjs'), path]);

function folderWithConfiguration() {
  const folder = mkdtempSync(join(scratch, 'home-'));
  const path = join(folder, 'why3.conf');
  writeFileSync(path, OLD);
  return { folder, path };
}

test('the file is replaced in one step, and keeps its permissions', () => {
  const { folder, path } = folderWithConfiguration();
  chmodSync(path, 0o660);
  linkSync(path, join(folder, 'before'));
  expect(register(path, 'umask 022').code).toBe(0);
  expect(readFileSync(join(folder, 'before'), 'utf8')).toBe(OLD);
  expect(readFileSync(path, 'utf8')).toContain('name = "parc"');
  expect(statSync(path).mode & 0o777).toBe(0o660);
});

test('a write that fails halfway leaves the file as it was, and nothing beside it', () => {
  const { folder, path } = folderWithConfiguration();
  expect(register(path, 'ulimit -f 1')).toMatchObject({ code: 2, stderr: expect.stringContaining('size of a file') });
  expect(readFileSync(path, 'utf8')).toBe(OLD);
  expect(readdirSync(folder)).toEqual(['why3.conf']);
});

test.each(['why3.conf', 'absent.conf'])('a chain of links to %s stays', (name) => {
  const { folder } = folderWithConfiguration();
  symlinkSync(name, join(folder, 'inner'));
  symlinkSync(join(folder, 'inner'), join(folder, 'outer'));
  expect(register(join(folder, 'outer')).code).toBe(0);
  for (const link of ['inner', 'outer']) expect(lstatSync(join(folder, link)).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, name), 'utf8')).toContain('name = "parc"');
});

test('a loop of links is reported', () => {
  const path = join(scratch, 'loop');
  symlinkSync(path, path);
  expect(register(path)).toMatchObject({ code: 2, stderr: expect.stringContaining('form a loop') });
});
