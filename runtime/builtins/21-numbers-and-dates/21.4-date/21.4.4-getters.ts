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
export function Date_prototype_getDate(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. Counted from 1.
  return DateFromTime(LocalTime(tv));
}

/**
 * The day of the week in local time.
 * @spec 21.4.4.3 https://tc39.es/ecma262/#sec-date.prototype.getday
 */
export function Date_prototype_getDay(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. Sunday is 0.
  return WeekDay(LocalTime(tv));
}

/**
 * The year in local time.
 * @spec 21.4.4.4 https://tc39.es/ecma262/#sec-date.prototype.getfullyear
 */
export function Date_prototype_getFullYear(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. With its century.
  return YearFromTime(LocalTime(tv));
}

/**
 * The hour in local time.
 * @spec 21.4.4.5 https://tc39.es/ecma262/#sec-date.prototype.gethours
 */
export function Date_prototype_getHours(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 23.
  return HourFromTime(LocalTime(tv));
}

/**
 * The millisecond in local time.
 * @spec 21.4.4.6 https://tc39.es/ecma262/#sec-date.prototype.getmilliseconds
 */
export function Date_prototype_getMilliseconds(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 999.
  return msFromTime(LocalTime(tv));
}

/**
 * The minute in local time.
 * @spec 21.4.4.7 https://tc39.es/ecma262/#sec-date.prototype.getminutes
 */
export function Date_prototype_getMinutes(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 59.
  return MinFromTime(LocalTime(tv));
}

/**
 * The month in local time.
 * @spec 21.4.4.8 https://tc39.es/ecma262/#sec-date.prototype.getmonth
 */
export function Date_prototype_getMonth(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. January is 0.
  return MonthFromTime(LocalTime(tv));
}

/**
 * The second in local time.
 * @spec 21.4.4.9 https://tc39.es/ecma262/#sec-date.prototype.getseconds
 */
export function Date_prototype_getSeconds(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 59.
  return SecFromTime(LocalTime(tv));
}

/**
 * The milliseconds since the epoch.
 * @spec 21.4.4.10 https://tc39.es/ecma262/#sec-date.prototype.gettime
 */
export function Date_prototype_getTime(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. NaN for an invalid date.
  return dateObj.data.dateValue;
}

/**
 * How many minutes UTC is ahead of local time on this date.
 * @spec 21.4.4.11 https://tc39.es/ecma262/#sec-date.prototype.gettimezoneoffset
 */
export function Date_prototype_getTimezoneOffset(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no offset.
  if (Number.isNaN(tv)) return NaN;
  // 5. Negative east of Greenwich: the opposite of what toString prints.
  return (tv - LocalTime(tv)) / msPerMinute;
}

/**
 * The day of the month in UTC.
 * @spec 21.4.4.12 https://tc39.es/ecma262/#sec-date.prototype.getutcdate
 */
export function Date_prototype_getUTCDate(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. Counted from 1.
  return DateFromTime(tv);
}

/**
 * The day of the week in UTC.
 * @spec 21.4.4.13 https://tc39.es/ecma262/#sec-date.prototype.getutcday
 */
export function Date_prototype_getUTCDay(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. Sunday is 0.
  return WeekDay(tv);
}

/**
 * The year in UTC.
 * @spec 21.4.4.14 https://tc39.es/ecma262/#sec-date.prototype.getutcfullyear
 */
export function Date_prototype_getUTCFullYear(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. With its century.
  return YearFromTime(tv);
}

/**
 * The hour in UTC.
 * @spec 21.4.4.15 https://tc39.es/ecma262/#sec-date.prototype.getutchours
 */
export function Date_prototype_getUTCHours(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 23.
  return HourFromTime(tv);
}

/**
 * The millisecond in UTC.
 * @spec 21.4.4.16 https://tc39.es/ecma262/#sec-date.prototype.getutcmilliseconds
 */
export function Date_prototype_getUTCMilliseconds(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 999.
  return msFromTime(tv);
}

/**
 * The minute in UTC.
 * @spec 21.4.4.17 https://tc39.es/ecma262/#sec-date.prototype.getutcminutes
 */
export function Date_prototype_getUTCMinutes(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 59.
  return MinFromTime(tv);
}

/**
 * The month in UTC.
 * @spec 21.4.4.18 https://tc39.es/ecma262/#sec-date.prototype.getutcmonth
 */
export function Date_prototype_getUTCMonth(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. January is 0.
  return MonthFromTime(tv);
}

/**
 * The second in UTC.
 * @spec 21.4.4.19 https://tc39.es/ecma262/#sec-date.prototype.getutcseconds
 */
export function Date_prototype_getUTCSeconds(dateObj: Value): number {
  // 1-2. Only a real Date will do.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Stored in UTC.
  const tv = dateObj.data.dateValue;
  // 4. An invalid date has no fields.
  if (Number.isNaN(tv)) return NaN;
  // 5. From 0 to 59.
  return SecFromTime(tv);
}
