import {
  accessor,
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import { DateTimeFormatConstructor } from './11.1-constructor.ts';
import { DateTimeFormat_supportedLocalesOf } from './11.2-constructor-properties.ts';
import {
  DateTimeFormat_prototype_formatRange,
  DateTimeFormat_prototype_formatRangeToParts,
  DateTimeFormat_prototype_formatToParts,
  DateTimeFormat_prototype_resolvedOptions,
  get_DateTimeFormat_prototype_format,
} from './11.3-prototype.ts';

export const dateTimeFormatIntrinsics: IntrinsicDefinitions = {
  '%Intl.DateTimeFormat%': builtinConstructor({
    name: 'DateTimeFormat',
    length: 0,
    steps: DateTimeFormatConstructor,
    prototype: '%Intl.DateTimeFormat.prototype%',
    properties: () => [method('supportedLocalesOf', 1, DateTimeFormat_supportedLocalesOf)],
  }),
  '%Intl.DateTimeFormat.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.DateTimeFormat%'),
      method('resolvedOptions', 0, DateTimeFormat_prototype_resolvedOptions),
      accessor('format', get_DateTimeFormat_prototype_format),
      method('formatRange', 2, DateTimeFormat_prototype_formatRange),
      method('formatRangeToParts', 2, DateTimeFormat_prototype_formatRangeToParts),
      method('formatToParts', 1, DateTimeFormat_prototype_formatToParts),
      toStringTag('Intl.DateTimeFormat'),
    ],
  }),
};
