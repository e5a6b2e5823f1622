import {
  DateFromTime,
  DateKind,
  HourFromTime,
  LocalTime,
  MinFromTime,
  MonthFromTime,
  msFromTime,
  msPerMinute,
  RequireInternalSlot,
  SecFromTime,
  type Value,
  WeekDay,
  YearFromTime,
} from '../../../../abstract-ops/index.ts';

/**
 * The day of the month in local time.
 * @spec 21.4.4.2 https://tc39.es/ecma262/#sec-date.prototype.getdate
 */
export function Date_prototype_getDate(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local day of the month, counted from 1.
  return DateFromTime(LocalTime(tv));
}

/**
 * The day of the week in local time.
 * @spec 21.4.4.3 https://tc39.es/ecma262/#sec-date.prototype.getday
 */
export function Date_prototype_getDay(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local day of the week, where Sunday is 0.
  return WeekDay(LocalTime(tv));
}

/**
 * The year in local time.
 * @spec 21.4.4.4 https://tc39.es/ecma262/#sec-date.prototype.getfullyear
 */
export function Date_prototype_getFullYear(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local full year.
  return YearFromTime(LocalTime(tv));
}

/**
 * The hour in local time.
 * @spec 21.4.4.5 https://tc39.es/ecma262/#sec-date.prototype.gethours
 */
export function Date_prototype_getHours(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local hour.
  return HourFromTime(LocalTime(tv));
}

/**
 * The millisecond in local time.
 * @spec 21.4.4.6 https://tc39.es/ecma262/#sec-date.prototype.getmilliseconds
 */
export function Date_prototype_getMilliseconds(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local millisecond.
  return msFromTime(LocalTime(tv));
}

/**
 * The minute in local time.
 * @spec 21.4.4.7 https://tc39.es/ecma262/#sec-date.prototype.getminutes
 */
export function Date_prototype_getMinutes(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local minute.
  return MinFromTime(LocalTime(tv));
}

/**
 * The month in local time.
 * @spec 21.4.4.8 https://tc39.es/ecma262/#sec-date.prototype.getmonth
 */
export function Date_prototype_getMonth(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local month, where January is 0.
  return MonthFromTime(LocalTime(tv));
}

/**
 * The second in local time.
 * @spec 21.4.4.9 https://tc39.es/ecma262/#sec-date.prototype.getseconds
 */
export function Date_prototype_getSeconds(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local second.
  return SecFromTime(LocalTime(tv));
}

/**
 * The milliseconds since the epoch.
 * @spec 21.4.4.10 https://tc39.es/ecma262/#sec-date.prototype.gettime
 */
export function Date_prototype_getTime(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Return its time value, which is NaN for an invalid date.
  return dateObj.data.dateValue;
}

/**
 * How many minutes UTC is ahead of local time on this date.
 * @spec 21.4.4.11 https://tc39.es/ecma262/#sec-date.prototype.gettimezoneoffset
 */
export function Date_prototype_getTimezoneOffset(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return how many minutes local time is behind UTC, which is negative east of Greenwich.
  return (tv - LocalTime(tv)) / msPerMinute;
}

/**
 * The day of the month in UTC.
 * @spec 21.4.4.12 https://tc39.es/ecma262/#sec-date.prototype.getutcdate
 */
export function Date_prototype_getUTCDate(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC day of the month, counted from 1.
  return DateFromTime(tv);
}

/**
 * The day of the week in UTC.
 * @spec 21.4.4.13 https://tc39.es/ecma262/#sec-date.prototype.getutcday
 */
export function Date_prototype_getUTCDay(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC day of the week, where Sunday is 0.
  return WeekDay(tv);
}

/**
 * The year in UTC.
 * @spec 21.4.4.14 https://tc39.es/ecma262/#sec-date.prototype.getutcfullyear
 */
export function Date_prototype_getUTCFullYear(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC full year.
  return YearFromTime(tv);
}

/**
 * The hour in UTC.
 * @spec 21.4.4.15 https://tc39.es/ecma262/#sec-date.prototype.getutchours
 */
export function Date_prototype_getUTCHours(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC hour.
  return HourFromTime(tv);
}

/**
 * The millisecond in UTC.
 * @spec 21.4.4.16 https://tc39.es/ecma262/#sec-date.prototype.getutcmilliseconds
 */
export function Date_prototype_getUTCMilliseconds(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC millisecond.
  return msFromTime(tv);
}

/**
 * The minute in UTC.
 * @spec 21.4.4.17 https://tc39.es/ecma262/#sec-date.prototype.getutcminutes
 */
export function Date_prototype_getUTCMinutes(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC minute.
  return MinFromTime(tv);
}

/**
 * The month in UTC.
 * @spec 21.4.4.18 https://tc39.es/ecma262/#sec-date.prototype.getutcmonth
 */
export function Date_prototype_getUTCMonth(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC month, where January is 0.
  return MonthFromTime(tv);
}

/**
 * The second in UTC.
 * @spec 21.4.4.19 https://tc39.es/ecma262/#sec-date.prototype.getutcseconds
 */
export function Date_prototype_getUTCSeconds(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the UTC second.
  return SecFromTime(tv);
}
