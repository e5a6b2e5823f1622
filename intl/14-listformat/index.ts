import {
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import { ListFormatConstructor } from './14.1-constructor.ts';
import { Intl_ListFormat_supportedLocalesOf } from './14.2-constructor-properties.ts';
import {
  Intl_ListFormat_prototype_format,
  Intl_ListFormat_prototype_formatToParts,
  Intl_ListFormat_prototype_resolvedOptions,
} from './14.3-prototype.ts';

export type { ListFormat } from './14.4-instances.ts';
export { CreatePartsFromList } from './14.5-abstract-operations.ts';

export const listFormatIntrinsics: IntrinsicDefinitions = {
  '%Intl.ListFormat%': builtinConstructor({
    name: 'ListFormat',
    length: 0,
    steps: ListFormatConstructor,
    prototype: '%Intl.ListFormat.prototype%',
    properties: () => [method('supportedLocalesOf', 1, Intl_ListFormat_supportedLocalesOf)],
  }),
  '%Intl.ListFormat.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.ListFormat%'),
      method('resolvedOptions', 0, Intl_ListFormat_prototype_resolvedOptions),
      method('format', 1, Intl_ListFormat_prototype_format),
      method('formatToParts', 1, Intl_ListFormat_prototype_formatToParts),
      toStringTag('Intl.ListFormat'),
    ],
  }),
};
