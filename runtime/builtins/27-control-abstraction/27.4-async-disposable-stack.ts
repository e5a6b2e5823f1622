import {
  accessor,
  AddDisposableResource,
  type Arguments,
  builtinConstructor,
  builtinFunction,
  builtinObject,
  Call,
  CreateBuiltinFunction,
  describe,
  type DisposableResource,
  DisposeResources,
  hold,
  holding,
  intrinsic,
  type IntrinsicDefinitions,
  intrinsicProperty,
  IsCallable,
  type JSObject,
  method,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  referenceError,
  RequireInternalSlot,
  Symbols,
  type ThrowCompletion,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { runAsyncSteps } from './27.10.5-async-function-operations.ts';
import type { AwaitingSteps } from './coroutines.ts';

interface AsyncDisposableStackSlots {
  state: 'pending' | 'disposed';
  resources: DisposableResource[];
}

const AsyncDisposableStackKind = new ObjectKind<AsyncDisposableStackSlots>('AsyncDisposableStack');

export const asyncDisposableStackIntrinsics: IntrinsicDefinitions = {
  '%AsyncDisposableStack%': builtinConstructor({
    name: 'AsyncDisposableStack',
    length: 0,
    steps: AsyncDisposableStackConstructor,
    prototype: '%AsyncDisposableStack.prototype%',
  }),
  '%AsyncDisposableStack.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%AsyncDisposableStack%'),
      method('adopt', 2, AsyncDisposableStack_prototype_adopt),
      method('defer', 1, AsyncDisposableStack_prototype_defer),
      intrinsicProperty('disposeAsync', '%AsyncDisposableStack.prototype.disposeAsync%'),
      accessor('disposed', get_AsyncDisposableStack_prototype_disposed),
      method('move', 0, AsyncDisposableStack_prototype_move),
      method('use', 1, AsyncDisposableStack_prototype_use),
      intrinsicProperty(Symbols.asyncDispose, '%AsyncDisposableStack.prototype.disposeAsync%'),
      toStringTag('AsyncDisposableStack'),
    ],
  }),
  '%AsyncDisposableStack.prototype.disposeAsync%': builtinFunction('disposeAsync', 0, (stack) =>
    runAsyncSteps(AsyncDisposableStack_prototype_disposeAsync(stack), [stack]),
  ),
};

/**
 * Makes a container for resources whose disposal may have to be awaited.
 * @spec 27.4.1.1 https://tc39.es/ecma262/#sec-asyncdisposablestack
 */
function AsyncDisposableStackConstructor(_args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw typeError("AsyncDisposableStack must be called with 'new'");
  // 2-4. Make a stack that is open and holds no resources.
  const stack = createStack(newTarget);
  // 5. Return the stack.
  return stack;
}

function createStack(ctor: JSObject): JSObject<AsyncDisposableStackSlots> {
  return OrdinaryCreateFromConstructor(
    ctor,
    '%AsyncDisposableStack.prototype%',
    AsyncDisposableStackKind,
    { state: 'pending', resources: [] },
  );
}

function disposedError(): ThrowCompletion {
  return referenceError('This AsyncDisposableStack has been disposed or moved');
}

/**
 * Takes on a value that cannot dispose of itself, with a function that can.
 * @spec 27.4.3.1 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.adopt
 */
function AsyncDisposableStack_prototype_adopt(
  thisValue: Value,
  value: Value,
  onDisposeAsync: Value,
): Value {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but an AsyncDisposableStack is a TypeError.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4. The callback is not a function: throw a TypeError.
  if (!IsCallable(onDisposeAsync)) throw typeError(`${describe(onDisposeAsync)} is not a function`);
  // 5. Define how the value is disposed of.
  const closure = (): Value => {
    // 5.a. Call the callback, with the adopted value as its argument.
    return Call(onDisposeAsync, undefined, [value]);
  };
  // 6. Make that a function object.
  const func = CreateBuiltinFunction(holding(closure, onDisposeAsync, value), 0, '');
  // 7. Put the function on the stack.
  AddDisposableResource(stack.data.resources, undefined, 'async-dispose', func);
  // 8. Return the value, for use in a declaration.
  return value;
}

/**
 * Adds a function to be called on disposal.
 * @spec 27.4.3.3 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.defer
 */
function AsyncDisposableStack_prototype_defer(thisValue: Value, onDisposeAsync: Value): undefined {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but an AsyncDisposableStack is a TypeError.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4. The callback is not a function: throw a TypeError.
  if (!IsCallable(onDisposeAsync)) throw typeError(`${describe(onDisposeAsync)} is not a function`);
  // 5. Put the callback on the stack.
  AddDisposableResource(stack.data.resources, undefined, 'async-dispose', onDisposeAsync);
  // 6. Return undefined.
  return undefined;
}

/**
 * Disposes of everything on the stack, newest first, waiting for each in turn.
 * @spec 27.4.3.4 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.disposeAsync
 */
function* AsyncDisposableStack_prototype_disposeAsync(thisValue: Value): AwaitingSteps {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but an AsyncDisposableStack is a TypeError.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3. The stack has been disposed of already: do nothing.
  if (stack.data.state === 'disposed') return;
  // 4. Mark it as disposed of first, since the clean-up can call back into it.
  stack.data.state = 'disposed';
  // 5. Dispose of the resources, newest first, waiting for each in turn.
  yield* DisposeResources(hold(stack.data.resources.splice(0)), undefined);
}

/**
 * Whether the stack is used up.
 * @spec 27.4.3.5 https://tc39.es/ecma262/#sec-get-asyncdisposablestack.prototype.disposed
 */
function get_AsyncDisposableStack_prototype_disposed(thisValue: Value): boolean {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but an AsyncDisposableStack is a TypeError.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3. Disposal has begun, or the stack was moved: the answer is true.
  if (stack.data.state === 'disposed') return true;
  // 4. The stack is still open: the answer is false.
  return false;
}

/**
 * Hands everything over to a new stack, so that it can outlive this one's scope.
 * @spec 27.4.3.6 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.move
 */
function AsyncDisposableStack_prototype_move(thisValue: Value): Value {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but an AsyncDisposableStack is a TypeError.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4-5. Make a new, open stack, which is never of a subclass.
  const newStack = createStack(intrinsic('%AsyncDisposableStack%'));
  // 6. Give the resources to the new stack.
  newStack.data.resources = stack.data.resources;
  // 7. Empty the old stack.
  stack.data.resources = [];
  // 8. Mark the old stack as disposed of, though no resource was.
  stack.data.state = 'disposed';
  // 9. Return the new stack.
  return newStack;
}

/**
 * Takes on a value that can dispose of itself.
 * @spec 27.4.3.7 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.use
 */
function AsyncDisposableStack_prototype_use(thisValue: Value, value: Value): Value {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but an AsyncDisposableStack is a TypeError.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4. Put the value on the stack with its own method of disposal, as `await using` would.
  AddDisposableResource(stack.data.resources, value, 'async-dispose');
  // 5. Return the value, for use in a declaration.
  return value;
}
