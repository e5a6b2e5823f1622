import {
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import { DurationFormatConstructor } from './13.1-constructor.ts';
import { Intl_DurationFormat_supportedLocalesOf } from './13.2-constructor-properties.ts';
import {
  Intl_DurationFormat_prototype_format,
  Intl_DurationFormat_prototype_formatToParts,
  Intl_DurationFormat_prototype_resolvedOptions,
} from './13.3-prototype.ts';

export const durationFormatIntrinsics: IntrinsicDefinitions = {
  '%Intl.DurationFormat%': builtinConstructor({
    name: 'DurationFormat',
    length: 0,
    steps: DurationFormatConstructor,
    prototype: '%Intl.DurationFormat.prototype%',
    properties: () => [method('supportedLocalesOf', 1, Intl_DurationFormat_supportedLocalesOf)],
  }),
  '%Intl.DurationFormat.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.DurationFormat%'),
      method('resolvedOptions', 0, Intl_DurationFormat_prototype_resolvedOptions),
      method('format', 1, Intl_DurationFormat_prototype_format),
      method('formatToParts', 1, Intl_DurationFormat_prototype_formatToParts),
      toStringTag('Intl.DurationFormat'),
    ],
  }),
};
