// A page for each of the engine's files, annotated or not, and a list of them.
import { posix } from 'node:path';
import { markup, type Content } from '../html.ts';
import { linkFrom, type Page } from '../page.ts';
import { SOURCE_FRONT_PAGE, sourceLink } from './addresses.ts';
import { READER_ASSETS } from './book-pages.ts';
import type { CodeFile } from './code/model.ts';
import type { Library } from './library.ts';
import { renderListing } from './listing.ts';
import { renderShelf } from './navigation.ts';

export function sourcePages(library: Library): Page[] {
  const folders = new Map<string, CodeFile[]>();
  for (const file of library.files.values()) {
    const folder = posix.dirname(file.path);
    folders.set(folder, [...(folders.get(folder) ?? []), file]);
  }
  return [
    listPage(library, folders),
    ...[...folders.values()].flatMap((files) =>
      files.map((file) => filePage(library, file, files)),
    ),
  ];
}

function renderFiles(path: string, files: CodeFile[]): Content {
  return files.map((file) => {
    const target = sourceLink(file.path);
    const current = target === path && markup` aria-current="page"`;
    return markup`<li><a href="${linkFrom(path, target)}"${current}>${posix.basename(file.path)}</a></li>`;
  });
}

function listPage(library: Library, folders: Map<string, CodeFile[]>): Page {
  const path = SOURCE_FRONT_PAGE;
  const lists = [...folders].map(
    ([folder, files]) =>
      markup`<h2 id="${folder}">${folder}</h2><ul>${renderFiles(path, files)}</ul>`,
  );
  const content = markup`<div class="reader source-list"><h1>Source files</h1>
<p>A file with a number holds that section’s algorithms. One without holds what the specification leaves to the engine.</p>
${lists}</div>`;
  const sidebar = renderShelf(library, path);
  return {
    path,
    title: 'Source files',
    area: 'reader',
    content,
    sidebar,
    wide: true,
    assets: READER_ASSETS,
  };
}

function filePage(library: Library, file: CodeFile, neighbours: CodeFile[]): Page {
  const path = sourceLink(file.path);
  const folder = posix.dirname(file.path);
  const passages = file.definitions
    .flatMap(({ annotated }) => annotated?.fastPaths ?? [])
    .map((remark) => ({ remark }));
  const lines = { firstLine: 1, lastLine: file.lines.length };
  const listing = renderListing(library, path, { file, ...lines, passages, anchored: true });
  const all = markup`<a href="${linkFrom(path, SOURCE_FRONT_PAGE)}">Source files</a>`;
  const content = markup`<div class="reader source-file">
<nav class="trail" aria-label="Folder">${all} › <a href="${linkFrom(path, `${SOURCE_FRONT_PAGE}#${folder}`)}">${folder}</a></nav>
<h1>${posix.basename(file.path)}</h1>${listing}</div>`;
  const sidebar = markup`<div class="reader-toc"><p>${all}</p><ol>${renderFiles(path, neighbours)}</ol></div>`;
  return {
    path,
    title: file.path,
    area: 'reader',
    content,
    sidebar,
    wide: true,
    assets: READER_ASSETS,
  };
}
