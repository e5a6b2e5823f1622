import { expect, test } from 'vitest';
import { explain } from './explain.ts';
import { generate, sourceOf } from './generate.ts';
import { launch } from './launch.ts';

test('every tier agrees with Node on the first programs', async () => {
  const { stdout, stderr, status } = await launch(['--count', '30'], 'pipe');
  expect(stdout + stderr).toMatch(/^30 programs, \d{4,} logged lines, .*: 0 differ, 0 invalid/);
  expect(status).toBe(0);
});

test('a seed decides its program', () => {
  expect(sourceOf(generate(7))).toBe(sourceOf(generate(7)));
  expect(sourceOf(generate(7))).not.toBe(sourceOf(generate(8)));
});

test('a difference is shrunk and shown', () => {
  const faulty = (source) => [source.includes('finally') ? 'wrong' : 'right'];
  const report = explain(1, () => ['right'], faulty);
  expect(report).toContain('finally');
  expect(report).toContain('Node:     right\n  gloss262: wrong');
  expect(report.length).toBeLessThan(sourceOf(generate(1)).length / 5);
});
