// Links between the project's files, turned into links within the site.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { UserError } from '../../../spec/project.ts';
import { highlight } from '../highlight.ts';
import { type Html, markup } from '../html.ts';
import { linkFrom, type Page, type SitePart } from '../page.ts';
import { sourceLink } from '../reader/addresses.ts';

export const README = 'README.md';

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const IMAGE = /\.(png|jpe?g|gif|webp|svg)$/i;

/** A larger file, such as a table of data, is copied to the site as it is. */
const LARGEST_SHOWN_BYTES = 150_000;

/** The page of a Markdown file, if it is the README or part of the manual. */
export function documentPath(file: string): string | undefined {
  if (file === README) return 'index.html';
  const name = /^docs\/(.+)\.md$/.exec(file)?.[1];
  return name === undefined ? undefined : `manual/${name}.html`;
}

/** The file that an address in `from` names, from the project's root, and the anchor with its `#`. */
export function localTarget(
  from: string,
  address: string,
): { file: string; anchor: string } | undefined {
  if (EXTERNAL.test(address) || address.startsWith('#')) return undefined;
  const [, path, anchor] = /^([^?#]*)[^#]*(.*)$/.exec(address)!;
  const base = path.startsWith('/') ? '.' : posix.dirname(from);
  try {
    return { file: posix.join(base, decodeURIComponent(path)).replace(/\/$/, ''), anchor };
  } catch {
    throw new UserError(`${from} has a malformed link: ${address}`);
  }
}

/** Rewrites links, and gathers the images and listings that they lead to and the site lacks. */
export class ProjectLinks {
  readonly pages: Page[] = [];
  readonly files = new Map<string, Uint8Array>();
  private readonly root: string;
  private readonly taken: Set<string>;

  constructor(root: string, earlier: readonly SitePart[]) {
    this.root = root;
    this.taken = new Set(
      earlier.flatMap(({ pages, files }) => [
        ...pages.map(({ path }) => path),
        ...(files?.keys() ?? []),
      ]),
    );
  }

  /** What an address in the project's file `from` becomes on the page at `pagePath`. */
  rewrite(address: string, from: string, pagePath: string): string {
    const target = localTarget(from, address);
    if (target === undefined) return address;
    const { file, anchor } = target;
    const isOutside = file.split('/')[0] === '..';
    if (isOutside || !statSync(join(this.root, file), { throwIfNoEntry: false })) {
      throw new UserError(`${from} links to ${address}, which is not in the project.`);
    }
    const path = this.publish(file);
    // A listing has an anchor for each line, and none for a range such as #L3-L9.
    return encodeURI(linkFrom(pagePath, path)) + anchor.replace(/^(#L\d+)-L\d+$/, '$1');
  }

  /** Sees to it that the site has the file or folder, and gives its path there. */
  publish(file: string): string {
    const document = documentPath(file);
    if (document !== undefined) return document;

    const location = join(this.root, file);
    if (statSync(location).isDirectory()) {
      const path = posix.join('source', file, 'index.html');
      if (this.claim(path)) this.addPage(path, `${file}/`, this.folderListing(file, path));
      return path;
    }
    const path = sourceLink(file);
    if (this.taken.has(path)) return path;
    const content = readFileSync(location);
    if (IMAGE.test(file) || content.includes(0) || content.length > LARGEST_SHOWN_BYTES) {
      const copy = `files/${file}`;
      if (this.claim(copy)) this.files.set(copy, content);
      return copy;
    }
    this.claim(path);
    this.addPage(path, file, fileListing(file, content.toString()));
    return path;
  }

  private claim(path: string): boolean {
    if (this.taken.has(path)) return false;
    this.taken.add(path);
    return true;
  }

  private addPage(path: string, title: string, listing: Html): void {
    const content = markup`<div class="prose"><h1 class="file-name">${title}</h1>${listing}</div>`;
    this.pages.push({ path, title, area: 'manual', content, assets: ['prose.css'] });
  }

  private folderListing(folder: string, pagePath: string): Html {
    const entries = readdirSync(join(this.root, folder), { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.'))
      .map((entry) => {
        if (!entry.isFile()) return markup`<li><code>${entry.name}/</code></li>`;
        const link = encodeURI(linkFrom(pagePath, this.publish(posix.join(folder, entry.name))));
        return markup`<li><a href="${link}"><code>${entry.name}</code></a></li>`;
      });
    return markup`<ul>${entries}</ul>`;
  }
}

function fileListing(file: string, text: string): Html {
  const code = text.trimEnd();
  const numbers = code
    .split('\n')
    .map((_, index) => markup`<span id="L${index + 1}">${index + 1}</span>\n`);
  const coloured = highlight(code, posix.extname(file).slice(1));
  return markup`<div class="file-listing"><pre aria-hidden="true">${numbers}</pre><pre><code>${coloured}</code></pre></div>`;
}
