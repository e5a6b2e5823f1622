import type * as ast from '../../../compiler/parser/nodes.ts';
import { allButLast, last } from './lists.ts';

type Params = readonly ast.Pattern[];

/** Whether the parameters are plain names, with no pattern, default value or `...`. */
export function IsSimpleParameterList(params: Params): boolean {
  if (params.length === 0) return IsSimpleParameterList_Simple();
  if (last(params).type === 'RestElement') return IsSimpleParameterList_NotSimple();
  return IsSimpleParameterList_FormalParameterList(params);
}

/**
 * `BindingElement : BindingPattern`
 * The same goes for a default value, and for a list with a rest parameter.
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [1]
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [2]
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [4]
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [6]
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [7]
 */
function IsSimpleParameterList_NotSimple(): boolean {
  // 1. A pattern, a default value or `...` is more than a plain name.
  return false;
}

/**
 * `SingleNameBinding : BindingIdentifier`
 * The same goes for no parameters at all, and for an arrow function's one bare name.
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [3]
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [5]
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [10]
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [12]
 */
function IsSimpleParameterList_Simple(): boolean {
  // 1. There is nothing here but a plain name, if that.
  return true;
}

/**
 * `FormalParameterList : FormalParameterList , FormalParameter`
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [8]
 */
function IsSimpleParameterList_FormalParameterList(list: Params): boolean {
  // 1. A parameter before the last is more than a plain name.
  if (!allButLast(list).every(IsSimpleParameterList_FormalParameter)) return false;
  // 2. The last parameter decides.
  return IsSimpleParameterList_FormalParameter(last(list));
}

/**
 * `FormalParameter : BindingElement`
 * @spec 15.1.3 https://tc39.es/ecma262/#sec-static-semantics-issimpleparameterlist [9]
 */
function IsSimpleParameterList_FormalParameter(node: ast.Pattern): boolean {
  // 1. See whether this parameter is a plain name.
  return node.type === 'Identifier'
    ? IsSimpleParameterList_Simple()
    : IsSimpleParameterList_NotSimple();
}

/** Whether a parameter has a default value. */
function HasInitializer(node: ast.Pattern): boolean {
  return node.type === 'AssignmentPattern' ? HasInitializer_Initializer() : HasInitializer_None();
}

/**
 * `BindingElement : BindingPattern`
 * The same goes for a plain name.
 * @spec 15.1.4 https://tc39.es/ecma262/#sec-static-semantics-hasinitializer [1]
 * @spec 15.1.4 https://tc39.es/ecma262/#sec-static-semantics-hasinitializer [3]
 */
function HasInitializer_None(): boolean {
  // 1. The parameter has no default value. One inside a pattern does not count.
  return false;
}

/**
 * `BindingElement : BindingPattern Initializer`
 * The same goes for a name with a default value.
 * @spec 15.1.4 https://tc39.es/ecma262/#sec-static-semantics-hasinitializer [2]
 * @spec 15.1.4 https://tc39.es/ecma262/#sec-static-semantics-hasinitializer [4]
 */
function HasInitializer_Initializer(): boolean {
  // 1. The parameter has a default value.
  return true;
}

/**
 * `FormalParameterList : FormalParameterList , FormalParameter`
 * @spec 15.1.4 https://tc39.es/ecma262/#sec-static-semantics-hasinitializer [5]
 */
function HasInitializer_FormalParameterList(list: Params): boolean {
  // 1. A parameter before the last has a default value.
  if (allButLast(list).some(HasInitializer)) return true;
  // 2. The last parameter decides.
  return HasInitializer(last(list));
}

/** A function's `length`: how many parameters come before the first default value or `...`. */
export function ExpectedArgumentCount(params: Params): number {
  if (params.length === 0 || params[0].type === 'RestElement') return ExpectedArgumentCount_None();
  if (last(params).type === 'RestElement') return ExpectedArgumentCount_FormalParameters(params);
  if (params.length === 1) return ExpectedArgumentCount_FormalParameter(params[0]);
  return ExpectedArgumentCount_FormalParameterList(params);
}

/**
 * `FormalParameters : [empty]`
 * The same goes for a rest parameter on its own.
 * @spec 15.1.5 https://tc39.es/ecma262/#sec-static-semantics-expectedargumentcount [1]
 */
function ExpectedArgumentCount_None(): number {
  // 1. No argument is expected.
  return 0;
}

/**
 * `FormalParameters : FormalParameterList , FunctionRestParameter`
 * @spec 15.1.5 https://tc39.es/ecma262/#sec-static-semantics-expectedargumentcount [2]
 */
function ExpectedArgumentCount_FormalParameters(params: Params): number {
  // 1. The rest parameter does not count.
  return ExpectedArgumentCount(allButLast(params));
}

/**
 * `FormalParameterList : FormalParameter`
 * The same goes for a setter's parameter.
 * @spec 15.1.5 https://tc39.es/ecma262/#sec-static-semantics-expectedargumentcount [3]
 * @spec 15.1.5 https://tc39.es/ecma262/#sec-static-semantics-expectedargumentcount [7]
 */
function ExpectedArgumentCount_FormalParameter(node: ast.Pattern): number {
  // 1. A parameter with a default value expects no argument.
  if (HasInitializer(node)) return 0;
  // 2. A parameter without a default expects one argument.
  return 1;
}

/**
 * `FormalParameterList : FormalParameterList , FormalParameter`
 * @spec 15.1.5 https://tc39.es/ecma262/#sec-static-semantics-expectedargumentcount [4]
 */
function ExpectedArgumentCount_FormalParameterList(list: Params): number {
  const earlier = allButLast(list);
  // 1. Count the parameters before the last, as far as the first default value.
  const firstDefault = earlier.findIndex(HasInitializer);
  const count = firstDefault < 0 ? earlier.length : firstDefault;
  // 2. The last parameter does not count if it, or one before it, has a default value.
  if (HasInitializer_FormalParameterList(earlier) || HasInitializer(last(list))) return count;
  // 3. Otherwise it expects one more argument.
  return count + 1;
}
