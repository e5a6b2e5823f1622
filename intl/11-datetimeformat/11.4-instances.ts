import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { Style } from '../locale-data/dates.ts';
import type { HourCycle } from '../locale-data/regions.ts';
import type { FormatMatcher } from '../temporal/15.6-format-selection.ts';
import type { DateTimeFormatRecord, LocaleFormats } from './11.2.3-format-records.ts';
import type { Components } from './components.ts';

/** The types of Temporal that have a format of their own. */
export type TemporalType = 'date' | 'year-month' | 'month-day' | 'time' | 'date-time' | 'instant';

export interface DateTimeFormatSlots {
  readonly locale: string;
  readonly calendar: string;
  readonly numberingSystem: string;
  readonly timeZone: string;
  readonly hourCycle: HourCycle;
  readonly dateStyle: Style | undefined;
  readonly timeStyle: Style | undefined;
  readonly dateTimeFormat: DateTimeFormatRecord;
  boundFormat: JSObject | undefined;
  /** Where the names of months, eras and the rest come from. */
  readonly formats: LocaleFormats;
  /** The components that were asked for, without defaults. */
  readonly formatOptions: Readonly<Components>;
  readonly formatMatcher: FormatMatcher;
  readonly isForZonedDateTime: boolean;
  /** Those made so far. Null where the options ask for nothing that the type has. */
  temporalFormats: Partial<Record<TemporalType, DateTimeFormatRecord | null>> | undefined;
}

export type DateTimeFormat = JSObject<DateTimeFormatSlots>;

export const DateTimeFormatKind = new ObjectKind<DateTimeFormatSlots>('Intl.DateTimeFormat');
