// The era and month code proposal's operations on years, eras and months. Every calendar here is
// one that the proposal lists, so the steps for other calendars have nothing to do.
import { agent, rangeError } from '../../abstract-ops/index.ts';
import { CreateMonthCode, ParseMonthCode } from '../../abstract-ops/temporal/index.ts';
import { CALENDAR_IDS, calendarById } from './calendars.ts';
import { erasOf } from './eras.ts';

/**
 * Tells whether a calendar's dates have an era.
 * @spec 4.1.1 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendarsupportsera
 */
export function CalendarSupportsEra(calendar: string): boolean {
  // 1. The table of eras has this calendar: return true.
  if (erasOf(calendar).length > 0) return true;
  // 2. The calendar is a known one without eras: the ISO, Chinese or Korean.
  if (CALENDAR_IDS.includes(calendar)) return false;
  // 3. Never: every calendar here is one that the proposal lists.
  return false;
}

/**
 * Turns an era's code or alias into its code.
 * @spec 4.1.2 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-canonicalizeeraincalendar
 */
export function CanonicalizeEraInCalendar(calendar: string, era: string): string | undefined {
  // 1. Look at each of the calendar's eras.
  for (const row of erasOf(calendar)) {
    // 1.a. Tables: the eras are grouped by calendar.
    // 1.b. Tables: every era in this group belongs to the calendar.
    // 1.b.i. Take the era's code.
    const canonicalName = row.code;
    // 1.b.ii. The given name is that code: return it.
    if (canonicalName === era) return canonicalName;
    // 1.b.iii. Take the era's other names.
    const { aliases } = row;
    // 1.b.iv. The given name is one of them: return the code.
    if (aliases.includes(era)) return canonicalName;
  }
  // 2. The calendar is known, but has no such era: return undefined.
  if (CALENDAR_IDS.includes(calendar)) return undefined;
  // 3. Never: every calendar here is one that the proposal lists.
  return undefined;
}

/**
 * Tells whether one year can lie in two eras.
 * @spec 4.1.3 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-calendarhasmidyeareras
 */
export function CalendarHasMidYearEras(calendar: string): boolean {
  // 1. The calendar is the Japanese, where a reign can begin on any day: return true.
  if (calendar === 'japanese') return true;
  // 2. The calendar is another known one, whose eras begin with a year: return false.
  if (CALENDAR_IDS.includes(calendar)) return false;
  // 3. Never: every calendar here is one that the proposal lists.
  return false;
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
  // 1. Every calendar has the codes M01 to M12.
  const commonMonthCodes = /^M(0[1-9]|1[0-2])$/;
  // 2. The code is one of those: it is valid.
  if (commonMonthCodes.test(monthCode)) return true;
  // 3. The calendar has leap months, or a short thirteenth month.
  if (additionalMonthCodes(calendar) !== undefined) {
    // 3.a-3.b. Take the codes of those months.
    const specialMonthCodes = additionalMonthCodes(calendar)!;
    // 3.c. The code is one of those: it is valid.
    if (specialMonthCodes.test(monthCode)) return true;
    // 3.d. The calendar has no such month.
    return false;
  }
  // 4. The calendar is a known one with twelve months only: the code is invalid.
  if (CALENDAR_IDS.includes(calendar)) return false;
  // 5. Never: every calendar here is one that the proposal lists.
  return false;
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
  // 2. It is a common month, which every year has: return true.
  if (!monthCode.endsWith('L')) return true;
  // 3. Return whether that year has the month code.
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
  // 2. The year has this month: return its code unchanged.
  if (YearContainsMonthCode(calendar, arithmeticYear, monthCode)) return monthCode;
  // 3. The year lacks the month and `overflow` is "reject": throw a RangeError.
  if (overflow === 'reject') {
    throw rangeError(`The ${calendar} year ${arithmeticYear} has no month ${monthCode}`);
  }
  // 5-6. Look up which way the calendar moves a leap month that is missing.
  const shiftType = calendar === 'hebrew' ? 'skip-forward' : 'skip-backward';
  // 7-7.a. It moves backwards, as a Chinese or Korean one does: use the month that it repeats.
  if (shiftType === 'skip-backward') return monthCode.slice(0, -1);
  // 8.b. The missing Hebrew month Adar I becomes Adar.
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
  // Fast path: the calendar lists the year's months in order, so there is no need to try each code.
  if (agent.fastPaths)
    return calendarById(calendar).monthCodes(arithmeticYear).indexOf(monthCode) + 1;
  // 2. No months have been counted yet.
  let monthsBefore = 0;
  // 3. Start at month 1.
  let number = 1;
  // 4. Try the common month before its leap month.
  let isLeap = false;
  // 5. Look up whether the calendar has leap months.
  const hasLeapMonths = calendar === 'chinese' || calendar === 'dangi' || calendar === 'hebrew';
  // 6-6.a. It has none: the number in the code is the month's position.
  if (!hasLeapMonths) return ParseMonthCode(monthCode).monthNumber;
  // 9. Try each code in order, until the given one is reached.
  while (number <= 12) {
    // 9.a. Make the next code.
    const currentMonthCode = CreateMonthCode(number, isLeap);
    // 9.b-9.b.i. The year has that month: count it.
    if (
      IsValidMonthCodeForCalendar(calendar, currentMonthCode) &&
      YearContainsMonthCode(calendar, arithmeticYear, currentMonthCode)
    ) {
      monthsBefore++;
    }
    // 9.c-9.c.i. It is the given code: the count is its position.
    if (currentMonthCode === monthCode) return monthsBefore;
    // 9.d-9.d.i. That was a common month: try its leap month next.
    if (!isLeap) {
      isLeap = true;
    } else {
      // 9.e.i. Try a common month next.
      isLeap = false;
      // 9.e.ii. Go on to the next number.
      number++;
    }
  }
  throw new Error(`The ${calendar} year ${arithmeticYear} has no month ${monthCode}`);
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
  // 1. Turn the era's name or alias into its code.
  const code = CanonicalizeEraInCalendar(calendar, era);
  // 3. Never: every calendar here is one that the proposal lists.
  // 4-6. Look up the era's kind and offset. The caller has made sure that there is such an era.
  const [{ kind, offset }] = erasOf(calendar).filter((row) => row.code === code);
  // 7. The era that arithmetic years are counted in.
  if (kind === 'epoch') return eraYear;
  // 8. The era counts backwards, so that 1 BCE is year 0.
  if (kind === 'negative') return 1 - eraYear;
  // 11. Count from the era's first year, since eras have no year 0.
  return offset + eraYear - 1;
}
