/** Pages in Chromium, among them that of a report, which is opened from its file. */
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '../../bench/browser';
import { temporary } from '../cli/binary';
import { parc } from '../report/support';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** Runs in the page. A canvas keeps no record of the text drawn on it since it was last cleared, so this does. */
function recordCanvasText() {
  const { prototype } = CanvasRenderingContext2D;
  const { clearRect, fillText } = prototype;
  prototype.clearRect = function (...args) {
    this.canvas.texts = [];
    clearRect.apply(this, args);
  };
  prototype.fillText = function (text, ...args) {
    this.canvas.texts.push(text);
    fillText.call(this, text, ...args);
  };
}

/** A browser profile with nothing stored. The test fails if a page has an error, opens a dialog or asks for too much. */
export async function watchedProfile(mayRequest, options = {}) {
  const context = await browser.newContext(options);
  const incidents = [];
  context.on('weberror', (report) => incidents.push(report.error().message));
  context.on('console', (message) => message.type() === 'error' && incidents.push(message.text()));
  context.on('request', (request) => mayRequest(request.url()) || incidents.push(request.url()));
  context.on('dialog', (dialog) => incidents.push(dialog.message()) && dialog.dismiss());
  onTestFinished(async () => {
    await context.close();
    expect(incidents).toEqual([]);
  });
  return context;
}

/** The page may ask for nothing but itself. */
export async function openReport(runs, options = {}) {
  const path = temporary('report.html');
  expect(await parc('report', ...runs, '--html', path)).toMatchObject({ code: 0 });
  const url = pathToFileURL(path).href;
  const settings = { viewport: { width: 1300, height: 1300 }, offline: true, ...options };
  const page = await (await watchedProfile((wanted) => wanted === url, settings)).newPage();
  await page.addInitScript(recordCanvasText);
  await page.goto(url);
  return page;
}

export function column(page, number) {
  return page.locator(`#problems td:nth-child(${number})`).allTextContents();
}

export function sortBy(page, title) {
  return page.locator('#problems th button', { hasText: title }).click();
}

export function textsOn(page, plot) {
  return page.locator(plot).evaluate((canvas) => canvas.texts);
}

/** The topmost pixel of about this colour, and so a point of the plot if it has any, since the legend is below. */
export function topmost(page, plot, colour) {
  return page.locator(plot).evaluate((canvas, wanted) => {
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const matches = (at) => data[at + 3] > 150 && wanted.every((part, index) => Math.abs(data[at + index] - part) < 4);
    for (let at = 0; at < data.length; at += 4) {
      if (matches(at)) return { x: (at / 4) % width, y: Math.floor(at / 4 / width) };
    }
    return null;
  }, colour);
}
