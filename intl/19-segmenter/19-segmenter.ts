import {
  type Arguments,
  CreateDataPropertyOrThrow,
  intrinsic,
  type JSObject,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ToString,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  CanonicalizeLocaleList,
  FilterLocales,
  GetOption,
  ResolveOptions,
  type ServiceData,
} from '../9-negotiation/index.ts';
import { availableLocales } from '../locale-data/store.ts';
import { CreateSegmentsObject, type SegmenterSlots } from './19-segments.ts';

const SegmenterKind = new ObjectKind<SegmenterSlots>('Intl.Segmenter');

const SERVICE: ServiceData = {
  relevantExtensionKeys: [],
  resolutionOptionDescriptors: [],
  availableLocales,
  keyValues: () => [],
};

const GRANULARITIES = ['grapheme', 'word', 'sentence'] as const;

/**
 * Makes an object that splits text into characters as a reader sees them, words or sentences.
 * @spec 19.1.1 https://tc39.es/ecma402/#sec-intl.segmenter
 */
export function SegmenterConstructor(
  [locales, optionsArgument]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. It was called without `new`: throw a TypeError.
  if (newTarget === undefined) throw typeError("Intl.Segmenter must be called with 'new'");
  // 2-3. Create the segmenter, whose prototype is read before any option.
  const slots = {} as SegmenterSlots;
  const segmenter = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.Segmenter.prototype%',
    SegmenterKind,
    slots,
  );
  // 4. Choose the locale. No extension key matters here.
  const optionsResolution = ResolveOptions(SERVICE, locales, optionsArgument);
  // 5. Take the object from which to read the other options.
  const { options } = optionsResolution;
  // 6. Take the locale that was chosen, with the value of each key.
  const { resolvedLocale } = optionsResolution;
  // 7. Store the locale.
  slots.locale = resolvedLocale.locale;
  // 8-9. Read and store whether to split into graphemes, words or sentences.
  slots.granularity = GetOption(options, 'granularity', 'string', GRANULARITIES, 'grapheme');
  // 10. Return the segmenter, which holds no text and can be used again and again.
  return segmenter;
}

/**
 * Those of some locales that need no fallback to the default.
 * @spec 19.2.2 https://tc39.es/ecma402/#sec-intl.segmenter.supportedlocalesof
 */
export function Segmenter_supportedLocalesOf(_: Value, locales: Value, options: Value): JSObject {
  // 1-2. Read the requested locales, to match against the service's own. A malformed tag throws.
  const requestedLocales = CanonicalizeLocaleList(locales);
  // 3. Return those that are supported, in their order.
  return FilterLocales(SERVICE, requestedLocales, options);
}

/**
 * The locale and granularity that were settled on.
 * @spec 19.3.2 https://tc39.es/ecma402/#sec-intl.segmenter.prototype.resolvedoptions
 */
export function Segmenter_prototype_resolvedOptions(segmenter: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Segmenter.
  RequireInternalSlot(segmenter, SegmenterKind);
  // 3. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4. Go through the properties to report.
  for (const propertyKey of ['locale', 'granularity'] as const) {
    // 4.a-4.b. Read the slot of the same name.
    const value = segmenter.data[propertyKey];
    // 4.d. Add its value as a property.
    CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 5. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * The segments of a text, to iterate over or to look up by index.
 * @spec 19.3.3 https://tc39.es/ecma402/#sec-intl.segmenter.prototype.segment
 */
export function Segmenter_prototype_segment(segmenter: Value, string: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.Segmenter.
  RequireInternalSlot(segmenter, SegmenterKind);
  // 3. Convert the text to a String.
  const text = ToString(string);
  // 4. Return its segments, for which no boundary is sought yet.
  return CreateSegmentsObject(segmenter.data, text);
}
