import type {
  DateTimeFormatRecord,
  LocaleFormats,
} from '../11-datetimeformat/11.2.3-format-records.ts';
import { BasicFormatMatcher, BestFitFormatMatcher } from '../11-datetimeformat/11.5-matchers.ts';
import { type Component, COMPONENTS, type Components } from '../11-datetimeformat/components.ts';
import { isField, type Pattern } from '../11-datetimeformat/patterns/pattern.ts';

export type FormatMatcher = 'basic' | 'best fit';

type Part = 'date' | 'time' | 'year-month' | 'month-day';

/** The options that count as a request for each part of a date and time. */
export const REQUIRED_OPTIONS = {
  date: ['weekday', 'year', 'month', 'day'],
  time: ['dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits'],
  'year-month': ['year', 'month'],
  'month-day': ['month', 'day'],
  any: [
    'weekday',
    'year',
    'month',
    'day',
    'dayPeriod',
    'hour',
    'minute',
    'second',
    'fractionalSecondDigits',
  ],
} as const;

const DEFAULT_OPTIONS = {
  date: ['year', 'month', 'day'],
  time: ['hour', 'minute', 'second'],
  'year-month': ['year', 'month'],
  'month-day': ['month', 'day'],
  all: ['year', 'month', 'day', 'hour', 'minute', 'second'],
} as const;
type DefaultComponent = (typeof DEFAULT_OPTIONS.all)[number];

/**
 * The format for one sort of value. It is null if the options ask only for what that sort lacks.
 * @spec 15.6.1 https://tc39.es/proposal-temporal/#sec-getdatetimeformat
 */
export function GetDateTimeFormat(
  formats: LocaleFormats,
  matcher: FormatMatcher,
  options: Readonly<Components>,
  required: Part | 'any',
  defaults: Part | 'zoned-date-time' | 'all',
  inherit: 'all' | 'relevant',
): DateTimeFormatRecord | null {
  let requiredOptions: readonly Component[];
  // 1-1.a. The value is a date: the options for its fields count as a request.
  if (required === 'date') {
    requiredOptions = REQUIRED_OPTIONS.date;
  }
  // 2-2.a. The value is a time: the options for its fields count as a request.
  else if (required === 'time') {
    requiredOptions = REQUIRED_OPTIONS.time;
  }
  // 3-3.a. The value is a year-month: the options for its fields count as a request.
  else if (required === 'year-month') {
    requiredOptions = REQUIRED_OPTIONS['year-month'];
  }
  // 4-4.a. The value is a month-day: the options for its fields count as a request.
  else if (required === 'month-day') {
    requiredOptions = REQUIRED_OPTIONS['month-day'];
  } else {
    // 5.b. The value is a date and time: the options for its fields count as a request.
    requiredOptions = REQUIRED_OPTIONS.any;
  }
  let defaultOptions: readonly DefaultComponent[];
  // 6-6.a. The defaults are for a date: its main fields are shown if none is asked for.
  if (defaults === 'date') {
    defaultOptions = DEFAULT_OPTIONS.date;
  }
  // 7-7.a. The defaults are for a time: its main fields are shown if none is asked for.
  else if (defaults === 'time') {
    defaultOptions = DEFAULT_OPTIONS.time;
  }
  // 8-8.a. The defaults are for a year-month: its main fields are shown if none is asked for.
  else if (defaults === 'year-month') {
    defaultOptions = DEFAULT_OPTIONS['year-month'];
  }
  // 9-9.a. The defaults are for a month-day: its main fields are shown if none is asked for.
  else if (defaults === 'month-day') {
    defaultOptions = DEFAULT_OPTIONS['month-day'];
  } else {
    // 10.b. The defaults are for a date and time: its main fields are shown if none is asked for.
    defaultOptions = DEFAULT_OPTIONS.all;
  }
  let formatOptions: Components;
  // 11-11.a. The value is an exact time, which can show anything: start with all the options.
  if (inherit === 'all') {
    formatOptions = { ...options };
  } else {
    // 12.a. Start with no options, since a plain value never has a zone name.
    formatOptions = {};
    // 12.b-12.b.i. The value has a year: keep the `era` option.
    if (required === 'date' || required === 'year-month' || required === 'any') {
      formatOptions.era = options.era;
    }
    // 12.c-12.c.i. Tables: the hour cycle is already part of the locale's formats.
  }
  // 13. No field has been found among the options yet.
  let anyPresent = false;
  // 14. Look at the option for each field, relevant or not.
  for (const prop of REQUIRED_OPTIONS.any) {
    // 14.a. The field is asked for: note that.
    if (options[prop] !== undefined) anyPresent = true;
  }
  // 15. Suppose that default fields are needed.
  let needDefaults = true;
  // 16. Look at each option that applies to this type.
  for (const prop of requiredOptions) {
    // 16.a. Take the option for this field.
    const value = options[prop];
    // 16.b. The field is asked for.
    if (value !== undefined) {
      // 16.b.i. Pass the option on.
      copyComponent(formatOptions, options, prop);
      // 16.b.ii. The option was given, so no default fields are needed.
      needDefaults = false;
    }
  }
  // 17. Nothing relevant was asked for.
  if (needDefaults) {
    // 17.a. Only fields that the value lacks were asked for: there is no format.
    if (anyPresent && inherit === 'relevant') return null;
    // 17.b. Add each default field.
    for (const prop of defaultOptions) {
      // 17.b.i. Show it in figures.
      formatOptions[prop] = 'numeric';
    }
    // 17.c-17.c.i. The value is a ZonedDateTime and no zone name is asked for: show the short one.
    if (defaults === 'zoned-date-time' && formatOptions.timeZoneName === undefined) {
      formatOptions.timeZoneName = 'short';
    }
  }
  let bestFormat: DateTimeFormatRecord;
  // 18-18.a. The matcher is "basic": score the locale's formats, with one made to measure among them.
  if (matcher === 'basic') {
    bestFormat = BasicFormatMatcher(formatOptions, [
      formats.generate(formatOptions),
      ...formats.listed(),
    ]);
  } else {
    // 19.a. Let the best-fit matcher find the locale's nearest format.
    bestFormat = BestFitFormatMatcher(formatOptions, formats);
  }
  // 20. Return the format that was chosen.
  return bestFormat;
}

