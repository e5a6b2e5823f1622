import {
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  Symbols,
  toStringTag,
} from '../../abstract-ops/index.ts';
import {
  Segmenter_prototype_resolvedOptions,
  Segmenter_prototype_segment,
  Segmenter_supportedLocalesOf,
  SegmenterConstructor,
} from './19-segmenter.ts';
import {
  IntlSegmentIteratorPrototype_next,
  IntlSegmentsPrototype_containing,
  IntlSegmentsPrototype_iterator,
} from './19-segments.ts';

export const segmenterIntrinsics: IntrinsicDefinitions = {
  '%Intl.Segmenter%': builtinConstructor({
    name: 'Segmenter',
    length: 0,
    steps: SegmenterConstructor,
    prototype: '%Intl.Segmenter.prototype%',
    properties: () => [method('supportedLocalesOf', 1, Segmenter_supportedLocalesOf)],
  }),
  '%Intl.Segmenter.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.Segmenter%'),
      method('resolvedOptions', 0, Segmenter_prototype_resolvedOptions),
      method('segment', 1, Segmenter_prototype_segment),
      toStringTag('Intl.Segmenter'),
    ],
  }),
  '%IntlSegmentsPrototype%': builtinObject({
    properties: () => [
      method('containing', 1, IntlSegmentsPrototype_containing),
      method(Symbols.iterator, 0, IntlSegmentsPrototype_iterator),
    ],
  }),
  '%IntlSegmentIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [
      method('next', 0, IntlSegmentIteratorPrototype_next),
      toStringTag('Segmenter String Iterator'),
    ],
  }),
};
