import {
  builtinObject,
  CreateArrayFromList,
  currentRealm,
  describe,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type JSObject,
  method,
  rangeError,
  ToString,
  toStringTag,
  type Value,
} from '../abstract-ops/index.ts';
import {
  AvailableCalendars,
  AvailableCanonicalCollations,
  AvailableCanonicalCurrencies,
  AvailableCanonicalNumberingSystems,
} from './6-identifiers/6-available-values.ts';
import {
  AvailableCanonicalUnits,
  AvailablePrimaryTimeZoneIdentifiers,
} from './6-identifiers/index.ts';
import { CanonicalizeLocaleList, CanonicalizeUValue } from './9-negotiation/index.ts';

const CONSTRUCTORS = [
  'Collator',
  'DateTimeFormat',
  'DisplayNames',
  'DurationFormat',
  'ListFormat',
  'Locale',
  'NumberFormat',
  'PluralRules',
  'RelativeTimeFormat',
  'Segmenter',
] as const;

export const intlObjectIntrinsics: IntrinsicDefinitions = {
  '%Intl%': builtinObject({
    properties: () => [
      toStringTag('Intl'),
      ...CONSTRUCTORS.map((name) => intrinsicProperty(name, `%Intl.${name}%`)),
      method('getCanonicalLocales', 1, Intl_getCanonicalLocales),
      method('supportedValuesOf', 1, Intl_supportedValuesOf),
    ],
  }),
};

/**
 * This realm's %Intl%.[[FallbackSymbol]]: the key under which `Intl.NumberFormat.call(object)`
 * leaves the real formatter, for code written to the first edition.
 */
export function fallbackSymbol(): symbol {
  return currentRealm().local(createIntlSlots).fallbackSymbol;
}

function createIntlSlots(): { fallbackSymbol: symbol } {
  return { fallbackSymbol: Symbol('IntlLegacyConstructedSymbol') };
}

/**
 * Checks and canonicalizes tags, whether or not there is data for them.
 * @spec 8.3.1 https://tc39.es/ecma402/#sec-intl.getcanonicallocales
 */
function Intl_getCanonicalLocales(_thisValue: Value, locales: Value): JSObject {
  // 1-2. Canonicalize the tags and return them as an array, even if there is only one.
  return CreateArrayFromList(CanonicalizeLocaleList(locales));
}

/**
 * Lists what an option may usefully be set to, sorted and without aliases.
 * @spec 8.3.2 https://tc39.es/ecma402/#sec-intl.supportedvaluesof
 */
function Intl_supportedValuesOf(_thisValue: Value, keyArgument: Value): JSObject {
  // 1. Convert the key, which is the name of an option, to a String.
  const key = ToString(keyArgument);
  let list: readonly string[];
  // 2. Calendars are asked for.
  if (key === 'calendar') {
    // 2.a. Start with no calendars.
    const calendars: string[] = [];
    // 2.b. Go through the calendars that the engine has.
    for (const identifier of AvailableCalendars()) {
      // 2.b.i. Find the calendar's preferred name.
      const canonical = CanonicalizeUValue('ca', identifier);
      // 2.b.ii-2.b.ii.1. The name is not an alias: list it.
      if (identifier === canonical) calendars.push(identifier);
    }
    list = calendars;
    // 3-3.a. Collations are asked for: list those of all locales.
  } else if (key === 'collation') {
    list = AvailableCanonicalCollations();
    // 4-4.a. Currencies are asked for: list them, past ones too.
  } else if (key === 'currency') {
    list = AvailableCanonicalCurrencies();
    // 5-5.a. Numbering systems are asked for: list them.
  } else if (key === 'numberingSystem') {
    list = AvailableCanonicalNumberingSystems();
    // 6-6.a. Time zones are asked for: list their primary names.
  } else if (key === 'timeZone') {
    list = AvailablePrimaryTimeZoneIdentifiers();
    // 7-7.a. Units are asked for: list them, without the "-per-" compounds.
  } else if (key === 'unit') {
    list = AvailableCanonicalUnits();
  } else {
    // 8.a. Nothing else can be listed: throw a RangeError.
    throw rangeError(
      `The key must be 'calendar', 'collation', 'currency', 'numberingSystem', 'timeZone' or 'unit', but got ${describe(key)}`,
    );
  }
  // 9. Return the list as a new array.
  return CreateArrayFromList([...list]);
}
