import { isWithin, type Clause, type TextIndex } from '../clause-index.ts';
import { withoutParameters } from './sections.ts';
import type { Test } from './suite.ts';

/** A clause, linked to the one around it. */
export interface Section {
  text: string;
  clause: Clause;
  parent?: Section;
}

export interface IdMatch {
  section: Section;
  rule: 'esid' | 'old-id' | 'letter-case' | 'respelled' | 'production';
}

/** One text, arranged for the look-ups that placing a test needs. */
export class Outline {
  readonly name: string;
  readonly sections: Section[] = [];
  private readonly byId = new Map<string, IdMatch>();
  private readonly byLowerCaseId = new Map<string, IdMatch>();
  /** Holds undefined for a spelling that several clauses share. */
  private readonly bySpelling = new Map<string, IdMatch | undefined>();

  constructor({ name, clauses }: TextIndex) {
    this.name = name;
    for (const clause of clauses) {
      const section = { text: name, clause, parent: this.byId.get(clause.parent ?? '')?.section };
      this.sections.push(section);
      this.addId(clause.id, { section, rule: 'esid' });
      const key = spelling(clause.id);
      const isShared = this.bySpelling.has(key);
      this.bySpelling.set(key, isShared ? undefined : { section, rule: 'respelled' });
    }
    for (const section of this.sections) {
      const { oldIds = [], nonterminals = [] } = section.clause;
      for (const id of oldIds) this.addId(id, { section, rule: 'old-id' });
      for (const name of nonterminals) this.addId(`prod-${name}`, { section, rule: 'production' });
    }
  }

  find(id: string): IdMatch | undefined {
    return (
      this.byId.get(id) ??
      this.byLowerCaseId.get(id.toLowerCase()) ??
      this.bySpelling.get(spelling(id))
    );
  }

  private addId(id: string, match: IdMatch): void {
    if (!this.byId.has(id)) this.byId.set(id, match);
    if (!this.byLowerCaseId.has(id.toLowerCase())) {
      this.byLowerCaseId.set(id.toLowerCase(), { section: match.section, rule: 'letter-case' });
    }
  }
}

/** What is left of an id without the parts that editors have changed in many ids at once. */
function spelling(id: string): string {
  return squash(id.replace(/^(sec-)?((static|runtime)-semantics-)?/, '').replace('@@', 'symbol'));
}

/**
 * The texts in the order in which a test is looked up in them, since several may use one id or
 * title: the proposals that its features name, ECMA-402 for a test in `intl402`, then the rest.
 */
export function textsFor({ path, metadata }: Test, outlines: Outline[]): Outline[] {
  const features = metadata.features.map(squash);
  // A later proposal amends an earlier one.
  const named = outlines.filter(({ name }) => features.includes(squash(name))).reverse();
  const intl = outlines.filter(({ name }) => name === 'ecma402' && path.startsWith('intl402/'));
  return [...new Set([...named, ...intl, ...outlines])];
}

/** Only the letters and digits, in lower case, so that spellings of one name compare equal. */
export function squash(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** Whether `inner` is `outer` or one of its subclauses. */
export function contains(outer: Section, inner: Section): boolean {
  return outer.text === inner.text && isWithin(inner.clause.number, outer.clause.number);
}

/** The section and those around it, from the inside out. */
export function lineage(section: Section): Section[] {
  return section.parent ? [section, ...lineage(section.parent)] : [section];
}

export function chapterOf(section: Section): Section {
  return section.parent ? chapterOf(section.parent) : section;
}

/** Whether it defines a property of a built-in, as `get Map.prototype.size` does. */
export function isProperty({ clause }: Section): boolean {
  return /^([gs]et )?[\w%]+((\.\w+)+|(\.\w+)* ?\[ \S+ \])$/.test(withoutParameters(clause.title));
}

/** Whether it is one of the chapters of ECMA-262 that define syntax, or lies in one. */
export function isSyntax(section: Section): boolean {
  return chapterOf(section).clause.title.startsWith('ECMAScript Language: ');
}
