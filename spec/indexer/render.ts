import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, type Options } from 'ecmarkup';
import { cacheFolder } from '../project.ts';
import { requireSource } from '../sources/locate.ts';
import { specTexts, type SpecText } from '../sources/manifest.ts';

/** The list of a text's terms and operations, with which other texts link to it. */
type Biblio = NonNullable<Options['extraBiblios']>[number];

export interface RenderedText {
  /** The whole text as one page, without styles or scripts. */
  html: string;
  biblio: Biblio;
}

const ecmarkup = createRequire(import.meta.url)('ecmarkup/package.json') as { version: string };

/** Renders a pinned text. ECMA-262 takes some 20 seconds, so results are kept in the cache. */
export async function renderPinnedText(text: SpecText): Promise<RenderedText> {
  const cited = specTexts.filter((other) => text.cites.includes(other.name));
  const commits = [text, ...cited].map(({ commit }) => commit.slice(0, 10)).join('-');
  const cacheFile = join(cacheFolder, 'ecmarkup', ecmarkup.version, `${text.name}-${commits}.json`);
  if (existsSync(cacheFile)) return JSON.parse(await readFile(cacheFile, 'utf8')) as RenderedText;

  const entryFile = join(requireSource(text), text.entry);
  const biblios: Biblio[] = [];
  for (const other of cited) biblios.push((await renderPinnedText(other)).biblio);
  const rendered = await renderText(entryFile, text, biblios);

  // An interrupted run must not leave half a file under the final name.
  const partFile = `${cacheFile}.${process.pid}`;
  await mkdir(dirname(cacheFile), { recursive: true });
  await writeFile(partFile, JSON.stringify(rendered));
  await rename(partFile, cacheFile);
  return rendered;
}

/** Runs ecmarkup on a file. */
export async function renderText(
  entryFile: string,
  text: Pick<SpecText, 'address' | 'date'>,
  extraBiblios: Biblio[] = [],
): Promise<RenderedText> {
  const spec = await build(entryFile, (path) => readFile(path, 'utf8'), {
    location: text.address,
    date: new Date(text.date),
    extraBiblios,
    assets: 'none',
    toc: false,
    // Editorial warnings are for the text's authors.
    warn: () => {},
  });
  return { html: String(spec.generatedFiles.get(null)), biblio: spec.exportBiblio()! };
}
