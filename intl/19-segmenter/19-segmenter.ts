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
  // 1. Only the three oldest services can be called.
  if (newTarget === undefined) throw typeError("Intl.Segmenter must be called with 'new'");
  // 2-3. The prototype is read before any option.
  const slots = {} as SegmenterSlots;
  const segmenter = OrdinaryCreateFromConstructor(
    newTarget,
    '%Intl.Segmenter.prototype%',
    SegmenterKind,
    slots,
  );
  // 4-6. No extension key matters here.
  const { options, resolvedLocale } = ResolveOptions(SERVICE, locales, optionsArgument);
  // 7. Few languages change the rules.
  slots.locale = resolvedLocale.locale;
  // 8-9. What to split into.
  slots.granularity = GetOption(options, 'granularity', 'string', GRANULARITIES, 'grapheme');
  // 10. It holds no text, and can be used again and again.
  return segmenter;
}

/**
 * Those of some locales that need no fallback to the default.
 * @spec 19.2.2 https://tc39.es/ecma402/#sec-intl.segmenter.supportedlocalesof
 */
export function Segmenter_supportedLocalesOf(_: Value, locales: Value, options: Value): JSObject {
  // 1-3. In the order requested.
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
  // 4-4.d. The table has two rows.
  CreateDataPropertyOrThrow(options, 'locale', segmenter.data.locale);
  CreateDataPropertyOrThrow(options, 'granularity', segmenter.data.granularity);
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
  // 3-4. No boundary is sought yet.
  return CreateSegmentsObject(segmenter.data, ToString(string));
}
