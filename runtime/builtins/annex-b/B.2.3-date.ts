import {
  DateFromTime,
  DateKind,
  intrinsicProperty,
  LocalTime,
  MakeDate,
  MakeDay,
  MakeFullYear,
  method,
  MonthFromTime,
  type PropertyDefinition,
  RequireInternalSlot,
  TimeClip,
  TimeWithinDay,
  ToNumber,
  UTC,
  type Value,
  YearFromTime,
} from '../../../abstract-ops/index.ts';

/** What Annex B adds to Date.prototype. */
export function legacyDateProperties(): PropertyDefinition[] {
  return [
    method('getYear', 0, Date_prototype_getYear),
    method('setYear', 1, Date_prototype_setYear),
    intrinsicProperty('toGMTString', '%Date.prototype.toUTCString%'),
  ];
}

/**
 * The local year, counted from 1900.
 * @spec B.2.3.1 https://tc39.es/ecma262/#sec-date.prototype.getyear
 */
function Date_prototype_getYear(thisValue: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value, which is in UTC.
  const tv = dateObj.data.dateValue;
  // 4. The date is invalid: return NaN.
  if (Number.isNaN(tv)) return NaN;
  // 5. Return the local year minus 1900, so that 2020 gives 120.
  return YearFromTime(LocalTime(tv)) - 1900;
}

/**
 * Sets the local year, where 99 means 1999.
 * @spec B.2.3.2 https://tc39.es/ecma262/#sec-date.prototype.setyear
 */
function Date_prototype_setYear(thisValue: Value, year: Value): number {
  // 1. Take the receiver, the value of `this`.
  const dateObj = thisValue;
  // 2. Throw a TypeError unless it is a real Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read its time value now, so that a conversion that changes the date has no effect.
  let time = dateObj.data.dateValue;
  // 4. Convert the year to a Number.
  const y = ToNumber(year);
  // 5. The date is invalid: start from 1 January 1970. A valid one is converted to local time.
  if (Number.isNaN(time)) time = 0;
  else time = LocalTime(time);
  // 6. Read a year from 0 to 99 as 1900 to 1999.
  const fullYear = MakeFullYear(y);
  // 7. Find the same day in the new year. 29 February may become 1 March.
  const day = MakeDay(fullYear, MonthFromTime(time), DateFromTime(time));
  // 8. Combine the fields. One that is out of range carries into the next.
  const date = MakeDate(day, TimeWithinDay(time));
  // 9. Convert from local time to UTC. A time out of range makes the date invalid.
  const utcTimestamp = TimeClip(UTC(date));
  // 10. Store the new time value in the Date.
  dateObj.data.dateValue = utcTimestamp;
  // 11. Return the new time value.
  return utcTimestamp;
}
