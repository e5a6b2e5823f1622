import {
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
} from '../../abstract-ops/index.ts';
import { LocaleConstructor } from './15.1-locale-constructor.ts';
import { localePrototypeProperties } from './15.3-locale-prototype.ts';

export const localeIntrinsics: IntrinsicDefinitions = {
  '%Intl.Locale%': builtinConstructor({
    name: 'Locale',
    length: 1,
    steps: LocaleConstructor,
    prototype: '%Intl.Locale.prototype%',
  }),
  '%Intl.Locale.prototype%': builtinObject({ properties: localePrototypeProperties }),
};
