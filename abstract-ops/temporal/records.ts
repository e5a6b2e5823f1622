// Temporal's records and enumerations. A count that cannot pass 2⁵³ is a host number, and one of
// nanoseconds is a BigInt. Where the specification has ~unset~ or ~empty~ we have `undefined`.

/** The canonical name of an available calendar, such as `iso8601`. */
export type CalendarType = string;

/** An available named time zone, or an offset such as `+05:30`. */
export type TimeZoneIdentifier = string;

/** A length of time in nanoseconds. */
export type TimeDuration = bigint;

export type Sign = -1 | 0 | 1;

export interface ISODate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export interface ISOYearMonth {
  readonly year: number;
  readonly month: number;
}

export interface TimeRecord {
  /** The days that were carried over in making it. */
  readonly days: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
  readonly microsecond: number;
  readonly nanosecond: number;
}

export interface ISODateTime {
  readonly isoDate: ISODate;
  readonly time: TimeRecord;
}

export interface DateDuration {
  readonly years: number;
  readonly months: number;
  readonly weeks: number;
  readonly days: number;
}

/** Each is an integer that a Number can hold, though the last few may be beyond 2⁵³. */
export interface DurationFields extends DateDuration {
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number;
  readonly milliseconds: number;
  readonly microseconds: number;
  readonly nanoseconds: number;
}

export interface InternalDuration {
  readonly date: DateDuration;
  readonly time: TimeDuration;
}

/** A date as its calendar describes it. */
export interface CalendarDateRecord {
  readonly era: string | undefined;
  readonly eraYear: number | undefined;
  readonly year: number;
  readonly month: number;
  readonly monthCode: string;
  readonly day: number;
  readonly dayOfWeek: number;
  readonly dayOfYear: number;
  readonly weekOfYear: { readonly week: number | undefined; readonly year: number | undefined };
  readonly daysInWeek: number;
  readonly daysInMonth: number;
  readonly daysInYear: number;
  readonly monthsInYear: number;
  readonly inLeapYear: boolean;
}

/** What was read from a property bag. The keys are the names of the properties. */
export interface CalendarFields {
  era?: string;
  eraYear?: number;
  year?: number;
  month?: number;
  monthCode?: string;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
  millisecond?: number;
  microsecond?: number;
  nanosecond?: number;
  offset?: string;
  timeZone?: TimeZoneIdentifier;
}

export type CalendarFieldKey = keyof CalendarFields;

export type DateUnit = 'year' | 'month' | 'week' | 'day';
export type TimeUnit = 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond';
export type TemporalUnit = DateUnit | TimeUnit;

/** Spelled as the option is. */
export type RoundingMode =
  | 'ceil'
  | 'floor'
  | 'expand'
  | 'trunc'
  | 'halfCeil'
  | 'halfFloor'
  | 'halfExpand'
  | 'halfTrunc'
  | 'halfEven';

export type Overflow = 'constrain' | 'reject';
export type Disambiguation = 'compatible' | 'earlier' | 'later' | 'reject';
export type OffsetOption = 'prefer' | 'use' | 'ignore' | 'reject';
export type ShowCalendar = 'auto' | 'always' | 'never' | 'critical';

/** How many digits of a second to write. */
export type Precision = number | 'minute' | 'auto';

/** An exact quotient, for a mathematical value that need not be an integer. */
export interface Ratio {
  readonly numerator: bigint;
  /** Above zero. */
  readonly denominator: bigint;
}
