/** Every command and code sample of the README, in order, in a fresh clone. */
import MarkdownIt from 'markdown-it';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporary } from '../cli/binary';
import { freshClone, shell } from './support';

const TEST_COMMAND = 'npm ci && npm test';

const tokens = new MarkdownIt().parse(readFileSync('README.md', 'utf8'), {});
const blocks = tokens.filter(({ type }) => type === 'fence' || type === 'code_block');

test("the README's test command is the one that CI runs", () => {
  expect(blocks.map(({ content }) => content.trim())).toContain(TEST_COMMAND);
  expect(readFileSync('.ci/run', 'utf8')).toContain(`bash -c '${TEST_COMMAND}'`);
});

test('the others work, and print what the README shows', async () => {
  const [clone, prefix] = [await freshClone(), temporary('global')];
  let output = '';
  for (const { info, content } of blocks.filter((block) => block.content.trim() !== TEST_COMMAND)) {
    expect(['sh', 'js', 'text']).toContain(info);
    if (info === 'js') writeFileSync(join(clone, 'sample.mjs'), content);
    if (info === 'text') expect(output).toMatch(patternOf(content));
    else output = await shell(info === 'js' ? 'node sample.mjs' : content, clone, prefix);
  }
});

/** `...` stands for any text. */
function patternOf(shown) {
  const parts = shown.split('...').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(parts.join('.*?'), 's');
}
