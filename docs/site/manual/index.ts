// The home page, from the README, and the manual, from the Markdown files in docs/.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Token } from 'markdown-it';
import { projectRoot } from '../../../spec/project.ts';
import { type Html, markup } from '../html.ts';
import { AREAS, navigationList } from '../layout.ts';
import { type Area, linkFrom, type Page, type SearchEntry, type SitePart } from '../page.ts';
import {
  anchorHeadings,
  type Heading,
  parseMarkdown,
  renderMarkdown,
  rewriteAddresses,
  tableLinks,
} from './markdown.ts';
import { documentPath, localTarget, ProjectLinks, README } from './project-links.ts';

const FRONT_PAGE = 'manual/index.html';
const ASSETS = ['prose.css'];
const BUILT_SITE = /^docs\/dist($|\.partial-)/;

const INVITATIONS: Partial<Record<Area, string>> = {
  reader: 'Each algorithm beside the code that runs it',
  conformance: 'test262 results, section by section',
  manual: 'Using the engine, and how it is built',
  api: 'What the package exports',
};

interface Document {
  readonly path: string;
  readonly title: string;
  readonly description?: string;
  readonly headings: readonly Heading[];
  readonly tokens: Token[];
}

export function buildManual(earlier: readonly SitePart[], root = projectRoot): SitePart {
  const links = new ProjectLinks(root, earlier);
  const read = (file: string, description?: string): Document => {
    const path = documentPath(file)!;
    const tokens = parseMarkdown(readFileSync(join(root, file), 'utf8'));
    const headings = anchorHeadings(tokens);
    rewriteAddresses(tokens, (address) => links.rewrite(address, file, path));
    const title = headings.find(({ level }) => level === 1)?.text ?? posix.basename(file, '.md');
    return { path, title, description, headings, tokens };
  };

  const home = read(README);
  const documents = [...manualFiles(root)].map(([file, description]) => read(file, description));
  const pages = [homePage(home), ...documents.map((document) => manualPage(document, documents))];
  if (!documents.some(({ path }) => path === FRONT_PAGE)) pages.push(frontPage(documents));
  return {
    pages: [...pages, ...links.pages],
    searchEntries: [home, ...documents].flatMap(searchEntries),
    files: links.files,
  };
}

/** The files that the README's table lists, with what it says of them, and then all the others. */
function manualFiles(root: string): Map<string, string | undefined> {
  const all = markdownFilesIn(root, 'docs').sort();
  const files = new Map<string, string | undefined>();
  const readme = parseMarkdown(readFileSync(join(root, README), 'utf8'));
  for (const { address, description } of tableLinks(readme)) {
    const file = localTarget(README, address)?.file;
    if (file !== undefined && all.includes(file) && !files.has(file)) files.set(file, description);
  }
  for (const file of all) if (!files.has(file)) files.set(file, undefined);
  return files;
}

function markdownFilesIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name === 'node_modules' || BUILT_SITE.test(path)) return [];
    if (entry.isDirectory()) return markdownFilesIn(root, path);
    return path.endsWith('.md') ? [path] : [];
  });
}

/** The README, with the ways into the site after its first paragraph. */
function homePage({ path, title, tokens }: Document): Page {
  const leadEnd = tokens.findIndex(({ type, level }) => type === 'paragraph_close' && level === 0);
  const entrances = AREAS.map(
    ({ area, label, frontPage }) =>
      INVITATIONS[area] &&
      markup`<a href="${frontPage}"><strong>${label}</strong> ${INVITATIONS[area]}</a>`,
  );
  const content = markup`<div class="prose">
<div class="home-lead">${renderMarkdown(tokens.slice(0, leadEnd + 1))}</div>
<div class="home-entrances">${entrances}</div>
${renderMarkdown(tokens.slice(leadEnd + 1))}</div>`;
  return { path, title, area: 'home', content, assets: ASSETS };
}

function frontPage(documents: readonly Document[]): Page {
  const entries = documents.map(
    ({ path, title, description }) =>
      markup`<dt><a href="${linkFrom(FRONT_PAGE, path)}">${title}</a></dt><dd>${description}</dd>`,
  );
  return {
    path: FRONT_PAGE,
    title: 'Manual',
    area: 'manual',
    content: markup`<div class="prose"><h1>Manual</h1><dl class="contents">${entries}</dl></div>`,
    sidebar: sidebar(FRONT_PAGE, documents),
    assets: ASSETS,
  };
}

function manualPage(document: Document, documents: readonly Document[]): Page {
  const { path, title, tokens } = document;
  const position = documents.indexOf(document);
  const neighbour = (other: Document | undefined, rel: string): Html | undefined =>
    other && markup`<a rel="${rel}" href="${linkFrom(path, other.path)}">${other.title}</a>`;
  const content = markup`<div class="prose">${renderMarkdown(tokens)}
<nav class="neighbours" aria-label="Previous and next pages">
${neighbour(documents[position - 1], 'prev')}${neighbour(documents[position + 1], 'next')}
</nav></div>`;
  return {
    path,
    title,
    area: 'manual',
    content,
    sidebar: sidebar(path, documents),
    assets: ASSETS,
  };
}

function sidebar(pagePath: string, documents: readonly Document[]): Html {
  const items = documents.map(({ path, title, headings }) => ({
    label: title,
    link: path,
    children: headings
      .filter(({ level }) => path === pagePath && level === 2)
      .map(({ text, id }) => ({ label: text, link: `${path}#${id}` })),
  }));
  return navigationList(pagePath, items);
}

function searchEntries({ path, title, headings }: Document): SearchEntry[] {
  const sections = headings
    .filter(({ level }) => level > 1)
    .map(({ text, id }) => ({ title: text, context: `Manual: ${title}`, link: `${path}#${id}` }));
  return [{ title, context: 'Manual', link: path }, ...sections];
}
