import {
  Call,
  CreateDataPropertyOrThrow,
  type FunctionSlots,
  type JSObject,
  PrivateFieldAdd,
  type PrivateMethod,
  PrivateMethodOrAccessorAdd,
  PrivateNameRecord,
  type PropertyKey,
  type Value,
} from '../../abstract-ops/index.ts';
import type { MatchedText } from './syntax.ts';

export type ElementName = PropertyKey | PrivateNameRecord;

/** A ClassFieldDefinition Record. */
export interface ClassFieldDefinition {
  readonly name: ElementName;
  readonly initializer: JSObject | undefined;
}

/** The slots of a class's constructor, be that written out or the default one. */
export interface ConstructorSlots extends FunctionSlots {
  constructorKind: 'base' | 'derived';
  matchedText: MatchedText;
  privateMethods: readonly PrivateMethod[];
  fields: readonly ClassFieldDefinition[];
}

/**
 * Gives an instance, or a class itself, one field.
 * @spec 7.3.32 https://tc39.es/ecma262/#sec-definefield
 */
export function DefineField(receiver: JSObject, fieldRecord: ClassFieldDefinition): void {
  // 1-2. Take the field's name and its initializer.
  const { name: fieldName, initializer } = fieldRecord;
  let initValue: Value;
  // 3-3.a. Run the initializer, with the object as `this`.
  if (initializer !== undefined) {
    initValue = Call(initializer, receiver);
  } else {
    // 4.a. A field without an initializer is undefined.
    initValue = undefined;
  }
  // 5-5.a. Add a private field.
  if (fieldName instanceof PrivateNameRecord) {
    PrivateFieldAdd(receiver, fieldName.key, initValue);
  } else {
    // 6.b. Define a public field. It is not assigned, so no inherited setter runs.
    CreateDataPropertyOrThrow(receiver, fieldName, initValue);
  }
}

/**
 * Gives a new instance what its class declares.
 * @spec 7.3.33 https://tc39.es/ecma262/#sec-initializeinstanceelements
 */
export function InitializeInstanceElements(obj: JSObject, ctor: JSObject<ConstructorSlots>): void {
  // 1. Private methods come first, so that the fields' initializers can call them.
  const methods = ctor.data.privateMethods;
  // 2. Go through the private methods and accessors.
  for (const method of methods) {
    // 2.a. Add this one to the object.
    PrivateMethodOrAccessorAdd(obj, method);
  }
  // 3. Then come the fields.
  const { fields } = ctor.data;
  // 4. Go through the fields, in the order written.
  for (const fieldRecord of fields) {
    // 4.a. Run this field's initializer, and define the field.
    DefineField(obj, fieldRecord);
  }
}
