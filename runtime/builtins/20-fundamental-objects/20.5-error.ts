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
  hasKind,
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
  // 1. `new` is optional.
  newTarget ??= activeFunction();
  // 2. The frames are filled in below.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%Error.prototype%', ErrorKind, {
    frames: [],
  });
  // 3. Otherwise the prototype's empty message shows through.
  if (message !== undefined) {
    // 3.a. May run guest code.
    const messageString = ToString(message);
    // 3.b. So JSON.stringify does not show it.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  recordStack(obj, newTarget);
  // 4. Read after the message is converted.
  InstallErrorCause(obj, options);
  // 5. Made, not thrown.
  return obj;
}

/**
 * Recognizes errors from any realm, and nothing that merely looks like one.
 * @spec 20.5.2.1 https://tc39.es/ecma262/#sec-error.iserror
 */
function Error_isError(_thisValue: Value, arg: Value): boolean {
  // 1-3. A proxy of an error does not pass.
  return hasKind(arg, ErrorKind);
}

/**
 * Spells an error as `name: message`.
 * @spec 20.5.3.4 https://tc39.es/ecma262/#sec-error.prototype.tostring
 */
function Error_prototype_toString(obj: Value): string {
  // 1-2. Any object will do.
  if (!isObject(obj)) throw incompatibleReceiverError(obj, 'Object');
  // 3. Usually inherited.
  const nameValue = Get(obj, 'name');
  // 4. Converted before the message is read.
  const name = nameValue === undefined ? 'Error' : ToString(nameValue);
  // 5. Usually its own.
  const messageValue = Get(obj, 'message');
  // 6. Only `undefined` counts as missing.
  const message = messageValue === undefined ? '' : ToString(messageValue);
  // 7. No colon at the start,
  if (name === '') return message;
  // 8. nor at the end.
  if (message === '') return name;
  // 9. The usual case.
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
  // 1. `new` is optional.
  newTarget ??= activeFunction();
  // 2. The Error constructor is not called.
  const obj = OrdinaryCreateFromConstructor(newTarget, `%${name}.prototype%`, ErrorKind, {
    frames: [],
  });
  // 3. Otherwise the prototype's empty message shows through.
  if (message !== undefined) {
    // 3.a. May run guest code.
    const messageString = ToString(message);
    // 3.b. So JSON.stringify does not show it.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  recordStack(obj, newTarget);
  // 4. Read after the message is converted.
  InstallErrorCause(obj, options);
  // 5. Made, not thrown.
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
  // 1. `new` is optional.
  newTarget ??= activeFunction();
  // 2. The same slots as any error.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%AggregateError.prototype%', ErrorKind, {
    frames: [],
  });
  // 3. The second argument here.
  if (message !== undefined) {
    // 3.a. May run guest code.
    const messageString = ToString(message);
    // 3.b. So JSON.stringify does not show it.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  recordStack(obj, newTarget);
  // 4. Read after the message is converted.
  InstallErrorCause(obj, options);
  // 5. The first argument is used last.
  const errorsList = IteratorToList(GetIterator(errors, 'sync'));
  // 6. A copy, whose items need not be errors.
  DefinePropertyOrThrow(obj, 'errors', {
    configurable: true,
    enumerable: false,
    writable: true,
    value: CreateArrayFromList(errorsList),
  });
  // 7. Made, not thrown.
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
  // 1. `new` is optional.
  newTarget ??= activeFunction();
  // 2. The same slots as any error.
  const obj = OrdinaryCreateFromConstructor(newTarget, '%SuppressedError.prototype%', ErrorKind, {
    frames: [],
  });
  // 3. The third argument here, and there are no options.
  if (message !== undefined) {
    // 3.a. May run guest code.
    const messageString = ToString(message);
    // 3.b. So JSON.stringify does not show it.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'message', messageString);
  }
  // 4. The newer of the two.
  CreateNonEnumerableDataPropertyOrThrow(obj, 'error', error);
  // 5. The one that it displaced.
  CreateNonEnumerableDataPropertyOrThrow(obj, 'suppressed', suppressed);
  recordStack(obj, newTarget);
  // 6. Made, not thrown.
  return obj;
}

/**
 * Copies the `cause` option to an error.
 * @spec 20.5.9.1 https://tc39.es/ecma262/#sec-installerrorcause
 */
function InstallErrorCause(obj: JSObject, options: Value): void {
  // 1. Presence decides, since even `undefined` can have been thrown.
  if (isObject(options) && HasProperty(options, 'cause')) {
    // 1.a. Any value.
    const cause = Get(options, 'cause');
    // 1.b. Hidden, like the message.
    CreateNonEnumerableDataPropertyOrThrow(obj, 'cause', cause);
  }
  // 2. Without the option there is no such property at all.
}
