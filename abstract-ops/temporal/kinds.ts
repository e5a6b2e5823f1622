// The internal slots of Temporal's objects. None of them ever changes.
import type { JSObject } from '../6.1.7-object-type.ts';
import { ObjectKind } from '../object-kind.ts';
import type {
  CalendarType,
  DurationFields,
  ISODate,
  ISODateTime,
  TimeRecord,
  TimeZoneIdentifier,
} from './records.ts';

/** A year-month and a month-day have these too, with a reference value for the part that they lack. */
export interface DateSlots {
  readonly isoDate: ISODate;
  readonly calendar: CalendarType;
}

export interface TimeSlots {
  readonly time: TimeRecord;
}

export interface DateTimeSlots {
  readonly isoDateTime: ISODateTime;
  readonly calendar: CalendarType;
}

export interface InstantSlots {
  readonly epochNanoseconds: bigint;
}

export interface ZonedDateTimeSlots extends InstantSlots {
  readonly timeZone: TimeZoneIdentifier;
  readonly calendar: CalendarType;
}

export const PlainDateKind = new ObjectKind<DateSlots>('Temporal.PlainDate');
export const PlainTimeKind = new ObjectKind<TimeSlots>('Temporal.PlainTime');
export const PlainDateTimeKind = new ObjectKind<DateTimeSlots>('Temporal.PlainDateTime');
export const ZonedDateTimeKind = new ObjectKind<ZonedDateTimeSlots>('Temporal.ZonedDateTime');
export const DurationKind = new ObjectKind<DurationFields>('Temporal.Duration');
export const InstantKind = new ObjectKind<InstantSlots>('Temporal.Instant');
export const PlainYearMonthKind = new ObjectKind<DateSlots>('Temporal.PlainYearMonth');
export const PlainMonthDayKind = new ObjectKind<DateSlots>('Temporal.PlainMonthDay');

export type PlainDate = JSObject<DateSlots>;
export type PlainTime = JSObject<TimeSlots>;
export type PlainDateTime = JSObject<DateTimeSlots>;
export type ZonedDateTime = JSObject<ZonedDateTimeSlots>;
export type Duration = JSObject<DurationFields>;
export type Instant = JSObject<InstantSlots>;
export type PlainYearMonth = JSObject<DateSlots>;
export type PlainMonthDay = JSObject<DateSlots>;
