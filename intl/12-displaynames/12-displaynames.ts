import {
  type Arguments,
  chargeSteps,
  CreateDataPropertyOrThrow,
  describe,
  intrinsic,
  type JSObject,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  rangeError,
  RequireInternalSlot,
  type ThrowCompletion,
  ToString,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  asciiLowercase,
  asciiUppercase,
  CanonicalizeUnicodeLocaleId,
  isRegionSubtag,
  isScriptSubtag,
  isUnicodeType,
  IsWellFormedCurrencyCode,
  IsWellFormedLanguageTag,
  parseLocaleId,
} from '../6-identifiers/index.ts';
import {
  CanonicalizeLocaleList,
  FilterLocales,
  GetOption,
  ResolveOptions,
  type ServiceData,
} from '../9-negotiation/index.ts';
import { DATE_TIME_FIELDS } from '../locale-data/display-names.ts';
import { availableLocales } from '../locale-data/store.ts';
import { type Fields, fieldsFor, type NameOptions } from './fields.ts';

interface DisplayNamesSlots extends NameOptions {
  locale: string;
  fields: Fields;
}

const DisplayNamesKind = new ObjectKind<DisplayNamesSlots>('Intl.DisplayNames');

const SERVICE: ServiceData = {
  relevantExtensionKeys: [],
  resolutionOptionDescriptors: [],
  availableLocales,
  keyValues: () => [],
};

const TYPES = ['language', 'region', 'script', 'currency', 'calendar', 'dateTimeField'] as const;
const RESOLVED_OPTIONS = ['locale', 'style', 'type', 'fallback', 'languageDisplay'] as const;

/**
 * Makes an object that turns one sort of code into names in a language.
 * @spec 12.1.1 https://tc39.es/ecma402/#sec-Intl.DisplayNames
 */
export function DisplayNamesConstructor(
  [locales, optionsArgument]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. Only the three oldest services can be called.
  if (newTarget === undefined) throw typeError("Intl.DisplayNames must be called with 'new'");
  // 2. The prototype is read before any option.
  const slots = {} as DisplayNamesSlots;
  const displayNames = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.DisplayNames.prototype%',
    DisplayNamesKind,
    slots,
  );
  // 3-5. Options are needed, because the type has no default.
  const { options, resolvedLocale } = ResolveOptions(SERVICE, locales, optionsArgument, [
    'require-options',
  ]);
  // 6-7. Where there is no shorter name, the long one serves.
  slots.style = GetOption(options, 'style', 'string', ['narrow', 'short', 'long'], 'long');
  // 8-9. The sort of code that `of` takes. Leaving it out is a TypeError, unlike in Temporal.
  const type = GetOption(options, 'type', 'string', TYPES, undefined);
  if (type === undefined) throw typeError('The type option is required');
  slots.type = type;
  // 10-11. What a code without a name gives.
  slots.fallback = GetOption(options, 'fallback', 'string', ['code', 'none'], 'code');
  // 12-14. The names are not loaded until one is asked for.
  slots.locale = resolvedLocale.locale;
  const { dataLocale } = resolvedLocale;
  // 16. "Flemish" or "Dutch (Belgium)". It is checked whatever the type.
  const display = GetOption(
    options,
    'languageDisplay',
    'string',
    ['dialect', 'standard'],
    'dialect',
  );
  // 17-19.c. Only languages keep it.
  if (slots.type === 'language') slots.languageDisplay = display;
  // 20-22. A function, since the names of language tags are too many to list.
  slots.fields = fieldsFor(dataLocale, slots);
  // 23. Its options are fixed from here on.
  return displayNames;
}

/**
 * Those of some locales that need no fallback to the default.
 * @spec 12.2.2 https://tc39.es/ecma402/#sec-Intl.DisplayNames.supportedLocalesOf
 */
export function DisplayNames_supportedLocalesOf(
  _: Value,
  locales: Value,
  options: Value,
): JSObject {
  // 1-3. In the order requested.
  return FilterLocales(SERVICE, CanonicalizeLocaleList(locales), options);
}

