import {
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import {
  DisplayNames_prototype_of,
  DisplayNames_prototype_resolvedOptions,
  DisplayNames_supportedLocalesOf,
  DisplayNamesConstructor,
} from './12-displaynames.ts';

export const displayNamesIntrinsics: IntrinsicDefinitions = {
  '%Intl.DisplayNames%': builtinConstructor({
    name: 'DisplayNames',
    length: 2,
    steps: DisplayNamesConstructor,
    prototype: '%Intl.DisplayNames.prototype%',
    properties: () => [method('supportedLocalesOf', 1, DisplayNames_supportedLocalesOf)],
  }),
  '%Intl.DisplayNames.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.DisplayNames%'),
      method('resolvedOptions', 0, DisplayNames_prototype_resolvedOptions),
      method('of', 1, DisplayNames_prototype_of),
      toStringTag('Intl.DisplayNames'),
    ],
  }),
};
