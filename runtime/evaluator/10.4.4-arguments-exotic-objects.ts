import {
  type Arguments,
  argumentsKind,
  ArgumentsKind,
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  DefinePropertyOrThrow,
  type Environment,
  ExoticKeys,
  Get,
  HasOwnProperty,
  holding,
  intrinsic,
  IsAccessorDescriptor,
  IsDataDescriptor,
  type JSObject,
  MakeBasicObject,
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinaryObjectCreate,
  OrdinarySet,
  type PropertyDescriptor,
  type PropertyKey,
  SameValue,
  Set as SetProperty,
  Symbols,
  ToString,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Pattern } from '../../compiler/parser/nodes.ts';
import { BoundNames } from './static-semantics/index.ts';

interface MappedArgumentsSlots {
  /** Has an accessor for each index that is still an alias of a parameter. */
  parameterMap: JSObject;
}

type MappedArguments = JSObject<MappedArgumentsSlots>;

const MappedArgumentsKind = argumentsKind<MappedArgumentsSlots>(
  {
    getOwnProperty: arguments_get_own_property,
    defineOwnProperty: arguments_define_own_property,
    get: arguments_get,
    set: arguments_set,
    delete: arguments_delete,
  },
  ExoticKeys.Numeric,
);

/**
 * [[GetOwnProperty]] of a mapped arguments object.
 * @spec 10.4.4.1 https://tc39.es/ecma262/#sec-arguments-exotic-objects-getownproperty-p
 */
function arguments_get_own_property(
  args: MappedArguments,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1. Look the property up as on any object.
  const propertyDesc = OrdinaryGetOwnProperty(args, propertyKey);
  // 2. There is no such property.
  if (propertyDesc === undefined) return undefined;
  // 3-4. See whether it is an alias of a parameter.
  const map = args.data.parameterMap;
  const isMapped = HasOwnProperty(map, propertyKey);
  // 5-5.a. It is an alias, so report the parameter's present value.
  if (isMapped) propertyDesc.value = Get(map, propertyKey);
  // 6. Give the descriptor, which looks like that of any data property.
  return propertyDesc;
}

/**
 * [[DefineOwnProperty]] of a mapped arguments object.
 * @spec 10.4.4.2 https://tc39.es/ecma262/#sec-arguments-exotic-objects-defineownproperty-p-desc
 */
function arguments_define_own_property(
  args: MappedArguments,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1-2. See whether the property is an alias of a parameter.
  const map = args.data.parameterMap;
  const isMapped = HasOwnProperty(map, propertyKey);
  // 3. Plan to define it just as asked.
  let newArgDesc = propertyDesc;
  // 4. An alias is being redefined as a data property.
  if (isMapped && IsDataDescriptor(propertyDesc)) {
    // 4.a. It is being made read-only, with no new value.
    if (!('value' in propertyDesc) && propertyDesc.writable === false) {
      // 4.a.i-4.a.ii. Fix it at the parameter's present value.
      newArgDesc = { ...propertyDesc, value: Get(map, propertyKey) };
    }
  }
  // 5. Define the property as on any object.
  const allowed = OrdinaryDefineOwnProperty(args, propertyKey, newArgDesc);
  // 6. The definition was refused.
  if (!allowed) return false;
  // 7. The property is an alias, so the parameter is affected too.
  if (isMapped) {
    // 7.a-7.a.i. It has become an accessor, which ends the aliasing.
    if (IsAccessorDescriptor(propertyDesc)) {
      map.internal_delete(propertyKey);
    } else {
      // 7.b.i-7.b.i.2. It was given a value, which the parameter gets as well.
      if ('value' in propertyDesc) SetProperty(map, propertyKey, propertyDesc.value, false);
      // 7.b.ii-7.b.ii.1. It has become read-only, which ends the aliasing.
      if (propertyDesc.writable === false) map.internal_delete(propertyKey);
    }
  }
  // 8. The property is defined.
  return true;
}

/**
 * [[Get]] of a mapped arguments object.
 * @spec 10.4.4.3 https://tc39.es/ecma262/#sec-arguments-exotic-objects-get-p-receiver
 */
function arguments_get(args: MappedArguments, propertyKey: PropertyKey, receiver: Value): Value {
  // 1-2. See whether the property is an alias of a parameter.
  const map = args.data.parameterMap;
  const isMapped = HasOwnProperty(map, propertyKey);
  // 3. It is no alias, so read it as on any object.
  if (!isMapped) return OrdinaryGet(args, propertyKey, receiver);
  // 5. Read the parameter.
  return Get(map, propertyKey);
}

/**
 * [[Set]] of a mapped arguments object.
 * @spec 10.4.4.4 https://tc39.es/ecma262/#sec-arguments-exotic-objects-set-p-v-receiver
 */
function arguments_set(
  args: MappedArguments,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  const map = args.data.parameterMap;
  let isMapped: boolean;
  // 1-1.a. The assignment is to an object that inherits from `arguments`, so no parameter changes.
  if (!SameValue(args, receiver)) {
    isMapped = false;
  } else {
    // 2.a-2.b. See whether the property is an alias of a parameter.
    isMapped = HasOwnProperty(map, propertyKey);
  }
  // 3-3.b. It is an alias, so assign to the parameter.
  if (isMapped) SetProperty(map, propertyKey, value, false);
  // 4. Assign to the property as on any object.
  return OrdinarySet(args, propertyKey, value, receiver);
}

/**
 * [[Delete]] of a mapped arguments object.
 * @spec 10.4.4.5 https://tc39.es/ecma262/#sec-arguments-exotic-objects-delete-p
 */
