// The era and month code proposal's handling of the fields of a property bag.
import { Assert, describe, rangeError, typeError } from '../../abstract-ops/index.ts';
import {
  type CalendarFieldKey,
  type CalendarFields,
  CreateMonthCode,
  type DateFieldsType,
  type ISODate,
  ISODateWithinLimits,
  missingField,
  monthsDisagree,
  type Overflow,
  ParseMonthCode,
  unknownMonthCode,
} from '../../abstract-ops/temporal/index.ts';
import {
  CalendarDaysInMonth,
  CalendarIntegersToISO,
  CalendarMonthsInYear,
  NonISOCalendarISOToDate,
  noSuchDate,
} from './4.1-calendar-dates.ts';
import {
  CalendarDateArithmeticYearForEraYear,
  CalendarHasMidYearEras,
  CalendarSupportsEra,
  CanonicalizeEraInCalendar,
  ConstrainMonthCode,
  IsValidMonthCodeForCalendar,
  MonthCodeToOrdinal,
  YearContainsMonthCode,
} from './4.1-calendar-operations.ts';
import { yearBeyondLimits } from './calendar.ts';
import { longestMonth, referenceMonth } from './reference-dates.ts';

/** The range is far longer than a year, so a year that meets it has one of its ends inside. */
function isYearWithinLimits(calendar: string, year: number): boolean {
  const lastMonth = CalendarMonthsInYear(calendar, year);
  const lastDay = CalendarDaysInMonth(calendar, year, lastMonth);
  return (
    ISODateWithinLimits(CalendarIntegersToISO(calendar, year, 1, 1)) ||
    ISODateWithinLimits(CalendarIntegersToISO(calendar, year, lastMonth, lastDay))
  );
}

/**
 * Turns resolved fields into an ISO date, clamping or refusing what the year does not have.
 * @spec 4.1.20 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisocalendardatetoiso
 * @spec 12.3.21 https://tc39.es/proposal-temporal/#sec-temporal-nonisocalendardatetoiso
 */
export function NonISOCalendarDateToISO(
  calendar: string,
  fields: CalendarFields,
  overflow: Overflow,
): ISODate {
  const year = fields.year!;
  // 2-2.a. Only for its error: the month's number already points at any stand-in.
  if (fields.monthCode !== undefined)
    ConstrainMonthCode(calendar, year, fields.monthCode, overflow);
  // 3. Count the year's months, which may differ from year to year.
  const monthsInYear = CalendarMonthsInYear(calendar, year);
  let month: number;
  // 4. The month is past the last one of its year.
  if (fields.month! > monthsInYear) {
    // 4.a. `overflow` is "reject": throw a RangeError.
    if (overflow === 'reject') {
      throw rangeError(`The ${calendar} year ${year} has no month ${fields.month}`);
    }
    // 4.b. Use the last month instead.
    month = monthsInYear;
  } else {
    // 5.a. Keep the month that was given.
    month = fields.month!;
  }
  // 6. Count the days in the clamped month.
  const daysInMonth = CalendarDaysInMonth(calendar, year, month);
  let day: number;
  // 7. The day is past the last one of its month.
  if (fields.day! > daysInMonth) {
    // 7.a. `overflow` is "reject": throw a RangeError.
    if (overflow === 'reject') {
      throw noSuchDate(calendar, year, month, fields.day!);
    }
    // 7.b. Use the last day instead.
    day = daysInMonth;
  } else {
    // 8.a. Keep the day that was given.
    day = fields.day!;
  }
  // 9. Convert the year, month and day to an ISO date.
  return CalendarIntegersToISO(calendar, year, month, day);
}

/**
 * Places a month and day in the ISO year nearest before 1973 that had them, or failing that, after.
 * @spec 4.1.21 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisomonthdaytoisoreferencedate
 * @spec 12.3.23 https://tc39.es/proposal-temporal/#sec-temporal-nonisomonthdaytoisoreferencedate
 */
