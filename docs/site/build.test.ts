import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../spec/scratch-folder.ts';
import { buildCommand } from './build.ts';
import { markup } from './html.ts';
import { replaceFolder } from './output-folder.ts';

function generator(path, area, link = '#') {
  const content = markup`<a href="${link}">A link</a>`;
  return async () => ({ pages: [{ path, title: '<script>', area, content }], searchEntries: [] });
}

const SOUND = {
  manual: generator('index.html', 'home', 'api/index.html'),
  api: generator('api/index.html', 'api'),
};

async function build(args, generators = SOUND) {
  const lines = [];
  const code = await buildCommand(args, generators, (line) => lines.push(line));
  return { code, output: lines.join('\n') };
}

test('writes a site, and replaces a former one whole', async () => {
  const parent = scratchFolder();
  const out = join(parent, 'site');
  expect((await build(['--out', out])).code).toBe(0);
  expect(readFileSync(join(out, 'api/index.html'), 'utf8')).toContain('<title>&lt;script&gt;');
  expect((await build(['--out', out, '--only', 'manual'])).output).toContain('not checked');
  expect(readdirSync(out).sort()).toEqual(['.gloss262-site.json', 'assets', 'index.html']);
  expect(readdirSync(parent)).toEqual(['site']);
});

test('a broken link, or a failure in writing, leaves the former site', async () => {
  const parent = scratchFolder();
  const out = join(parent, 'site');
  await build(['--out', out]);
  const before = readFileSync(join(out, 'index.html'), 'utf8');

  const broken = { ...SOUND, manual: generator('index.html', 'home', 'none.html') };
  const { code, output } = await build(['--out', out], broken);
  expect(code).toBe(1);
  expect(output).toContain('index.html: none.html leads to no file');

  const clashing = new Map([
    ['a', ''],
    ['a/b', ''],
  ]);
  expect(() => replaceFolder(out, clashing)).toThrow('Cannot write the site');
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe(before);
  expect(readdirSync(parent)).toEqual(['site']);
});

test('refuses to replace what it did not write', async () => {
  const folder = scratchFolder({ 'index.html': 'Mine' });
  await expect(build(['--out', folder])).rejects.toThrow('is not a former site');
  await expect(build(['--out', join(folder, 'index.html')])).rejects.toThrow('is not a folder');
  expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('Mine');

  const out = scratchFolder();
  await build(['--out', out]);
  writeFileSync(join(out, 'api/notes.txt'), 'Mine');
  await expect(build(['--out', out])).rejects.toThrow('holds api/notes.txt');
  expect(existsSync(join(out, 'api/notes.txt'))).toBe(true);
});

test.each([
  [['--only', 'api'], 'only takes a complete site'],
  [['--only', 'api,nothing'], 'some of manual, api, not "nothing"'],
  [['--out', ''], 'needs the name of a folder'],
])('refuses %j', async (args, message) => {
  await expect(build(args)).rejects.toThrow(message);
});
