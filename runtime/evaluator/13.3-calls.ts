import {
  type Arguments,
  Call,
  Construct,
  type Environment,
  GetThisValue,
  GetValue,
  intrinsic,
  IsCallable,
  IsConstructor,
  isObject,
  IsPropertyReference,
  type JSObject,
  Reference,
  SameValue,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  CallExpression,
  Expression,
  NewExpression,
  TaggedTemplateExpression,
} from '../../compiler/parser/nodes.ts';
import { Evaluation_SuperCall } from './13.3.7-super.ts';
import { type ArgumentList, ArgumentListEvaluation } from './13.3.8-argument-lists.ts';
import { PerformEval } from './19.2.1.1-perform-eval.ts';
import { at, culpritError, IsStrict, running } from './context.ts';
import { type Evaluating, fromShallowStack } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';
import { IsInTailPosition } from './static-semantics/index.ts';
import { hasArguments, isCallExpression } from './syntax.ts';
import { endWithTailCall } from './tail-calls.ts';

type CallNode = CallExpression | TaggedTemplateExpression;

export function evaluateNewExpression(node: NewExpression): Evaluating<JSObject> {
  return hasArguments(node)
    ? Evaluation_NewWithArguments(node)
    : Evaluation_NewWithoutArguments(node);
}

/**
 * `NewExpression : new NewExpression`
 * @spec 13.3.5.1 https://tc39.es/ecma262/#sec-new-operator-runtime-semantics-evaluation [1]
 */
function* Evaluation_NewWithoutArguments(node: NewExpression): Evaluating<JSObject> {
  // 1. Construct, with no arguments.
  return yield* EvaluateNew(node, undefined);
}

/**
 * `MemberExpression : new MemberExpression Arguments`
 * @spec 13.3.5.1 https://tc39.es/ecma262/#sec-new-operator-runtime-semantics-evaluation [2]
 */
function* Evaluation_NewWithArguments(node: NewExpression): Evaluating<JSObject> {
  // 1. Construct, with the arguments in the parentheses.
  return yield* EvaluateNew(node, node.arguments);
}

/**
 * Carries out `new`.
 * @spec 13.3.5.1.1 https://tc39.es/ecma262/#sec-evaluatenew
 */
function* EvaluateNew(
  node: NewExpression,
  argumentsNode: ArgumentList | undefined,
): Evaluating<JSObject> {
  // 1-2. Evaluate the constructor.
  const ctor = GetValue(yield* Evaluation(node.callee));
  let argList: Arguments;
  // 3-3.a. No parentheses means no arguments.
  if (argumentsNode === undefined) {
    argList = [];
  } else {
    // 4.a. Evaluate the arguments, even if what is to be constructed is no constructor.
    argList = yield* ArgumentListEvaluation(argumentsNode);
  }
  at(node.start, node.callee);
  // 5. The value cannot be used with `new`: throw.
  if (!IsConstructor(ctor)) throw culpritError(ctor, 'a constructor');
  // 6. Run the constructor.
  return yield* fromShallowStack(() => Construct(ctor, argList));
}

export function evaluateCallExpression(node: CallExpression): Evaluating<Value> {
  const { callee } = node;
  if (callee.type === 'Super') return Evaluation_SuperCall(node);
  return isCallExpression(callee, node)
    ? Evaluation_ChainedCall(node, callee)
    : Evaluation_Call(node, callee);
}

/**
 * `CallExpression : CoverCallExpressionAndAsyncArrowHead`
 * @spec 13.3.6.1 https://tc39.es/ecma262/#sec-function-calls-runtime-semantics-evaluation [1]
 */
