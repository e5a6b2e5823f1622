// The grammar of dates, times, offsets and annotations, by recursive descent. A function that is
// named for a production returns what it matched, or undefined. A character is read again only when
// one of a fixed number of alternatives fails, so the time taken is linear.
import { EpochTimeForYear, MathematicalInLeapYear } from './index.ts';
import { DIGITS, parseWhole, Scanner } from './scanner.ts';

/** The goal symbols. */
export type ISOFormat =
  | 'TemporalDateTimeString[~Zoned]'
  | 'TemporalDateTimeString[+Zoned]'
  | 'TemporalInstantString'
  | 'TemporalTimeString'
  | 'TemporalMonthDayString'
  | 'TemporalYearMonthString';

/** A fraction, here and below, is the digits without their point. */
export interface UTCOffsetNode {
  readonly sign: 1 | -1;
  readonly hours: number;
  readonly minutes: number;
  readonly seconds: number | undefined;
  readonly fraction: string | undefined;
}

export interface AnnotationNode {
  readonly critical: boolean;
  readonly key: string;
  readonly value: string;
}

/** The parts that a string had. */
export interface DateTimeNode {
  year?: number;
  month?: number;
  day?: number;
  time?: TimeNode;
  utcDesignator?: boolean;
  offset?: string;
  timeZoneIdentifier?: string;
  /** Their text, for `annotationsIn`. There can be any number, so they are not kept as a list. */
  annotations?: string;
}

interface TimeNode {
  hour: number;
  minute?: number;
  second?: number;
  fraction?: string;
}

const LOWERCASE_ALPHA = 'abcdefghijklmnopqrstuvwxyz';
const ALPHA = `${LOWERCASE_ALPHA}ABCDEFGHIJKLMNOPQRSTUVWXYZ`;
const TZ_LEADING_CHARS = `${ALPHA}._`;
const TZ_CHARS = `${TZ_LEADING_CHARS}${DIGITS}-+`;
const KEY_LEADING_CHARS = `${LOWERCASE_ALPHA}_`;
const KEY_CHARS = `${KEY_LEADING_CHARS}${DIGITS}-`;
const VALUE_CHARS = `${ALPHA}${DIGITS}`;

/**
 * Matches a whole string against a goal symbol. An early error counts as no match.
 * @spec 13.31 https://tc39.es/proposal-temporal/#sec-temporal-iso8601grammar
 */
export function parseDateTimeText(text: string, goal: ISOFormat): DateTimeNode | undefined {
  switch (goal) {
    case 'TemporalDateTimeString[~Zoned]':
      return parseUnzoned(text);
    case 'TemporalDateTimeString[+Zoned]': {
      const node = parseAnnotated(text, dateTime);
      return node?.timeZoneIdentifier === undefined ? undefined : node;
    }
    case 'TemporalInstantString': {
      const node = parseAnnotated(text, dateTime);
      return node?.utcDesignator || node?.offset !== undefined ? node : undefined;
    }
    case 'TemporalTimeString': {
      const node = parseAnnotated(text, timeAlone) ?? parseUnzoned(text);
      return node?.time === undefined ? undefined : node;
    }
    case 'TemporalMonthDayString':
      return parseAnnotated(text, dateSpecMonthDay) ?? parseUnzoned(text);
    case 'TemporalYearMonthString':
      return parseAnnotated(text, dateSpecYearMonth) ?? parseUnzoned(text);
  }
}

/** Matches a whole string against UTCOffset. */
export function parseUTCOffset(
  text: string,
  subMinutePrecision: boolean,
): UTCOffsetNode | undefined {
  return parseWhole(text, (scanner) => utcOffset(scanner, subMinutePrecision));
}

/** Whether a string is spelled like the name of a zone. There need be no such zone. */
export function isTimeZoneIANAName(text: string): boolean {
  return parseWhole(text, timeZoneIANAName) !== undefined;
}

/** Whether a string is a TimeZoneIdentifier: a name, or an offset in whole minutes. */
export function matchesTimeZoneIdentifier(text: string): boolean {
  return parseWhole(text, timeZoneIdentifier) !== undefined;
}

/** Whether a string could follow the `=` of an annotation. */
export function isAnnotationValue(text: string): boolean {
  return parseWhole(text, annotationValue) !== undefined;
}

