/** Follows docs/tutorial.md as a reader does: saves each problem, runs each command, and compares what it prints. */
import MarkdownIt from 'markdown-it';
import { spawn } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { finish, PARC, temporary } from './binary';

const tokens = new MarkdownIt().parse(readFileSync('docs/tutorial.md', 'utf8'), {});
const blocks = tokens.filter(({ type }) => type === 'fence' || type === 'code_block');

test('each block of the tutorial is a problem, or commands followed by their output', () => {
  expect(blocks.map(({ info }) => `${info};`).join('')).toMatch(/^(tptp;|sh;text;)+$/);
});

test('its commands print what it shows', async () => {
  const command = temporary('parc');
  symlinkSync(PARC, command);
  const cwd = dirname(command);
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  for (const [index, { info, content }] of blocks.entries()) {
    // A problem opens with its file's name, in a comment.
    if (info === 'tptp') writeFileSync(join(cwd, /^% (\S+)/.exec(content)[1]), content);
    if (info !== 'sh') continue;
    const { stdout, stderr } = await finish(spawn('sh', ['-c', content], { cwd, env }));
    expect({ stdout, stderr }, content).toEqual({ stdout: blocks[index + 1].content, stderr: '' });
  }
});
