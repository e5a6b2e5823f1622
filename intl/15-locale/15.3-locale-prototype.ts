import {
  accessor,
  Construct,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  currentRealm,
  intrinsicProperty,
  type JSObject,
  method,
  OrdinaryObjectCreate,
  type PropertyDefinition,
  RequireInternalSlot,
  toStringTag,
  type Value,
} from '../../abstract-ops/index.ts';
import { addLikelySubtags, removeLikelySubtags } from '../6-identifiers/index.ts';
import { LocaleKind } from './15.4-locale-instances.ts';
import {
  CalendarsOfLocale,
  CollationsOfLocale,
  HourCyclesOfLocale,
  NumberingSystemsOfLocale,
  TextDirectionOfLocale,
  TimeZonesOfLocale,
  WeekInfoOfLocale,
} from './15.5-locale-info.ts';
import {
  GetLocaleBaseName,
  GetLocaleLanguage,
  GetLocaleRegion,
  GetLocaleScript,
  GetLocaleVariants,
} from './15.5-tag-parts.ts';

export function localePrototypeProperties(): PropertyDefinition[] {
  return [
    intrinsicProperty('constructor', '%Intl.Locale%'),
    accessor('baseName', get_Intl_Locale_prototype_baseName),
    accessor('calendar', get_Intl_Locale_prototype_calendar),
    accessor('caseFirst', get_Intl_Locale_prototype_caseFirst),
    accessor('collation', get_Intl_Locale_prototype_collation),
    accessor('firstDayOfWeek', get_Intl_Locale_prototype_firstDayOfWeek),
    accessor('hourCycle', get_Intl_Locale_prototype_hourCycle),
    accessor('language', get_Intl_Locale_prototype_language),
    method('maximize', 0, Intl_Locale_prototype_maximize),
    method('minimize', 0, Intl_Locale_prototype_minimize),
    accessor('numberingSystem', get_Intl_Locale_prototype_numberingSystem),
    accessor('numeric', get_Intl_Locale_prototype_numeric),
    accessor('region', get_Intl_Locale_prototype_region),
    accessor('script', get_Intl_Locale_prototype_script),
    method('toString', 0, Intl_Locale_prototype_toString),
    method('getCalendars', 0, Intl_Locale_prototype_getCalendars),
    method('getCollations', 0, Intl_Locale_prototype_getCollations),
    method('getHourCycles', 0, Intl_Locale_prototype_getHourCycles),
    method('getNumberingSystems', 0, Intl_Locale_prototype_getNumberingSystems),
    method('getTimeZones', 0, Intl_Locale_prototype_getTimeZones),
    method('getTextInfo', 0, Intl_Locale_prototype_getTextInfo),
    method('getWeekInfo', 0, Intl_Locale_prototype_getWeekInfo),
    accessor('variants', get_Intl_Locale_prototype_variants),
    toStringTag('Intl.Locale'),
  ];
}

/**
 * The tag without its extensions.
 * @spec 15.3.2 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.baseName
 */
function get_Intl_Locale_prototype_baseName(loc: Value): string {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag without its extensions.
  return GetLocaleBaseName(loc.data.locale);
}

/**
 * The `ca` keyword.
 * @spec 15.3.3 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.calendar
 */
function get_Intl_Locale_prototype_calendar(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's calendar, if it names one. The region's default does not count.
  return loc.data.calendar;
}

/**
 * The `kf` keyword: which case sorts first.
 * @spec 15.3.4 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.caseFirst
 */
function get_Intl_Locale_prototype_caseFirst(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the case that sorts first, if the tag says. "false" is a String here.
  return loc.data.caseFirst;
}

/**
 * The `co` keyword.
 * @spec 15.3.5 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.collation
 */
function get_Intl_Locale_prototype_collation(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's collation, if it names one, even if Collator does not know it.
  return loc.data.collation;
}

/**
 * The `fw` keyword.
 * @spec 15.3.6 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.firstDayOfWeek
 */
function get_Intl_Locale_prototype_firstDayOfWeek(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's first day of the week, as a name such as "mon".
  return loc.data.firstDayOfWeek;
}

/**
 * The `hc` keyword.
 * @spec 15.3.7 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.hourCycle
 */
function get_Intl_Locale_prototype_hourCycle(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's hour cycle, if it names one.
  return loc.data.hourCycle;
}

/**
 * The language subtag.
 * @spec 15.3.8 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.language
 */
function get_Intl_Locale_prototype_language(loc: Value): string {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the language, after aliases: "iw" reads as "he".
  return GetLocaleLanguage(loc.data.locale);
}

/**
 * Fills in the likely script and region: "zh-TW" becomes "zh-Hant-TW".
 * @spec 15.3.9 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.maximize
 */
