import {
  ArrayCreate,
  chargeSteps,
  CreateDataPropertyOrThrow,
  currentRealm,
  Get,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  isObject,
  type JSObject,
  OrdinaryHasInstance,
  OrdinaryObjectCreate,
  type Value,
} from '../../abstract-ops/index.ts';
import { SystemUTCEpochMilliseconds } from '../../abstract-ops/temporal/index.ts';
import { fallbackSymbol } from '../8-intl-object.ts';
import { transliterateDigits } from '../locale-data/numbering-systems.ts';
import { zoneName } from '../locale-data/zone-names.ts';
import {
  type DateTimeFormattable,
  HandleDateTimeValue,
  ToDateTimeFormattable,
} from '../temporal/15.6-values.ts';
import {
  type DateTimeFormat,
  DateTimeFormatKind,
  type DateTimeFormatSlots,
} from './11.4-instances.ts';
import { type LocalTimeRecord, ToLocalTime } from './11.5.12-local-time.ts';
import { type Components, nameWidthOf, placeholderOf, zoneStyleOf } from './components.ts';
import { dayPeriodText, eraText, monthText, numberText, weekdayText } from './field-text.ts';
import { type Field, isField, type Pattern } from './patterns/pattern.ts';

/** The zone in which a Temporal value that has none is encoded, and read back. */
export const PLAIN_TIME_ZONE = '+00:00';

export interface DateTimePart {
  readonly type: string;
  readonly value: string;
}

/**
 * What a formatter's `format` function does.
 * @spec 11.5.4 https://tc39.es/ecma402/#sec-datetime-format-functions
 * @spec 15.6.3 https://tc39.es/proposal-temporal/#sec-datetime-format-functions
 */
export function DateTimeFormatFunction(dtf: DateTimeFormat, date: Value): string {
  // 1. Host: the closure supplies the formatter, so `this` plays no part.
  let x: DateTimeFormattable;
  // 3-3.a. No date was given: use the present time, even if `Date.now` has been replaced.
  if (date === undefined) x = SystemUTCEpochMilliseconds();
  // 4.a. Convert the date to a Number, unless it is a Temporal object.
  else x = ToDateTimeFormattable(date);
  // 5. Write the date. An invalid date throws.
  return FormatDateTime(dtf, x);
}

/**
 * Fills in a pattern.
 * @spec 11.5.5 https://tc39.es/ecma402/#sec-formatdatetimepattern
 * @spec 15.6.4 https://tc39.es/proposal-temporal/#sec-formatdatetimepattern
 */
export function FormatDateTimePattern(
  dateTimeFormat: DateTimeFormat,
  format: Components,
  pattern: Pattern,
  epochMilliseconds: number,
  isPlain: boolean,
): DateTimePart[] {
  // 1-11. Host: padded whole numbers need no NumberFormat, only the host's digits in the numbering system.
  const slots = dateTimeFormat.data;
  const { formats, numberingSystem } = slots;
  // Temporal: a plain value reads the same in every zone.
  const timeZone = isPlain ? PLAIN_TIME_ZONE : slots.timeZone;
  // 12. Work out the date and time on the wall, once for all the fields.
  const localTime = ToLocalTime(epochMilliseconds, slots.calendar, timeZone);
  chargeSteps(pattern.length);
  // 13-14. Start with no parts. The pattern was split into pieces when it was made.
  const result: DateTimePart[] = [];
  // 15. Go through the pieces of the pattern.
  for (const patternPart of pattern) {
    // 15.a. See what the piece stands for.
    const type = isField(patternPart) ? placeholderOf(patternPart) : 'literal';
    // 15.b-15.b.i. It is punctuation, or a word such as "de": copy it.
    if (!isField(patternPart)) {
      result.push({ type: 'literal', value: patternPart });
      // 15.c. It is the fraction of a second.
    } else if (type === 'fractionalSecondDigits') {
      // 15.c.ii-15.c.iii. Cut the milliseconds to the digits shown, never rounding up.
      const value = Math.floor(localTime.millisecond / 10 ** (3 - patternPart.length));
      // 15.c.iv-15.c.v. Add those digits as a part.
      result.push({ type: 'fractionalSecond', value: numberText(slots, patternPart, value) });
      // 15.d. It is the period of the day, such as "in the morning".
    } else if (type === 'dayPeriod') {
      // 15.d.ii. Take the width of the period's name.
      const fieldFormat = nameWidthOf(patternPart);
      // 15.d.iii-15.d.iv. Add the period's name. Each language divides the day in its own way.
      result.push({ type, value: dayPeriodText(slots, format, fieldFormat, localTime) });
      // 15.e. It is the name of the time zone.
    } else if (type === 'timeZoneName') {
      // 15.e.ii. Take the style of name.
      const style = zoneStyleOf(patternPart);
      const digits = (text: string): string => transliterateDigits(text, numberingSystem);
      // 15.e.iii-15.e.iv. Name the zone. One without a name gets its offset, in the formatter's digits.
      const value = zoneName(formats.dataLocale, timeZone, epochMilliseconds, style, digits);
      // 15.e.v. Add the name as a part.
      result.push({ type, value });
      // 15.f. It is another component, from the weekday down to the second.
    } else if (isCalendarOrClockField(type)) {
      appendComponent(result, slots, patternPart, type, localTime);
      // 15.g. It is AM or PM.
    } else if (type === 'ampm') {
      const names = formats.dates.dayPeriods[nameWidthOf(patternPart)];
      // 15.g.i. Take the hour.
      const { hour } = localTime;
      let value = names.am;
      // 15.g.ii. It is noon or later: use the locale's PM instead of its AM.
      if (hour > 11) value = names.pm;
      // 15.g.iii. Add the word, reported as a day period.
      result.push({ type: 'dayPeriod', value });
      // 15.h. It is the Gregorian year in which a Chinese or Korean year began.
    } else if (type === 'relatedYear') {
      // 15.h.i-15.h.iii. Add that year's digits as a part.
      result.push({ type, value: numberText(slots, patternPart, localTime.relatedYear) });
      // 15.i. It is the year's name in the cycle of sixty.
    } else if (type === 'yearName') {
      // 15.i.i-15.i.ii. Look up the name.
      const name = formats.calendarData.yearNames[localTime.year];
      // 15.i.iii. Add the name as a part, or the year's number if the locale has no names.
      result.push({ type, value: name ?? numberText(slots, patternPart, localTime.year) });
    }
    // 15.j-15.j.ii. Never: our patterns have no other placeholders.
  }
  // 16. Return the parts, in reading order.
  return result;
}

