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
  let constructor = newTarget;
  // 1. It was called without `new`: construct a DateTimeFormat all the same.
  constructor ??= currentRealm().intrinsic('%Intl.DateTimeFormat%');
  // 2. Create the formatter, which shows the date unless options say otherwise.
  const dateTimeFormat = CreateDateTimeFormat(constructor, locales, options, 'any', 'date');
  // 3-3.a. Host: we choose to support the first edition's way of subclassing, which looks at `this`.
  // 3.b. Return the formatter, or an old-style subclass instance that carries it.
  return ChainDateTimeFormat(dateTimeFormat, newTarget, thisValue);
  // 4. Never: the first edition's way of subclassing is always supported.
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
  // 1. It was called without `new`, on an object that inherits from the prototype.
  if (
    newTarget === undefined &&
    OrdinaryHasInstance(currentRealm().intrinsic('%Intl.DateTimeFormat%'), thisValue)
  ) {
    // 1.a. Hang the formatter on that object under a symbol, since an existing object cannot gain slots.
    DefinePropertyOrThrow(thisValue as JSObject, fallbackSymbol(), {
      value: dateTimeFormat,
      writable: false,
      enumerable: false,
      configurable: false,
    });
    // 1.b. Return that object in place of the formatter.
    return thisValue;
  }
  // 2. Return the formatter itself.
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
  // 1. Read the prototype. The object is made once its slots are known.
  const proto = GetPrototypeFromConstructor(newTarget, '%Intl.DateTimeFormat.prototype%');
  // 2. Make room for `hour12`, which is read among the locale's options though it is no keyword.
  const specialOptions: { hour12?: string | null } = {};
  // 3. Define what to do between reading the options and matching the locale.
  const modifyResolutionOptions = (resolutionOptions: ResolutionOptions): void => {
    // 3.a. Set `hour12` aside. Like the keywords, it has been made a String.
    specialOptions.hour12 = resolutionOptions.hour12;
    // 3.b. Remove it from the options that choose the locale.
    delete resolutionOptions.hour12;
    // 3.c. `hour12` was given: it cancels both `hourCycle` and the tag's `hc`.
    if (specialOptions.hour12 !== undefined) resolutionOptions.hc = null;
  };
  // 4. Choose the locale, and read the options that a tag can also set.
  const optionsResolution = ResolveOptions(
    dateTimeFormatService,
    locales,
    optionsArgument,
    ['coerce-options'],
    modifyResolutionOptions,
  );
  // 5. Take `hour12`, which was set aside.
  const { hour12 } = specialOptions;
  // 6. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 7. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 8. Take the locale, with the keywords that took effect.
  const { locale, dataLocale, values } = resolvedLocale;
  // 9-10. Take the calendar. Plain "islamic" goes by sightings of the moon, so a tabular one replaces it.
  const calendar = values.ca === 'islamic' ? 'islamic-tbla' : values.ca!;
  // 11. Take the numbering system.
  const numberingSystem = values.nu!;
  // 12. Look up the hour cycles of the locale's region, the usual one first.
  const cycles = hourCyclesOf(dataLocale);
  let hc: HourCycle;
  // 13-13.a. `hour12` is true: use the region's 12-hour clock.
  if (hour12 === 'true') hc = cycles.find((cycle) => cycle === 'h11' || cycle === 'h12') ?? 'h12';
  // 14-14.a. `hour12` is false: use the clock that runs from 0 to 23.
  else if (hour12 === 'false') hc = 'h23';
  else {
    // 15.b. Take the hour cycle that the option or the tag asked for.
    let requested = values.hc as HourCycle | null;
    // 15.c. Neither asked for one: use the region's usual cycle.
    if (requested === null) requested = cycles[0];
    hc = requested;
  }
  // 16. Read the timeZone option.
  const timeZoneOption = Get(options, 'timeZone');
  // Temporal: a ZonedDateTime brings its own zone, and allows no other.
  if (toLocaleStringTimeZone !== undefined && timeZoneOption !== undefined) {
    throw typeError('The timeZone option cannot be used with a Temporal.ZonedDateTime');
  }
  let timeZone: string;
  // 17-17.a. No zone was given: use the host's, or that of the ZonedDateTime being formatted.
  if (timeZoneOption === undefined) timeZone = toLocaleStringTimeZone ?? SystemTimeZoneIdentifier();
  // 18.a. Convert the zone to a String.
  else timeZone = ToString(timeZoneOption);
  // 19. The zone is a fixed offset, such as "+05:30".
  if (IsTimeZoneOffsetString(timeZone)) {
    // 19.a-19.c. Never: under Temporal an offset with seconds does not get here, and fails as an unknown name.
    // 19.d. Parse the offset.
    const offsetNanoseconds = ParseTimeZoneOffsetString(timeZone);
    // 19.e. Convert the offset to minutes.
    const offsetMinutes = offsetNanoseconds / 6e10;
    // 19.g. Write it in the one standard spelling.
    timeZone = FormatOffsetTimeZoneIdentifier(offsetMinutes);
  } else {
    // 20.a. Look up the zone's name, ignoring case.
    const timeZoneIdentifierRecord = GetAvailableNamedTimeZoneIdentifier(timeZone);
    // 20.b. No zone has that name: throw a RangeError.
    if (timeZoneIdentifierRecord === undefined) {
      throw rangeError(
        `${describe(timeZone)} is not a time zone, such as "Europe/Paris" or "+05:30"`,
      );
    }
    // 20.c. Take the name in its proper case. As Temporal amends this step, an alias is not replaced.
    timeZone = timeZoneIdentifierRecord.identifier;
  }
  // 21-23. Start the record of components to show. The zone and the hour cycle are stored at the end.
  const formatOptions: Components = {};
  // 24. No component has been asked for yet.
  let hasExplicitFormatComponents = false;
  // 25. Go through the components, from weekday to zone name.
  for (const component of COMPONENTS) {
    // 25.a. The option has the component's name.
    const propertyKey = component;
    let value: Value;
    // 25.b-25.b.i. It is fractionalSecondDigits: read it as a number from 1 to 3.
    if (propertyKey === 'fractionalSecondDigits')
      value = GetNumberOption(options, propertyKey, 1, 3, undefined);
    // 25.c.i-25.c.ii. Read the option as one of the component's widths.
    else
      value = GetOption(options, propertyKey, 'string', COMPONENT_VALUES[propertyKey], undefined);
    // 25.d. Record the value, leaving absent what was not asked for.
    Object.assign(formatOptions, value === undefined ? undefined : { [propertyKey]: value });
    // 25.e-25.e.i. The component was asked for: note that, as it rules out a style.
    if (value !== undefined) hasExplicitFormatComponents = true;
  }
  // 26. Read the formatMatcher option, even if a style makes it moot.
  const formatMatcher = GetOption(
    options,
    'formatMatcher',
    'string',
    ['basic', 'best fit'],
    'best fit',
  );
  // 27-28. Read dateStyle, which picks one of the locale's four stock dates.
  const dateStyle = GetOption(options, 'dateStyle', 'string', STYLES, undefined);
  // 29-30. Read timeStyle, which picks one of the locale's four stock times.
  const timeStyle = GetOption(options, 'timeStyle', 'string', STYLES, undefined);
  const formats = new LocaleFormats(dataLocale, calendar, numberingSystem, hc);
  let bestFormat: DateTimeFormatRecord;
  // 31. A date style or a time style was given.
  if (dateStyle !== undefined || timeStyle !== undefined) {
    // 31.a-31.a.i. A component was asked for as well: throw a TypeError.
    if (hasExplicitFormatComponents) {
      const style = dateStyle === undefined ? 'timeStyle' : 'dateStyle';
      throw typeError(`The ${Object.keys(formatOptions)[0]} option cannot be used with ${style}`);
    }
    // 31.b-31.b.i. toLocaleDateString was given a time style: throw a TypeError.
    if (required === 'date' && timeStyle !== undefined) {
      throw typeError('The timeStyle option cannot be used to format a date alone');
    }
    // 31.c-31.c.i. toLocaleTimeString was given a date style: throw a TypeError.
    if (required === 'time' && dateStyle !== undefined) {
      throw typeError('The dateStyle option cannot be used to format a time alone');
    }
    // 31.d-31.e. Take the locale's stock format for the styles.
    bestFormat = DateTimeStyleFormat(dateStyle, timeStyle, formats);
  } else {
    // 32.a-32.h.i. Never: Temporal replaces these steps with GetDateTimeFormat, which adds defaults and picks a format.
    bestFormat = GetDateTimeFormat(
      formats,
      formatMatcher,
      formatOptions,
      required,
      defaults,
      'all',
    )!;
  }
  // 33. Create the formatter, with the format and all else that was settled.
  const dateTimeFormat = OrdinaryObjectCreate(proto, DateTimeFormatKind, {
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
  // 34-34.a. Never: Temporal keeps the hour cycle whether or not the format has an hour.
  // 35. Return the formatter.
  return dateTimeFormat;
}
