import { contains, isSyntax, lineage, squash, type Outline, type Section } from './outline.ts';
import { withoutParameters } from './sections.ts';

/** The titles under which a built-in is defined, from the widest section to the narrowest. */
const BUILT_IN_TITLES: [pattern: RegExp, name: string][] = [
  [/^(?:The )?(\S+)(?: \(.*\))? (?:Objects?|Object Structure)$/, '$1'],
  [/^Properties of (?:the )?(\S+) Prototype Objects?$/, '$1.prototype'],
  [/^The (\S+ Constructors)$/, '$1'],
  [/^(?:[gs]et )?(\S+(?: ?\[ \S+ \])?)$/, '$1'],
];

/** Words that say what kind of construct a title is about, and not which. */
const FILLER_WORDS = new Set(
  'the and ecmascript language operator statement expression definition keyword initializer declaration'.split(
    ' ',
  ),
);

/** Finds the sections of one text that the names of test262's folders refer to. */
export class FolderTitles {
  private readonly builtIns = new Map<string, Section[]>();
  private readonly constructs: Section[];

  constructor({ sections }: Outline) {
    this.constructs = sections.filter(
      (section) =>
        isSyntax(section) && !/Semantics|Objects?$|\( \w.* \)$/.test(section.clause.title),
    );
    for (const [pattern, replacement] of BUILT_IN_TITLES) {
      const found = new Map<string, Section[]>();
      for (const section of sections) {
        const title = withoutParameters(section.clause.title);
        if (!pattern.test(title) || isMention(section)) continue;
        const name = squash(title.replace(pattern, replacement));
        found.set(name, [...(found.get(name) ?? []), section]);
      }
      for (const [name, all] of found) if (!this.builtIns.has(name)) this.builtIns.set(name, all);
    }
  }

  /** The section for a path such as `Array/prototype/at` or `intl402/Collator`. */
  builtIn(names: string[], forIntl: boolean): Section | undefined {
    const name = squash(names.join('.'));
    const spellings = [name, name.replace(/s$/, ''), ...(forIntl ? [`intl${name}`] : [])];
    const sections = spellings.map((spelling) => this.builtIns.get(spelling)).find(Boolean) ?? [];
    // Temporal defines `toLocaleString` twice. ECMA-402 gives ids in `sup-` to what it supersedes.
    return sections.find(({ clause }) => forIntl && clause.id.startsWith('sup-')) ?? sections[0];
  }

  /**
   * The syntax whose title has all the words of a folder's name and the fewest others, or else
   * whose grammar defines a nonterminal of that name.
   */
  construct(folder: string, outermost: boolean, within?: Section): Section | undefined {
    const candidates = this.constructs.filter((section) => !within || contains(within, section));
    const wanted = words(folder);
    const otherWords = ({ clause }: Section): number =>
      words(clause.title).filter((word) => !wanted.includes(word) && !FILLER_WORDS.has(word))
        .length;
    // A top folder means the widest section of its name, and a folder in it the most exact one.
    const tieBreak = (section: Section): number =>
      outermost ? lineage(section).length : section.clause.title.length;
    const [byTitle] = candidates
      .filter(({ clause }) => wanted.every((word) => words(clause.title).includes(word)))
      .sort((a, b) => otherWords(a) - otherWords(b) || tieBreak(a) - tieBreak(b));
    const names = [squash(folder), squash(`${folder} expression`)];
    const byGrammar = candidates.find(({ clause }) =>
      clause.nonterminals?.some((name) => names.includes(squash(name))),
    );
    return byTitle && (otherWords(byTitle) <= 1 || !byGrammar) ? byTitle : byGrammar;
  }
}

/** Whether it only names a built-in that is defined elsewhere, as the glossary and the lists of globals do. */
function isMention(section: Section): boolean {
  return lineage(section).some(({ clause }) =>
    /^(Overview|ECMAScript Data Types.*|ECMAScript Language: .*|(Constructor|Other) Properties of the \w+ Object)$/.test(
      clause.title,
    ),
  );
}

/** In lower case and in the singular. */
function words(name: string): string[] {
  return (name.toLowerCase().match(/[a-z]+/g) ?? []).map((word) => word.replace(/(?<!s)s$/, ''));
}
