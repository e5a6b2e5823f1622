import { expect, test } from 'vitest';
import { scratchFolder } from '../../../spec/scratch-folder.ts';
import { parse } from 'node-html-parser';
import { checkLinks } from '../link-check.ts';
import { clauseLink } from '../reader/addresses.ts';
import { assembleSite } from '../write.ts';
import { buildApi } from './index.ts';

const TSCONFIG = JSON.stringify({
  compilerOptions: { strict: true, lib: ['es5'], types: [], noEmit: true },
});

const MAIN = `/**
 * The main entry.
 * @module
 */
export { f0 as first } from './many';

export interface Options {
  /** How far to go. */
  readonly limit?: number;
  [name: string]: unknown;
}

export type Mode = 'fast' | 'exact';
export const Mode = { initial: 'fast' };

/** Runs <script> elements, given {@link Options}. See [the guide](guide.txt). */
export class Engine {
  private secret = 1;
  /** @internal */
  plumbing = 2;
  constructor(options: Options) {}
  get size(): number { return this.secret; }
  /**
   * Calls back.
   * @param callback What to call.
   * @throws When it is busy.
   */
  each(callback: (...values: number[]) => void): void { callback(1234); }
}

export function pick(text: string): string;
export function pick(count: number): number;
export function pick(either: unknown): unknown { return either; }

/**
 * Reads a property.
 * @spec 10.1.8.1 https://tc39.es/ecma262/#sec-ordinaryget
 * @compiled
 */
export function OrdinaryGet(engine: Engine): void {}
`;

const functions = (prefix, count) =>
  Array.from({ length: count }, (_, n) => `export function ${prefix}${n}(): void {}\n`).join('');

function build(files, sources) {
  const entries = sources.map((name) => ({
    specifier: name === 'main' ? 'demo' : `demo/${name}`,
    source: `${name}.ts`,
    output: name,
  }));
  return buildApi([], entries, scratchFolder({ 'tsconfig.json': TSCONFIG, ...files }));
}

test('shows each export with its declaration, its comment and its clause', async () => {
  const part = await build(
    {
      'main.ts': MAIN,
      'guide.txt': 'A guide.',
      'many.ts': `export * from './7.1-type-conversion';\n${functions('f', 40)}`,
      '7.1-type-conversion.ts': functions('g', 40),
    },
    ['main', 'many'],
  );
  const pageAt = (path) =>
    parse(part.pages.find((page) => page.path === path).content.markup, { blockTextElements: {} });
  const main = pageAt('api/demo/index.html');
  const item = (id) => main.getElementById(id);
  const code = (id) =>
    item(id)
      .querySelectorAll(':scope > pre')
      .map((pre) => pre.text);
  const links = (id) =>
    item(id)
      .querySelectorAll('a')
      .map((link) => link.getAttribute('href'));

  expect(main.text).toContain('The main entry.');
  expect(code('Options')).toEqual(['interface Options {\n  [name: string]: unknown;\n}']);
  expect(code('Options.limit')).toEqual(['readonly limit?: number']);
  expect(code('Engine.size')).toEqual(['get size(): number']);
  expect(code('Engine.each')).toEqual(['each(callback: (...values: number[]) => void): void']);
  expect(code('pick')).toEqual([
    'function pick(text: string): string',
    'function pick(count: number): number',
  ]);
  expect([...code('Mode'), ...code('Mode-2')].sort()).toEqual([
    'const Mode: {\n  initial: string;\n}',
    "type Mode = 'fast' | 'exact'",
  ]);
  expect(item('Engine.each').text).toMatch(/callback\s*What to call.\s*Throws\s*When it is busy/);
  expect(main.text).not.toMatch(/secret|plumbing|1234|@compiled/);
  expect(item('Engine').text).toContain('Runs <script> elements');
  expect(main.querySelector('script')).toBeNull();
  expect(links('Engine')).toContain('#Options');
  expect(links('Engine')).toContain('../../source/guide.txt.html');

  const clause = `../../${clauseLink('ecma262', 'sec-ordinaryget')}`;
  expect(links('OrdinaryGet')).toEqual([
    '#OrdinaryGet',
    '../../source/main.ts.html#L40',
    '#Engine',
    clause,
  ]);
  expect(part.searchEntries).toContainEqual({
    title: 'Engine.each',
    context: 'API: demo',
    link: 'api/demo/index.html#Engine.each',
  });

  // The large entry point is split by file.
  const conversions = pageAt('api/demo/many/7.1-type-conversion.html');
  expect(conversions.querySelector('h1').text).toBe('7.1 Type conversion');
  expect(conversions.querySelectorAll('.api-item')).toHaveLength(40);

  // Only the link into the reader, which is not built here, leads nowhere.
  expect(checkLinks(await assembleSite([part]), part.searchEntries)).toEqual([
    `api/demo/index.html: ${clause} leads to no file`,
  ]);
});

test('refuses a @spec tag that names no clause', async () => {
  const main = '/** @spec 1 https://tc39.es/ecma262/#sec-none */\nexport function f(): void {}';
  await expect(build({ 'main.ts': main }, ['main'])).rejects.toThrow(/f has .* names no clause/);
});
