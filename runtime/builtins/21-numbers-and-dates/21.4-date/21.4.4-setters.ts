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
import { optionalNumber } from './21.4-date-constructor.ts';

/**
 * Sets the day of the month in local time.
 * @spec 21.4.4.20 https://tc39.es/ecma262/#sec-date.prototype.setdate
 */
export function Date_prototype_setDate(dateObj: Value, date: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const dt = ToNumber(date);
  // 5. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 6. The other fields are kept as the local clock shows them.
  tv = LocalTime(tv);
  // 7. A day outside the month moves to another month.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), MonthFromTime(tv), dt), TimeWithinDay(tv));
  // 8. Back to UTC, with the offset of the new date.
  const u = TimeClip(UTC(newDate));
  // 9-10. Changed in place.
  dateObj.data.dateValue = u;
  return u;
}

/**
 * Sets the year in local time, and perhaps the month and day.
 * @spec 21.4.4.21 https://tc39.es/ecma262/#sec-date.prototype.setfullyear
 */
export function Date_prototype_setFullYear(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. Taken as it is: 99 does not mean 1999.
  const y = ToNumber(args[0]);
  // 5. This setter revives an invalid date, starting from 1 January.
  tv = Number.isNaN(tv) ? 0 : LocalTime(tv);
  // 6-7. What was left out stays as it is.
  const m = optionalNumber(args, 1) ?? MonthFromTime(tv);
  const dt = optionalNumber(args, 2) ?? DateFromTime(tv);
  // 8. 29 February may become 1 March.
  const newDate = MakeDate(MakeDay(y, m, dt), TimeWithinDay(tv));
  // 9. Back to UTC, with the offset of the new date.
  const u = TimeClip(UTC(newDate));
  // 10-11. Changed in place.
  dateObj.data.dateValue = u;
  return u;
}

/**
 * Sets the hour in local time, and perhaps the smaller units.
 * @spec 21.4.4.22 https://tc39.es/ecma262/#sec-date.prototype.sethours
 */
export function Date_prototype_setHours(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const h = ToNumber(args[0]);
  // 5-7. An explicit `undefined` is present, and gives NaN.
  let m = optionalNumber(args, 1);
  let s = optionalNumber(args, 2);
  let milli = optionalNumber(args, 3);
  // 8. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 9. The other fields are kept as the local clock shows them.
  tv = LocalTime(tv);
  // 10-12. What was left out stays as it is.
  m ??= MinFromTime(tv);
  s ??= SecFromTime(tv);
  milli ??= msFromTime(tv);
  // 13. A field that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(h, m, s, milli));
  // 14. Back to UTC, with the offset of the new date.
  const u = TimeClip(UTC(date));
  // 15-16. Changed in place.
  dateObj.data.dateValue = u;
  return u;
}

/**
 * Sets the millisecond in local time.
 * @spec 21.4.4.23 https://tc39.es/ecma262/#sec-date.prototype.setmilliseconds
 */
export function Date_prototype_setMilliseconds(dateObj: Value, ms: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const milli = ToNumber(ms);
  // 5. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 6. The other fields are kept as the local clock shows them.
  tv = LocalTime(tv);
  // 7. A thousand or more carry into the seconds.
  const time = MakeTime(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), milli);
  // 8. Back to UTC, with the offset of the new date.
  const u = TimeClip(UTC(MakeDate(Day(tv), time)));
  // 9-10. Changed in place.
  dateObj.data.dateValue = u;
  return u;
}

/**
 * Sets the minute in local time, and perhaps the smaller units.
 * @spec 21.4.4.24 https://tc39.es/ecma262/#sec-date.prototype.setminutes
 */
export function Date_prototype_setMinutes(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const m = ToNumber(args[0]);
  // 5-6. An explicit `undefined` is present, and gives NaN.
  let s = optionalNumber(args, 1);
  let milli = optionalNumber(args, 2);
  // 7. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 8. The other fields are kept as the local clock shows them.
  tv = LocalTime(tv);
  // 9-10. What was left out stays as it is.
  s ??= SecFromTime(tv);
  milli ??= msFromTime(tv);
  // 11. A field that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), m, s, milli));
  // 12. Back to UTC, with the offset of the new date.
  const u = TimeClip(UTC(date));
  // 13-14. Changed in place.
  dateObj.data.dateValue = u;
  return u;
}

/**
 * Sets the month in local time, and perhaps the day.
 * @spec 21.4.4.25 https://tc39.es/ecma262/#sec-date.prototype.setmonth
 */
export function Date_prototype_setMonth(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const m = ToNumber(args[0]);
  // 5. An explicit `undefined` is present, and gives NaN.
  let dt = optionalNumber(args, 1);
  // 6. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 7. The other fields are kept as the local clock shows them.
  tv = LocalTime(tv);
  // 8. What was left out stays as it is.
  dt ??= DateFromTime(tv);
  // 9. A day that the new month lacks spills into the next.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), m, dt), TimeWithinDay(tv));
  // 10. Back to UTC, with the offset of the new date.
  const u = TimeClip(UTC(newDate));
  // 11-12. Changed in place.
  dateObj.data.dateValue = u;
  return u;
}

/**
 * Sets the second in local time, and perhaps the smaller units.
 * @spec 21.4.4.26 https://tc39.es/ecma262/#sec-date.prototype.setseconds
 */
export function Date_prototype_setSeconds(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const s = ToNumber(args[0]);
  // 5. An explicit `undefined` is present, and gives NaN.
  let milli = optionalNumber(args, 1);
  // 6. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 7. The other fields are kept as the local clock shows them.
  tv = LocalTime(tv);
  // 8. What was left out stays as it is.
  milli ??= msFromTime(tv);
  // 9. A field that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), MinFromTime(tv), s, milli));
  // 10. Back to UTC, with the offset of the new date.
  const u = TimeClip(UTC(date));
  // 11-12. Changed in place.
  dateObj.data.dateValue = u;
  return u;
}

/**
 * Replaces the whole time value.
 * @spec 21.4.4.27 https://tc39.es/ecma262/#sec-date.prototype.settime
 */
export function Date_prototype_setTime(dateObj: Value, time: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. May run guest code.
  const t = ToNumber(time);
  // 4. Too far out makes the date invalid.
  const v = TimeClip(t);
  // 5-6. Also revives an invalid date.
  dateObj.data.dateValue = v;
  return v;
}
