// Reading the fields of a property bag, merging them, and checking that they agree.
import {
  Get,
  type JSObject,
  rangeError,
  type ThrowCompletion,
  ToString,
  typeError,
  type Value,
} from '../index.ts';
import { calendarLibrary, type DateFieldsType } from './calendar-library.ts';
import {
  CreateMonthCode,
  ParseMonthCode,
  ToIntegerWithTruncation,
  ToOffsetString,
  ToPositiveIntegerWithTruncation,
  ToTemporalTimeZoneIdentifier,
} from './index.ts';
import type { CalendarFieldKey, CalendarFields, CalendarType } from './records.ts';

type Conversion = 'integer' | 'positive-integer' | 'string' | 'time-zone' | 'month-code' | 'offset';

const FIELDS: Record<CalendarFieldKey, { conversion: Conversion; default?: number }> = {
  era: { conversion: 'string' },
  eraYear: { conversion: 'integer' },
  year: { conversion: 'integer' },
  month: { conversion: 'positive-integer' },
  monthCode: { conversion: 'month-code' },
  day: { conversion: 'positive-integer' },
  hour: { conversion: 'integer', default: 0 },
  minute: { conversion: 'integer', default: 0 },
  second: { conversion: 'integer', default: 0 },
  millisecond: { conversion: 'integer', default: 0 },
  microsecond: { conversion: 'integer', default: 0 },
  nanosecond: { conversion: 'integer', default: 0 },
  offset: { conversion: 'offset' },
  timeZone: { conversion: 'time-zone' },
};

function fieldKeys(): CalendarFieldKey[] {
  return Object.keys(FIELDS) as CalendarFieldKey[];
}

/** The value must be of the field's type. */
function setField(fields: CalendarFields, key: CalendarFieldKey, value: Value): void {
  (fields as Record<CalendarFieldKey, Value>)[key] = value;
}

/**
 * Reads and converts the properties that describe a date or time.
 * @spec 12.3.3 https://tc39.es/proposal-temporal/#sec-temporal-preparecalendarfields
 */
export function PrepareCalendarFields(
  calendar: CalendarType,
  fields: JSObject,
  calendarFieldNames: readonly CalendarFieldKey[],
  nonCalendarFieldNames: readonly CalendarFieldKey[],
  requiredFieldNames: readonly CalendarFieldKey[] | 'partial',
): CalendarFields {
  // 2. What the caller asks for.
  const fieldNames = [...calendarFieldNames, ...nonCalendarFieldNames];
  // 3-4. The calendar may offer an era and its year as well.
  fieldNames.push(...CalendarExtraFields(calendar, calendarFieldNames));
  // 6-7. Nothing has been found yet.
  const result: CalendarFields = {};
  let any = false;
  // 8-9.a. Getters can see the order, which is alphabetical.
  for (const key of fieldNames.sort()) {
    // 9.b. Each is converted before the next is read.
    let value = Get(fields, key);
    // 9.c. The property is there.
    if (value !== undefined) {
      // 9.c.i. Enough for a partial bag.
      any = true;
      // 9.c.ii. The field decides how it is converted.
      switch (FIELDS[key].conversion) {
        case 'integer':
          // 9.c.iii-9.c.iii.2. Its range is checked later, once the overflow option is known.
          value = ToIntegerWithTruncation(value);
          break;
        case 'positive-integer':
          // 9.c.iv-9.c.iv.2. A month or day below 1 is never clamped.
          value = ToPositiveIntegerWithTruncation(value);
          break;
        case 'string':
          // 9.c.v-9.c.v.1. An era.
          value = ToString(value);
          break;
        case 'time-zone':
          // 9.c.vi-9.c.vi.1. A string, or a ZonedDateTime to take the zone from.
          value = ToTemporalTimeZoneIdentifier(value);
          break;
        case 'month-code': {
          // 9.c.vii-9.c.vii.2. Only its form is checked here.
          const parsed = ParseMonthCode(value);
          value = CreateMonthCode(parsed.monthNumber, parsed.isLeapMonth);
          break;
        }
        case 'offset':
          // 9.c.viii-9.c.viii.2. Checked, but kept as text.
          value = ToOffsetString(value);
      }
      // 9.c.ix. Keep the converted value.
      setField(result, key, value);
    } else if (requiredFieldNames !== 'partial') {
      // 9.d-9.d.i. Absent from a bag that should be complete.
      if (requiredFieldNames.includes(key)) throw missingField(key);
      // 9.d.ii. The parts of a time default to zero.
      setField(result, key, FIELDS[key].default);
    }
  }
  // 10. A bag that changes nothing is probably misspelled.
  if (requiredFieldNames === 'partial' && !any) {
    throw typeError(`The object must have at least one of ${fieldNames.join(', ')}`);
  }
  // 11. The fields may still contradict each other.
  return result;
}

/**
 * Lists the fields that are set.
 * @spec 12.3.4 https://tc39.es/proposal-temporal/#sec-temporal-calendarfieldkeyspresent
 */
export function CalendarFieldKeysPresent(fields: CalendarFields): CalendarFieldKey[] {
  // 1-3. In the order of the table.
  return fieldKeys().filter((key) => fields[key] !== undefined);
}

