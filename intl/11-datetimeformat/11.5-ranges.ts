import { CreateArrayFromList, type JSObject, typeError } from '../../abstract-ops/index.ts';
import {
  type DateTimeFormattable,
  HandleDateTimeValue,
  IsTemporalObject,
  SameTemporalType,
} from '../temporal/15.6-values.ts';
import { RANGE_FIELDS, type RangeField, type RangePattern } from './11.2.3-format-records.ts';
import type { DateTimeFormat } from './11.4-instances.ts';
import {
  type DateTimePart,
  FormatDateTimePattern,
  partObject,
  PLAIN_TIME_ZONE,
  withPlainSpaces,
} from './11.5-formatting.ts';
import { type LocalTimeRecord, ToLocalTime } from './11.5.12-local-time.ts';
import { dayPeriodText } from './field-text.ts';
import type { Source } from './patterns/intervals.ts';

interface DateTimeRangePart extends DateTimePart {
  readonly source: Source;
}

/**
 * The typed pieces of a range. The largest field that differs decides how much is said twice.
 * @spec 11.5.9 https://tc39.es/ecma402/#sec-partitiondatetimerangepattern
 * @spec 15.6.8 https://tc39.es/proposal-temporal/#sec-partitiondatetimerangepattern
 */
function PartitionDateTimeRangePattern(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
  y: DateTimeFormattable,
): DateTimeRangePart[] {
  const slots = dateTimeFormat.data;
  // Temporal: both ends must be of one type, so that one format serves.
  if ((IsTemporalObject(x) || IsTemporalObject(y)) && !SameTemporalType(x, y)) {
    throw typeError(`A range cannot run from a ${typeNameOf(x)} to a ${typeNameOf(y)}`);
  }
  // 1-6. Temporal moves these steps to HandleDateTimeOthers.
  const { format, epochMilliseconds: start, isPlain } = HandleDateTimeValue(dateTimeFormat, x);
  const end = HandleDateTimeValue(dateTimeFormat, y).epochMilliseconds;
  // Temporal: its text has the formatter's zone here even for plain values. That would move midnight,
  // and take two days for one, so we compare them in the zone that they are shown in.
  const timeZone = isPlain ? PLAIN_TIME_ZONE : slots.timeZone;
  // 7-8. The ends are compared as they read on the wall.
  const localTime1 = ToLocalTime(start, slots.calendar, timeZone);
  const localTime2 = ToLocalTime(end, slots.calendar, timeZone);
  // 9-11.b. The record was made for this formatter's clock.
  const rangePatterns = format.rangePatterns();
  // 12-14. Leaving the loop does the work of the second flag.
  let selectedRangePattern: RangePattern | undefined;
  let relevantFieldsEqual = true;
  // 15-15.a. From the era down.
  for (const fieldName of Object.keys(RANGE_FIELDS) as RangeField[]) {
    // 15.b. Absent for fields smaller than any shown.
    const rangePattern = rangePatterns[fieldName];
    // 15.c-15.c.ii. A difference from here down could not be seen.
    if (selectedRangePattern !== undefined && rangePattern === undefined) break;
    // 15.d-15.d.i. It stands if this field differs.
    selectedRangePattern = rangePattern;
    const valueAt = (localTime: LocalTimeRecord): unknown => {
      switch (fieldName) {
        // 15.d.ii-15.d.ii.2. Also on a 24-hour clock, where its pattern is the hour's.
        case 'ampm':
          return localTime.hour < 12;
        // 15.d.iii-15.d.iii.2. Two periods with one name count as one.
        case 'dayPeriod':
          return dayPeriodText(slots, format, format.dayPeriod ?? 'short', localTime);
        // 15.d.iv-15.d.iv.5. Only the digits shown.
        case 'fractionalSecondDigits':
          return Math.floor(
            localTime.millisecond / 10 ** (3 - (format.fractionalSecondDigits ?? 3)),
          );
        // 15.d.v-15.d.v.2. Years a whole Chinese cycle apart have the same number.
        case 'year':
          return `${localTime.year} ${localTime.era ?? localTime.relatedYear}`;
        default:
          return localTime[fieldName];
      }
    };
    // 15.d.vi-15.d.vi.1. The largest difference.
    if (valueAt(localTime1) !== valueAt(localTime2)) {
      relevantFieldsEqual = false;
      break;
    }
  }
  // 16-16.d. The ends would read the same, so one is enough.
  if (relevantFieldsEqual) {
    const resultParts = FormatDateTimePattern(
      dateTimeFormat,
      format,
      format.pattern,
      start,
      isPlain,
    );
    return resultParts.map((part) => ({ ...withPlainSpaces(part), source: 'shared' }));
  }
  // 17-18.a. Failing all else, both in full.
  selectedRangePattern ??= rangePatterns.default;
  // 19-20. What is shared is taken from the start.
  return selectedRangePattern.flatMap(({ source, pattern }) => {
    const z = source === 'endRange' ? end : start;
    return FormatDateTimePattern(dateTimeFormat, format, pattern, z, isPlain).map((part) => ({
      ...part,
      source,
    }));
  });
}

function typeNameOf(x: DateTimeFormattable): string {
  return typeof x === 'number' ? 'Date or number' : x.kind.name;
}

/**
 * A range as a string.
 * @spec 11.5.10 https://tc39.es/ecma402/#sec-formatdatetimerange
 * @spec 15.6.9 https://tc39.es/proposal-temporal/#sec-formatdatetimerange
 */
export function FormatDateTimeRange(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
  y: DateTimeFormattable,
): string {
  // 1. Throws if either date is invalid.
  const parts = PartitionDateTimeRangePattern(dateTimeFormat, x, y);
  // 2-4. The dash is among the literals.
  return parts.map((part) => part.value).join('');
}

/**
 * A range as an array of pieces.
 * @spec 11.5.11 https://tc39.es/ecma402/#sec-formatdatetimerangetoparts
 * @spec 15.6.10 https://tc39.es/proposal-temporal/#sec-formatdatetimerangetoparts
 */
export function FormatDateTimeRangeToParts(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
  y: DateTimeFormattable,
): JSObject {
  // 1. Throws if either date is invalid.
  const parts = PartitionDateTimeRangePattern(dateTimeFormat, x, y);
  // 2-5. Each has `type`, `value` and then `source`.
  return CreateArrayFromList(parts.map(partObject));
}