export function NonISOMonthDayToISOReferenceDate(
  calendar: string,
  fields: CalendarFields,
  overflow: Overflow,
): ISODate {
  const { year } = fields;
  const isEastAsian = calendar === 'chinese' || calendar === 'dangi';
  let monthCode: string;
  let daysInMonth: number;
  // 2. A given year decides which months and days there are.
  if (year !== undefined) {
    // 2.b. No day of that year is within range: throw a RangeError.
    if (!isYearWithinLimits(calendar, year)) throw yearBeyondLimits(calendar, year);
    // 2.d. Count the year's months, which may differ from year to year.
    const monthsInYear = CalendarMonthsInYear(calendar, year);
    let month: number;
    // 2.e. The month is past the last one of its year.
    if (fields.month! > monthsInYear) {
      // 2.e.i. `overflow` is "reject": throw a RangeError.
      if (overflow === 'reject') {
        throw rangeError(`The ${calendar} year ${year} has no month ${fields.month}`);
      }
      // 2.e.ii. Use the last month instead.
      month = monthsInYear;
    } else {
      // 2.f.i. Keep the month that was given.
      month = fields.month!;
    }
    // 2.g. Only a code means the same in another year.
    if (fields.monthCode === undefined) {
      // 2.g.i-2.g.ii. Ask the month's first day for it.
      ({ monthCode } = NonISOCalendarISOToDate(
        calendar,
        CalendarIntegersToISO(calendar, year, month, 1),
      ));
    } else {
      // 2.h.i. Replace or refuse the month code, if that year lacks the leap month.
      monthCode = ConstrainMonthCode(calendar, year, fields.monthCode, overflow);
    }
    // 2.i. Count the days that the month had in that year.
    daysInMonth = CalendarDaysInMonth(calendar, year, month);
  } else {
    // 3.b. Use the given month code, which is required when there is no year.
    monthCode = fields.monthCode!;
    // 3.c. The calendar is Chinese or Korean: allow 30 days. Otherwise allow the most that the month ever has.
    if (isEastAsian) daysInMonth = 30;
    else daysInMonth = longestMonth(calendar, monthCode);
  }
  let day: number;
  // 4. The day is past the last one of its month.
  if (fields.day! > daysInMonth) {
    // 4.a. `overflow` is "reject": throw a RangeError.
    if (overflow === 'reject') {
      throw rangeError(
        `The ${calendar} month ${monthCode} has ${daysInMonth} days, not ${fields.day}`,
      );
    }
    // 4.b. Use the last day instead.
    day = daysInMonth;
  } else {
    // 5.a. Keep the day that was given.
    day = fields.day!;
  }
  // 6. Some leap months are too rare to have a reference year.
  if (isEastAsian) {
    // 6.b. See whether some reference year has this month and day.
    const isListed = referenceMonth(calendar, monthCode, day) !== undefined;
    // 6.c. No reference year has this month and day.
    if (!isListed) {
      // 6.c.i. The option is "reject": throw a RangeError.
      if (overflow === 'reject') {
        throw rangeError(
          `No ${calendar} year from 1900 to 2035 has day ${day} of month ${monthCode}`,
        );
      }
      // 6.c.ii. Use the common month of the same number instead.
      monthCode = CreateMonthCode(ParseMonthCode(monthCode).monthNumber, false);
    }
  }
  // 7. Find the reference year for this month and day.
  const reference = referenceMonth(calendar, monthCode, day)!;
  // 8. Return the ISO date of that day. If it comes twice in one ISO year, this is the later.
  return CalendarIntegersToISO(calendar, reference.year, reference.month, day);
}

/**
 * Lists the fields that a calendar accepts besides the usual ones.
 * @spec 4.1.22 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-calendarextrafields
 */
export function CalendarExtraFields(
  calendar: string,
  fields: readonly CalendarFieldKey[],
): CalendarFieldKey[] {
  // 1-1.a. A year is wanted and the calendar has eras: accept `era` and `eraYear` too.
  if (fields.includes('year') && CalendarSupportsEra(calendar)) return ['era', 'eraYear'];
  // 2. There are no extra fields to read.
  return [];
}

/**
 * Lists the fields whose old values are void once some are given new ones.
 * @spec 4.1.23 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisofieldkeystoignore
 * @spec 12.3.28 https://tc39.es/proposal-temporal/#sec-temporal-nonisofieldkeystoignore
 */
export function NonISOFieldKeysToIgnore(
  calendar: string,
  keys: readonly CalendarFieldKey[],
): CalendarFieldKey[] {
  // 1. Start with the given fields, since each replaces its own old value.
  const ignoredKeys = [...keys];
  // 2. Look at each field that is being changed.
  for (const key of keys) {
    // 2.a. The number replaces the code.
    if (key === 'month') ignoredKeys.push('monthCode');
    // 2.b. The code replaces the number.
    if (key === 'monthCode') ignoredKeys.push('month');
    // 2.c-2.c.i. The two forms of the year go together.
    if (['era', 'eraYear', 'year'].includes(key) && CalendarSupportsEra(calendar)) {
      ignoredKeys.push('era', 'eraYear', 'year');
    }
    // 2.d-2.d.i. Another day of the same year may be in another reign.
    if (['day', 'month', 'monthCode'].includes(key) && CalendarHasMidYearEras(calendar)) {
      ignoredKeys.push('era', 'eraYear');
    }
  }
  // 4. Return the fields to drop. Repeats do no harm.
  return ignoredKeys;
}

/**
 * Checks that fields are complete and agree, and works out the year and month from other forms.
 * @spec 4.1.24 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisoresolvefields
 * @spec 12.3.30 https://tc39.es/proposal-temporal/#sec-temporal-nonisoresolvefields
 */