/**
 * The locale and options that were settled on.
 * @spec 12.3.2 https://tc39.es/ecma402/#sec-Intl.DisplayNames.prototype.resolvedOptions
 */
export function DisplayNames_prototype_resolvedOptions(displayNames: Value): JSObject {
  // 1-2. Not generic.
  RequireInternalSlot(displayNames, DisplayNamesKind);
  // 3. A new object each time.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4-4.b. The slots are named like the properties.
  for (const propertyKey of RESOLVED_OPTIONS) {
    const value = displayNames.data[propertyKey];
    // 4.c-4.c.i. Only `languageDisplay` can be missing.
    if (value !== undefined) CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 5. Changing it changes nothing.
  return options;
}

/**
 * The name that a code stands for.
 * @spec 12.3.3 https://tc39.es/ecma402/#sec-Intl.DisplayNames.prototype.of
 */
export function DisplayNames_prototype_of(displayNames: Value, codeArgument: Value): Value {
  // 1-2. Not generic.
  RequireInternalSlot(displayNames, DisplayNamesKind);
  const { type, fields, fallback } = displayNames.data;
  // 3-4. A malformed code is an error; an unknown one is not.
  const code = CanonicalCodeForDisplayNames(type, ToString(codeArgument));
  // 5-6. The locale, or one that it inherits from, has a name.
  const name = fields(code);
  if (name !== undefined) return name;
  // 7-8. The code comes back in its canonical form.
  return fallback === 'code' ? code : undefined;
}

/**
 * Checks a code's form, and gives it the case that the tables use.
 * @spec 12.5.1 https://tc39.es/ecma402/#sec-canonicalcodefordisplaynames
 */
function CanonicalCodeForDisplayNames(type: NameOptions['type'], code: string): string {
  chargeSteps(code.length);
  const malformed = (expected: string): ThrowCompletion =>
    rangeError(`${describe(code)} is not ${expected}`);
  // 1. A tag may also have a script, a region and variants.
  if (type === 'language') {
    // 1.a-1.b. But no extension, and no variant twice.
    if (parseLocaleId(code)?.extensions.length !== 0 || !IsWellFormedLanguageTag(code)) {
      throw malformed('a language tag without extensions, such as "en-GB"');
    }
    // 1.c. Old codes are replaced: "iw" is "he".
    return CanonicalizeUnicodeLocaleId(code);
  }
  // 2. A country, or a group of them.
  if (type === 'region') {
    // 2.a. Two letters or three digits.
    if (!isRegionSubtag(code)) throw malformed('a region code, such as "US" or "419"');
    // 2.b. Old codes are not replaced here.
    return asciiUppercase(code);
  }
  // 3. A writing system.
  if (type === 'script') {
    // 3.a. Four letters.
    if (!isScriptSubtag(code)) throw malformed('a script code, such as "Latn"');
    // 3.c-3.e. Title case.
    return asciiUppercase(code[0]) + asciiLowercase(code.slice(1));
  }
  // 4. As in a tag's `ca` keyword.
  if (type === 'calendar') {
    // 4.a-4.b. Hyphens only, no underscores.
    if (!isUnicodeType(code)) throw malformed('a calendar identifier, such as "gregory"');
    // 4.c. Aliases are not replaced.
    return asciiLowercase(code);
  }
  // 5. The one closed set.
  if (type === 'dateTimeField') {
    // 5.a. Case matters.
    if (!IsValidDateTimeFieldCode(code)) {
      throw malformed(`one of the fields ${Object.keys(DATE_TIME_FIELDS).join(', ')}`);
    }
    // 5.b. Already canonical.
    return code;
  }
  // 7. Three letters.
  if (!IsWellFormedCurrencyCode(code)) throw malformed('a currency code, such as "EUR"');
  // 8. As ISO 4217 writes it.
  return asciiUppercase(code);
}

/**
 * Whether a part of a date or time can be named.
 * @spec 12.5.2 https://tc39.es/ecma402/#sec-isvaliddatetimefieldcode
 */
function IsValidDateTimeFieldCode(field: string): boolean {
  // 1-2. From "era" down to "second", and the zone.
  return Object.hasOwn(DATE_TIME_FIELDS, field);
}
