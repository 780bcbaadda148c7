/** The package as npm installs it, in a folder whose name would trip a careless script. */
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export function install() {
  const scratch = mkdtempSync(join(tmpdir(), 'parc-clients-'));
  afterAll(() => rmSync(scratch, { recursive: true }));
  const root = join(scratch, `it's "100%f" $(false) é`);
  for (const name of ['clients', 'dist', 'package.json', 'LICENSE'])
    cpSync(name, join(root, name), { recursive: true });
  return { scratch, client: (path: string) => join(root, 'clients', path) };
}

export function run(program: string, args: string[], options: SpawnSyncOptions = {}) {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    ...options,
    encoding: 'utf8',
    timeout: 150_000,
  });
  if (error) throw error;
  return { code: status, stdout, stderr, status: /^% SZS status (\w+)/m.exec(stdout)?.[1] };
}

/** Under a hard limit on the address space, as both Why3 and StarExec set one. */
export function runWithin(megabytes: number, program: string, args: string[], options?: SpawnSyncOptions) {
  return run('/bin/sh', ['-c', `ulimit -v ${megabytes * 1024} && exec "$@"`, 'sh', program, ...args], options);
}
