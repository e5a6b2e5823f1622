import {
  activeFunction,
  type Arguments,
  builtinConstructor,
  builtinObject,
  type ConstructorSteps,
  CreateArrayFromList,
  CreateNonEnumerableDataPropertyOrThrow,
  dataProperty,
  DefinePropertyOrThrow,
  ErrorKind,
  type ErrorName,
  Get,
  GetIterator,
  HasProperty,
  incompatibleReceiverError,
  type IntrinsicDefinitions,
  type IntrinsicName,
  intrinsicProperty,
  isObject,
  IteratorToList,
  joinStrings,
  type JSObject,
  method,
  OrdinaryCreateFromConstructor,
  type PropertyDefinition,
  ToString,
  type Value,
} from '../../../abstract-ops/index.ts';
import { Error_captureStackTrace, recordStack } from './error-stack.ts';

const NATIVE_ERROR_NAMES = [
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
] as const;

export const errorIntrinsics: IntrinsicDefinitions = {
  '%Error%': builtinConstructor({
    name: 'Error',
    length: 1,
    steps: ErrorConstructor,
    prototype: '%Error.prototype%',
    properties: () => [
      method('isError', 1, Error_isError),
      method('captureStackTrace', 2, Error_captureStackTrace),
    ],
  }),
  '%Error.prototype%': builtinObject({
    properties: () => [
      ...errorPrototypeProperties('Error'),
      method('toString', 0, Error_prototype_toString),
    ],
  }),
  ...Object.fromEntries(
    NATIVE_ERROR_NAMES.flatMap((name) =>
      Object.entries(
        errorSubclass(name, 1, (args, newTarget) => NativeErrorConstructor(name, args, newTarget)),
      ),
    ),
  ),
  ...errorSubclass('AggregateError', 2, AggregateErrorConstructor),
  ...errorSubclass('SuppressedError', 3, SuppressedErrorConstructor),
};

/** A constructor that inherits from Error, and its prototype. */
function errorSubclass(
  name: ErrorName,
  length: number,
  steps: ConstructorSteps,
): IntrinsicDefinitions {
  const prototype: IntrinsicName = `%${name}.prototype%`;
  return {
    [`%${name}%`]: builtinConstructor({ name, length, steps, prototype, inherits: '%Error%' }),
    [prototype]: builtinObject({
      inherits: '%Error.prototype%',
      properties: () => errorPrototypeProperties(name),
    }),
  };
}

function errorPrototypeProperties(name: ErrorName): PropertyDefinition[] {
  return [
    intrinsicProperty('constructor', `%${name}%`),
    dataProperty('name', name),
    dataProperty('message', ''),
  ];
}

/**
 * Makes an error of no particular sort.
 * @spec 20.5.1.1 https://tc39.es/ecma262/#sec-error-message
 */
function ErrorConstructor(
  [message, options]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. The call was without `new`: act as if it were there.
  newTarget ??= activeFunction();
  // 2. Make the error object, with its prototype from NewTarget.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%Error.prototype%', ErrorKind, {
    frames: [],
  });
  // 3. A message was given.
  if (message !== undefined) {
    // 3.a. Convert the message to a string.
    const messageString = ToString(message);
    // 3.b. Store it as a non-enumerable `message`.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  recordStack(obj, newTarget);
  // 4. Copy `cause` from the options, if they have one.
  InstallErrorCause(obj, options);
  // 5. Return the error, without throwing it.
  return obj;
}

/**
 * Recognizes errors from any realm, and nothing that merely looks like one.
 * @spec 20.5.2.1 https://tc39.es/ecma262/#sec-error.iserror
 */
function Error_isError(_thisValue: Value, arg: Value): boolean {
  // 1. A primitive is no error.
  if (!isObject(arg)) return false;
  // 2. The object was not made as an error, as a proxy of one is not: return false.
  if (arg.kind !== ErrorKind) return false;
  // 3. The object is a real error.
  return true;
}

/**
 * Spells an error as `name: message`.
 * @spec 20.5.3.4 https://tc39.es/ecma262/#sec-error.prototype.tostring
 */
