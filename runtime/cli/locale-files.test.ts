import { openSync } from 'node:fs';
import { expect, test, vi } from 'vitest';

vi.mock('node:fs', { spy: true });
// The tests' setup has loaded the module already, with the real file system.
vi.resetModules();
const { localeFilesBeside } = await import('./locale-files.ts');

const BESIDE_THE_TABLES = new URL('../../intl/generated/node.js', import.meta.url).href;

test('the tables beside a module are read', () => {
  expect(localeFilesBeside(BESIDE_THE_TABLES)('locale/numbers/pl')).toBeTypeOf('string');
});

test('a module that has been moved has no reader', () => {
  expect(localeFilesBeside(import.meta.url)).toBeUndefined();
});

test('nor has one that may not read, as in Deno without --allow-read', () => {
  vi.mocked(openSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('Requires read access'), { name: 'NotCapable' });
  });
  expect(localeFilesBeside(BESIDE_THE_TABLES)).toBeUndefined();
});
