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
  // 2. List the fields that the caller asks for.
  const fieldNames = [...calendarFieldNames, ...nonCalendarFieldNames];
  // 3-4. Add the calendar's own fields, such as an era and its year, to those to read.
  fieldNames.push(...CalendarExtraFields(calendar, calendarFieldNames));
  // 6. Start with no field set.
  const result: CalendarFields = {};
  // 7. No property has been found yet.
  let any = false;
  // 8. Sort the names, since getters can see the order in which they are read.
  const sortedPropertyNames = fieldNames.sort();
  // 9. Read each property in turn.
  for (const property of sortedPropertyNames) {
    // 9.a. Store the value under the property's own name.
    const key = property;
    // 9.b. Read the property.
    let value = Get(fields, key);
    // 9.c. The property is there.
    if (value !== undefined) {
      // 9.c.i. Note that a field was found.
      any = true;
      // 9.c.ii. Look up how this field is converted.
      const { conversion } = FIELDS[key];
      // 9.c.iii. The field is an integer.
      if (conversion === 'integer') {
        // 9.c.iii.1-9.c.iii.2. Cut off any fraction. The range is checked later, once `overflow` is known.
        value = ToIntegerWithTruncation(value);
      }
      // 9.c.iv. The field is a month or a day.
      else if (conversion === 'positive-integer') {
        // 9.c.iv.1-9.c.iv.2. Cut off any fraction. A value below 1 is a RangeError, and is never clamped.
        value = ToPositiveIntegerWithTruncation(value);
      }
      // 9.c.v-9.c.v.1. The field is the era: convert it to a string.
      else if (conversion === 'string') {
        value = ToString(value);
      }
      // 9.c.vi-9.c.vi.1. The field is the time zone: take it from a string or a ZonedDateTime.
      else if (conversion === 'time-zone') {
        value = ToTemporalTimeZoneIdentifier(value);
      }
      // 9.c.vii. The field is the month code.
      else if (conversion === 'month-code') {
        // 9.c.vii.1. Parse the code. Only its form is checked here.
        const parsed = ParseMonthCode(value);
        // 9.c.vii.2. Write it out again as a string.
        value = CreateMonthCode(parsed.monthNumber, parsed.isLeapMonth);
      } else {
        // 9.c.viii.2. The field is the offset: check it, but keep it as text.
        value = ToOffsetString(value);
      }
      // 9.c.ix. Keep the converted value.
      setField(result, key, value);
    }
    // 9.d. The property is missing from an object that should be complete.
    else if (requiredFieldNames !== 'partial') {
      // 9.d.i. The field is required: throw a TypeError.
      if (requiredFieldNames.includes(key)) throw missingField(key);
      // 9.d.ii. Give the missing field its default, which for the parts of a time is zero.
      setField(result, key, FIELDS[key].default);
    }
  }
  // 10. A partial object has none of the fields: throw a TypeError.
  if (requiredFieldNames === 'partial' && !any) {
    throw typeError(`The object must have at least one of ${fieldNames.join(', ')}`);
  }
  // 11. Return the fields, not yet checked against each other.
  return result;
}

/**
 * Lists the fields that are set.
 * @spec 12.3.4 https://tc39.es/proposal-temporal/#sec-temporal-calendarfieldkeyspresent
 */
