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
  // 1. Not callable.
  if (newTarget === undefined) throw typeError("DisposableStack must be called with 'new'");
  // 2-5. It owes nothing yet.
  return createStack(newTarget, []);
}

function createStack(ctor: JSObject, resources: DisposableResource[]): JSObject {
  return OrdinaryCreateFromConstructor(ctor, '%DisposableStack.prototype%', DisposableStackKind, {
    state: 'pending',
    resources,
  });
}

function requirePending(stack: Value): asserts stack is JSObject<DisposableStackSlots> {
  RequireInternalSlot(stack, DisposableStackKind);
  if (stack.data.state === 'disposed') {
    throw referenceError('This DisposableStack has been disposed or moved');
  }
}

/**
 * Takes on a value that cannot dispose of itself, with a function that can.
 * @spec 27.3.3.1 https://tc39.es/ecma262/#sec-disposablestack.prototype.adopt
 */
function DisposableStack_prototype_adopt(stack: Value, value: Value, onDispose: Value): Value {
  // 1-3. What is added later would never be disposed of.
  requirePending(stack);
  // 4. Checked now, though it is called later.
  if (!IsCallable(onDispose)) throw typeError(`${describe(onDispose)} is not a function`);
  // 5-6. The value is its argument, not its `this`.
  const func = CreateBuiltinFunction(() => Call(onDispose, undefined, [value]), 0, '');
  // 7. So even a primitive can be adopted.
  AddDisposableResource(stack.data.resources, undefined, 'sync-dispose', func);
  // 8. For use in a declaration.
  return value;
}

/**
 * Adds a function to be called on disposal.
 * @spec 27.3.3.3 https://tc39.es/ecma262/#sec-disposablestack.prototype.defer
 */
function DisposableStack_prototype_defer(stack: Value, onDispose: Value): undefined {
  // 1-3. What is added later would never be called.
  requirePending(stack);
  // 4. Checked now, though it is called later.
  if (!IsCallable(onDispose)) throw typeError(`${describe(onDispose)} is not a function`);
  // 5-6. It will get no arguments.
  AddDisposableResource(stack.data.resources, undefined, 'sync-dispose', onDispose);
}

/**
 * Disposes of everything on the stack, newest first.
 * @spec 27.3.3.4 https://tc39.es/ecma262/#sec-disposablestack.prototype.dispose
 */
function DisposableStack_prototype_dispose(stack: Value): undefined {
  // 1-2. The brand check.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3. A second call is harmless.
  if (stack.data.state === 'disposed') return;
  // 4. First, since the clean-up can call back into it.
  stack.data.state = 'disposed';
  // 5. None of these resources awaits, so one step runs them all.
  DisposeResources(stack.data.resources.splice(0), undefined).next();
}

/**
 * Whether the stack is used up.
 * @spec 27.3.3.5 https://tc39.es/ecma262/#sec-get-disposablestack.prototype.disposed
 */
function get_DisposableStack_prototype_disposed(stack: Value): boolean {
  // 1-2. The brand check.
  RequireInternalSlot(stack, DisposableStackKind);
  // 3-4. True from the start of disposal, and after a move.
  return stack.data.state === 'disposed';
}

/**
 * Hands everything over to a new stack, so that it can outlive this one's scope.
 * @spec 27.3.3.6 https://tc39.es/ecma262/#sec-disposablestack.prototype.move
 */
function DisposableStack_prototype_move(stack: Value): Value {
  // 1-3. It can be moved only once.
  requirePending(stack);
  // 4-6. Never an instance of a subclass.
  const newStack = createStack(intrinsic('%DisposableStack%'), stack.data.resources);
  // 7-8. Marked as disposed, though nothing was.
  stack.data.resources = [];
  stack.data.state = 'disposed';
  // 9. The new owner.
  return newStack;
}

/**
 * Takes on a value that can dispose of itself.
 * @spec 27.3.3.7 https://tc39.es/ecma262/#sec-disposablestack.prototype.use
 */
function DisposableStack_prototype_use(stack: Value, value: Value): Value {
  // 1-3. What is added later would never be disposed of.
  requirePending(stack);
  // 4. Just as `using` would.
  AddDisposableResource(stack.data.resources, value, 'sync-dispose');
  // 5. For use in a declaration.
  return value;
}
