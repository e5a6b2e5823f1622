// Runs in the generator and in the browser, so that a filtered list looks like a written one.
import { markup, type Html } from '../html.ts';

export const ROWS_PER_PAGE = 500;

export interface TestRow {
  path: string;
  /** Why it failed. */
  message?: string;
  /** Shown in a list whose tests do not all have the same one. */
  verdict?: 'passes' | 'fails' | 'fixed' | 'regressed';
  group?: string;
  features?: string[];
  /** Its clause, as a place in the list's `sections`. */
  section?: number;
}

export interface RowSection {
  /** As `--section` takes it: `ecma262:23.1.3.1`. */
  key: string;
  label: string;
  /** Relative to the list's pages. */
  link: string;
}

export interface TestList {
  rows: TestRow[];
  sections: RowSection[];
  /** A test's address is this and its path. Absent if the tests are not published. */
  testsAddress?: string;
}

/** An empty field lets every test through. */
export interface Filter {
  text: string;
  verdict: string;
  group: string;
  feature: string;
  section: string;
}

export function renderRow(list: TestList, row: TestRow): Html {
  const { path, message, verdict } = row;
  const section = sectionOf(list, row);
  const encodedPath = path.replace(/[%#? ]/g, encodeURIComponent);
  const name = list.testsAddress
    ? markup`<a class="test-name" href="${list.testsAddress}${encodedPath}">${path}</a>`
    : markup`<span class="test-name">${path}</span>`;
  return markup`<li>${[
    verdict && markup`<span class="verdict ${verdict}">${verdict}</span>`,
    name,
    section && markup`<a class="test-clause" href="${section.link}">${section.label}</a>`,
    message !== undefined && markup`<samp>${message}</samp>`,
  ]}</li>\n`;
}

/** The rows that pass the filter. Each word of its text must be somewhere in the row. */
export function filterRows(list: TestList, filter: Filter): TestRow[] {
  const words = filter.text.toLowerCase().split(/\s+/);
  const prefix = filter.section + (filter.section.includes(':') ? '.' : ':');
  return list.rows.filter((row) => {
    const section = sectionOf(list, row);
    if (filter.verdict && row.verdict !== filter.verdict) return false;
    if (filter.group && row.group !== filter.group) return false;
    if (filter.feature && !row.features?.includes(filter.feature)) return false;
    if (filter.section && !`${section?.key}.`.startsWith(prefix)) return false;
    const text = [row.path, section?.label, row.message].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

function sectionOf({ sections }: TestList, { section }: TestRow): RowSection | undefined {
  return section === undefined ? undefined : sections[section];
}
