import {
  accessor,
  builtinObject,
  Call,
  GetMethod,
  intrinsic,
  type IntrinsicDefinition,
  method,
  passingOn,
  SetterThatIgnoresPrototypeProperties,
  Symbols,
  type Value,
  variadic,
} from '../../../../abstract-ops/index.ts';
import {
  Iterator_prototype_every,
  Iterator_prototype_find,
  Iterator_prototype_forEach,
  Iterator_prototype_reduce,
  Iterator_prototype_some,
  Iterator_prototype_toArray,
} from './27.1.3.3-eager-methods.ts';
import {
  Iterator_prototype_drop,
  Iterator_prototype_filter,
  Iterator_prototype_flatMap,
  Iterator_prototype_map,
  Iterator_prototype_take,
} from './27.1.3.3-lazy-methods.ts';
import { Iterator_prototype_chunks } from './iterator-chunking/1-chunks.ts';
import { Iterator_prototype_windows } from './iterator-chunking/3-windows.ts';
import { Iterator_prototype_includes } from './iterator-includes/1-includes.ts';

export const iteratorPrototype: IntrinsicDefinition = builtinObject({
  properties: () => [
    accessor('constructor', get_Iterator_prototype_constructor, set_Iterator_prototype_constructor),
    method('chunks', 1, Iterator_prototype_chunks),
    method('drop', 1, Iterator_prototype_drop),
    method('every', 1, Iterator_prototype_every),
    method('filter', 1, Iterator_prototype_filter),
    method('find', 1, passingOn(Iterator_prototype_find)),
    method('flatMap', 1, Iterator_prototype_flatMap),
    method('forEach', 1, Iterator_prototype_forEach),
    method('includes', 1, Iterator_prototype_includes),
    method('map', 1, Iterator_prototype_map),
    method('reduce', 1, passingOn(variadic(Iterator_prototype_reduce))),
    method('some', 1, Iterator_prototype_some),
    method('take', 1, Iterator_prototype_take),
    method('toArray', 0, Iterator_prototype_toArray),
    method('windows', 1, Iterator_prototype_windows),
    method(Symbols.dispose, 0, Iterator_prototype_dispose),
    method(Symbols.iterator, 0, Iterator_prototype_iterator),
    accessor(
      Symbols.toStringTag,
      get_Iterator_prototype_toStringTag,
      set_Iterator_prototype_toStringTag,
    ),
  ],
});

/**
 * An accessor that passes for a data property, which old libraries can still assign over.
 * @spec 27.1.3.3.1.1 https://tc39.es/ecma262/#sec-get-iterator.prototype.constructor
 */
function get_Iterator_prototype_constructor(): Value {
  // 1. Return the Iterator constructor of the getter's own realm.
  return intrinsic('%Iterator%');
}

/**
 * Lets an heir have its own `constructor`, even if this prototype is frozen.
 * @spec 27.1.3.3.1.2 https://tc39.es/ecma262/#sec-set-iterator.prototype.constructor
 */
function set_Iterator_prototype_constructor(thisValue: Value, v: Value): undefined {
  const home = intrinsic('%Iterator.prototype%');
  // 1. Give `this` its own `constructor`. Assigning on Iterator.prototype itself throws.
  SetterThatIgnoresPrototypeProperties(thisValue, home, 'constructor', v);
  // 2. Return undefined.
  return undefined;
}

/**
 * Lets `using` close an iterator.
 * @spec 27.1.3.3.13 https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.dispose%
 */
function Iterator_prototype_dispose(thisValue: Value): undefined {
  // 1. `this` should be the iterator.
  const obj = thisValue;
  // 2. Look up its `return` method.
  const returnMethod = GetMethod(obj, 'return');
  // 3-3.a. It has a `return`: call it, and ignore the result.
  if (returnMethod !== undefined) Call(returnMethod, obj);
  // 4. Return undefined.
  return undefined;
}

/**
 * Makes every iterator usable in `for`-`of`.
 * @spec 27.1.3.3.14 https://tc39.es/ecma262/#sec-iterator.prototype-%symbol.iterator%
 */
function Iterator_prototype_iterator(thisValue: Value): Value {
  // 1. Return `this`: an iterator iterates over itself.
  return thisValue;
}

/**
 * The tag of iterators that have none of their own.
 * @spec 27.1.3.3.15.1 https://tc39.es/ecma262/#sec-get-iterator.prototype-%symbol.tostringtag%
 */
function get_Iterator_prototype_toStringTag(): string {
  // 1. The tag is "Iterator", whatever `this` is.
  return 'Iterator';
}

/**
 * Lets an heir be given a tag by assignment.
 * @spec 27.1.3.3.15.2 https://tc39.es/ecma262/#sec-set-iterator.prototype-%symbol.tostringtag%
 */
function set_Iterator_prototype_toStringTag(thisValue: Value, v: Value): undefined {
  const home = intrinsic('%Iterator.prototype%');
  // 1. Give `this` its own tag. Assigning on Iterator.prototype itself throws.
  SetterThatIgnoresPrototypeProperties(thisValue, home, Symbols.toStringTag, v);
  // 2. Return undefined.
  return undefined;
}