/** The `[key=value]` annotations of a string that has matched, in order. */
export function* annotationsIn(node: DateTimeNode): Generator<AnnotationNode> {
  const scanner = new Scanner(node.annotations ?? '');
  while (!scanner.atEnd) yield annotation(scanner)!;
}

/** AnnotatedDateTime[~Zoned]. `Z` is refused, since a time in UTC is not a time on a local clock. */
function parseUnzoned(text: string): DateTimeNode | undefined {
  const node = parseAnnotated(text, dateTime);
  return node?.utcDesignator ? undefined : node;
}

/** Every goal is some production followed by `TimeZoneAnnotation? Annotations?`. */
function parseAnnotated(
  text: string,
  production: (scanner: Scanner) => DateTimeNode | undefined,
): DateTimeNode | undefined {
  return parseWhole(text, (scanner) => {
    const node = production(scanner);
    if (node === undefined) return undefined;
    node.timeZoneIdentifier = scanner.attempt(timeZoneAnnotation);
    const start = scanner.position;
    while (scanner.attempt(annotation) !== undefined);
    node.annotations = scanner.since(start);
    return node;
  });
}

/** `2024` or `+002024`. It is an early error to give zero a minus sign. */
function dateYear(scanner: Scanner): number | undefined {
  const sign = scanner.sign();
  if (sign === undefined) return scanner.integer(4);
  const magnitude = scanner.integer(6, sign === -1 ? 1 : 0);
  return magnitude === undefined ? undefined : sign * magnitude;
}

/** `2024-02` or `202402`. */
function dateSpecYearMonth(scanner: Scanner): DateTimeNode | undefined {
  const year = dateYear(scanner);
  if (year === undefined) return undefined;
  scanner.literal('-');
  const month = scanner.integer(2, 1, 12);
  return month === undefined ? undefined : { year, month };
}

/** `02-29` or `0229`, either of which may follow `--`. */
function dateSpecMonthDay(scanner: Scanner): DateTimeNode | undefined {
  scanner.literal('--');
  const month = scanner.integer(2, 1, 12);
  if (month === undefined) return undefined;
  scanner.literal('-');
  const day = scanner.integer(2, 1, 31);
  return day !== undefined && IsValidMonthDay(month, day) ? { month, day } : undefined;
}

/** `2024-02-29` or `20240229`, but not a mixture. */
function dateSpec(scanner: Scanner): DateTimeNode | undefined {
  const year = dateYear(scanner);
  if (year === undefined) return undefined;
  const separator = scanner.literal('-') ? '-' : '';
  const month = scanner.integer(2, 1, 12);
  if (month === undefined || !scanner.literal(separator)) return undefined;
  const day = scanner.integer(2, 1, 31);
  return day !== undefined && IsValidDate(year, month, day) ? { year, month, day } : undefined;
}

/** `12`, `12:30` or `12:30:45.5`, with both colons or neither. An offset has no leap second. */
function timeSpec(scanner: Scanner, maximumSecond: 59 | 60): TimeNode | undefined {
  const hour = scanner.integer(2, 0, 23);
  if (hour === undefined) return undefined;
  const separator = scanner.text[scanner.position] === ':' ? ':' : '';
  const nextField = (maximum: number): number | undefined =>
    scanner.attempt(() =>
      scanner.literal(separator) ? scanner.integer(2, 0, maximum) : undefined,
    );
  const minute = nextField(59);
  const second = minute === undefined ? undefined : nextField(maximumSecond);
  const fraction = second === undefined ? undefined : scanner.fraction();
  return { hour, minute, second, fraction };
}

/** A sign, then what looks like a time. */
function utcOffset(scanner: Scanner, subMinutePrecision: boolean): UTCOffsetNode | undefined {
  const sign = scanner.sign();
  if (sign === undefined) return undefined;
  const size = timeSpec(scanner, 59);
  if (size === undefined || (size.second !== undefined && !subMinutePrecision)) return undefined;
  const { hour: hours, minute: minutes = 0, second: seconds, fraction } = size;
  return { sign, hours, minutes, seconds, fraction };
}

/** `Time DateTimeUTCOffset[+Z]?`. */
function timeAndOffset(scanner: Scanner): DateTimeNode | undefined {
  const time = timeSpec(scanner, 60);
  if (time === undefined) return undefined;
  if (scanner.oneOf('Zz')) return { time, utcDesignator: true };
  const start = scanner.position;
  const hasOffset = scanner.attempt(() => utcOffset(scanner, true)) !== undefined;
  return { time, offset: hasOffset ? scanner.since(start) : undefined };
}

