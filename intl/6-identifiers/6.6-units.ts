import { StringSplitToList } from './6.5-time-zones.ts';

/** In code unit order. */
const SANCTIONED_UNITS: readonly string[] = [
  'acre',
  'bit',
  'byte',
  'celsius',
  'centimeter',
  'day',
  'degree',
  'fahrenheit',
  'fluid-ounce',
  'foot',
  'gallon',
  'gigabit',
  'gigabyte',
  'gram',
  'hectare',
  'hour',
  'inch',
  'kilobit',
  'kilobyte',
  'kilogram',
  'kilometer',
  'liter',
  'megabit',
  'megabyte',
  'meter',
  'microsecond',
  'mile',
  'mile-scandinavian',
  'milliliter',
  'millimeter',
  'millisecond',
  'minute',
  'month',
  'nanosecond',
  'ounce',
  'percent',
  'petabyte',
  'pound',
  'second',
  'stone',
  'terabit',
  'terabyte',
  'week',
  'yard',
  'year',
];

/**
 * Accepts a sanctioned unit, or one such unit per another.
 * @spec 6.6.1 https://tc39.es/ecma402/#sec-iswellformedunitidentifier
 */
export function IsWellFormedUnitIdentifier(unitIdentifier: string): boolean {
  // 1-1.a. Unlike in other identifiers, case matters.
  if (IsSanctionedSingleUnitIdentifier(unitIdentifier)) return true;
  // 2-3. Only one division.
  const numeratorAndDenominator = StringSplitToList(unitIdentifier, '-per-');
  if (numeratorAndDenominator.length !== 2) return false;
  // 4-6. The pair need not make physical sense.
  return numeratorAndDenominator.every(IsSanctionedSingleUnitIdentifier);
}

/**
 * Whether a unit is one of the few, of all that CLDR has, that programs may use.
 * @spec 6.6.2 https://tc39.es/ecma402/#sec-issanctionedsingleunitidentifier
 */
export function IsSanctionedSingleUnitIdentifier(unitIdentifier: string): boolean {
  // 1-2. An engine may not add to the list.
  return SANCTIONED_UNITS.includes(unitIdentifier);
}

/**
 * The sanctioned units, sorted.
 * @spec 6.6.3 https://tc39.es/ecma402/#sec-availablecanonicalunits
 */
export function AvailableCanonicalUnits(): readonly string[] {
  return SANCTIONED_UNITS;
}
