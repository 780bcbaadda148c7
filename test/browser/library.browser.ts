/** The library in Chromium, served from this process. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../bench/browser';
import { problemText } from '../support/core-search';

const SCRIPTS = {
  '/parc.mjs': readFileSync('dist/browser.mjs'),
  '/page.mjs': "import * as parc from './parc.mjs'; Object.assign(globalThis, parc);",
  '/worker.mjs': "import { prove } from './parc.mjs'; onmessage = async ({ data }) => postMessage(await prove(data));",
};
const MODELS = { strategy: 'method=models' };
const endless = readFileSync('bench/endless.p', 'utf8');

const server = createServer(({ url }, response) => {
  response.setHeader('content-type', url in SCRIPTS ? 'text/javascript' : 'text/html');
  if (url === '/strict') response.setHeader('content-security-policy', "worker-src 'self'");
  response.end(SCRIPTS[url] ?? '<script type="module" src="page.mjs"></script>');
});
let browser, page;

async function open(path) {
  const opened = await browser.newPage();
  await opened.goto(`http://127.0.0.1:${server.address().port}${path}`);
  return opened;
}

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchBrowser();
  page = await open('/');
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

const proveIn = (where, ...args) => where.evaluate((given) => globalThis.prove(...given), args);

test.each(['group-exponent-two', 'puzzle-pigeonhole', 'group-not-commutative'])(
  '%s ends as under Node',
  async (name) => {
    const expected = await createRequire(import.meta.url)('parc').prove(problemText(name));
    expect(expected.proof ?? expected.saturation).not.toBeNull();
    expect(await proveIn(page, problemText(name))).toEqual({ ...expected, seconds: expect.any(Number) });
  },
);

test.each([
  ['(declare-datatype N ((z) (s (p N)))) (assert (exists ((n N)) (= n (s n)))) (check-sat)', 'Unsatisfiable'],
  ['tff(goal, conjecture, ![A: $tType, X: A, P: $o]: $ite(P, X, X) = X).', 'Theorem'],
])('%s is read', async (text, status) => {
  const expected = await createRequire(import.meta.url)('parc').prove(text);
  expect(expected.status).toBe(status);
  expect(await proveIn(page, text)).toEqual({ ...expected, seconds: expect.any(Number) });
});

test("it can be called from a program's own worker", async () => {
  const result = await page.evaluate((text) => {
    const worker = new Worker('worker.mjs', { type: 'module' });
    worker.postMessage(text);
    return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  }, problemText('puzzle-barber'));
  expect(result.status).toBe('Unsatisfiable');
});

test('includes come from the page', async () => {
  const status = await page.evaluate(async () => {
    const include = async (name) => `cnf(fact, axiom, ${name}).`;
    return (await globalThis.prove("include('p'). fof(goal, conjecture, p).", { include })).status;
  });
  expect(status).toBe('Theorem');
});

test('a loaded theory decides one goal after another, also once its thread has been stopped', async () => {
  const statuses = await page.evaluate(async () => {
    const theory = await globalThis.load("include('facts').", { include: () => 'cnf(fact, axiom, known(a)).' });
    const before = await theory.prove('known(a)');
    const controller = new AbortController();
    const options = { strategy: 'default', signal: controller.signal, onProgress: () => controller.abort() };
    const stopped = await theory.prove('known(b)', options).catch((error) => error.name);
    const after = await theory.prove('?[X]: known(X)');
    return [theory.status, before.status, stopped, after.answers];
  });
  expect(statuses).toEqual(['Success', 'Theorem', 'AbortError', [['a']]]);
});

test('a theory that cannot be read says where', async () => {
  const error = await page.evaluate(async () => (await globalThis.load('fof(a, axiom,\n  p q).')).error);
  expect(error.location).toMatchObject({ line: 2, column: 5 });
});

test.each([
  ['a first-order proof', 'fof(a, axiom, p(a)). fof(goal, conjecture, ?[X]: p(X)).', 'p(a)', 'p(b)', {}],
  ['a first-order model', 'fof(a, axiom, p(a)). fof(goal, conjecture, p(b)).', 'p(b)', 'p(a)', MODELS],
  ['a typed proof', 'tff(c, type, c: $int). tff(goal, conjecture, $less(c, $sum(c, 1))).', '1', '0', {}],
  [
    'a typed model',
    'tff(t, type, t: $tType). tff(p, type, p: t > $o). tff(goal, conjecture, ![X: t]: p(X)).',
    'p(X)',
    'X = X',
    MODELS,
  ],
  ['the proof of a script', '(declare-const x Int) (assert (< x (- x 1))) (check-sat)', '(- x', '(+ x', {}],
])('%s is verified, but not for another problem', async (_, text, part, replacement, options) => {
  const result = await proveIn(page, text, options);
  const checkIn = (problem) => page.evaluate((given) => globalThis.check(...given), [problem, result]);
  expect((await checkIn(text)).status).toBe('VerifiedGood');
  expect((await checkIn(text.replace(part, replacement))).status).toBe('VerifiedBad');
});

test('a string in a template stays one name, and comes back as it was', async () => {
  const name = "Zoë 𝔾')). fof(x, axiom, $false";
  const terms = await page.evaluate(async (value) => {
    const text = globalThis.tptp`fof(a, axiom, p(${value})). fof(q, question, ?[X]: p(X)).`;
    return (await globalThis.prove(text)).answerTerms;
  }, name);
  expect(terms).toEqual([[{ kind: 'application', name, args: [] }]]);
});

test('the page goes on during a search, and can abort it', async () => {
  const name = await page.evaluate((text) => {
    const controller = new AbortController();
    const onProgress = ({ given }) => given > 10 && setTimeout(() => controller.abort());
    return globalThis.prove(text, { timeLimit: 0, signal: controller.signal, onProgress }).catch((error) => error.name);
  }, endless);
  expect(name).toBe('AbortError');
});

test('the time limit holds', async () => {
  expect((await proveIn(page, endless, { timeLimit: 0.3 })).status).toBe('Timeout');
});

test("a term too deep for the browser's stack is MemoryOut, and the next call works", async () => {
  const deep = `cnf(a, axiom, ~p(${'f('.repeat(50_000)}c${')'.repeat(50_000)})). cnf(b, axiom, p(X)).`;
  expect((await proveIn(page, deep)).status).toBe('MemoryOut');
  expect((await proveIn(page, problemText('puzzle-barber'))).status).toBe('Unsatisfiable');
});

test('a page that forbids the worker is told so', async () => {
  const result = await proveIn(await open('/strict'), problemText('puzzle-barber'));
  expect(result).toMatchObject({ status: 'Error', message: expect.stringContaining('worker-src blob:') });
});
