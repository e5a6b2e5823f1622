import {
  type Arguments,
  currentRealm,
  DefinePropertyOrThrow,
  describe,
  Get,
  GetPrototypeFromConstructor,
  IsTimeZoneOffsetString,
  type JSObject,
  OrdinaryHasInstance,
  OrdinaryObjectCreate,
  ParseTimeZoneOffsetString,
  rangeError,
  SystemTimeZoneIdentifier,
  ToString,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { FormatOffsetTimeZoneIdentifier } from '../../abstract-ops/temporal/index.ts';
import { GetAvailableNamedTimeZoneIdentifier } from '../6-identifiers/index.ts';
import {
  GetNumberOption,
  GetOption,
  type ResolutionOptions,
  ResolveOptions,
} from '../9-negotiation/index.ts';
import { fallbackSymbol } from '../8-intl-object.ts';
import { type HourCycle, hourCyclesOf } from '../locale-data/regions.ts';
import { GetDateTimeFormat } from '../temporal/15.6-format-selection.ts';
import {
  type DateTimeFormatRecord,
  dateTimeFormatService,
  LocaleFormats,
} from './11.2.3-format-records.ts';
import { type DateTimeFormat, DateTimeFormatKind } from './11.4-instances.ts';
import { DateTimeStyleFormat } from './11.5-matchers.ts';
import { COMPONENT_VALUES, COMPONENTS, type Components } from './components.ts';

export type RequiredComponents = 'date' | 'time' | 'any';
export type DefaultComponents = 'date' | 'time' | 'all';

const STYLES = ['full', 'long', 'medium', 'short'] as const;

/**
 * Makes a formatter, with or without `new`.
 * @spec 11.1.1 https://tc39.es/ecma402/#sec-intl.datetimeformat
 */
export function DateTimeFormatConstructor(
  [locales, options]: Arguments,
  newTarget: JSObject | undefined,
  thisValue: Value,
): Value {
  // 1. A plain call constructs too.
  const constructor = newTarget ?? currentRealm().intrinsic('%Intl.DateTimeFormat%');
  // 2. With no options it shows the date.
  const dateTimeFormat = CreateDateTimeFormat(constructor, locales, options, 'any', 'date');
  // 3-4. We keep the first edition's way of subclassing.
  return ChainDateTimeFormat(dateTimeFormat, newTarget, thisValue);
}

/**
 * Supports `Intl.DateTimeFormat.call(this)` in an old-style subclass.
 * @spec 11.1.1.1 https://tc39.es/ecma402/#sec-chaindatetimeformat
 */
function ChainDateTimeFormat(
  dateTimeFormat: DateTimeFormat,
  newTarget: JSObject | undefined,
  thisValue: Value,
): Value {
  // 1. Symbol.hasInstance is not consulted.
  if (
    newTarget === undefined &&
    OrdinaryHasInstance(currentRealm().intrinsic('%Intl.DateTimeFormat%'), thisValue)
  ) {
    // 1.a. An existing object cannot gain slots, so it carries the real formatter.
    DefinePropertyOrThrow(thisValue as JSObject, fallbackSymbol(), {
      value: dateTimeFormat,
      writable: false,
      enumerable: false,
      configurable: false,
    });
    // 1.b. The carrier stands in for it.
    return thisValue;
  }
  // 2. The usual case.
  return dateTimeFormat;
}

/**
 * Reads the options and settles on a pattern.
 * @spec 11.1.2 https://tc39.es/ecma402/#sec-createdatetimeformat
 * @spec 15.4.1 https://tc39.es/proposal-temporal/#sec-createdatetimeformat
 * @spec 3.1.1 https://tc39.es/proposal-intl-era-monthcode/#sec-createdatetimeformat
 */
export function CreateDateTimeFormat(
  newTarget: JSObject,
  locales: Value,
  optionsArgument: Value,
  required: RequiredComponents,
  defaults: DefaultComponents,
  toLocaleStringTimeZone?: string,
): DateTimeFormat {
  // 1. Only this read is observable; the object is made once its slots are known.
  const proto = GetPrototypeFromConstructor(newTarget, '%Intl.DateTimeFormat.prototype%');
  // 2. Read among the locale's options, though it is no keyword.
  const specialOptions: { hour12?: string | null } = {};
  // 3. Runs between the reading and the matching.
  const modifyResolutionOptions = (resolutionOptions: ResolutionOptions): void => {
    // 3.a-3.b. Like the keywords, it has been made a string.
    specialOptions.hour12 = resolutionOptions.hour12;
    delete resolutionOptions.hour12;
    // 3.c. It overrides both `hourCycle` and the tag's `hc`.
    if (specialOptions.hour12 !== undefined) resolutionOptions.hc = null;
  };
  // 4-7. Options may be a primitive, for the sake of old code.
  const { options, resolvedLocale } = ResolveOptions(
    dateTimeFormatService,
    locales,
    optionsArgument,
    ['coerce-options'],
    modifyResolutionOptions,
  );
  const { hour12 } = specialOptions;
  // 8. Keeps the keywords that took effect.
  const { locale, dataLocale, values } = resolvedLocale;
  // 9-10. Plain "islamic" goes by sightings of the moon, so the era proposal substitutes a table.
  const calendar = values.ca === 'islamic' ? 'islamic-tbla' : values.ca!;
  // 11. Always one with ten digits.
  const numberingSystem = values.nu!;
  // 12. The region's clocks, the usual one first.
  const cycles = hourCyclesOf(dataLocale);
  let hc: HourCycle;
  // 13-13.a. In Japan the hour after noon is 0.
  if (hour12 === 'true') hc = cycles.find((cycle) => cycle === 'h11' || cycle === 'h12') ?? 'h12';
  // 14-14.a. No region prefers to call midnight 24.
  else if (hour12 === 'false') hc = 'h23';
  // 15-15.c. The option, the tag, or else the custom.
  else hc = (values.hc as HourCycle | null) ?? cycles[0];
  // 16. Any value will do.
  const timeZoneOption = Get(options, 'timeZone');
  // Temporal: a ZonedDateTime brings its own zone, and allows no other.
  if (toLocaleStringTimeZone !== undefined && timeZoneOption !== undefined) {
    throw typeError('The timeZone option cannot be used with a Temporal.ZonedDateTime');
  }
  // 17-18.a. The host's zone is the default.
  let timeZone =
    timeZoneOption === undefined
      ? (toLocaleStringTimeZone ?? SystemTimeZoneIdentifier())
      : ToString(timeZoneOption);
  // 19. A fixed offset.
  if (IsTimeZoneOffsetString(timeZone)) {
    // 19.a-19.g. One spelling for each offset.
    // Temporal: one with seconds does not get here, and fails below as an unknown name.
    timeZone = FormatOffsetTimeZoneIdentifier(ParseTimeZoneOffsetString(timeZone) / 6e10);
  } else {
    // 20.a. Case is ignored.
    const timeZoneIdentifierRecord = GetAvailableNamedTimeZoneIdentifier(timeZone);
    // 20.b. Abbreviations such as PST are not names.
    if (timeZoneIdentifierRecord === undefined) {
      throw rangeError(
        `${describe(timeZone)} is not a time zone, such as "Europe/Paris" or "+05:30"`,
      );
    }
    // 20.c. As Temporal amends this step, and test262 expects: an alias is not replaced by its primary.
    timeZone = timeZoneIdentifierRecord.identifier;
  }
  // 21-23. The hour cycle goes with the formats instead.
  const formatOptions: Components = {};
  // 24. Components and styles exclude each other.
  let hasExplicitFormatComponents = false;
  // 25. The order is observable.
  for (const propertyKey of COMPONENTS) {
    // 25.a-25.c.ii. One is a number, and the rest are widths.
    const value =
      propertyKey === 'fractionalSecondDigits'
        ? GetNumberOption(options, propertyKey, 1, 3, undefined)
        : GetOption(options, propertyKey, 'string', COMPONENT_VALUES[propertyKey], undefined);
    // 25.d-25.e.i. What was not asked for stays absent.
    if (value !== undefined) {
      Object.assign(formatOptions, { [propertyKey]: value });
      hasExplicitFormatComponents = true;
    }
  }
  // 26. Checked even if a style makes it moot.
  const formatMatcher = GetOption(
    options,
    'formatMatcher',
    'string',
    ['basic', 'best fit'],
    'best fit',
  );
  // 27-28. One of the locale's four stock dates.
  const dateStyle = GetOption(options, 'dateStyle', 'string', STYLES, undefined);
  // 29-30. And times.
  const timeStyle = GetOption(options, 'timeStyle', 'string', STYLES, undefined);
  const formats = new LocaleFormats(dataLocale, calendar, numberingSystem, hc);
  let bestFormat: DateTimeFormatRecord;
  // 31. A style decides everything.
  if (dateStyle !== undefined || timeStyle !== undefined) {
    // 31.a-31.a.i. Even a zone name or an era conflicts.
    if (hasExplicitFormatComponents) {
      const style = dateStyle === undefined ? 'timeStyle' : 'dateStyle';
      throw typeError(`The ${Object.keys(formatOptions)[0]} option cannot be used with ${style}`);
    }
    // 31.b-31.b.i. From toLocaleDateString.
    if (required === 'date' && timeStyle !== undefined) {
      throw typeError('The timeStyle option cannot be used to format a date alone');
    }
    // 31.c-31.c.i. From toLocaleTimeString.
    if (required === 'time' && dateStyle !== undefined) {
      throw typeError('The dateStyle option cannot be used to format a time alone');
    }
    // 31.d-31.e. No matching is needed.
    bestFormat = DateTimeStyleFormat(dateStyle, timeStyle, formats);
  } else {
    // 32.a-32.h.i. Temporal makes an operation of these steps. With 'all' it always finds a format.
    bestFormat = GetDateTimeFormat(
      formats,
      formatMatcher,
      formatOptions,
      required,
      defaults,
      'all',
    )!;
  }
  // 33-35. Everything is settled.
  return OrdinaryObjectCreate(proto, DateTimeFormatKind, {
    locale,
    calendar,
    numberingSystem,
    timeZone,
    // Temporal: kept even if this format has no hour, since that of a PlainTime will.
    hourCycle: hc,
    dateStyle,
    timeStyle,
    dateTimeFormat: bestFormat,
    boundFormat: undefined,
    formats,
    // Temporal: the format for each of its types is made from these, on first use.
    formatOptions,
    formatMatcher,
    isForZonedDateTime: toLocaleStringTimeZone !== undefined,
    temporalFormats: undefined,
  });
}
