import {
  Attribute,
  builtinObject,
  CompletionType,
  type Coroutine,
  CreateIteratorResultObject,
  hasKind,
  holding,
  incompatibleReceiverError,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type IteratorRecord,
  type JSObject,
  method,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  RunSuspendedContext,
  Suspension,
  ThrowCompletion,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import {
  BuiltinCoroutine,
  type Continuation,
  continueInRealm,
  type YieldingSteps,
} from './coroutines.ts';

type GeneratorState = 'suspended-start' | 'suspended-yield' | 'executing' | 'completed';

/** What sort of built-in generator it is. A program's own generators have none. */
type GeneratorBrand = string | undefined;

export interface GeneratorSlots {
  state: GeneratorState;
  /** Dropped on completion, with `context`, to let go of its variables. */
  body: Coroutine | undefined;
  /** Runs the body to its next result. */
  context: Continuation<Value> | undefined;
  readonly brand: GeneratorBrand;
  /** Only an iterator helper has these. */
  underlyingIterators: readonly IteratorRecord[] | undefined;
}

export type GeneratorObject = JSObject<GeneratorSlots>;

export const GeneratorKind = new ObjectKind<GeneratorSlots>('Generator');

export const generatorIntrinsics: IntrinsicDefinitions = {
  '%GeneratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    properties: () => [
      intrinsicProperty('constructor', '%GeneratorFunction.prototype%', Attribute.Configurable),
      method('next', 1, GeneratorPrototype_next),
      method('return', 1, GeneratorPrototype_return),
      method('throw', 1, GeneratorPrototype_throw),
      toStringTag('Generator'),
    ],
  }),
};

/** The result of calling a generator function, once its parameters are bound. */
export function createGenerator(func: JSObject, body: Coroutine): JSObject {
  const slots = generatorSlots(body, undefined);
  const gen = OrdinaryCreateFromConstructor(func, '%GeneratorPrototype%', GeneratorKind, slots);
  GeneratorStart(gen, body);
  return gen;
}

export function generatorSlots(body: Coroutine, brand: GeneratorBrand): GeneratorSlots {
  return {
    state: 'suspended-start',
    body,
    context: undefined,
    brand,
    underlyingIterators: undefined,
  };
}

export function completeGenerator({ data }: GeneratorObject): void {
  data.state = 'completed';
  data.body = undefined;
  data.context = undefined;
}

/**
 * Runs a generator to its next `yield`.
 * @spec 27.8.1.2 https://tc39.es/ecma262/#sec-generator.prototype.next
 */
export function GeneratorPrototype_next(thisValue: Value, value: Value): Value {
  // 1. Resume the generator. The argument becomes the value of the `yield` that it stopped at.
  return GeneratorResume(thisValue, value, undefined);
}

/**
 * Makes a generator return from where it stopped.
 * @spec 27.8.1.3 https://tc39.es/ecma262/#sec-generator.prototype.return
 */
export function GeneratorPrototype_return(thisValue: Value, value: Value): Value {
  // 1. `this` should be the generator.
  const gen = thisValue;
  // 2. The generator is to act as if it had met a `return`.
  const type = CompletionType.Return;
  // 3. Resume it that way. Its `finally` blocks run, and may even yield.
  return GeneratorResumeAbrupt(gen, type, value, undefined);
}

/**
 * Throws into a generator where it stopped.
 * @spec 27.8.1.4 https://tc39.es/ecma262/#sec-generator.prototype.throw
 */
export function GeneratorPrototype_throw(thisValue: Value, exception: Value): Value {
  // 1. `this` should be the generator.
  const gen = thisValue;
  // 2. The generator is to act as if it had met a `throw`.
  const type = CompletionType.Throw;
  // 3. Resume it that way. It may catch the exception and carry on.
  return GeneratorResumeAbrupt(gen, type, exception, undefined);
}

/**
 * Gives a new generator its body, without running any of it.
 * @spec 27.8.3.1 https://tc39.es/ecma262/#sec-generatorstart
 */
export function GeneratorStart(gen: GeneratorObject, genBody: Coroutine): void {
  // 2-3. Tie the generator to the execution context of its body.
  gen.data.body = genBody;
  // 4. Define how the body runs and ends. This is entered again each time the generator is resumed.
  const closure = (type: CompletionType, value: Value): Value => {
    // 4.a-4.b. Take the generator whose body is about to run.
    const acGen = gen;
    let result: Value;
    let failure: { caught: unknown } | undefined;
    try {
      // 4.c. The body is source text.
      if (!(genBody instanceof BuiltinCoroutine)) {
        // 4.c.i. Evaluate the body, up to its next `yield` or its end.
        result = RunSuspendedContext(genBody, type, value);
      } else {
        // 4.d.ii. Run the built-in's steps, up to their next value or their end.
        result = RunSuspendedContext(genBody, type, value);
      }
    } catch (caught) {
      failure = { caught };
    }
    if (failure === undefined) {
      if (genBody.suspension === Suspension.Yield) return yieldValue(acGen, result);
      if (genBody.suspension === Suspension.YieldResult) return GeneratorYield(acGen, result);
    }
    // 4.f-4.g. The body is over and its context has left the stack: mark the generator as completed.
    completeGenerator(acGen);
    let resultValue: Value;
    // 4.i-4.i.i. The body ended without a `return`: the last value is undefined.
    if (failure === undefined && genBody.ranOffEnd) resultValue = undefined;
    // 4.j-4.j.i. The body returned: the last value is what it returned.
    else if (failure === undefined) resultValue = result;
    // 4.k.ii. The body threw: the exception goes to whatever resumed the generator.
    else throw failure.caught;
    // 4.l. Return the last value, with `done` true.
    return CreateIteratorResultObject(resultValue, true);
  };
  // 5-6. Keep those steps in the generator, for the first `next` to start.
  gen.data.context = holding(closure, gen);
}

