import { currentRealm, type JSObject, SetFunctionName } from '../../abstract-ops/index.ts';
import type { FunctionExpression } from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import {
  defineGeneratorPrototype,
  MakeConstructor,
  OrdinaryFunctionCreate,
} from './10.2-creating-functions.ts';

/**
 * Goes on, once the text of `new Function` or its kin has been parsed, by making the function.
 * @spec 20.2.1.1.1 https://tc39.es/ecma262/#sec-createdynamicfunction
 * @continues
 */
export function finishDynamicFunction(
  source: SourceText,
  node: FunctionExpression,
  funcProto: JSObject,
): JSObject {
  const sourceText = { source, start: node.start, end: node.end, isInStrictCode: false };
  // 26-28. Make the function, closed over the global scope and not over its creator's.
  const func = OrdinaryFunctionCreate(
    funcProto,
    sourceText,
    node.params,
    node,
    'non-lexical-this',
    currentRealm().globalEnv,
    null,
  );
  // 29. Name it "anonymous". That name is not bound inside it.
  SetFunctionName(func, 'anonymous');
  // 30. It is a generator function.
  if (node.generator && !node.async) {
    // 30.a-30.b. Give it a `prototype` for its generators to inherit from.
    defineGeneratorPrototype(func, '%GeneratorPrototype%');
  }
  // 31. It is an async generator function.
  else if (node.generator) {
    // 31.a-31.b. Give it a `prototype` for its generators to inherit from.
    defineGeneratorPrototype(func, '%AsyncGeneratorPrototype%');
  }
  // 32-32.a. It is a plain function, which can be used with `new`.
  else if (!node.async) MakeConstructor(func);
  // 34. Give the function.
  return func;
}
