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

interface DisposableStackSlots {
  state: 'pending' | 'disposed';
  resources: DisposableResource[];
}

const DisposableStackKind = new ObjectKind<DisposableStackSlots>('DisposableStack');

export const disposableStackIntrinsics: IntrinsicDefinitions = {
  '%DisposableStack%': builtinConstructor({
    name: 'DisposableStack',
    length: 0,
    steps: DisposableStackConstructor,
    prototype: '%DisposableStack.prototype%',
  }),
  '%DisposableStack.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%DisposableStack%'),
      method('adopt', 2, DisposableStack_prototype_adopt),
      method('defer', 1, DisposableStack_prototype_defer),
      intrinsicProperty('dispose', '%DisposableStack.prototype.dispose%'),
      accessor('disposed', get_DisposableStack_prototype_disposed),
      method('move', 0, DisposableStack_prototype_move),
      method('use', 1, DisposableStack_prototype_use),
      intrinsicProperty(Symbols.dispose, '%DisposableStack.prototype.dispose%'),
      toStringTag('DisposableStack'),
    ],
  }),
  '%DisposableStack.prototype.dispose%': builtinFunction(
    'dispose',
    0,
    DisposableStack_prototype_dispose,
  ),
};

/**
 * Makes a container for resources that are to be disposed of together.
 * @spec 27.3.1.1 https://tc39.es/ecma262/#sec-disposablestack
 */
function DisposableStackConstructor(_args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw typeError("DisposableStack must be called with 'new'");
  // 2-4. Make a stack that is open and holds no resources.
  const stack = createStack(newTarget);
  // 5. Return the stack.
  return stack;
}

function createStack(ctor: JSObject): JSObject<DisposableStackSlots> {
  return OrdinaryCreateFromConstructor(ctor, '%DisposableStack.prototype%', DisposableStackKind, {
    state: 'pending',
    resources: [],
  });
}

function disposedError(): ThrowCompletion {
  return referenceError('This DisposableStack has been disposed or moved');
}

/**
 * Takes on a value that cannot dispose of itself, with a function that can.
 * @spec 27.3.3.1 https://tc39.es/ecma262/#sec-disposablestack.prototype.adopt
 */
function DisposableStack_prototype_adopt(thisValue: Value, value: Value, onDispose: Value): Value {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but a DisposableStack is a TypeError.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4. The callback is not a function: throw a TypeError.
  if (!IsCallable(onDispose)) throw typeError(`${describe(onDispose)} is not a function`);
  // 5. Define how the value is disposed of.
  const closure = (): Value => {
    // 5.a. Call the callback, with the adopted value as its argument.
    return Call(onDispose, undefined, [value]);
  };
  // 6. Make that a function object.
  const func = CreateBuiltinFunction(holding(closure, onDispose, value), 0, '');
  // 7. Put the function on the stack.
  AddDisposableResource(stack.data.resources, undefined, 'sync-dispose', func);
  // 8. Return the value, for use in a declaration.
  return value;
}

/**
 * Adds a function to be called on disposal.
 * @spec 27.3.3.3 https://tc39.es/ecma262/#sec-disposablestack.prototype.defer
 */
function DisposableStack_prototype_defer(thisValue: Value, onDispose: Value): undefined {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but a DisposableStack is a TypeError.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4. The callback is not a function: throw a TypeError.
  if (!IsCallable(onDispose)) throw typeError(`${describe(onDispose)} is not a function`);
  // 5. Put the callback on the stack.
  AddDisposableResource(stack.data.resources, undefined, 'sync-dispose', onDispose);
  // 6. Return undefined.
  return undefined;
}

/**
 * Disposes of everything on the stack, newest first.
 * @spec 27.3.3.4 https://tc39.es/ecma262/#sec-disposablestack.prototype.dispose
 */
function DisposableStack_prototype_dispose(thisValue: Value): undefined {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but a DisposableStack is a TypeError.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3. The stack has been disposed of already: do nothing.
  if (stack.data.state === 'disposed') return;
  // 4. Mark it as disposed of first, since the clean-up can call back into it.
  stack.data.state = 'disposed';
  // 5. Dispose of the resources, newest first.
  DisposeResources(hold(stack.data.resources.splice(0)), undefined).next();
}

/**
 * Whether the stack is used up.
 * @spec 27.3.3.5 https://tc39.es/ecma262/#sec-get-disposablestack.prototype.disposed
 */
function get_DisposableStack_prototype_disposed(thisValue: Value): boolean {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but a DisposableStack is a TypeError.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3. Disposal has begun, or the stack was moved: the answer is true.
  if (stack.data.state === 'disposed') return true;
  // 4. The stack is still open: the answer is false.
  return false;
}

/**
 * Hands everything over to a new stack, so that it can outlive this one's scope.
 * @spec 27.3.3.6 https://tc39.es/ecma262/#sec-disposablestack.prototype.move
 */
function DisposableStack_prototype_move(thisValue: Value): Value {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but a DisposableStack is a TypeError.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4-5. Make a new, open stack, which is never of a subclass.
  const newStack = createStack(intrinsic('%DisposableStack%'));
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
 * @spec 27.3.3.7 https://tc39.es/ecma262/#sec-disposablestack.prototype.use
 */
function DisposableStack_prototype_use(thisValue: Value, value: Value): Value {
  // 1. `this` should be the stack.
  const stack = thisValue;
  // 2. Anything but a DisposableStack is a TypeError.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3. The stack has been disposed of or moved: throw a ReferenceError.
  if (stack.data.state === 'disposed') throw disposedError();
  // 4. Put the value on the stack with its own method of disposal, as `using` would.
  AddDisposableResource(stack.data.resources, value, 'sync-dispose');
  // 5. Return the value, for use in a declaration.
  return value;
}
