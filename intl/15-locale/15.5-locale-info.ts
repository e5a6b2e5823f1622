// The operations of 15.5 that say what is customary in a locale.
import { CreateArrayFromList, type JSObject } from '../../abstract-ops/index.ts';
import { AvailableCalendars } from '../6-identifiers/6-available-values.ts';
import { addLikelySubtags, GetAvailableNamedTimeZoneIdentifier } from '../6-identifiers/index.ts';
import { LookupMatchingLocaleByPrefix } from '../9-negotiation/index.ts';
import { collationsOf } from '../locale-data/collations.ts';
import { numberingSystemsOf } from '../locale-data/numbering-systems.ts';
import {
  calendarsOf,
  directionOfScript,
  hourCyclesOf,
  timeZonesOfRegion,
  type WeekInfo,
  weekInfoOf,
} from '../locale-data/regions.ts';
import { availableLocales } from '../locale-data/store.ts';
import type { LocaleSlots } from './15.4-locale-instances.ts';
import { GetLocaleRegion, GetLocaleScript } from './15.5-tag-parts.ts';

/** By number. Sunday is both 0, as in Date, and 7, as in ISO 8601. */
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/**
 * The calendars of a locale's region that the engine has.
 * @spec 15.5.9 https://tc39.es/ecma402/#sec-calendarsoflocale
 */
export function CalendarsOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. A keyword settles it, whether or not there is such a calendar.
  if (loc.calendar !== undefined) return CreateArrayFromList([loc.calendar]);
  // 2-6. DateTimeFormat takes its default from the same search.
  const calendarsInUse = calendarsOf(loc.locale);
  // 7-9. Drops "islamic", which names no one reckoning. The table is canonical already.
  const availableCalendars = AvailableCalendars();
  const list = calendarsInUse.filter((identifier) => availableCalendars.includes(identifier));
  // 10-11. Never empty.
  return CreateArrayFromList(list.length > 0 ? list : ['gregory']);
}

/**
 * The values that Collator would accept for `co`.
 * @spec 15.5.10 https://tc39.es/ecma402/#sec-collationsoflocale
 */
export function CollationsOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. A keyword settles it.
  if (loc.collation !== undefined) return CreateArrayFromList([loc.collation]);
  // 2. No falling back to the default locale.
  const match = LookupMatchingLocaleByPrefix(availableLocales(), [loc.locale]);
  // 3-4. The usual order has no name. Every language has the root's other two.
  const list = match
    ? collationsOf(match.locale).filter((type) => type !== null)
    : ['emoji', 'eor'];
  // 5-6. CLDR does not rank them.
  return CreateArrayFromList(list.sort());
}

/**
 * The clock that a locale's region goes by.
 * @spec 15.5.11 https://tc39.es/ecma402/#sec-hourcyclesoflocale
 */
export function HourCyclesOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. A keyword settles it.
  if (loc.hourCycle !== undefined) return CreateArrayFromList([loc.hourCycle]);
  // 2-7. The world's is "h23". Like V8, we count only the preferred cycle as in common use.
  const [preferred] = hourCyclesOf(loc.locale);
  // 8. A new array.
  return CreateArrayFromList([preferred]);
}

/**
 * The digits that NumberFormat would use.
 * @spec 15.5.12 https://tc39.es/ecma402/#sec-numberingsystemsoflocale
 */
export function NumberingSystemsOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. A keyword settles it.
  if (loc.numberingSystem !== undefined) return CreateArrayFromList([loc.numberingSystem]);
  // 2. No falling back to the default locale.
  const match = LookupMatchingLocaleByPrefix(availableLocales(), [loc.locale]);
  // 3-5. Only the default, since every locale accepts every system.
  return CreateArrayFromList([match ? numberingSystemsOf(match.locale)[0] : 'latn']);
}

/**
 * The zones of a country.
 * @spec 15.5.13 https://tc39.es/ecma402/#sec-timezonesoflocale
 */
export function TimeZonesOfLocale(loc: LocaleSlots): JSObject | undefined {
  // 1-2. Here a region is never inferred, and keywords do not count.
  const region = GetLocaleRegion(loc.locale);
  if (region === undefined) return undefined;
  // 3-4. CLDR says which zones, and IANA what they are called now.
  const list = timeZonesOfRegion(region).flatMap(
    (name) => GetAvailableNamedTimeZoneIdentifier(name)?.primaryIdentifier ?? [],
  );
  return CreateArrayFromList([...new Set(list)].sort());
}

/**
 * The direction of a locale's script.
 * @spec 15.5.14 https://tc39.es/ecma402/#sec-textdirectionoflocale
 */
export function TextDirectionOfLocale({ locale }: LocaleSlots): 'ltr' | 'rtl' | undefined {
  // 1-3. The region can decide the script: Punjabi runs right to left in Pakistan.
  const script = GetLocaleScript(locale) ?? GetLocaleScript(addLikelySubtags(locale) ?? locale);
  // 4-6. Some scripts, such as Braille, have no direction on record.
  return script === undefined ? undefined : directionOfScript(script);
}

/**
 * Turns a day's number into its name in a tag.
 * @spec 15.5.15 https://tc39.es/ecma402/#sec-weekdaytouvalue
 */
export function WeekdayToUValue(fw: string): string {
  // 1-2. Anything else is left for the caller to check.
  return WEEKDAYS.find((_, weekday) => fw === String(weekday)) ?? fw;
}

/**
 * Turns a day's name in a tag into its number.
 * @spec 15.5.16 https://tc39.es/ecma402/#sec-weekdayuvaluetonumber
 */
function WeekdayUValueToNumber(fw: string): number | undefined {
  // 1-2. Searching from the end makes Sunday 7.
  const value = WEEKDAYS.lastIndexOf(fw);
  return value === -1 ? undefined : value;
}

/**
 * The shape of the week in a locale.
 * @spec 15.5.17 https://tc39.es/ecma402/#sec-weekinfooflocale
 */
export function WeekInfoOfLocale(loc: LocaleSlots): WeekInfo {
  // 1-7. A copy, since the table is shared.
  const weekInfo = { ...weekInfoOf(loc.locale) };
  // 8-9. The `fw` keyword moves the first day, but not the weekend.
  if (loc.firstDayOfWeek !== undefined) {
    weekInfo.firstDay = WeekdayUValueToNumber(loc.firstDayOfWeek) ?? weekInfo.firstDay;
  }
  // 10. The calendar plays no part.
  return weekInfo;
}
