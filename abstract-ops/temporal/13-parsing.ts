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
  // 1. No format has fitted yet.
  let parseResult: DateTimeNode | undefined;
  // 2. No calendar has been found yet.
  let calendar: string | undefined;
  // 3. Suppose that the string has a year.
  let yearAbsent = false;
  // 4. Try each allowed format, in the caller's order.
  for (const goal of allowedFormats) {
    // 4.a. No earlier format has fitted.
    if (parseResult === undefined) {
      // 4.a.i. Parse the string in this format. A day that its month lacks does not parse.
      parseResult = parseDateTimeText(isoString, goal);
      // 4.a.ii. The format fits. From here on, a fault is not a reason to try the next one.
      if (parseResult !== undefined) {
        // 4.a.ii.1. No calendar has been marked with `!` yet.
        let calendarWasCritical = false;
        // 4.a.ii.2. Look at each annotation other than the time zone.
        for (const annotation of annotationsIn(parseResult)) {
          // 4.a.ii.2.a-4.a.ii.2.b. Take the annotation's key and value.
          const { key, value, critical } = annotation;
          // 4.a.ii.2.c. The annotation names a calendar.
          if (key === 'u-ca') {
            // 4.a.ii.2.c.i. It is the first to do so.
            if (calendar === undefined) {
              // 4.a.ii.2.c.i.i. Use that calendar.
              calendar = value;
              // 4.a.ii.2.c.i.ii. It is marked with `!`: note that.
              if (critical) calendarWasCritical = true;
            } else {
              // 4.a.ii.2.c.ii.i. One of several calendars is marked with `!`: throw a RangeError, even if they agree.
              if (critical || calendarWasCritical) {
                throw rangeError(
                  `${describe(isoString)} has several calendars, and one is critical`,
                );
              }
            }
          } else {
            // 4.a.ii.2.d.i. An unknown annotation is marked with `!`: throw a RangeError.
            if (critical) throw rangeError(`The critical annotation ${describe(key)} is not known`);
          }
        }
        // 4.a.ii.3. The string is a year and month with no day.
        if (goal === 'TemporalYearMonthString' && parseResult.day === undefined) {
          // 4.a.ii.3.a. Its calendar is not ISO 8601: throw a RangeError, since an ISO month overlaps two of its months.
          requireISOCalendar(isoString, calendar);
        }
        // 4.a.ii.4. The string is a month and day with no year.
        if (goal === 'TemporalMonthDayString' && parseResult.year === undefined) {
          // 4.a.ii.4.a. Its calendar is not ISO 8601: throw a RangeError, since it could be many days of that calendar.
          requireISOCalendar(isoString, calendar);
          // 4.a.ii.4.b. Note that the caller must supply a year.
          yearAbsent = true;
        }
      }
    }
  }
  // 5. No format fits the string: throw a RangeError.
  if (parseResult === undefined) {
    const expected =
      allowedFormats.length > 2
        ? 'ISO 8601 string'
        : allowedFormats.map((format) => FORMAT_DESCRIPTIONS[format]).join(', or ');
    throw rangeError(`${describe(isoString)} is not a valid ${expected}`);
  }
  // 7. Take the parts of the date and time. The digits of an offset never stand in for these.
  const { year, month, day } = parseResult;
  const { hour, minute, second, fraction } = parseResult.time ?? {};
  // 8. Take the year as a number, which is zero if there is none.
  const yearMV = year ?? 0;
  let monthMV: number;
  // 9-9.a. The string has no month: use 1.
  if (month === undefined) {
    monthMV = 1;
  } else {
    // 10.a. Use the month that was written.
    monthMV = month;
  }
  let dayMV: number;
  // 11-11.a. The string has no day: use 1.
  if (day === undefined) {
    dayMV = 1;
  } else {
    // 12.a. Use the day that was written.
    dayMV = day;
  }
  let hourMV: number;
  // 13-13.a. The string has no hour: use 0.
  if (hour === undefined) {
    hourMV = 0;
  } else {
    // 14.a. Use the hour that was written.
    hourMV = hour;
  }
  let minuteMV: number;
  // 15-15.a. The string has no minute: use 0.
  if (minute === undefined) {
    minuteMV = 0;
  } else {
    // 16.a. Use the minute that was written.
    minuteMV = minute;
  }
  let secondMV: number;
  // 17-17.a. The string has no second: use 0.
  if (second === undefined) {
    secondMV = 0;
  } else {
    // 18.a. Use the second that was written.
    secondMV = second;
    // 18.b-18.b.i. It is a leap second, which Temporal lacks: use 59.
    if (secondMV === 60) secondMV = 59;
  }
  let millisecondMV: number, microsecondMV: number, nanosecondMV: number;
  // 19. The second has a fraction.
  if (fraction !== undefined) {
    // 19.a-19.b. Pad its digits to nine with zeros.
    const digits = fraction.padEnd(9, '0');
    // 19.c. Take the three digits of the millisecond.
    const millisecond = digits.slice(0, 3);
    // 19.d. Take the three digits of the microsecond.
    const microsecond = digits.slice(3, 6);
    // 19.e. Take the three digits of the nanosecond.
    const nanosecond = digits.slice(6, 9);
    // 19.f. Convert the millisecond to a number.
    millisecondMV = Number(millisecond);
    // 19.g. Convert the microsecond to a number.
    microsecondMV = Number(microsecond);
    // 19.h. Convert the nanosecond to a number.
    nanosecondMV = Number(nanosecond);
  } else {
    // 20.a-20.c. With no fraction, the units below the second are zero.
    millisecondMV = microsecondMV = nanosecondMV = 0;
  }
  let time: TimeRecord | 'start-of-day';
  // 22-22.a. The string has no time: it means the start of the day, which is not midnight in every zone.
  if (hour === undefined) {
    time = 'start-of-day';
  } else {
    // 23.a. Gather the time in a record.
    time = CreateTimeRecord(hourMV, minuteMV, secondMV, millisecondMV, microsecondMV, nanosecondMV);
  }
  // 24. Start with no `Z`, offset or time zone.
  let z = false;
  let offsetString: string | undefined;
  let timeZoneAnnotation: string | undefined;
  // 25. The string has a time zone in brackets.
  if (parseResult.timeZoneIdentifier !== undefined) {
    // 25.a-25.b. Keep the zone as text.
    timeZoneAnnotation = parseResult.timeZoneIdentifier;
  }
  // 26-26.a. The string has a `Z`: note it. Unlike `+00:00`, it leaves the local offset unknown.
  if (parseResult.utcDesignator === true) {
    z = true;
  }
  // 27. The string has an offset.
  else if (parseResult.offset !== undefined) {
    // 27.a-27.b. Keep the offset as text.
    offsetString = parseResult.offset;
  }
  let yearReturn: number | undefined;
  // 28. The string is a month and day alone: return no year.
  if (yearAbsent) yearReturn = undefined;
  else yearReturn = yearMV;
  // 29. Return the parts. Neither the calendar nor the zone has been looked up.
  const timeZone = { z, offsetString, timeZoneAnnotation };
  return { year: yearReturn, month: monthMV, day: dayMV, time, timeZone, calendar };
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
  let parseResult: ISODateTimeParse | undefined;
  try {
    // 1. Try the string as a date or time first, since `2024-02-29` is also spelled like a name.
    parseResult = ParseISODateTime(string, ALL_FORMATS);
  } catch (caught) {
    thrownValue(caught);
  }
  // 2. The string is a date or time.
  if (parseResult !== undefined) {
    // 2.a. Take the calendar from its annotation.
    const { calendar } = parseResult;
    // 2.b. It names no calendar: use ISO 8601.
    if (calendar === undefined) return 'iso8601';
    // 2.c. Return the calendar that it names.
    return calendar;
  }
  // 3. Try the string as a name: letters and digits, in groups joined by hyphens.
  const isName = isAnnotationValue(string);
  // 4. It is not a name either: throw a RangeError.
  if (!isName) {
    throw rangeError(`${describe(string)} is neither a calendar nor a valid ISO 8601 string`);
  }
  // 5. Return the name, though there may be no such calendar.
  return string;
}

