/** What the manual and the comments point to exists: pages, their headings, and files of the project. */
import MarkdownIt from 'markdown-it';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const PAGES = globSync(['README.md', 'docs/*.md']);
const SOURCES = globSync(['{src,bench,scripts,test}/**/*.ts', 'clients/**'], { ignore: 'test/docs.test.ts' });
const PATH_IN_PAGE = /(?<![\w/.-])(?:src|docs|bench|test|clients|problems)\/[\w/.*-]*[\w/*]/g;
const PATH_IN_SOURCE = /(?<![\w/.-])(?:src\/[\w/.-]*[\w/]|docs\/[\w-]+\.md)/g;
const COMMENT = /\/\*\*.*?\*\/|(?:^|\s)(?:\/\/|# )[^\n]*/gs;

const read = (path) => readFileSync(path, 'utf8');
const namesIn = (list) => read(`bench/lists/${list}.txt`).match(/[^/\n]+(?=\.p$)/gm);
const tokensOf = (page) => new MarkdownIt().parse(read(page), {});
const isMissing = (path) => (path.includes('*') ? globSync(path).length === 0 : !existsSync(path));

/** As GitHub makes them of the headings. */
function anchorsOf(page) {
  const tokens = tokensOf(page);
  const headings = tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open');
  return headings.map(({ content }) =>
    content
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function isBroken(link, page) {
  const [path, anchor] = link.split('#');
  const target = path === '' ? page : join(dirname(page), path);
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

test.each(PAGES)('the relative links of %s lead somewhere', (page) => {
  const links = tokensOf(page).flatMap(({ children }) => children?.flatMap((each) => each.attrGet('href') ?? []) ?? []);
  expect(links.filter((link) => !/^[a-z]+:/.test(link) && isBroken(link, page))).toEqual([]);
});

test.each(PAGES)('no two headings of %s share an anchor', (page) => {
  expect(anchorsOf(page).filter((anchor, index, all) => all.indexOf(anchor) < index)).toEqual([]);
});

test.each(PAGES)('the paths that %s names exist', (page) => {
  expect((read(page).match(PATH_IN_PAGE) ?? []).filter(isMissing)).toEqual([]);
});

test('the paths that comments name exist', () => {
  const missing = SOURCES.flatMap((source) => {
    const comments = read(source).match(COMMENT) ?? [];
    const paths = comments.flatMap((comment) => comment.match(PATH_IN_SOURCE) ?? []);
    return paths.filter(isMissing).map((path) => `${source}: ${path}`);
  });
  expect(missing).toEqual([]);
});

test('the built-in schedules are tuned on tuned.txt and train-typed.txt, and on nothing that they are measured on', () => {
  const tuned = new Set(JSON.parse(read('bench/tuning/train.json')).problems.map(({ name }) => name));
  expect(new Set(['tuned', 'train-typed'].flatMap(namesIn))).toEqual(tuned);
  const measured = ['scoreboard', 'scoreboard-fool', 'scoreboard-tf1', 'held', 'hardest'];
  expect(measured.flatMap(namesIn).filter((name) => tuned.has(name))).toEqual([]);
});

test('hints are measured on problems for tuning', () => {
  expect(namesIn('tuned')).toEqual(expect.arrayContaining(namesIn('hints')));
});

test('the schedule for arithmetic is tuned on tuned-arithmetic.txt, and not on the scoreboard', () => {
  const tuned = new Set(JSON.parse(read('bench/tuning/arithmetic.json')).problems.map(({ name }) => name));
  expect(new Set(namesIn('tuned-arithmetic'))).toEqual(tuned);
  expect(namesIn('scoreboard-arithmetic').filter((name) => tuned.has(name))).toEqual([]);
});
