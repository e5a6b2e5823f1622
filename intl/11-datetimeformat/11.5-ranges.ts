import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  intrinsic,
  type JSObject,
  OrdinaryObjectCreate,
  typeError,
} from '../../abstract-ops/index.ts';
import {
  type DateTimeFormattable,
  HandleDateTimeValue,
  IsTemporalObject,
  SameTemporalType,
} from '../temporal/15.6-values.ts';
import { RANGE_FIELDS, type RangeField, type RangePattern } from './11.2.3-format-records.ts';
import type { DateTimeFormat, DateTimeFormatSlots } from './11.4-instances.ts';
import {
  type DateTimePart,
  FormatDateTimePattern,
  PLAIN_TIME_ZONE,
  withPlainSpaces,
} from './11.5-formatting.ts';
import { type LocalTimeRecord, ToLocalTime } from './11.5.12-local-time.ts';
import type { Components } from './components.ts';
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
  // 1-6. Never: Temporal replaces these steps with HandleDateTimeValue, which checks each end and picks the format.
  const { format, epochMilliseconds: start, isPlain } = HandleDateTimeValue(dateTimeFormat, x);
  const end = HandleDateTimeValue(dateTimeFormat, y).epochMilliseconds;
  // Temporal: its text has the formatter's zone here even for plain values. That would move midnight,
  // and take two days for one, so we compare them in the zone that they are shown in.
  const timeZone = isPlain ? PLAIN_TIME_ZONE : slots.timeZone;
  // 7. Read the start as a clock on the wall shows it.
  const localTime1 = ToLocalTime(start, slots.calendar, timeZone);
  // 8. Read the end as a clock on the wall shows it.
  const localTime2 = ToLocalTime(end, slots.calendar, timeZone);
  // 9-10.b. Never: Temporal has picked the format already, and it has no second patterns for 12 hours.
  // 11.a. Take the pattern for a single date.
  const { pattern } = format;
  // 11.b. Take the patterns for ranges.
  const rangePatterns = format.rangePatterns();
  // 12. No range pattern has been chosen yet.
  let selectedRangePattern: RangePattern | undefined;
  // 13. No difference has been found yet.
  let relevantFieldsEqual = true;
  // 14. There are fields to compare.
  let checkMoreFields = true;
  // 15. Go through the fields, from the era down.
  for (const row of Object.keys(RANGE_FIELDS) as RangeField[]) {
    // 15.a. Take the field's name.
    const fieldName = row;
    let rangePattern: RangePattern | undefined;
    // 15.b. There is a pattern for a difference in this field: take it.
    if (fieldName in rangePatterns) rangePattern = rangePatterns[fieldName];
    // 15.c-15.c.ii. The field is smaller than any that is shown: stop comparing.
    if (selectedRangePattern !== undefined && rangePattern === undefined) checkMoreFields = false;
    // 15.d. The ends agree so far, and this field can still matter.
    if (relevantFieldsEqual && checkMoreFields) {
      // 15.d.i. Choose this field's pattern, which stands if the field differs.
      selectedRangePattern = rangePattern;
      const [v1, v2] = fieldOfBothEnds(slots, format, fieldName, localTime1, localTime2);
      // 15.d.vi-15.d.vi.1. The ends differ in this field: it is their largest difference.
      if (v1 !== v2) relevantFieldsEqual = false;
    }
  }
  // 16. The ends would read the same, so one date is enough.
  if (relevantFieldsEqual) {
    // 16.a. Start with no parts.
    const collapsedResult: DateTimeRangePart[] = [];
    // 16.b. Write the start as a single date.
    const resultParts = FormatDateTimePattern(dateTimeFormat, format, pattern, start, isPlain);
    // 16.c. Go through its parts.
    for (const part of resultParts) {
      // 16.c.i. Add the part, marked as shared by both ends.
      collapsedResult.push({ ...withPlainSpaces(part), source: 'shared' });
    }
    // 16.d. Return the single date.
    return collapsedResult;
  }
  // 17. Start with no parts.
  const rangeResult: DateTimeRangePart[] = [];
  // 18-18.a. No pattern fits the difference: use the one that writes both ends in full.
  selectedRangePattern ??= rangePatterns.default;
  // 19. Go through the stretches of the range pattern.
  for (const rangePatternPart of selectedRangePattern) {
    // 19.a-19.b. Take the stretch's pattern, and the end that it describes.
    const { pattern: partPattern, source } = rangePatternPart;
    let z: number;
    // 19.c-19.c.i. It describes the start, or what both ends share: use the start.
    if (source === 'startRange' || source === 'shared') z = start;
    // 19.d.i. It describes the end: use the end.
    else z = end;
    // 19.e. Fill in the stretch.
    const resultParts = FormatDateTimePattern(dateTimeFormat, format, partPattern, z, isPlain);
    // 19.f. Go through its parts.
    for (const part of resultParts) {
      // 19.f.i. Add the part, marked with the end that it describes.
      rangeResult.push({ ...part, source });
    }
  }
  // 20. Return the parts of the range.
  return rangeResult;
}

