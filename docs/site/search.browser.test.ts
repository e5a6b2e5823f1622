import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { SEARCH_INDEX_FILE, SEARCH_INDEX_GLOBAL } from './search-index.ts';
import { PHONE, siteFolder, useSite } from './testing.ts';

const site = useSite();

const chosen = (page) => page.getByRole('option', { selected: true }).textContent();
const isOpen = (page) => page.getByRole('dialog').isVisible();

async function searchFor(page, query) {
  await page.keyboard.press('/');
  await page.keyboard.insertText(query);
}

test.each([
  ['10.1.8.1', '#sec-ordinaryget'],
  ['23.1', '#sec-array-objects'],
  ['Get', '#sec-get-o-p'],
  ['tonumber', '#sec-tonumber'],
  ['Boolean_prototype_valueOf', '#sec-boolean.prototype.valueof'],
  ['automatic semicolon insertion', '#sec-automatic-semicolon-insertion'],
  ['the pinned sources', '#the-pinned-sources'],
  ['version', '#version'],
])('%s and Enter lead to %s', async (query, anchor) => {
  const page = await site.open('manual/site.html');
  await searchFor(page, query);
  await page.keyboard.press('Enter');
  await page.waitForURL((url) => url.hash !== '');
  expect(new URL(page.url()).hash).toBe(anchor);
  expect(await page.locator(':target').count()).toBe(1);
});

test('Ctrl-K opens it and loads the index, arrows choose, and Escape closes', async () => {
  const page = await site.open('index.html');
  expect(await page.evaluate(`typeof ${SEARCH_INDEX_GLOBAL}`)).toBe('undefined');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('10.1.8');
  await expect.poll(() => chosen(page)).toContain('[[Get]]');
  await page.keyboard.press('ArrowDown');
  expect(await chosen(page)).toContain('OrdinaryGet');
  await page.keyboard.press('ArrowUp');
  expect(await chosen(page)).toContain('[[Get]]');
  await page.keyboard.press('Escape');
  expect(await isOpen(page)).toBe(false);

  await searchFor(page, 'ToNumber');
  await expect.poll(() => chosen(page)).toContain('ToNumber');
});

test('says when nothing is found, and shows the query as text', async () => {
  const page = await site.open('index.html');
  await page.keyboard.press('/');
  await page.keyboard.type('<script></script>');
  await expect.poll(() => page.getByRole('status').textContent()).toContain('“<script></script>”');
  await page.keyboard.press('Enter');
  expect(await isOpen(page)).toBe(true);
});

test('says when the index cannot be loaded, and tries again', async () => {
  const page = await site.open('index.html');
  await page.route(`**/${SEARCH_INDEX_FILE}`, (route) => route.abort(), { times: 1 });
  await page.keyboard.press('/');
  await expect.poll(() => page.getByRole('status').textContent()).toContain('could not be loaded');
  await page.keyboard.insertText('ToNumber');
  expect(await chosen(page)).toContain('ToNumber');
});

test('on a phone, a tap on a result on the same page closes the dialog', async () => {
  const page = await site.open('manual/annotations.html', PHONE);
  await page.getByRole('button', { name: 'Search' }).tap();
  await page.keyboard.insertText('The pinned sources');
  await page.getByRole('option').first().tap();
  await page.waitForURL('**/annotations.html#the-pinned-sources');
  expect(await isOpen(page)).toBe(false);
});

test('works on a page opened from a file', async () => {
  const page = await site.open(pathToFileURL(join(siteFolder(), 'manual/site.html')).href);
  await searchFor(page, 'OrdinaryGet');
  await page.keyboard.press('Enter');
  await page.waitForURL((url) => url.protocol === 'file:' && url.hash === '#sec-ordinaryget');
  expect(await page.locator(':target').textContent()).toContain('OrdinaryGet');
});
