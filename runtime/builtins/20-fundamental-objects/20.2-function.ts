import {
  activeFunction,
  type Arguments,
  Attribute,
  BoundFunctionCreate,
  builtinConstructor,
  builtinFunction,
  BuiltinFunctionKind,
  chargeForString,
  CreateBuiltinFunction,
  CreateListFromArrayLike,
  currentRealm,
  Get,
  GetPrototypeFromConstructor,
  hasKind,
  HasOwnProperty,
  hasSourceText,
  hold,
  incompatibleReceiverError,
  type IntrinsicDefinitions,
  type IntrinsicName,
  intrinsicProperty,
  IsCallable,
  isNullish,
  joinStringList,
  type JSObject,
  method,
  OrdinaryHasInstance,
  PrepareForTailCall,
  SetFunctionLength,
  SetFunctionName,
  Symbols,
  ToIntegerOrInfinity,
  ToString,
  type Value,
  variadic,
} from '../../../abstract-ops/index.ts';
import {
  type DynamicFunctionPrefix,
  parseDynamicFunction,
  ParseError,
} from '../../../compiler/parser/index.ts';
import { codeRunner } from '../code-runner.ts';
import { parseErrorToThrow } from '../parse-errors.ts';
import { HostEnsureCanCompileStrings } from '../19-global-object/19.2.1-eval.ts';

export const functionIntrinsics: IntrinsicDefinitions = {
  '%Function%': builtinConstructor({
    name: 'Function',
    length: 1,
    steps: FunctionConstructor,
    prototype: '%Function.prototype%',
  }),
  '%Function.prototype%': {
    // The prototype is itself a function, which does nothing.
    create: (realm) =>
      CreateBuiltinFunction(() => undefined, 0, '', realm, realm.intrinsic('%Object.prototype%')),
    properties: () => [
      intrinsicProperty('apply', '%Function.prototype.apply%'),
      method('bind', 1, variadic(Function_prototype_bind)),
      intrinsicProperty('call', '%Function.prototype.call%'),
      intrinsicProperty('constructor', '%Function%'),
      method('toString', 0, Function_prototype_toString),
      intrinsicProperty(
        Symbols.hasInstance,
        '%Function.prototype[Symbol.hasInstance]%',
        Attribute.None,
      ),
    ],
  },
  // The spec does not name these three. The interpreter does, in order to recognize them.
  '%Function.prototype.apply%': builtinFunction('apply', 2, Function_prototype_apply),
  '%Function.prototype.call%': builtinFunction('call', 1, variadic(Function_prototype_call)),
  '%Function.prototype[Symbol.hasInstance]%': builtinFunction(
    Symbols.hasInstance,
    1,
    Function_prototype_hasInstance,
  ),
};

/**
 * Makes a function from strings.
 * @spec 20.2.1.1 https://tc39.es/ecma262/#sec-function-p1-p2-pn-body
 */
function FunctionConstructor(args: Arguments, newTarget: JSObject | undefined): JSObject {
  // 1. Take the Function constructor itself, which stands in for NewTarget in a plain call.
  const ctor = activeFunction();
  let bodyArg: Value;
  // 2. There are no arguments: the body is empty. Otherwise it is the last one.
  if (args.length === 0) bodyArg = '';
  else bodyArg = args[args.length - 1];
  // 3. Make the function, with the other arguments as its parameters.
  return CreateDynamicFunction(ctor, newTarget, 'normal', args.slice(0, -1), bodyArg);
}

type DynamicFunctionKind = 'normal' | 'generator' | 'async' | 'async-generator';

/**
 * Compiles parameters and a body, for the constructors of all four sorts of function.
 * @spec 20.2.1.1.1 https://tc39.es/ecma262/#sec-createdynamicfunction
 */
