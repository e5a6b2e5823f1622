// Aliases and likely subtags, from CLDR's supplemental data and its registry of BCP 47 keywords.
import { readdirSync } from 'node:fs';
import {
  isRegionSubtag,
  isUnicodeType,
  type LanguageId,
  languageIdOf,
  parseLocaleId,
} from '../../6-identifiers/tag-syntax.ts';
import type { KeywordAliases, LocaleAliases } from '../../locale-data/identifiers.ts';
import type { CldrTables } from './model.ts';
import { cldrPath, readCldr, selectAll } from './xml.ts';

export const identifiersTables: CldrTables = {
  shared: {
    'locale-aliases': localeAliases,
    'keyword-aliases': keywordAliases,
    'likely-subtags': likelySubtags,
  },
};

function hyphenated(id: string): string {
  return id.replaceAll('_', '-');
}

function aliases(element: string): [type: string, replacement: string][] {
  const metadata = readCldr('supplemental/supplementalMetadata.xml');
  return selectAll(metadata, `metadata/alias/${element}`).map(({ attributes }) => [
    hyphenated(attributes.type),
    hyphenated(attributes.replacement),
  ]);
}

function subtagCount({ language, script, region, variants }: LanguageId): number {
  return [language !== 'und', script, region, ...variants].filter(Boolean).length;
}

function localeAliases(): LocaleAliases {
  const table: LocaleAliases = {
    compound: [],
    languages: {},
    variants: Object.fromEntries(aliases('variantAlias').map(([type, to]) => [type, `und-${to}`])),
    scripts: Object.fromEntries(aliases('scriptAlias')),
    regions: Object.fromEntries(aliases('territoryAlias').filter(([type]) => isRegionSubtag(type))),
  };
  for (const [type, replacement] of aliases('languageAlias')) {
    // Tags such as i-klingon are refused before any alias could apply.
    const id = parseLocaleId(type)?.languageId;
    if (id === undefined) continue;
    if (subtagCount(id) > 1) table.compound.push([type, replacement]);
    else if (id.language === 'und') table.variants[id.variants[0]] = replacement;
    else table.languages[type] = replacement;
  }
  table.compound.sort(([a], [b]) => compareRules(a, b));
  return table;
}

/** More subtags first, then those that name a field further to the left, then alphabetical. */
function compareRules(a: string, b: string): number {
  const [x, y] = [languageIdOf(a), languageIdOf(b)];
  return (
    subtagCount(y) - subtagCount(x) ||
    Number(y.language !== 'und') - Number(x.language !== 'und') ||
    Number(y.script !== undefined) - Number(x.script !== undefined) ||
    Number(y.region !== undefined) - Number(x.region !== undefined) ||
    (a < b ? -1 : 1)
  );
}

function keywordAliases(): KeywordAliases {
  const table: KeywordAliases = { sd: {} };
  for (const file of readdirSync(cldrPath('bcp47')).sort()) {
    for (const key of selectAll(readCldr(`bcp47/${file}`), 'keyword/key')) {
      const types = selectAll(key, 'type').map(({ attributes }) => attributes);
      const current = new Set(types.filter((type) => !type.preferred).map(({ name }) => name));
      for (const { name, alias = '', preferred = name } of types) {
        for (const spelling of [name, ...alias.toLowerCase().split(' ')]) {
          if (current.has(spelling) || !isUnicodeType(spelling)) continue;
          (table[key.attributes.name] ??= {})[spelling] = preferred;
        }
      }
    }
  }
  for (const [type, replacements] of aliases('subdivisionAlias')) {
    // A subdivision that now has a region code of its own is written as all of that region.
    const [first] = replacements.split(' ');
    table.sd[type] = isRegionSubtag(first) ? `${first.toLowerCase()}zzzz` : first;
  }
  return table;
}

function likelySubtags(): { entries: string } {
  const nodes = selectAll(readCldr('supplemental/likelySubtags.xml'), 'likelySubtags/likelySubtag');
  const entries = nodes.map(({ attributes }) => hyphenated(`${attributes.from}=${attributes.to}`));
  return { entries: `${entries.sort().join(';')};` };
}
