import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { IsExtensible } from '../7.2-testing-and-comparison.ts';
import { DefinePropertyOrThrow, HasOwnProperty, Set } from '../7.3-operations-on-objects.ts';
import { typeError } from '../errors.ts';
import { storage_invalidate_caches } from '../storage/properties.ts';
import type { Environment, LexicalScope, ThisEnvironment } from './9.1.1-environment.ts';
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
    // 1-4. Either half will do.
    return this.declarativeRecord.HasBinding(name) || this.objectRecord.HasBinding(name);
  }

  /**
   * Adds a `let` or a class.
   * @spec 9.1.1.4.2 https://tc39.es/ecma262/#sec-global-environment-records-createmutablebinding-n-d
   */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1-2. Once only.
    this.claimLexicalName(name);
    // 3. It does not become a property.
    this.declarativeRecord.CreateMutableBinding(name, deletable);
  }

  /**
   * Adds a `const`.
   * @spec 9.1.1.4.3 https://tc39.es/ecma262/#sec-global-environment-records-createimmutablebinding-n-s
   */
  CreateImmutableBinding(name: string, strict: boolean): void {
    // 1-2. Once only.
    this.claimLexicalName(name);
    // 3. It does not become a property.
    this.declarativeRecord.CreateImmutableBinding(name, strict);
  }

  /**
   * Gives a global its first value.
   * @spec 9.1.1.4.4 https://tc39.es/ecma262/#sec-global-environment-records-initializebinding-n-v
   */
  InitializeBinding(name: string, value: Value): void {
    // 1-5. In whichever half has it.
    this.halfFor(name).InitializeBinding(name, value);
  }

  /**
   * Assigns to a global.
   * @spec 9.1.1.4.5 https://tc39.es/ecma262/#sec-global-environment-records-setmutablebinding-n-v-s
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1-4. In whichever half has it.
    this.halfFor(name).SetMutableBinding(name, value, strict);
  }

  /**
   * Reads a global.
   * @spec 9.1.1.4.6 https://tc39.es/ecma262/#sec-global-environment-records-getbindingvalue-n-s
   */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1-4. From whichever half has it.
    return this.halfFor(name).GetBindingValue(name, strict);
  }

  /**
   * Carries out `delete name`.
   * @spec 9.1.1.4.7 https://tc39.es/ecma262/#sec-global-environment-records-deletebinding-n
   */
  DeleteBinding(name: string): boolean {
    // 1-2.a. This always refuses.
    if (this.declarativeRecord.HasBinding(name)) return this.declarativeRecord.DeleteBinding(name);
    // 3-6.a. A property goes if it is configurable.
    if (HasOwnProperty(this.objectRecord.bindingObject, name)) {
      return this.objectRecord.DeleteBinding(name);
    }
    // 7. An inherited one stays, yet the answer is yes.
    return true;
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.4.8 https://tc39.es/ecma262/#sec-global-environment-records-hasthisbinding
   */
  HasThisBinding(): this is ThisEnvironment {
    // 1. There is nowhere further to look.
    return true;
  }

  /**
   * The `this` of a script's top level.
   * @spec 9.1.1.4.9 https://tc39.es/ecma262/#sec-global-environment-records-getthisbinding
   */
  GetThisBinding(): JSObject {
    // 1. In strict scripts too.
    return this.globalThisValue;
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.4.10 https://tc39.es/ecma262/#sec-global-environment-records-hassuperbinding
   */
  HasSuperBinding(): boolean {
    // 1. Only in a method.
    return false;
  }

  /**
   * The `this` of a call to a function found here.
   * @spec 9.1.1.4.11 https://tc39.es/ecma262/#sec-global-environment-records-withbaseobject
   */
  WithBaseObject(): undefined {
    // 1. A sloppy callee substitutes the global object itself.
    return undefined;
  }

  private halfFor(name: string): Environment {
    return this.declarativeRecord.HasBinding(name) ? this.declarativeRecord : this.objectRecord;
  }

  private claimLexicalName(name: string): void {
    if (this.declarativeRecord.HasBinding(name)) throw typeError(`'${name}' is already declared`);
    // The new binding may hide a property that caches have found.
    storage_invalidate_caches(this.objectRecord.bindingObject);
  }
}

/**
 * Whether a script has declared the name with `let`, `const` or `class`.
 * @spec 9.1.1.4.12 https://tc39.es/ecma262/#sec-haslexicaldeclaration
 */
export function HasLexicalDeclaration(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-2. The global object plays no part.
  return envRecord.declarativeRecord.HasBinding(name);
}

/**
 * Whether a property, such as `undefined` or a script's `var`, may not be hidden by a `let`.
 * @spec 9.1.1.4.13 https://tc39.es/ecma262/#sec-hasrestrictedglobalproperty
 */
export function HasRestrictedGlobalProperty(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-3. Own properties only.
  const existingProperty = envRecord.objectRecord.bindingObject.internal_get_own_property(name);
  // 4-6. What could be deleted may as well be hidden.
  return existingProperty !== undefined && !existingProperty.configurable;
}

/**
 * Whether `var name` would succeed.
 * @spec 9.1.1.4.14 https://tc39.es/ecma262/#sec-candeclareglobalvar
 */
export function CanDeclareGlobalVar(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-2. Where variables live.
  const globalObj = envRecord.objectRecord.bindingObject;
  // 3-5. Any property that is there is reused as it is.
  return HasOwnProperty(globalObj, name) || IsExtensible(globalObj);
}

/**
 * Whether `function name() {}` would succeed.
 * @spec 9.1.1.4.15 https://tc39.es/ecma262/#sec-candeclareglobalfunction
 */
export function CanDeclareGlobalFunction(envRecord: GlobalEnvironment, name: string): boolean {
  // 1-2. Where functions live.
  const globalObj = envRecord.objectRecord.bindingObject;
  // 3. Own properties only.
  const existingProperty = globalObj.internal_get_own_property(name);
  // 4. A new one needs room.
  if (existingProperty === undefined) return IsExtensible(globalObj);
  // 5. It can be replaced outright.
  if (existingProperty.configurable) return true;
  // 6-7. Or it already looks like a variable.
  return existingProperty.writable === true && existingProperty.enumerable === true;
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
  // 1-2. The property half.
  const { objectRecord } = envRecord;
  // 3. Declaring again must not reset the value.
  const hasProperty = HasOwnProperty(objectRecord.bindingObject, name);
  // 4. Asked in either case.
  const extensible = IsExtensible(objectRecord.bindingObject);
  // 5-6. A new variable starts as undefined.
  if (!hasProperty && extensible) {
    objectRecord.CreateMutableBinding(name, deletable);
    objectRecord.InitializeBinding(name, undefined);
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
  // 1-2. Where functions live.
  const globalObj = envRecord.objectRecord.bindingObject;
  // 3. Own properties only.
  const existingProperty = globalObj.internal_get_own_property(name);
  // 4-5. Reset the attributes too, where that is possible.
  const propertyDesc =
    existingProperty === undefined || existingProperty.configurable
      ? { value, writable: true, enumerable: true, configurable: deletable }
      : { value };
  // 6. An old setter does not run.
  DefinePropertyOrThrow(globalObj, name, propertyDesc);
  // 7-8. Only an exotic global object would notice this.
  Set(globalObj, name, value, false);
}
