import { DateKind, RequireInternalSlot, type Value } from '../../abstract-ops/index.ts';
import { FormatDateTime } from '../11-datetimeformat/11.5-formatting.ts';
import { formatterFor } from '../11-datetimeformat/recent-formatters.ts';

/**
 * The date and time as a locale writes them.
 * @spec 20.4.1 https://tc39.es/ecma402/#sup-date.prototype.tolocalestring
 */
export function Intl_Date_prototype_toLocaleString(
  dateObj: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Throw a TypeError unless `this` is a Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Take the time value, before the options can change it.
  const x = dateObj.data.dateValue;
  // 4. The date is invalid: say so in English, without checking the arguments.
  if (Number.isNaN(x)) return 'Invalid Date';
  // 5. Get a formatter, which shows the date and the time unless the options name components.
  const format = formatterFor(locales, options, 'any', 'all');
  // 6. Write the time value.
  return FormatDateTime(format, x);
}

/**
 * The date as a locale writes it.
 * @spec 20.4.2 https://tc39.es/ecma402/#sup-date.prototype.tolocaledatestring
 */
export function Intl_Date_prototype_toLocaleDateString(
  dateObj: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Throw a TypeError unless `this` is a Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Take the time value, before the options can change it.
  const x = dateObj.data.dateValue;
  // 4. The date is invalid: say so in English, without checking the arguments.
  if (Number.isNaN(x)) return 'Invalid Date';
  // 5. Get a formatter that shows the date. Asking for an hour adds it to the date.
  const format = formatterFor(locales, options, 'date', 'date');
  // 6. Write the time value.
  return FormatDateTime(format, x);
}

/**
 * The time as a locale writes it.
 * @spec 20.4.3 https://tc39.es/ecma402/#sup-date.prototype.tolocaletimestring
 */
export function Intl_Date_prototype_toLocaleTimeString(
  dateObj: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Throw a TypeError unless `this` is a Date.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Take the time value, before the options can change it.
  const x = dateObj.data.dateValue;
  // 4. The date is invalid: say so in English, without checking the arguments.
  if (Number.isNaN(x)) return 'Invalid Date';
  // 5. Get a formatter that shows the time. Asking for a year adds it to the time.
  const format = formatterFor(locales, options, 'time', 'time');
  // 6. Write the time value.
  return FormatDateTime(format, x);
}
