import { isObject, type Value } from '../6.1-language-types.ts';
import { Symbols } from '../6.1.5.1-well-known-symbols.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { ToBoolean } from '../7.1-type-conversion.ts';
import { DefinePropertyOrThrow, Get, HasProperty, Set } from '../7.3-operations-on-objects.ts';
import type { Environment, ThisEnvironment } from './9.1.1-environment.ts';
import { notDefinedError } from './binding-errors.ts';

/** A scope whose bindings are an object's properties: that of `with`, or half of the global one. */
export class ObjectEnvironment implements Environment {
  readonly outer: Environment | null;
  readonly bindingObject: JSObject;
  readonly isWithEnvironment: boolean;

  constructor(outer: Environment | null, bindingObject: JSObject, isWithEnvironment: boolean) {
    this.outer = outer;
    this.bindingObject = bindingObject;
    this.isWithEnvironment = isWithEnvironment;
  }

  /**
   * Whether the object supplies the name.
   * @spec 9.1.1.2.1 https://tc39.es/ecma262/#sec-object-environment-records-hasbinding-n
   */
  HasBinding(name: string): boolean {
    // 1. Take the object whose properties are this scope's variables.
    const bindingObj = this.bindingObject;
    // 2. Ask whether it has or inherits a property with the name.
    const foundBinding = HasProperty(bindingObj, name);
    // 3. There is no such property: the name is not in this scope.
    if (!foundBinding) return false;
    // 4. This is the global object and not a `with` statement, so nothing hides the name.
    if (!this.isWithEnvironment) return true;
    // 5. Read Symbol.unscopables, which lists the names that `with` must not see.
    const unscopables = Get(bindingObj, Symbols.unscopables);
    // 6. The object has such a list.
    if (isObject(unscopables)) {
      // 6.a. Read the list's entry for the name, as a Boolean.
      const blocked = ToBoolean(Get(unscopables, name));
      // 6.b. The name is hidden: it is not in this scope.
      if (blocked) return false;
    }
    // 7. The name is in this scope.
    return true;
  }

  /**
   * Adds a variable as a property.
   * @spec 9.1.1.2.2 https://tc39.es/ecma262/#sec-object-environment-records-createmutablebinding-n-d
   */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1. Take the object whose properties are this scope's variables.
    const bindingObj = this.bindingObject;
    // 2. Define a property for the variable, with the value undefined.
    DefinePropertyOrThrow(bindingObj, name, {
      value: undefined,
      writable: true,
      enumerable: true,
      configurable: deletable,
    });
  }

  /**
   * Gives such a variable its first value.
   * @spec 9.1.1.2.4 https://tc39.es/ecma262/#sec-object-environment-records-initializebinding-n-v
   */
  InitializeBinding(name: string, value: Value): void {
    // 1. Give the variable its first value, as a sloppy assignment would.
    this.SetMutableBinding(name, value, false);
  }

  /**
   * Assigns to the property.
   * @spec 9.1.1.2.5 https://tc39.es/ecma262/#sec-object-environment-records-setmutablebinding-n-v-s
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1. Take the object whose properties are this scope's variables.
    const bindingObj = this.bindingObject;
    // 2. Ask whether the property is still there, as the right-hand side may have deleted it.
    const stillExists = HasProperty(bindingObj, name);
    // 3. The property is gone, and the code is strict: throw a ReferenceError.
    if (!stillExists && strict) throw notDefinedError(name);
    // 4. Assign to the property.
    Set(bindingObj, name, value, strict);
  }

  /**
   * Reads the property.
   * @spec 9.1.1.2.6 https://tc39.es/ecma262/#sec-object-environment-records-getbindingvalue-n-s
   */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1. Take the object whose properties are this scope's variables.
    const bindingObj = this.bindingObject;
    // 2. Ask whether the property is still there.
    const value = HasProperty(bindingObj, name);
    // 3. The property has gone since the name was resolved.
    if (!value) {
      // 3.a. Sloppy code reads undefined.
      if (!strict) return undefined;
      // 3.b. Strict code gets a ReferenceError.
      throw notDefinedError(name);
    }
    // 4. Read the property.
    return Get(bindingObj, name);
  }

  /**
   * Carries out `delete name`.
   * @spec 9.1.1.2.7 https://tc39.es/ecma262/#sec-object-environment-records-deletebinding-n
   */
  DeleteBinding(name: string): boolean {
    // 1. Take the object whose properties are this scope's variables.
    const bindingObj = this.bindingObject;
    // 2. Ask it to delete the property.
    return bindingObj.internal_delete(name);
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.2.8 https://tc39.es/ecma262/#sec-object-environment-records-hasthisbinding
   */
  HasThisBinding(): this is ThisEnvironment {
    // 1. A scope made from an object has no `this` of its own.
    return false;
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.2.10 https://tc39.es/ecma262/#sec-object-environment-records-hassuperbinding
   */
  HasSuperBinding(): boolean {
    // 1. A scope made from an object has no `super`.
    return false;
  }

  /**
   * The `this` of a call to a function found here.
   * @spec 9.1.1.2.11 https://tc39.es/ecma262/#sec-object-environment-records-withbaseobject
   */
  WithBaseObject(): JSObject | undefined {
    // 1. This is the scope of `with (o)`, in which `f()` means `o.f()`: give the object.
    if (this.isWithEnvironment) return this.bindingObject;
    // 2. A function found on the global object is called with no `this`.
    return undefined;
  }
}
