// Date.parse. The spec defines the ISO format, and asks that the output of toString and toUTCString
// be read back. The other spellings here are the ones that browsers agree on.
import {
  chargeSteps,
  MakeDate,
  MakeDay,
  MakeTime,
  MinutesPerHour,
  msPerDay,
  msPerMinute,
  TimeClip,
  UTC,
} from '../../../../abstract-ops/index.ts';

interface TimeOfDay {
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
}

interface CalendarDate {
  year: number;
  /** January is 1. */
  month: number;
  day: number;
}

/** The named groups of a match. A group that took no part is `undefined`. */
type Groups = Record<string, string | undefined>;

/** The time value that a string spells, or NaN. */
export function parseDate(text: string): number {
  chargeSteps(text.length);
  return parseISODate(text) ?? parseInformalDate(text);
}

const ISO_DATE = /^(?<year>[+-]\d{6}|\d{4})(?:-(?<month>\d\d)(?:-(?<day>\d\d))?)?$/;

/** A little wider than the spec's: any number of decimals, either case, and an offset with no colon. */
const ISO_TIME =
  /^(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d+))?)?(?<zone>Z|[+-]\d\d:?\d\d)?$/i;

/** Gives `undefined` if the text has another form, but NaN if only a field is out of range. */
function parseISODate(text: string): number | undefined {
  const separator = text.search(/T/i);
  const date: Groups | undefined = ISO_DATE.exec(
    separator < 0 ? text : text.slice(0, separator),
  )?.groups;
  if (date === undefined) return undefined;
  if (date.year === '-000000') return NaN;
  const calendarDate = {
    year: Number(date.year),
    month: Number(date.month ?? 1),
    day: Number(date.day ?? 1),
  };
  // A date alone is in UTC, but with a time and no offset it is local.
  if (separator < 0) return toTimeValue(calendarDate, MIDNIGHT, 0);
  const time: Groups | undefined = ISO_TIME.exec(text.slice(separator + 1))?.groups;
  if (time === undefined) return NaN;
  const offset =
    time.zone === undefined ? undefined : /Z/i.test(time.zone) ? 0 : readOffset(time.zone);
  return toTimeValue(calendarDate, readTimeOfDay(time), offset);
}

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** The zone names of e-mail headers, with their offsets in hours. */
const ZONES = new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    edt: -4,
    est: -5,
    cdt: -5,
    cst: -6,
    mdt: -6,
    mst: -7,
    pdt: -7,
    pst: -8,
  }),
);

const TIME_TOKEN =
  /(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:\.(?<fraction>\d+))?)?(?!\d)/y;
const OFFSET_TOKEN = /[+-](?:\d\d?:\d\d|\d{1,4})(?!\d)/y;
/** A hyphen is a minus sign only after a space, and before a year written in full. */
const NUMBER_TOKEN = /(?<= )-\d{4,}|\d+/y;
const WORD_TOKEN = /[A-Za-z]+/y;
const IGNORED_TOKEN = /[\s,./-]/y;

/** What has been found in an informal date so far. Its parts may come in nearly any order. */
interface InformalDate {
  /** As written, because `0020` is a different year from `20`. */
  numbers: string[];
  namedMonth?: number;
  time?: TimeOfDay;
  /** In minutes east of Greenwich. */
  offset?: number;
}

/** Reads `Sat Mar 07 2020 10:00:00 GMT+0100 (CET)`, `March 7, 2020 10:00 PM`, `2020/03/07`. */
function parseInformalDate(text: string): number {
  const parts: InformalDate = { numbers: [] };
  let position = 0;
  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = position;
    const match = token.exec(text);
    if (match !== null) position = token.lastIndex;
    return match;
  };
  while (position < text.length) {
    const offsetMayFollow = parts.time !== undefined || parts.offset !== undefined;
    let match: RegExpExecArray | null;
    if (text[position] === '(') {
      position = endOfComment(text, position);
    } else if (parts.time === undefined && (match = take(TIME_TOKEN))) {
      parts.time = readTimeOfDay(match.groups!);
    } else if (offsetMayFollow && (match = take(OFFSET_TOKEN))) {
      parts.offset = readOffset(match[0]);
    } else if ((match = take(NUMBER_TOKEN))) {
      parts.numbers.push(match[0]);
    } else if ((match = take(WORD_TOKEN))) {
      if (!applyWord(parts, match[0].toLowerCase())) return NaN;
    } else if (!take(IGNORED_TOKEN)) {
      return NaN;
    }
  }
  const date = arrangeDate(parts);
  return date === undefined ? NaN : toTimeValue(date, parts.time ?? MIDNIGHT, parts.offset);
}

