import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { readResults, recordedResultsFile } from '../../../spec/test262/results.ts';
import { PHONE, siteFolder, useSite } from '../testing.ts';
import { writeSite } from '../write.ts';
import { dashboardPages } from './pages.ts';
import { describeRun } from './report/dashboard.ts';
import { sampleSuite } from './sample-suite.ts';

const status = (page) =>
  expect.poll(() => page.textContent('#matches .extent'), { timeout: 30_000 });

describe('the built site', () => {
  const site = useSite();

  test('shows the recorded totals and their chart', async () => {
    const { passed, total } = readResults(recordedResultsFile).totals.core;
    const page = await site.open('conformance/index.html');
    const counts = `${passed.toLocaleString('en-US')} of ${total.toLocaleString('en-US')}`;
    expect(await page.innerText('[data-group="core"]')).toContain(counts);
    expect(await page.locator('.series-core circle').last().isVisible()).toBe(true);
  });

  test('unfolds the tree to a clause, which leads into the reader', async ({ skip }) => {
    skip(!existsSync(join(siteFolder(), 'conformance/features.html')), 'Built without test262');
    const page = await site.open('conformance/index.html');
    const clause = page.locator('a[href$="#sec-array.prototype.at"]');
    expect(await clause.isVisible()).toBe(false);
    for (const id of [
      'indexed-collections',
      'array-objects',
      'properties-of-the-array-prototype-object',
    ]) {
      await page.press(`summary:has(a[href$="#sec-${id}"])`, 'Enter');
    }
    await clause.click();
    await page.waitForURL(/\/spec\/ecma262\//);
    expect(await page.innerText(':target')).toContain('Array.prototype.at');
  });

  test('fits a phone in every view', async () => {
    const page = await site.open('conformance/index.html', PHONE);
    const views = await page.$$eval('.views a', (links) => links.map(({ href }) => href));
    expect(views.length).toBeGreaterThan(1);
    for (const view of views) {
      await page.goto(view);
      const width = await page.$eval('html', (root) => root.scrollWidth);
      expect(width, view).toBe(PHONE.viewport.width);
    }
  });
});

describe('a list of 602 failures', () => {
  const MESSAGE = '<script>throw 1</script><img src=x onerror="throw 2">';
  const folder = mkdtempSync(join(tmpdir(), 'gloss262-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const site = useSite(async () => {
    const failures = new Map([
      ['built-ins/Array/at/a.js', 'Wrong index'],
      ['staging/z<script>.js', MESSAGE],
      ...Array.from({ length: 600 }, (_, index) => [`staging/${index}.js`, 'Draft']),
    ]);
    const run = { name: 'run', paths: new Set(failures.keys()), failures, warnings: [] };
    const setting = { folder: '', clauseLink: (_, id) => `https://tc39.es/ecma262/#${id}` };
    await writeSite([dashboardPages(describeRun(run, sampleSuite()), setting)], folder);
    return folder;
  });

  test('is filtered across its pages, shows markup as text, and survives a reload', async () => {
    const page = await site.open('failures.html');
    await page.getByLabel('Name or message').fill('<script>');
    await status(page).toBe('1 of 602 match');
    await page.reload();
    await status(page).toBe('1 of 602 match');
    expect(await page.locator('samp:visible').allTextContents()).toEqual([MESSAGE]);
    await page.getByLabel('Name or message').clear();
    expect(await page.locator('samp:visible').count()).toBe(500);
  });

  test('shows many matches a page at a time', async () => {
    const page = await site.open('failures.html');
    await page.selectOption('[name="group"]', 'staging');
    await status(page).toBe('601 of 602 match');
    expect(await page.locator('samp:visible').count()).toBe(500);
    await page.getByText('Show more').click();
    await expect.poll(() => page.locator('samp:visible').count()).toBe(601);
  });

  test.each(['index.html', 'features.html'])(
    'is reached filtered from %s on disk',
    async (file) => {
      const page = await site.open(pathToFileURL(join(folder, file)).href);
      await page.locator('.row .failing:visible').last().click();
      await status(page).toBe('1 of 602 match');
      expect(await page.locator('samp:visible').allTextContents()).toEqual(['Wrong index']);
    },
  );

  test('has pages that work without scripts', async () => {
    const page = await site.open('failures.html', { javaScriptEnabled: false });
    await page.getByRole('link', { name: '2', exact: true }).first().click();
    await page.waitForURL(/failures-2/);
    expect(await page.locator('samp:visible').count()).toBe(102);
  });
});
