import {
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import { PluralRulesConstructor } from './17.1-constructor.ts';
import { Intl_PluralRules_supportedLocalesOf } from './17.2-constructor-properties.ts';
import {
  Intl_PluralRules_prototype_resolvedOptions,
  Intl_PluralRules_prototype_select,
  Intl_PluralRules_prototype_selectRange,
} from './17.3-prototype.ts';

export type { PluralRules } from './17.4-instances.ts';
export { ResolvePlural } from './17.5-abstract-operations.ts';

export const pluralRulesIntrinsics: IntrinsicDefinitions = {
  '%Intl.PluralRules%': builtinConstructor({
    name: 'PluralRules',
    length: 0,
    steps: PluralRulesConstructor,
    prototype: '%Intl.PluralRules.prototype%',
    properties: () => [method('supportedLocalesOf', 1, Intl_PluralRules_supportedLocalesOf)],
  }),
  '%Intl.PluralRules.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.PluralRules%'),
      method('resolvedOptions', 0, Intl_PluralRules_prototype_resolvedOptions),
      method('select', 1, Intl_PluralRules_prototype_select),
      method('selectRange', 2, Intl_PluralRules_prototype_selectRange),
      toStringTag('Intl.PluralRules'),
    ],
  }),
};