function arguments_delete(args: MappedArguments, propertyKey: PropertyKey): boolean {
  // 1-2. See whether the property is an alias of a parameter.
  const map = args.data.parameterMap;
  const isMapped = HasOwnProperty(map, propertyKey);
  // 3. Delete it as on any object.
  const result = OrdinaryDelete(args, propertyKey);
  // 4-4.a. An alias was deleted. The parameter lives on by itself.
  if (result && isMapped) map.internal_delete(propertyKey);
  // 5. Say whether the property is gone.
  return result;
}

/**
 * The `arguments` of a strict function, or of one with more than plain names for parameters.
 * @spec 10.4.4.6 https://tc39.es/ecma262/#sec-createunmappedargumentsobject
 */
export function CreateUnmappedArgumentsObject(argList: Arguments): JSObject {
  // 1-3. Make an ordinary object, with no ties to the parameters.
  const { length } = argList;
  const obj = OrdinaryObjectCreate(currentRealm().objectPrototype, ArgumentsKind, undefined);
  // 4. Its `length` is the number of arguments passed.
  defineHidden(obj, 'length', length);
  // 5. Start with the first argument.
  let index = 0;
  // 6. Copy every argument.
  while (index < length) {
    // 6.a-6.c. Store the argument under its index.
    CreateDataPropertyOrThrow(obj, ToString(index), argList[index]);
    index++;
  }
  // 7. It can be iterated like an array.
  defineHidden(obj, Symbols.iterator, intrinsic('%Array.prototype.values%'));
  // 8. Its `callee` throws when touched.
  const thrower = intrinsic('%ThrowTypeError%');
  DefinePropertyOrThrow(obj, 'callee', {
    get: thrower,
    set: thrower,
    enumerable: false,
    configurable: false,
  });
  // 9. Give the `arguments` object.
  return obj;
}

/**
 * The `arguments` of any other function, whose elements are aliases of its parameters.
 * @spec 10.4.4.7 https://tc39.es/ecma262/#sec-createmappedargumentsobject
 */
export function CreateMappedArgumentsObject(
  func: JSObject,
  formals: readonly Pattern[],
  argList: Arguments,
  envRecord: Environment,
): JSObject {
  // 2. Count the arguments passed.
  const { length } = argList;
  const slots = {} as MappedArgumentsSlots;
  // 3-9. Tables: the object's kind has the five internal methods that keep the aliases in step.
  const obj = MakeBasicObject(MappedArgumentsKind, slots, currentRealm().objectPrototype);
  // 10-11. Make the map from indices to parameters, empty so far.
  const map = OrdinaryObjectCreate(null);
  slots.parameterMap = map;
  // 12-14. List the parameters, and start with the first argument.
  const paramNames = BoundNames(formals);
  let index = 0;
  // 15. Copy every argument.
  while (index < length) {
    // 15.a-15.c. Store the argument under its index.
    CreateDataPropertyOrThrow(obj, ToString(index), argList[index]);
    index++;
  }
  // 16. Its `length` is the number of arguments passed.
  defineHidden(obj, 'length', length);
  // 17-18. Start from the last parameter, since the last of a repeated name wins.
  const mappedNames = new Set<string>();
  index = paramNames.length - 1;
  // 19. Go through the parameters backwards.
  while (index >= 0) {
    // 19.a. Take the parameter's name.
    const name = paramNames[index];
    // 19.b. No later parameter has this name.
    if (!mappedNames.has(name)) {
      // 19.b.i. Note that the name is taken.
      mappedNames.add(name);
      // 19.b.ii. An argument was passed for this parameter.
      if (index < length) {
        // 19.b.ii.1-19.b.ii.3. Make that element an alias of the parameter.
        const getter = MakeArgGetter(name, envRecord);
        const setter = MakeArgSetter(name, envRecord);
        map.internal_define_own_property(ToString(index), {
          set: setter,
          get: getter,
          enumerable: false,
          configurable: true,
        });
      }
    }
    // 19.c. Go to the parameter before.
    index--;
  }
  // 20-21. It can be iterated like an array, and its `callee` is the function.
  defineHidden(obj, Symbols.iterator, intrinsic('%Array.prototype.values%'));
  defineHidden(obj, 'callee', func);
  // 22. Give the `arguments` object.
  return obj;
}

/**
 * The half of an alias that reads a parameter. Guest code never sees it.
 * @spec 10.4.4.7.1 https://tc39.es/ecma262/#sec-makearggetter
 */
function MakeArgGetter(name: string, envRecord: Environment): JSObject {
  // 1. Describe how to read the parameter.
  const getterClosure = (): Value => {
    // 1.a. Read the parameter that this element of `arguments` stands for.
    return envRecord.GetBindingValue(name, false);
  };
  // 2-4. Make the getter function for that parameter.
  return CreateBuiltinFunction(holding(getterClosure, envRecord), 0, '');
}

/**
 * The half of an alias that assigns to a parameter. Guest code never sees it.
 * @spec 10.4.4.7.2 https://tc39.es/ecma262/#sec-makeargsetter
 */
function MakeArgSetter(name: string, envRecord: Environment): JSObject {
  // 1. Describe how to assign to the parameter.
  const setterClosure = (_thisValue: Value, value: Value): undefined => {
    // 1.a. Assign to the parameter that this element of `arguments` stands for.
    envRecord.SetMutableBinding(name, value, false);
  };
  // 2-4. Make the setter function for that parameter.
  return CreateBuiltinFunction(holding(setterClosure, envRecord), 1, '');
}

function defineHidden(obj: JSObject, key: PropertyKey, value: Value): void {
  DefinePropertyOrThrow(obj, key, { value, writable: true, enumerable: false, configurable: true });
}
