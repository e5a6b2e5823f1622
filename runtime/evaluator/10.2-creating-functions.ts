import {
  Assert,
  currentRealm,
  defineLegacyProperties,
  DefinePropertyOrThrow,
  type Environment,
  GetActiveScriptOrModule,
  hasKind,
  intrinsic,
  type JSObject,
  OrdinaryObjectCreate,
  PrivateNameRecord,
  SetFunctionLength,
} from '../../abstract-ops/index.ts';
import type { Pattern } from '../../compiler/parser/nodes.ts';
import type { ConstructorSlots, ElementName } from './7.3-class-instances.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import {
  type ECMAScriptFunction,
  ECMAScriptFunctionKind,
  ECMAScriptFunctionSlots,
} from './10.2-call-and-construct.ts';
import { bodyContainsUseStrict, ExpectedArgumentCount } from './static-semantics/index.ts';
import type { MatchedText } from './syntax.ts';

/** A private method or accessor, before it is added to an object. */
export type PrivateElement =
  | { readonly key: PrivateNameRecord; readonly kind: 'method'; readonly value: JSObject }
  | {
      readonly key: PrivateNameRecord;
      readonly kind: 'accessor';
      readonly get: JSObject | undefined;
      readonly set: JSObject | undefined;
    };

/**
 * Makes a closure. Its body is given as the node that has it.
 * @spec 10.2.3 https://tc39.es/ecma262/#sec-ordinaryfunctioncreate
 */
export function OrdinaryFunctionCreate(
  proto: JSObject,
  sourceText: MatchedText,
  paramList: readonly Pattern[],
  body: ECMAScriptFunctionSlots['code'],
  thisMode: 'lexical-this' | 'non-lexical-this',
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): ECMAScriptFunction {
  // 1-3. Make an object that can be called.
  const slots = new ECMAScriptFunctionSlots();
  const func = OrdinaryObjectCreate(proto, ECMAScriptFunctionKind, slots);
  // 4-6. Keep its text, its parameters and its body.
  slots.matchedText = sourceText;
  slots.formalParameters = paramList;
  slots.code = body;
  // 7-8. It is strict if the code around it is, or if it says "use strict".
  const strict = sourceText.isInStrictCode || ('params' in body && bodyContainsUseStrict(body));
  slots.strict = strict;
  // 9. An arrow function will take `this` from the scope around it.
  if (thisMode === 'lexical-this') slots.thisMode = 'lexical';
  // 10. A strict function will take `this` as it is given.
  else if (strict) slots.thisMode = 'strict';
  // 11. A sloppy function will always have an object for `this`.
  else slots.thisMode = 'global';
  // 12-14. Close over the present scope. The function keeps the scope itself, not a copy of its values.
  slots.isClassConstructor = false;
  slots.environment = envRecord;
  slots.privateEnvironment = privateEnv;
  // 15-16. Remember which file and which realm it belongs to.
  slots.scriptOrModule = GetActiveScriptOrModule();
  slots.realm = currentRealm();
  // 17-20. It is not yet a method or a class.
  slots.homeObject = undefined;
  slots.fields = [];
  slots.privateMethods = [];
  slots.classFieldInitializerName = undefined;
  // 21-22. Its `length` counts the parameters before the first default or rest.
  SetFunctionLength(func, ExpectedArgumentCount(paramList));
  // 23. Give the function, which has no name yet.
  return func;
}

/**
 * Lets a function be used with `new`.
 * @spec 10.2.5 https://tc39.es/ecma262/#sec-makeconstructor
 */
export function MakeConstructor(
  func: JSObject<ConstructorSlots>,
  writableProto?: boolean,
  proto?: JSObject,
): void {
  // 1-1.c. A function written in guest code becomes a constructor.
  if (hasKind(func, ECMAScriptFunctionKind)) {
    func.data.isConstructor = true;
    // Old code reads these from sloppy functions. The text leaves them to implementations.
    if (!func.data.strict) defineLegacyProperties(func);
  } else {
    // 2.a. A class's default constructor, which is a built-in function, becomes a constructor.
    func.data.isConstructor = true;
  }
  // 3. It makes its own objects, unless `extends` says otherwise later.
  func.data.constructorKind = 'base';
  // 4. A plain function's `prototype` can be replaced. A class's cannot.
  if (writableProto === undefined) writableProto = true;
  // 5. A plain function needs a prototype object for its instances.
  if (proto === undefined) {
    // 5.a-5.b. Make one, whose `constructor` points back at the function.
    proto = OrdinaryObjectCreate(currentRealm().objectPrototype);
    DefinePropertyOrThrow(proto, 'constructor', {
      value: func,
      writable: writableProto,
      enumerable: false,
      configurable: true,
    });
  }
  // 6. Define the `prototype` property, which can never be deleted.
  DefinePropertyOrThrow(func, 'prototype', {
    value: proto,
    writable: writableProto,
    enumerable: false,
    configurable: false,
  });
}

/**
 * Marks a function as a class's constructor.
 * @spec 10.2.6 https://tc39.es/ecma262/#sec-makeclassconstructor
 */
export function MakeClassConstructor(func: ECMAScriptFunction): void {
  Assert(!func.data.isClassConstructor);
  // 2. From now on, calling it without `new` throws.
  func.data.isClassConstructor = true;
}

/**
 * Tells a method where `super` starts from.
 * @spec 10.2.7 https://tc39.es/ecma262/#sec-makemethod
 */
export function MakeMethod(func: ECMAScriptFunction, homeObj: JSObject): void {
  // 2. Remember the object that the method is defined on. Copying the method elsewhere does not change it.
  func.data.homeObject = homeObj;
}

/**
 * Installs a method of a class or an object literal.
 * @spec 10.2.8 https://tc39.es/ecma262/#sec-definemethodproperty
 */
export function DefineMethodProperty(
  homeObj: JSObject,
  name: ElementName,
  closure: JSObject,
  enumerable: boolean,
): PrivateElement | undefined {
  // 2. A private method is no property: hand it back, for the class to add to each instance.
  if (name instanceof PrivateNameRecord) return { key: name, kind: 'method', value: closure };
  // 3-4. Define the method as a property. A class's methods are not enumerable.
  DefinePropertyOrThrow(homeObj, name, {
    value: closure,
    writable: true,
    enumerable,
    configurable: true,
  });
  return undefined;
}

/** Gives a generator function its `prototype`, which the generators that it makes inherit from. */
export function defineGeneratorPrototype(
  closure: JSObject,
  inherits: '%GeneratorPrototype%' | '%AsyncGeneratorPrototype%',
): void {
  const proto = OrdinaryObjectCreate(intrinsic(inherits));
  DefinePropertyOrThrow(closure, 'prototype', {
    value: proto,
    writable: true,
    enumerable: false,
    configurable: false,
  });
}
