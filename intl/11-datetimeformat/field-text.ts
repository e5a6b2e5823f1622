// The words and digits for one field of a date: what the spec leaves to the locale.
import { spellNumeral } from '../locale-data/date-numerals.ts';
import { dayPeriodRulesOf, type NameWidth } from '../locale-data/dates.ts';
import { transliterateDigits } from '../locale-data/numbering-systems.ts';
import { numberFormatsOf } from '../locale-data/numbers.ts';
import type { DateTimeFormatSlots } from './11.4-instances.ts';
import type { LocalTimeRecord } from './11.5.12-local-time.ts';
import { type Components, nameWidthOf } from './components.ts';
import { type Field, isNumeric } from './patterns/pattern.ts';

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/** A whole number, padded with zeros to the length of its field. */
export function numberText(slots: DateTimeFormatSlots, item: Field, value: number): string {
  if (item.numbering !== undefined) {
    // Hebrew years of the present millennium are written without their thousands.
    const isAbridged = item.numbering === 'hebr' && value > 5000 && value < 6000;
    const numeral = spellNumeral(item.numbering, isAbridged ? value - 5000 : value);
    if (numeral !== undefined) return numeral;
  }
  const system = value < 0 ? slots.numberingSystem : (item.numbering ?? slots.numberingSystem);
  const digits = transliterateDigits(String(Math.abs(value)).padStart(item.length, '0'), system);
  return value < 0 ? numberFormatsOf(slots.formats.dataLocale, system).minusSign + digits : digits;
}

/** The number of a month, or its name if it is a word. */
export function monthText(slots: DateTimeFormatSlots, item: Field, time: LocalTimeRecord): string {
  const { months, leapMonths } = slots.formats.calendarData;
  const isHebrew = slots.calendar === 'hebrew';
  // A Chinese leap month repeats the number before it; a Hebrew one is counted.
  const number = isHebrew ? time.month : Number(time.monthCode.slice(1, 3));
  const context = item.letter === 'L' ? 'standAlone' : 'format';
  const width = nameWidthOf(item);
  const text = isNumeric(item)
    ? numberText(slots, item, number)
    : months[context][width][isHebrew ? hebrewMonthKey(time) : number];
  if (isHebrew || !time.monthCode.endsWith('L')) return text;
  const template = isNumeric(item)
    ? leapMonths.format.short.numeric
    : leapMonths[context][width].leap;
  return template.replace('{0}', text);
}

/** CLDR numbers the months as in a leap year, and has a second name for Adar in such a year. */
function hebrewMonthKey({ month, inLeapYear }: LocalTimeRecord): string {
  if (inLeapYear) return month === 7 ? '7leap' : String(month);
  return String(month < 6 ? month : month + 1);
}

export function weekdayText(
  slots: DateTimeFormatSlots,
  item: Field,
  time: LocalTimeRecord,
): string {
  const names = slots.formats.dates.weekdays[item.letter === 'c' ? 'standAlone' : 'format'];
  return names[nameWidthOf(item)][WEEKDAYS[time.weekday]];
}

export function eraText(
  slots: DateTimeFormatSlots,
  item: Field,
  { era = '' }: LocalTimeRecord,
): string {
  return slots.formats.calendarData.eras[nameWidthOf(item)][era] ?? era;
}

/**
 * Such as "in the evening". It is noon for as long as the time shown reads 12:00. Midnight is never
 * named, because it would not be clear which day's is meant.
 */
export function dayPeriodText(
  slots: DateTimeFormatSlots,
  shown: Components,
  width: NameWidth,
  { hour, minute, second }: LocalTimeRecord,
): string {
  const { hasNoon, hours } = dayPeriodRulesOf(slots.formats.dataLocale);
  const names = slots.formats.dates.dayPeriods[width];
  const isNoon = hasNoon && hour === 12 && !(shown.minute && minute) && !(shown.second && second);
  return (isNoon ? names.noon : undefined) ?? names[hours[hour]] ?? names[hour < 12 ? 'am' : 'pm'];
}
