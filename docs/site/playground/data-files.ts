// The scripts that the playground loads when it needs them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { FILE_EXTENSION, unwrapModule } from '../../../intl/locale-data/file-format.ts';
import { GENERATED_LOCALES } from '../../../runtime/packaging/bundle.ts';
import { contentsOfLocales } from '../../../runtime/packaging/locale-modules.ts';
import type { Clause } from '../../../spec/clause-index.ts';
import { withProbes } from '../../../spec/probes/plan.ts';
import { type Html, markup } from '../html.ts';
import { linkFrom } from '../page.ts';
import { renderFunction } from '../reader/function.ts';
import type { Book, Library } from '../reader/library.ts';
import { type ClauseView, renderText } from '../reader/view.ts';
import { clauseKey, dataScript, type LocaleTables, PLAYGROUND_PAGE } from './protocol.ts';

/** All of CLDR would be 30 MB. */
export const PLAYGROUND_LOCALES = ['en', 'en-GB', 'ar', 'de', 'es', 'fr', 'hi', 'pl', 'ru'];

export async function dataFiles(library: Library): Promise<Map<string, string>> {
  const data = new Map<string, unknown>([
    ['engine', await workerSource()],
    ['locales', localeTables()],
  ]);
  for (const book of library.books) {
    for (const clause of book.index.clauses.filter((each) => library.implementations.has(each))) {
      const key = clauseKey({ text: book.name, number: clause.number });
      data.set(key, renderGloss(library, book, clause).markup);
    }
  }
  return new Map(
    [...data].map(([key, value]) => [`playground/data/${key}.js`, dataScript(key, value)]),
  );
}

/** Names are kept, as a trace shows those of the engine's records. */
async function workerSource(): Promise<string> {
  const { output } = await build({
    input: fileURLToPath(new URL('worker.ts', import.meta.url)),
    plugins: [withProbes()],
    platform: 'browser',
    write: false,
    output: { format: 'iife', strict: true, minify: { compress: false, mangle: false } },
  });
  return output[0].code;
}

function localeTables(): LocaleTables {
  const { tags, tables } = contentsOfLocales(GENERATED_LOCALES, PLAYGROUND_LOCALES);
  const read = (path: string): string =>
    unwrapModule(readFileSync(join(GENERATED_LOCALES, path + FILE_EXTENSION), 'utf8'))!;
  return { tags, texts: Object.fromEntries(tables.map((path) => [path, read(path)])) };
}

/** A clause's algorithms, and the functions that implement them. */
function renderGloss(library: Library, book: Book, clause: Clause): Html {
  const implementations = library.implementations.get(clause)!;
  const path = PLAYGROUND_PAGE;
  const view: ClauseView = { library, book, path, clause, headingLevel: 2, implementations };
  const text = book.text?.clauses.get(clause.id);
  const algorithms = text?.algorithms.flatMap((algorithm) => {
    const before = algorithm.previousElementSibling;
    return before?.tagName === 'EMU-GRAMMAR' ? [before, algorithm] : [algorithm];
  });
  const published = `${book.index.address}#${encodeURI(clause.id)}`;
  const steps = algorithms?.length
    ? renderText(view, algorithms)
    : markup`<p><a href="${published}">Read ${clause.number} at tc39.es</a></p>`;
  const link = linkFrom(path, book.links.get(clause.id)!);
  return markup`<h2><a href="${link}"><span class="clause-number">${clause.number}</span> ${clause.title}</a></h2>
<div class="spec-text">${steps}</div>
<div class="gloss">${implementations.map((each) => renderFunction(view, each))}</div>`;
}
