// Every calendar, by its identifier.
import { Calendar, type YearRules } from './calendar.ts';
import { eastAsianRules } from './east-asian.ts';
import { hebrewRules } from './hebrew.ts';
import { ASTRONOMICAL_EPOCH, CIVIL_EPOCH, tabularHijriRules, ummAlQuraRules } from './hijri.ts';
import { alexandrianRules, gregorianRules, indianRules, persianRules } from './solar.ts';

const RULES: Record<string, () => YearRules> = {
  buddhist: () => gregorianRules(-543),
  chinese: () => eastAsianRules('chinese'),
  // 29 August 284.
  coptic: () => alexandrianRules(-615_558),
  dangi: () => eastAsianRules('dangi'),
  // 5,500 years before the next.
  ethioaa: () => alexandrianRules(-2_725_242),
  // 27 August 8.
  ethiopic: () => alexandrianRules(-716_367),
  gregory: () => gregorianRules(0),
  hebrew: () => hebrewRules,
  indian: () => indianRules,
  'islamic-civil': () => tabularHijriRules(CIVIL_EPOCH),
  'islamic-tbla': () => tabularHijriRules(ASTRONOMICAL_EPOCH),
  'islamic-umalqura': ummAlQuraRules,
  iso8601: () => gregorianRules(0),
  japanese: () => gregorianRules(0),
  persian: () => persianRules,
  roc: () => gregorianRules(1911),
};

/** The canonical identifiers, without aliases, in code unit order. */
export const CALENDAR_IDS: readonly string[] = Object.keys(RULES);

const calendars = new Map<string, Calendar>();

/** The identifier must be one of `CALENDAR_IDS`. */
export function calendarById(id: string): Calendar {
  let calendar = calendars.get(id);
  if (calendar === undefined) {
    if (!CALENDAR_IDS.includes(id)) throw new Error(`There is no calendar named ${id}`);
    calendar = new Calendar(id, RULES[id]());
    calendars.set(id, calendar);
  }
  return calendar;
}
