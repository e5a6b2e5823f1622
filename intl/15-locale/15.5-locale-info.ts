// The operations of 15.5 that say what is customary in a locale.
import { CreateArrayFromList, type JSObject } from '../../abstract-ops/index.ts';
import { AvailableCalendars } from '../6-identifiers/6-available-values.ts';
import { addLikelySubtags, GetAvailableNamedTimeZoneIdentifier } from '../6-identifiers/index.ts';
import { CanonicalizeUValue, LookupMatchingLocaleByPrefix } from '../9-negotiation/index.ts';
import { collationsOf } from '../locale-data/collations.ts';
import { numberingSystemsOf } from '../locale-data/numbering-systems.ts';
import {
  dataForRegion,
  directionOfScript,
  regionPreferences,
  timeZonesOfRegion,
  type WeekInfo,
} from '../locale-data/regions.ts';
import { availableLocales } from '../locale-data/store.ts';
import type { LocaleSlots } from './15.4-locale-instances.ts';
import {
  GetLocaleLanguage,
  GetLocaleRegion,
  GetLocaleScript,
  RegionPreference,
} from './15.5-tag-parts.ts';

/** By number. Sunday is both 0, as in Date, and 7, as in ISO 8601. */
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

/**
 * The calendars of a locale's region that the engine has.
 * @spec 15.5.9 https://tc39.es/ecma402/#sec-calendarsoflocale
 */
export function CalendarsOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. The tag names a calendar: return only that, whether or not it exists.
  if (loc.calendar !== undefined) return CreateArrayFromList([loc.calendar]);
  // 2. Find the locale's region, and any other whose customs it asks for.
  const { region: home, regionOverride } = RegionPreference(loc.locale);
  let preferredRegions = [home];
  // 3. The tag asks for another region's customs: try that region first.
  if (regionOverride !== undefined) preferredRegions = [regionOverride, home];
  // 4. No calendars have been found yet.
  let calendarsInUse: readonly string[] = [];
  // 5. Take the language.
  const language = GetLocaleLanguage(loc.locale);
  const { calendars } = regionPreferences();
  // 6. Go through the regions.
  for (const region of preferredRegions) {
    // 6.a. Pair the language with the region.
    const locale = `${language}-${region}`;
    // 6.b-6.b.i. None are found yet, and CLDR lists calendars for the pair: take them.
    if (calendarsInUse.length === 0 && locale in calendars) calendarsInUse = calendars[locale];
    const ofRegion = dataForRegion(calendars, region);
    // 6.c-6.c.i. None are found yet, and CLDR has calendars for the region: take them.
    if (calendarsInUse.length === 0 && ofRegion !== undefined) calendarsInUse = ofRegion;
  }
  // 7. Start the list to return.
  let list: string[] = [];
  // 8. Get the calendars that the engine has.
  const availableCalendars = AvailableCalendars();
  // 9. Go through the calendars in use, most preferred first.
  for (const identifier of calendarsInUse) {
    // 9.a. Find the calendar's preferred name.
    const canonical = CanonicalizeUValue('ca', identifier);
    // 9.b-9.b.i. The engine has the calendar, and it is not listed yet: list it.
    if (availableCalendars.includes(canonical) && !list.includes(canonical)) list.push(canonical);
  }
  // 10. No calendar is left: use the Gregorian one.
  if (list.length === 0) list = ['gregory'];
  // 11. Return the calendars as an array.
  return CreateArrayFromList(list);
}

/**
 * The values that Collator would accept for `co`.
 * @spec 15.5.10 https://tc39.es/ecma402/#sec-collationsoflocale
 */
