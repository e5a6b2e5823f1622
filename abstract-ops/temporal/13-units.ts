// The table of units (13.5), and the operations that consult it.
import { type JSObject, rangeError } from '../index.ts';
import { GetOption } from './index.ts';
import type { DateUnit, TemporalUnit, TimeUnit } from './records.ts';

interface UnitsByGroup {
  date: DateUnit;
  time: TimeUnit;
  datetime: TemporalUnit;
}

export type UnitGroup = keyof UnitsByGroup;

/** From the largest down. */
export const TEMPORAL_UNITS: readonly TemporalUnit[] = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
];

const LENGTHS_IN_NANOSECONDS = {
  day: 86_400_000_000_000n,
  hour: 3_600_000_000_000n,
  minute: 60_000_000_000n,
  second: 1_000_000_000n,
  millisecond: 1_000_000n,
  microsecond: 1000n,
  nanosecond: 1n,
};

const MAXIMUM_INCREMENTS: Partial<Record<TemporalUnit, number>> = {
  hour: 24,
  minute: 60,
  second: 60,
  millisecond: 1000,
  microsecond: 1000,
  nanosecond: 1000,
};

let unitOptionValues: readonly string[] | undefined;

/**
 * The length of a unit that does not depend on a calendar. A day counts as 24 hours.
 * @spec 13.5 https://tc39.es/proposal-temporal/#sec-temporal-units
 */
export function nanosecondsIn(unit: TimeUnit | 'day'): bigint {
  return LENGTHS_IN_NANOSECONDS[unit];
}

/**
 * Reads an option that names a unit. Whether that unit suits the caller is checked later.
 * @spec 13.17 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalunitvaluedoption
 */
export function GetTemporalUnitValuedOption(
  options: JSObject,
  key: string,
  defaultValue: 'required',
): TemporalUnit | 'auto';
export function GetTemporalUnitValuedOption(
  options: JSObject,
  key: string,
  defaultValue: 'required' | undefined,
): TemporalUnit | 'auto' | undefined;
export function GetTemporalUnitValuedOption(
  options: JSObject,
  key: string,
  defaultValue: 'required' | undefined,
): TemporalUnit | 'auto' | undefined {
  // 1-2. The same list every time, so it is made once.
  unitOptionValues ??= [...TEMPORAL_UNITS.flatMap((unit) => [unit, `${unit}s`]), 'auto'];
  // 4-6. Can run guest code.
  const value = GetOption(options, key, 'string', unitOptionValues, defaultValue);
  // 7-8. The caller knows what these mean.
  if (value === undefined || value === 'auto') return value;
  // 9. A plural means the same as its singular.
  return TEMPORAL_UNITS.find((unit) => value.startsWith(unit));
}

/**
 * Checks that a unit from an option is one that the caller can use.
 * @spec 13.18 https://tc39.es/proposal-temporal/#sec-temporal-validatetemporalunitvaluedoption
 */
export function ValidateTemporalUnitValue<
  Group extends UnitGroup,
  Extra extends TemporalUnit | 'auto' = never,
>(
  value: TemporalUnit | 'auto' | undefined,
  unitGroup: Group,
  extraValues?: readonly Extra[],
): asserts value is UnitsByGroup[Group] | Extra | undefined {
  // 1. A default will take its place.
  if (value === undefined) return;
  // 2. Allowed by name.
  if (extraValues?.some((extra) => extra === value)) return;
  // 3. Only 'auto' has no category.
  if (value === 'auto') throw rangeError(`A unit must be named here, but got 'auto'`);
  const category = TemporalUnitCategory(value);
  // 4-5. Allowed by category.
  if (unitGroup === category || unitGroup === 'datetime') return;
  // 6. Of the other category.
  throw rangeError(`The unit must be a ${unitGroup} unit here, but got '${value}'`);
}

/**
 * The longer of two units.
 * @spec 13.20 https://tc39.es/proposal-temporal/#sec-temporal-largeroftwotemporalunits
 */
export function LargerOfTwoTemporalUnits(u1: TemporalUnit, u2: TemporalUnit): TemporalUnit {
  // 1-1.c. Whichever the table lists first.
  return TEMPORAL_UNITS.indexOf(u1) <= TEMPORAL_UNITS.indexOf(u2) ? u1 : u2;
}

/**
 * Whether it takes a calendar to say how long a unit is.
 * @spec 13.21 https://tc39.es/proposal-temporal/#sec-temporal-iscalendarunit
 */
export function IsCalendarUnit(unit: TemporalUnit): unit is 'year' | 'month' | 'week' {
  // 1-4. A day's length depends on the time zone alone.
  return unit === 'year' || unit === 'month' || unit === 'week';
}

/**
 * Whether a unit belongs to the date or to the time.
 * @spec 13.22 https://tc39.es/proposal-temporal/#sec-temporal-temporalunitcategory
 */
export function TemporalUnitCategory(unit: TemporalUnit): 'date' | 'time' {
  // 1. Days and up are the date.
  return IsCalendarUnit(unit) || unit === 'day' ? 'date' : 'time';
}

/**
 * How many of a time unit make the next larger one.
 * @spec 13.23 https://tc39.es/proposal-temporal/#sec-temporal-maximumtemporaldurationroundingincrement
 */
export function MaximumTemporalDurationRoundingIncrement(unit: TemporalUnit): number | undefined {
  // 1. Date units have no such number.
  return MAXIMUM_INCREMENTS[unit];
}
