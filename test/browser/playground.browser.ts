/** The playground in Chromium, as `parc playground` serves it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import serveStatic from 'serve-static';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PARC, run } from '../cli/binary';
import { watchedProfile } from './support';

const THEOREM = 'fof(mine, conjecture, p | ~p).';
/** The limit only ends a hang. */
const SOON = { timeout: 60_000, interval: 20 };

let server, url;
beforeAll(async () => {
  server = spawn(PARC, ['playground', '--port', '0']);
  [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
});
afterAll(() => void server.kill());

async function open(options, address = url) {
  const profile = await watchedProfile((wanted) => wanted.startsWith(address) || wanted.startsWith('blob:'), options);
  const page = await profile.newPage();
  await page.goto(address);
  return page;
}

const editorOf = (page) => page.getByRole('textbox', { name: 'Problem' });
const textIn = async (page) => (await page.locator('.cm-line').allTextContents()).join('\n');
const evidenceOn = (page) => page.locator('#evidence-text').textContent();
const answerOn = (page) => page.getByRole('status').textContent();
const button = (page, name) => page.getByRole('button', { name, exact: true });
const press = (page, name) => button(page, name).click();
const pick = (page, id) => page.getByLabel('Sample').selectOption(id);
const untilStatus = (page, status) => expect.poll(() => page.locator('#answer h2').textContent(), SOON).toBe(status);

async function type(page, text) {
  await editorOf(page).press('Control+a');
  await page.keyboard.insertText(text);
}

async function prove(page, status) {
  await press(page, 'Prove');
  await untilStatus(page, status);
}

async function check(page, verdict) {
  await press(page, 'Check');
  await expect.poll(() => page.locator('#checking').textContent(), SOON).toMatch(/^Verified|^NotVerified/);
  expect(await page.locator('#checking').textContent()).toContain(verdict);
}

describe('the command', () => {
  test('listens on the loopback address, and gives out only the files of the page', async () => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect((await fetch(`${url}library.js`)).status).toBe(404);
    expect((await fetch(`${url}..%2Flibrary.js`)).status).toBe(403);
    expect((await fetch(url, { method: 'POST' })).status).toBe(405);
  });

  test('says that the port is taken', async () => {
    const { port } = new URL(url);
    const stderr = expect.stringContaining(`port ${port}: another program is using it. Choose another with --port`);
    expect(await run(['playground', '--port', port])).toEqual({ stdout: '', stderr, code: 2 });
  });

  test('refuses what is no port', async () => {
    const stderr = expect.stringContaining('from 0 to 65535');
    expect(await run(['playground', '--port', '65536'])).toEqual({ stdout: '', stderr, code: 2 });
  });
});

test('each sample shows what its title promises, with the server out of reach', async () => {
  const page = await open();
  await page.context().setOffline(true);
  const promises = {
    group: ['Theorem', '= { by axiom 4 (exponent_two) }'],
    lattice: [
      'CounterSatisfiable',
      /meet \| 0 1 2 3 4\n-+\+-+\n(\d +\|( \d){5}\n){5}.*distributivity is false for X =/s,
    ],
    laws: ['CounterSatisfiable', 'Goals: 2 proved, 2 refuted, 0 open.'],
    family: ['Theorem', 'Answer: dora'],
    trains: ['Theorem', /3 answers: bern lugano 'Genève'\s+The proof is only of bern.\s+There is no other/],
    maximum: ['Theorem', '[linear arithmetic]'],
    stack: ['Unsatisfiable', '[datatype axiom]'],
    inverses: ['Theorem', "Lemma 4: x' * (x * y) = y"],
    mistake: ['SyntaxError', 'Write implication as =>'],
    endless: ['Searching…', 'Stop ends the search'],
    own: ['Satisfiable', 'has no statements'],
  };
  const offered = await page.locator('#sample option').evaluateAll((options) => options.map(({ value }) => value));
  expect(offered).toEqual(Object.keys(promises));
  for (const [id, [status, shown]] of Object.entries(promises)) {
    await pick(page, id);
    await untilStatus(page, 'Ready');
    await prove(page, status);
    expect(await page.getByRole('region', { name: 'Result' }).innerText()).toMatch(shown);
  }
});

