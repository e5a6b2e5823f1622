import {
  DateFromTime,
  DateKind,
  describe,
  GetNamedTimeZoneOffsetNanoseconds,
  HourFromTime,
  incompatibleReceiverError,
  Invoke,
  isObject,
  IsTimeZoneOffsetString,
  LocalTime,
  MinFromTime,
  MonthFromTime,
  msFromTime,
  msPerMinute,
  OrdinaryToPrimitive,
  ParseTimeZoneOffsetString,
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
import { FormatTimeString } from '../../../../abstract-ops/temporal/index.ts';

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
export function Date_prototype_toDateString(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return 'Invalid Date'.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 5. Convert the time to local time.
  const t = LocalTime(tv);
  // 6. Write out its date.
  return DateString(t);
}

/**
 * Spells a date as `2020-03-07T10:00:00.000Z`.
 * @spec 21.4.4.36 https://tc39.es/ecma262/#sec-date.prototype.toisostring
 */
export function Date_prototype_toISOString(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: throw a RangeError.
  if (Number.isNaN(tv)) throw rangeError('An invalid date has no ISO string');
  // 6. Never: six digits are enough for the year of any time value.
  // 7. Write the date and time in the ISO format, in UTC.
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
  // 1. Convert the receiver to an object.
  const obj = ToObject(thisValue);
  // 2. Convert the argument to a primitive.
  const tv = ToPrimitive(obj, 'number');
  // 3. The time is NaN or infinite: return null, where toISOString would throw.
  if (typeof tv === 'number' && !Number.isFinite(tv)) return null;
  // 4. Call the object's `toISOString`.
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
export function Date_prototype_toString(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. Write out the local date, time and zone.
  return ToDateString(tv);
}

/**
 * Spells a time as `10:00:00 GMT`.
 * @spec 21.4.4.41.1 https://tc39.es/ecma262/#sec-timestring
 * @spec 14.6.8 https://tc39.es/proposal-temporal/#sec-timestring
 */
function TimeString(tv: number): string {
  // Temporal: the spelling is shared with its own strings.
  // 1-3. Write the hour, minute and second with two digits each.
  const timeString = FormatTimeString(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), 0, 0);
  // 4. Append "GMT", which the caller may follow with an offset.
  return `${timeString} GMT`;
}

/**
 * Spells a day as `Sat Mar 07 2020`.
 * @spec 21.4.4.41.2 https://tc39.es/ecma262/#sec-datestring
 */
function DateString(tv: number): string {
  // 1. Name the weekday, in English.
  const weekday = DAY_NAMES[WeekDay(tv)];
  // 2. Name the month, in English.
  const month = MONTH_NAMES[MonthFromTime(tv)];
  // 3. Write the day with two digits.
  const day = ToZeroPaddedDecimalString(DateFromTime(tv), 2);
  // 4. Find the year, which can be zero or less.
  const yv = YearFromTime(tv);
  let yearSign: string;
  // 5. The year is not negative: it gets no sign. Otherwise it gets a minus.
  if (yv >= 0) yearSign = '';
  else yearSign = '-';
  // 6. Write the year with at least four digits.
  const paddedYear = ToZeroPaddedDecimalString(Math.abs(yv), 4);
  // 7. Join the weekday, month, day and year.
  return `${weekday} ${month} ${day} ${yearSign}${paddedYear}`;
}

/**
 * Spells the local offset as `+0100`, with the zone's name if it has one.
 * @spec 21.4.4.41.3 https://tc39.es/ecma262/#sec-timezoneestring
 * @spec 14.6.9 https://tc39.es/proposal-temporal/#sec-timezoneestring
 */
function TimeZoneString(tv: number): string {
  // 1. Get the host's time zone, a name or a fixed offset.
  const systemTimeZoneIdentifier = SystemTimeZoneIdentifier();
  let offsetNs: number;
  // 2. The zone is a fixed offset, such as +05:30.
  if (IsTimeZoneOffsetString(systemTimeZoneIdentifier)) {
    // 2.a. Read the offset from its text.
    offsetNs = ParseTimeZoneOffsetString(systemTimeZoneIdentifier);
  } else {
    // 3.a. Look up the named zone's offset at that instant.
    offsetNs = GetNamedTimeZoneOffsetNanoseconds(systemTimeZoneIdentifier, BigInt(tv) * 1_000_000n);
  }
  // Temporal: seconds are dropped before the sign is chosen, so there is no -0000.
  // 4. Express the offset in milliseconds, cut to whole minutes.
  const offset = Math.trunc(offsetNs / 60e9) * msPerMinute;
  let offsetSign: string;
  let absOffset: number;
  // 5. The zone is at or east of Greenwich.
  if (offset >= 0) {
    // 5.a. Give the offset a plus sign.
    offsetSign = '+';
    // 5.b. Take the offset as it is.
    absOffset = offset;
  } else {
    // 6.a. Give the offset a minus sign.
    offsetSign = '-';
    // 6.b. Take the offset's magnitude.
    absOffset = -offset;
  }
  // 7. Write its minutes with two digits.
  const offsetMin = ToZeroPaddedDecimalString(MinFromTime(absOffset), 2);
  // 8. Write its hours with two digits.
  const offsetHour = ToZeroPaddedDecimalString(HourFromTime(absOffset), 2);
  // 9. Name the zone if it is UTC, as browsers do.
  const tzName = systemTimeZoneIdentifier === 'UTC' ? ' (Coordinated Universal Time)' : '';
  // 10. Join the sign, hours, minutes and name, with no colon.
  return offsetSign + offsetHour + offsetMin + tzName;
}

/**
 * Spells a time value in full.
 * @spec 21.4.4.41.4 https://tc39.es/ecma262/#sec-todatestring
 */
export function ToDateString(tv: number): string {
  // 1. The date is invalid: return 'Invalid Date'.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 2. Convert the time to local time.
  const localTime = LocalTime(tv);
  // 3. Join the local date, the local time and the zone's offset.
  return `${DateString(localTime)} ${TimeString(localTime)}${TimeZoneString(tv)}`;
}

/**
 * The time half of `toString`.
 * @spec 21.4.4.42 https://tc39.es/ecma262/#sec-date.prototype.totimestring
 */
export function Date_prototype_toTimeString(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return 'Invalid Date'.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 5. Convert the time to local time.
  const localTime = LocalTime(tv);
  // 6. Write out the time of day and the zone's offset.
  return TimeString(localTime) + TimeZoneString(tv);
}

/**
 * Spells a date as HTTP headers do: `Sat, 07 Mar 2020 10:00:00 GMT`.
 * @spec 21.4.4.43 https://tc39.es/ecma262/#sec-date.prototype.toutcstring
 */
export function Date_prototype_toUTCString(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return 'Invalid Date'.
  if (Number.isNaN(tv)) return 'Invalid Date';
  // 5. Name the weekday, in English.
  const weekday = DAY_NAMES[WeekDay(tv)];
  // 6. Name the month, in English.
  const month = MONTH_NAMES[MonthFromTime(tv)];
  // 7. Write the day with two digits.
  const day = ToZeroPaddedDecimalString(DateFromTime(tv), 2);
  // 8. Find the year, which can be zero or less.
  const yv = YearFromTime(tv);
  let yearSign: string;
  // 9. The year is not negative: it gets no sign. Otherwise it gets a minus.
  if (yv >= 0) yearSign = '';
  else yearSign = '-';
  // 10. Write the year with at least four digits.
  const paddedYear = ToZeroPaddedDecimalString(Math.abs(yv), 4);
  // 11. Join the weekday, day, month, year and time, as HTTP does.
  return `${weekday}, ${day} ${month} ${yearSign}${paddedYear} ${TimeString(tv)}`;
}

/**
 * The time value, which lets dates be compared and subtracted.
 * @spec 21.4.4.44 https://tc39.es/ecma262/#sec-date.prototype.valueof
 */
export function Date_prototype_valueOf(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Return its time value, which is NaN for an invalid date.
  return dateObj.data.dateValue;
}

/**
 * Makes `+` and `==` treat a date as a string, where other objects try a number first.
 * @spec 21.4.4.45 https://tc39.es/ecma262/#sec-date.prototype-%symbol.toprimitive%
 */
export function Date_prototype_toPrimitive(thisValue: Value, hint: Value): Value {
  // 1. Take the receiver, the value of `this`.
  const obj = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Object');
  let tryFirst: 'string' | 'number';
  // 3-3.a. The hint is "string" or "default": a Date prefers to be a string.
  if (hint === 'string' || hint === 'default') tryFirst = 'string';
  // 4-4.a. The hint is "number": prefer a number.
  else if (hint === 'number') tryFirst = 'number';
  else {
    // 5.a. Any other hint is a TypeError.
    throw typeError(`The hint must be 'string', 'number' or 'default', but got ${describe(hint)}`);
  }
  // 6. Call `toString` and `valueOf`, the preferred one first.
  return OrdinaryToPrimitive(obj, tryFirst);
}