function* Evaluation_Call(node: CallExpression, memberExpr: Expression): Evaluating<Value> {
  // 1-3. Parser: tell this call from the head of an async arrow function.
  // 4. Evaluate what is to be called. If that gives a reference, it will supply `this`.
  const ref = yield* Evaluation(memberExpr);
  // 5. Read the function.
  const func = GetValue(ref);
  // 6. The function is called by the plain name `eval`.
  if (ref instanceof Reference && !IsPropertyReference(ref) && ref.referencedName === 'eval') {
    // 6.a. It is the real `eval`, so this is a direct eval, which sees the caller's variables.
    if (SameValue(func, intrinsic('%eval%'))) {
      // 6.a.i. Evaluate the arguments.
      const argList = yield* ArgumentListEvaluation(node.arguments);
      // 6.a.ii. There is nothing to evaluate.
      if (argList.length === 0) return undefined;
      // 6.a.iii. Only the first argument counts.
      const [evalArg] = argList;
      let strictCaller = false;
      // 6.a.iv. The call is in strict code, which makes the evaluated text strict too.
      if (IsStrict()) strictCaller = true;
      at(node.start);
      // 6.a.v. Run the text in the present scope.
      return PerformEval(evalArg, strictCaller, true);
    }
  }
  // 7-9. Evaluate the arguments and make the call.
  return yield* EvaluateCall(func, ref, node, isTailCall(node));
}

/**
 * `CallExpression : CallExpression Arguments`
 * @spec 13.3.6.1 https://tc39.es/ecma262/#sec-function-calls-runtime-semantics-evaluation [2]
 */
function* Evaluation_ChainedCall(node: CallExpression, callee: Expression): Evaluating<Value> {
  // 1-2. Evaluate what is to be called, which itself contains a call.
  const ref = yield* Evaluation(callee);
  const func = GetValue(ref);
  // 3-5. Evaluate the arguments and make the call.
  return yield* EvaluateCall(func, ref, node, isTailCall(node));
}

/**
 * Works out `this`, evaluates the arguments of a call or a tagged template, and calls.
 * @spec 13.3.6.2 https://tc39.es/ecma262/#sec-evaluatecall
 */
export function* EvaluateCall(
  func: Value,
  thisValueRef: Operand,
  call: CallNode,
  tailPosition: boolean,
): Evaluating<Value> {
  let thisValue: Value;
  // 1. The function was read through a name or a property.
  if (thisValueRef instanceof Reference) {
    // 1.a-1.a.i. It was read from an object just now, so that object is `this`.
    if (IsPropertyReference(thisValueRef)) {
      thisValue = GetThisValue(thisValueRef);
    } else {
      // 1.b.i-1.b.iii. It was called by a plain name, so `this` is undefined, except inside `with`.
      thisValue = (thisValueRef.base as Environment).WithBaseObject();
    }
  } else {
    // 2.a. The function is the result of an expression, so `this` is undefined.
    thisValue = undefined;
  }
  // 3. Evaluate the arguments, even if the function turns out to be none.
  const argList = yield* ArgumentListEvaluation(
    call.type === 'CallExpression' ? call.arguments : call.quasi,
  );
  atCall(call);
  // 4. A primitive cannot be called: throw.
  if (!isObject(func)) throw culpritError(func, 'a function');
  // 5. This object cannot be called: throw.
  if (!IsCallable(func)) throw culpritError(func, 'a function');
  // 6. This is a tail call: the present call ends first, and the new one takes its place.
  if (tailPosition) return endWithTailCall(func, thisValue, argList);
  // 7. Call the function.
  return yield* fromShallowStack(() => Call(func, thisValue, argList));
}

/**
 * `MemberExpression : MemberExpression TemplateLiteral`
 * `CallExpression : CallExpression TemplateLiteral`
 * @spec 13.3.11.1 https://tc39.es/ecma262/#sec-tagged-templates-runtime-semantics-evaluation [1]
 * @spec 13.3.11.1 https://tc39.es/ecma262/#sec-tagged-templates-runtime-semantics-evaluation [2]
 */
export function* Evaluation_TaggedTemplate(node: TaggedTemplateExpression): Evaluating<Value> {
  // 1-2. Evaluate the tag.
  const tagRef = yield* Evaluation(node.tag);
  const tagFunc = GetValue(tagRef);
  // 3-5. Call it with the template's strings and substitutions.
  return yield* EvaluateCall(tagFunc, tagRef, node, isTailCall(node));
}

export function isTailCall(call: CallNode): boolean {
  const { functionNode, strict } = running().code;
  return IsInTailPosition(call, functionNode, strict);
}

function atCall(call: CallNode): void {
  if (call.type === 'TaggedTemplateExpression') return at(call.quasi.start, call.tag);
  const { callee } = call;
  at(callee.type === 'MemberExpression' ? callee.property.start : call.start, callee);
}
