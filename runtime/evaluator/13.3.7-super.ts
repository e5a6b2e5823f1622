import {
  Construct,
  GetValue,
  IsConstructor,
  type JSObject,
  Reference,
  type Value,
} from '../../abstract-ops/index.ts';
import type { CallExpression, Expression, MemberExpression } from '../../compiler/parser/nodes.ts';
import { InitializeInstanceElements } from './7.3-class-instances.ts';
import { BindThisValue, GetSuperBase } from './9.1-function-environment-operations.ts';
import type { FunctionEnvironment } from './9.1-function-environments.ts';
import { GetNewTarget, GetThisEnvironment } from './9.4-execution-contexts.ts';
import { nameAfterDot } from './13.3-property-accessors.ts';
import { ArgumentListEvaluation } from './13.3.8-argument-lists.ts';
import { at, atTarget, culpritError, IsStrict } from './context.ts';
import { type Evaluating, fromShallowStack } from './driver.ts';
import { Evaluation } from './evaluation.ts';

/**
 * `SuperProperty : super [ Expression ]`
 * @spec 13.3.7.1 https://tc39.es/ecma262/#sec-super-keyword-runtime-semantics-evaluation [1]
 */
export function* Evaluation_SuperElement(node: MemberExpression): Evaluating<Reference> {
  at(node.start);
  // 1-2. Read `this`, before the brackets are evaluated.
  const actualThis = GetThisEnvironment().GetThisBinding();
  // 3-4. Evaluate the expression in the brackets.
  const propertyNameValue = GetValue(yield* Evaluation(node.property as Expression));
  atTarget(node);
  // 5-7. Refer to the parent's property, on behalf of `this`.
  return MakeSuperPropertyReference(actualThis, propertyNameValue, IsStrict());
}

/**
 * `SuperProperty : super . IdentifierName`
 * @spec 13.3.7.1 https://tc39.es/ecma262/#sec-super-keyword-runtime-semantics-evaluation [2]
 */
export function* Evaluation_SuperProperty(node: MemberExpression): Evaluating<Reference> {
  at(node.start);
  // 1-2. Read the value of `this`.
  const actualThis = GetThisEnvironment().GetThisBinding();
  atTarget(node);
  // 3-5. Refer to the parent's property, on behalf of `this`.
  return MakeSuperPropertyReference(actualThis, nameAfterDot(node), IsStrict());
}

/**
 * `SuperCall : super Arguments`
 * @spec 13.3.7.1 https://tc39.es/ecma262/#sec-super-keyword-runtime-semantics-evaluation [3]
 */
export function* Evaluation_SuperCall(node: CallExpression): Evaluating<JSObject> {
  // 1. Take the class that `new` was used on, which decides the new object's prototype.
  const newTarget = GetNewTarget()!;
  // 3. Find the parent's constructor.
  const superCtor = GetSuperConstructor();
  // 4. Evaluate the arguments.
  const argList = yield* ArgumentListEvaluation(node.arguments);
  at(node.start, node.callee);
  // 5. The parent is no constructor: throw.
  if (!IsConstructor(superCtor)) throw culpritError(superCtor, 'a constructor');
  // 6. Have the parent make the object.
  const result = yield* fromShallowStack(() => Construct(superCtor, argList, newTarget));
  // 7-9. That object becomes `this`.
  const thisER = GetThisEnvironment() as FunctionEnvironment;
  BindThisValue(thisER, result);
  // 10-12. Add this class's fields now, after the parent's constructor has run.
  InitializeInstanceElements(result, thisER.functionObject);
  // 13. The call evaluates to `this`.
  return result;
}

/**
 * What `super()` calls.
 * @spec 13.3.7.2 https://tc39.es/ecma262/#sec-getsuperconstructor
 */
function GetSuperConstructor(): JSObject | null {
  // 1-3. Find the constructor that is running.
  const activeFunc = (GetThisEnvironment() as FunctionEnvironment).functionObject;
  // 5-6. The parent is that constructor's prototype, whatever it is now.
  return activeFunc.internal_get_prototype_of();
}

/**
 * The reference for `super.name` or `super[name]`.
 * @spec 13.3.7.3 https://tc39.es/ecma262/#sec-makesuperpropertyreference
 */
function MakeSuperPropertyReference(
  actualThis: Value,
  propertyKey: Value,
  strict: boolean,
): Reference {
  // 1-4. Find the prototype of the object that the running method was defined on.
  const baseValue = GetSuperBase(GetThisEnvironment() as FunctionEnvironment);
  // 5. Refer to the property there, but with the present `this` as the receiver.
  return new Reference(baseValue, propertyKey, strict, 'super', actualThis);
}
