import { posix } from 'node:path';
import { LISTED_FOLDERS } from './folder-list.ts';
import { FolderTitles } from './folder-titles.ts';
import { contains, isProperty, lineage, type Outline, type Section } from './outline.ts';

/** The share of a folder's ids that must lie in a section for the other tests to follow them. */
const MAJORITY = 2 / 3;

/** The section that a folder is about. */
export interface Home {
  section: Section;
  rule: 'title' | 'listed' | 'siblings';
  /** The folder that decided it: the one asked about, or one around it. */
  folder: string;
}

/** Works out what the folders of test262 are about, for tests that prefer the same texts. */
export class Folders {
  private readonly titles: FolderTitles[];
  private readonly homes = new Map<string, Home | undefined>();

  constructor(private readonly texts: Outline[]) {
    this.titles = texts.map((text) => new FolderTitles(text));
  }

  /** The section that a test's path names. A file can name a property: `Number/EPSILON.js`. */
  named(path: string): Home | undefined {
    const file = path.replace(/\.js$/, '');
    const section = this.builtIn(file);
    if (section && isProperty(section)) return { section, rule: 'title', folder: file };
    return this.homeOf(posix.dirname(path));
  }

  private homeOf(folder: string): Home | undefined {
    if (folder === '.') return undefined;
    if (!this.homes.has(folder)) this.homes.set(folder, this.findHome(folder));
    return this.homes.get(folder);
  }

  private findHome(folder: string): Home | undefined {
    const outer = this.homeOf(posix.dirname(folder));
    const id = LISTED_FOLDERS[withoutAnnex(folder)];
    const listed = id && this.texts.find(({ name }) => name === 'ecma262')?.find(id)?.section;
    if (listed) return { section: listed, rule: 'listed', folder };
    const section = this.builtIn(folder) ?? this.construct(folder, outer?.section);
    return section ? { section, rule: 'title', folder } : outer;
  }

  private builtIn(folder: string): Section | undefined {
    const [top, ...names] = withoutAnnex(folder).split('/');
    if ((top !== 'built-ins' && top !== 'intl402') || names.length === 0) return undefined;
    return this.titles.map((titles) => titles.builtIn(names, top === 'intl402')).find(Boolean);
  }

  private construct(folder: string, outer: Section | undefined): Section | undefined {
    const [top, ...names] = withoutAnnex(folder).split('/');
    // Deeper folders are named for aspects of a construct, in words that other constructs share.
    if (top !== 'language' || names.length === 0 || names.length > 2) return undefined;
    if (names.length === 2 && outer === undefined) return undefined;
    const find = (within?: Section): Section | undefined =>
      this.titles
        .map((titles) => titles.construct(names.at(-1)!, names.length === 1, within))
        .find(Boolean);
    if (outer === undefined || outer.parent) return find(outer);
    // Functions and classes are expressions and statements, but have a chapter of their own.
    const [inside, anywhere] = [find(outer), find()];
    return anywhere && /Definitions$/.test(anywhere.clause.title) ? anywhere : inside;
  }
}

function withoutAnnex(folder: string): string {
  return folder.replace(/^annexB\//, '');
}

/**
 * Where most of a folder's tests with good ids went, for one without.
 * @param votes The sections of those tests.
 * @param size How many tests the folder has in all.
 */
export function followSiblings(votes: Section[], size: number): Section | undefined {
  const candidates = [...new Set([...new Set(votes)].flatMap(lineage))];
  const winner = candidates
    .filter((section) => section.parent !== undefined)
    .filter((section) => {
      return votes.filter((vote) => contains(section, vote)).length >= votes.length * MAJORITY;
    })
    .sort((a, b) => lineage(b).length - lineage(a).length)
    .at(0);
  // A few tests tell which construct the folder is about, but not which of its operations.
  const isGuess = votes.length < size / 2 && winner?.clause.title.includes('Semantics: ');
  return isGuess ? winner?.parent : winner;
}
