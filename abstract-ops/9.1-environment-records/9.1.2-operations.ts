import type { JSObject } from '../6.1.7-object-type.ts';
import { Reference, UNRESOLVABLE } from '../6.2.5-reference-record.ts';
import type { Environment } from './9.1.1-environment.ts';
import { DeclarativeEnvironment } from './9.1.1.1-declarative.ts';
import { ObjectEnvironment } from './9.1.1.2-object.ts';
import { GlobalEnvironment } from './9.1.1.4-global.ts';
import { ModuleEnvironment } from './9.1.1.5-module.ts';
import { chargeSteps } from '../9.6-agents.ts';

/**
 * Finds the scope that has a name.
 * @spec 9.1.2.1 https://tc39.es/ecma262/#sec-getidentifierreference
 */
export function GetIdentifierReference(
  envRecord: Environment | null,
  name: string,
  strict: boolean,
): Reference {
  chargeSteps(1);
  // 1-1.a. Not an error yet: `typeof` and sloppy assignment accept it.
  if (envRecord === null) return new Reference(UNRESOLVABLE, name, strict);
  // 2-3.a. Under `with`, asking can run guest code.
  if (envRecord.HasBinding(name)) return new Reference(envRecord, name, strict);
  // 4-5. One scope out.
  return GetIdentifierReference(envRecord.outer, name, strict);
}

/**
 * Makes an empty scope.
 * @spec 9.1.2.2 https://tc39.es/ecma262/#sec-newdeclarativeenvironment
 */
export function NewDeclarativeEnvironment(outerEnv: Environment | null): DeclarativeEnvironment {
  // 1-4. Make a scope with no bindings and nothing to dispose of.
  return new DeclarativeEnvironment(outerEnv);
}

/**
 * Makes a scope out of an object.
 * @spec 9.1.2.3 https://tc39.es/ecma262/#sec-newobjectenvironment
 */
export function NewObjectEnvironment(
  obj: JSObject,
  isWithEnv: boolean,
  outerEnv: Environment | null,
): ObjectEnvironment {
  // 1-5. Nothing is copied from the object.
  return new ObjectEnvironment(outerEnv, obj, isWithEnv);
}

/**
 * Makes a realm's outermost scope.
 * @spec 9.1.2.5 https://tc39.es/ecma262/#sec-newglobalenvironment
 */
export function NewGlobalEnvironment(obj: JSObject, thisValue: JSObject): GlobalEnvironment {
  // 1. For `var`, functions and the built-ins.
  const objRecord = NewObjectEnvironment(obj, false, null);
  // 2. For `let`, `const` and `class`.
  const declRecord = NewDeclarativeEnvironment(null);
  // 3-8. One scope with two halves.
  return new GlobalEnvironment(objRecord, declRecord, thisValue);
}

/**
 * Makes a module's scope.
 * @spec 9.1.2.6 https://tc39.es/ecma262/#sec-newmoduleenvironment
 */
export function NewModuleEnvironment(outerEnv: GlobalEnvironment): ModuleEnvironment {
  // 1-4. Make an empty scope inside the global one.
  return new ModuleEnvironment(outerEnv);
}