test('a proof can be checked, read as TSTP and downloaded, and stays that of the text that was proved', async () => {
  const page = await open();
  await prove(page, 'Theorem');
  const readable = await evidenceOn(page);
  await type(page, THEOREM);
  expect(await page.getByText('has been edited since').isVisible()).toBe(true);
  await check(page, 'VerifiedGood The proof holds.');
  expect(await evidenceOn(page)).toBe(readable);

  await page.getByLabel('TSTP').check();
  await expect.poll(() => evidenceOn(page), SOON).toMatch(/exponent_two.*inference\(/s);
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download').first().click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(`${await evidenceOn(page)}\n`);

  await page.getByLabel('Readable').check();
  expect(await evidenceOn(page)).toBe(readable);
});

test('a counter-model is a model in both formats, and a saturation is left where none is found', async () => {
  const page = await open();
  await type(page, 'fof(a, axiom, p(a)). fof(goal, conjecture, p(b)).');
  await prove(page, 'CounterSatisfiable');
  expect(await evidenceOn(page)).toContain('The domain has 2 elements');
  await page.getByLabel('TSTP').check();
  await expect.poll(() => evidenceOn(page), SOON).toContain('fi_domain');
  await check(page, 'VerifiedGood The model holds.');

  await type(page, 'cnf(a, axiom, s(X) != o). cnf(b, axiom, s(X) != s(Y) | X = Y).');
  await prove(page, 'Satisfiable');
  expect(await page.locator('#evidence').innerText()).toMatch(/^Saturation\s+Download\s+Nothing new.*no finite model/);
});

test('a search for a finite model says which sizes have none', async () => {
  const page = await open();
  await type(page, 'assign(end_size, 3). formulas(sos). s(x) != o. s(x) = s(y) -> x = y. end_of_list.');
  await page.getByLabel('Look for').selectOption('a finite model');
  await prove(page, 'GaveUp');
  expect(await answerOn(page)).toMatch(/no model of size \d to 3/);
});

test('each goal has its own verdict and evidence, and an open one does not hold up the check', async () => {
  const page = await open();
  await pick(page, 'laws');
  await page.reload();
  await prove(page, 'CounterSatisfiable');
  expect(await evidenceOn(page)).toContain('Conjecture (right_identity)');
  await page.getByLabel('commutativity CounterSatisfiable').check();
  expect(await evidenceOn(page)).toContain('The goal commutativity is false');
  await page.getByLabel('TSTP').check();
  await expect.poll(() => evidenceOn(page), SOON).toContain('fi_domain');
  await page.getByLabel('double_inverse Theorem').check();
  expect(await evidenceOn(page)).toContain('double_inverse');
  await check(page, 'Goals checked: 4.');

  await pick(page, 'endless');
  expect(await page.getByLabel('Look for').inputValue()).toBe('any');
  await type(page, `${THEOREM}\n${await textIn(page)}`);
  await page.getByLabel('Look for').selectOption('goals');
  await page.getByLabel('Time limit').fill('1');
  await prove(page, 'Timeout');
  expect(await page.locator('#goals label').allTextContents()).toEqual(['mine Theorem', 'least Timeout']);
  // TSTP is still the chosen format, so it comes unasked.
  await expect.poll(() => evidenceOn(page), SOON).toContain('inference(');
  await check(page, 'Goals checked: 1.');
});

test('endless answers are listed at the time limit, and their proof is checked without seeking them again', async () => {
  const page = await open();
  await pick(page, 'trains');
  await type(page, 'cnf(a, axiom, n(o)). cnf(b, axiom, ~n(X) | n(s(X))). fof(q, question, ?[X]: n(X)).');
  await page.getByLabel('Time limit').fill('1');
  await prove(page, 'Theorem');
  expect(await answerOn(page)).toMatch(/\d+ answers: o s\(o\) s\(s\(o\)\) .*There may be more answers/);
  await check(page, 'VerifiedGood');

  await page.getByLabel('Time limit').fill('0');
  await prove(page, 'Searching…');
  expect(await answerOn(page)).toContain('loses what it has found');
});

test('an answer has its names as they were typed', async () => {
  const page = await open();
  const [first, second] = [`'Zoë', "é"`, String.raw`f('l\'été', 'Ada'), b`];
  await type(page, `fof(a, axiom, p(${first}) | p(${second})). fof(q, question, ?[X, Y]: p(X, Y)).`);
  await prove(page, 'Theorem');
  expect(await answerOn(page)).toContain(`Answer: (${first}) or (${second})`);
});

test('a search counts as it goes, and ends at Stop or at the time limit', async () => {
  const page = await open();
  const work = async () => Number((await page.locator('#work').textContent()).replaceAll(',', ''));
  await pick(page, 'endless');
  await page.getByLabel('Time limit').fill('0');
  await prove(page, 'Searching…');
  await expect.poll(work, SOON).toBeGreaterThan(0);
  await expect.poll(work, SOON).toBeGreaterThan(await work());
  expect(page.workers()).toHaveLength(1);

  await press(page, 'Stop');
  await untilStatus(page, 'Stopped');
  await expect.poll(() => page.workers(), SOON).toEqual([]);
  expect(await button(page, 'Stop').isDisabled()).toBe(true);
  expect(await page.locator(':focus').getAttribute('id')).toBe('prove');

  await page.getByLabel('Time limit').fill('0.2');
  await prove(page, 'Timeout');
});

test('an error is marked at its place, and can be put right with the keyboard alone', async () => {
  const page = await open();
  await type(page, '% 𝔾 takes two code units.\nfof(goal, conjecture, p oops ~p).');
  await page.keyboard.press('Control+Enter');
  await untilStatus(page, 'SyntaxError');
  expect(await answerOn(page)).toContain('Line 2, column 25: Expected');
  expect(await page.locator('.cm-lintRange-error').textContent()).toBe('oops');

  for (const control of ['prove', 'aim', 'time-limit', 'go-to-error']) {
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').getAttribute('id')).toBe(control);
  }
  for (const key of ['Enter', 'Delete', 'Delete', 'Delete', 'Delete', '|']) await page.keyboard.press(key);
  expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
  await page.keyboard.press('Control+Enter');
  await untilStatus(page, 'Theorem');
  expect(await textIn(page)).toBe('% 𝔾 takes two code units.\nfof(goal, conjecture, p | ~p).');

  await type(page, 'fof(goal, conjecture, p');
  await prove(page, 'SyntaxError');
  expect(await page.locator('.cm-lintPoint-error').count()).toBe(1);
});

test('markup in a problem stays text', async () => {
  const page = await open();
  const name = "'<i>x</i>'";
  await type(page, `fof(a, axiom, p(${name})). fof(q, question, ?[X]: p(X)).`);
  await prove(page, 'Theorem');
  expect(await answerOn(page)).toContain(name);
  expect(await evidenceOn(page)).toContain('<i>x</i>');

  await type(page, `fof(a, axiom, p ${name}).`);
  await prove(page, 'SyntaxError');
  await page.locator('.cm-lint-marker').hover();
  expect(await page.locator('.cm-tooltip-lint').textContent()).toContain(name);
  expect(await answerOn(page)).toContain(name);
  expect(await page.locator('i').count()).toBe(0);
});

describe("the user's text", () => {
  test('outlasts another sample, a reload, another tab and Restore', async () => {
    const page = await open();
    await pick(page, 'family');
    const sample = await textIn(page);
    await type(page, THEOREM);
    await pick(page, 'stack');
    await page.reload();
    expect(await textIn(page)).toContain('(check-sat)');
    await pick(page, { label: 'A question (edited)' });
    expect(await textIn(page)).toBe(THEOREM);

    const other = await page.context().newPage();
    await other.goto(url);
    await type(other, '% From the other tab.');
    await expect.poll(() => textIn(page), SOON).toBe('% From the other tab.');

    await press(page, 'Restore the sample');
    expect(await textIn(page)).toBe(sample);
    await page.keyboard.press('Control+z');
    expect(await textIn(page)).toBe('% From the other tab.');
  });

  test('is kept in the page, with a warning, if the browser will not store it', async () => {
    const page = await open();
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await type(page, THEOREM);
    await pick(page, 'stack');
    await pick(page, 'group');
    expect(await textIn(page)).toBe(THEOREM);
    expect(await page.getByRole('alert').textContent()).toContain('will not store your text');
  });
});

test('it works in a folder of another host, on a narrow and dark screen', async () => {
  const serve = serveStatic('dist');
  const host = createServer((request, response) => serve(request, response, () => response.writeHead(404).end()));
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void host.close());
  const phone = { viewport: { width: 320, height: 640 }, colorScheme: 'dark' };
  const page = await open(phone, `http://127.0.0.1:${host.address().port}/playground/`);
  await prove(page, 'Theorem');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(Math.max(...background.match(/\d+/g))).toBeLessThan(64);
});
