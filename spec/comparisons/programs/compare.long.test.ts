import { expect, test } from 'vitest';
import { TIERS } from '../../../runtime/testing.ts';
import { explain } from './explain.ts';
import { GENERAL } from './general/index.ts';
import { generate, sourceOf } from './generate.ts';
import { LANGUAGE } from './language/index.ts';
import { launch } from './launch.ts';
import { isInvalid, observeNode } from './observe.ts';

test('every tier agrees with Node on the first programs', async () => {
  const { stdout, stderr, status } = await launch(['--count', '30'], 'pipe');
  expect(stdout + stderr).toMatch(/^30 programs, \d{4,} logged lines, .*: 0 differ, 0 invalid/);
  expect(status).toBe(0);
});

test('every tier agrees with Node on the first programs of the language grammar', async () => {
  const { stdout, stderr, status } = await launch(
    ['--grammar', 'language', '--count', '100'],
    'pipe',
  );
  expect(stdout).toMatch(/^100 programs, \d{4,} logged lines, /);
  expect(stdout).toContain(`in ${TIERS.join(', ')}: 0 differ, 0 invalid, 0 skipped`);
  expect(status, stderr).toBe(0);
});

test('an unknown grammar is refused', async () => {
  const { stderr, status } = await launch(['--grammar', 'latin'], 'pipe');
  expect(stderr).toContain("There is no grammar 'latin'. Choose from general, language.");
  expect(status).not.toBe(0);
});

test("the script's value ends the log", () => {
  expect(observeNode(LANGUAGE, 'see(1); do { 2; break; } while (true);')).toEqual([
    '1',
    "the script's value is 2",
  ]);
});

test('only a program that does not parse is invalid', () => {
  expect(isInvalid(observeNode(LANGUAGE, 'let a, a;'))).toBe(true);
  expect(
    isInvalid(observeNode(LANGUAGE, 'try { eval("let a, a;"); } catch (error) { see(error); }')),
  ).toBe(false);
});

test.each([GENERAL, LANGUAGE])('a seed decides its program in grammar %$', (grammar) => {
  expect(sourceOf(generate(grammar, 7))).toBe(sourceOf(generate(grammar, 7)));
  expect(sourceOf(generate(grammar, 7))).not.toBe(sourceOf(generate(grammar, 8)));
});

test('a difference is shrunk and shown', () => {
  const faulty = (source) => [source.includes('finally') ? 'wrong' : 'right'];
  const report = explain(GENERAL, 1, () => ['right'], faulty);
  expect(report).toContain('finally');
  expect(report).toContain('Node:     right\n  gloss262: wrong');
  expect(report.length).toBeLessThan(sourceOf(generate(GENERAL, 1)).length / 5);
});
