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
  // 1. Stands in for NewTarget in a plain call.
  const ctor = activeFunction();
  // 2. The body comes last. An explicit `undefined` is converted like any other value.
  const bodyArg = args.length === 0 ? '' : args[args.length - 1];
  // 3. Everything before it names parameters.
  return CreateDynamicFunction(ctor, newTarget, 'normal', args.slice(0, -1), bodyArg);
}

type DynamicFunctionKind = 'normal' | 'generator' | 'async' | 'async-generator';

const DYNAMIC_FUNCTIONS: Record<
  DynamicFunctionKind,
  { prefix: DynamicFunctionPrefix; fallbackProto: IntrinsicName }
> = {
  normal: { prefix: 'function', fallbackProto: '%Function.prototype%' },
  generator: { prefix: 'function*', fallbackProto: '%GeneratorFunction.prototype%' },
  async: { prefix: 'async function', fallbackProto: '%AsyncFunction.prototype%' },
  'async-generator': {
    prefix: 'async function*',
    fallbackProto: '%AsyncGeneratorFunction.prototype%',
  },
};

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
  // 1. `new` is optional.
  newTarget ??= ctor;
  // 2-5. The prefix is all that the parser needs to pick its grammar.
  const { prefix, fallbackProto } = DYNAMIC_FUNCTIONS[kind];
  // 6-8.a. From left to right.
  const paramStrings = paramArgs.map((arg) => ToString(arg));
  // 9. Converted last.
  const bodyString = ToString(bodyArg);
  // 10-11. The host may forbid this, as it may `eval`.
  HostEnsureCanCompileStrings(currentRealm(), paramStrings, bodyString, false);
  // 12-13. One string may hold several parameters, or a part of one.
  const paramString = joinStringList(paramStrings, ',');
  chargeForString(paramString.length + bodyString.length);
  let parsed: ReturnType<typeof parseDynamicFunction>;
  try {
    // 14-24. Neither part can reach into the other, say with an open comment.
    parsed = parseDynamicFunction(prefix, paramString, bodyString);
  } catch (caught) {
    throw caught instanceof ParseError ? parseErrorToThrow(caught) : caught;
  }
  // 25. Not read if there was a syntax error.
  const funcProto = GetPrototypeFromConstructor(newTarget, fallbackProto);
  // The runner takes the remaining steps, which make the function.
  return codeRunner().createFunction(parsed.source, parsed.node, funcProto);
}

/**
 * Calls a function with the arguments in an array.
 * @spec 20.2.3.1 https://tc39.es/ecma262/#sec-function.prototype.apply
 */
function Function_prototype_apply(func: Value, thisArg: Value, argArray: Value): Value {
  // 1-2. Checked before the array is read.
  if (!IsCallable(func)) throw incompatibleReceiverError(func, 'function');
  // 3-3.b. Reflect.apply would insist on an array.
  if (isNullish(argArray)) return PrepareForTailCall(func, thisArg, []);
  // 4. Anything with a length will do.
  const argList = CreateListFromArrayLike(argArray);
  // 5-6. The callee takes our place on the stack.
  return PrepareForTailCall(func, thisArg, argList);
}

/**
 * Fixes a function's `this` and its first arguments.
 * @spec 20.2.3.2 https://tc39.es/ecma262/#sec-function.prototype.bind
 */
function Function_prototype_bind(target: Value, thisArgAndArgs: Arguments): JSObject {
  const args = thisArgAndArgs.slice(1);
  // 1-2. A class can be bound too.
  if (!IsCallable(target)) throw incompatibleReceiverError(target, 'function');
  // 3. It has no properties yet.
  const boundFunc = BoundFunctionCreate(target, thisArgAndArgs[0], args);
  // 4. Unless the target tells us better.
  let length = 0;
  // 5. An inherited length is ignored.
  const targetHasLength = HasOwnProperty(target, 'length');
  // 6. It may have been deleted.
  if (targetHasLength) {
    // 6.a. Or redefined as anything at all.
    const targetLength = Get(target, 'length');
    // 6.b. Other types are not converted.
    if (typeof targetLength === 'number') {
      // 6.b.i-6.b.iii. The parameters still open. The host's arithmetic handles both infinities.
      length = Math.max(ToIntegerOrInfinity(targetLength) - args.length, 0);
    }
  }
  // 7. Comes before `name`, as in every function.
  SetFunctionLength(boundFunc, length);
  // 8. An inherited name does count.
  const targetName = Get(target, 'name');
  // 9-10. Binding again repeats the prefix.
  SetFunctionName(boundFunc, typeof targetName === 'string' ? targetName : '', 'bound');
  // 11. It never has a `prototype` property.
  return boundFunc;
}

/**
 * Calls a function with a chosen `this`.
 * @spec 20.2.3.3 https://tc39.es/ecma262/#sec-function.prototype.call
 */
function Function_prototype_call(func: Value, thisArgAndArgs: Arguments): Value {
  // 1-2. Our own `this` is the function to call.
  if (!IsCallable(func)) throw incompatibleReceiverError(func, 'function');
  // 3-4. The callee takes our place on the stack.
  return PrepareForTailCall(func, thisArgAndArgs[0], thisArgAndArgs.slice(1));
}

/**
 * Gives a function's source text, or a stand-in for it.
 * @spec 20.2.3.5 https://tc39.es/ecma262/#sec-function.prototype.tostring
 */
function Function_prototype_toString(thisValue: Value): string {
  // 1. Not converted.
  const func = thisValue;
  // 2. Written in guest code.
  if (hasSourceText(func) && HostHasSourceTextAvailable(func)) {
    // 2.a. Exactly as written, comments included.
    return func.data.sourceText!();
  }
  // 3. Redefining `name` does not change this.
  if (hasKind(func, BuiltinFunctionKind)) return nativeFunctionText(func.data.initialName);
  // 4. Bound functions and proxies give nothing away.
  if (IsCallable(func)) return nativeFunctionText('');
  // 5. Inheriting from Function.prototype is not enough.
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
  // 1-2. Searches the value's prototype chain.
  return OrdinaryHasInstance(thisValue, value);
}

/**
 * Whether a function may show its source text. Ours all may.
 * @spec 20.2.5 https://tc39.es/ecma262/#sec-hosthassourcetextavailable
 */
function HostHasSourceTextAvailable(_func: JSObject): boolean {
  return true;
}
