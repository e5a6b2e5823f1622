import type { Environment, JSObject } from '../../abstract-ops/index.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import { InstantiateOrdinaryFunctionObject } from './15.2-function-definitions.ts';
import { InstantiateGeneratorFunctionObject } from './15.5-generator-functions.ts';
import { InstantiateAsyncGeneratorFunctionObject } from './15.6-async-generator-functions.ts';
import { InstantiateAsyncFunctionObject } from './15.8-async-functions.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';

export function InstantiateFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  if (node.generator && node.async)
    return InstantiateFunctionObject_AsyncGenerator(node, envRecord, privateEnv);
  if (node.generator) return InstantiateFunctionObject_Generator(node, envRecord, privateEnv);
  if (node.async) return InstantiateFunctionObject_AsyncFunction(node, envRecord, privateEnv);
  return InstantiateFunctionObject_Function(node, envRecord, privateEnv);
}

/**
 * `FunctionDeclaration : function BindingIdentifier ( FormalParameters ) { FunctionBody }`
 * `FunctionDeclaration : function ( FormalParameters ) { FunctionBody }`
 * @spec 8.6.1 https://tc39.es/ecma262/#sec-runtime-semantics-instantiatefunctionobject [1]
 */
function InstantiateFunctionObject_Function(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1. Make the declared function, before any statement of its scope runs.
  return InstantiateOrdinaryFunctionObject(node, envRecord, privateEnv);
}

/**
 * `GeneratorDeclaration : function * BindingIdentifier ( FormalParameters ) { GeneratorBody }`
 * `GeneratorDeclaration : function * ( FormalParameters ) { GeneratorBody }`
 * @spec 8.6.1 https://tc39.es/ecma262/#sec-runtime-semantics-instantiatefunctionobject [2]
 */
function InstantiateFunctionObject_Generator(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1. Make the declared generator function, before any statement of its scope runs.
  return InstantiateGeneratorFunctionObject(node, envRecord, privateEnv);
}

/**
 * `AsyncGeneratorDeclaration : async function * BindingIdentifier ( FormalParameters ) { AsyncGeneratorBody }`
 * `AsyncGeneratorDeclaration : async function * ( FormalParameters ) { AsyncGeneratorBody }`
 * @spec 8.6.1 https://tc39.es/ecma262/#sec-runtime-semantics-instantiatefunctionobject [3]
 */
function InstantiateFunctionObject_AsyncGenerator(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1. Make the declared async generator function, before any statement of its scope runs.
  return InstantiateAsyncGeneratorFunctionObject(node, envRecord, privateEnv);
}

/**
 * `AsyncFunctionDeclaration : async function BindingIdentifier ( FormalParameters ) { AsyncFunctionBody }`
 * `AsyncFunctionDeclaration : async function ( FormalParameters ) { AsyncFunctionBody }`
 * @spec 8.6.1 https://tc39.es/ecma262/#sec-runtime-semantics-instantiatefunctionobject [4]
 */
function InstantiateFunctionObject_AsyncFunction(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1. Make the declared async function, before any statement of its scope runs.
  return InstantiateAsyncFunctionObject(node, envRecord, privateEnv);
}
