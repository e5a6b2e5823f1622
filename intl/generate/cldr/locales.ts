// Which locales there are, and which inherits from which.
import { readdirSync } from 'node:fs';
import { type LocaleIndex, ROOT_LOCALE, truncateTag } from '../../locale-data/file-format.ts';
import { cldrPath, readCldr, select, selectAll } from './xml.ts';

/** The BCP 47 form of a name such as `ca_ES_VALENCIA`. */
export function tagOf(cldrName: string): string {
  if (cldrName === 'root') return ROOT_LOCALE;
  return cldrName.replaceAll('_', '-').replace(/[A-Z]{5,}/g, (variant) => variant.toLowerCase());
}

function tagsOf(list: string): string[] {
  return list.trim().split(/\s+/).map(tagOf);
}

/** The path of each locale's file, by its tag. */
export function localeFiles(): Map<string, string> {
  const names = readdirSync(cldrPath('main')).sort();
  return new Map(names.map((name) => [tagOf(name.replace('.xml', '')), `main/${name}`]));
}

/** The parents that are not found by dropping the last subtag. */
function irregularParents(): Record<string, string> {
  const data = readCldr('supplemental/supplementalData.xml');
  return Object.fromEntries(
    selectAll(data, 'parentLocales[component=]/parentLocale').flatMap(({ attributes }) =>
      tagsOf(attributes.locales).map((tag) => [tag, tagOf(attributes.parent)]),
    ),
  );
}

/** ECMA-402 wants `zh-TW` to be available beside `zh-Hant-TW`. The likeliest script decides. */
function scriptlessAliases(locales: string[]): Record<string, string> {
  const rules = selectAll(readCldr('supplemental/likelySubtags.xml'), 'likelySubtags/likelySubtag');
  const likelyScripts = new Map(
    rules.map(({ attributes: { from, to } }) => [tagOf(from), to.split('_')[1]]),
  );
  const aliases: Record<string, string> = {};
  for (const tag of locales) {
    const [language, script, region] = tag.split('-');
    if (script?.length !== 4 || region === undefined) continue;
    const alias = `${language}-${region}`;
    if (locales.includes(alias)) continue;
    const likely = likelyScripts.get(alias) ?? likelyScripts.get(language);
    if (script === likely || !(alias in aliases)) aliases[alias] = tag;
  }
  return aliases;
}

/** The locales that CLDR declares to be the same as their parents, such as `en-US`. */
export function defaultContentLocales(): string[] {
  const metadata = readCldr('supplemental/supplementalMetadata.xml');
  return tagsOf(select(metadata, 'metadata/defaultContent')!.attributes.locales);
}

export function localeIndex(): LocaleIndex {
  const locales = [...localeFiles().keys()].filter((tag) => tag !== ROOT_LOCALE);
  const irregular = irregularParents();
  return {
    parents: Object.fromEntries(
      locales.map((tag) => [tag, irregular[tag] ?? truncateTag(tag) ?? ROOT_LOCALE]),
    ),
    aliases: scriptlessAliases(locales),
  };
}
