// Opens the HTML report in Chromium and uses it as a reader would.
// Usage: npx tsx test/end-to-end/browser.ts [FOLDER]   With a folder, the pages and screenshots of them are kept there.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import type { RunResult } from '../../src/harness/grading/result.js';
import { writeReports } from '../../src/report/run/write-reports.js';
import { elementRun, faultyRun, markup, markupRun, passingRun } from './support/browser-runs.js';

const wide = { width: 1280, height: 900 };
const narrow = { width: 375, height: 800 };

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));
if (!executablePath) {
  console.error('expected chromium on PATH');
  process.exit(2);
}

const visibleIds = (page: Page): Promise<string[]> => page.locator('.failure:visible summary').allTextContents();

const checkFaulty = async (page: Page, { corpus, summary }: RunResult): Promise<void> => {
  const header = await page.locator('header').innerText();
  for (const text of ['FAILS', 'acme-l1 4.2', corpus.corpusVersion, corpus.sha256]) assert(header.includes(text), text);
  assert.equal(await page.locator('.failure').count(), summary.failed + summary.errors);

  await page.getByRole('link', { name: /^7\.3\.1\.2\.2-3 / }).click();
  await page.getByLabel('kind').selectOption('wrong-output');
  assert.deepEqual(await visibleIds(page), ['pdsch-antenna-ports/type2.len1.cw1.v23']);
  assert.deepEqual(await page.locator('.failure:visible mark').allTextContents(), ['2', '1']);
  assert.deepEqual(await page.locator('.failure:visible td.dmrs').allTextContents(), ['0', '2', '0', '1']);

  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByLabel('search').fill('dmrsType=1 maxLength=1 value=1');
  assert.deepEqual(await visibleIds(page), [], 'value=1 is not value=12');
  await page.getByLabel('search').fill('dmrsType=1 maxLength=1 twoTciStates=false value=12');
  assert.deepEqual(await visibleIds(page), ['pdsch-antenna-ports/type1.len1.cw1.v12']);

  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByLabel('suite').selectOption('pdsch-dmrs-symbols');
  assert.equal((await visibleIds(page)).length, 10);
  await page.getByRole('button', { name: /^Show \d+ more/ }).click();
  assert((await visibleIds(page)).length > 10);
  await page.getByLabel('Open all').check();
  assert.equal(await page.locator('.failure:visible:not([open])').count(), 0);
  const slot = page.locator('.failure:visible').first();
  const marks = async (side: string): Promise<number[]> =>
    (await slot.locator(`.${side} td`).allTextContents()).flatMap((text, symbol) => (text === 'D' ? symbol : []));
  assert.deepEqual(
    [await marks('expected'), await marks('actual')],
    [
      [2, 5, 8, 11],
      [2, 5, 8],
    ],
  );
  assert.equal(await slot.locator('.actual .differs').count(), 1);
  const [left, right] = await Promise.all(['.expected', '.actual'].map((side) => slot.locator(side).boundingBox()));
  assert(left && right && left.y === right.y && left.x < right.x, 'expected stands beside actual');

  await page.getByLabel('suite').selectOption('dmrs-resource-elements');
  assert((await page.locator('.failure[open]:visible .actual .differs').count()) > 0);
  await page.getByRole('button', { name: 'Clear' }).click();
};

const checkElements = async (page: Page): Promise<void> => {
  const layers = page.locator('.finding', { hasText: 'negated' }).locator('.failure[open]');
  assert((await layers.locator('.actual table', { hasText: /port \d+, k/ }).count()) > 1, 'each layer is drawn');
  assert.match(await layers.innerText(), /a gain of 23170 is taken out/);
  const moved = page.locator('.finding', { hasText: 'ptrsK is too high by 1' }).locator('.failure[open]');
  for (const side of ['.expected', '.actual']) assert((await moved.locator(`${side} .ptrs.differs`).count()) > 0, side);
};

const checkMarkup = async (page: Page): Promise<void> => {
  assert.equal(await page.locator('main img, main script, main i').count(), 0);
  for (const place of ['h1', '.remark', '.finding h3', '.actual pre', '.stderr', '.failure dd']) {
    assert(
      (await page.locator(place).allTextContents()).some((text) => text.includes(markup)),
      place,
    );
  }
  assert((await page.title()).includes(markup));
};

const checkPassing = async (page: Page): Promise<void> => {
  assert.match(await page.locator('h1').innerText(), /CONFORMS.*draft-lte \(non-normative\)/);
  assert.equal(await page.locator('.tile.bad, .finding').count(), 0);
  assert((await page.locator('.tile.good').count()) > 0);
};

const kept = process.argv[2];
const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), 'dmrs-browser-'));
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
});
try {
  for (const [name, result, check] of [
    ['faulty', faultyRun(), checkFaulty],
    ['elements', elementRun(), checkElements],
    ['markup', markupRun(), checkMarkup],
    ['passing', passingRun(), checkPassing],
  ] as const) {
    writeReports(result, join(folder, name));
    const url = pathToFileURL(join(folder, name, 'report.html')).href;
    const page = await browser.newPage({ viewport: wide });
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => request.url().startsWith(url) || problems.push(`requested ${request.url()}`));
    await page.goto(url);
    await check(page, result);
    for (const viewport of [wide, narrow]) {
      await page.setViewportSize(viewport);
      const width = Number(await page.evaluate('document.documentElement.scrollWidth'));
      assert(width <= viewport.width, `${name} is ${width} pixels wide in a window of ${viewport.width}`);
      if (kept) await page.screenshot({ path: join(folder, `${name}-${viewport.width}.png`), fullPage: true });
    }
    assert.deepEqual(problems, []);
    console.log(`ok    ${name}`);
  }
} finally {
  await browser.close();
  if (!kept) rmSync(folder, { recursive: true, force: true });
}
