import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { expect } from 'vitest';
import { finish, temporary } from '../cli/binary';

/** A user's shell has nothing of the npm run that started the tests, but for where to fetch packages. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_(.*prefix|loglevel))|TPTP$)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':'),
};

/** Returns the standard output of a command that has to succeed. With `prefix`, global installs go there. */
export async function shell(command, cwd, prefix) {
  const global = prefix && { npm_config_prefix: prefix, PATH: `${prefix}/bin:${environment.PATH}` };
  const { stdout, stderr, code } = await finish(
    spawn('bash', ['-eo', 'pipefail', '-c', command], { cwd, env: { ...environment, ...global } }),
  );
  expect(code, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** The working tree as a repository of its own, with nothing installed or built. */
export async function freshClone() {
  const folder = temporary('parc');
  cpSync('.', folder, {
    recursive: true,
    filter: (path) => !['.git', 'node_modules', 'dist'].includes(basename(path)),
  });
  await shell('git init -q && git add . && git -c user.name=test -c user.email=test@invalid commit -qm test', folder);
  return folder;
}
