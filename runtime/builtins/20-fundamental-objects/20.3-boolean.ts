import {
  type Arguments,
  builtinConstructor,
  hasKind,
  incompatibleReceiverError,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type JSObject,
  method,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  BooleanKind,
  ToBoolean,
  type Value,
} from '../../../abstract-ops/index.ts';

export const booleanIntrinsics: IntrinsicDefinitions = {
  '%Boolean%': builtinConstructor({
    name: 'Boolean',
    length: 1,
    steps: BooleanConstructor,
    prototype: '%Boolean.prototype%',
  }),
  '%Boolean.prototype%': {
    // The prototype is itself a Boolean object.
    create: (realm) => OrdinaryObjectCreate(realm.objectPrototype, BooleanKind, false),
    properties: () => [
      intrinsicProperty('constructor', '%Boolean%'),
      method('toString', 0, Boolean_prototype_toString),
      method('valueOf', 0, Boolean_prototype_valueOf),
    ],
  },
};

/**
 * Converts to a Boolean, or with `new` wraps one.
 * @spec 20.3.1.1 https://tc39.es/ecma262/#sec-boolean-constructor-boolean-value
 */
function BooleanConstructor([value]: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Runs no guest code.
  const bool = ToBoolean(value);
  // 2. Called as a function.
  if (newTarget === undefined) return bool;
  // 3-5. The wrapper is truthy, whatever it holds.
  return OrdinaryCreateFromConstructor(newTarget, '%Boolean.prototype%', BooleanKind, bool);
}

/**
 * Spells a Boolean.
 * @spec 20.3.3.2 https://tc39.es/ecma262/#sec-boolean.prototype.tostring
 */
function Boolean_prototype_toString(thisValue: Value): string {
  // 1. A primitive or its wrapper.
  const bool = ThisBooleanValue(thisValue);
  // 2-3. As in source text.
  return bool ? 'true' : 'false';
}

/**
 * Unwraps a Boolean object.
 * @spec 20.3.3.3 https://tc39.es/ecma262/#sec-boolean.prototype.valueof
 */
function Boolean_prototype_valueOf(thisValue: Value): boolean {
  // 1. No conversion: anything else is an error.
  return ThisBooleanValue(thisValue);
}

/**
 * The brand check of the two methods.
 * @spec 20.3.3.3.1 https://tc39.es/ecma262/#sec-thisbooleanvalue
 */
function ThisBooleanValue(arg: Value): boolean {
  // 1. Built-ins get their `this` unwrapped.
  if (typeof arg === 'boolean') return arg;
  // 2-2.c. A wrapper from any realm will do.
  if (hasKind(arg, BooleanKind)) return arg.data;
  // 3. Inheriting from Boolean.prototype is not enough.
  throw incompatibleReceiverError(arg, 'Boolean');
}
