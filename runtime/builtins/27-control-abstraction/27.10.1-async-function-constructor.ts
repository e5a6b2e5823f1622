import {
  activeFunction,
  type Arguments,
  Attribute,
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type JSObject,
  toStringTag,
  type Value,
} from '../../../abstract-ops/index.ts';
import { CreateDynamicFunction } from '../20-fundamental-objects/index.ts';

export const asyncFunctionIntrinsics: IntrinsicDefinitions = {
  '%AsyncFunction%': builtinConstructor({
    name: 'AsyncFunction',
    length: 1,
    steps: AsyncFunctionConstructor,
    prototype: '%AsyncFunction.prototype%',
    inherits: '%Function%',
  }),
  '%AsyncFunction.prototype%': builtinObject({
    inherits: '%Function.prototype%',
    properties: () => [
      intrinsicProperty('constructor', '%AsyncFunction%', Attribute.Configurable),
      toStringTag('AsyncFunction'),
    ],
  }),
};

/**
 * Compiles an async function from strings.
 * @spec 27.10.1.1 https://tc39.es/ecma262/#sec-async-function-constructor-arguments
 */
function AsyncFunctionConstructor(args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Take this constructor, which stands in for `new.target` in a plain call.
  const activeFunc = activeFunction();
  let bodyArg = args.at(-1);
  // 2. There are no arguments: the body is empty.
  if (args.length === 0) bodyArg = '';
  // 3. Compile the parameters and the body into a function, which sees only the global scope.
  return CreateDynamicFunction(activeFunc, newTarget, 'async', args.slice(0, -1), bodyArg);
}