function Intl_Locale_prototype_maximize(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Add the likely script and region. An unknown language stays as it is.
  const maximal = addLikelySubtags(loc.data.locale) ?? loc.data.locale;
  // 4. Return a new Intl.Locale for the longer tag, never an instance of a subclass.
  return Construct(currentRealm().intrinsic('%Intl.Locale%'), [maximal]);
}

/**
 * Drops the subtags that `maximize` would put back.
 * @spec 15.3.10 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.minimize
 */
function Intl_Locale_prototype_minimize(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Remove the subtags that could be guessed, keeping variants and extensions.
  const minimal = removeLikelySubtags(loc.data.locale) ?? loc.data.locale;
  // 4. Return a new Intl.Locale for the shorter tag, even if nothing changed.
  return Construct(currentRealm().intrinsic('%Intl.Locale%'), [minimal]);
}

/**
 * The `nu` keyword.
 * @spec 15.3.11 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.numberingSystem
 */
function get_Intl_Locale_prototype_numberingSystem(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's numbering system, if it names one. The locale's default does not count.
  return loc.data.numberingSystem;
}

/**
 * The `kn` keyword: whether digits sort as numbers.
 * @spec 15.3.12 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.numeric
 */
function get_Intl_Locale_prototype_numeric(loc: Value): boolean {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return whether the tag asks for digits to sort as numbers.
  return loc.data.numeric;
}

/**
 * The region subtag.
 * @spec 15.3.13 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.region
 */
function get_Intl_Locale_prototype_region(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's region subtag, if it has one. The `rg` keyword does not change it.
  return GetLocaleRegion(loc.data.locale);
}

/**
 * The script subtag.
 * @spec 15.3.14 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.script
 */
function get_Intl_Locale_prototype_script(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's script subtag, if it has one. None is inferred.
  return GetLocaleScript(loc.data.locale);
}

/**
 * The whole tag.
 * @spec 15.3.15 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.toString
 */
function Intl_Locale_prototype_toString(loc: Value): string {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the canonical tag, with the options worked in.
  return loc.data.locale;
}

/**
 * The calendars in use, the preferred one first.
 * @spec 15.3.16 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getCalendars
 */
function Intl_Locale_prototype_getCalendars(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return a new array of the locale's calendars.
  return CalendarsOfLocale(loc.data);
}

/**
 * The sort orders on offer besides the language's usual one.
 * @spec 15.3.17 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getCollations
 */
function Intl_Locale_prototype_getCollations(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the locale's collations, in alphabetical order.
  return CollationsOfLocale(loc.data);
}

/**
 * Whether the clock has 12 hours or 24.
 * @spec 15.3.18 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getHourCycles
 */
function Intl_Locale_prototype_getHourCycles(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the locale's hour cycles, which depend on the region more than the language.
  return HourCyclesOfLocale(loc.data);
}

/**
 * The digits in use.
 * @spec 15.3.19 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getNumberingSystems
 */
function Intl_Locale_prototype_getNumberingSystems(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the locale's numbering system, in an array of one.
  return NumberingSystemsOfLocale(loc.data);
}

/**
 * The time zones of the tag's region.
 * @spec 15.3.20 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getTimeZones
 */
function Intl_Locale_prototype_getTimeZones(loc: Value): JSObject | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the zones of the tag's region, or undefined if it names none.
  return TimeZonesOfLocale(loc.data);
}

/**
 * Which way text runs.
 * @spec 15.3.21 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getTextInfo
 */
function Intl_Locale_prototype_getTextInfo(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Create a plain object for the answer.
  const info = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Find the direction of the locale's script.
  const dir = TextDirectionOfLocale(loc.data);
  // 5. Add the direction as a property, even when it is unknown.
  CreateDataPropertyOrThrow(info, 'direction', dir);
  // 6. Return the object.
  return info;
}

/**
 * When the week starts, and which days are the weekend.
 * @spec 15.3.22 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getWeekInfo
 */
function Intl_Locale_prototype_getWeekInfo(loc: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Create a plain object for the answer.
  const info = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 4. Find the shape of the locale's week.
  const weekInfo = WeekInfoOfLocale(loc.data);
  // 5. Add the first day, numbered as in ISO 8601, where Sunday is 7.
  CreateDataPropertyOrThrow(info, 'firstDay', weekInfo.firstDay);
  // 6. Add the days of the weekend, which can be a single day.
  CreateDataPropertyOrThrow(info, 'weekend', CreateArrayFromList([...weekInfo.weekend]));
  // 7. Return the object.
  return info;
}

/**
 * The variant subtags.
 * @spec 15.3.23 https://tc39.es/ecma402/#sec-Intl.Locale.prototype.variants
 */
function get_Intl_Locale_prototype_variants(loc: Value): string | undefined {
  // 1-2. Throw a TypeError unless `this` is an Intl.Locale.
  RequireInternalSlot(loc, LocaleKind);
  // 3. Return the tag's variants, sorted and joined by hyphens.
  return GetLocaleVariants(loc.data.locale);
}
