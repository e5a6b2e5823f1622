// What languages, regions, scripts, currencies, calendars and the parts of a date are called.
import { localeTable } from './store.ts';

type ByCode = Record<string, string | undefined>;

/** Few codes have a short name. */
export type Names = Record<'long' | 'short', ByCode>;

export interface LocaleNamesTable {
  /** Dialects with names of their own are here too, under tags such as `nl-BE`. */
  languages: Names;
  scripts: Names;
  regions: Names;
  variants: Names;
  /** Adds details to a language's name: `{0} ({1})`. */
  pattern: string;
  /** Joins two details: `{0}, {1}`. */
  separator: string;
}

export interface DateNamesTable {
  calendars: Names;
  fields: Record<'long' | 'short' | 'narrow', ByCode>;
}

/** ECMA-402's code for each field, and CLDR's. */
export const DATE_TIME_FIELDS = {
  era: 'era',
  year: 'year',
  quarter: 'quarter',
  month: 'month',
  weekOfYear: 'week',
  weekday: 'weekday',
  day: 'day',
  dayPeriod: 'dayperiod',
  hour: 'hour',
  minute: 'minute',
  second: 'second',
  timeZoneName: 'zone',
};

export function localeNames(dataLocale: string): LocaleNamesTable {
  return localeTable<LocaleNamesTable>('locale-names', dataLocale);
}

/** The names as they read alone, which often differ from those beside an amount. */
export function currencyDisplayNames(dataLocale: string): ByCode {
  return localeTable<ByCode>('currency-display-names', dataLocale);
}

export function dateNames(dataLocale: string): DateNamesTable {
  return localeTable<DateNamesTable>('date-names', dataLocale);
}
