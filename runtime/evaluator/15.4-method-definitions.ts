import {
  currentRealm,
  DefinePropertyOrThrow,
  intrinsic,
  type JSObject,
  PrivateNameRecord,
  SetFunctionName,
} from '../../abstract-ops/index.ts';
import type {
  FunctionExpression,
  MethodDefinition,
  Property,
} from '../../compiler/parser/nodes.ts';
import { firstTokenFrom } from '../../compiler/parser/trivia.ts';
import type { ElementName } from './7.3-class-instances.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import {
  defineGeneratorPrototype,
  DefineMethodProperty,
  MakeMethod,
  OrdinaryFunctionCreate,
  type PrivateElement,
} from './10.2-creating-functions.ts';
import { evaluateElementName } from './15.7-class-elements.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { textMatchedBy } from './syntax.ts';

/** A method or an accessor, of a class or an object literal. */
type MethodNode = MethodDefinition | Property;

/** OrdinaryFunctionCreate for a method, in the present scope. A method's text leaves out `static`. */
function createMethod(proto: JSObject, node: MethodNode): ECMAScriptFunction {
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv, code } = running();
  const func = node.value as FunctionExpression;
  const start =
    'static' in node && node.static
      ? firstTokenFrom(code.source, node.start + 'static'.length)
      : node.start;
  const sourceText = textMatchedBy({ start, end: node.end });
  return OrdinaryFunctionCreate(
    proto,
    sourceText,
    func.params,
    func,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
}

/**
 * `MethodDefinition : ClassElementName ( UniqueFormalParameters ) { FunctionBody }`
 * @spec 15.4.4 https://tc39.es/ecma262/#sec-runtime-semantics-definemethod
 */
export function* DefineMethod(
  node: MethodNode,
  obj: JSObject,
  proto?: JSObject,
): Evaluating<{ key: ElementName; closure: ECMAScriptFunction }> {
  // 1. Evaluate the method's name.
  const propertyKey = yield* evaluateElementName(node);
  // 2-3. The method will close over the present scope.
  const { realm } = running();
  // 4. Any method but a class's constructor inherits from Function.prototype.
  if (proto === undefined) proto = realm.functionPrototype;
  // 5-6. Make the function.
  const closure = createMethod(proto, node);
  // 7-8. Tie it to its object, for `super`.
  MakeMethod(closure, obj);
  return { key: propertyKey, closure };
}

export function MethodDefinitionEvaluation(
  node: MethodNode,
  obj: JSObject,
  enumerable: boolean,
): Evaluating<PrivateElement | undefined> {
  if (node.kind === 'get') return MethodDefinitionEvaluation_Getter(node, obj, enumerable);
  if (node.kind === 'set') return MethodDefinitionEvaluation_Setter(node, obj, enumerable);
  const { generator, async } = node.value as FunctionExpression;
  if (generator)
    return async
      ? MethodDefinitionEvaluation_AsyncGenerator(node, obj, enumerable)
      : MethodDefinitionEvaluation_Generator(node, obj, enumerable);
  return async
    ? MethodDefinitionEvaluation_Async(node, obj, enumerable)
    : MethodDefinitionEvaluation_Method(node, obj, enumerable);
}

/**
 * `MethodDefinition : ClassElementName ( UniqueFormalParameters ) { FunctionBody }`
 * @spec 15.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation [1]
 */
function* MethodDefinitionEvaluation_Method(
  node: MethodNode,
  obj: JSObject,
  enumerable: boolean,
): Evaluating<PrivateElement | undefined> {
  // 1-2. Make the method, and name it after its key.
  const methodDef = yield* DefineMethod(node, obj);
  SetFunctionName(methodDef.closure, methodDef.key);
  // 3. Install it on the object.
  return DefineMethodProperty(obj, methodDef.key, methodDef.closure, enumerable);
}

/**
 * `MethodDefinition : get ClassElementName ( ) { FunctionBody }`
 * @spec 15.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation [2]
 */
function* MethodDefinitionEvaluation_Getter(
  node: MethodNode,
  obj: JSObject,
  enumerable: boolean,
): Evaluating<PrivateElement | undefined> {
  // 1. Evaluate the getter's name.
  const propertyKey = yield* evaluateElementName(node);
  // 2-4. Take the realm of the running code.
  const { realm } = running();
  // 5-6. Make the getter, closed over the present scope.
  const closure = createMethod(realm.functionPrototype, node);
  // 7-8. Tie it to its object, for `super`, and put "get" before its name.
  MakeMethod(closure, obj);
  SetFunctionName(closure, propertyKey, 'get');
  // 9-9.a. A private getter is no property: hand it back, for the class to add to each instance.
  if (propertyKey instanceof PrivateNameRecord)
    return { key: propertyKey, kind: 'accessor', get: closure, set: undefined };
  // 10-11. Define the getter. The property keeps any setter that it has.
  DefinePropertyOrThrow(obj, propertyKey, { get: closure, enumerable, configurable: true });
  return undefined;
}