/**
 * Checks that a value is a generator of the right sort that can be resumed now.
 * @spec 27.8.3.2 https://tc39.es/ecma262/#sec-generatorvalidate
 */
function GeneratorValidate(gen: Value, genBrand: GeneratorBrand): GeneratorState {
  // 1-2. Anything but a generator is a TypeError.
  if (!hasKind(gen, GeneratorKind)) throw incompatibleReceiverError(gen, genBrand ?? 'Generator');
  // 3. The generator is of another sort than the method is for: throw a TypeError.
  if (gen.data.brand !== genBrand) throw incompatibleReceiverError(gen, genBrand ?? 'Generator');
  // 5. Read the generator's state.
  const { state } = gen.data;
  // 6. The generator is running, and cannot resume itself: throw a TypeError.
  if (state === 'executing') throw typeError('The generator is already running');
  // 7. Return the state.
  return state;
}

/**
 * Continues a generator with a value.
 * @spec 27.8.3.3 https://tc39.es/ecma262/#sec-generatorresume
 */
export function GeneratorResume(gen: Value, value: Value, genBrand: GeneratorBrand): Value {
  // 1. Check that this is a generator which is not running, and get its state.
  const state = GeneratorValidate(gen, genBrand);
  // 2. The generator has finished: answer with undefined, and `done` true.
  if (state === 'completed') return CreateIteratorResultObject(undefined, true);
  const slots = (gen as GeneratorObject).data;
  // 4. Find where the body stopped.
  const genContext = slots.context!;
  // 5. Mark the generator as running, until it yields or ends.
  slots.state = 'executing';
  // 6. Run the body from there, with the value that was sent in.
  return continueInRealm(slots.body!.realm, genContext, CompletionType.Normal, value);
}

/**
 * Continues a generator with a return or a throw.
 * @spec 27.8.3.4 https://tc39.es/ecma262/#sec-generatorresumeabrupt
 */
export function GeneratorResumeAbrupt(
  gen: Value,
  type: CompletionType.Return | CompletionType.Throw,
  value: Value,
  genBrand: GeneratorBrand,
): Value {
  // 1. Check that this is a generator which is not running, and get its state.
  let state = GeneratorValidate(gen, genBrand);
  // 2. The generator has not started, so it has no `try` that could step in.
  if (state === 'suspended-start') {
    // 2.a. Mark it as completed, without running any of it.
    completeGenerator(gen as GeneratorObject);
    // 2.c. Go on as for any finished generator.
    state = 'completed';
  }
  // 3. The generator has finished.
  if (state === 'completed') {
    // 3.a-3.a.i. `return` was called: answer with its argument, and `done` true.
    if (type === CompletionType.Return) return CreateIteratorResultObject(value, true);
    // 3.b. `throw` was called: throw its argument back at the caller.
    throw new ThrowCompletion(value);
  }
  const slots = (gen as GeneratorObject).data;
  // 5. Find where the body stopped.
  const genContext = slots.context!;
  // 6. Mark the generator as running, until it yields or ends.
  slots.state = 'executing';
  // 7. Run the body from there. The `yield` that it stopped at returns or throws.
  return continueInRealm(slots.body!.realm, genContext, type, value);
}

/**
 * Pauses a generator whose body has just suspended.
 * @spec 27.8.3.6 https://tc39.es/ecma262/#sec-generatoryield
 */
function GeneratorYield(gen: GeneratorObject, iteratorResult: Value): Value {
  // 1-3. Take the generator that is yielding.
  const slots = gen.data;
  // 5. Mark it as stopped at a `yield`, so that it can be resumed.
  slots.state = 'suspended-yield';
  // 6. Hand the result object to whatever resumed the generator.
  return iteratorResult;
}

/** Hands one value out of a built-in generator, or out of compiled code, in a new result object. */
function yieldValue(gen: GeneratorObject, arg: Value): Value {
  // A limit may stop the making of the result, and must not leave the generator running.
  gen.data.state = 'suspended-yield';
  return GeneratorYield(gen, CreateIteratorResultObject(arg, false));
}

/**
 * Makes a generator out of built-in steps.
 * @spec 27.8.3.8 https://tc39.es/ecma262/#sec-createiteratorfromclosure
 */
export function CreateIteratorFromClosure(
  closure: () => YieldingSteps,
  genBrand: GeneratorBrand,
  genProto: JSObject,
): GeneratorObject {
  // 2-3. Never: no list of slots is needed, as every generator has the one extra slot that callers want.
  const calleeContext = BuiltinCoroutine.yielding(holding(closure(), closure));
  // 4-6. Make a generator of the given sort, which has not started.
  const gen = OrdinaryObjectCreate(
    genProto,
    GeneratorKind,
    generatorSlots(calleeContext, genBrand),
  );
  // 7-13. Host: the steps are a host generator, which gets a context in this realm whenever it is resumed.
  // 14-15. Make the steps the generator's body.
  GeneratorStart(gen, calleeContext);
  // 16. Return the generator. None of its steps has run.
  return gen;
}
