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
  // 1-5. An era or a zone name is not enough by itself.
  const requiredOptions = REQUIRED_OPTIONS[required];
  // 6-10. What is shown when nothing is asked for.
  const defaultOptions = DEFAULT_OPTIONS[defaults === 'zoned-date-time' ? 'all' : defaults];
  // 11-12.a. An exact time can show anything. A plain one never has a zone name.
  const formatOptions: Components = inherit === 'all' ? { ...options } : {};
  // 12.b-12.c. An era needs a year. The hour cycle is already part of the formats.
  if (inherit === 'relevant' && required !== 'time' && required !== 'month-day') {
    formatOptions.era = options.era;
  }
  // 13-14. Whether any field was asked for, relevant or not.
  const anyPresent = REQUIRED_OPTIONS.any.some((prop) => options[prop] !== undefined);
  // 15. Until a relevant one turns up.
  let needDefaults = true;
  // 16. The others are dropped without complaint.
  for (const prop of requiredOptions) {
    // 16.a-16.b. One is enough to displace all the defaults.
    if (options[prop] !== undefined) {
      copyComponent(formatOptions, options, prop);
      needDefaults = false;
    }
  }
  // 17. Nothing relevant was asked for.
  if (needDefaults) {
    // 17.a. Such as only the hour, of a date.
    if (anyPresent && inherit === 'relevant') return null;
    // 17.b-17.b. All in figures.
    for (const prop of defaultOptions) formatOptions[prop] = 'numeric';
    // 17.c-17.c. The zone is part of such a value.
    if (defaults === 'zoned-date-time') formatOptions.timeZoneName ??= 'short';
  }
  // 18-20. The locale's nearest.
  return matchFormat(formats, matcher, formatOptions);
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
  // 1-2. Whether the style shows something that the value lacks.
  const anyConflictingFields = COMPONENTS.some(
    (prop) => baseFormat[prop] !== undefined && !allowedOptions.includes(prop),
  );
  // 3. A matcher might not find its way back to the style's own pattern.
  if (!anyConflictingFields) return baseFormat;
  // 5. The style, put as options.
  const formatOptions: Components = {};
  // 6-6. Each field keeps its width.
  for (const prop of allowedOptions) copyComponent(formatOptions, baseFormat, prop);
  if (formatOptions.month && namesMonthByNumber(baseFormat.pattern)) formatOptions.month = 'long';
  // 7-9. The locale's nearest.
  return matchFormat(formats, matcher, formatOptions);
}

function copyComponent<Key extends Component>(to: Components, from: Components, key: Key): void {
  to[key] = from[key];
}

/** In Chinese, Japanese and Korean, a number and the word for "month" make the month's name. */
function namesMonthByNumber(pattern: Pattern): boolean {
  const after = pattern[pattern.findIndex((item) => isField(item) && item.unit === 'month') + 1];
  return typeof after === 'string' && (after.startsWith('月') || after.startsWith('월'));
}

/** The basic matcher has the made-to-measure format among its choices. */
function matchFormat(
  formats: LocaleFormats,
  matcher: FormatMatcher,
  options: Components,
): DateTimeFormatRecord {
  return matcher === 'basic'
    ? BasicFormatMatcher(options, [formats.generate(options), ...formats.listed()])
    : BestFitFormatMatcher(options, formats);
}