/**
 * Cuts a style down to the fields that a value has: a year and month have no weekday.
 * @spec 15.6.2 https://tc39.es/proposal-temporal/#sec-adjustdatetimestyleformat
 */
export function AdjustDateTimeStyleFormat(
  formats: LocaleFormats,
  baseFormat: DateTimeFormatRecord,
  matcher: FormatMatcher,
  allowedOptions: readonly Component[],
): DateTimeFormatRecord {
  // 1. No conflict has been found yet.
  let anyConflictingFields = false;
  // 2. Look at each field that a format can have.
  for (const row of COMPONENTS) {
    // 2.a. Take the field's name.
    const prop = row;
    // 2.b. The style shows a field that the value lacks: note the conflict.
    if (baseFormat[prop] !== undefined && !allowedOptions.includes(prop))
      anyConflictingFields = true;
  }
  // 3. A matcher might not find its way back to the style's own pattern.
  if (!anyConflictingFields) return baseFormat;
  // 5. Start a set of options that stands for the style.
  const formatOptions: Components = {};
  // 6. Look at each field that the value has.
  for (const prop of allowedOptions) {
    // 6.a. The style shows the field: ask for it in the same width.
    if (baseFormat[prop] !== undefined) copyComponent(formatOptions, baseFormat, prop);
  }
  if (formatOptions.month && namesMonthByNumber(baseFormat.pattern)) formatOptions.month = 'long';
  let bestFormat: DateTimeFormatRecord;
  // 7-7.a. The matcher is "basic": score the locale's formats, with one made to measure among them.
  if (matcher === 'basic') {
    bestFormat = BasicFormatMatcher(formatOptions, [
      formats.generate(formatOptions),
      ...formats.listed(),
    ]);
  } else {
    // 8.a. Let the best-fit matcher find the locale's nearest format.
    bestFormat = BestFitFormatMatcher(formatOptions, formats);
  }
  // 9. Return the format that was chosen.
  return bestFormat;
}

function copyComponent<Key extends Component>(to: Components, from: Components, key: Key): void {
  to[key] = from[key];
}

/** In Chinese, Japanese and Korean, a number and the word for "month" make the month's name. */
function namesMonthByNumber(pattern: Pattern): boolean {
  const after = pattern[pattern.findIndex((item) => isField(item) && item.unit === 'month') + 1];
  return typeof after === 'string' && (after.startsWith('月') || after.startsWith('월'));
}
