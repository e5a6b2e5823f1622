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
  // 1. It was called without `new`: throw a TypeError.
  if (newTarget === undefined) throw typeError("Intl.DisplayNames must be called with 'new'");
  // 2. Create the object, whose prototype is read before any option.
  const slots = {} as DisplayNamesSlots;
  const displayNames = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.DisplayNames.prototype%',
    DisplayNamesKind,
    slots,
  );
  // 3. Choose the locale. Options are required, because the type has no default.
  const optionsResolution = ResolveOptions(SERVICE, locales, optionsArgument, ['require-options']);
  // 4. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 5. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 6-7. Read and store the length of names. Where there is no shorter name, the long one serves.
  slots.style = GetOption(options, 'style', 'string', ['narrow', 'short', 'long'], 'long');
  // 8. Read the sort of code that `of` will take. Leaving it out is a TypeError.
  const type = GetOption(options, 'type', 'string', TYPES, undefined);
  if (type === undefined) throw typeError('The type option is required');
  // 9. Store the sort of code.
  slots.type = type;
  // 10-11. Read and store what a code without a name gives.
  slots.fallback = GetOption(options, 'fallback', 'string', ['code', 'none'], 'code');
  // 12. Store the locale.
  slots.locale = resolvedLocale.locale;
  // 13-14. Note whose names to use. They are not loaded until one is asked for.
  const { dataLocale } = resolvedLocale;
  // 16. Read languageDisplay, which chooses between "Flemish" and "Dutch (Belgium)".
  const display = GetOption(
    options,
    'languageDisplay',
    'string',
    ['dialect', 'standard'],
    'dialect',
  );
  // 17. Tables: each sort of code has a table of its own, found when a name is asked for.
  // 19. The codes are languages.
  if (type === 'language') {
    // 19.a-19.b. Keep languageDisplay, which decides how their names are made.
    slots.languageDisplay = display;
  }
  // 20-22. Store a function that finds names, since those of language tags are too many to list.
  slots.fields = fieldsFor(dataLocale, slots);
  // 23. Return the new object.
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
  // 1-2. Read the requested locales, to match against the service's own. A malformed tag throws.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 3. Return those that are supported, in their order.
  return FilterLocales(SERVICE, requestedLocales, options);
}

/**
 * The locale and options that were settled on.
 * @spec 12.3.2 https://tc39.es/ecma402/#sec-Intl.DisplayNames.prototype.resolvedOptions
 */
export function DisplayNames_prototype_resolvedOptions(displayNames: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.DisplayNames.
  RequireInternalSlot(displayNames, DisplayNamesKind);
  // 3. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4. Go through the properties to report.
  for (const propertyKey of RESOLVED_OPTIONS) {
    // 4.a-4.b. Read the slot of the same name.
    const value = displayNames.data[propertyKey];
    // 4.c-4.c.i. The slot has a value: add it as a property.
    if (value !== undefined) CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 5. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * The name that a code stands for.
 * @spec 12.3.3 https://tc39.es/ecma402/#sec-Intl.DisplayNames.prototype.of
 */
export function DisplayNames_prototype_of(displayNames: Value, codeArgument: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.DisplayNames.
  RequireInternalSlot(displayNames, DisplayNamesKind);
  const { type, fields, fallback } = displayNames.data;
  // 3. Convert the code to a String.
  let code = ToString(codeArgument);
  // 4. Put it in canonical form. A malformed code throws, but an unknown one does not.
  code = CanonicalCodeForDisplayNames(type, code);
  // 5. Search the names of the locale, and of those that it inherits from.
  const name = fields(code);
  // 6. The code has a name: return it.
  if (name !== undefined) return name;
  // 7. The fallback is "code": return the code, in its canonical form.
  if (fallback === 'code') return code;
  // 8. There is no name and no fallback: return undefined.
  return undefined;
}

/**
 * Checks a code's form, and gives it the case that the tables use.
 * @spec 12.5.1 https://tc39.es/ecma402/#sec-canonicalcodefordisplaynames
 */
function CanonicalCodeForDisplayNames(type: NameOptions['type'], code: string): string {
  chargeSteps(code.length);
  const malformed = (expected: string): ThrowCompletion =>
    rangeError(`${describe(code)} is not ${expected}`);
  // 1. The code is a language tag.
  if (type === 'language') {
    const expected = 'a language tag without extensions, such as "en-GB"';
    // 1.a. It is no tag, or has an extension: throw a RangeError.
    if (parseLocaleId(code)?.extensions.length !== 0) throw malformed(expected);
    // 1.b. It is ill formed, as when a variant repeats: throw a RangeError.
    if (!IsWellFormedLanguageTag(code)) throw malformed(expected);
    // 1.c. Return its canonical form, in which "iw" is "he".
    return CanonicalizeUnicodeLocaleId(code);
  }
  // 2. The code is a country, or a group of them.
  if (type === 'region') {
    // 2.a. It is not two letters or three digits: throw a RangeError.
    if (!isRegionSubtag(code)) throw malformed('a region code, such as "US" or "419"');
    // 2.b. Return it in upper case. Old codes are not replaced here.
    return asciiUppercase(code);
  }
  // 3. The code is a writing system.
  if (type === 'script') {
    // 3.a. It is not four letters: throw a RangeError.
    if (!isScriptSubtag(code)) throw malformed('a script code, such as "Latn"');
    // 3.c. Put the first letter in upper case.
    const first = asciiUppercase(code[0]);
    // 3.d. Put the other letters in lower case.
    const rest = asciiLowercase(code.slice(1));
    // 3.e. Return the code in title case.
    return first + rest;
  }
  // 4. The code is a calendar.
  if (type === 'calendar') {
    // 4.a. It could not be the value of a keyword in a tag: throw a RangeError.
    if (!isUnicodeType(code)) throw malformed('a calendar identifier, such as "gregory"');
    // 4.b. Never: the check above has refused underscores already.
    // 4.c. Return it in lower case. Aliases are not replaced.
    return asciiLowercase(code);
  }
  // 5. The code is a field of a date or time.
  if (type === 'dateTimeField') {
    // 5.a. There is no such field, in exactly that case: throw a RangeError.
    if (!IsValidDateTimeFieldCode(code)) {
      throw malformed(`one of the fields ${Object.keys(DATE_TIME_FIELDS).join(', ')}`);
    }
    // 5.b. Return the field's code as it is.
    return code;
  }
  // 7. The code is a currency, but is not three letters: throw a RangeError.
  if (!IsWellFormedCurrencyCode(code)) throw malformed('a currency code, such as "EUR"');
  // 8. Return the currency code in upper case.
  return asciiUppercase(code);
}

/**
 * Whether a part of a date or time can be named.
 * @spec 12.5.2 https://tc39.es/ecma402/#sec-isvaliddatetimefieldcode
 */
function IsValidDateTimeFieldCode(field: string): boolean {
  // 1. The field is one of those from "era" down to "second", or the zone: it is valid.
  if (Object.hasOwn(DATE_TIME_FIELDS, field)) return true;
  // 2. Any other field is not valid.
  return false;
}