export function CalendarFieldKeysPresent(fields: CalendarFields): CalendarFieldKey[] {
  // 1. Start with an empty list.
  const list: CalendarFieldKey[] = [];
  // 2. Look at each field that there can be.
  for (const key of fieldKeys()) {
    // 2.a-2.b. Take the field's value.
    const value = fields[key];
    // 2.c. The field is set: list its name.
    if (value !== undefined) list.push(key);
  }
  // 3. Return the names of the fields that are set.
  return list;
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
  // 1. List the fields that are being changed.
  const additionalKeys = CalendarFieldKeysPresent(additionalFields);
  // 2. List the old fields that the new ones replace. A new month also replaces the old month code.
  const overriddenKeys = CalendarFieldKeysToIgnore(calendar, additionalKeys);
  // 3. Start a new record for the merged fields.
  const merged: CalendarFields = {};
  // 4. List the fields that had values before.
  const fieldsKeys = CalendarFieldKeysPresent(fields);
  // 5. Merge one field at a time.
  for (const row of fieldKeys()) {
    // 5.a. Take the field's name.
    const key = row;
    // 5.b. The field has an old value that no new one could contradict.
    if (fieldsKeys.includes(key) && !overriddenKeys.includes(key)) {
      // 5.b.i-5.b.ii. Keep the old value.
      setField(merged, key, fields[key]);
    }
    // 5.c. The field has a new value.
    if (additionalKeys.includes(key)) {
      // 5.c.i-5.c.ii. Use the new value.
      setField(merged, key, additionalFields[key]);
    }
  }
  // 6. Return the merged fields, which are not yet checked against each other.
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
  // 1. The calendar is ISO 8601, which has no eras: there are no extra fields.
  if (calendar === 'iso8601') return [];
  // 2. Ask the non-ISO calendar for its extra fields.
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
  // 1. The calendar is ISO 8601.
  if (calendar === 'iso8601') {
    // 1.a. Start with an empty list.
    const ignoredKeys: CalendarFieldKey[] = [];
    // 1.b. Look at each field that is being changed.
    for (const key of keys) {
      // 1.b.i. Drop the old value of this same field.
      ignoredKeys.push(key);
      // 1.b.ii. It is the month's number: drop the old month code too.
      if (key === 'month') ignoredKeys.push('monthCode');
      // 1.b.iii. It is the month code: drop the old month number too.
      else if (key === 'monthCode') ignoredKeys.push('month');
    }
    // 1.d. Return the fields to drop. Repeats do no harm.
    return ignoredKeys;
  }
  // 2. Ask the non-ISO calendar which fields to drop.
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
  // 1. The calendar is ISO 8601.
  if (calendar === 'iso8601') {
    // 1.a. Suppose that no year is needed.
    let needsYear = false;
    // 1.b. A date or a year-month is wanted: it needs a year.
    if (type === 'date' || type === 'year-month') needsYear = true;
    // 1.c. Suppose that no day is needed.
    let needsDay = false;
    // 1.d. A date or a month-day is wanted: it needs a day.
    if (type === 'date' || type === 'month-day') needsDay = true;
    // 1.e. A year is needed but missing: throw a TypeError.
    if (needsYear && fields.year === undefined) throw missingField('year');
    // 1.f. A day is needed but missing: throw a TypeError.
    if (needsDay && fields.day === undefined) throw missingField('day');
    // 1.g. Both `month` and `monthCode` are missing: throw a TypeError.
    if (fields.month === undefined && fields.monthCode === undefined) {
      throw missingField('month or monthCode');
    }
    // 1.h. A month code is given: turn it into a number.
    if (fields.monthCode !== undefined) {
      // 1.h.i. Split the code, whose form has been checked.
      const parsedMonthCode = ParseMonthCode(fields.monthCode);
      // 1.h.ii. It is a leap month, which the ISO calendar lacks: throw a RangeError.
      if (parsedMonthCode.isLeapMonth) throw unknownMonthCode(calendar, fields.monthCode);
      // 1.h.iii. Take the month's number from the code.
      const month = parsedMonthCode.monthNumber;
      // 1.h.iv. It is over 12: throw a RangeError. A code is never clamped.
      if (month > 12) throw unknownMonthCode(calendar, fields.monthCode);
      // 1.h.v. The month's number disagrees with its code: throw a RangeError.
      if (fields.month !== undefined && fields.month !== month) throw monthsDisagree(fields);
      // 1.h.vi. Store the month's number.
      fields.month = month;
    }
  } else {
    // 2.a. Have the non-ISO calendar check and complete the fields.
    calendarLibrary().NonISOResolveFields(calendar, fields, type);
  }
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
