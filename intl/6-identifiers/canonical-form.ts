// UTS #35, Annex C: replacing deprecated subtags, and putting the rest in order.
import { keywordAlias, localeAliases, subtagAlias } from '../locale-data/identifiers.ts';
import { maximizeLanguageId } from './likely-subtags.ts';
import {
  type Extension,
  type LanguageId,
  languageIdOf,
  type LocaleId,
  printExtension,
  printLanguageId,
} from './tag-syntax.ts';

/** A tag that has all the subtags of `type` gets those of `replacement` instead. */
interface AliasRule {
  readonly type: LanguageId;
  readonly replacement: LanguageId;
}

let parsedCompoundRules: AliasRule[] | undefined;

export function canonicalForm({ languageId, extensions }: LocaleId): string {
  const sorted = extensions
    .map(canonicalExtension)
    .sort((a, b) => compare(sortKey(a.singleton), sortKey(b.singleton)));
  return printLanguageId(canonicalLanguageId(languageId)) + sorted.map(printExtension).join('');
}

/** The preferred spelling of a lower-case value. In the `u` extension, "true" is left unsaid. */
export function canonicalUnicodeValue(key: string, value: string): string {
  const preferred = keywordAlias(key, value) ?? value;
  return preferred === 'true' ? '' : preferred;
}

function canonicalLanguageId(original: LanguageId): LanguageId {
  let id = original;
  for (let rule = findRule(id); rule !== undefined; rule = findRule(id)) id = applyRule(id, rule);
  return { ...id, variants: [...new Set(id.variants)].sort() };
}

/** Rules that name several subtags come first, then those for each subtag from left to right. */
function findRule(id: LanguageId): AliasRule | undefined {
  parsedCompoundRules ??= localeAliases().compound.map(([type, to]) => parseRule(type, to));
  const compound = parsedCompoundRules.find(({ type }) => matches(id, type));
  if (compound !== undefined) return compound;
  const language = subtagAlias('languages', id.language);
  if (language !== undefined) return parseRule(id.language, language);
  const script = id.script && subtagAlias('scripts', id.script);
  if (script) return parseRule(`und-${id.script}`, `und-${script}`);
  const regions = id.region && subtagAlias('regions', id.region);
  if (regions) return parseRule(`und-${id.region}`, `und-${successorRegion(id, regions)}`);
  for (const variant of id.variants) {
    const replacement = subtagAlias('variants', variant);
    if (replacement !== undefined) return parseRule(`und-${variant}`, replacement);
  }
  return undefined;
}

function parseRule(type: string, replacement: string): AliasRule {
  return { type: languageIdOf(type), replacement: languageIdOf(replacement) };
}

/** When a country has split, picks the part where the language is spoken: hy-SU is hy-AM. */
function successorRegion(id: LanguageId, successors: string): string {
  const regions = successors.split(' ');
  if (regions.length === 1) return regions[0];
  const likely = maximizeLanguageId({ ...id, region: undefined })?.region;
  return regions.find((region) => region === likely) ?? regions[0];
}

function matches(id: LanguageId, type: LanguageId): boolean {
  return (
    (type.language === 'und' || type.language === id.language) &&
    (type.script === undefined || type.script === id.script) &&
    (type.region === undefined || type.region === id.region) &&
    type.variants.every((variant) => id.variants.includes(variant))
  );
}

/** A field that the rule names is replaced. Any other is only filled in if it is missing. */
function applyRule(id: LanguageId, { type, replacement }: AliasRule): LanguageId {
  const keptVariants = id.variants.filter((variant) => !type.variants.includes(variant));
  return {
    language: type.language !== 'und' || id.language === 'und' ? replacement.language : id.language,
    script: type.script ? replacement.script : (id.script ?? replacement.script),
    region: type.region ? replacement.region : (id.region ?? replacement.region),
    variants: [...keptVariants, ...replacement.variants],
  };
}

function canonicalExtension(extension: Extension): Extension {
  const { singleton, source, subtags } = extension;
  const isUnicode = singleton === 'u';
  // The sort is stable, so of two keywords with one key the first stays first.
  const keywords = extension.keywords
    .map(({ key, value }) => ({
      key,
      value: isUnicode ? canonicalUnicodeValue(key, value) : (keywordAlias(key, value) ?? value),
    }))
    .sort((a, b) => compare(a.key, b.key));
  return {
    singleton,
    source: source && canonicalLanguageId(source),
    subtags: isUnicode ? [...subtags].sort() : subtags,
    keywords,
  };
}

/** Private use runs to the end of the tag, so it goes after even `y` and `z`. */
function sortKey(singleton: string): string {
  return singleton === 'x' ? '~' : singleton;
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
