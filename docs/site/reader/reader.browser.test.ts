import { describe, expect, test } from 'vitest';
import { findSource } from '../../../spec/sources/locate.ts';
import { specTexts } from '../../../spec/sources/manifest.ts';
import { PHONE, useSite } from '../testing.ts';
import { clauseLink } from './addresses.ts';

const site = useSite();
const hasText = findSource(specTexts[0]) !== undefined;

async function openClause(id, options = undefined) {
  const page = await site.open(clauseLink('ecma262', id), options);
  const clause = page.locator(`[id="${id}"]`);
  return {
    page,
    clause,
    step: (label) => clause.locator(`[data-step="1:${label}"]`),
    passage: (label) => clause.locator(`[data-steps~="1:${label}"]`),
    litSteps: () => page.$$eval('.step.lit', (all) => all.map(({ dataset }) => dataset.step)),
    litCode: async () => (await page.locator('.passage.lit').allTextContents()).join(''),
  };
}

describe.runIf(hasText)('with the text', () => {
  test('pointing at a step lights its lines, until the pointer leaves', async () => {
    const { clause, step, litSteps, litCode } = await openClause('sec-ordinaryget');
    await step('2.b').hover();
    expect(await litSteps()).toEqual(['1:2.b']);
    expect(await litCode()).toMatch(/^ *\/\/ 2\.b\..*\n.*return undefined;\n$/);
    await clause.locator('header').hover();
    expect(await litCode()).toBe('');
  });

  test('pointing at lines lights every step of their range', async () => {
    const { passage, litSteps } = await openClause('sec-runtime-semantics-whileloopevaluation');
    await passage('2.b').hover();
    expect(await litSteps()).toEqual(['1:2.a', '1:2.b']);
  });

  test('the keyboard lights both sides, and Enter crosses over', async () => {
    const { page, step, litSteps, litCode } = await openClause('sec-ordinaryget');
    const focused = () => page.evaluate(() => ({ ...document.activeElement.dataset }));
    await step('5').focus();
    await page.keyboard.press('Tab');
    expect(await litCode()).toContain('// 6.');
    await page.keyboard.press('Enter');
    expect(await focused()).toMatchObject({ steps: '1:6' });
    await page.keyboard.press('Tab');
    expect(await litSteps()).toEqual(['1:7']);
    await page.keyboard.press('Enter');
    expect(await focused()).toEqual({ step: '1:7' });
  });

  test('a syntax clause lights the evaluator, and has the compiler a click away', async () => {
    const { clause, step, litCode } = await openClause('sec-runtime-semantics-whileloopevaluation');
    await step('2.d').hover();
    expect(await litCode()).toContain('Evaluation(node.body)');
    const compiler = clause.locator('.set-aside details').first();
    expect(await compiler.locator('.listing').isVisible()).toBe(false);
    await compiler.locator('summary').click();
    expect(await compiler.locator('.listing').isVisible()).toBe(true);
  });

  test('an operation in the text links to its clause', async () => {
    const { page, step } = await openClause('sec-ordinaryget');
    await step('7').getByRole('link', { name: 'Call' }).click();
    await page.waitForURL(/#sec-call$/);
    expect(await page.locator(':target .listing').textContent()).toContain('function Call(');
  });

  test('a click marks a variable on both sides', async () => {
    const { page, step } = await openClause('sec-ordinaryget');
    const sides = () =>
      page.evaluate(() => [
        ...new Set(
          [...CSS.highlights.get('variable')].map(
            (range) => range.startContainer.parentElement.localName,
          ),
        ),
      ]);
    await step('5').getByText('getter').click();
    expect(await sides()).toEqual(['var', 'span']);
    await step('5').getByText('getter').click();
    expect(await sides()).toEqual([]);
  });
});

test('a name in the code links to its clause, which links back to its caller', async () => {
  const { page, passage } = await openClause('sec-ordinaryget');
  await passage('7').getByRole('link', { name: 'Call' }).click();
  await page.waitForURL(/#sec-call$/);
  const callers = page.locator(':target dt:text("Called by") + dd');
  await callers.locator('summary').click();
  await callers.getByRole('link', { name: 'OrdinaryGet', exact: true }).click();
  await page.waitForURL(/#sec-ordinaryget$/);
  expect(await page.locator(':target header').textContent()).toContain('OrdinaryGet');
});

test('a function links to its line in its file', async () => {
  const { page, clause } = await openClause('sec-ordinaryget');
  await clause.locator('.gloss-source a').click();
  await page.waitForURL(/source\//);
  expect(await page.locator('.line:target').textContent()).toContain('function OrdinaryGet(');
});

test('an early error rule links to its check', async () => {
  const { page, clause } = await openClause('sec-with-statement-static-semantics-early-errors');
  await clause.locator('.rule-checks a').first().click();
  await page.waitForURL(/source\//);
  expect(await page.locator('.line:target').textContent()).toContain('14.11.1 rule 1');
});

test('an anchor from tc39.es goes on from the contents to its page', async () => {
  const page = await site.open('spec/ecma262/index.html#sec-%typedarray%.from');
  expect(await page.locator('.clause:target header').textContent()).toContain('%TypedArray%.from');
});

test.each([
  ['beside the text on a desktop', undefined, true],
  ['under the text on a phone', PHONE, false],
])('the code stands %s', async (_, options, isBeside) => {
  const { page, clause } = await openClause('sec-ordinaryget', options);
  const text = await clause.locator('.spec-text').boundingBox();
  const code = await clause.locator('.gloss').boundingBox();
  expect(code.x >= text.x + text.width).toBe(isBeside);
  expect(code.y >= text.y + text.height).toBe(!isBeside);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize().width);
});
