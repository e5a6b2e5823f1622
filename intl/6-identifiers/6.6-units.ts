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
  // 1-1.a. It is a single sanctioned unit, in the right case: accept it.
  if (IsSanctionedSingleUnitIdentifier(unitIdentifier)) return true;
  // 2. Cut the name at "-per-".
  const numeratorAndDenominator = StringSplitToList(unitIdentifier, '-per-');
  // 3. There is not exactly one "-per-": refuse it.
  if (numeratorAndDenominator.length !== 2) return false;
  // 4. The unit before "-per-" is not sanctioned: refuse it.
  if (!IsSanctionedSingleUnitIdentifier(numeratorAndDenominator[0])) return false;
  // 5. The unit after "-per-" is not sanctioned: refuse it.
  if (!IsSanctionedSingleUnitIdentifier(numeratorAndDenominator[1])) return false;
  // 6. Accept the pair, which need not make physical sense.
  return true;
}

/**
 * Whether a unit is one of the few, of all that CLDR has, that programs may use.
 * @spec 6.6.2 https://tc39.es/ecma402/#sec-issanctionedsingleunitidentifier
 */
export function IsSanctionedSingleUnitIdentifier(unitIdentifier: string): boolean {
  // 1. The unit is on the fixed list: it is sanctioned.
  if (SANCTIONED_UNITS.includes(unitIdentifier)) return true;
  // 2. Any other unit is not, as an engine may not add to the list.
  else return false;
}

/**
 * The sanctioned units, sorted.
 * @spec 6.6.3 https://tc39.es/ecma402/#sec-availablecanonicalunits
 */
export function AvailableCanonicalUnits(): readonly string[] {
  return SANCTIONED_UNITS;
}
