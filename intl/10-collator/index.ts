import {
  accessor,
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import { CollatorConstructor } from './10.1-constructor.ts';
import { Collator_supportedLocalesOf } from './10.2-constructor-properties.ts';
import {
  Collator_prototype_resolvedOptions,
  get_Collator_prototype_compare,
} from './10.3-prototype.ts';

export { CompareStrings } from './10.3-prototype.ts';
export type { CollatorSlots } from './10.4-instances.ts';

export const collatorIntrinsics: IntrinsicDefinitions = {
  '%Intl.Collator%': builtinConstructor({
    name: 'Collator',
    length: 0,
    steps: CollatorConstructor,
    prototype: '%Intl.Collator.prototype%',
    properties: () => [method('supportedLocalesOf', 1, Collator_supportedLocalesOf)],
  }),
  '%Intl.Collator.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.Collator%'),
      method('resolvedOptions', 0, Collator_prototype_resolvedOptions),
      accessor('compare', get_Collator_prototype_compare),
      toStringTag('Intl.Collator'),
    ],
  }),
};