function Error_prototype_toString(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const obj = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Object');
  // 3. Read `name`, which is usually inherited.
  const nameValue = Get(obj, 'name');
  let name: string;
  // 4. The name is undefined: use "Error". Any other is converted to a string.
  if (nameValue === undefined) name = 'Error';
  else name = ToString(nameValue);
  // 5. Read the error's `message`.
  const messageValue = Get(obj, 'message');
  let message: string;
  // 6. The message is undefined: use an empty one. Any other is converted to a string.
  if (messageValue === undefined) message = '';
  else message = ToString(messageValue);
  // 7. The name is empty: return the message alone.
  if (name === '') return message;
  // 8. The message is empty: return the name alone.
  if (message === '') return name;
  // 9. Join the name and the message with a colon.
  return joinStrings(joinStrings(name, ': '), message);
}

/**
 * The steps of TypeError and its five siblings, which differ only in name.
 * @spec 20.5.6.1.1 https://tc39.es/ecma262/#sec-nativeerror
 */
function NativeErrorConstructor(
  name: ErrorName,
  [message, options]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. The call was without `new`: act as if it were there.
  newTarget ??= activeFunction();
  // 2. Make the error object, with its prototype from NewTarget.
  const obj = OrdinaryCreateFromConstructor(newTarget, `%${name}.prototype%`, ErrorKind, {
    frames: [],
  });
  // 3. A message was given.
  if (message !== undefined) {
    // 3.a. Convert the message to a string.
    const messageString = ToString(message);
    // 3.b. Store it as a non-enumerable `message`.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  recordStack(obj, newTarget);
  // 4. Copy `cause` from the options, if they have one.
  InstallErrorCause(obj, options);
  // 5. Return the error, without throwing it.
  return obj;
}

/**
 * Makes one error that stands for several, as Promise.any rejects with.
 * @spec 20.5.7.1.1 https://tc39.es/ecma262/#sec-aggregate-error
 */
function AggregateErrorConstructor(
  [errors, message, options]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. The call was without `new`: act as if it were there.
  newTarget ??= activeFunction();
  // 2. Make the error object, with its prototype from NewTarget.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%AggregateError.prototype%', ErrorKind, {
    frames: [],
  });
  // 3. A message was given.
  if (message !== undefined) {
    // 3.a. Convert the message to a string.
    const messageString = ToString(message);
    // 3.b. Store it as a non-enumerable `message`.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  recordStack(obj, newTarget);
  // 4. Copy `cause` from the options, if they have one.
  InstallErrorCause(obj, options);
  // 5. Collect the errors from the iterable.
  const errorsList = IteratorToList(GetIterator(errors, 'sync'));
  // 6. Store them as an array, in a non-enumerable `errors`.
  DefinePropertyOrThrow(obj, 'errors', {
    configurable: true,
    enumerable: false,
    writable: true,
    value: CreateArrayFromList(errorsList),
  });
  // 7. Return the error, without throwing it.
  return obj;
}

/**
 * Makes the error for a clean-up that failed while another error was on its way.
 * @spec 20.5.8.1.1 https://tc39.es/ecma262/#sec-suppressederror
 */
function SuppressedErrorConstructor(
  [error, suppressed, message]: Arguments,
  newTarget: JSObject | undefined,
): JSObject {
  // 1. The call was without `new`: act as if it were there.
  newTarget ??= activeFunction();
  // 2. Make the error object, with its prototype from NewTarget.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%SuppressedError.prototype%', ErrorKind, {
    frames: [],
  });
  // 3. A message was given.
  if (message !== undefined) {
    // 3.a. Convert the message to a string.
    const messageString = ToString(message);
    // 3.b. Store it as a non-enumerable `message`.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  // 4. Store the newer error as `error`.
  CreateNonEnumerableDataPropertyOrThrow(obj, 'error', error);
  // 5. Store the error that it displaced as `suppressed`.
  CreateNonEnumerableDataPropertyOrThrow(obj, 'suppressed', suppressed);
  recordStack(obj, newTarget);
  // 6. Return the error, without throwing it.
  return obj;
}

/**
 * Copies the `cause` option to an error.
 * @spec 20.5.9.1 https://tc39.es/ecma262/#sec-installerrorcause
 */
function InstallErrorCause(obj: JSObject, options: Value): void {
  // 1. The options have a `cause`, even an undefined one.
  if (isObject(options) && HasProperty(options, 'cause')) {
    // 1.a. Read the cause.
    const cause = Get(options, 'cause');
    // 1.b. Store it as a non-enumerable `cause`.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'cause', cause);
  }
}
