// The frame around every page: navigation, search, the theme's switch and the sidebar.
import { type Html, markup } from './html.ts';
import { type Area, linkFrom, type Page } from './page.ts';

const SITE_NAME = 'gloss262';

export const AREAS: readonly { area: Area; label: string; frontPage: string }[] = [
  { area: 'home', label: SITE_NAME, frontPage: 'index.html' },
  { area: 'reader', label: 'Specification', frontPage: 'spec/index.html' },
  { area: 'playground', label: 'Playground', frontPage: 'playground/index.html' },
  { area: 'conformance', label: 'Conformance', frontPage: 'conformance/index.html' },
  { area: 'manual', label: 'Manual', frontPage: 'manual/index.html' },
  { area: 'api', label: 'API', frontPage: 'api/index.html' },
];

const COMMON_ASSETS = ['icon.svg', 'site.css', 'code.css', 'frame.js', 'search.js'];

/** The one script that runs before the page is drawn, so that it never flashes in the wrong theme. */
const BLOCKING_SCRIPT = 'frame.js';

/** The files in the site's `assets/` that a page loads. A script may be named by its source. */
export function assetsOf(page: Page): string[] {
  const own = (page.assets ?? []).map((name) => name.replace(/\.ts$/, '.js'));
  return [...new Set([...COMMON_ASSETS, ...own])];
}

/** @param areas Those that the navigation offers, for a site that lacks some. */
export function renderPage(
  page: Page,
  areas: readonly Area[] = AREAS.map(({ area }) => area),
): string {
  const title = page.title === SITE_NAME ? SITE_NAME : `${page.title} · ${SITE_NAME}`;
  const root = '../'.repeat(page.path.split('/').length - 1);
  return markup`<!doctype html>
<html lang="en" data-root="${root}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${assetsOf(page).map((name) => assetTag(name, `${root}assets/${name}`))}</head>
<body class="area-${page.area}">
<a class="site-skip" href="#site-content">Skip to the content</a>
${header(page, areas)}
<div class="site-body">
${page.sidebar && sidebar(page.sidebar)}
<main id="site-content" class="${page.wide ? 'site-wide' : 'site-column'}">
${page.content}
</main>
</div>
${SEARCH_DIALOG}
</body>
</html>
`.markup;
}

function assetTag(name: string, link: string): Html {
  if (name.endsWith('.css')) return markup`<link rel="stylesheet" href="${link}">\n`;
  if (name.endsWith('.svg')) return markup`<link rel="icon" href="${link}">\n`;
  if (!name.endsWith('.js')) throw new Error(`A page cannot load the asset ${name}.`);
  return markup`<script src="${link}"${name !== BLOCKING_SCRIPT && ' defer'}></script>\n`;
}

function header(page: Page, areas: readonly Area[]): Html {
  const name = markup`gloss<span>262</span>`;
  const links = AREAS.filter(({ area }) => area !== 'home' && areas.includes(area)).map(
    ({ area, label, frontPage }) => {
      const current = area === page.area && markup` aria-current="true"`;
      return markup`<a href="${linkFrom(page.path, frontPage)}"${current}>${label}</a>`;
    },
  );
  const home = areas.includes('home') && markup` href="${linkFrom(page.path, 'index.html')}"`;
  return markup`<header class="site-header">
<a class="site-name"${home}>${name}</a>
<nav class="site-areas" aria-label="Site">${links}</nav>
<button type="button" id="site-search-open" aria-keyshortcuts="/ Control+K">Search <kbd>/</kbd></button>
<button type="button" id="site-theme" aria-label="Dark theme" title="Light or dark">${THEME_ICON}</button>
</header>`;
}

function sidebar(content: Html): Html {
  return markup`<details class="site-sidebar" open>
<summary>Contents</summary>
<nav aria-label="Contents">${content}</nav>
</details>`;
}

const THEME_ICON = markup`<svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
<circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5"/>
<path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor"/>
</svg>`;

const SEARCH_DIALOG = markup`<dialog id="site-search" aria-label="Search">
<input id="site-search-input" type="text" role="combobox" aria-label="Search" aria-expanded="false"
  aria-controls="site-search-results" aria-autocomplete="list"
  placeholder="Number, title, operation or function"
  autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go">
<div id="site-search-results" role="listbox" aria-label="Results"></div>
<p id="site-search-status" role="status"></p>
</dialog>`;

export interface NavigationItem {
  readonly label: string;
  /** From the site's root. */
  readonly link: string;
  readonly children?: readonly NavigationItem[];
}

/** A nested list of links for a sidebar, in which the page's own entry is marked. */
export function navigationList(pagePath: string, items: readonly NavigationItem[]): Html {
  const entries = items.map(({ label, link, children = [] }) => {
    const current = link === pagePath && markup` aria-current="page"`;
    const nested = children.length > 0 && navigationList(pagePath, children);
    return markup`<li><a href="${linkFrom(pagePath, link)}"${current}>${label}</a>${nested}</li>`;
  });
  return markup`<ul class="site-list">${entries}</ul>`;
}
