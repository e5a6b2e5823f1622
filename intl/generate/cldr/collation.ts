// The root order, each tailoring of it in a table of its own, and which of them a locale has.
import { readdirSync } from 'node:fs';
import type { CollationTypes } from '../../locale-data/collations.ts';
import { ROOT_LOCALE, truncateTag } from '../../locale-data/file-format.ts';
import { setOf } from '../../unicode/code-point-set.ts';
import {
  type Block,
  BLOCK_BITS,
  encodeBlock,
  type StoredMappings,
  type StoredRoot,
  type StoredTailoring,
} from '../../unicode/collation/stored-format.ts';
import { encodeSet, lazily } from '../../unicode/table-format.ts';
import { readRootOrder } from './collation/root.ts';
import { parseRules, type Rule } from './collation/rules.ts';
import { buildTailoring } from './collation/tailoring.ts';
import { localeIndex, tagOf } from './locales.ts';
import type { CldrTables } from './model.ts';
import { cldrPath, readCldr, select, selectAll } from './xml.ts';

/** What one file in CLDR's `collation` folder says. */
interface CollationFile {
  defaultType: string | undefined;
  /** By the name that the type has in a language tag. */
  rules: Map<string, string>;
}

const REJECTED_DRAFTS = ['provisional', 'unconfirmed'];

const rootOrder = lazily(readRootOrder);

function readCollationFile(name: string): CollationFile {
  const types = selectAll(readCldr('bcp47/collation.xml'), 'keyword/key[name=co]/type');
  const collations = select(readCldr(`collation/${name}`), 'collations');
  const rules = new Map<string, string>();
  // Like ICU, take the Chinese orders in their short forms, which leave out the rarest ideographs.
  const nodes = ['collation', 'collation[alt=short]'].flatMap((at) => selectAll(collations, at));
  for (const node of nodes) {
    const { type, draft } = node.attributes;
    if (REJECTED_DRAFTS.includes(draft)) continue;
    const inTags = types.find(({ attributes }) => attributes.alias === type)?.attributes.name;
    rules.set(inTags ?? type, select(node, 'cr')?.text ?? '');
  }
  return { defaultType: select(collations, 'defaultCollation')?.text, rules };
}

const collationFiles = lazily(() => {
  const names = readdirSync(cldrPath('collation')).sort();
  return new Map(names.map((name) => [tagOf(name.replace('.xml', '')), readCollationFile(name)]));
});

/** Unlike other data, an order is kept when a language is written in another script. */
const irregularParents = lazily(() => {
  const parents = new Map(Object.entries(localeIndex().parents));
  for (const [locale, parent] of parents) if (parent === ROOT_LOCALE) parents.delete(locale);
  const supplement = readCldr('supplemental/supplementalData.xml');
  const path = 'parentLocales[component=collations]/parentLocale';
  for (const { attributes } of selectAll(supplement, path)) {
    for (const locale of attributes.locales.split(' ')) {
      parents.set(tagOf(locale), tagOf(attributes.parent));
    }
  }
  return parents;
});

/** The files that a locale takes its orders from, nearest first. */
function filesOf(locale: string): [string, CollationFile][] {
  const file = collationFiles().get(locale);
  const own: [string, CollationFile][] = file === undefined ? [] : [[locale, file]];
  if (locale === ROOT_LOCALE) return own;
  return [...own, ...filesOf(irregularParents().get(locale) ?? truncateTag(locale) ?? ROOT_LOCALE)];
}

/** The rules of an order, with each `[import …]` replaced by what it names. */
function rulesOf(locale: string, type: string): Rule[] {
  const file = filesOf(locale).find(([, { rules }]) => rules.has(type))?.[1];
  if (file === undefined) throw new Error(`The locale ${locale} has no ${type} collation`);
  return parseRules(file.rules.get(type)!).flatMap((rule) => {
    if (rule.kind !== 'setting' || rule.name !== 'import') return rule;
    const [otherLocale, otherType = 'standard'] = rule.value.split('-u-co-');
    return rulesOf(otherLocale, otherType);
  });
}

/** The private types exist only to be imported. */
function publicTypesOf(file: CollationFile): string[] {
  return [...file.rules.keys()].filter((type) => !type.startsWith('private-'));
}

function tableName(locale: string, type: string): string {
  return `${locale}_${type}`;
}

function storeMappings(mappings: Block): StoredMappings {
  const blocks = new Map<number, Block>();
  const openers: number[] = [];
  const continuers: number[] = [];
  for (const [codePoint, contexts] of [...mappings].sort(([a], [b]) => a - b)) {
    const number = codePoint >> BLOCK_BITS;
    if (!blocks.has(number)) blocks.set(number, new Map());
    blocks.get(number)!.set(codePoint, contexts);
    for (const { suffix } of contexts) {
      openers.push(...[codePoint, ...suffix].slice(0, -1));
      continuers.push(...suffix);
    }
  }
  return {
    blocks: Object.fromEntries([...blocks].map(([number, block]) => [number, encodeBlock(block)])),
    openers: encodeSet(setOf(new Set(openers))),
    continuers: encodeSet(setOf(new Set(continuers))),
  };
}

function storeRoot(): StoredRoot {
  const { mappings, groups, numericPrimary, unassignedPrimary, zeros } = rootOrder();
  const [space, , symbol] = groups;
  const variablePrimaries = [space.start, symbol.start];
  return {
    ...storeMappings(mappings),
    variablePrimaries,
    numericPrimary,
    unassignedPrimary,
    zeros,
  };
}

function storeTailorings(): Record<string, StoredTailoring> {
  const tables: Record<string, StoredTailoring> = {};
  for (const [locale, file] of collationFiles()) {
    for (const type of publicTypesOf(file)) {
      const { mappings, settings } = buildTailoring(rootOrder(), rulesOf(locale, type));
      tables[tableName(locale, type)] = { ...storeMappings(mappings), ...settings };
    }
  }
  return tables;
}

function typesOf(locale: string): CollationTypes {
  const types: CollationTypes = { defaultType: 'standard', tailorings: {} };
  for (const [owner, file] of filesOf(locale).reverse()) {
    types.defaultType = file.defaultType ?? types.defaultType;
    for (const type of publicTypesOf(file)) types.tailorings[type] = tableName(owner, type);
  }
  return types;
}

/**
 * The locales whose order CLDR vouches for: those with a file, as in ICU. A language also keeps all
 * its tags if dropping subtags would give one of them the wrong order, as `zh` is for `zh-TW`.
 */
function localesWithAnOrder(): string[] {
  const { parents, aliases } = localeIndex();
  const tags = [...Object.keys(parents), ...Object.keys(aliases)];
  const languageOf = (tag: string): string => tag.split('-')[0];
  const orderOf = (tag: string): string => JSON.stringify(typesOf(aliases[tag] ?? tag));
  const nearestFile = (tag: string): string =>
    collationFiles().has(tag) ? tag : nearestFile(truncateTag(tag) ?? ROOT_LOCALE);
  const irregular = tags.filter((tag) => orderOf(tag) !== orderOf(nearestFile(tag)));
  const keptWhole = new Set(irregular.map(languageOf));
  return tags.filter((tag) => collationFiles().has(tag) || keptWhole.has(languageOf(tag)));
}

export const collationTables: CldrTables = {
  shared: {
    'collation-root': storeRoot,
    'collation-locales': localesWithAnOrder,
    'collation-names': () => [...new Set([...collationFiles().values()].flatMap(publicTypesOf))],
  },
  perLocale: { 'collation-types': ({ id }) => typesOf(id) },
  named: { collation: storeTailorings },
};
