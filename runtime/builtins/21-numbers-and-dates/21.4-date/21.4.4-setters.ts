import {
  type Arguments,
  DateFromTime,
  DateKind,
  Day,
  HourFromTime,
  LocalTime,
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
  UTC,
  type Value,
  YearFromTime,
} from '../../../../abstract-ops/index.ts';

/**
 * Sets the day of the month in local time.
 * @spec 21.4.4.20 https://tc39.es/ecma262/#sec-date.prototype.setdate
 */
export function Date_prototype_setDate(thisValue: Value, date: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. Convert the day to a Number.
  const dt = ToNumber(date);
  // 5. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 6. Convert the time to local time.
  tv = LocalTime(tv);
  // 7. Combine the fields. One that is out of range carries into the next.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), MonthFromTime(tv), dt), TimeWithinDay(tv));
  // 8. Convert from local time to UTC. A time out of range makes the date invalid.
  const u = TimeClip(UTC(newDate));
  // 9. Store the new time value in the Date.
  dateObj.data.dateValue = u;
  // 10. Return the new time value.
  return u;
}

/**
 * Sets the year in local time, and perhaps the month and day.
 * @spec 21.4.4.21 https://tc39.es/ecma262/#sec-date.prototype.setfullyear
 */
export function Date_prototype_setFullYear(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. Convert the first argument to a Number.
  const y = ToNumber(args[0]);
  // 5. The date is invalid: start from 1 January 1970. A valid one is converted to local time.
  if (Number.isNaN(tv)) tv = 0;
  else tv = LocalTime(tv);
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
  // 9. Convert from local time to UTC. A time out of range makes the date invalid.
  const u = TimeClip(UTC(newDate));
  // 10. Store the new time value in the Date.
  dateObj.data.dateValue = u;
  // 11. Return the new time value.
  return u;
}

/**
 * Sets the hour in local time, and perhaps the smaller units.
 * @spec 21.4.4.22 https://tc39.es/ecma262/#sec-date.prototype.sethours
 */
export function Date_prototype_setHours(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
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
  // 9. Convert the time to local time.
  tv = LocalTime(tv);
  // 10. No argument was given for the minutes: keep the date's own.
  m ??= MinFromTime(tv);
  // 11. No argument was given for the seconds: keep the date's own.
  s ??= SecFromTime(tv);
  // 12. No argument was given for the milliseconds: keep the date's own.
  milli ??= msFromTime(tv);
  // 13. Combine the fields. One that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(h, m, s, milli));
  // 14. Convert from local time to UTC. A time out of range makes the date invalid.
  const u = TimeClip(UTC(date));
  // 15. Store the new time value in the Date.
  dateObj.data.dateValue = u;
  // 16. Return the new time value.
  return u;
}

/**
 * Sets the millisecond in local time.
 * @spec 21.4.4.23 https://tc39.es/ecma262/#sec-date.prototype.setmilliseconds
 */
export function Date_prototype_setMilliseconds(thisValue: Value, ms: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. Convert the milliseconds to a Number.
  const milli = ToNumber(ms);
  // 5. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 6. Convert the time to local time.
  tv = LocalTime(tv);
  // 7. Combine the fields. One that is out of range carries into the next.
  const time = MakeTime(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), milli);
  // 8. Convert from local time to UTC. A time out of range makes the date invalid.
  const u = TimeClip(UTC(MakeDate(Day(tv), time)));
  // 9. Store the new time value in the Date.
  dateObj.data.dateValue = u;
  // 10. Return the new time value.
  return u;
}

/**
 * Sets the minute in local time, and perhaps the smaller units.
 * @spec 21.4.4.24 https://tc39.es/ecma262/#sec-date.prototype.setminutes
 */
export function Date_prototype_setMinutes(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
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
  // 8. Convert the time to local time.
  tv = LocalTime(tv);
  // 9. No argument was given for the seconds: keep the date's own.
  s ??= SecFromTime(tv);
  // 10. No argument was given for the milliseconds: keep the date's own.
  milli ??= msFromTime(tv);
  // 11. Combine the fields. One that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), m, s, milli));
  // 12. Convert from local time to UTC. A time out of range makes the date invalid.
  const u = TimeClip(UTC(date));
  // 13. Store the new time value in the Date.
  dateObj.data.dateValue = u;
  // 14. Return the new time value.
  return u;
}

/**
 * Sets the month in local time, and perhaps the day.
 * @spec 21.4.4.25 https://tc39.es/ecma262/#sec-date.prototype.setmonth
 */
export function Date_prototype_setMonth(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. Convert the first argument to a Number.
  const m = ToNumber(args[0]);
  let dt: number | undefined;
  // 5. An argument was given for the day, even an undefined one: convert it.
  if (args.length > 1) dt = ToNumber(args[1]);
  // 6. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 7. Convert the time to local time.
  tv = LocalTime(tv);
  // 8. No argument was given for the day: keep the date's own.
  dt ??= DateFromTime(tv);
  // 9. Combine the fields. One that is out of range carries into the next.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), m, dt), TimeWithinDay(tv));
  // 10. Convert from local time to UTC. A time out of range makes the date invalid.
  const u = TimeClip(UTC(newDate));
  // 11. Store the new time value in the Date.
  dateObj.data.dateValue = u;
  // 12. Return the new time value.
  return u;
}

/**
 * Sets the second in local time, and perhaps the smaller units.
 * @spec 21.4.4.26 https://tc39.es/ecma262/#sec-date.prototype.setseconds
 */
export function Date_prototype_setSeconds(thisValue: Value, args: Arguments): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. Convert the first argument to a Number.
  const s = ToNumber(args[0]);
  let milli: number | undefined;
  // 5. An argument was given for the milliseconds, even an undefined one: convert it.
  if (args.length > 1) milli = ToNumber(args[1]);
  // 6. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 7. Convert the time to local time.
  tv = LocalTime(tv);
  // 8. No argument was given for the milliseconds: keep the date's own.
  milli ??= msFromTime(tv);
  // 9. Combine the fields. One that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), MinFromTime(tv), s, milli));
  // 10. Convert from local time to UTC. A time out of range makes the date invalid.
  const u = TimeClip(UTC(date));
  // 11. Store the new time value in the Date.
  dateObj.data.dateValue = u;
  // 12. Return the new time value.
  return u;
}

/**
 * Replaces the whole time value.
 * @spec 21.4.4.27 https://tc39.es/ecma262/#sec-date.prototype.settime
 */
export function Date_prototype_setTime(thisValue: Value, time: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Convert the time to a Number.
  const t = ToNumber(time);
  // 4. Check the range: a time too far out makes the date invalid.
  const v = TimeClip(t);
  // 5. Store the new time value in the Date.
  dateObj.data.dateValue = v;
  // 6. Return the new time value.
  return v;
}
