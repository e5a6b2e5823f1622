import {
  builtinConstructor,
  builtinFunction,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  passingOn,
  slicing,
  StringCreate,
  Symbols,
  toStringTag,
  variadic,
} from '../../../../abstract-ops/index.ts';
import {
  Intl_String_prototype_toLocaleLowerCase,
  Intl_String_prototype_toLocaleUpperCase,
} from '../../../../intl/20-locale-sensitive-functions/20.1-string-case.ts';
import { Intl_String_prototype_localeCompare } from '../../../../intl/20-locale-sensitive-functions/20.1.1-locale-compare.ts';
import { withIntl } from '../../../../intl/availability.ts';
import { legacyStringProperties } from '../../annex-b/B.2.2-string-prototype.ts';
import {
  String_fromCharCode,
  String_fromCodePoint,
  String_raw,
  StringConstructor,
} from './22.1-string-constructor.ts';
import { String_prototype_iterator, StringIteratorPrototype_next } from './22.1-string-iterator.ts';
import {
  String_prototype_concat,
  String_prototype_padEnd,
  String_prototype_padStart,
  String_prototype_repeat,
} from './22.1.3-building-methods.ts';
import {
  String_prototype_at,
  String_prototype_charAt,
  String_prototype_charCodeAt,
  String_prototype_codePointAt,
  String_prototype_slice,
  String_prototype_substring,
  String_prototype_toString,
  String_prototype_trim,
  String_prototype_trimEnd,
  String_prototype_trimStart,
  String_prototype_valueOf,
} from './22.1.3-extracting-methods.ts';
import {
  String_prototype_match,
  String_prototype_matchAll,
  String_prototype_replace,
  String_prototype_replaceAll,
  String_prototype_search,
  String_prototype_split,
} from './22.1.3-pattern-methods.ts';
import {
  String_prototype_endsWith,
  String_prototype_includes,
  String_prototype_indexOf,
  String_prototype_lastIndexOf,
  String_prototype_startsWith,
} from './22.1.3-searching-methods.ts';
import {
  String_prototype_isWellFormed,
  String_prototype_localeCompare,
  String_prototype_normalize,
  String_prototype_toLocaleLowerCase,
  String_prototype_toLocaleUpperCase,
  String_prototype_toLowerCase,
  String_prototype_toUpperCase,
  String_prototype_toWellFormed,
} from './22.1.3-unicode-methods.ts';

export { GetSubstitution } from './22.1.3.19.1-get-substitution.ts';

export const stringIntrinsics: IntrinsicDefinitions = {
  '%String%': builtinConstructor({
    name: 'String',
    length: 1,
    steps: StringConstructor,
    passesOn: true,
    prototype: '%String.prototype%',
    properties: () => [
      method('fromCharCode', 1, variadic(String_fromCharCode)),
      method('fromCodePoint', 1, variadic(String_fromCodePoint)),
      method('raw', 1, variadic(String_raw)),
    ],
  }),
  '%String.prototype%': {
    // The prototype is itself a String object.
    create: (realm) => StringCreate('', realm.objectPrototype),
    properties: () => [
      method('at', 1, String_prototype_at),
      method('charAt', 1, String_prototype_charAt),
      method('charCodeAt', 1, String_prototype_charCodeAt),
      method('codePointAt', 1, String_prototype_codePointAt),
      method('concat', 1, passingOn(variadic(String_prototype_concat))),
      intrinsicProperty('constructor', '%String%'),
      method('endsWith', 1, String_prototype_endsWith),
      method('includes', 1, String_prototype_includes),
      method('indexOf', 1, String_prototype_indexOf),
      method('isWellFormed', 0, String_prototype_isWellFormed),
      method('lastIndexOf', 1, String_prototype_lastIndexOf),
      method(
        'localeCompare',
        1,
        withIntl(Intl_String_prototype_localeCompare, String_prototype_localeCompare),
      ),
      method('match', 1, String_prototype_match),
      method('matchAll', 1, String_prototype_matchAll),
      method('normalize', 0, String_prototype_normalize),
      method('padEnd', 1, String_prototype_padEnd),
      method('padStart', 1, String_prototype_padStart),
      method('repeat', 1, String_prototype_repeat),
      method('replace', 2, passingOn(String_prototype_replace)),
      method('replaceAll', 2, passingOn(String_prototype_replaceAll)),
      method('search', 1, String_prototype_search),
      method('slice', 2, slicing(String_prototype_slice)),
      method('split', 2, String_prototype_split),
      method('startsWith', 1, String_prototype_startsWith),
      method('substring', 2, slicing(String_prototype_substring)),
      method(
        'toLocaleLowerCase',
        0,
        withIntl(Intl_String_prototype_toLocaleLowerCase, String_prototype_toLocaleLowerCase),
      ),
      method(
        'toLocaleUpperCase',
        0,
        withIntl(Intl_String_prototype_toLocaleUpperCase, String_prototype_toLocaleUpperCase),
      ),
      method('toLowerCase', 0, String_prototype_toLowerCase),
      method('toString', 0, passingOn(String_prototype_toString)),
      method('toUpperCase', 0, String_prototype_toUpperCase),
      method('toWellFormed', 0, String_prototype_toWellFormed),
      method('trim', 0, slicing(String_prototype_trim)),
      intrinsicProperty('trimEnd', '%String.prototype.trimEnd%'),
      intrinsicProperty('trimStart', '%String.prototype.trimStart%'),
      method('valueOf', 0, passingOn(String_prototype_valueOf)),
      method(Symbols.iterator, 0, String_prototype_iterator),
      ...legacyStringProperties(),
    ],
  },
  '%String.prototype.trimEnd%': builtinFunction('trimEnd', 0, slicing(String_prototype_trimEnd)),
  '%String.prototype.trimStart%': builtinFunction(
    'trimStart',
    0,
    slicing(String_prototype_trimStart),
  ),
  '%StringIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [
      method('next', 0, StringIteratorPrototype_next),
      toStringTag('String Iterator'),
    ],
  }),
};
