import {
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  type JSObject,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { ToDateTimeFormattable } from '../temporal/15.6-values.ts';
import { DateTimeFormatKind } from './11.4-instances.ts';
import {
  DateTimeFormatFunction,
  FormatDateTimeToParts,
  formattableOrNow,
  UnwrapDateTimeFormat,
} from './11.5-formatting.ts';
import { FormatDateTimeRange, FormatDateTimeRangeToParts } from './11.5-ranges.ts';
import { COMPONENTS } from './components.ts';

/**
 * What the formatter settled on, which may differ from what was asked for.
 * @spec 11.3.2 https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.resolvedoptions
 */
export function DateTimeFormat_prototype_resolvedOptions(thisValue: Value): JSObject {
  // 1-2.a. Old-style subclasses work here.
  const dtf = UnwrapDateTimeFormat(thisValue);
  // 3. What they carry is checked too.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 4. A fresh object each time.
  const options = OrdinaryObjectCreate(currentRealm().objectPrototype);
  const { locale, calendar, numberingSystem, timeZone, dateStyle, timeStyle } = dtf.data;
  // Without an hour there is no hour cycle to report.
  const hourCycle = dtf.data.dateTimeFormat.hour && dtf.data.hourCycle;
  const hour12 = hourCycle && (hourCycle === 'h11' || hourCycle === 'h12');
  // 5-5.c. A style does not reveal its components.
  const components = (dateStyle ?? timeStyle) ? [] : COMPONENTS;
  const rows: [string, Value][] = [
    ...Object.entries({ locale, calendar, numberingSystem, timeZone, hourCycle, hour12 }),
    ...components.map((key): [string, Value] => [key, dtf.data.dateTimeFormat[key]]),
    ...Object.entries({ dateStyle, timeStyle }),
  ];
  for (const [propertyKey, value] of rows) {
    // 5.d-5.d. What does not apply is left out.
    if (value !== undefined) CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 6. Fit to be passed back to the constructor.
  return options;
}

/**
 * A function tied to this formatter, which can be passed to `map`.
 * @spec 11.3.3 https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.format
 */
export function get_DateTimeFormat_prototype_format(thisValue: Value): JSObject {
  // 1-2.a. Old-style subclasses work here.
  const dtf = UnwrapDateTimeFormat(thisValue);
  // 3. What they carry is checked too.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 4-4.c. Made once.
  dtf.data.boundFormat ??= CreateBuiltinFunction(
    (_thisValue: Value, date: Value) => DateTimeFormatFunction(dtf, date),
    1,
    '',
  );
  // 5. The same function every time.
  return dtf.data.boundFormat;
}

/**
 * Writes a span of time as briefly as the locale allows.
 * @spec 11.3.4 https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.formatRange
 * @spec 15.7.2 https://tc39.es/proposal-temporal/#sec-intl.datetimeformat.prototype.formatRange
 */
export function DateTimeFormat_prototype_formatRange(
  dtf: Value,
  startDate: Value,
  endDate: Value,
): string {
  // 1-2. No unwrapping: this method is newer than that custom.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 3. Neither end defaults to now.
  requireBothEnds(startDate, endDate);
  // 4-6. The start may be the later one.
  // Temporal: its objects are not made numbers.
  return FormatDateTimeRange(dtf, ToDateTimeFormattable(startDate), ToDateTimeFormattable(endDate));
}

/**
 * The pieces of `formatRange`, each with the end that it describes.
 * @spec 11.3.5 https://tc39.es/ecma402/#sec-Intl.DateTimeFormat.prototype.formatRangeToParts
 * @spec 15.7.3 https://tc39.es/proposal-temporal/#sec-Intl.DateTimeFormat.prototype.formatRangeToParts
 */
export function DateTimeFormat_prototype_formatRangeToParts(
  dtf: Value,
  startDate: Value,
  endDate: Value,
): JSObject {
  // 1-2. No unwrapping.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 3. Neither end defaults to now.
  requireBothEnds(startDate, endDate);
  // 4-6. Both are converted before either is checked.
  // Temporal: its objects are not made numbers.
  return FormatDateTimeRangeToParts(
    dtf,
    ToDateTimeFormattable(startDate),
    ToDateTimeFormattable(endDate),
  );
}

function requireBothEnds(startDate: Value, endDate: Value): void {
  if (startDate === undefined) throw typeError('A range needs a start date, but got undefined');
  if (endDate === undefined) throw typeError('A range needs an end date, but got undefined');
}

/**
 * The pieces of `format`, each with its type.
 * @spec 11.3.6 https://tc39.es/ecma402/#sec-Intl.DateTimeFormat.prototype.formatToParts
 * @spec 15.7.1 https://tc39.es/proposal-temporal/#sec-Intl.DateTimeFormat.prototype.formatToParts
 */
export function DateTimeFormat_prototype_formatToParts(dtf: Value, date: Value): JSObject {
  // 1-2. No unwrapping.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 3-4.a. A string is not parsed as a date.
  const x = formattableOrNow(date);
  // 5. Throws for an invalid date.
  return FormatDateTimeToParts(dtf, x);
}
