import {
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  holding,
  type JSObject,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { SystemUTCEpochMilliseconds } from '../../abstract-ops/temporal/index.ts';
import { type DateTimeFormattable, ToDateTimeFormattable } from '../temporal/15.6-values.ts';
import { DateTimeFormatKind } from './11.4-instances.ts';
import {
  DateTimeFormatFunction,
  FormatDateTimeToParts,
  UnwrapDateTimeFormat,
} from './11.5-formatting.ts';
import { FormatDateTimeRange, FormatDateTimeRangeToParts } from './11.5-ranges.ts';
import { COMPONENTS } from './components.ts';

const RESOLVED_OPTIONS = [
  'locale',
  'calendar',
  'numberingSystem',
  'timeZone',
  'hourCycle',
  'hour12',
  ...COMPONENTS,
  'dateStyle',
  'timeStyle',
];

/**
 * What the formatter settled on, which may differ from what was asked for.
 * @spec 11.3.2 https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.resolvedoptions
 */
export function DateTimeFormat_prototype_resolvedOptions(thisValue: Value): JSObject {
  // 1. Start from `this`.
  let dtf = thisValue;
  // 2. Host: we choose to support old-style subclasses, so `this` may only carry a formatter.
  // 2.a. Find the formatter that `this` is or carries.
  dtf = UnwrapDateTimeFormat(dtf);
  // 3. Throw a TypeError unless what was found is an Intl.DateTimeFormat.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 4. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(currentRealm().objectPrototype);
  const { locale, calendar, numberingSystem, timeZone, dateStyle, timeStyle } = dtf.data;
  // Without an hour there is no hour cycle to report.
  const hourCycle = dtf.data.dateTimeFormat.hour && dtf.data.hourCycle;
  const slots: Record<string, Value> = {
    locale,
    calendar,
    numberingSystem,
    timeZone,
    hourCycle,
    hour12: hourCycle,
    dateStyle,
    timeStyle,
  };
  // 5. Go through the properties to report.
  for (const row of RESOLVED_OPTIONS) {
    // 5.a. Take the property's name.
    const propertyKey = row;
    let value: Value;
    // 5.b-5.b.i. The property has a slot of its own: read it.
    if (propertyKey in slots) {
      value = slots[propertyKey];
    } else {
      // 5.c.i. The property is a component, so look in the format.
      const format = dtf.data.dateTimeFormat;
      const width = format[propertyKey as (typeof COMPONENTS)[number]];
      // 5.c.ii-5.c.ii.1. The format shows the component, and did not come from a style: take its width.
      if (width !== undefined && dateStyle === undefined && timeStyle === undefined) value = width;
      // 5.c.iii.1. The component is not shown, or a style hides it: there is nothing to report.
      else value = undefined;
    }
    // 5.d. The property has a value.
    if (value !== undefined) {
      // 5.d.i. The value needs converting.
      if (propertyKey === 'hour12' || propertyKey === 'fractionalSecondDigits') {
        // 5.d.i.1. Choose the conversion.
        const conversion = propertyKey === 'hour12' ? 'hour12' : 'number';
        // 5.d.i.2. The hour cycle is to be reported as `hour12`.
        if (conversion === 'hour12') {
          // 5.d.i.2.a. The cycle has twelve hours: report true. For any other, report false.
          if (value === 'h11' || value === 'h12') value = true;
          else value = false;
        }
        // 5.d.i.3.b. Host: a count of digits is a Number already.
      }
      // 5.d.ii. Add the property.
      CreateDataPropertyOrThrow(options, propertyKey, value);
    }
  }
  // 6. Return the options, which are fit to be passed back to the constructor.
  return options;
}

/**
 * A function tied to this formatter, which can be passed to `map`.
 * @spec 11.3.3 https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.format
 */
export function get_DateTimeFormat_prototype_format(thisValue: Value): JSObject {
  // 1. Start from `this`.
  let dtf = thisValue;
  // 2. Host: we choose to support old-style subclasses, so `this` may only carry a formatter.
  // 2.a. Find the formatter that `this` is or carries.
  dtf = UnwrapDateTimeFormat(dtf);
  // 3. Throw a TypeError unless what was found is an Intl.DateTimeFormat.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 4. The formatter has no format function yet.
  if (dtf.data.boundFormat === undefined) {
    // 4.a-4.b. Make a function that is tied to this formatter.
    const func = CreateBuiltinFunction(
      holding((_thisValue: Value, date: Value) => DateTimeFormatFunction(dtf, date), dtf),
      1,
      '',
    );
    // 4.c. Keep it for later reads.
    dtf.data.boundFormat = func;
  }
  // 5. Return the formatter's one format function.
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
  // 1-2. Throw a TypeError unless `this` is an Intl.DateTimeFormat.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 3. Throw a TypeError if either end is missing: neither defaults to now.
  requireBothEnds(startDate, endDate);
  // 4-6. Convert both ends and write the range. The start may be the later one.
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
  // 1-2. Throw a TypeError unless `this` is an Intl.DateTimeFormat.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  // 3. Throw a TypeError if either end is missing: neither defaults to now.
  requireBothEnds(startDate, endDate);
  // 4-6. Convert both ends and return the range as parts.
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
  // 1-2. Throw a TypeError unless `this` is an Intl.DateTimeFormat.
  RequireInternalSlot(dtf, DateTimeFormatKind);
  let x: DateTimeFormattable;
  // 3-3.a. No date was given: use the present time, even if `Date.now` has been replaced.
  if (date === undefined) x = SystemUTCEpochMilliseconds();
  // 4.a. Convert the date to a Number, unless it is a Temporal object. A String is not parsed as a date.
  else x = ToDateTimeFormattable(date);
  // 5. Return the date as parts. An invalid date throws.
  return FormatDateTimeToParts(dtf, x);
}
