// What calendar arithmetic takes from tables. Names and patterns are kept elsewhere.
import type { YearTable } from '../calendars/year-table.ts';
import { sharedTable } from './store.ts';

export type CldrEra = {
  /** Where its names are: CLDR's name for a calendar, and the era's number in it. */
  calendar: string;
  index: number;
  /** In days from 1970-01-01. Null for an era that counts backwards. */
  firstDay: number | null;
};

/** By calendar identifier and era code. */
export type CalendarData = { eras: Record<string, Record<string, CldrEra>> };

export type LunarYears = Record<'chinese' | 'dangi' | 'islamic-umalqura', YearTable>;

export function calendarData(): CalendarData {
  return sharedTable<CalendarData>('calendar-eras');
}

export function lunarYears(): LunarYears {
  return sharedTable<LunarYears>('lunar-years');
}
