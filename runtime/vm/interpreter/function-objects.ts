// How compiled code makes functions, methods and constructors.
import {
  Attribute,
  Call,
  type CompiledFunction,
  CompiledFunctionKind,
  CompiledFunctionSlots,
  DefinePropertyOrThrow,
  type Environment,
  type FunctionCode,
  type JSObject,
  OrdinaryObjectCreate,
  PrivateMethodOrAccessorAdd,
  type PropertyKey,
  SetFunctionLength,
  storage_put,
} from '../../../abstract-ops/index.ts';

/** Makes a closure. */
export function createFunction(
  proto: JSObject,
  code: FunctionCode,
  envRecord: Environment,
): CompiledFunction {
  const slots = new CompiledFunctionSlots(code, envRecord, false);
  const func = OrdinaryObjectCreate(proto, CompiledFunctionKind, slots);
  SetFunctionLength(func, code.expectedArgumentCount);
  return func;
}

/** Lets a function be used with `new`. */
export function makeConstructor(
  func: CompiledFunction,
  writableProto = true,
  proto?: JSObject,
): void {
  func.data.isConstructor = true;
  proto ??= createDefaultPrototype(func);
  DefinePropertyOrThrow(func, 'prototype', {
    value: proto,
    writable: writableProto,
    enumerable: false,
    configurable: false,
  });
}

/** The `prototype` that a plain function is born with. */
export function createDefaultPrototype(func: JSObject): JSObject {
  const proto = OrdinaryObjectCreate((func as CompiledFunction).data.realm.objectPrototype);
  storage_put(proto, 'constructor', func, Attribute.Hidden);
  return proto;
}

/** Tells a method where `super` starts from. */
export function makeMethod(func: CompiledFunction, homeObj: JSObject): void {
  func.data.homeObject = homeObj;
}

/** Installs a method of a class or an object literal. */
export function defineMethod(
  homeObj: JSObject,
  name: PropertyKey,
  closure: JSObject,
  enumerable: boolean,
): void {
  DefinePropertyOrThrow(homeObj, name, {
    value: closure,
    writable: true,
    enumerable,
    configurable: true,
  });
}

/** Gives a new instance its class's private methods, and then its fields, which are one compiled method. */
export function initializeInstance(obj: JSObject, ctor: CompiledFunction): void {
  const elements = ctor.data.instanceElements;
  if (elements === undefined) return;
  for (const method of elements.privateMethods) PrivateMethodOrAccessorAdd(obj, method);
  if (elements.defineFields !== undefined) Call(elements.defineFields, obj);
}
