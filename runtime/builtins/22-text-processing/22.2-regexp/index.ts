import {
  accessor,
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  passingOn,
  Symbols,
  toStringTag,
} from '../../../../abstract-ops/index.ts';
import { RegExp_prototype_compile } from '../../annex-b/B.2.4-regexp-prototype.ts';
import { RegExpConstructor } from './22.2.4-constructor.ts';
import { get_RegExp_species, RegExp_escape } from './22.2.5-constructor-properties.ts';
import { flagAccessors, get_RegExp_prototype_source } from './22.2.6-prototype-accessors.ts';
import {
  RegExp_prototype_exec,
  RegExp_prototype_match,
  RegExp_prototype_matchAll,
  RegExp_prototype_search,
  RegExp_prototype_split,
  RegExp_prototype_test,
  RegExp_prototype_toString,
} from './22.2.6-prototype-methods.ts';
import { RegExp_prototype_replace } from './22.2.6.11-replace.ts';
import { RegExpStringIteratorPrototype_next } from './22.2.9-string-iterator.ts';
import { legacyStaticProperties } from './legacy-static-properties.ts';

export { createRegExpFromLiteral, RegExpCreate } from './22.2.3-creation.ts';

export const regExpIntrinsics: IntrinsicDefinitions = {
  '%RegExp%': builtinConstructor({
    name: 'RegExp',
    length: 2,
    steps: RegExpConstructor,
    prototype: '%RegExp.prototype%',
    properties: () => [
      method('escape', 1, RegExp_escape),
      accessor(Symbols.species, get_RegExp_species),
      ...legacyStaticProperties(),
    ],
  }),
  '%RegExp.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%RegExp%'),
      method('exec', 1, RegExp_prototype_exec),
      ...Object.entries(flagAccessors).map(([name, getter]) => accessor(name, getter)),
      accessor('source', get_RegExp_prototype_source),
      method('compile', 2, RegExp_prototype_compile),
      method('test', 1, RegExp_prototype_test),
      method('toString', 0, RegExp_prototype_toString),
      method(Symbols.match, 1, RegExp_prototype_match),
      method(Symbols.matchAll, 1, RegExp_prototype_matchAll),
      method(Symbols.replace, 2, passingOn(RegExp_prototype_replace)),
      method(Symbols.search, 1, RegExp_prototype_search),
      method(Symbols.split, 2, RegExp_prototype_split),
    ],
  }),
  '%RegExpStringIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [
      method('next', 0, RegExpStringIteratorPrototype_next),
      toStringTag('RegExp String Iterator'),
    ],
  }),
};
