// The API reference: what each entry point of the package exports.
import { ReflectionKind } from 'typedoc';
import { type EntryPoint, entryPoints } from '../../../runtime/packaging/entry-points.ts';
import { clausesByAddress, loadIndexes } from '../../../spec/clause-index.ts';
import { projectRoot } from '../../../spec/project.ts';
import { type Content, type Html, markup } from '../html.ts';
import { type NavigationItem, navigationList } from '../layout.ts';
import { ProjectLinks } from '../manual/project-links.ts';
import { linkFrom, type Page, type SearchEntry, type SitePart } from '../page.ts';
import { ItemRenderer, type Reference } from './item.ts';
import { type Listing, type ModuleOutline, type Outline, outlineApi } from './outline.ts';
import { readApi } from './read.ts';

const FRONT_PAGE = 'api/index.html';

export async function buildApi(
  earlier: readonly SitePart[],
  entries: readonly EntryPoint[] = entryPoints(),
  root = projectRoot,
): Promise<SitePart> {
  const api = await readApi(entries, root);
  const outline = outlineApi(api);
  const links = new ProjectLinks(root, earlier);
  const reference = { api, outline, links, clauses: clausesByAddress(loadIndexes()) };
  const pages = [
    frontPage(reference),
    ...outline.modules.flatMap((module) => modulePages(module, reference)),
  ];
  return {
    pages: [...pages, ...links.pages],
    searchEntries: searchEntries(outline),
    files: links.files,
  };
}

function page(path: string, title: string, content: Content, outline: Outline): Page {
  const items = outline.modules.map((module) => ({
    label: module.specifier,
    link: module.path,
    children: navigationWithin(module, path, outline),
  }));
  return {
    path,
    title,
    area: 'api',
    content: markup`<div class="prose"><h1>${title}</h1>\n${content}</div>`,
    sidebar: navigationList(path, items),
    assets: ['prose.css'],
  };
}

/** The entry point that is being read unfolds: into its files, or if it is small its exports. */
function navigationWithin(module: ModuleOutline, path: string, outline: Outline): NavigationItem[] {
  const { listings } = module;
  if (path !== module.path && !listings.some((listing) => listing.path === path)) return [];
  if (isSplit(module)) return listings.map(({ title, path }) => ({ label: title, link: path }));
  return listings[0].exports.map((reflection) => ({
    label: reflection.name,
    link: `${path}#${outline.places.get(reflection)!.id}`,
  }));
}

function isSplit({ listings, path }: ModuleOutline): boolean {
  return listings[0].path !== path;
}

function frontPage(reference: Reference): Page {
  const renderer = new ItemRenderer(reference, FRONT_PAGE);
  const entries = reference.outline.modules.map(({ specifier, path, reflection }) => {
    const count = reflection.children?.length ?? 0;
    return markup`<dt><a href="${linkFrom(FRONT_PAGE, path)}">${specifier}</a></dt>
<dd>${renderer.comment(reflection.comment, reflection)}${count} ${count === 1 ? 'export' : 'exports'}</dd>`;
  });
  const content = markup`<p>What a program can import from the package.</p>
<dl class="contents">${entries}</dl>`;
  return page(FRONT_PAGE, 'API', content, reference.outline);
}

function modulePages(module: ModuleOutline, reference: Reference): Page[] {
  const { specifier, reflection, path, listings } = module;
  const renderer = new ItemRenderer(reference, path);
  const introduction = renderer.comment(reflection.comment, reflection);
  const items = ({ path, exports }: Listing): Html[] =>
    exports.map((item) => new ItemRenderer(reference, path).item(item));
  if (!isSplit(module)) {
    return [page(path, specifier, [introduction, items(listings[0])], reference.outline)];
  }

  const contents = listings.map((listing) => {
    const names = listing.exports.map(
      (item) => markup`<a href="${renderer.linkTo(item)}">${item.name}</a> `,
    );
    return markup`<h2 class="api-file"><a href="${linkFrom(path, listing.path)}">${listing.title}</a></h2>
<div class="api-names">${names}</div>\n`;
  });
  const filePages = listings.map((listing) => {
    const origin = markup`<p>From <a href="${linkFrom(listing.path, path)}"><code>${specifier}</code></a>.</p>`;
    return page(listing.path, listing.title, [origin, items(listing)], reference.outline);
  });
  return [page(path, specifier, [introduction, contents], reference.outline), ...filePages];
}

function searchEntries({ modules, places }: Outline): SearchEntry[] {
  return modules.flatMap(({ specifier, path, reflection: module }) => [
    { title: specifier, context: 'API', link: path },
    ...[...places]
      .filter(([reflection]) => !reflection.kindOf(ReflectionKind.Constructor))
      .filter(([{ parent }]) => parent === module || parent?.parent === module)
      .map(([{ name, parent }, place]) => ({
        title: parent === module ? name : `${parent!.name}.${name}`,
        context: `API: ${specifier}`,
        link: `${place.path}#${place.id}`,
      })),
  ]);
}
