import {
  type Arguments,
  DateFromTime,
  DateKind,
  Day,
  HourFromTime,
  MakeDate,
  MakeDay,
  MakeTime,
  MinFromTime,
  MonthFromTime,
  msFromTime,
  RequireInternalSlot,
  SecFromTime,
  TimeClip,
  TimeWithinDay,
  ToNumber,
  type Value,
  YearFromTime,
} from '../../../../abstract-ops/index.ts';

/**
 * Sets the day of the month in UTC.
 * @spec 21.4.4.28 https://tc39.es/ecma262/#sec-date.prototype.setutcdate
 */
export function Date_prototype_setUTCDate(thisValue: Value, date: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. Convert the day to a Number.
  const dt = ToNumber(date);
  // 5. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 6. Combine the fields. One that is out of range carries into the next.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), MonthFromTime(tv), dt), TimeWithinDay(tv));
  // 7. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(newDate);
  // 8. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 9. Return the new time value.
  return v;
}

/**
 * Sets the year in UTC, and perhaps the month and day.
 * @spec 21.4.4.29 https://tc39.es/ecma262/#sec-date.prototype.setutcfullyear
 */
export function Date_prototype_setUTCFullYear(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. The date is invalid: start from 1 January 1970.
  if (Number.isNaN(tv)) tv = 0;
  // 5. Convert the first argument to a Number.
  const y = ToNumber(args[0]);
  let m: number;
  // 6. A month was given: convert it. Otherwise the date keeps its own.
  if (args.length > 1) m = ToNumber(args[1]);
  else m = MonthFromTime(tv);
  let dt: number;
  // 7. A day was given: convert it. Otherwise the date keeps its own.
  if (args.length > 2) dt = ToNumber(args[2]);
  else dt = DateFromTime(tv);
  // 8. Combine the fields. One that is out of range carries into the next.
  const newDate = MakeDate(MakeDay(y, m, dt), TimeWithinDay(tv));
  // 9. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(newDate);
  // 10. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 11. Return the new time value.
  return v;
}

/**
 * Sets the hour in UTC, and perhaps the smaller units.
 * @spec 21.4.4.30 https://tc39.es/ecma262/#sec-date.prototype.setutchours
 */
export function Date_prototype_setUTCHours(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. Convert the first argument to a Number.
  const h = ToNumber(args[0]);
  let m: number | undefined;
  // 5. An argument was given for the minutes, even an undefined one: convert it.
  if (args.length > 1) m = ToNumber(args[1]);
  let s: number | undefined;
  // 6. An argument was given for the seconds, even an undefined one: convert it.
  if (args.length > 2) s = ToNumber(args[2]);
  let milli: number | undefined;
  // 7. An argument was given for the milliseconds, even an undefined one: convert it.
  if (args.length > 3) milli = ToNumber(args[3]);
  // 8. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 9. No argument was given for the minutes: keep the date's own.
  m ??= MinFromTime(tv);
  // 10. No argument was given for the seconds: keep the date's own.
  s ??= SecFromTime(tv);
  // 11. No argument was given for the milliseconds: keep the date's own.
  milli ??= msFromTime(tv);
  // 12. Combine the fields. One that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(h, m, s, milli));
  // 13. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(date);
  // 14. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 15. Return the new time value.
  return v;
}

/**
 * Sets the millisecond in UTC.
 * @spec 21.4.4.31 https://tc39.es/ecma262/#sec-date.prototype.setutcmilliseconds
 */
export function Date_prototype_setUTCMilliseconds(thisValue: Value, ms: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. Convert the milliseconds to a Number.
  const milli = ToNumber(ms);
  // 5. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 6. Combine the fields. One that is out of range carries into the next.
  const time = MakeTime(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), milli);
  // 7. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(MakeDate(Day(tv), time));
  // 8. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 9. Return the new time value.
  return v;
}

/**
 * Sets the minute in UTC, and perhaps the smaller units.
 * @spec 21.4.4.32 https://tc39.es/ecma262/#sec-date.prototype.setutcminutes
 */
export function Date_prototype_setUTCMinutes(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. Convert the first argument to a Number.
  const m = ToNumber(args[0]);
  let s: number | undefined;
  // 5. An argument was given for the seconds, even an undefined one: convert it.
  if (args.length > 1) s = ToNumber(args[1]);
  let milli: number | undefined;
  // 6. An argument was given for the milliseconds, even an undefined one: convert it.
  if (args.length > 2) milli = ToNumber(args[2]);
  // 7. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 8. No argument was given for the seconds: keep the date's own.
  s ??= SecFromTime(tv);
  // 9. No argument was given for the milliseconds: keep the date's own.
  milli ??= msFromTime(tv);
  // 10. Combine the fields. One that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), m, s, milli));
  // 11. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(date);
  // 12. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 13. Return the new time value.
  return v;
}

/**
 * Sets the month in UTC, and perhaps the day.
 * @spec 21.4.4.33 https://tc39.es/ecma262/#sec-date.prototype.setutcmonth
 */
export function Date_prototype_setUTCMonth(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. Convert the first argument to a Number.
  const m = ToNumber(args[0]);
  let dt: number | undefined;
  // 5. An argument was given for the day, even an undefined one: convert it.
  if (args.length > 1) dt = ToNumber(args[1]);
  // 6. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 7. No argument was given for the day: keep the date's own.
  dt ??= DateFromTime(tv);
  // 8. Combine the fields. One that is out of range carries into the next.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), m, dt), TimeWithinDay(tv));
  // 9. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(newDate);
  // 10. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 11. Return the new time value.
  return v;
}

/**
 * Sets the second in UTC, and perhaps the smaller units.
 * @spec 21.4.4.34 https://tc39.es/ecma262/#sec-date.prototype.setutcseconds
 */
export function Date_prototype_setUTCSeconds(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. Convert the first argument to a Number.
  const s = ToNumber(args[0]);
  let milli: number | undefined;
  // 5. An argument was given for the milliseconds, even an undefined one: convert it.
  if (args.length > 1) milli = ToNumber(args[1]);
  // 6. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 7. No argument was given for the milliseconds: keep the date's own.
  milli ??= msFromTime(tv);
  // 8. Combine the fields. One that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), MinFromTime(tv), s, milli));
  // 9. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(date);
  // 10. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 11. Return the new time value.
  return v;
}