export function NonISOResolveFields(
  calendar: string,
  fields: CalendarFields,
  type: DateFieldsType,
): void {
  const { era, eraYear, month, monthCode } = fields;
  const hasEras = CalendarSupportsEra(calendar);
  // 1. Suppose that no year is needed.
  let needsYear = false;
  // 2. A date or a year-month is wanted: it needs a year.
  if (type === 'date' || type === 'year-month') needsYear = true;
  // 3. There is no month code: a year is needed to find one.
  if (monthCode === undefined) needsYear = true;
  // 4. The month is given by number: a year is needed to make sense of it.
  if (month !== undefined) needsYear = true;
  // 5. Suppose that the month's number need not be worked out.
  let needsOrdinalMonth = false;
  // 6. A year is given: the month's number will be worked out.
  if (fields.year !== undefined) needsOrdinalMonth = true;
  // 7. A year of an era is given: the month's number will be worked out.
  if (eraYear !== undefined) needsOrdinalMonth = true;
  // 8. Suppose that no day is needed.
  let needsDay = false;
  // 9. A date or a month-day is wanted: it needs a day.
  if (type === 'date' || type === 'month-day') needsDay = true;
  // 10. A year is needed. All that is missing is reported before anything that is wrong.
  if (needsYear) {
    // 10.a. The `year` field is missing.
    if (fields.year === undefined) {
      // 10.a.i. The calendar has no eras to give it by: throw a TypeError.
      if (!hasEras) throw missingField('year');
      // 10.a.ii. The era or its year is missing too: throw a TypeError.
      if (era === undefined || eraYear === undefined) {
        throw typeError('The year property is required, or else both era and eraYear');
      }
    }
  }
  // 11. The calendar has eras.
  if (hasEras) {
    const message = 'The era and eraYear properties must be given together';
    // 11.a. An era is given without its year: throw a TypeError.
    if (era !== undefined && eraYear === undefined) throw typeError(message);
    // 11.b. A year of an era is given without the era: throw a TypeError.
    if (eraYear !== undefined && era === undefined) throw typeError(message);
  }
  // 12. A day is needed but missing: throw a TypeError.
  if (needsDay && fields.day === undefined) throw missingField('day');
  // 13. Both `month` and `monthCode` are missing: throw a TypeError.
  if (month === undefined && monthCode === undefined) throw missingField('month or monthCode');
  // 14. A year of an era is turned into an arithmetic one.
  if (hasEras && era !== undefined && eraYear !== undefined) {
    // 14.a. Turn the era's name into its code, so "ad" is "ce".
    const canonicalEra = CanonicalizeEraInCalendar(calendar, era);
    // 14.b. The calendar has no such era: throw a RangeError. Case matters.
    if (canonicalEra === undefined)
      throw rangeError(`The ${calendar} calendar has no era ${describe(era)}`);
    // 14.c. Convert the era's year to an arithmetic year.
    const arithmeticYear = CalendarDateArithmeticYearForEraYear(calendar, canonicalEra, eraYear);
    // 14.d. The `year` disagrees with the era and its year: throw a RangeError.
    if (fields.year !== undefined && fields.year !== arithmeticYear) {
      throw rangeError(
        `Year ${eraYear} of the era ${era} is year ${arithmeticYear}, not ${fields.year}`,
      );
    }
    // 14.e. Store the arithmetic year.
    fields.year = arithmeticYear;
  }
  // 15. Drop the era, so that Heisei 35 is accepted and comes out as Reiwa 5.
  fields.era = undefined;
  // 16. Drop the year of the era too.
  fields.eraYear = undefined;
  // 18. A code is turned into a number.
  if (monthCode !== undefined) {
    // 18.a. No year of the calendar has that month: throw a RangeError.
    if (!IsValidMonthCodeForCalendar(calendar, monthCode))
      throw unknownMonthCode(calendar, monthCode);
    // 18.b. A year is given: find the month's position in it.
    if (fields.year !== undefined) {
      let constrainedMonthCode: string;
      // 18.b.i. The year has that month: keep the code. Otherwise use its stand-in, until `overflow` has its say.
      if (YearContainsMonthCode(calendar, fields.year, monthCode)) constrainedMonthCode = monthCode;
      else constrainedMonthCode = ConstrainMonthCode(calendar, fields.year, monthCode, 'constrain');
      // 18.b.ii. Find the month's position, counting any leap month.
      const ordinal = MonthCodeToOrdinal(calendar, fields.year, constrainedMonthCode);
      // 18.b.iii. The month's number disagrees with its code: throw a RangeError.
      if (month !== undefined && month !== ordinal) throw monthsDisagree(fields);
      // 18.b.iv. Store the month's position in the year.
      fields.month = ordinal;
    }
  }
  Assert(!needsOrdinalMonth || fields.month !== undefined);
}
