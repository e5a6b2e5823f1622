import { expect, test } from 'vitest';
import { PHONE, useSite } from './testing.ts';

const site = useSite();

/** Judged from the colour that the page is painted in. */
async function themeOf(page) {
  const colour = await page.evaluate('getComputedStyle(document.body).backgroundColor');
  return Number(/\d+/.exec(colour)[0]) < 128 ? 'dark' : 'light';
}

test('the theme follows the system', async () => {
  const page = await site.open('index.html', { colorScheme: 'dark' });
  expect(await themeOf(page)).toBe('dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(() => themeOf(page)).toBe('light');
});

test('the switch overrides the system on later pages, until it is switched back', async () => {
  const page = await site.open('index.html', { colorScheme: 'light' });
  const toggle = page.getByRole('button', { name: 'Dark theme' });
  await toggle.click();
  expect(await themeOf(page)).toBe('dark');

  await page.locator('.site-areas').getByText('Manual').click();
  await page.waitForURL('**/manual/index.html');
  expect(await themeOf(page)).toBe('dark');
  expect(await toggle.getAttribute('aria-pressed')).toBe('true');

  await toggle.click();
  expect(await themeOf(page)).toBe('light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => themeOf(page)).toBe('dark');
});

test('on a phone the sidebar is folded until it is tapped', async () => {
  const page = await site.open('manual/site.html', PHONE);
  const link = page.locator('.site-sidebar').getByText('Architecture');
  expect(await link.isVisible()).toBe(false);
  await page.locator('.site-sidebar > summary').tap();
  await link.tap();
  await page.waitForURL('**/manual/architecture.html');
});

test.each([
  'index.html',
  'manual/annotations.html',
  'manual/architecture.html',
  'api/gloss262/index.html',
])('%s fits the width of a phone', async (path) => {
  const page = await site.open(path, PHONE);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);
});
