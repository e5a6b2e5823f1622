import {
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import { RelativeTimeFormatConstructor } from './18.1-constructor.ts';
import { Intl_RelativeTimeFormat_supportedLocalesOf } from './18.2-constructor-properties.ts';
import {
  Intl_RelativeTimeFormat_prototype_format,
  Intl_RelativeTimeFormat_prototype_formatToParts,
  Intl_RelativeTimeFormat_prototype_resolvedOptions,
} from './18.3-prototype.ts';

export const relativeTimeFormatIntrinsics: IntrinsicDefinitions = {
  '%Intl.RelativeTimeFormat%': builtinConstructor({
    name: 'RelativeTimeFormat',
    length: 0,
    steps: RelativeTimeFormatConstructor,
    prototype: '%Intl.RelativeTimeFormat.prototype%',
    properties: () => [method('supportedLocalesOf', 1, Intl_RelativeTimeFormat_supportedLocalesOf)],
  }),
  '%Intl.RelativeTimeFormat.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.RelativeTimeFormat%'),
      method('resolvedOptions', 0, Intl_RelativeTimeFormat_prototype_resolvedOptions),
      method('format', 2, Intl_RelativeTimeFormat_prototype_format),
      method('formatToParts', 2, Intl_RelativeTimeFormat_prototype_formatToParts),
      toStringTag('Intl.RelativeTimeFormat'),
    ],
  }),
};
