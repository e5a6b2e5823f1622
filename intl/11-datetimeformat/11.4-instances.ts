import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { Style } from '../locale-data/dates.ts';
import type { HourCycle } from '../locale-data/regions.ts';
import type { DateTimeFormatRecord, LocaleFormats } from './11.2.3-format-records.ts';

export interface DateTimeFormatSlots {
  readonly locale: string;
  readonly calendar: string;
  readonly numberingSystem: string;
  readonly timeZone: string;
  /** Set only if the format shows the hour. */
  readonly hourCycle: HourCycle | undefined;
  readonly dateStyle: Style | undefined;
  readonly timeStyle: Style | undefined;
  readonly dateTimeFormat: DateTimeFormatRecord;
  boundFormat: JSObject | undefined;
  /** Where the names of months, eras and the rest come from. */
  readonly formats: LocaleFormats;
}

export type DateTimeFormat = JSObject<DateTimeFormatSlots>;

export const DateTimeFormatKind = new ObjectKind<DateTimeFormatSlots>('Intl.DateTimeFormat');
