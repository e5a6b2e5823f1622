// The era and month code proposal's operations on years, eras and months. Every calendar here is
// one that the proposal lists, so the steps for other calendars have nothing to do.
import { rangeError } from '../../abstract-ops/index.ts';
import { calendarById } from './calendars.ts';
import { erasOf } from './eras.ts';

/**
 * Tells whether a calendar's dates have an era.
 * @spec 4.1.1 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendarsupportsera
 */
export function CalendarSupportsEra(calendar: string): boolean {
  // 1-3. All do but the ISO, Chinese and Korean ones.
  return erasOf(calendar).length > 0;
}

/**
 * Turns an era's code or alias into its code.
 * @spec 4.1.2 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-canonicalizeeraincalendar
 */
export function CanonicalizeEraInCalendar(calendar: string, era: string): string | undefined {
  // 1-1.b. Only this calendar's rows matter.
  const row = erasOf(calendar).find(({ code, aliases }) => code === era || aliases.includes(era));
  // 2-3. An unknown era has no code.
  return row?.code;
}

/**
 * Tells whether one year can lie in two eras.
 * @spec 4.1.3 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendarhasmidyeareras
 */
export function CalendarHasMidYearEras(calendar: string): boolean {
  // 1-3. A reign can begin on any day.
  return calendar === 'japanese';
}

function additionalMonthCodes(calendar: string): RegExp | undefined {
  switch (calendar) {
    case 'chinese':
    case 'dangi':
      return /^M(0[1-9]|1[0-2])L$/;
    case 'coptic':
    case 'ethioaa':
    case 'ethiopic':
      return /^M13$/;
    case 'hebrew':
      return /^M05L$/;
    default:
      return undefined;
  }
}

/**
 * Tells whether any year of a calendar could have a month.
 * @spec 4.1.4 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-isvalidmonthcodeforcalendar
 */
export function IsValidMonthCodeForCalendar(calendar: string, monthCode: string): boolean {
  // 1-2. Every calendar has twelve months at least.
  if (/^M(0[1-9]|1[0-2])$/.test(monthCode)) return true;
  // 3-5. Some add leap months, or a short thirteenth.
  return additionalMonthCodes(calendar)?.test(monthCode) ?? false;
}

/**
 * Tells whether one year has a month that is valid in its calendar.
 * @spec 4.1.5 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-yearcontainsmonthcode
 */
export function YearContainsMonthCode(
  calendar: string,
  arithmeticYear: number,
  monthCode: string,
): boolean {
  // 2. Common months come every year.
  if (!monthCode.endsWith('L')) return true;
  // 3. The calendar knows its leap months.
  return calendarById(calendar).monthCodes(arithmeticYear).includes(monthCode);
}

/**
 * Finds the month that stands in for a leap month in a year without it.
 * @spec 4.1.6 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-constrainmonthcode
 */
export function ConstrainMonthCode(
  calendar: string,
  arithmeticYear: number,
  monthCode: string,
  overflow: 'constrain' | 'reject',
): string {
  // 2. No stand-in is needed.
  if (YearContainsMonthCode(calendar, arithmeticYear, monthCode)) return monthCode;
  // 3. The caller wants none.
  if (overflow === 'reject') {
    throw rangeError(`The ${calendar} year ${arithmeticYear} has no month ${monthCode}`);
  }
  // 5-7. A Chinese or Korean leap month repeats the one before.
  if (calendar !== 'hebrew') return monthCode.slice(0, -1);
  // 8.b. Adar I becomes Adar.
  return 'M06';
}

/**
 * Finds the position of a month in a year that has it.
 * @spec 4.1.7 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-monthcodetoordinal
 */
export function MonthCodeToOrdinal(
  calendar: string,
  arithmeticYear: number,
  monthCode: string,
): number {
  // 2-9. The calendar lists the year's months, so there is no need to try each code.
  return calendarById(calendar).monthCodes(arithmeticYear).indexOf(monthCode) + 1;
}

/**
 * Turns a year of an era into an arithmetic year. It may lie beyond the era's end.
 * @spec 4.1.12 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendardatearithmeticyearforerayear
 */
export function CalendarDateArithmeticYearForEraYear(
  calendar: string,
  era: string,
  eraYear: number,
): number {
  // 1. An alias will do.
  const code = CanonicalizeEraInCalendar(calendar, era);
  // 3-6. The caller has made sure that there is such an era.
  const [{ kind, offset }] = erasOf(calendar).filter((row) => row.code === code);
  // 7. The era that arithmetic years are counted in.
  if (kind === 'epoch') return eraYear;
  // 8. 1 BCE is year 0.
  if (kind === 'negative') return 1 - eraYear;
  // 11. Eras have no year 0.
  return offset + eraYear - 1;
}
