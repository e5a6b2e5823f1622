import {
  DateFromTime,
  DateKind,
  describe,
  HourFromTime,
  incompatibleReceiverError,
  Invoke,
  isObject,
  LocalTime,
  MinFromTime,
  MonthFromTime,
  msFromTime,
  OrdinaryToPrimitive,
  rangeError,
  RequireInternalSlot,
  SecFromTime,
  SystemTimeZoneIdentifier,
  ToObject,
  ToPrimitive,
  ToZeroPaddedDecimalString,
  typeError,
  type Value,
  WeekDay,
  YearFromTime,
} from '../../../../abstract-ops/index.ts';
import {
  FormatOffsetTimeZoneIdentifier,
  FormatTimeString,
  GetOffsetNanosecondsFor,
} from '../../../../abstract-ops/temporal/index.ts';

const DAY_NAMES = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];
const MONTH_NAMES = [
  'Jan',
  'Feb',
  'Mar',
  'Apr',
  'May',
  'Jun',
  'Jul',
  'Aug',
  'Sep',
  'Oct',
  'Nov',
  'Dec',
];

/**
 * The date half of `toString`.
 * @spec 21.4.4.35 https://tc39.es/ecma262/#sec-date.prototype.todatestring
 */
export function Date_prototype_toDateString(dateObj: Value): string {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. No exception.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 5-6. The local day, which may not be UTC's.
  return DateString(LocalTime(tv));
}

/**
 * Spells a date as `2020-03-07T10:00:00.000Z`.
 * @spec 21.4.4.36 https://tc39.es/ecma262/#sec-date.prototype.toisostring
 */
export function Date_prototype_toISOString(dateObj: Value): string {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC, and printed so.
  const tv = dateObj.data.dateValue;
  // 4. The format has no way to say this.
  if (Number.isNaN(tv)) throw rangeError('An invalid date has no ISO string');
  // 6-7. Six digits are enough for the year of any time value.
  return isoString(tv);
}

/** The Date Time String Format, with every field. */
function isoString(tv: number): string {
  const pad = ToZeroPaddedDecimalString;
  const yv = YearFromTime(tv);
  const year = yv >= 0 && yv <= 9999 ? pad(yv, 4) : (yv < 0 ? '-' : '+') + pad(Math.abs(yv), 6);
  const date = `${year}-${pad(MonthFromTime(tv) + 1, 2)}-${pad(DateFromTime(tv), 2)}`;
  const time = `${pad(HourFromTime(tv), 2)}:${pad(MinFromTime(tv), 2)}:${pad(SecFromTime(tv), 2)}`;
  return `${date}T${time}.${pad(msFromTime(tv), 3)}Z`;
}

/**
 * What JSON.stringify writes for a date.
 * @spec 21.4.4.37 https://tc39.es/ecma262/#sec-date.prototype.tojson
 */
export function Date_prototype_toJSON(thisValue: Value): Value {
  // 1. It need not be a Date.
  const obj = ToObject(thisValue);
  // 2. Only to see whether it is valid.
  const tv = ToPrimitive(obj, 'number');
  // 3. toISOString would throw.
  if (typeof tv === 'number' && !Number.isFinite(tv)) return null;
  // 4. Looked up, so it can be replaced.
  return Invoke(obj, 'toISOString');
}

/**
 * Spells the date for people. Without ECMA-402 that is what `toDateString` gives.
 * @spec 21.4.4.38 https://tc39.es/ecma262/#sec-date.prototype.tolocaledatestring
 */
export function Date_prototype_toLocaleDateString(dateObj: Value): string {
  return Date_prototype_toDateString(dateObj);
}

/**
 * Spells the date and time for people. Without ECMA-402 that is what `toString` gives.
 * @spec 21.4.4.39 https://tc39.es/ecma262/#sec-date.prototype.tolocalestring
 */
export function Date_prototype_toLocaleString(dateObj: Value): string {
  return Date_prototype_toString(dateObj);
}

/**
 * Spells the time for people. Without ECMA-402 that is what `toTimeString` gives.
 * @spec 21.4.4.40 https://tc39.es/ecma262/#sec-date.prototype.tolocaletimestring
 */
export function Date_prototype_toLocaleTimeString(dateObj: Value): string {
  return Date_prototype_toTimeString(dateObj);
}

/**
 * Spells a date in local time, with the offset.
 * @spec 21.4.4.41 https://tc39.es/ecma262/#sec-date.prototype.tostring
 */
export function Date_prototype_toString(dateObj: Value): string {
  // 1-2. Date.prototype itself is not a Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3-4. Date.parse can read it back, but for the milliseconds.
  return ToDateString(dateObj.data.dateValue);
}

/**
 * Spells a time as `10:00:00 GMT`.
 * @spec 21.4.4.41.1 https://tc39.es/ecma262/#sec-timestring
 * @spec 14.6.8 https://tc39.es/proposal-temporal/#sec-timestring
 */
function TimeString(tv: number): string {
  // Temporal: the spelling is shared with its own strings.
  // 1-3. Two digits each.
  const timeString = FormatTimeString(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), 0, 0);
  // 4. For a local time, the caller appends the offset.
  return `${timeString} GMT`;
}

