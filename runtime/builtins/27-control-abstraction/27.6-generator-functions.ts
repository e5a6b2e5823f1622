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

export const generatorFunctionIntrinsics: IntrinsicDefinitions = {
  '%GeneratorFunction%': builtinConstructor({
    name: 'GeneratorFunction',
    length: 1,
    steps: GeneratorFunctionConstructor,
    prototype: '%GeneratorFunction.prototype%',
    inherits: '%Function%',
  }),
  '%GeneratorFunction.prototype%': builtinObject({
    inherits: '%Function.prototype%',
    properties: () => [
      intrinsicProperty('constructor', '%GeneratorFunction%', Attribute.Configurable),
      intrinsicProperty('prototype', '%GeneratorPrototype%', Attribute.Configurable),
      toStringTag('GeneratorFunction'),
    ],
  }),
};

/**
 * Compiles a generator function from strings.
 * @spec 27.6.1.1 https://tc39.es/ecma262/#sec-generatorfunction
 */
function GeneratorFunctionConstructor(args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Take this constructor, which stands in for `new.target` in a plain call.
  const activeFunc = activeFunction();
  let bodyArg = args.at(-1);
  // 2. There are no arguments: the body is empty.
  if (args.length === 0) bodyArg = '';
  // 3. Compile the parameters and the body into a function, which sees only the global scope.
  return CreateDynamicFunction(activeFunc, newTarget, 'generator', args.slice(0, -1), bodyArg);
}
