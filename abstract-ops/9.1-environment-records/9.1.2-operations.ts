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
  // 1-1.a. No scope is left: the name is unresolvable, which is not yet an error.
  if (envRecord === null) return new Reference(UNRESOLVABLE, name, strict);
  // 2. Ask whether this scope has the name.
  const exists = envRecord.HasBinding(name);
  // 3-3.a. This scope has the name: return a reference to it here.
  if (exists) return new Reference(envRecord, name, strict);
  // 4. Take the enclosing scope.
  const { outer } = envRecord;
  // 5. Look for the name there.
  return GetIdentifierReference(outer, name, strict);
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
  // 1-4. Make a scope whose variables are the object's properties.
  const envRecord = new ObjectEnvironment(outerEnv, obj, isWithEnv);
  // 5. Return the new scope.
  return envRecord;
}

/**
 * Makes a realm's outermost scope.
 * @spec 9.1.2.5 https://tc39.es/ecma262/#sec-newglobalenvironment
 */
export function NewGlobalEnvironment(obj: JSObject, thisValue: JSObject): GlobalEnvironment {
  // 1. Make the part that holds `var`, functions and the built-ins, on the global object.
  const objRecord = NewObjectEnvironment(obj, false, null);
  // 2. Make the part that holds `let`, `const` and `class`.
  const declRecord = NewDeclarativeEnvironment(null);
  // 3-6. Join the two parts into one scope, with the global `this`.
  const envRecord = new GlobalEnvironment(objRecord, declRecord, thisValue);
  // 7-8. Return the scope, which has none outside it.
  return envRecord;
}

/**
 * Makes a module's scope.
 * @spec 9.1.2.6 https://tc39.es/ecma262/#sec-newmoduleenvironment
 */
export function NewModuleEnvironment(outerEnv: GlobalEnvironment): ModuleEnvironment {
  // 1-4. Make an empty scope inside the global one.
  return new ModuleEnvironment(outerEnv);
}
