import type * as ast from '../../../compiler/parser/nodes.ts';

type FunctionDefinition =
  ast.FunctionExpression | ast.ArrowFunctionExpression | ast.ClassExpression;

/** Whether a function or class has a name of its own. */
function HasName(expr: FunctionDefinition): boolean {
  return expr.id === null ? HasName_Anonymous() : HasName_Named();
}

/**
 * `FunctionExpression : function ( FormalParameters ) { FunctionBody }`
 * The same goes for arrow functions, and for any other function or class without a name.
 * @spec 8.4.1 https://tc39.es/ecma262/#sec-static-semantics-hasname [2]
 */
function HasName_Anonymous(): boolean {
  // 1. No name is written before the parameters or the class's body.
  return false;
}

/**
 * `FunctionExpression : function BindingIdentifier ( FormalParameters ) { FunctionBody }`
 * The same goes for any other function or class with a name.
 * @spec 8.4.1 https://tc39.es/ecma262/#sec-static-semantics-hasname [3]
 */
function HasName_Named(): boolean {
  // 1. The function or class is written with a name.
  return true;
}

/** Whether an expression is a function or a class, written on the spot. */
function IsFunctionDefinition(expr: ast.Expression): expr is FunctionDefinition {
  switch (expr.type) {
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
      return IsFunctionDefinition_Function();
    default:
      return IsFunctionDefinition_Other();
  }
}

/**
 * `PrimaryExpression : this`
 * The same goes for every expression that is not a function or a class.
 * @spec 8.4.2 https://tc39.es/ecma262/#sec-static-semantics-isfunctiondefinition [2]
 */
function IsFunctionDefinition_Other(): boolean {
  // 1. This expression does not define a function, even if its value is one.
  return false;
}

/**
 * `AssignmentExpression : ArrowFunction`
 * The same goes for every other function expression, and for a class expression.
 * @spec 8.4.2 https://tc39.es/ecma262/#sec-static-semantics-isfunctiondefinition [3]
 */
function IsFunctionDefinition_Function(): boolean {
  // 1. This expression defines a function or a class.
  return true;
}

/**
 * Whether an expression makes a function or class that takes its name from where it is put.
 * @spec 8.4.3 https://tc39.es/ecma262/#sec-isanonymousfunctiondefinition
 */
export function IsAnonymousFunctionDefinition(expr: ast.Expression): boolean {
  // 1. Only a function or class that is written right here can be given a name.
  if (!IsFunctionDefinition(expr)) return false;
  // 2. See whether it has a name of its own.
  const hasName = HasName(expr);
  // 3. If it has, it keeps that name.
  if (hasName) return false;
  // 4. It has none, so it can be given one.
  return true;
}

/** Whether the target at the start of `parent` is a bare name. One in parentheses starts later than its parent. */
export function IsIdentifierRef(target: ast.Node, parent: ast.Span): boolean {
  const isBareName = target.type === 'Identifier' && target.start === parent.start;
  return isBareName ? IsIdentifierRef_IdentifierReference() : IsIdentifierRef_Other();
}

/**
 * `PrimaryExpression : IdentifierReference`
 * @spec 8.4.4 https://tc39.es/ecma262/#sec-static-semantics-isidentifierref [1]
 */
function IsIdentifierRef_IdentifierReference(): boolean {
  // 1. The target is a bare name.
  return true;
}

/**
 * `PrimaryExpression : this`
 * The same goes for every other target, and for a name in parentheses.
 * @spec 8.4.4 https://tc39.es/ecma262/#sec-static-semantics-isidentifierref [2]
 */
function IsIdentifierRef_Other(): boolean {
  // 1. The target is not a bare name.
  return false;
}
