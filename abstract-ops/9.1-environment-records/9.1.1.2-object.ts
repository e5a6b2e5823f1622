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
    // 1-3. Inherited properties count.
    if (!HasProperty(this.bindingObject, name)) return false;
    // 4. The global object cannot hide any.
    if (!this.isWithEnvironment) return true;
    // 5. This is how new array methods avoid breaking old `with` statements.
    const unscopables = Get(this.bindingObject, Symbols.unscopables);
    // 6-6.b. A truthy entry hides the name.
    if (isObject(unscopables) && ToBoolean(Get(unscopables, name))) return false;
    // 7. In scope.
    return true;
  }

  /**
   * Adds a variable as a property.
   * @spec 9.1.1.2.2 https://tc39.es/ecma262/#sec-object-environment-records-createmutablebinding-n-d
   */
  CreateMutableBinding(name: string, deletable: boolean): void {
    // 1-3. There is no dead zone.
    DefinePropertyOrThrow(this.bindingObject, name, {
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
    // 1-2. No different from a sloppy assignment.
    this.SetMutableBinding(name, value, false);
  }

  /**
   * Assigns to the property.
   * @spec 9.1.1.2.5 https://tc39.es/ecma262/#sec-object-environment-records-setmutablebinding-n-v-s
   */
  SetMutableBinding(name: string, value: Value, strict: boolean): void {
    // 1-2. The right-hand side may have deleted it.
    const stillExists = HasProperty(this.bindingObject, name);
    // 3. Strict code never creates a variable by assigning.
    if (!stillExists && strict) throw notDefinedError(name);
    // 4-5. Setters run.
    Set(this.bindingObject, name, value, strict);
  }

  /**
   * Reads the property.
   * @spec 9.1.1.2.6 https://tc39.es/ecma262/#sec-object-environment-records-getbindingvalue-n-s
   */
  GetBindingValue(name: string, strict: boolean): Value {
    // 1-3. A getter of the unscopables may have deleted it.
    if (!HasProperty(this.bindingObject, name)) {
      if (!strict) return undefined;
      throw notDefinedError(name);
    }
    // 4. Getters run.
    return Get(this.bindingObject, name);
  }

  /**
   * Carries out `delete name`.
   * @spec 9.1.1.2.7 https://tc39.es/ecma262/#sec-object-environment-records-deletebinding-n
   */
  DeleteBinding(name: string): boolean {
    // 1-2. Up to the object.
    return this.bindingObject.internal_delete(name);
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.2.8 https://tc39.es/ecma262/#sec-object-environment-records-hasthisbinding
   */
  HasThisBinding(): this is ThisEnvironment {
    // 1. `with` leaves `this` alone.
    return false;
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.2.10 https://tc39.es/ecma262/#sec-object-environment-records-hassuperbinding
   */
  HasSuperBinding(): boolean {
    // 1. Only in a method.
    return false;
  }

  /**
   * The `this` of a call to a function found here.
   * @spec 9.1.1.2.11 https://tc39.es/ecma262/#sec-object-environment-records-withbaseobject
   */
  WithBaseObject(): JSObject | undefined {
    // 1-2. Inside `with (o)`, `f()` means `o.f()`.
    return this.isWithEnvironment ? this.bindingObject : undefined;
  }
}