export function CollationsOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. The tag names a collation: return only that.
  if (loc.collation !== undefined) return CreateArrayFromList([loc.collation]);
  // 2. Find the nearest locale that has data, without falling back to the default.
  const match = LookupMatchingLocaleByPrefix(availableLocales(), [loc.locale]);
  let list: string[];
  // 3. Some locale matched.
  if (match !== undefined) {
    // 3.a. Take that locale.
    const foundLocale = match.locale;
    // 3.b-3.c. Look up its collations.
    const collations = collationsOf(foundLocale);
    // 3.e. Leave out the usual order, which has no name.
    list = collations.filter((type) => type !== null);
  } else {
    // 4.a. Use the two collations that every language has.
    list = ['emoji', 'eor'];
  }
  // 5. Sort them by name, since CLDR does not rank them.
  const sorted = list.sort();
  // 6. Return the collations as an array.
  return CreateArrayFromList(sorted);
}

/**
 * The clock that a locale's region goes by.
 * @spec 15.5.11 https://tc39.es/ecma402/#sec-hourcyclesoflocale
 */
export function HourCyclesOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. The tag names an hour cycle: return only that.
  if (loc.hourCycle !== undefined) return CreateArrayFromList([loc.hourCycle]);
  // 2. Find the locale's region, and any other whose customs it asks for.
  const { region: home, regionOverride } = RegionPreference(loc.locale);
  let preferredRegions = [home];
  // 3. The tag asks for another region's customs: try that region first.
  if (regionOverride !== undefined) preferredRegions = [regionOverride, home];
  // 4. No hour cycle has been found yet.
  let hourCycles: string[] = [];
  // 5. Take the language.
  const language = GetLocaleLanguage(loc.locale);
  const timeData = regionPreferences().hourCycles;
  // 6. Go through the regions. Like V8, we count only the preferred cycle as in common use.
  for (const region of preferredRegions) {
    // 6.a. Pair the language with the region.
    const locale = `${language}-${region}`;
    // 6.b-6.b.i. None is found yet, and CLDR has a cycle for the pair: take it.
    if (hourCycles.length === 0 && locale in timeData) hourCycles = [timeData[locale][0]];
    const ofRegion = dataForRegion(timeData, region);
    // 6.c-6.c.i. None is found yet, and CLDR has a cycle for the region: take it.
    if (hourCycles.length === 0 && ofRegion !== undefined) hourCycles = [ofRegion[0]];
  }
  // 7. Nothing was found: use the clock that runs from 0 to 23.
  if (hourCycles.length === 0) hourCycles = ['h23'];
  // 8. Return the hour cycles as an array.
  return CreateArrayFromList(hourCycles);
}

/**
 * The digits that NumberFormat would use.
 * @spec 15.5.12 https://tc39.es/ecma402/#sec-numberingsystemsoflocale
 */
export function NumberingSystemsOfLocale(loc: LocaleSlots): JSObject {
  // 1-1.a. The tag names a numbering system: return only that.
  if (loc.numberingSystem !== undefined) return CreateArrayFromList([loc.numberingSystem]);
  // 2. Find the nearest locale that has data, without falling back to the default.
  const match = LookupMatchingLocaleByPrefix(availableLocales(), [loc.locale]);
  let list: string[];
  // 3. Some locale matched.
  if (match !== undefined) {
    // 3.a. Take that locale.
    const foundLocale = match.locale;
    // 3.b-3.c. Look up its numbering systems.
    const numberingSystems = numberingSystemsOf(foundLocale);
    // 3.d. List only its default, since every locale accepts every system.
    list = [numberingSystems[0]];
  } else {
    // 4.a. Use the Latin digits.
    list = ['latn'];
  }
  // 5. Return the list as an array.
  return CreateArrayFromList(list);
}

/**
 * The zones of a country.
 * @spec 15.5.13 https://tc39.es/ecma402/#sec-timezonesoflocale
 */
export function TimeZonesOfLocale(loc: LocaleSlots): JSObject | undefined {
  // 1. Take the tag's region. Here none is inferred, and keywords do not count.
  const region = GetLocaleRegion(loc.locale);
  // 2. The tag has no region: return undefined.
  if (region === undefined) return undefined;
  // 3. List the zones that CLDR gives the region, by their present IANA names.
  const list = timeZonesOfRegion(region).flatMap(
    (name) => GetAvailableNamedTimeZoneIdentifier(name)?.primaryIdentifier ?? [],
  );
  // 4. Return the zones as a sorted array.
  return CreateArrayFromList([...new Set(list)].sort());
}

