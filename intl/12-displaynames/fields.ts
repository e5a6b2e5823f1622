// Finds the name of a code. Those of language tags are put together as UTS #35, part 2, describes.
import { asciiUppercase, languageIdOf } from '../6-identifiers/index.ts';
import {
  currencyDisplayNames,
  dateNames,
  localeNames,
  type LocaleNamesTable,
  type Names,
} from '../locale-data/display-names.ts';

export interface NameOptions {
  type: 'language' | 'region' | 'script' | 'currency' | 'calendar' | 'dateTimeField';
  style: 'narrow' | 'short' | 'long';
  fallback: 'code' | 'none';
  languageDisplay?: 'dialect' | 'standard';
}

/** Gives the name of a canonical code, if it has one. */
export type Fields = (code: string) => string | undefined;

/** Parentheses do not nest: inside others they become brackets. */
const BRACKETS: Record<string, string> = { '(': '[', ')': ']', '（': '［', '）': '］' };

export function fieldsFor(dataLocale: string, options: NameOptions): Fields {
  const { style } = options;
  switch (options.type) {
    case 'language':
      return (code) => languageName(localeNames(dataLocale), code, options);
    case 'region':
      return (code) => nameIn(localeNames(dataLocale).regions, code, style);
    case 'script':
      return (code) => nameIn(localeNames(dataLocale).scripts, code, style);
    case 'currency':
      return (code) => currencyDisplayNames(dataLocale)[code];
    case 'calendar':
      return (code) => nameIn(dateNames(dataLocale).calendars, code, style);
    case 'dateTimeField':
      return (code) => dateNames(dataLocale).fields[style][code];
  }
}

/** CLDR has no narrow forms of these names. */
function nameIn(names: Names, code: string, style: NameOptions['style']): string | undefined {
  return (style === 'long' ? undefined : names.short[code]) ?? names.long[code];
}

/**
 * The language's name, then in parentheses those of the other subtags. As in ICU, a dialect's name
 * must cover both the script and the region, and several variants are looked up as one.
 */
function languageName(
  table: LocaleNamesTable,
  tag: string,
  options: NameOptions,
): string | undefined {
  const { style, fallback, languageDisplay } = options;
  const { language, script, region, variants } = languageIdOf(tag);
  const dialect = [language, script, region].filter(Boolean).join('-');
  const isDialect =
    languageDisplay === 'dialect' && nameIn(table.languages, dialect, style) !== undefined;

  const parts: [Names, string][] = [[table.languages, isDialect ? dialect : language]];
  if (script && !isDialect) parts.push([table.scripts, script]);
  if (region && !isDialect) parts.push([table.regions, region]);
  if (variants.length > 0) parts.push([table.variants, asciiUppercase(variants.join('_'))]);
  if (fallback === 'none' && parts.some(([names, code]) => !nameIn(names, code, style))) {
    return undefined;
  }

  const [name, ...qualifiers] = parts.map(([names, code]) => nameIn(names, code, style) ?? code);
  if (qualifiers.length === 0) return name;
  const parentheses = table.pattern.includes('（') ? /[（）]/g : /[()]/g;
  const details = qualifiers
    .map((qualifier) => qualifier.replace(parentheses, (parenthesis) => BRACKETS[parenthesis]))
    .reduce((list, qualifier) => fill(table.separator, list, qualifier));
  return fill(table.pattern, name, details);
}

function fill(pattern: string, first: string, second: string): string {
  const [start, middle, end] = pattern.split(/\{[01]\}/);
  const isInOrder = pattern.indexOf('{0}') < pattern.indexOf('{1}');
  return isInOrder ? start + first + middle + second + end : start + second + middle + first + end;
}