const CALENDAR_AND_CLOCK_FIELDS = [
  'weekday',
  'era',
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
] as const;

type CalendarOrClockField = (typeof CALENDAR_AND_CLOCK_FIELDS)[number];

function isCalendarOrClockField(type: string): type is CalendarOrClockField {
  return (CALENDAR_AND_CLOCK_FIELDS as readonly string[]).includes(type);
}

/**
 * Writes one field of the calendar or the clock, as digits or as a name.
 * @spec 11.5.5 https://tc39.es/ecma402/#sec-formatdatetimepattern
 * @continues
 */
function appendComponent(
  result: DateTimePart[],
  slots: DateTimeFormatSlots,
  field: Field,
  type: CalendarOrClockField,
  localTime: LocalTimeRecord,
): void {
  const { hourCycle } = slots;
  const isName = type === 'weekday' || type === 'era' || (type === 'month' && field.length > 2);
  const digitsFormat = field.length === 2 ? '2-digit' : 'numeric';
  // 15.f.ii. See whether the pattern wants digits or a name.
  const fieldFormat = isName ? 'name' : digitsFormat;
  // 15.f.iii. Take the field's number. An era has only a name.
  let value = type === 'era' ? 0 : localTime[type];
  // 15.f.iv-15.f.v. Never: our calendars count months from 1, and years before an era backwards, already.
  // 15.f.vi. The field is the hour, on a 12-hour clock.
  if (type === 'hour' && (hourCycle === 'h11' || hourCycle === 'h12')) {
    // 15.f.vi.1. Count from noon or midnight.
    value %= 12;
    // 15.f.vi.2. It is the first hour, and this clock calls that 12.
    if (value === 0 && hourCycle === 'h12') value = 12;
  }
  // 15.f.vii. The field is the hour, on a clock that runs from 1 to 24.
  if (type === 'hour' && hourCycle === 'h24') {
    // 15.f.vii.1. It is the hour after midnight: call it 24. The date stays that of the new day.
    if (value === 0) value = 24;
  }
  // A month's number may need the mark of a leap month.
  const digitsOf = (number: number): string =>
    type === 'month' ? monthText(slots, field, localTime) : numberText(slots, field, number);
  let formattedValue = '';
  // 15.f.viii-15.f.viii.1. The field is numeric: write its digits.
  if (fieldFormat === 'numeric') {
    formattedValue = digitsOf(value);
    // 15.f.ix. The field has two digits.
  } else if (fieldFormat === '2-digit') {
    // 15.f.ix.1. Write its digits, padded with a zero.
    formattedValue = digitsOf(value);
    // 15.f.ix.2-15.f.ix.3. See if a sign or a third digit makes it too long, as only a year can be.
    const isTooLong = value < 0 || value > 99;
    // 15.f.ix.4. It is too long for two digits.
    if (isTooLong) {
      // 15.f.ix.4.a-15.f.ix.4.c. Keep only the tens and the ones.
      formattedValue = digitsOf(Math.abs(value) % 100);
    }
    // 15.f.x-15.f.x.1. The field is a name: look it up. The pattern's letter says whether to inflect it.
  } else if (isName) {
    formattedValue = NAME_WRITERS[type](slots, field, localTime);
  }
  // 15.f.xi. Add the text as a part.
  result.push({ type, value: formattedValue });
}

