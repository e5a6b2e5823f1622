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

export const asyncGeneratorFunctionIntrinsics: IntrinsicDefinitions = {
  '%AsyncGeneratorFunction%': builtinConstructor({
    name: 'AsyncGeneratorFunction',
    length: 1,
    steps: AsyncGeneratorFunctionConstructor,
    prototype: '%AsyncGeneratorFunction.prototype%',
    inherits: '%Function%',
  }),
  '%AsyncGeneratorFunction.prototype%': builtinObject({
    inherits: '%Function.prototype%',
    properties: () => [
      intrinsicProperty('constructor', '%AsyncGeneratorFunction%', Attribute.Configurable),
      intrinsicProperty('prototype', '%AsyncGeneratorPrototype%', Attribute.Configurable),
      toStringTag('AsyncGeneratorFunction'),
    ],
  }),
};

/**
 * Compiles an async generator function from strings.
 * @spec 27.7.1.1 https://tc39.es/ecma262/#sec-asyncgeneratorfunction
 */
function AsyncGeneratorFunctionConstructor(
  args: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Take this constructor, which stands in for `new.target` in a plain call.
  const activeFunc = activeFunction();
  let bodyArg = args.at(-1);
  // 2. There are no arguments: the body is empty.
  if (args.length === 0) bodyArg = '';
  // 3. Compile the parameters and the body into a function, which sees only the global scope.
  return CreateDynamicFunction(
    activeFunc,
    newTarget,
    'async-generator',
    args.slice(0, -1),
    bodyArg,
  );
}
