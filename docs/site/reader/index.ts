// The reader: each specification beside the code that implements it.
import { loadIndexes } from '../../../spec/clause-index.ts';
import { markedRules } from '../../../spec/early-errors/marks.ts';
import { readCoverage } from '../../../spec/probes/coverage.ts';
import { planProbes } from '../../../spec/probes/plan.ts';
import { projectRoot, UserError } from '../../../spec/project.ts';
import type { Conformance } from '../../../spec/test262/conformance.ts';
import { recordedCoverageFile } from '../../../spec/test262/results.ts';
import { renderPage } from '../layout.ts';
import type { Page, SearchEntry, SitePart } from '../page.ts';
import { sourceLink } from './addresses.ts';
import { bookPages } from './book-pages.ts';
import { analyzeCode } from './code/analyze.ts';
import { placeOfStep } from './coverage.ts';
import { frontPage } from './front-page.ts';
import { assembleLibrary, type Library } from './library.ts';
import { sourcePages } from './source-pages.ts';
import { loadTexts } from './text/load.ts';
import { figureCopyPath } from './view.ts';

const LARGEST_PAGE_BYTES = 1_000_000;

export async function openLibrary(conformance: Conformance | undefined): Promise<Library> {
  // ecmarkup runs in another process while this one analyses the code.
  const texts = loadTexts();
  const files = analyzeCode(projectRoot);
  const steps = readCoverage(recordedCoverageFile, planProbes());
  const coverage = steps && new Map(steps.map((step) => [placeOfStep(step.file, step.line), step]));
  const rules = markedRules();
  return { ...assembleLibrary(loadIndexes(), await texts, files, conformance), coverage, rules };
}

export function renderLibrary(library: Library): SitePart {
  const pages = [
    frontPage(library),
    ...library.books.flatMap((book) => bookPages(library, book)),
    ...sourcePages(library),
  ];
  pages.forEach(checkSize);
  const figures = library.books.flatMap((book) =>
    [...book.figures].map(([path, content]) => [figureCopyPath(book, path), content] as const),
  );
  return { pages, searchEntries: searchEntries(library), files: new Map(figures) };
}

function checkSize(page: Page): void {
  const bytes = Buffer.byteLength(renderPage(page));
  if (bytes <= LARGEST_PAGE_BYTES) return;
  throw new UserError(
    `${page.path} would take ${bytes} bytes, and the limit is ${LARGEST_PAGE_BYTES}. ` +
      'Split the source file, or lower HEAVIEST_PAGE in docs/site/reader/pagination.ts.',
  );
}

/** Every clause, and every function that has none. */
function searchEntries({ books, files, implementations }: Library): SearchEntry[] {
  const clauses = books.flatMap((book) =>
    book.index.clauses.map((clause) => ({
      title: clause.title,
      number: clause.number,
      names: implementations.get(clause)?.map(({ definition }) => definition.name),
      context: book.label,
      link: book.links.get(clause.id)!,
    })),
  );
  const functions = [...files.values()]
    .flatMap(({ definitions }) => definitions)
    .filter(({ kind, annotated }) => kind === 'function' && !annotated)
    .map(({ name, file, line }) => ({
      title: name,
      context: 'Source',
      link: sourceLink(file, line),
    }));
  return [...clauses, ...functions];
}