/**
 * What one field is at each end of a range, in a form that can be compared.
 * @spec 11.5.9 https://tc39.es/ecma402/#sec-partitiondatetimerangepattern
 * @continues
 */
function fieldOfBothEnds(
  slots: DateTimeFormatSlots,
  format: Components,
  fieldName: RangeField,
  localTime1: LocalTimeRecord,
  localTime2: LocalTimeRecord,
): [unknown, unknown] {
  let v1: unknown;
  let v2: unknown;
  // 15.d.ii. The field is AM or PM, which is compared even on a 24-hour clock.
  if (fieldName === 'ampm') {
    // 15.d.ii.1. The start is before noon: it is AM, and otherwise PM.
    if (localTime1.hour < 12) v1 = 'am';
    else v1 = 'pm';
    // 15.d.ii.2. The end is before noon: it is AM, and otherwise PM.
    if (localTime2.hour < 12) v2 = 'am';
    else v2 = 'pm';
    // 15.d.iii. The field is the period of the day. Two periods with one name count as one.
  } else if (fieldName === 'dayPeriod') {
    // 15.d.iii.1. Name the start's period.
    v1 = dayPeriodText(slots, format, format.dayPeriod ?? 'short', localTime1);
    // 15.d.iii.2. Name the end's period.
    v2 = dayPeriodText(slots, format, format.dayPeriod ?? 'short', localTime2);
    // 15.d.iv. The field is the fraction of a second.
  } else if (fieldName === 'fractionalSecondDigits') {
    let digits: number;
    // 15.d.iv.1-15.d.iv.1.a. The format shows a fraction: compare only the digits shown.
    if (format.fractionalSecondDigits !== undefined) digits = format.fractionalSecondDigits;
    // 15.d.iv.2.a. Compare all three digits.
    else digits = 3;
    // 15.d.iv.3. Work out how many milliseconds the last digit is worth.
    const unit = 10 ** (3 - digits);
    // 15.d.iv.4. Cut the start's milliseconds to those digits.
    v1 = Math.floor(localTime1.millisecond / unit);
    // 15.d.iv.5. Cut the end's milliseconds to those digits.
    v2 = Math.floor(localTime2.millisecond / unit);
  } else {
    // Years that are a whole Chinese cycle apart have the same number, so a year is qualified.
    const fieldOf = (time: LocalTimeRecord): unknown =>
      fieldName === 'year' ? `${time.year} ${time.era ?? time.relatedYear}` : time[fieldName];
    // 15.d.v.1. Read the field of the start.
    v1 = fieldOf(localTime1);
    // 15.d.v.2. Read the field of the end.
    v2 = fieldOf(localTime2);
  }
  return [v1, v2];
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
  // 1. Write the range as parts. An invalid date throws.
  const parts = PartitionDateTimeRangePattern(dateTimeFormat, x, y);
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
 * A range as an array of pieces.
 * @spec 11.5.11 https://tc39.es/ecma402/#sec-formatdatetimerangetoparts
 * @spec 15.6.10 https://tc39.es/proposal-temporal/#sec-formatdatetimerangetoparts
 */
export function FormatDateTimeRangeToParts(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
  y: DateTimeFormattable,
): JSObject {
  // 1. Write the range as parts. An invalid date throws.
  const parts = PartitionDateTimeRangePattern(dateTimeFormat, x, y);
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
    // 4.d. Say which end of the range it comes from.
    CreateDataPropertyOrThrow(partObj, 'source', part.source);
    // 4.e. Put the object in the array. No setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
    // 4.f. Move to the next index.
    n++;
  }
  // 5. Return the array of parts.
  return result;
}