export function CreateDynamicFunction(
  ctor: JSObject,
  newTarget: JSObject | undefined,
  kind: DynamicFunctionKind,
  paramArgs: Arguments,
  bodyArg: Value,
): JSObject {
  // 1. The call was without `new`: act as if it were there.
  if (newTarget === undefined) newTarget = ctor;
  let prefix: DynamicFunctionPrefix;
  let fallbackProto: IntrinsicName;
  // 2. A plain function is wanted.
  if (kind === 'normal') {
    // 2.a-2.d. Start its source with `function`, which picks the grammar.
    prefix = 'function';
    // 2.e. Default to the prototype of plain functions.
    fallbackProto = '%Function.prototype%';
  }
  // 3. A generator is wanted.
  else if (kind === 'generator') {
    // 3.a-3.d. Start its source with `function*`, which picks the grammar.
    prefix = 'function*';
    // 3.e. Default to the prototype of generator functions.
    fallbackProto = '%GeneratorFunction.prototype%';
  }
  // 4. An async function is wanted.
  else if (kind === 'async') {
    // 4.a-4.d. Start its source with `async function`, which picks the grammar.
    prefix = 'async function';
    // 4.e. Default to the prototype of async functions.
    fallbackProto = '%AsyncFunction.prototype%';
  } else {
    // 5.b-5.e. Start the source with `async function*`, which picks the grammar.
    prefix = 'async function*';
    // 5.f. Default to the prototype of async generator functions.
    fallbackProto = '%AsyncGeneratorFunction.prototype%';
  }
  // 6. Count the parameter arguments.
  const argCount = paramArgs.length;
  // 7. Start a list for their text.
  const paramStrings: string[] = hold([]);
  // 8. Take them from left to right.
  for (const arg of paramArgs) {
    // 8.a. Convert this one to a string.
    paramStrings.push(ToString(arg));
  }
  // 9. Convert the body to a string.
  const bodyString = ToString(bodyArg);
  // 10-11. Let the host forbid compiling text, as it may for `eval`.
  HostEnsureCanCompileStrings(currentRealm(), paramStrings, bodyString, false);
  // 12. Start with an empty parameter list.
  let paramString = '';
  // 13. Parameters were given.
  if (argCount > 0) {
    // 13.a-13.c. Host: it joins the strings with commas. One may hold several parameters, or a part of one.
    paramString = joinStringList(paramStrings, ',');
  }
  chargeForString(paramString.length + bodyString.length);
  let parsed: ReturnType<typeof parseDynamicFunction>;
  try {
    // 14-24. Parser: it checks the parameters, the body and the whole, so neither part can reach into the other.
    parsed = parseDynamicFunction(prefix, paramString, bodyString);
  } catch (caught) {
    throw caught instanceof ParseError ? parseErrorToThrow(caught) : caught;
  }
  // 25. Get the new function's prototype from NewTarget.
  const funcProto = GetPrototypeFromConstructor(newTarget, fallbackProto);
  // The runner takes the remaining steps, which make the function.
  return codeRunner().createFunction(parsed.source, parsed.node, funcProto);
}

/**
 * Calls a function with the arguments in an array.
 * @spec 20.2.3.1 https://tc39.es/ecma262/#sec-function.prototype.apply
 */
function Function_prototype_apply(thisValue: Value, thisArg: Value, argArray: Value): Value {
  // 1. Take the receiver, the value of `this`.
  const func = thisValue;
  // 2. It is not a function: throw a TypeError.
  if (!IsCallable(func)) throw incompatibleReceiverError(func, 'function');
  // 3. No argument list was given.
  if (isNullish(argArray)) {
    // 3.a. Set up a tail call of the function, with no arguments.
    const tailCall = PrepareForTailCall(func, thisArg, []);
    // 3.b. Hand it to the caller, who makes the call.
    return tailCall;
  }
  // 4. Read the arguments from the array-like object.
  const argList = CreateListFromArrayLike(argArray);
  // 5-6. Tail-call the function with those arguments.
  return PrepareForTailCall(func, thisArg, argList);
}

/**
 * Fixes a function's `this` and its first arguments.
 * @spec 20.2.3.2 https://tc39.es/ecma262/#sec-function.prototype.bind
 */
