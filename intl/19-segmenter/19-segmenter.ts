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
  // 4-6. Choose the locale. No extension key matters here.
  const { options, resolvedLocale } = ResolveOptions(SERVICE, locales, optionsArgument);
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
  // 1-3. Return those of the requested locales that are supported, in their order.
  return FilterLocales(SERVICE, CanonicalizeLocaleList(locales), options);
}

/**
 * The locale and granularity that were settled on.
 * @spec 19.3.2 https://tc39.es/ecma402/#sec-intl.segmenter.prototype.resolvedoptions
 */
export function Segmenter_prototype_resolvedOptions(segmenter: Value): JSObject {
  // 1-2. Not generic.
  RequireInternalSlot(segmenter, SegmenterKind);
  // 3. A new object each time.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4. Go through the properties to report.
  for (const propertyKey of ['locale', 'granularity'] as const) {
    // 4.a-4.b. Read the slot of the same name.
    const value = segmenter.data[propertyKey];
    // 4.d. Add its value as a property.
    CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 5. Changing it changes nothing.
  return options;
}

/**
 * The segments of a text, to iterate over or to look up by index.
 * @spec 19.3.3 https://tc39.es/ecma402/#sec-intl.segmenter.prototype.segment
 */
export function Segmenter_prototype_segment(segmenter: Value, string: Value): JSObject {
  // 1-2. Not generic.
  RequireInternalSlot(segmenter, SegmenterKind);
  // 3. Convert the text to a String.
  const text = ToString(string);
  // 4. Return its segments, for which no boundary is sought yet.
  return CreateSegmentsObject(segmenter.data, text);
}
