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
import { optionalNumber } from './21.4-date-constructor.ts';

/**
 * Sets the day of the month in UTC.
 * @spec 21.4.4.28 https://tc39.es/ecma262/#sec-date.prototype.setutcdate
 */
export function Date_prototype_setUTCDate(dateObj: Value, date: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const dt = ToNumber(date);
  // 5. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 6. A day outside the month moves to another month.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), MonthFromTime(tv), dt), TimeWithinDay(tv));
  // 7. Too far out makes the date invalid.
  const v = TimeClip(newDate);
  // 8-9. Changed in place.
  dateObj.data.dateValue = v;
  return v;
}

/**
 * Sets the year in UTC, and perhaps the month and day.
 * @spec 21.4.4.29 https://tc39.es/ecma262/#sec-date.prototype.setutcfullyear
 */
export function Date_prototype_setUTCFullYear(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let tv = dateObj.data.dateValue;
  // 4. This setter revives an invalid date, starting from 1 January.
  if (Number.isNaN(tv)) tv = 0;
  // 5. Taken as it is: 99 does not mean 1999.
  const y = ToNumber(args[0]);
  // 6-7. What was left out stays as it is.
  const m = optionalNumber(args, 1) ?? MonthFromTime(tv);
  const dt = optionalNumber(args, 2) ?? DateFromTime(tv);
  // 8. 29 February may become 1 March.
  const newDate = MakeDate(MakeDay(y, m, dt), TimeWithinDay(tv));
  // 9. Too far out makes the date invalid.
  const v = TimeClip(newDate);
  // 10-11. Changed in place.
  dateObj.data.dateValue = v;
  return v;
}

/**
 * Sets the hour in UTC, and perhaps the smaller units.
 * @spec 21.4.4.30 https://tc39.es/ecma262/#sec-date.prototype.setutchours
 */
export function Date_prototype_setUTCHours(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const h = ToNumber(args[0]);
  // 5-7. An explicit `undefined` is present, and gives NaN.
  let m = optionalNumber(args, 1);
  let s = optionalNumber(args, 2);
  let milli = optionalNumber(args, 3);
  // 8. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 9-11. What was left out stays as it is.
  m ??= MinFromTime(tv);
  s ??= SecFromTime(tv);
  milli ??= msFromTime(tv);
  // 12. A field that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(h, m, s, milli));
  // 13. Too far out makes the date invalid.
  const v = TimeClip(date);
  // 14-15. Changed in place.
  dateObj.data.dateValue = v;
  return v;
}

/**
 * Sets the millisecond in UTC.
 * @spec 21.4.4.31 https://tc39.es/ecma262/#sec-date.prototype.setutcmilliseconds
 */
export function Date_prototype_setUTCMilliseconds(dateObj: Value, ms: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const milli = ToNumber(ms);
  // 5. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 6. A thousand or more carry into the seconds.
  const time = MakeTime(HourFromTime(tv), MinFromTime(tv), SecFromTime(tv), milli);
  // 7. Too far out makes the date invalid.
  const v = TimeClip(MakeDate(Day(tv), time));
  // 8-9. Changed in place.
  dateObj.data.dateValue = v;
  return v;
}

/**
 * Sets the minute in UTC, and perhaps the smaller units.
 * @spec 21.4.4.32 https://tc39.es/ecma262/#sec-date.prototype.setutcminutes
 */
export function Date_prototype_setUTCMinutes(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const m = ToNumber(args[0]);
  // 5-6. An explicit `undefined` is present, and gives NaN.
  let s = optionalNumber(args, 1);
  let milli = optionalNumber(args, 2);
  // 7. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 8-9. What was left out stays as it is.
  s ??= SecFromTime(tv);
  milli ??= msFromTime(tv);
  // 10. A field that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), m, s, milli));
  // 11. Too far out makes the date invalid.
  const v = TimeClip(date);
  // 12-13. Changed in place.
  dateObj.data.dateValue = v;
  return v;
}

/**
 * Sets the month in UTC, and perhaps the day.
 * @spec 21.4.4.33 https://tc39.es/ecma262/#sec-date.prototype.setutcmonth
 */
export function Date_prototype_setUTCMonth(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const m = ToNumber(args[0]);
  // 5. An explicit `undefined` is present, and gives NaN.
  let dt = optionalNumber(args, 1);
  // 6. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 7. What was left out stays as it is.
  dt ??= DateFromTime(tv);
  // 8. A day that the new month lacks spills into the next.
  const newDate = MakeDate(MakeDay(YearFromTime(tv), m, dt), TimeWithinDay(tv));
  // 9. Too far out makes the date invalid.
  const v = TimeClip(newDate);
  // 10-11. Changed in place.
  dateObj.data.dateValue = v;
  return v;
}

/**
 * Sets the second in UTC, and perhaps the smaller units.
 * @spec 21.4.4.34 https://tc39.es/ecma262/#sec-date.prototype.setutcseconds
 */
export function Date_prototype_setUTCSeconds(dateObj: Value, args: Arguments): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  const tv = dateObj.data.dateValue;
  // 4. The one required argument.
  const s = ToNumber(args[0]);
  // 5. An explicit `undefined` is present, and gives NaN.
  let milli = optionalNumber(args, 1);
  // 6. An invalid date stays so, but only after the conversions.
  if (Number.isNaN(tv)) return NaN;
  // 7. What was left out stays as it is.
  milli ??= msFromTime(tv);
  // 8. A field that is out of range carries into the next.
  const date = MakeDate(Day(tv), MakeTime(HourFromTime(tv), MinFromTime(tv), s, milli));
  // 9. Too far out makes the date invalid.
  const v = TimeClip(date);
  // 10-11. Changed in place.
  dateObj.data.dateValue = v;
  return v;
}
