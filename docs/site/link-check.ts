// Finds what would break for a visitor: dead links, ambiguous anchors, and loads from the network.
import { posix } from 'node:path';
import { Parser } from 'htmlparser2';
import type { SiteFiles } from './output-folder.ts';
import type { SearchEntry } from './page.ts';
import { SEARCH_INDEX_FILE } from './search-index.ts';

/** What one file offers and asks for. */
interface References {
  readonly ids: Set<string>;
  readonly repeatedIds: Set<string>;
  /** Addresses that a visitor may follow. */
  readonly links: Set<string>;
  /** Addresses that the browser loads unasked. */
  readonly resources: Set<string>;
}

const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const RESOURCE_ATTRIBUTES = ['href', 'xlink:href', 'src', 'poster', 'data'];
const STYLE_ADDRESS = /(?:url\(|@import(?=\s*["']))\s*(?:"([^"]*)"|'([^']*)'|([^)\s]+))/gi;

/** Gives one line for each problem, which starts with the path of the file that has it. */
export function checkLinks(files: SiteFiles, searchEntries: readonly SearchEntry[] = []): string[] {
  const scanned = new Map<string, References>();
  for (const [path, content] of files) {
    if (!/\.(html|svg|css)$/.test(path)) continue;
    const text = typeof content === 'string' ? content : Buffer.from(content).toString();
    scanned.set(path, path.endsWith('.css') ? scanStyleSheet(text) : scanMarkup(text));
  }

  const faultOf = (from: string, address: string): string | undefined => {
    if (address.startsWith('/')) return 'is not relative';
    const target = resolveAddress(from, address);
    if (target === undefined) return 'is malformed';
    if (!files.has(target.path)) return 'leads to no file';
    const { path, anchor } = target;
    // A fragment with `=` in it is data for the page's script.
    if (/^\w+=/.test(anchor)) return undefined;
    const ids = scanned.get(path)?.ids;
    // A browser tries the anchor as written, and then decoded.
    if (anchor === '' || ids?.has(anchor) || ids?.has(percentDecode(anchor) ?? anchor)) {
      return undefined;
    }
    return 'leads to no anchor';
  };

  const problems: string[] = [];
  for (const [path, { repeatedIds, links, resources }] of scanned) {
    for (const id of repeatedIds) problems.push(`${path}: the id ${id} is used more than once`);
    for (const address of new Set([...links, ...resources])) {
      let fault: string | undefined;
      if (!EXTERNAL.test(address)) fault = faultOf(path, address);
      else if (resources.has(address) && !address.startsWith('data:')) {
        fault = 'is loaded from the network';
      }
      if (fault !== undefined) problems.push(`${path}: ${address} ${fault}`);
    }
  }
  for (const { link } of searchEntries) {
    const fault = faultOf('index.html', link);
    if (fault !== undefined) problems.push(`${SEARCH_INDEX_FILE}: ${link} ${fault}`);
  }
  return problems;
}

/** A folder is not taken to mean its index.html, as it would not be for a page opened from a file. */
function resolveAddress(
  from: string,
  address: string,
): { path: string; anchor: string } | undefined {
  const [, path, anchor = ''] = /^([^?#]*)[^#]*(?:#(.*))?$/s.exec(address)!;
  const decodedPath = percentDecode(path);
  if (decodedPath === undefined) return undefined;
  return {
    path: path === '' ? from : posix.join(posix.dirname(from), decodedPath),
    anchor,
  };
}

function percentDecode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

function noReferences(): References {
  return { ids: new Set(), repeatedIds: new Set(), links: new Set(), resources: new Set() };
}

function scanStyleSheet(text: string, found = noReferences()): References {
  for (const [, double, single, bare] of text.matchAll(STYLE_ADDRESS)) {
    found.resources.add(double ?? single ?? bare);
  }
  return found;
}

function scanMarkup(text: string): References {
  const found = noReferences();
  let inStyle = false;
  const parser = new Parser({
    onopentag(tag, attributes): void {
      inStyle = tag === 'style';
      const { id, style, srcset } = attributes;
      if (id !== undefined) (found.ids.has(id) ? found.repeatedIds : found.ids).add(id);
      if (style !== undefined) scanStyleSheet(style, found);
      for (const source of srcset?.split(/,\s+/) ?? []) {
        found.resources.add(source.trim().split(/\s/)[0]);
      }
      const addresses = tag === 'a' || tag === 'area' ? found.links : found.resources;
      for (const name of RESOURCE_ATTRIBUTES) {
        if (attributes[name] !== undefined) addresses.add(attributes[name].trim());
      }
    },
    ontext(content): void {
      if (inStyle) scanStyleSheet(content, found);
    },
    onclosetag(): void {
      inStyle = false;
    },
  });
  parser.end(text);
  return found;
}
