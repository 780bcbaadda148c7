/** A report over 10 runs of 25,000 problems: how long it takes to write, and how its page answers in a browser. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../browser';
import { PARC, rounded, run } from '../measure';
import { scratchFolder } from '../scratch';
import { writeInventedRuns } from './invented-runs';

const folder = scratchFolder();
const runs = writeInventedRuns(folder, 10, 25_000);
const html = join(folder, 'report.html');

function report(...options: string[]): Record<string, number> {
  const { exitCode, stderr, seconds } = run([process.execPath, PARC, 'report', ...runs, ...options]);
  if (exitCode !== 0) throw new Error(stderr);
  return { seconds: rounded(seconds, 1) };
}

function megabytes(paths: readonly string[]): number {
  return rounded(paths.reduce((sum, path) => sum + statSync(path).size, 0) / 2 ** 20, 1);
}

console.table({ 'text and page': report('--html', html), 'CSV of every result': report('--format', 'csv') });
console.log(`The runs take ${megabytes(runs)} MB, and the page ${megabytes([html])} MB.`);

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1400, height: 1400 } });
page.on('pageerror', (error) => {
  throw error;
});

/** Until the table of problems says `rows` and the next frame has been drawn. */
async function timed(action: () => Promise<unknown>, rows: string): Promise<Record<string, number>> {
  const start = performance.now();
  await action();
  await page.getByText(rows, { exact: true }).waitFor();
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  return { ms: rounded(performance.now() - start) };
}

const ALL = '1 to 50 of 25000';
console.table({
  open: await timed(() => page.goto(pathToFileURL(html).href), ALL),
  'compare another run': await timed(() => page.selectOption('#challenger', { index: 9 }), ALL),
  'sort by a run': await timed(() => page.locator('#problems th button').last().click(), ALL),
  'turn the page': await timed(() => page.click('#next'), '51 to 100 of 25000'),
  'choose a domain': await timed(() => page.selectOption('#domain', 'DAA'), '1 to 50 of 481'),
  'search for a name': await timed(() => page.fill('#search', 'DAA123'), '1 to 1 of 1'),
});
await browser.close();