/** DateTime[+Z, ~TimeRequired], the widest form, which each goal then narrows. */
function dateTime(scanner: Scanner): DateTimeNode | undefined {
  const date = dateSpec(scanner);
  if (date === undefined || !scanner.oneOf('Tt ')) return date;
  const time = timeAndOffset(scanner);
  return time === undefined ? undefined : Object.assign(date, time);
}

/** AnnotatedTime, up to its annotations. */
function timeAlone(scanner: Scanner): DateTimeNode | undefined {
  const hasDesignator = scanner.oneOf('Tt');
  const start = scanner.position;
  const node = timeAndOffset(scanner);
  if (node === undefined || node.utcDesignator) return undefined;
  return hasDesignator || !isAmbiguousTime(scanner.since(start)) ? node : undefined;
}

/** `America/Port-au-Prince`. */
function timeZoneIANAName(scanner: Scanner): string | undefined {
  const start = scanner.position;
  do {
    if (!scanner.oneOf(TZ_LEADING_CHARS)) return undefined;
    scanner.runOf(TZ_CHARS);
  } while (scanner.literal('/'));
  return scanner.since(start);
}

function timeZoneIdentifier(scanner: Scanner): string | undefined {
  const start = scanner.position;
  const isOffset = scanner.attempt(() => utcOffset(scanner, false)) !== undefined;
  return isOffset ? scanner.since(start) : timeZoneIANAName(scanner);
}

/** `[Europe/Paris]` or `[!+01:00]`. The flag changes nothing, since a zone is never ignored. */
function timeZoneAnnotation(scanner: Scanner): string | undefined {
  if (!scanner.literal('[')) return undefined;
  scanner.literal('!');
  const identifier = timeZoneIdentifier(scanner);
  return scanner.literal(']') ? identifier : undefined;
}

/** `islamic-civil`. */
function annotationValue(scanner: Scanner): string | undefined {
  const start = scanner.position;
  do {
    if (scanner.runOf(VALUE_CHARS) === '') return undefined;
  } while (scanner.literal('-'));
  return scanner.since(start);
}

/** `[u-ca=hebrew]` or `[!u-ca=hebrew]`. */
function annotation(scanner: Scanner): AnnotationNode | undefined {
  if (!scanner.literal('[')) return undefined;
  const critical = scanner.literal('!');
  const key = scanner.runOf(KEY_CHARS);
  if (key === '' || !KEY_LEADING_CHARS.includes(key[0]) || !scanner.literal('=')) return undefined;
  const value = annotationValue(scanner);
  return value !== undefined && scanner.literal(']') ? { critical, key, value } : undefined;
}

/**
 * Whether a month has this day in some year.
 * @spec 13.31.1 https://tc39.es/proposal-temporal/#sec-temporal-iso8601grammar-static-semantics-isvalidmonthday
 */
function IsValidMonthDay(month: number, day: number): boolean {
  // 1. It is the 31st of a shorter month: no year has that day.
  if (day === 31 && [2, 4, 6, 9, 11].includes(month)) return false;
  // 2. It is 30 February: no year has that day.
  if (month === 2 && day === 30) return false;
  // 3. Some year has this month and day.
  return true;
}

/**
 * Whether a month has this day in a given year.
 * @spec 13.31.2 https://tc39.es/proposal-temporal/#sec-temporal-iso8601grammar-static-semantics-isvaliddate
 */
function IsValidDate(year: number, month: number, day: number): boolean {
  // 1. No year has this month and day: the date is invalid.
  if (!IsValidMonthDay(month, day)) return false;
  // 2. Parser: the grammar has converted the digits of the year.
  // 3. It is 29 February in a common year: the date is invalid.
  if (month === 2 && day === 29 && MathematicalInLeapYear(EpochTimeForYear(year)) === 0) {
    return false;
  }
  // 4. The date exists.
  return true;
}

/**
 * Whether a time needs its `T`: `1214` could be 14 December, and `2021-12` a month. The clause's
 * other early errors are checked where years and days are read.
 * @spec 13.31.3 https://tc39.es/proposal-temporal/#sec-temporal-iso8601grammar-static-semantics-early-errors
 */
function isAmbiguousTime(text: string): boolean {
  return (parseWhole(text, dateSpecMonthDay) ?? parseWhole(text, dateSpecYearMonth)) !== undefined;
}
