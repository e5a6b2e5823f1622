import { posix } from 'node:path';
import type { Html } from './html.ts';
import type { SearchEntry } from './search-index.ts';

export type { SearchEntry };

/** The parts of the site, in the order of its navigation. */
export type Area = 'home' | 'reader' | 'playground' | 'conformance' | 'manual' | 'api';

export interface Page {
  /** From the site's root, such as `conformance/index.html`. */
  readonly path: string;
  readonly title: string;
  readonly area: Area;
  readonly content: Html;
  /** The area's own navigation, shown beside the content or, on a phone, folded above it. */
  readonly sidebar?: Html;
  /** Whether the content wants the whole width and not a column of prose. */
  readonly wide?: boolean;
  /** Style sheets and scripts in `docs/site/assets/` that it needs besides the common ones. */
  readonly assets?: readonly string[];
}

/** What each generator contributes to the site. */
export interface SitePart {
  readonly pages: readonly Page[];
  readonly searchEntries: readonly SearchEntry[];
  /** Images, data and the like, by their path from the site's root. */
  readonly files?: ReadonlyMap<string, string | Uint8Array>;
}

/** Links are relative, so that the site works from any folder of any server. */
export function linkFrom(pagePath: string, target: string): string {
  const [path, anchor] = target.split('#');
  const relative = path === pagePath && anchor ? '' : posix.relative(posix.dirname(pagePath), path);
  return anchor === undefined ? relative : `${relative}#${anchor}`;
}
