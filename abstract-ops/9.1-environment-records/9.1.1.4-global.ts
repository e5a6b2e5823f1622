import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import type { PropertyDescriptor } from '../6.2.6-property-descriptor.ts';
import { IsExtensible } from '../7.2-testing-and-comparison.ts';
import { DefinePropertyOrThrow, HasOwnProperty, Set } from '../7.3-operations-on-objects.ts';
import { typeError } from '../errors.ts';
import { storage_invalidate_caches } from '../storage/properties.ts';
import type { LexicalScope, ThisEnvironment } from './9.1.1-environment.ts';
import type { DeclarativeEnvironment } from './9.1.1.1-declarative.ts';
import type { ObjectEnvironment } from './9.1.1.2-object.ts';

/** The scope that all scripts of a realm share: `let`, `const` and `class` over the global object. */
export class GlobalEnvironment implements ThisEnvironment {
  readonly outer = null;
  readonly objectRecord: ObjectEnvironment;
  /** Compiled code replaces it, while it is still empty, with one whose bindings have positions. */
  declarativeRecord: LexicalScope;
  readonly globalThisValue: JSObject;

  constructor(
    objectRecord: ObjectEnvironment,
    declarativeRecord: DeclarativeEnvironment,
    globalThisValue: JSObject,
  ) {
    this.objectRecord = objectRecord;
    this.declarativeRecord = declarativeRecord;
    this.globalThisValue = globalThisValue;
  }

  /**
   * Whether there is a global of this name.
   * @spec 9.1.1.4.1 https://tc39.es/ecma262/#sec-global-environment-records-hasbinding-n
   */
  HasBinding(name: string): boolean {
    // 1. Take the part of the global scope that holds `let`, `const` and `class`.
    const declRecord = this.declarativeRecord;
    // 2. The name is declared by `let`, `const` or `class`.
    if (declRecord.HasBinding(name)) return true;
    // 3. Take the part of the global scope that is backed by the global object.
    const objRecord = this.objectRecord;
    // 4. Ask whether the global object has the name.
    return objRecord.HasBinding(name);
  }

