// Where the reader's pages are. Every path is from the site's root.
import { loadIndexes, type Clause, type TextIndex } from '../../../spec/clause-index.ts';
import { paginate } from './pagination.ts';

export const READER_FRONT_PAGE = 'spec/index.html';
export const SOURCE_FRONT_PAGE = 'source/index.html';

/** A text's table of contents. */
export function contentsPath(textName: string): string {
  return `spec/${textName}/index.html`;
}

/** A text's unnumbered parts, such as its introduction and its licence. */
export function aboutPath(textName: string): string {
  return `spec/${textName}/about.html`;
}

/** The page that starts with a clause. */
export function pagePath(textName: string, first: Clause): string {
  return `spec/${textName}/${first.number}.html`;
}

/** One page, counted from 1, of a clause's list of tests. */
export function testsPath(textName: string, clause: Clause, part = 1): string {
  return `spec/${textName}/tests/${clause.number}${part > 1 ? `-${part}` : ''}.html`;
}

/** The page of a source file, whose path is from the project's root. */
export function sourceLink(file: string, line?: number): string {
  return `source/${file}.html${line === undefined ? '' : `#L${line}`}`;
}

/** Ids such as `sec-%typedarray%.from` need escaping in an address. */
export function withAnchor(path: string, id: string): string {
  return `${path}#${encodeURI(id)}`;
}

/** The link to each clause of a text, by its id and by the ids that it once had. */
export function clauseLinks(text: TextIndex): Map<string, string> {
  const links = new Map<string, string>();
  for (const clauses of paginate(text)) {
    for (const { id, oldIds = [] } of clauses) {
      const link = withAnchor(pagePath(text.name, clauses[0]), id);
      links.set(id, link);
      for (const oldId of oldIds) if (!links.has(oldId)) links.set(oldId, link);
    }
  }
  return links;
}

let pinnedLinks: Map<string, Map<string, string>> | undefined;

/** The link to a clause of a pinned text. Throws if there is no such clause. */
export function clauseLink(textName: string, clauseId: string): string {
  pinnedLinks ??= new Map(loadIndexes().map((text) => [text.name, clauseLinks(text)]));
  const link = pinnedLinks.get(textName)?.get(clauseId);
  if (link === undefined) throw new Error(`There is no clause ${clauseId} in ${textName}.`);
  return link;
}
