import {
  Attribute,
  builtinObject,
  CompletionType,
  type Coroutine,
  CreateIteratorResultObject,
  hasKind,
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
  // 1. The value becomes that of the `yield` it was stopped at.
  return GeneratorResume(thisValue, value, undefined);
}

/**
 * Makes a generator return from where it stopped.
 * @spec 27.8.1.3 https://tc39.es/ecma262/#sec-generator.prototype.return
 */
function GeneratorPrototype_return(gen: Value, value: Value): Value {
  // 1-3. Its `finally` blocks run, and may even yield.
  return GeneratorResumeAbrupt(gen, CompletionType.Return, value, undefined);
}

/**
 * Throws into a generator where it stopped.
 * @spec 27.8.1.4 https://tc39.es/ecma262/#sec-generator.prototype.throw
 */
function GeneratorPrototype_throw(gen: Value, exception: Value): Value {
  // 1-3. It may catch the exception and carry on.
  return GeneratorResumeAbrupt(gen, CompletionType.Throw, exception, undefined);
}

/**
 * Gives a new generator its body, without running any of it.
 * @spec 27.8.3.1 https://tc39.es/ecma262/#sec-generatorstart
 */
export function GeneratorStart(gen: GeneratorObject, genBody: Coroutine): void {
  // 2-3. The closure captures the generator, so the context need not point to it.
  // 4. Entered afresh each time the generator is resumed.
  const closure = (type: CompletionType, value: Value): Value => {
    let result: Value;
    try {
      // 4.a-4.d.ii. Source text and built-in steps look alike from here.
      result = RunSuspendedContext(genBody, type, value);
    } catch (caught) {
      // An uncaught exception finishes it too, and goes to the resumer (steps 4.g and 4.k).
      completeGenerator(gen);
      throw caught;
    }
    if (genBody.suspension === Suspension.Yield) return yieldValue(gen, result);
    if (genBody.suspension === Suspension.YieldResult) return GeneratorYield(gen, result);
    // 4.f-4.g. For good.
    completeGenerator(gen);
    // 4.i-4.l. Running off the end has already been turned into returning `undefined`.
    return CreateIteratorResultObject(result, true);
  };
  // 5-7. The first `next` calls it.
  gen.data.context = closure;
}

/**
 * Checks that a value is a generator of the right sort that can be resumed now.
 * @spec 27.8.3.2 https://tc39.es/ecma262/#sec-generatorvalidate
 */
function GeneratorValidate(gen: Value, genBrand: GeneratorBrand): asserts gen is GeneratorObject {
  // 1-3. The brand keeps each prototype's methods to its own generators.
  if (!hasKind(gen, GeneratorKind) || gen.data.brand !== genBrand) {
    throw incompatibleReceiverError(gen, genBrand ?? 'Generator');
  }
  // 5-7. It cannot resume itself. The caller reads the other states from the slot.
  if (gen.data.state === 'executing') throw typeError('The generator is already running');
}

/**
 * Continues a generator with a value.
 * @spec 27.8.3.3 https://tc39.es/ecma262/#sec-generatorresume
 */
export function GeneratorResume(gen: Value, value: Value, genBrand: GeneratorBrand): Value {
  // 1. Throws if it is running.
  GeneratorValidate(gen, genBrand);
  const slots = gen.data;
  // 2. It may be asked any number of times.
  if (slots.state === 'completed') return CreateIteratorResultObject(undefined, true);
  // 4-5. Locked until it yields or ends.
  slots.state = 'executing';
  // 6. Its result objects come from its own realm.
  return continueInRealm(slots.body!.realm, slots.context!, CompletionType.Normal, value);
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
  // 1. Throws if it is running.
  GeneratorValidate(gen, genBrand);
  const slots = gen.data;
  // 2-2.c. It has entered no `try` yet, so none of it needs to run.
  if (slots.state === 'suspended-start') completeGenerator(gen);
  // 3. The completion bounces straight back.
  if (slots.state === 'completed') {
    // 3.a-3.a.i. With the caller's own value.
    if (type === CompletionType.Return) return CreateIteratorResultObject(value, true);
    // 3.b. Nothing is left to catch it.
    throw new ThrowCompletion(value);
  }
  // 5-6. Locked until it yields or ends.
  slots.state = 'executing';
  // 7. The `yield` that it was stopped at completes this way.
  return continueInRealm(slots.body!.realm, slots.context!, type, value);
}

/**
 * Pauses a generator whose body has just suspended.
 * @spec 27.8.3.6 https://tc39.es/ecma262/#sec-generatoryield
 */
function GeneratorYield(gen: GeneratorObject, iteratorResult: Value): Value {
  // 1-5. It may be resumed again.
  gen.data.state = 'suspended-yield';
  // 6. This is what the resumer's call returns.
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
  const calleeContext = BuiltinCoroutine.yielding(closure());
  // 2-6. The one extra slot that any caller wants is always there.
  const gen = OrdinaryObjectCreate(
    genProto,
    GeneratorKind,
    generatorSlots(calleeContext, genBrand),
  );
  // 7-15. The context has the current realm and no function. It is pushed when it is resumed.
  GeneratorStart(gen, calleeContext);
  // 16. None of the steps has run.
  return gen;
}
