// The tables of Intl.DisplayNames.
import {
  DATE_TIME_FIELDS,
  type DateNamesTable,
  type LocaleNamesTable,
  type Names,
} from '../../locale-data/display-names.ts';
import type { CldrTables, ResolvedLocale, XmlNode } from './model.ts';
import { readCldr, select, selectAll } from './xml.ts';

/** Names with a `menu` or a `scope` are fragments, meant for lists of choices. */
function namesAt(ldml: XmlNode, path: string, codeOf = (type: string): string => type): Names {
  const read = (condition: string): Record<string, string> =>
    Object.fromEntries(
      selectAll(ldml, `localeDisplayNames/${path}[menu=][scope=]${condition}`).map(
        ({ attributes, text }) => [codeOf(attributes.type), text],
      ),
    );
  return { long: read(''), short: read('[alt=short]') };
}

function localeNames({ ldml }: ResolvedLocale): LocaleNamesTable {
  const patterns = select(ldml, 'localeDisplayNames/localeDisplayPattern');
  return {
    languages: namesAt(ldml, 'languages/language', (type) => type.replaceAll('_', '-')),
    scripts: namesAt(ldml, 'scripts/script'),
    regions: namesAt(ldml, 'territories/territory'),
    variants: namesAt(ldml, 'variants/variant'),
    pattern: select(patterns, 'localePattern')!.text,
    separator: select(patterns, 'localeSeparator')!.text,
  };
}

function currencyNames({ ldml }: ResolvedLocale): Record<string, string> {
  const names: Record<string, string> = {};
  for (const currency of selectAll(ldml, 'numbers/currencies/currency')) {
    const name = select(currency, 'displayName[count=]');
    if (name !== undefined) names[currency.attributes.type] = name.text;
  }
  return names;
}

/** Locale files say `gregorian` where a language tag says `gregory`. */
function calendarIdentifier(type: string): string {
  const calendars = selectAll(readCldr('bcp47/calendar.xml'), 'keyword/key[name=ca]/type');
  const renamed = calendars.find(
    ({ attributes }) => attributes.alias === type && attributes.deprecated === undefined,
  );
  return renamed?.attributes.name ?? type;
}

function dateNames({ ldml }: ResolvedLocale): DateNamesTable {
  const fields = select(ldml, 'dates/fields');
  const fieldNames = (suffix: string): Record<string, string> =>
    Object.fromEntries(
      Object.entries(DATE_TIME_FIELDS).map(([code, type]) => [
        code,
        select(fields, `field[type=${type}${suffix}]/displayName`)!.text,
      ]),
    );
  return {
    calendars: namesAt(ldml, 'types/type[key=calendar]', calendarIdentifier),
    fields: { long: fieldNames(''), short: fieldNames('-short'), narrow: fieldNames('-narrow') },
  };
}

export const displayNameTables: CldrTables = {
  perLocale: {
    'locale-names': localeNames,
    'currency-display-names': currencyNames,
    'date-names': dateNames,
  },
};