  /**
   * Adds a `let` or a class.
   * @spec 9.1.1.4.2 https://tc39.es/ecma262/#sec-global-environment-records-createmutablebinding-n-d
   */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1. Take the part of the global scope that holds `let`, `const` and `class`.
    const declRecord = this.declarativeRecord;
    // 2. The name is declared there already: throw a TypeError.
    if (declRecord.HasBinding(name)) throw typeError(`'${name}' is already declared`);
    this.forgetCachedProperties();
    // 3. Create the variable there, and not as a property of the global object.
    declRecord.CreateMutableBinding(name, deletable);
  }

  /**
   * Adds a `const`.
   * @spec 9.1.1.4.3 https://tc39.es/ecma262/#sec-global-environment-records-createimmutablebinding-n-s
   */
  CreateImmutableBinding(name: string, strict: boolean): void {
    // 1. Take the part of the global scope that holds `let`, `const` and `class`.
    const declRecord = this.declarativeRecord;
    // 2. The name is declared there already: throw a TypeError.
    if (declRecord.HasBinding(name)) throw typeError(`'${name}' is already declared`);
    this.forgetCachedProperties();
    // 3. Create the constant there, and not as a property of the global object.
    declRecord.CreateImmutableBinding(name, strict);
  }

  /**
   * Gives a global its first value.
   * @spec 9.1.1.4.4 https://tc39.es/ecma262/#sec-global-environment-records-initializebinding-n-v
   */
  InitializeBinding(name: string, value: Value): void {
    // 1. Take the part of the global scope that holds `let`, `const` and `class`.
    const declRecord = this.declarativeRecord;
    // 2-2.a. The name is declared there: give that binding its first value.
    if (declRecord.HasBinding(name)) return declRecord.InitializeBinding(name, value);
    // 4. Take the part of the global scope that is backed by the global object.
    const objRecord = this.objectRecord;
    // 5. Give the global object's property its first value.
    objRecord.InitializeBinding(name, value);
  }

  /**
   * Assigns to a global.
   * @spec 9.1.1.4.5 https://tc39.es/ecma262/#sec-global-environment-records-setmutablebinding-n-v-s
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1. Take the part of the global scope that holds `let`, `const` and `class`.
    const declRecord = this.declarativeRecord;
    // 2-2.a. The name is declared there: assign to that binding.
    if (declRecord.HasBinding(name)) return declRecord.SetMutableBinding(name, value, strict);
    // 3. Take the part of the global scope that is backed by the global object.
    const objRecord = this.objectRecord;
    // 4. Assign to the global object's property.
    objRecord.SetMutableBinding(name, value, strict);
  }

  /**
   * Reads a global.
   * @spec 9.1.1.4.6 https://tc39.es/ecma262/#sec-global-environment-records-getbindingvalue-n-s
   */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1. Take the part of the global scope that holds `let`, `const` and `class`.
    const declRecord = this.declarativeRecord;
    // 2-2.a. The name is declared there: read that binding.
    if (declRecord.HasBinding(name)) return declRecord.GetBindingValue(name, strict);
    // 3. Take the part of the global scope that is backed by the global object.
    const objRecord = this.objectRecord;
    // 4. Read the global object's property.
    return objRecord.GetBindingValue(name, strict);
  }

  /**
   * Carries out `delete name`.
   * @spec 9.1.1.4.7 https://tc39.es/ecma262/#sec-global-environment-records-deletebinding-n
   */
  DeleteBinding(name: string): boolean {
    // 1. Take the part of the global scope that holds `let`, `const` and `class`.
    const declRecord = this.declarativeRecord;
    // 2-2.a. The name is declared there: ask to delete that binding, which is refused.
    if (declRecord.HasBinding(name)) return declRecord.DeleteBinding(name);
    // 3. Take the part of the global scope that is backed by the global object.
    const objRecord = this.objectRecord;
    // 4. Take the global object.
    const globalObj = objRecord.bindingObject;
    // 5. Ask whether it has an own property with the name.
    const existingProperty = HasOwnProperty(globalObj, name);
    // 6-6.a. The global object has the property: delete it, if it is configurable.
    if (existingProperty) return objRecord.DeleteBinding(name);
    // 7. There is nothing to delete: report success.
    return true;
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.4.8 https://tc39.es/ecma262/#sec-global-environment-records-hasthisbinding
   */
  HasThisBinding(): this is ThisEnvironment {
    // 1. The global scope always has a `this`.
    return true;
  }

  /**
   * The `this` of a script's top level.
   * @spec 9.1.1.4.9 https://tc39.es/ecma262/#sec-global-environment-records-getthisbinding
   */
  GetThisBinding(): JSObject {
    // 1. Give the global `this`, which strict scripts get too.
    return this.globalThisValue;
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.4.10 https://tc39.es/ecma262/#sec-global-environment-records-hassuperbinding
   */
  HasSuperBinding(): boolean {
    // 1. The global scope has no `super`.
    return false;
  }

  /**
   * The `this` of a call to a function found here.
   * @spec 9.1.1.4.11 https://tc39.es/ecma262/#sec-global-environment-records-withbaseobject
   */
  WithBaseObject(): undefined {
    // 1. A function found in the global scope is called with no `this`.
    return undefined;
  }

  /** A new lexical binding may hide a property that caches have found. */
  private forgetCachedProperties(): void {
    storage_invalidate_caches(this.objectRecord.bindingObject);
  }
}

/**
 * Whether a script has declared the name with `let`, `const` or `class`.
 * @spec 9.1.1.4.12 https://tc39.es/ecma262/#sec-haslexicaldeclaration
 */
export function HasLexicalDeclaration(envRecord: GlobalEnvironment, name: string): boolean {
  // 1. Take the part of the global scope that holds `let`, `const` and `class`.
  const declRecord = envRecord.declarativeRecord;
  // 2. Ask whether the name is declared there.
  return declRecord.HasBinding(name);
}

/**
 * Whether a property, such as `undefined` or a script's `var`, may not be hidden by a `let`.
 * @spec 9.1.1.4.13 https://tc39.es/ecma262/#sec-hasrestrictedglobalproperty
 */
export function HasRestrictedGlobalProperty(envRecord: GlobalEnvironment, name: string): boolean {
  // 1. Take the part of the global scope that is backed by the global object.
  const objRecord = envRecord.objectRecord;
  // 2. Take the global object.
  const globalObj = objRecord.bindingObject;
  // 3. Look for its own property with the name.
  const existingProperty = globalObj.internal_get_own_property(name);
  // 4. There is no such property: the name is free.
  if (existingProperty === undefined) return false;
  // 5. The property is configurable, so a declaration may hide it.
  if (existingProperty.configurable) return false;
  // 6. The property is non-configurable, so no declaration may hide it.
  return true;
}

/**
 * Whether `var name` would succeed.
 * @spec 9.1.1.4.14 https://tc39.es/ecma262/#sec-candeclareglobalvar
 */
export function CanDeclareGlobalVar(envRecord: GlobalEnvironment, name: string): boolean {
  // 1. Take the part of the global scope that is backed by the global object.
  const objRecord = envRecord.objectRecord;
  // 2. Take the global object.
  const globalObj = objRecord.bindingObject;
  // 3. Ask whether it has an own property with the name.
  const hasProperty = HasOwnProperty(globalObj, name);
  // 4. The property exists: the variable can reuse it.
  if (hasProperty) return true;
  // 5. A new variable is possible only if the global object is extensible.
  return IsExtensible(globalObj);
}

/**
 * Whether `function name() {}` would succeed.
 * @spec 9.1.1.4.15 https://tc39.es/ecma262/#sec-candeclareglobalfunction
 */
export function CanDeclareGlobalFunction(envRecord: GlobalEnvironment, name: string): boolean {
  // 1. Take the part of the global scope that is backed by the global object.
  const objRecord = envRecord.objectRecord;
  // 2. Take the global object.
  const globalObj = objRecord.bindingObject;
  // 3. Look for its own property with the name.
  const existingProperty = globalObj.internal_get_own_property(name);
  // 4. There is none: a new function is possible only if the global object is extensible.
  if (existingProperty === undefined) return IsExtensible(globalObj);
  // 5. The property is configurable, so it can be replaced.
  if (existingProperty.configurable) return true;
  // 6. The property is writable and enumerable, like a variable: it can take the function.
  if (existingProperty.writable === true && existingProperty.enumerable === true) return true;
  // 7. The property cannot be turned into a function declaration.
  return false;
}

/**
 * Declares a global `var`.
 * @spec 9.1.1.4.16 https://tc39.es/ecma262/#sec-createglobalvarbinding
 */
export function CreateGlobalVarBinding(
  envRecord: GlobalEnvironment,
  name: string,
  deletable: boolean,
): void {
  // 1. Take the part of the global scope that is backed by the global object.
  const objRecord = envRecord.objectRecord;
  // 2. Take the global object.
  const globalObj = objRecord.bindingObject;
  // 3. Ask whether it has the property already, as declaring again must not reset the value.
  const hasProperty = HasOwnProperty(globalObj, name);
  // 4. Ask whether it can gain properties.
  const extensible = IsExtensible(globalObj);
  // 5. The variable is new, and there is room for it.
  if (!hasProperty && extensible) {
    // 5.a. Create the variable as a property.
    objRecord.CreateMutableBinding(name, deletable);
    // 5.b. Start the new global variable as undefined.
    objRecord.InitializeBinding(name, undefined);
  }
}

/**
 * Declares a global function.
 * @spec 9.1.1.4.17 https://tc39.es/ecma262/#sec-createglobalfunctionbinding
 */
export function CreateGlobalFunctionBinding(
  envRecord: GlobalEnvironment,
  name: string,
  value: JSObject,
  deletable: boolean,
): void {
  // 1. Take the part of the global scope that is backed by the global object.
  const objRecord = envRecord.objectRecord;
  // 2. Take the global object.
  const globalObj = objRecord.bindingObject;
  // 3. Look for its own property with the name.
  const existingProperty = globalObj.internal_get_own_property(name);
  let propertyDesc: PropertyDescriptor;
  // 4-4.a. The property is missing or configurable: set its attributes as well as its value.
  if (existingProperty === undefined || existingProperty.configurable) {
    propertyDesc = { value, writable: true, enumerable: true, configurable: deletable };
  } else {
    // 5.a. The property is non-configurable: change only its value.
    propertyDesc = { value };
  }
  // 6. Define the property, so that no old setter runs.
  DefinePropertyOrThrow(globalObj, name, propertyDesc);
  // 7. Assign the function too, which only an exotic global object would notice.
  Set(globalObj, name, value, false);
}
