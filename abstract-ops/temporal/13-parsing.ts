// From the strings that the grammar matches to records and durations (13.32 to 13.38).
import { describe, rangeError, thrownValue } from '../index.ts';
import {
  annotationsIn,
  CreateTemporalDuration,
  CreateTimeRecord,
  type DateTimeNode,
  isAnnotationValue,
  type ISOFormat,
  matchesTimeZoneIdentifier,
  parseDateTimeText,
  parseDurationText,
  ParseTimeZoneIdentifier,
  ratio,
  ToIntegerWithTruncation,
} from './index.ts';
import type { Duration } from './kinds.ts';
import type { Ratio, TimeRecord } from './records.ts';

/** What a string said about its time zone. */
export interface ISOStringTimeZoneParse {
  readonly z: boolean;
  readonly offsetString: string | undefined;
  readonly timeZoneAnnotation: string | undefined;
}

/** Exactly one of the two is given. */
export interface TimeZoneIdentifierParse {
  readonly name: string | undefined;
  readonly offsetMinutes: number | undefined;
}

/** A real date, though perhaps one outside Temporal's range. */
export interface ISODateTimeParse {
  /** Only a month-day can lack it. */
  readonly year: number | undefined;
  readonly month: number;
  readonly day: number;
  readonly time: TimeRecord | 'start-of-day';
  readonly timeZone: ISOStringTimeZoneParse;
  readonly calendar: string | undefined;
}

const ALL_FORMATS: readonly ISOFormat[] = [
  'TemporalDateTimeString[+Zoned]',
  'TemporalDateTimeString[~Zoned]',
  'TemporalInstantString',
  'TemporalTimeString',
  'TemporalMonthDayString',
  'TemporalYearMonthString',
];

/** For error messages. */
const FORMAT_DESCRIPTIONS: Record<ISOFormat, string> = {
  'TemporalDateTimeString[+Zoned]': 'date with a time zone, such as 2024-02-29T12:30[Asia/Tokyo]',
  'TemporalDateTimeString[~Zoned]': 'date, such as 2024-02-29 or 2024-02-29T12:30',
  TemporalInstantString: 'instant, such as 2024-02-29T12:30Z',
  TemporalTimeString: 'time, such as 12:30:45',
  TemporalMonthDayString: 'month and day, such as 02-29',
  TemporalYearMonthString: 'year and month, such as 2024-02',
};

/**
 * Reads a date, a time or both, in the first of the formats that fits.
 * @spec 13.35 https://tc39.es/proposal-temporal/#sec-temporal-parseisodatetime
 */