/**
 * Reads a duration such as `P1DT2.5H`.
 * @spec 13.37 https://tc39.es/proposal-temporal/#sec-temporal-parsetemporaldurationstring
 */
export function ParseTemporalDurationString(isoString: string): Duration {
  // 1. Parse the string as an ISO 8601 duration.
  const duration = parseDurationText(isoString);
  // 2. The string is not a duration: throw a RangeError.
  if (duration === undefined) {
    throw rangeError(`${describe(isoString)} is not a valid duration, such as P1DT2H30M`);
  }
  // 3-17. Parser: the duration grammar has picked out the sign and the digits of each part.
  const { sign, date, time } = duration;
  const [years, months, weeks, days] = date;
  const [hours, minutes, seconds] = time;
  // 18. Convert the years. So many digits that they make Infinity are a RangeError.
  let yearsMV = ToIntegerWithTruncation(years?.digits ?? '');
  // 19. Convert the months. So many digits that they make Infinity are a RangeError.
  let monthsMV = ToIntegerWithTruncation(months?.digits ?? '');
  // 20. Convert the weeks. So many digits that they make Infinity are a RangeError.
  let weeksMV = ToIntegerWithTruncation(weeks?.digits ?? '');
  // 21. Convert the days. So many digits that they make Infinity are a RangeError.
  let daysMV = ToIntegerWithTruncation(days?.digits ?? '');
  // 22. Convert the hours. So many digits that they make Infinity are a RangeError.
  let hoursMV = ToIntegerWithTruncation(hours?.digits ?? '');
  let minutesMV: Ratio;
  // 23. The hours have a fraction.
  if (hours?.fraction !== undefined) {
    // 23.b-23.d. Turn it into minutes, exactly.
    minutesMV = fractionOf(hours.fraction, 60n);
  } else {
    // 24.a. Convert the minutes that were written, if any.
    minutesMV = wholeNumber(minutes?.digits ?? '');
  }
  let secondsMV: Ratio;
  // 25. The minutes have a fraction.
  if (minutes?.fraction !== undefined) {
    // 25.b-25.d. Turn it into seconds, exactly.
    secondsMV = fractionOf(minutes.fraction, 60n);
  }
  // 26-26.a. Seconds were written: convert them.
  else if (seconds !== undefined) {
    secondsMV = wholeNumber(seconds.digits);
  } else {
    // 27.a. Turn what is left of a minute into seconds.
    secondsMV = remainderOf(minutesMV, 60n);
  }
  let millisecondsMV: Ratio;
  // 28. The seconds have a fraction.
  if (seconds?.fraction !== undefined) {
    // 28.a-28.c. Turn it into milliseconds, exactly.
    millisecondsMV = fractionOf(seconds.fraction, 1000n);
  } else {
    // 29.a. Turn what is left of a second into milliseconds.
    millisecondsMV = remainderOf(secondsMV, 1000n);
  }
  // 30. Turn what is left of a millisecond into microseconds.
  const microsecondsMV = remainderOf(millisecondsMV, 1000n);
  // 31. Turn what is left of a microsecond into nanoseconds. Nine digits leave nothing smaller.
  const nanosecondsMV = remainderOf(microsecondsMV, 1000n);
  let factor: number;
  // 32-32.a. The string starts with a minus: every field will be negated.
  if (sign < 0) {
    factor = -1;
  } else {
    // 33.a. Use a factor of 1, so that the fields stay positive.
    factor = 1;
  }
  // 34. Give the years the sign.
  yearsMV *= factor;
  // 35. Give the months the sign.
  monthsMV *= factor;
  // 36. Give the weeks the sign.
  weeksMV *= factor;
  // 37. Give the days the sign.
  daysMV *= factor;
  // 38. Give the hours the sign.
  hoursMV *= factor;
  // 39. Keep the whole minutes, with the sign.
  const wholeMinutes = Number(minutesMV.numerator / minutesMV.denominator) * factor;
  // 40. Keep the whole seconds, with the sign.
  const wholeSeconds = Number(secondsMV.numerator / secondsMV.denominator) * factor;
  // 41. Keep the whole milliseconds, with the sign.
  const wholeMilliseconds = Number(millisecondsMV.numerator / millisecondsMV.denominator) * factor;
  // 42. Keep the whole microseconds, with the sign.
  const wholeMicroseconds = Number(microsecondsMV.numerator / microsecondsMV.denominator) * factor;
  // 43. Keep the whole nanoseconds, with the sign.
  const wholeNanoseconds = Number(nanosecondsMV.numerator / nanosecondsMV.denominator) * factor;
  // 44. Make the Duration, which checks the range.
  return CreateTemporalDuration(
    yearsMV,
    monthsMV,
    weeksMV,
    daysMV,
    hoursMV,
    wholeMinutes,
    wholeSeconds,
    wholeMilliseconds,
    wholeMicroseconds,
    wholeNanoseconds,
  );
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
  // 1. Try the string as a bare name or offset.
  const isIdentifier = matchesTimeZoneIdentifier(timeZoneString);
  // 2. It is one: return it, parsed.
  if (isIdentifier) return ParseTimeZoneIdentifier(timeZoneString);
  // 3-4. Parse the whole string. Its date and time must be valid, though only the zone is used.
  const { timeZoneAnnotation, z, offsetString } = ParseISODateTime(
    timeZoneString,
    ALL_FORMATS,
  ).timeZone;
  // 5. The string has a zone in brackets: use it, whatever the offset.
  if (timeZoneAnnotation !== undefined) return ParseTimeZoneIdentifier(timeZoneAnnotation);
  // 6. The string has a `Z`: the zone is UTC.
  if (z) return ParseTimeZoneIdentifier('UTC');
  // 7. The string has an offset: use it as the zone, which throws if it has seconds.
  if (offsetString !== undefined) return ParseTimeZoneIdentifier(offsetString);
  // 8. The string has neither a zone nor an offset: throw a RangeError.
  throw rangeError(`${describe(timeZoneString)} has no time zone or offset`);
}
