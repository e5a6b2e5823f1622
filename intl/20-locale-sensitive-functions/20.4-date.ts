import {
  agent,
  currentRealm,
  DateKind,
  RequireInternalSlot,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  CreateDateTimeFormat,
  type DefaultComponents,
  type RequiredComponents,
} from '../11-datetimeformat/11.1-constructor.ts';
import type { DateTimeFormat } from '../11-datetimeformat/11.4-instances.ts';
import { FormatDateTime } from '../11-datetimeformat/11.5-formatting.ts';

/**
 * The date and time as a locale writes them.
 * @spec 20.4.1 https://tc39.es/ecma402/#sup-date.prototype.tolocalestring
 */
export function Intl_Date_prototype_toLocaleString(
  dateObj: Value,
  locales: Value,
  options: Value,
): string {
  // 1-2. Not generic.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read before the options can change it.
  const x = dateObj.data.dateValue;
  // 4. In English everywhere, and the arguments go unchecked.
  if (Number.isNaN(x)) return 'Invalid Date';
  // 5. Any component replaces both defaults.
  const format = formatterFor(locales, options, 'any', 'all');
  // 6. A Date is always in range.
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
  // 1-2. Not generic.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read before the options can change it.
  const x = dateObj.data.dateValue;
  // 4. In English everywhere, and the arguments go unchecked.
  if (Number.isNaN(x)) return 'Invalid Date';
  // 5. Asking for an hour adds it to the date.
  const format = formatterFor(locales, options, 'date', 'date');
  // 6. A Date is always in range.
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
  // 1-2. Not generic.
  RequireInternalSlot(dateObj, DateKind);
  // 3. Read before the options can change it.
  const x = dateObj.data.dateValue;
  // 4. In English everywhere, and the arguments go unchecked.
  if (Number.isNaN(x)) return 'Invalid Date';
  // 5. Asking for a year adds it to the time.
  const format = formatterFor(locales, options, 'time', 'time');
  // 6. A Date is always in range.
  return FormatDateTime(format, x);
}

const CACHED_FORMATTERS = 32;

function createFormatterCache(): Map<string, DateTimeFormat> {
  return new Map();
}

/** With no options and at most a tag, making a formatter runs no guest code, so one can be reused. */
function formatterFor(
  locales: Value,
  options: Value,
  required: RequiredComponents,
  defaults: DefaultComponents,
): DateTimeFormat {
  const realm = currentRealm();
  const create = (): DateTimeFormat =>
    CreateDateTimeFormat(
      realm.intrinsic('%Intl.DateTimeFormat%'),
      locales,
      options,
      required,
      defaults,
    );
  const isPlain = options === undefined && (locales === undefined || typeof locales === 'string');
  if (!isPlain || !agent.fastPaths) return create();
  const cache = realm.local(createFormatterCache);
  const key = locales === undefined ? defaults : `${defaults} ${locales}`;
  let formatter = cache.get(key);
  if (formatter === undefined) {
    formatter = create();
    if (cache.size === CACHED_FORMATTERS) cache.clear();
    cache.set(key, formatter);
  }
  return formatter;
}
