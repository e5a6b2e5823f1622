// How a duration is written in the manner of a digital clock: "1:02:03".
import { localeTable } from './store.ts';

export type DurationsTable = {
  /** By numbering system. `latn` stands in for one that is missing. */
  separators: Record<string, string>;
  twoDigitHours: boolean;
};

export interface DigitalFormat {
  hourMinuteSeparator: string;
  minuteSecondSeparator: string;
  twoDigitHours: boolean;
}

export function digitalFormatOf(dataLocale: string, numberingSystem: string): DigitalFormat {
  const { separators, twoDigitHours } = localeTable<DurationsTable>('durations', dataLocale);
  const separator = separators[numberingSystem] ?? separators.latn;
  return { hourMinuteSeparator: separator, minuteSecondSeparator: separator, twoDigitHours };
}
