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
    runAsyncSteps(AsyncDisposableStack_prototype_disposeAsync(stack)),
  ),
};

/**
 * Makes a container for resources whose disposal may have to be awaited.
 * @spec 27.4.1.1 https://tc39.es/ecma262/#sec-asyncdisposablestack
 */
function AsyncDisposableStackConstructor(_args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Not callable.
  if (newTarget === undefined) throw typeError("AsyncDisposableStack must be called with 'new'");
  // 2-5. It owes nothing yet.
  return createStack(newTarget, []);
}

function createStack(ctor: JSObject, resources: DisposableResource[]): JSObject {
  return OrdinaryCreateFromConstructor(
    ctor,
    '%AsyncDisposableStack.prototype%',
    AsyncDisposableStackKind,
    { state: 'pending', resources },
  );
}

function requirePending(stack: Value): asserts stack is JSObject<AsyncDisposableStackSlots> {
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  if (stack.data.state === 'disposed') {
    throw referenceError('This AsyncDisposableStack has been disposed or moved');
  }
}

/**
 * Takes on a value that cannot dispose of itself, with a function that can.
 * @spec 27.4.3.1 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.adopt
 */
function AsyncDisposableStack_prototype_adopt(
  stack: Value,
  value: Value,
  onDisposeAsync: Value,
): Value {
  // 1-3. What is added later would never be disposed of.
  requirePending(stack);
  // 4. Checked now, though it is called later.
  if (!IsCallable(onDisposeAsync)) throw typeError(`${describe(onDisposeAsync)} is not a function`);
  // 5-6. The value is its argument, not its `this`.
  const func = CreateBuiltinFunction(() => Call(onDisposeAsync, undefined, [value]), 0, '');
  // 7. So even a primitive can be adopted.
  AddDisposableResource(stack.data.resources, undefined, 'async-dispose', func);
  // 8. For use in a declaration.
  return value;
}

/**
 * Adds a function to be called on disposal.
 * @spec 27.4.3.3 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.defer
 */
function AsyncDisposableStack_prototype_defer(stack: Value, onDisposeAsync: Value): undefined {
  // 1-3. What is added later would never be called.
  requirePending(stack);
  // 4. Checked now, though it is called later.
  if (!IsCallable(onDisposeAsync)) throw typeError(`${describe(onDisposeAsync)} is not a function`);
  // 5-6. What it returns will be awaited.
  AddDisposableResource(stack.data.resources, undefined, 'async-dispose', onDisposeAsync);
}

/**
 * Disposes of everything on the stack, newest first, waiting for each in turn.
 * @spec 27.4.3.4 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.disposeAsync
 */
function* AsyncDisposableStack_prototype_disposeAsync(stack: Value): AwaitingSteps {
  // 1-2. The method is async, so even this failure is a rejection.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3. A second call does not wait for the first.
  if (stack.data.state === 'disposed') return;
  // 4. First, since the clean-up can call back into it.
  stack.data.state = 'disposed';
  // 5. Its awaits are ours.
  yield* DisposeResources(stack.data.resources.splice(0), undefined);
}

/**
 * Whether the stack is used up.
 * @spec 27.4.3.5 https://tc39.es/ecma262/#sec-get-asyncdisposablestack.prototype.disposed
 */
function get_AsyncDisposableStack_prototype_disposed(stack: Value): boolean {
  // 1-2. The brand check.
  RequireInternalSlot(stack, AsyncDisposableStackKind);
  // 3-4. True from the start of disposal, and after a move.
  return stack.data.state === 'disposed';
}

/**
 * Hands everything over to a new stack, so that it can outlive this one's scope.
 * @spec 27.4.3.6 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.move
 */
function AsyncDisposableStack_prototype_move(stack: Value): Value {
  // 1-3. It can be moved only once.
  requirePending(stack);
  // 4-6. Never an instance of a subclass.
  const newStack = createStack(intrinsic('%AsyncDisposableStack%'), stack.data.resources);
  // 7-8. Marked as disposed, though nothing was.
  stack.data.resources = [];
  stack.data.state = 'disposed';
  // 9. The new owner.
  return newStack;
}

/**
 * Takes on a value that can dispose of itself.
 * @spec 27.4.3.7 https://tc39.es/ecma262/#sec-asyncdisposablestack.prototype.use
 */
function AsyncDisposableStack_prototype_use(stack: Value, value: Value): Value {
  // 1-3. What is added later would never be disposed of.
  requirePending(stack);
  // 4. Just as `await using` would.
  AddDisposableResource(stack.data.resources, value, 'async-dispose');
  // 5. For use in a declaration.
  return value;
}
