// Turns the parts of a site into files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { AREAS, assetsOf, renderPage } from './layout.ts';
import { replaceFolder, type SiteFiles } from './output-folder.ts';
import type { SitePart } from './page.ts';
import { SEARCH_INDEX_FILE, SEARCH_INDEX_GLOBAL } from './search-index.ts';

const ASSETS_FOLDER = fileURLToPath(new URL('assets', import.meta.url));

/** Writes a site in place of a former one. A folder that holds anything else is refused. */
export async function writeSite(parts: readonly SitePart[], folder: string): Promise<void> {
  replaceFolder(folder, await assembleSite(parts));
}

/** Every file of the site: the pages, the assets that they load, and the search index. */
export async function assembleSite(parts: readonly SitePart[]): Promise<SiteFiles> {
  const files = new Map<string, string | Uint8Array>();
  const add = (path: string, content: string | Uint8Array): void => {
    if (files.has(path)) throw new Error(`The site has two files at ${path}.`);
    files.set(path, content);
  };

  const pages = parts.flatMap((part) => part.pages);
  const areas = AREAS.filter(({ area, frontPage }) =>
    pages.some((page) => page.path === frontPage && page.area === area),
  ).map(({ area }) => area);
  for (const page of pages) add(page.path, renderPage(page, areas));
  for (const part of parts) part.files?.forEach((content, path) => add(path, content));
  for (const name of new Set(pages.flatMap(assetsOf))) add(`assets/${name}`, await asset(name));

  const entries = JSON.stringify(parts.flatMap((part) => part.searchEntries));
  add(SEARCH_INDEX_FILE, `globalThis.${SEARCH_INDEX_GLOBAL} = ${entries};\n`);
  return files;
}

/** Scripts are classic ones, since a browser loads no modules for a page opened from a file. */
async function asset(name: string): Promise<string | Uint8Array> {
  if (!name.endsWith('.js')) return readFileSync(join(ASSETS_FOLDER, name));
  const { output } = await build({
    input: join(ASSETS_FOLDER, name.replace(/\.js$/, '.ts')),
    platform: 'browser',
    write: false,
    output: { format: 'iife', minify: true },
  });
  return output[0].code;
}