/**
 * `MethodDefinition : set ClassElementName ( PropertySetParameterList ) { FunctionBody }`
 * @spec 15.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation [3]
 */
function* MethodDefinitionEvaluation_Setter(
  node: MethodNode,
  obj: JSObject,
  enumerable: boolean,
): Evaluating<PrivateElement | undefined> {
  // 1. Evaluate the setter's name.
  const propertyKey = yield* evaluateElementName(node);
  // 2-5. Make the setter, closed over the present scope.
  const closure = createMethod(currentRealm().functionPrototype, node);
  // 6-7. Tie it to its object, for `super`, and put "set" before its name.
  MakeMethod(closure, obj);
  SetFunctionName(closure, propertyKey, 'set');
  // 8-8.a. A private setter is no property: hand it back, for the class to add to each instance.
  if (propertyKey instanceof PrivateNameRecord)
    return { key: propertyKey, kind: 'accessor', get: undefined, set: closure };
  // 9-10. Define the setter. The property keeps any getter that it has.
  DefinePropertyOrThrow(obj, propertyKey, { set: closure, enumerable, configurable: true });
  return undefined;
}

/**
 * `GeneratorMethod : * ClassElementName ( UniqueFormalParameters ) { GeneratorBody }`
 * @spec 15.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation [4]
 */
function* MethodDefinitionEvaluation_Generator(
  node: MethodNode,
  obj: JSObject,
  enumerable: boolean,
): Evaluating<PrivateElement | undefined> {
  // 1. Evaluate the method's name.
  const propertyKey = yield* evaluateElementName(node);
  // 2-5. Make the generator method, closed over the present scope.
  const closure = createMethod(intrinsic('%GeneratorFunction.prototype%'), node);
  // 6-7. Tie it to its object, for `super`, and name it after its key.
  MakeMethod(closure, obj);
  SetFunctionName(closure, propertyKey);
  // 8-9. Give it a `prototype` for its generators to inherit from.
  defineGeneratorPrototype(closure, '%GeneratorPrototype%');
  // 10. Install it on the object.
  return DefineMethodProperty(obj, propertyKey, closure, enumerable);
}

/**
 * `AsyncGeneratorMethod : async * ClassElementName ( UniqueFormalParameters ) { AsyncGeneratorBody }`
 * @spec 15.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation [5]
 */
function* MethodDefinitionEvaluation_AsyncGenerator(
  node: MethodNode,
  obj: JSObject,
  enumerable: boolean,
): Evaluating<PrivateElement | undefined> {
  // 1. Evaluate the method's name.
  const propertyKey = yield* evaluateElementName(node);
  // 2-5. Make the async generator method, closed over the present scope.
  const closure = createMethod(intrinsic('%AsyncGeneratorFunction.prototype%'), node);
  // 6-7. Tie it to its object, for `super`, and name it after its key.
  MakeMethod(closure, obj);
  SetFunctionName(closure, propertyKey);
  // 8-9. Give it a `prototype` for its generators to inherit from.
  defineGeneratorPrototype(closure, '%AsyncGeneratorPrototype%');
  // 10. Install it on the object.
  return DefineMethodProperty(obj, propertyKey, closure, enumerable);
}

/**
 * `AsyncMethod : async ClassElementName ( UniqueFormalParameters ) { AsyncFunctionBody }`
 * @spec 15.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-methoddefinitionevaluation [6]
 */
function* MethodDefinitionEvaluation_Async(
  node: MethodNode,
  obj: JSObject,
  enumerable: boolean,
): Evaluating<PrivateElement | undefined> {
  // 1. Evaluate the method's name.
  const propertyKey = yield* evaluateElementName(node);
  // 2-5. Make the async method, closed over the present scope.
  const closure = createMethod(intrinsic('%AsyncFunction.prototype%'), node);
  // 6-7. Tie it to its object, for `super`, and name it after its key.
  MakeMethod(closure, obj);
  SetFunctionName(closure, propertyKey);
  // 8. Install it on the object.
  return DefineMethodProperty(obj, propertyKey, closure, enumerable);
}
