// The names and patterns with which a locale writes dates and times.
import { localeTable, sharedTable } from './store.ts';

export type Style = 'full' | 'long' | 'medium' | 'short';
export type NameWidth = 'narrow' | 'short' | 'long';

/** Names by width, and then by CLDR's key: a month's number, an era's code, `sun`, `morning1`. */
export type Names = Record<NameWidth, Record<string, string>>;

/** Many languages inflect a name inside a date, and not when it stands alone. */
export type NamesInContext = Record<'format' | 'standAlone', Names>;

export type CalendarData = {
  months: NamesInContext;
  /** Templates that turn a month into its leap month, under the keys `leap` and `numeric`. */
  leapMonths: NamesInContext;
  eras: Names;
  /** The sixty years of the Chinese cycle. */
  yearNames: Record<string, string>;
  dateFormats: Record<Style, string>;
  /** Numbering systems that a date format insists on: `hebr`, or `d=hanidays` for one field. */
  dateNumbering: Record<Style, string>;
  timeFormats: Record<Style, string>;
  /** Patterns by skeleton. */
  skeletons: Record<string, string>;
  /** Templates that add a field which no pattern has. */
  appendItems: Record<string, string>;
  /** Patterns by skeleton, and then by the letter of the largest field that differs. */
  intervals: Record<string, Record<string, string>>;
  intervalFallback: { template: string };
};

/** The Gregorian calendar, and what all calendars have in common. */
export type DatesTable = {
  gregory: CalendarData;
  weekdays: NamesInContext;
  dayPeriods: Names;
  /** What the locale calls a field, for `appendItems`. */
  fieldNames: Record<string, string>;
  /** Templates that join a date, `{1}`, to a time, `{0}`. */
  connectors: Record<Style, string>;
  /** Joins a date to a range of times. */
  rangeConnector: string;
};

/** The other calendars. A string in place of a section names the calendar that has the same one. */
export type CalendarsTable = Record<
  string,
  { [K in keyof CalendarData]: CalendarData[K] | string }
>;

export type DayPeriodRules = {
  hasNoon: boolean;
  /** The period that each of the 24 hours belongs to. */
  hours: string[];
};

export function datesOf(dataLocale: string): DatesTable {
  return localeTable<DatesTable>('dates', dataLocale);
}

export function calendarDataOf(dataLocale: string, calendar: string): CalendarData {
  const { gregory } = datesOf(dataLocale);
  if (calendar === 'gregory') return gregory;
  const table = localeTable<CalendarsTable>('date-calendars', dataLocale);
  const sections = Object.entries(table[calendar]).map(([name, section]) => {
    if (typeof section !== 'string') return [name, section];
    const owner = section === 'gregory' ? gregory : table[section];
    return [name, owner[name as keyof CalendarData]];
  });
  return Object.fromEntries(sections) as CalendarData;
}

export function dayPeriodRulesOf(dataLocale: string): DayPeriodRules {
  const rules = sharedTable<Record<string, DayPeriodRules>>('day-periods');
  for (const subtags = dataLocale.split('-'); subtags.length > 0; subtags.pop()) {
    const locale = subtags.join('-');
    if (Object.hasOwn(rules, locale)) return rules[locale];
  }
  return rules.und;
}
