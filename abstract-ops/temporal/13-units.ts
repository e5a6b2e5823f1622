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
  // 1-2. List the allowed unit names, singular and plural.
  unitOptionValues ??= [...TEMPORAL_UNITS.flatMap((unit) => [unit, `${unit}s`]), 'auto'];
  let fallback: 'required' | undefined;
  // 4-4.a. The caller has no default: a missing option gives undefined.
  if (defaultValue === undefined) {
    fallback = undefined;
  } else {
    // 5.a. Give the option no default, so that it is required.
    fallback = defaultValue;
  }
  // 6. Read the option, which must name a unit or be "auto".
  const value = GetOption(options, key, 'string', unitOptionValues, fallback);
  // 7. The option is missing: return no unit.
  if (value === undefined) return undefined;
  // 8. The option is "auto": leave the choice to the caller.
  if (value === 'auto') return 'auto';
  // 9. Return the unit that the word names, be it singular or plural.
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
  // 1. No unit is given: accept that, since a default will take its place.
  if (value === undefined) return;
  // 2. The caller allows this value by name: accept it.
  if (extraValues?.some((extra) => extra === value)) return;
  // 3. The unit is "auto", which is not allowed here: throw a RangeError.
  if (value === 'auto') throw rangeError(`A unit must be named here, but got 'auto'`);
  const category = TemporalUnitCategory(value);
  // 4. It is a date unit, and those are allowed: accept it.
  if (category === 'date' && (unitGroup === 'date' || unitGroup === 'datetime')) return;
  // 5. It is a time unit, and those are allowed: accept it.
  if (category === 'time' && (unitGroup === 'time' || unitGroup === 'datetime')) return;
  // 6. The unit is not of an allowed category: throw a RangeError.
  throw rangeError(`The unit must be a ${unitGroup} unit here, but got '${value}'`);
}

/**
 * The longer of two units.
 * @spec 13.20 https://tc39.es/proposal-temporal/#sec-temporal-largeroftwotemporalunits
 */
export function LargerOfTwoTemporalUnits(u1: TemporalUnit, u2: TemporalUnit): TemporalUnit {
  // 1. Go through the units from the largest down, until one of the two is met.
  for (let row = 0; ; row++) {
    // 1.a. Take the next unit.
    const unit = TEMPORAL_UNITS[row];
    // 1.b. It is the first argument, which is therefore the larger.
    if (u1 === unit) return unit;
    // 1.c. It is the second argument, which is therefore the larger.
    if (u2 === unit) return unit;
  }
}

/**
 * Whether it takes a calendar to say how long a unit is.
 * @spec 13.21 https://tc39.es/proposal-temporal/#sec-temporal-iscalendarunit
 */
export function IsCalendarUnit(unit: TemporalUnit): unit is 'year' | 'month' | 'week' {
  // 1. The unit is the year, whose length is up to the calendar.
  if (unit === 'year') return true;
  // 2. The unit is the month, whose length is up to the calendar.
  if (unit === 'month') return true;
  // 3. The unit is the week, whose length is up to the calendar.
  if (unit === 'week') return true;
  // 4. The unit is a day or less, so the calendar has no say.
  return false;
}

/**
 * Whether a unit belongs to the date or to the time.
 * @spec 13.22 https://tc39.es/proposal-temporal/#sec-temporal-temporalunitcategory
 */
export function TemporalUnitCategory(unit: TemporalUnit): 'date' | 'time' {
  // 1. Return "date" for days and larger units, and otherwise "time".
  return IsCalendarUnit(unit) || unit === 'day' ? 'date' : 'time';
}

/**
 * How many of a time unit make the next larger one.
 * @spec 13.23 https://tc39.es/proposal-temporal/#sec-temporal-maximumtemporaldurationroundingincrement
 */
export function MaximumTemporalDurationRoundingIncrement(unit: TemporalUnit): number | undefined {
  // 1. Return how many of the unit make the next one. Date units have none.
  return MAXIMUM_INCREMENTS[unit];
}
