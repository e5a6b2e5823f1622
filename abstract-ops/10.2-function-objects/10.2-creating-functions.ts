import type { PropertyKey } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { DefinePropertyOrThrow } from '../7.3-operations-on-objects.ts';
import type { Environment } from '../9.1-environment-records/9.1.1-environment.ts';
import { OrdinaryObjectCreate } from '../10.1-ordinary-objects.ts';
import { storage_put } from '../storage/properties.ts';
import { Attribute } from '../storage/shape.ts';
import { ECMAScriptFunctionKind } from './10.2-call-and-construct.ts';
import { SetFunctionLength } from './10.2.10-function-length.ts';
import {
  type ECMAScriptFunction,
  ECMAScriptFunctionSlots,
  type FunctionCode,
} from './function-slots.ts';

/**
 * Makes a closure.
 * @spec 10.2.3 https://tc39.es/ecma262/#sec-ordinaryfunctioncreate
 */
export function OrdinaryFunctionCreate(
  proto: JSObject,
  code: FunctionCode,
  envRecord: Environment,
): ECMAScriptFunction {
  // 1-20. Whatever follows from the source text is in `code`, shared with the other closures.
  const slots = new ECMAScriptFunctionSlots(code, envRecord, false);
  const func = OrdinaryObjectCreate(proto, ECMAScriptFunctionKind, slots);
  // 21-22. Parameters count up to the first default or rest.
  SetFunctionLength(func, code.expectedArgumentCount);
  // 23. It has no name yet.
  return func;
}

/**
 * Lets a function be used with `new`.
 * @spec 10.2.5 https://tc39.es/ecma262/#sec-makeconstructor
 */
export function MakeConstructor(
  func: ECMAScriptFunction,
  writableProto = true,
  proto?: JSObject,
): void {
  // 1-3. Base or derived is a property of its code.
  func.data.isConstructor = true;
  // 4-5. A class brings its own prototype object.
  proto ??= createDefaultPrototype(func);
  // 6-7. It can never be deleted.
  DefinePropertyOrThrow(func, 'prototype', {
    value: proto,
    writable: writableProto,
    enumerable: false,
    configurable: false,
  });
}

/** The `prototype` that a plain function is born with. */
export function createDefaultPrototype(func: JSObject): JSObject {
  const proto = OrdinaryObjectCreate((func as ECMAScriptFunction).data.realm.objectPrototype);
  storage_put(proto, 'constructor', func, Attribute.Hidden);
  return proto;
}

/**
 * Tells a method where `super` starts from.
 * @spec 10.2.7 https://tc39.es/ecma262/#sec-makemethod
 */
export function MakeMethod(func: ECMAScriptFunction, homeObj: JSObject): void {
  // 2-3. Copying the method to another object does not change this.
  func.data.homeObject = homeObj;
}

/**
 * Installs a method of a class or an object literal.
 * @spec 10.2.8 https://tc39.es/ecma262/#sec-definemethodproperty
 */
export function DefineMethodProperty(
  homeObj: JSObject,
  name: PropertyKey,
  closure: JSObject,
  enumerable: boolean,
): void {
  // 2-6. Private methods have an instruction of their own and never come here.
  DefinePropertyOrThrow(homeObj, name, {
    value: closure,
    writable: true,
    enumerable,
    configurable: true,
  });
}
