// The phrases for times before and after now: "in 3 days", "yesterday".
import type { PluralCategory } from './plurals.ts';
import { localeTable } from './store.ts';

export const RELATIVE_TIME_UNITS = [
  'second',
  'minute',
  'hour',
  'day',
  'week',
  'month',
  'quarter',
  'year',
] as const;

export type RelativeTimeUnit = (typeof RELATIVE_TIME_UNITS)[number];

/** `other` stands in for a category that is missing. */
export type TensePatterns = Partial<Record<PluralCategory, string>> & { other: string };

export type RelativeTimePatterns = {
  future: TensePatterns;
  past: TensePatterns;
  /** The offsets that have a phrase of their own, such as "-1". */
  named: Record<string, string>;
};

/** Keyed by unit: `day`, `day-short`, `day-narrow` and so on. */
export type RelativeTimesTable = Record<string, RelativeTimePatterns>;

export function relativeTimesOf(dataLocale: string): RelativeTimesTable {
  return localeTable<RelativeTimesTable>('relative-times', dataLocale);
}
