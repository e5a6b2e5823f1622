import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { PHONE, siteFolder, useSite } from '../testing.ts';
import { EXAMPLES } from './examples.ts';
import { fragmentFor, PLAYGROUND_PAGE } from './protocol.ts';
import { PUZZLES } from './puzzles.ts';

const goldenTrace = (name) => readFileSync(new URL(`puzzles/${name}.txt`, import.meta.url), 'utf8');

const site = useSite();

const addressOf = (code, depth = 1) =>
  `${PLAYGROUND_PAGE}#${fragmentFor({ code, depth, isModule: false })}`;

async function outcomeOf(page) {
  await page.waitForSelector('#outcome[data-state]:not([data-state=running])');
  return page.textContent('#outcome');
}

async function type(page, code) {
  await page.fill('.cm-content', code);
  await page.keyboard.press('Control+Enter');
  return outcomeOf(page);
}

const textsOf = (page, selector) => page.locator(selector).allTextContents();

test('stepping lights the program, the step and our code together', async () => {
  const page = await site.open(addressOf('1, null >= 0'));
  expect(await outcomeOf(page)).toBe('Result: true');
  await page.click('#trace >> text=IsLessThan');
  await page.click('#forward');
  await page.waitForSelector('#gloss .passage.lit');
  expect((await textsOf(page, '#editor .lit')).join('')).toBe('null >= 0');
  expect(await page.textContent('#gloss h2')).toMatch(/^7\.2\.12 IsLessThan/);
  expect(await page.textContent('#gloss .passage.lit')).toMatch(/\/\/ 1[-.][^]*leftFirst/);
  // The site may have been built without the specification's text.
  const steps = await page.$$eval('#gloss .step.lit', (all) =>
    all.map(({ dataset }) => dataset.step),
  );
  expect(steps.slice(0, 1)).toEqual((await page.$('#gloss .step')) ? ['1:1'] : []);
  expect(steps.filter((step) => !/^1:1\b/.test(step))).toEqual([]);

  await page.click('#trace >> text=ToPrimitive');
  await page.press('#trace', 'ArrowUp');
  await page.press('#trace', 'ArrowDown');
  await expect.poll(() => page.textContent('#gloss h2')).toMatch(/ToPrimitive/);
  await page.click('#back');
  await expect.poll(() => page.textContent('#gloss h2')).toMatch(/IsLessThan/);
});

test('an example opens as an overview, and a depth unfolds it', async () => {
  const page = await site.open(PLAYGROUND_PAGE);
  await outcomeOf(page);
  await page.selectOption('#examples', { label: 'finally has the last word' });
  await page.click('#trace >> text=overrides');
  await page.waitForSelector('#gloss [data-file$="14.15-try.ts"] .passage.lit');
  const folded = await page.locator('#trace [role=option]').count();
  await page.selectOption('#depth', '1');
  await expect.poll(() => page.locator('#trace [role=option]').count()).toBeGreaterThan(folded);
});

test('the tabs show the output, the tree and the bytecode', async () => {
  const page = await site.open(addressOf('console.log(6 * seven); var seven'));
  await outcomeOf(page);
  for (const [id, text] of [
    ['output', 'NaN'],
    ['tree', '"BinaryExpression"'],
    ['bytecode', 'Multiply'],
  ]) {
    expect(await page.isVisible(`#${id}`)).toBe(false);
    await page.click(`#${id}-tab`);
    expect(await page.innerText(`#${id}`)).toContain(text);
  }
});

test('the address holds the program', async () => {
  const page = await site.open(PLAYGROUND_PAGE);
  expect(await outcomeOf(page)).toBe('Result: true');
  await type(page, '"żółć & #" + `100%`');
  expect(await outcomeOf(await site.open(page.url()))).toBe('Result: "żółć & #100%"');
});

test('an endless loop is stopped, and the next program runs', async () => {
  const page = await site.open(addressOf('for (;;) {}'));
  expect(await outcomeOf(page)).toMatch(/^Stopped: .*2000 ms/);
  expect(await page.textContent('#trace')).toContain('for (;;)');
  expect(await type(page, '6 * 7')).toBe('Result: 42');
  expect(await type(page, '6 *')).toMatch(/^Uncaught SyntaxError/);
});

test('HTML that a program prints stays text', async () => {
  const html = '<img src=x onerror=document.title=1>';
  const page = await site.open(addressOf(`console.log('${html}'); throw { '${html}': '${html}' }`));
  expect(await outcomeOf(page)).toContain(html);
  expect(await page.textContent('#output')).toBe(html);
  expect(await page.textContent('#trace')).toContain(html);
  expect(await page.$$('.playground img[src]')).toEqual([]);
  expect(await page.title()).toMatch(/^Playground/);
});

test('each example runs', async () => {
  const page = await site.open(PLAYGROUND_PAGE);
  await outcomeOf(page);
  const outcomes = [];
  for (const { title } of EXAMPLES) {
    await page.selectOption('#examples', { label: title });
    outcomes.push(await outcomeOf(page));
  }
  expect(outcomes).toEqual([
    ...PUZZLES.map(({ name }) => goldenTrace(name).trimEnd().split('\n').at(-1)),
    'Result: "[object Object]"',
    'Result: [ false, false, true ]',
    expect.stringMatching(/^Uncaught TypeError/),
    "Result: [ 'one', 'few', 'many', 'few', 'other' ]",
    'Result: [ 10, NaN, 2 ]',
  ]);
});

test('"Try it" opens the trace at the built-in', async () => {
  const page = await site.open('spec/ecma262/index.html#sec-array.prototype.includes');
  await page.click('[id="sec-array.prototype.includes"] .try-it');
  expect(await outcomeOf(page)).toBe('Result: true');
  expect(await page.textContent('#trace [aria-selected]')).toMatch(/^Array\.prototype\.includes\(/);
});

test('it works from a file, and fits a phone', async () => {
  const page = await site.open(pathToFileURL(join(siteFolder(), PLAYGROUND_PAGE)).href, PHONE);
  expect(await outcomeOf(page)).toBe('Result: true');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);
});

test('the reader marks the steps that test262 reaches, and a page lists the rest', async () => {
  const page = await site.open('conformance/steps.html');
  expect(await page.textContent('.lead')).toMatch(/reaches [\d,]+ of [\d,]+ \(\d+\.\d+%\)/);
  await page.click('.unreached:has([data-reach=never]) summary');
  await page.click('.unreached[open] li:has([data-reach=never]) a');
  await page.waitForSelector('.clause:target .passage[data-reach=never]');
  expect(await page.locator('.reach-list [data-reach=fully] a').count()).toBeGreaterThan(0);
});
