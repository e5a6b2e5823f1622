// How guest code gives an object a `stack`. The spec has no such property, but libraries expect it.
import {
  activeFunction,
  agent,
  DefinePropertyOrThrow,
  describe,
  ErrorKind,
  hasKind,
  installStack,
  isObject,
  isOrdinaryKey,
  type JSObject,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';

/**
 * Installs a `stack` that starts at the caller of `creator`. If that function is not running, it
 * starts at the caller of the active built-in.
 */
export function recordStack(obj: JSObject, creator: Value): void {
  const frames = installStack(obj, isRunning(creator) ? creator : activeFunction());
  if (hasKind(obj, ErrorKind)) obj.data.frames = frames;
}

function isRunning(func: Value): func is JSObject {
  if (!isObject(func)) return false;
  let context = agent.running;
  while (context !== null && context.func !== func) context = context.caller;
  return context !== null;
}

/** `Error.captureStackTrace(obj, creator)`, which began in V8. It works on any ordinary object. */
export function Error_captureStackTrace(_thisValue: Value, obj: Value, creator: Value): undefined {
  if (!isObject(obj) || !isOrdinaryKey(obj, 'stack')) {
    throw typeError(`Cannot capture a stack trace on ${describe(obj)}`);
  }
  // `recordStack` writes straight to storage, so this is where a frozen object refuses.
  DefinePropertyOrThrow(obj, 'stack', { writable: true, enumerable: false, configurable: true });
  recordStack(obj, creator);
}