export function ParseISODateTime(
  isoString: string,
  allowedFormats: readonly ISOFormat[],
): ISODateTimeParse {
  // 1-3. Nothing is known yet.
  let parseResult: DateTimeNode | undefined;
  let calendar: string | undefined;
  let yearAbsent = false;
  // 4. In the caller's order.
  for (const goal of allowedFormats) {
    // 4.a. An earlier one fitted.
    if (parseResult !== undefined) break;
    // 4.a.i. A day that its month lacks does not parse.
    parseResult = parseDateTimeText(isoString, goal);
    // 4.a.ii. From here on, a fault is not a reason to try the next format.
    if (parseResult === undefined) continue;
    // 4.a.ii.1. A `!` means that an annotation must not be ignored.
    let calendarWasCritical = false;
    // 4.a.ii.2-4.a.ii.2.b. The time zone is not among these.
    for (const { critical, key, value } of annotationsIn(parseResult)) {
      // 4.a.ii.2.c. The only key that we know.
      if (key === 'u-ca') {
        if (calendar === undefined) {
          // 4.a.ii.2.c.i-4.a.ii.2.c.i.ii. The first calendar wins.
          calendar = value;
          calendarWasCritical = critical;
        } else if (critical || calendarWasCritical) {
          // 4.a.ii.2.c.ii.i. Even if the two agree.
          throw rangeError(`${describe(isoString)} has several calendars, and one is critical`);
        }
      } else if (critical) {
        // 4.a.ii.2.d.i. Without the flag it would be passed over.
        throw rangeError(`The critical annotation ${describe(key)} is not known`);
      }
    }
    // 4.a.ii.3-4.a.ii.3.a. An ISO month overlaps two months of another calendar.
    if (goal === 'TemporalYearMonthString' && parseResult.day === undefined) {
      requireISOCalendar(isoString, calendar);
    }
    // 4.a.ii.4. With no year, an ISO day could be many days of another calendar.
    if (goal === 'TemporalMonthDayString' && parseResult.year === undefined) {
      // 4.a.ii.4.a-4.a.ii.4.b. The caller supplies a year.
      requireISOCalendar(isoString, calendar);
      yearAbsent = true;
    }
  }
  // 5. None fits.
  if (parseResult === undefined) {
    const expected =
      allowedFormats.length > 2
        ? 'ISO 8601 string'
        : allowedFormats.map((format) => FORMAT_DESCRIPTIONS[format]).join(', or ');
    throw rangeError(`${describe(isoString)} is not a valid ${expected}`);
  }
  // 7-12. The grammar has converted the digits. What is missing takes its first value.
  const { year = 0, month = 1, day = 1 } = parseResult;
  // 13-16. Of the time alone: the digits of an offset never stand in for these.
  const { hour = 0, minute = 0, second = 0, fraction = '' } = parseResult.time ?? {};
  // 17-18. Temporal has no leap seconds.
  const secondMV = Math.min(second, 59);
  // 19-20. Three digits for each unit.
  const digits = fraction.padEnd(9, '0');
  const millisecond = Number(digits.slice(0, 3));
  const microsecond = Number(digits.slice(3, 6));
  const nanosecond = Number(digits.slice(6, 9));
  // 22-23. In some zones, some days do not start at midnight.
  const time =
    parseResult.time === undefined
      ? 'start-of-day'
      : CreateTimeRecord(hour, minute, secondMV, millisecond, microsecond, nanosecond);
  // 24-27. Kept as text. `Z` says less than `+00:00`: the local offset is unknown.
  const timeZone = {
    z: parseResult.utcDesignator === true,
    offsetString: parseResult.offset,
    timeZoneAnnotation: parseResult.timeZoneIdentifier,
  };
  // 28-29. Neither the calendar nor the zone has been looked up.
  return { year: yearAbsent ? undefined : year, month, day, time, timeZone, calendar };
}

/** The grammar allows only ASCII in a calendar's name. */
function requireISOCalendar(isoString: string, calendar: string | undefined): void {
  if (calendar === undefined || calendar.toLowerCase() === 'iso8601') return;
  throw rangeError(
    `${describe(isoString)} needs a year, month and day to use the ${describe(calendar)} calendar`,
  );
}

/**
 * Finds the name of a calendar in a string, which may be that name or any date or time.
 * @spec 13.36 https://tc39.es/proposal-temporal/#sec-temporal-parsetemporalcalendarstring
 */
export function ParseTemporalCalendarString(string: string): string {
  try {
    // 1-2. First, since `2024-02-29` is also spelled like a name.
    return ParseISODateTime(string, ALL_FORMATS).calendar ?? 'iso8601';
  } catch (caught) {
    thrownValue(caught);
  }
  // 3-4. Letters and digits, in groups joined by hyphens.
  if (!isAnnotationValue(string)) {
    throw rangeError(`${describe(string)} is neither a calendar nor a valid ISO 8601 string`);
  }
  // 5. There need be no such calendar.
  return string;
}

/**
 * Reads a duration such as `P1DT2.5H`.
 * @spec 13.37 https://tc39.es/proposal-temporal/#sec-temporal-parsetemporaldurationstring
 */
