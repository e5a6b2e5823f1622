// How a duration is written in the manner of a digital clock: "1:02:03".
import { localeTable } from './store.ts';

export type DurationsTable = { separator: string };

export interface DigitalFormat {
  hourMinuteSeparator: string;
  minuteSecondSeparator: string;
  twoDigitHours: boolean;
}

export function digitalFormatOf(dataLocale: string): DigitalFormat {
  const { separator } = localeTable<DurationsTable>('durations', dataLocale);
  // As in V8, hours are padded only on request, though CLDR has `hh` for a few locales.
  return { hourMinuteSeparator: separator, minuteSecondSeparator: separator, twoDigitHours: false };
}
