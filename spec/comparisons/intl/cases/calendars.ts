// Dates in every calendar, with and without names and eras.
import { CALENDAR_IDS } from '../../../../intl/calendars/index.ts';

const SAMPLES: [date: string, options: object][] = [
  ['1912-07-29', { era: 'long', year: 'numeric', month: 'long', day: 'numeric' }],
  ['1965-11-03', {}],
  ['1989-01-08', { dateStyle: 'medium' }],
  ['2020-06-01', { dateStyle: 'full' }],
  ['2024-03-20', { month: 'short', day: 'numeric' }],
  ['2071-09-09', { year: 'numeric', month: 'long' }],
];

export function cases(locale: string): string[] {
  return CALENDAR_IDS.flatMap((calendar) =>
    SAMPLES.map(([date, options]) => {
      const all = JSON.stringify({ calendar, timeZone: 'UTC', ...options });
      return `new Intl.DateTimeFormat('${locale}', ${all}).format(new Date('${date}'))`;
    }),
  );
}