export function ParseTemporalDurationString(isoString: string): Duration {
  // 1. Only the last part can have a fraction.
  const duration = parseDurationText(isoString);
  // 2. No match.
  if (duration === undefined) {
    throw rangeError(`${describe(isoString)} is not a valid duration, such as P1DT2H30M`);
  }
  // 3-17. Any part may be missing.
  const { sign, date, time } = duration;
  const [years, months, weeks, days] = date;
  const [hours, minutes, seconds] = time;
  // 18-22. So many digits that they make Infinity are an error.
  const wholeFields = [years, months, weeks, days, hours].map((part) =>
    ToIntegerWithTruncation(part?.digits ?? ''),
  );
  // 23-24. A fraction of an hour becomes minutes, exactly.
  const minutesMV =
    hours?.fraction !== undefined
      ? fractionOf(hours.fraction, 60n)
      : wholeNumber(minutes?.digits ?? '');
  // 25-27. Seconds come from a fraction of a minute, from the text, or from the hours.
  let secondsMV: Ratio;
  if (minutes?.fraction !== undefined) secondsMV = fractionOf(minutes.fraction, 60n);
  else if (seconds !== undefined) secondsMV = wholeNumber(seconds.digits);
  else secondsMV = remainderOf(minutesMV, 60n);
  // 28-29. Milliseconds come from a fraction, at whichever level it was.
  const millisecondsMV =
    seconds?.fraction !== undefined
      ? fractionOf(seconds.fraction, 1000n)
      : remainderOf(secondsMV, 1000n);
  // 30-31. Nine digits leave nothing below a nanosecond.
  const microsecondsMV = remainderOf(millisecondsMV, 1000n);
  const nanosecondsMV = remainderOf(microsecondsMV, 1000n);
  // 32-43. Each keeps its whole part and takes the sign. Adding zero turns -0 into 0.
  const flooredFields = [minutesMV, secondsMV, millisecondsMV, microsecondsMV, nanosecondsMV].map(
    ({ numerator, denominator }) => Number(numerator / denominator),
  );
  const [y, mo, w, d, h, min, s, ms, us, ns] = [...wholeFields, ...flooredFields].map(
    (field) => field * sign + 0,
  );
  // 44. This checks the range.
  return CreateTemporalDuration(y, mo, w, d, h, min, s, ms, us, ns);
}

function wholeNumber(digits: string): Ratio {
  return ratio(BigInt(ToIntegerWithTruncation(digits)));
}

/** The digits after a point, in a unit `scale` times smaller. */
function fractionOf(digits: string, scale: bigint): Ratio {
  return ratio(BigInt(digits) * scale, 10n ** BigInt(digits.length));
}

/** What a value has beyond its whole part, in a unit `scale` times smaller. */
function remainderOf({ numerator, denominator }: Ratio, scale: bigint): Ratio {
  return ratio((numerator % denominator) * scale, denominator);
}

/**
 * Finds a time zone in a string, which may be its identifier or any date or time that has one.
 * @spec 13.38 https://tc39.es/proposal-temporal/#sec-temporal-parsetemporaltimezonestring
 */
export function ParseTemporalTimeZoneString(timeZoneString: string): TimeZoneIdentifierParse {
  // 1-2. A bare name or offset.
  if (matchesTimeZoneIdentifier(timeZoneString)) return ParseTimeZoneIdentifier(timeZoneString);
  // 3-4. The date and time must be valid, though they are not used.
  const { timeZoneAnnotation, z, offsetString } = ParseISODateTime(
    timeZoneString,
    ALL_FORMATS,
  ).timeZone;
  // 5. The brackets win over an offset.
  if (timeZoneAnnotation !== undefined) return ParseTimeZoneIdentifier(timeZoneAnnotation);
  // 6. The named zone, not `+00:00`.
  if (z) return ParseTimeZoneIdentifier('UTC');
  // 7. Throws if the offset has seconds.
  if (offsetString !== undefined) return ParseTimeZoneIdentifier(offsetString);
  // 8. A plain date or time.
  throw rangeError(`${describe(timeZoneString)} has no time zone or offset`);
}
