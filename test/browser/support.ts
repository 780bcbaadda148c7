/** The page of a report, opened from its file in Chromium. */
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

/** The test fails if the page has an error, opens a dialog or asks for anything but itself. */
export async function openReport(runs, options = {}) {
  const path = temporary('report.html');
  expect(await parc('report', ...runs, '--html', path)).toMatchObject({ code: 0 });
  const url = pathToFileURL(path).href;
  const page = await browser.newPage({ viewport: { width: 1300, height: 1300 }, offline: true, ...options });
  const incidents = [];
  page.on('pageerror', (error) => incidents.push(error.message));
  page.on('console', (message) => message.type() === 'error' && incidents.push(message.text()));
  page.on('request', (request) => request.url() === url || incidents.push(request.url()));
  page.on('dialog', (dialog) => incidents.push(dialog.message()) && dialog.dismiss());
  onTestFinished(async () => {
    await page.close();
    expect(incidents).toEqual([]);
  });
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
