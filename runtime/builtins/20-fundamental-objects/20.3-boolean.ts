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
  // 1. Convert the argument to a Boolean.
  const bool = ToBoolean(value);
  // 2. The call was without `new`: return the primitive.
  if (newTarget === undefined) return bool;
  // 3-5. Return a new wrapper of the Boolean. It is truthy, whatever it holds.
  return OrdinaryCreateFromConstructor(newTarget, '%Boolean.prototype%', BooleanKind, bool);
}

/**
 * Spells a Boolean.
 * @spec 20.3.3.2 https://tc39.es/ecma262/#sec-boolean.prototype.tostring
 */
function Boolean_prototype_toString(thisValue: Value): string {
  // 1. Take the Boolean from the receiver, which may be its wrapper.
  const bool = ThisBooleanValue(thisValue);
  // 2. The value is true: spell it so.
  if (bool) return 'true';
  // 3. Spell the value false.
  return 'false';
}

/**
 * Unwraps a Boolean object.
 * @spec 20.3.3.3 https://tc39.es/ecma262/#sec-boolean.prototype.valueof
 */
function Boolean_prototype_valueOf(thisValue: Value): boolean {
  // 1. Return the Boolean that the receiver is or wraps.
  return ThisBooleanValue(thisValue);
}

/**
 * The brand check of the two methods.
 * @spec 20.3.3.3.1 https://tc39.es/ecma262/#sec-thisbooleanvalue
 */
function ThisBooleanValue(arg: Value): boolean {
  // 1. The value is a primitive boolean: return it.
  if (typeof arg === 'boolean') return arg;
  // 2. The value is a Boolean wrapper, from any realm.
  if (hasKind(arg, BooleanKind)) {
    // 2.a. Take the Boolean that the wrapper object holds.
    const bool = arg.data;
    // 2.c. Return that Boolean.
    return bool;
  }
  // 3. Any other value is a TypeError.
  throw incompatibleReceiverError(arg, 'Boolean');
}