function Function_prototype_bind(thisValue: Value, thisArgAndArgs: Arguments): JSObject {
  const args = thisArgAndArgs.slice(1);
  // 1. Take the receiver, the value of `this`.
  const target = thisValue;
  // 2. It is not a function: throw a TypeError.
  if (!IsCallable(target)) throw incompatibleReceiverError(target, 'function');
  // 3. Make the bound function, which has no properties yet.
  const boundFunc = BoundFunctionCreate(target, thisArgAndArgs[0], args);
  // 4. Start with a length of 0.
  let length = 0;
  // 5. Check whether the target has a `length` of its own.
  const targetHasLength = HasOwnProperty(target, 'length');
  // 6. The target has its own `length`.
  if (targetHasLength) {
    // 6.a. Read that length.
    const targetLength = Get(target, 'length');
    // 6.b. The length is a Number. Other types are ignored.
    if (typeof targetLength === 'number') {
      // 6.b.i-6.b.i.1. It is Infinity: the bound function's is too.
      if (targetLength === Infinity) length = Infinity;
      // 6.b.ii-6.b.ii.1. It is -Infinity: use 0.
      else if (targetLength === -Infinity) length = 0;
      else {
        // 6.b.iii.1. Drop any fraction.
        const targetLengthAsInt = ToIntegerOrInfinity(targetLength);
        // 6.b.iii.3. Count the bound arguments.
        const argCount = args.length;
        // 6.b.iii.4. Subtract the number of bound arguments from the length, stopping at 0.
        length = Math.max(targetLengthAsInt - argCount, 0);
      }
    }
  }
  // 7. Give the bound function its `length`.
  SetFunctionLength(boundFunc, length);
  // 8. Read the target's name, own or inherited.
  let targetName = Get(target, 'name');
  // 9. The name is not a string: use an empty one.
  if (typeof targetName !== 'string') targetName = '';
  // 10. Name the new function, with "bound" in front.
  SetFunctionName(boundFunc, targetName, 'bound');
  // 11. Return the bound function.
  return boundFunc;
}

/**
 * Calls a function with a chosen `this`.
 * @spec 20.2.3.3 https://tc39.es/ecma262/#sec-function.prototype.call
 */
function Function_prototype_call(thisValue: Value, thisArgAndArgs: Arguments): Value {
  // 1. Take the receiver, the value of `this`.
  const func = thisValue;
  // 2. It is not a function: throw a TypeError.
  if (!IsCallable(func)) throw incompatibleReceiverError(func, 'function');
  // 3-4. Tail-call the function with those arguments.
  return PrepareForTailCall(func, thisArgAndArgs[0], thisArgAndArgs.slice(1));
}

/**
 * Gives a function's source text, or a stand-in for it.
 * @spec 20.2.3.5 https://tc39.es/ecma262/#sec-function.prototype.tostring
 */
function Function_prototype_toString(thisValue: Value): string {
  // 1. Take the receiver as the function.
  const func = thisValue;
  // 2. The function was written in JavaScript, and its source is kept.
  if (hasSourceText(func) && HostHasSourceTextAvailable(func)) {
    // 2.a. Return the source exactly as written.
    return func.data.sourceText!();
  }
  // 3. It is a built-in: return a native-code stub with its original name.
  if (hasKind(func, BuiltinFunctionKind)) return nativeFunctionText(func.data.initialName);
  // 4. It is a bound function or a proxy: return a nameless native-code stub.
  if (IsCallable(func)) return nativeFunctionText('');
  // 5. Any other value is a TypeError.
  throw incompatibleReceiverError(func, 'function');
}

/** The names of built-ins that the NativeFunction grammar allows: `at`, `get [Symbol.species]`. */
const NATIVE_FUNCTION_NAME = /^(?:[gs]et )?(?:[A-Za-z_$][\w$]*|\[Symbol\.[A-Za-z]+\])$/;

/** A name that would break the grammar, such as RegExp's `get $&`, is left out. */
function nativeFunctionText(name: string): string {
  return `function ${NATIVE_FUNCTION_NAME.test(name) ? name : ''}() { [native code] }`;
}

/**
 * What `instanceof` means unless a constructor says otherwise.
 * @spec 20.2.3.6 https://tc39.es/ecma262/#sec-function.prototype-%symbol.hasinstance%
 */
function Function_prototype_hasInstance(thisValue: Value, value: Value): boolean {
  // 1-2. Search the value's prototype chain for this function's `prototype`.
  return OrdinaryHasInstance(thisValue, value);
}

/**
 * Whether a function may show its source text. Ours all may.
 * @spec 20.2.5 https://tc39.es/ecma262/#sec-hosthassourcetextavailable
 */
function HostHasSourceTextAvailable(_func: JSObject): boolean {
  return true;
}