/** Comments nest, and one that is left open runs to the end. */
function endOfComment(text: string, start: number): number {
  let depth = 0;
  for (let position = start; position < text.length; position++) {
    if (text[position] === '(') depth++;
    if (text[position] === ')' && --depth === 0) return position + 1;
  }
  return text.length;
}

/** False if the word is unknown or out of place. */
function applyWord(parts: InformalDate, word: string): boolean {
  const isSpelled = (name: string): boolean => word.length >= 3 && name.startsWith(word);
  if (word === 'am' || word === 'pm') {
    if (parts.time === undefined || parts.time.hour > 12) return false;
    parts.time.hour = (parts.time.hour % 12) + (word === 'pm' ? 12 : 0);
    return true;
  }
  if (ZONES.has(word)) {
    parts.offset = ZONES.get(word)! * MinutesPerHour;
    return true;
  }
  if (parts.namedMonth === undefined && MONTHS.some(isSpelled)) {
    parts.namedMonth = MONTHS.findIndex(isSpelled) + 1;
    return true;
  }
  // The weekday adds nothing, and is not checked.
  return WEEKDAYS.some(isSpelled);
}

/** The year comes last unless the first number can only be a year. The month precedes the day. */
function arrangeDate({ numbers, namedMonth }: InformalDate): CalendarDate | undefined {
  if (numbers.length === 0) return undefined;
  const yearIsFirst = numbers[0].length > 2 || Number(numbers[0]) > 31;
  const year = readYear(numbers[yearIsFirst ? 0 : numbers.length - 1]);
  const others = (yearIsFirst ? numbers.slice(1) : numbers.slice(0, -1)).map(Number);
  const monthAndDay = namedMonth === undefined ? others : [namedMonth, ...others];
  // The day may be left out only where the year is unmistakable: `March 7` has no year.
  if (monthAndDay.length === 1 && yearIsFirst) return { year, month: monthAndDay[0], day: 1 };
  return monthAndDay.length === 2
    ? { year, month: monthAndDay[0], day: monthAndDay[1] }
    : undefined;
}

/** Two digits mean a year from 1950 to 2049. */
function readYear(digits: string): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  return year + (year < 50 ? 2000 : 1900);
}

const MIDNIGHT: Readonly<TimeOfDay> = { hour: 0, minute: 0, second: 0, millisecond: 0 };

function readTimeOfDay({ hour, minute, second = '0', fraction = '' }: Groups): TimeOfDay {
  return {
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second),
    millisecond: Number(fraction.slice(0, 3).padEnd(3, '0')),
  };
}

/** `+1`, `+01`, `+0100` or `+01:00` in minutes, or NaN if it is out of range. */
function readOffset(text: string): number {
  const digits = text.slice(1).replace(':', '');
  const hasMinutes = digits.length > 2;
  const hours = Number(hasMinutes ? digits.slice(0, -2) : digits);
  const minutes = hasMinutes ? Number(digits.slice(-2)) : 0;
  if (hours > 23 || minutes > 59) return NaN;
  return (text[0] === '-' ? -1 : 1) * (hours * MinutesPerHour + minutes);
}

/** Without an offset the fields are local time. Any month may have a day 31, which spills over. */
function toTimeValue(
  { year, month, day }: CalendarDate,
  { hour, minute, second, millisecond }: TimeOfDay,
  offset: number | undefined,
): number {
  if (month < 1 || month > 12 || day < 1 || day > 31 || minute > 59 || second > 59) return NaN;
  const time = MakeTime(hour, minute, second, millisecond);
  // 24:00 is the end of the day, and nothing is later.
  if (time > msPerDay) return NaN;
  const t = MakeDate(MakeDay(year, month - 1, day), time);
  return TimeClip(offset === undefined ? UTC(t) : t - offset * msPerMinute);
}
