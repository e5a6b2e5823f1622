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
  // 1-2. An array, even for a single tag.
  return CreateArrayFromList(CanonicalizeLocaleList(locales));
}

/**
 * Lists what an option may usefully be set to, sorted and without aliases.
 * @spec 8.3.2 https://tc39.es/ecma402/#sec-intl.supportedvaluesof
 */
function Intl_supportedValuesOf(_thisValue: Value, keyArgument: Value): JSObject {
  // 1. The name of the option, not its key in a tag.
  const key = ToString(keyArgument);
  let list: readonly string[];
  if (key === 'calendar') {
    // 2-2. The only list that has aliases to remove.
    list = AvailableCalendars().filter((type) => type === CanonicalizeUValue('ca', type));
  } else if (key === 'collation') {
    // 3-3.a. No one locale has them all.
    list = AvailableCanonicalCollations();
  } else if (key === 'currency') {
    // 4-4.a. Past ones too.
    list = AvailableCanonicalCurrencies();
  } else if (key === 'numberingSystem') {
    // 5-5.a. Each works in every locale.
    list = AvailableCanonicalNumberingSystems();
  } else if (key === 'timeZone') {
    // 6-6.a. Offsets are accepted as zones too, but not listed.
    list = AvailablePrimaryTimeZoneIdentifiers();
  } else if (key === 'unit') {
    // 7-7.a. Without the "-per-" compounds.
    list = AvailableCanonicalUnits();
  } else {
    // 8-8.a. Locales cannot be listed.
    throw rangeError(
      `The key must be 'calendar', 'collation', 'currency', 'numberingSystem', 'timeZone' or 'unit', but got ${describe(key)}`,
    );
  }
  // 9. A new array each time.
  return CreateArrayFromList([...list]);
}
