import {
  chargeSteps,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  currentRealm,
  Get,
  hasKind,
  incompatibleReceiverError,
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
import { type DateTimeFormat, DateTimeFormatKind } from './11.4-instances.ts';
import { ToLocalTime } from './11.5.12-local-time.ts';
import { type Components, nameWidthOf, placeholderOf, zoneStyleOf } from './components.ts';
import { dayPeriodText, eraText, monthText, numberText, weekdayText } from './field-text.ts';
import { isField, type Pattern } from './patterns/pattern.ts';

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
  // 1-4.a. The formatter comes from the closure, not from `this`.
  const x = formattableOrNow(date);
  // 5. Throws for an invalid date.
  return FormatDateTime(dtf, x);
}

/** Temporal's objects are not made numbers. Replacing `Date.now` has no effect on this. */
export function formattableOrNow(date: Value): DateTimeFormattable {
  return date === undefined ? SystemUTCEpochMilliseconds() : ToDateTimeFormattable(date);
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
  // 1-11. Padded whole numbers need no NumberFormat, only the digits.
  const slots = dateTimeFormat.data;
  const { formats, hourCycle, numberingSystem } = slots;
  // Temporal: a plain value reads the same in every zone.
  const timeZone = isPlain ? PLAIN_TIME_ZONE : slots.timeZone;
  // 12. Once for all the fields.
  const localTime = ToLocalTime(epochMilliseconds, slots.calendar, timeZone);
  chargeSteps(pattern.length);
  // 13-14. The pattern was partitioned when it was made.
  // 15. One part for each piece.
  const result = pattern.map((patternPart): DateTimePart => {
    // 15.a-15.b.i. Punctuation, and words such as "de".
    if (!isField(patternPart)) return { type: 'literal', value: patternPart };
    const type = placeholderOf(patternPart);
    switch (type) {
      // 15.c-15.c.v. Cut short, never rounded up.
      case 'fractionalSecondDigits': {
        const value = Math.floor(localTime.millisecond / 10 ** (3 - patternPart.length));
        return { type: 'fractionalSecond', value: numberText(slots, patternPart, value) };
      }
      // 15.d-15.d.iv. Each language divides the day in its own way.
      case 'dayPeriod':
        return { type, value: dayPeriodText(slots, format, nameWidthOf(patternPart), localTime) };
      // 15.e-15.e.v. A zone without a name gets its offset, in the formatter's digits.
      case 'timeZoneName': {
        const digits = (text: string): string => transliterateDigits(text, numberingSystem);
        const style = zoneStyleOf(patternPart);
        return {
          type,
          value: zoneName(formats.dataLocale, timeZone, epochMilliseconds, style, digits),
        };
      }
      // 15.f-15.f.iv. The calendar has counted years before an era backwards. Only a year is ever cut to two digits.
      case 'year': {
        const value = patternPart.length === 2 ? Math.abs(localTime.year) % 100 : localTime.year;
        return { type, value: numberText(slots, patternPart, value) };
      }
      // 15.f.v. It already counts from 1.
      case 'month':
        return { type, value: monthText(slots, patternPart, localTime) };
      case 'hour': {
        let value = localTime.hour;
        // 15.f.vi-15.f.vi.2. The two twelve-hour clocks differ in what they call the first hour.
        if (hourCycle === 'h11') value %= 12;
        if (hourCycle === 'h12') value = value % 12 || 12;
        // 15.f.vii-15.f.vii.1. The date stays that of the new day.
        if (hourCycle === 'h24') value ||= 24;
        return { type, value: numberText(slots, patternPart, value) };
      }
      // 15.f.viii-15.f.ix. The field's length says whether to pad.
      case 'day':
      case 'minute':
      case 'second':
        return { type, value: numberText(slots, patternPart, localTime[type]) };
      // 15.f.x-15.f.xi. The pattern's letter says whether to inflect.
      case 'weekday':
        return { type, value: weekdayText(slots, patternPart, localTime) };
      case 'era':
        return { type, value: eraText(slots, patternPart, localTime) };
      // 15.g-15.g.iii. Reported as a day period too.
      case 'ampm': {
        const names = formats.dates.dayPeriods[nameWidthOf(patternPart)];
        return { type: 'dayPeriod', value: localTime.hour > 11 ? names.pm : names.am };
      }
      // 15.h-15.h.iii. The Gregorian year in which a Chinese one began.
      case 'relatedYear':
        return { type, value: numberText(slots, patternPart, localTime.relatedYear) };
      // 15.i-15.j. Its name in the cycle. Our patterns have no other placeholders.
      case 'yearName': {
        const name = formats.calendarData.yearNames[localTime.year];
        return { type, value: name ?? numberText(slots, patternPart, localTime.year) };
      }
    }
  });
  // 16. In reading order.
  return result;
}

/**
 * The typed pieces of one date.
 * @spec 11.5.6 https://tc39.es/ecma402/#sec-partitiondatetimepattern
 * @spec 15.6.5 https://tc39.es/proposal-temporal/#sec-partitiondatetimepattern
 */
function PartitionDateTimePattern(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
): DateTimePart[] {
  // 1-4. Temporal moves these steps to HandleDateTimeOthers, and has a format for each of its types.
  const { format, epochMilliseconds, isPlain } = HandleDateTimeValue(dateTimeFormat, x);
  // 5-6.a. The record was made for this formatter's clock, and has that pattern only.
  const { pattern } = format;
  // 7-8. Nothing can fail from here on.
  const result = FormatDateTimePattern(dateTimeFormat, format, pattern, epochMilliseconds, isPlain);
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
  // 1. The same pieces that formatToParts gives.
  const parts = PartitionDateTimePattern(dateTimeFormat, x);
  // 2-4. The literals hold the spaces.
  return parts.map((part) => part.value).join('');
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
  // 1. The same pieces that format joins.
  const parts = PartitionDateTimePattern(dateTimeFormat, x);
  // 2-5. Each has `type` and then `value`.
  return CreateArrayFromList(parts.map(partObject));
}

export function partObject(part: DateTimePart): JSObject {
  const partObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  for (const [key, value] of Object.entries<string>({ ...part }))
    CreateDataPropertyOrThrow(partObj, key, value);
  return partObj;
}

/**
 * Finds the formatter that an instance of an old-style subclass carries.
 * @spec 11.5.14 https://tc39.es/ecma402/#sec-unwrapdatetimeformat
 */
export function UnwrapDateTimeFormat(dtf: Value): Value {
  // 1. A primitive carries nothing.
  if (!isObject(dtf)) throw incompatibleReceiverError(dtf, DateTimeFormatKind.name);
  // 2-2.a. A proxy sees the symbol here.
  if (
    !hasKind(dtf, DateTimeFormatKind) &&
    OrdinaryHasInstance(currentRealm().intrinsic('%Intl.DateTimeFormat%'), dtf)
  ) {
    return Get(dtf, fallbackSymbol());
  }
  // 3. The caller checks its kind.
  return dtf;
}
