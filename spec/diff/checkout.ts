// Works out what a folder holds, without the cost of rendering it.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { TextIndex } from '../clause-index.ts';
import { UserError } from '../project.ts';
import { selectSources, type SpecText } from '../sources/manifest.ts';

/** Proposals share clauses with the texts that they amend, so a few ids in common prove nothing. */
const LEAST_RESEMBLANCE = 0.5;

export interface Checkout {
  /** The pinned text of which it is another edition. */
  text: SpecText;
  entryFile: string;
}

/**
 * Recognizes a text by the address in its metadata, or else by its clause ids.
 * @param path A checkout, or the main file of one.
 * @param name The name of a pinned text, which settles the matter.
 */
export function identifyCheckout(
  path: string,
  name: string | undefined,
  texts: SpecText[],
  indexes: TextIndex[],
): Checkout {
  const [named] = name === undefined ? [] : selectSources(texts, [name]);
  const entryFile = findEntryFile(path, named ? [named, ...texts] : texts);
  const source = readWithImports(entryFile, []);
  if (/<span class="secnum"/.test(source)) {
    throw new UserError(`${entryFile} is a page that ecmarkup has built. Give its source.`);
  }
  const ids = clauseIds(source);
  if (ids.length === 0) {
    throw new UserError(`${entryFile} is not a specification in ecmarkup: it has no clauses.`);
  }

  const address = /^\s*location:\s*(\S+)/m.exec(metadataOf(source))?.[1];
  const alike = indexes.filter((index) => resemblance(ids, index) > LEAST_RESEMBLANCE);
  const text =
    named ??
    texts.find((pinned) => pinned.address === address) ??
    texts.find((pinned) => alike.length === 1 && pinned.name === alike[0].name);
  if (text !== undefined) return { text, entryFile };
  const names = texts.map((pinned) => pinned.name).join(', ');
  throw new UserError(
    `Cannot tell which pinned text ${entryFile} is. Name it with --text, as one of ${names}.`,
  );
}

function findEntryFile(path: string, texts: SpecText[]): string {
  if (isFile(path)) return path;
  if (!statsOf(path)) throw new UserError(`There is no folder ${path}.`);
  const entries = [...new Set(texts.map(({ entry }) => entry))];
  const entryFile = entries.map((entry) => join(path, entry)).find(isFile);
  if (entryFile !== undefined) return entryFile;
  throw new UserError(
    `${path} is not a checkout of a specification: it has none of ${entries.join(', ')}.\n` +
      'If its main file has another name, give that file.',
  );
}

function statsOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false;
}

function readWithImports(file: string, importers: string[]): string {
  if (importers.includes(resolve(file))) throw new UserError(`${file} imports itself.`);
  let source: string;
  try {
    source = readFileSync(file, 'utf8');
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${(error as Error).message}`);
  }
  return source.replace(/<!--.*?-->|<emu-import\b[^>]*>/gs, (tag) => {
    const href = tag.startsWith('<!--') ? undefined : attribute(tag, 'href');
    if (href === undefined) return '';
    return readWithImports(join(dirname(file), href), [...importers, resolve(file)]);
  });
}

function metadataOf(source: string): string {
  return /<pre class=["']?metadata["']?>(.*?)<\/pre>/s.exec(source)?.[1] ?? '';
}

/** For each clause, its id and those that it once had. */
function clauseIds(source: string): string[][] {
  return [...source.matchAll(/<emu-(?:clause|annex)\b[^>]*>/g)].map(([tag]) =>
    ['id', 'oldids'].flatMap((name) => attribute(tag, name)?.split(/\s*,\s*/) ?? []),
  );
}

function attribute(tag: string, name: string): string | undefined {
  const match = new RegExp(`\\s${name}=(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`).exec(tag);
  return match?.slice(1).find((value) => value !== undefined);
}

/** The share of the larger text's clauses that both texts have. */
function resemblance(ids: string[][], { clauses }: TextIndex): number {
  const pinned = new Set(clauses.map(({ id }) => id));
  const shared = ids.filter((names) => names.some((id) => pinned.has(id)));
  return shared.length / Math.max(ids.length, clauses.length);
}
