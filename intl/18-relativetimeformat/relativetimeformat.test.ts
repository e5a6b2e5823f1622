import { expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

test.each([
  ['en', 'always', '-0', '0 days ago'],
  ['en', 'always', '0.9999', 'in 1 day'],
  ['en', 'auto', '1.001', 'in 1.001 days'],
  ['de', 'auto', '-2', 'vorgestern'],
  ['ru', 'always', '22', 'через 22 дня'],
])('%s with numeric %s words %s days', (locale, numeric, value, expected) => {
  const format = `new Intl.RelativeTimeFormat('${locale}', { numeric: '${numeric}' })`;
  expect(run(`${format}.format(${value}, 'days')`)).toBe(expected);
});