const NAME_WRITERS = { weekday: weekdayText, era: eraText, month: monthText };

/**
 * The typed pieces of one date.
 * @spec 11.5.6 https://tc39.es/ecma402/#sec-partitiondatetimepattern
 * @spec 15.6.5 https://tc39.es/proposal-temporal/#sec-partitiondatetimepattern
 */
function PartitionDateTimePattern(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
): DateTimePart[] {
  // 1-4. Never: Temporal replaces these steps with HandleDateTimeValue, which checks the date and picks the format.
  const { format, epochMilliseconds, isPlain } = HandleDateTimeValue(dateTimeFormat, x);
  // 5-5.a. Never: a format is made for one formatter's clock, and has no second pattern for 12 hours.
  // 6.a. Take the format's pattern.
  const { pattern } = format;
  // 7. Fill in the pattern.
  const result = FormatDateTimePattern(dateTimeFormat, format, pattern, epochMilliseconds, isPlain);
  // 8. Return the parts, with plain spaces for narrow ones.
  return result.map(withPlainSpaces);
}

/**
 * Programs on the web, and test262, expect a single date to have a plain space where CLDR has a
 * narrow no-break one, as before "PM". Ranges keep CLDR's, as they do in other engines.
 */
export function withPlainSpaces(part: DateTimePart): DateTimePart {
  const { type, value } = part;
  return value.includes('\u202f') ? { type, value: value.replaceAll('\u202f', ' ') } : part;
}

/**
 * One date as a string.
 * @spec 11.5.7 https://tc39.es/ecma402/#sec-formatdatetime
 * @spec 15.6.6 https://tc39.es/proposal-temporal/#sec-formatdatetime
 */
export function FormatDateTime(dateTimeFormat: DateTimeFormat, x: DateTimeFormattable): string {
  // 1. Write the date as parts.
  const parts = PartitionDateTimePattern(dateTimeFormat, x);
  // 2. Start with an empty String.
  let result = '';
  // 3. Go through the parts.
  for (const part of parts) {
    // 3.a. Append the part's text.
    result += part.value;
  }
  // 4. Return the whole text.
  return result;
}

/**
 * One date as an array of pieces.
 * @spec 11.5.8 https://tc39.es/ecma402/#sec-formatdatetimetoparts
 * @spec 15.6.7 https://tc39.es/proposal-temporal/#sec-formatdatetimetoparts
 */
export function FormatDateTimeToParts(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
): JSObject {
  // 1. Write the date as parts.
  const parts = PartitionDateTimePattern(dateTimeFormat, x);
  // 2. Create an empty array.
  const result = ArrayCreate(0);
  // 3. Start at index 0.
  let n = 0;
  // 4. Go through the parts.
  for (const part of parts) {
    // 4.a. Create a plain object for the part.
    const partObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    // 4.b. Give it the part's type.
    CreateDataPropertyOrThrow(partObj, 'type', part.type);
    // 4.c. Give it the part's text.
    CreateDataPropertyOrThrow(partObj, 'value', part.value);
    // 4.d. Put the object in the array. No setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
    // 4.e. Move to the next index.
    n++;
  }
  // 5. Return the array of parts.
  return result;
}

/**
 * Finds the formatter that an instance of an old-style subclass carries.
 * @spec 11.5.14 https://tc39.es/ecma402/#sec-unwrapdatetimeformat
 */
export function UnwrapDateTimeFormat(dtf: Value): Value {
  // 1. `this` is not an object: throw a TypeError.
  if (!isObject(dtf)) throw incompatibleReceiverError(dtf, DateTimeFormatKind.name);
  // 2-2.a. It is no formatter, but inherits from the prototype: return the formatter that it carries.
  if (
    !hasKind(dtf, DateTimeFormatKind) &&
    OrdinaryHasInstance(currentRealm().intrinsic('%Intl.DateTimeFormat%'), dtf)
  ) {
    return Get(dtf, fallbackSymbol());
  }
  // 3. Return the object itself, for the caller to check.
  return dtf;
}
