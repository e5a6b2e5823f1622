// A formatter's formats for Temporal's types. The spec makes all six in CreateDateTimeFormat. Making
// one runs no guest code and cannot fail, so here each waits for the first value of its type.
import type { DateTimeFormatRecord } from '../11-datetimeformat/11.2.3-format-records.ts';
import type {
  DateTimeFormat,
  DateTimeFormatSlots,
  TemporalType,
} from '../11-datetimeformat/11.4-instances.ts';
import {
  AdjustDateTimeStyleFormat,
  GetDateTimeFormat,
  REQUIRED_OPTIONS,
} from './15.6-format-selection.ts';

/** Reads [[TemporalPlainDateFormat]] or one of its siblings. */
export function temporalFormatOf(
  dateTimeFormat: DateTimeFormat,
  type: TemporalType,
): DateTimeFormatRecord | null {
  const slots = dateTimeFormat.data;
  const made = (slots.temporalFormats ??= {});
  let format = made[type];
  if (format === undefined) {
    const hasStyle = slots.dateStyle !== undefined || slots.timeStyle !== undefined;
    format = hasStyle ? formatFromStyles(slots, type) : formatFromComponents(slots, type);
    if (format !== null && type === 'month-day') format = withoutYearsInRanges(format);
    made[type] = format;
  }
  return format;
}

function formatFromStyles(
  { formats, formatMatcher, dateStyle, timeStyle, dateTimeFormat }: DateTimeFormatSlots,
  type: TemporalType,
): DateTimeFormatRecord | null {
  if (type === 'instant') return dateTimeFormat;
  if (type !== 'date-time' && (type === 'time' ? timeStyle : dateStyle) === undefined) return null;
  const fields = REQUIRED_OPTIONS[type === 'date-time' ? 'any' : type];
  const hasYear = type !== 'time' && type !== 'month-day';
  const allowedOptions = hasYear ? (['era', ...fields] as const) : fields;
  return AdjustDateTimeStyleFormat(formats, dateTimeFormat, formatMatcher, allowedOptions);
}

function formatFromComponents(
  { formats, formatMatcher, formatOptions, isForZonedDateTime }: DateTimeFormatSlots,
  type: TemporalType,
): DateTimeFormatRecord | null {
  switch (type) {
    case 'instant': {
      const defaults = isForZonedDateTime ? 'zoned-date-time' : 'all';
      return GetDateTimeFormat(formats, formatMatcher, formatOptions, 'any', defaults, 'all');
    }
    case 'date-time':
      return GetDateTimeFormat(formats, formatMatcher, formatOptions, 'any', 'all', 'relevant');
    default:
      return GetDateTimeFormat(formats, formatMatcher, formatOptions, type, type, 'relevant');
  }
}

/** A range across years normally gains them, but the reference year of a month-day means nothing. */
function withoutYearsInRanges(format: DateTimeFormatRecord): DateTimeFormatRecord {
  return {
    ...format,
    rangePatterns() {
      const patterns = format.rangePatterns();
      return { ...patterns, era: patterns.month, year: patterns.month };
    },
  };
}
