// How a duration is written in the manner of a digital clock: "1:02:03".
import { localeTable } from './store.ts';

/** The separators, by numbering system. `latn` stands in for one that is missing. */
export type DurationsTable = Record<string, string>;

export interface DigitalFormat {
  hourMinuteSeparator: string;
  minuteSecondSeparator: string;
  twoDigitHours: boolean;
}

export function digitalFormatOf(dataLocale: string, numberingSystem: string): DigitalFormat {
  const separators = localeTable<DurationsTable>('durations', dataLocale);
  const separator = separators[numberingSystem] ?? separators.latn;
  // As in V8, hours are padded only on request, though CLDR has `hh` for a few locales.
  return { hourMinuteSeparator: separator, minuteSecondSeparator: separator, twoDigitHours: false };
}
