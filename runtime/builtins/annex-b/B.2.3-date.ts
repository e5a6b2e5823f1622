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
function Date_prototype_getYear(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. So 2020 gives 120.
  return YearFromTime(LocalTime(tv)) - 1900;
}

/**
 * Sets the local year, where 99 means 1999.
 * @spec B.2.3.2 https://tc39.es/ecma262/#sec-date.prototype.setyear
 */
function Date_prototype_setYear(dateObj: Value, year: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read first, so a conversion that changes the date has no effect.
  let time = dateObj.data.dateValue;
  // 4. May run guest code.
  const y = ToNumber(year);
  // 5. Revives an invalid date, starting from 1 January.
  time = Number.isNaN(time) ? 0 : LocalTime(time);
  // 6. Not the reverse of getYear: 120 is the year 120.
  const fullYear = MakeFullYear(y);
  // 7. 29 February may become 1 March.
  const day = MakeDay(fullYear, MonthFromTime(time), DateFromTime(time));
  // 8. The time of day stays.
  const date = MakeDate(day, TimeWithinDay(time));
  // 9. Back to UTC, with the offset of the new date.
  const utcTimestamp = TimeClip(UTC(date));
  // 10-11. Changed in place.
  dateObj.data.dateValue = utcTimestamp;
  return utcTimestamp;
}
