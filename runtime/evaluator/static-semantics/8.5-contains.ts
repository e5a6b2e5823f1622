// The text can search a tree for any symbol. Only a module's `await` is looked for after parsing, so these
// functions take no symbol. The parser answers the other searches on its way.
import { chargeSteps } from '../../../abstract-ops/index.ts';
import type * as ast from '../../../compiler/parser/nodes.ts';
import { allButLast, last } from './lists.ts';

/** A node, or the one token that is looked for. */
type Child = ast.Node | 'await';

type Member = ast.Property | ast.MethodDefinition | ast.PropertyDefinition;

/** Whether a module awaits outside any function, by `await`, `for await` or `await using`. */
export function containsTopLevelAwait(module: ast.Program): boolean {
  return Contains_AnyNode(childrenOf(module));
}

/** A node with no rule of its own adds its children to `pending`, since chains of them are too long to recurse on. */
function Contains(node: ast.Node, pending: Child[]): boolean {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return Contains_Function();
    case 'ClassDeclaration':
    case 'ClassExpression':
      return Contains_ClassTail(node);
    case 'ArrowFunctionExpression':
      return Contains_ArrowFunction();
    default:
      if (isMethod(node)) return Contains_MethodProperty(node);
      for (const child of childrenOf(node)) pending.push(child);
      return false;
  }
}

function isMethod(node: ast.Node): node is ast.Property {
  return node.type === 'Property' && (node.method || node.kind !== 'init');
}

function childrenOf(node: ast.Node): Child[] {
  const children: Child[] = Object.values(node).flat().filter(isNode);
  chargeSteps(1 + children.length);
  if (hasAwaitKeyword(node)) children.push('await');
  return children;
}

function isNode(field: unknown): field is ast.Node {
  return typeof field === 'object' && field !== null && 'type' in field;
}

function hasAwaitKeyword(node: ast.Node): boolean {
  if (node.type === 'ForOfStatement') return node.await;
  if (node.type === 'VariableDeclaration') return node.kind === 'await using';
  return node.type === 'AwaitExpression';
}

/**
 * The rule for every production that has none of its own. It is given the production's children.
 * @spec 8.5.1 https://tc39.es/ecma262/#sec-static-semantics-contains [1]
 */
function Contains_AnyNode(children: Child[]): boolean {
  // 1. Look at each child. The list grows as the search goes deeper.
  for (const child of children) {
    // 1.a. This is the keyword that is looked for.
    if (child === 'await') return true;
    // 1.b. A node may have the keyword inside it.
    if (isNode(child)) {
      // 1.b.i. Search it, or add its children to the list.
      const contained = Contains(child, children);
      // 1.b.ii. One find is enough.
      if (contained) return true;
    }
  }
  // 2. The keyword is nowhere in this node.
  return false;
}

/**
 * `FunctionDeclaration : function BindingIdentifier ( FormalParameters ) { FunctionBody }`
 * The same goes for every other function but an arrow function.
 * @spec 8.5.1 https://tc39.es/ecma262/#sec-static-semantics-contains [2]
 */
function Contains_Function(): boolean {
  // 1. The search does not enter functions.
  return false;
}

/**
 * `ClassTail : ClassHeritage? { ClassBody }`
 * @spec 8.5.1 https://tc39.es/ecma262/#sec-static-semantics-contains [3]
 */
function Contains_ClassTail({ superClass, body }: ast.ClassNode): boolean {
  // 1-2. Parser: only early errors ask whether a class has a body or a superclass.
  // 3. What follows `extends` is run by the code around the class.
  if (superClass !== null) {
    // 3.a. Search the expression after `extends`.
    if (Contains_AnyNode([superClass])) return true;
  }
  // 4. Of the body, the code around the class runs only the computed keys.
  return body.body.length > 0 && ComputedPropertyContains_ClassElementList(body.body);
}

/**
 * `ArrowFunction : ArrowParameters => ConciseBody`
 * An async arrow function gives the same answer.
 * @spec 8.5.1 https://tc39.es/ecma262/#sec-static-semantics-contains [5]
 */
function Contains_ArrowFunction(): boolean {
  // 1-3. Parser: it lets `this`, `super` and `new.target` through an arrow function as it reads one. An `await` does not get through.
  return false;
}

/**
 * `PropertyDefinition : MethodDefinition`
 * @spec 8.5.1 https://tc39.es/ecma262/#sec-static-semantics-contains [9]
 */
function Contains_MethodProperty(node: ast.Property): boolean {
  // 1. Parser: it knows a method when it reads one.
  // 2. Of a method, the code around it runs only a computed key.
  return ComputedPropertyContains(node);
}

/** Whether a member of a class or an object has the keyword in its key. */
function ComputedPropertyContains(node: Member | ast.StaticBlock): boolean {
  if (node.type === 'StaticBlock') return ComputedPropertyContains_Nothing();
  return ComputedPropertyContains_Member(node);
}

/**
 * `ClassElementName : PrivateIdentifier`
 * The same goes for any other key that is not computed, and for a static block.
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [1]
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [7]
 */
function ComputedPropertyContains_Nothing(): boolean {
  // 1. There is no computed key to search.
  return false;
}

/**
 * `PropertyName : ComputedPropertyName`
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [2]
 */
function ComputedPropertyContains_ComputedPropertyName(key: ast.Node): boolean {
  // 1. Search the expression in the brackets.
  return Contains_AnyNode([key]);
}

/**
 * `MethodDefinition : ClassElementName ( UniqueFormalParameters ) { FunctionBody }`
 * The same goes for every other method, and for a field.
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [3]
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [4]
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [5]
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [9]
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [10]
 */
function ComputedPropertyContains_Member({ key, computed }: Member): boolean {
  // 1. Only the key is searched, and not the body or the initializer.
  return computed
    ? ComputedPropertyContains_ComputedPropertyName(key)
    : ComputedPropertyContains_Nothing();
}

/**
 * `ClassElementList : ClassElementList ClassElement`
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains [6]
 */
function ComputedPropertyContains_ClassElementList(list: readonly ast.ClassElement[]): boolean {
  // 1. Search the keys of every element but the last.
  const inList = allButLast(list).some(ComputedPropertyContains);
  // 2. One find is enough.
  if (inList) return true;
  // 3. Search the key of the last element.
  return ComputedPropertyContains(last(list));
}