/**
 * The direction of a locale's script.
 * @spec 15.5.14 https://tc39.es/ecma402/#sec-textdirectionoflocale
 */
export function TextDirectionOfLocale(loc: LocaleSlots): 'ltr' | 'rtl' | undefined {
  // 1. Take the tag.
  const { locale } = loc;
  // 2. Take its script.
  let script = GetLocaleScript(locale);
  // 3. The tag spells out no script.
  if (script === undefined) {
    // 3.a. Add the likely subtags. The region can decide the script, as for Punjabi in Pakistan.
    const maximal = addLikelySubtags(locale);
    if (maximal === undefined) return undefined;
    // 3.b. Take the likely script.
    script = GetLocaleScript(maximal);
    // 3.c. There is still no script: the direction is unknown.
    if (script === undefined) return undefined;
  }
  const direction = directionOfScript(script);
  // 4. The script runs from right to left.
  if (direction === 'rtl') return 'rtl';
  // 5. The script runs from left to right.
  if (direction === 'ltr') return 'ltr';
  // 6. The script has no direction on record, like Braille: return undefined.
  return undefined;
}

/**
 * Turns a day's number into its name in a tag.
 * @spec 15.5.15 https://tc39.es/ecma402/#sec-weekdaytouvalue
 */
export function WeekdayToUValue(fw: string): string {
  // 1. Go through the days, from 0 to 7.
  for (const [number, string] of WEEKDAYS.entries()) {
    // 1.a-1.b. Spell the day's number, to go with its name.
    const weekday = String(number);
    // 1.c. The option is that number: return the day's name.
    if (fw === weekday) return string;
  }
  // 2. Return anything else as it is, for the caller to check.
  return fw;
}

/**
 * Turns a day's name in a tag into its number.
 * @spec 15.5.16 https://tc39.es/ecma402/#sec-weekdayuvaluetonumber
 */
function WeekdayUValueToNumber(fw: string): number | undefined {
  // 1. Go through the days, from Monday as 1 to Sunday as 7.
  for (let value = 1; value < WEEKDAYS.length; value++) {
    // 1.a-1.b. Take the name that goes with the day's number.
    const string = WEEKDAYS[value];
    // 1.c. The keyword has that name: return the day's number.
    if (fw === string) return value;
  }
  // 2. The keyword names no day: return undefined.
  return undefined;
}

/**
 * The shape of the week in a locale.
 * @spec 15.5.17 https://tc39.es/ecma402/#sec-weekinfooflocale
 */
export function WeekInfoOfLocale(loc: LocaleSlots): WeekInfo {
  // 1. Find the regions whose customs may apply.
  const preference = RegionPreference(loc.locale);
  // 2-3. Take the locale's own region, and any that the tag asks for instead.
  const { region, regionOverride } = preference;
  const { weeks } = regionPreferences();
  let lookupRegion: string;
  // 4-4.a. The tag asks for another region, and CLDR knows its week: use that region.
  if (regionOverride !== undefined && dataForRegion(weeks, regionOverride) !== undefined)
    lookupRegion = regionOverride;
  // 5-5.a. CLDR knows the week of the locale's own region: use that region.
  else if (dataForRegion(weeks, region) !== undefined) lookupRegion = region;
  // 6.a. Use the week of the world as a whole.
  else lookupRegion = '001';
  // 7. Copy the region's week, since the table is shared.
  const weekInfo = { ...dataForRegion(weeks, lookupRegion)! };
  // 8. Take the tag's `fw` keyword.
  const firstDayString = loc.firstDayOfWeek;
  // 9. The tag has that keyword.
  if (firstDayString !== undefined) {
    // 9.a. Turn the day's name into its number.
    const firstDay = WeekdayUValueToNumber(firstDayString);
    // 9.b. It names a real day: start the week there. The weekend does not move.
    if (firstDay !== undefined) weekInfo.firstDay = firstDay;
  }
  // 10. Return the shape of the week.
  return weekInfo;
}