/**
 * Lays new fields over old ones, as the `with` methods do.
 * @spec 12.3.5 https://tc39.es/proposal-temporal/#sec-temporal-calendarmergefields
 */
export function CalendarMergeFields(
  calendar: CalendarType,
  fields: CalendarFields,
  additionalFields: CalendarFields,
): CalendarFields {
  // 1. What is being changed.
  const additionalKeys = CalendarFieldKeysPresent(additionalFields);
  // 2. A new month, for one, makes the old month code wrong.
  const overriddenKeys = CalendarFieldKeysToIgnore(calendar, additionalKeys);
  // 3. Neither argument is changed.
  const merged: CalendarFields = {};
  // 4. What there was.
  const fieldsKeys = CalendarFieldKeysPresent(fields);
  // 5-5.a. One field at a time.
  for (const key of fieldKeys()) {
    // 5.b-5.b.ii. An old value survives unless a new one could contradict it.
    if (fieldsKeys.includes(key) && !overriddenKeys.includes(key))
      setField(merged, key, fields[key]);
    // 5.c-5.c.ii. A new value always counts.
    if (additionalKeys.includes(key)) setField(merged, key, additionalFields[key]);
  }
  // 6. Still to be resolved.
  return merged;
}

/**
 * Lists the fields that a calendar accepts besides the usual ones.
 * @spec 12.3.27 https://tc39.es/proposal-temporal/#sec-temporal-calendarextrafields
 */
export function CalendarExtraFields(
  calendar: CalendarType,
  fields: readonly CalendarFieldKey[],
): CalendarFieldKey[] {
  // 1. ISO 8601 has no eras.
  if (calendar === 'iso8601') return [];
  // 2. The era and month code proposal decides.
  return calendarLibrary().CalendarExtraFields(calendar, fields);
}

/**
 * Lists the fields whose old values are void once some are given new ones.
 * @spec 12.3.29 https://tc39.es/proposal-temporal/#sec-temporal-calendarfieldkeystoignore
 */
export function CalendarFieldKeysToIgnore(
  calendar: CalendarType,
  keys: readonly CalendarFieldKey[],
): CalendarFieldKey[] {
  // 1. Here only the month can be given in two ways.
  if (calendar === 'iso8601') {
    // 1.a-1.b.i. A field replaces itself.
    const ignoredKeys = [...keys];
    // 1.b.ii. The number replaces the code.
    if (keys.includes('month')) ignoredKeys.push('monthCode');
    // 1.b.iii. The code replaces the number.
    if (keys.includes('monthCode')) ignoredKeys.push('month');
    // 1.d. Repeats do no harm.
    return ignoredKeys;
  }
  // 2. Eras give the year two forms as well.
  return calendarLibrary().NonISOFieldKeysToIgnore(calendar, keys);
}

/**
 * Checks that fields are complete and agree, and works out the year and month from other forms.
 * @spec 12.3.31 https://tc39.es/proposal-temporal/#sec-temporal-calendarresolvefields
 */
export function CalendarResolveFields(
  calendar: CalendarType,
  fields: CalendarFields,
  type: DateFieldsType,
): void {
  // 1. All that is missing is reported before anything that is wrong.
  if (calendar === 'iso8601') {
    // 1.a-1.b. A month-day can do without.
    const needsYear = type !== 'month-day';
    // 1.c-1.d. So can a year-month.
    const needsDay = type !== 'year-month';
    // 1.e. There is no default year.
    if (needsYear && fields.year === undefined) throw missingField('year');
    // 1.f. Nor a default day.
    if (needsDay && fields.day === undefined) throw missingField('day');
    // 1.g. Either form of the month will do.
    if (fields.month === undefined && fields.monthCode === undefined) {
      throw missingField('month or monthCode');
    }
    // 1.h. A code is turned into a number.
    if (fields.monthCode !== undefined) {
      // 1.h.i. Its form has been checked.
      const { monthNumber: month, isLeapMonth } = ParseMonthCode(fields.monthCode);
      // 1.h.ii-1.h.iv. A code is never clamped, whatever the overflow option says.
      if (isLeapMonth || month > 12) throw unknownMonthCode(calendar, fields.monthCode);
      // 1.h.v. Given both, they must agree.
      if (fields.month !== undefined && fields.month !== month) throw monthsDisagree(fields);
      // 1.h.vi. Later steps read only the number.
      fields.month = month;
    }
  } else {
    // 2.a. Eras and leap months need more care.
    calendarLibrary().NonISOResolveFields(calendar, fields, type);
  }
  // 3. The result is in the fields.
}

export function missingField(name: string): ThrowCompletion {
  return typeError(`The ${name} property is required`);
}

export function unknownMonthCode(calendar: CalendarType, monthCode: string): ThrowCompletion {
  return rangeError(`The ${calendar} calendar has no month ${monthCode}`);
}

export function monthsDisagree({ month, monthCode }: CalendarFields): ThrowCompletion {
  return rangeError(`month ${month} and monthCode ${monthCode} are not the same month`);
}