/**
 * Spells a day as `Sat Mar 07 2020`.
 * @spec 21.4.4.41.2 https://tc39.es/ecma262/#sec-datestring
 */
function DateString(tv: number): string {
  // 1-2. English, whatever the locale.
  const weekday = DAY_NAMES[WeekDay(tv)];
  const month = MONTH_NAMES[MonthFromTime(tv)];
  // 3. Two digits.
  const day = ToZeroPaddedDecimalString(DateFromTime(tv), 2);
  // 4. Can be zero or less.
  const yv = YearFromTime(tv);
  // 5. Never a plus sign, unlike in the ISO format.
  const yearSign = yv >= 0 ? '' : '-';
  // 6. So an early year is not mistaken for an abbreviated one.
  const paddedYear = ToZeroPaddedDecimalString(Math.abs(yv), 4);
  // 7. The month comes before the day.
  return `${weekday} ${month} ${day} ${yearSign}${paddedYear}`;
}

/**
 * Spells the local offset as `+0100`, with the zone's name if it has one.
 * @spec 21.4.4.41.3 https://tc39.es/ecma262/#sec-timezoneestring
 * @spec 14.6.9 https://tc39.es/proposal-temporal/#sec-timezoneestring
 */
function TimeZoneString(tv: number): string {
  // 1. A name or a fixed offset.
  const systemTimeZoneIdentifier = SystemTimeZoneIdentifier();
  // 2-3.a. A named zone's offset depends on the date.
  const offsetNs = GetOffsetNanosecondsFor(systemTimeZoneIdentifier, BigInt(tv) * 1_000_000n);
  // Temporal: seconds are dropped before the sign is chosen, so there is no -0000.
  // 4-8. Hours and minutes, with zero counted as east.
  const offsetString = FormatOffsetTimeZoneIdentifier(Math.trunc(offsetNs / 60e9), 'unseparated');
  // 9. Optional. This is the name that browsers print.
  const tzName = systemTimeZoneIdentifier === 'UTC' ? ' (Coordinated Universal Time)' : '';
  // 10. No colon.
  return offsetString + tzName;
}

/**
 * Spells a time value in full.
 * @spec 21.4.4.41.4 https://tc39.es/ecma262/#sec-todatestring
 */
export function ToDateString(tv: number): string {
  // 1. No exception.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 2. What the local clock shows.
  const localTime = LocalTime(tv);
  // 3. The offset is looked up by the exact time.
  return `${DateString(localTime)} ${TimeString(localTime)}${TimeZoneString(tv)}`;
}

/**
 * The time half of `toString`.
 * @spec 21.4.4.42 https://tc39.es/ecma262/#sec-date.prototype.totimestring
 */
export function Date_prototype_toTimeString(dateObj: Value): string {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. No exception.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 5-6. The offset is looked up by the exact time.
  return TimeString(LocalTime(tv)) + TimeZoneString(tv);
}

/**
 * Spells a date as HTTP headers do: `Sat, 07 Mar 2020 10:00:00 GMT`.
 * @spec 21.4.4.43 https://tc39.es/ecma262/#sec-date.prototype.toutcstring
 */
export function Date_prototype_toUTCString(dateObj: Value): string {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC, and printed so.
  const tv = dateObj.data.dateValue;
  // 4. No exception.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 5-6. English, whatever the locale.
  const weekday = DAY_NAMES[WeekDay(tv)];
  const month = MONTH_NAMES[MonthFromTime(tv)];
  // 7. Two digits.
  const day = ToZeroPaddedDecimalString(DateFromTime(tv), 2);
  // 8. Can be zero or less.
  const yv = YearFromTime(tv);
  // 9-10. HTTP itself allows neither a sign nor a fifth digit.
  const yearSign = yv >= 0 ? '' : '-';
  const paddedYear = ToZeroPaddedDecimalString(Math.abs(yv), 4);
  // 11. The day comes before the month.
  return `${weekday}, ${day} ${month} ${yearSign}${paddedYear} ${TimeString(tv)}`;
}

/**
 * The time value, which lets dates be compared and subtracted.
 * @spec 21.4.4.44 https://tc39.es/ecma262/#sec-date.prototype.valueof
 */
export function Date_prototype_valueOf(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. The same as getTime.
  return dateObj.data.dateValue;
}

/**
 * Makes `+` and `==` treat a date as a string, where other objects try a number first.
 * @spec 21.4.4.45 https://tc39.es/ecma262/#sec-date.prototype-%symbol.toprimitive%
 */
export function Date_prototype_toPrimitive(obj: Value, hint: Value): Value {
  // 1-2. It need not be a Date.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Object');
  // 3-3.a. This is the difference.
  if (hint === 'string' || hint === 'default') return OrdinaryToPrimitive(obj, 'string');
  // 4-5.a. The hint is not converted.
  if (hint !== 'number') {
    throw typeError(`The hint must be 'string', 'number' or 'default', but got ${describe(hint)}`);
  }
  // 6. As for any object.
  return OrdinaryToPrimitive(obj, 'number');
}
