import type * as ast from '../../../compiler/parser/nodes.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';
import type { Names } from './productions.ts';

type Elements = readonly ast.ClassElement[];
type Kind = 'constructor-method' | 'non-constructor-method';

/** Whether an element is the class's constructor. A lone semicolon is not in the tree. */
function ClassElementKind(element: ast.ClassElement): Kind {
  if (element.type === 'MethodDefinition' && !element.static)
    return ClassElementKind_Method(element);
  return ClassElementKind_Other();
}

function isConstructor(
  element: ast.ClassElement,
): element is ast.MethodDefinition & { kind: 'constructor' } {
  return ClassElementKind(element) === 'constructor-method';
}

/**
 * `ClassElement : MethodDefinition`
 * @spec 15.7.2 https://tc39.es/ecma262/#sec-static-semantics-classelementkind [1]
 */
function ClassElementKind_Method(element: ast.MethodDefinition): Kind {
  // 1. A method whose name is written as `constructor` is the constructor. The parser has marked it.
  if (element.kind === 'constructor') return 'constructor-method';
  // 2. Any other is not, even if its computed key turns out to be "constructor".
  return 'non-constructor-method';
}

/**
 * `ClassElement : static MethodDefinition`
 * The same goes for a field and a static block.
 * @spec 15.7.2 https://tc39.es/ecma262/#sec-static-semantics-classelementkind [2]
 * @spec 15.7.2 https://tc39.es/ecma262/#sec-static-semantics-classelementkind [3]
 */
function ClassElementKind_Other(): Kind {
  // 1. A static element or a field is never the constructor.
  return 'non-constructor-method';
}

/** The class's constructor, if one is written. */
export function ConstructorMethod({ body }: ast.ClassBody): ast.MethodDefinition | undefined {
  if (body.length === 0) return undefined;
  return body.length === 1
    ? ConstructorMethod_ClassElement(body[0])
    : ConstructorMethod_ClassElementList(body);
}

/**
 * `ClassElementList : ClassElement`
 * @spec 15.7.3 https://tc39.es/ecma262/#sec-static-semantics-constructormethod [1]
 */
function ConstructorMethod_ClassElement(
  element: ast.ClassElement,
): ast.MethodDefinition | undefined {
  // 1. The only element is the constructor.
  if (isConstructor(element)) return element;
  // 2. The class has no constructor of its own.
  return undefined;
}

/**
 * `ClassElementList : ClassElementList ClassElement`
 * @spec 15.7.3 https://tc39.es/ecma262/#sec-static-semantics-constructormethod [2]
 */
function ConstructorMethod_ClassElementList(list: Elements): ast.MethodDefinition | undefined {
  const element = last(list);
  // 1. Look for the constructor among every element but the last.
  const head = allButLast(list).find(isConstructor);
  // 2. A class has at most one, so the search is over.
  if (head !== undefined) return head;
  // 3. The last element is the constructor.
  if (isConstructor(element)) return element;
  // 4. The class has no constructor of its own.
  return undefined;
}

/** Whether an element belongs to the class itself, and not to its prototype or its instances. */
export function IsStatic(element: ast.ClassElement): boolean {
  return element.type === 'StaticBlock' || element.static
    ? IsStatic_Static()
    : IsStatic_NotStatic();
}

/**
 * `ClassElement : MethodDefinition`
 * The same goes for a field.
 * @spec 15.7.4 https://tc39.es/ecma262/#sec-static-semantics-isstatic [1]
 * @spec 15.7.4 https://tc39.es/ecma262/#sec-static-semantics-isstatic [3]
 */
function IsStatic_NotStatic(): boolean {
  // 1. The element is written without `static`.
  return false;
}

/**
 * `ClassElement : static MethodDefinition`
 * The same goes for a static field and a static block.
 * @spec 15.7.4 https://tc39.es/ecma262/#sec-static-semantics-isstatic [2]
 * @spec 15.7.4 https://tc39.es/ecma262/#sec-static-semantics-isstatic [4]
 * @spec 15.7.4 https://tc39.es/ecma262/#sec-static-semantics-isstatic [5]
 */
function IsStatic_Static(): boolean {
  // 1. The element is written with `static`.
  return true;
}

/** Every element of a class but its constructor, in source order. */
export function NonConstructorElements({ body }: ast.ClassBody): Elements {
  return body.length === 0 ? [] : NonConstructorElements_ClassElementList(body);
}

/**
 * `ClassElementList : ClassElement`
 * @spec 15.7.5 https://tc39.es/ecma262/#sec-static-semantics-nonconstructorelements [1]
 */
function NonConstructorElements_ClassElement(element: ast.ClassElement): Elements {
  // 1-1.a. Keep an element that is not the constructor.
  if (ClassElementKind(element) === 'non-constructor-method') return [element];
  // 2. Leave the constructor out.
  return [];
}

/**
 * `ClassElementList : ClassElementList ClassElement`
 * @spec 15.7.5 https://tc39.es/ecma262/#sec-static-semantics-nonconstructorelements [2]
 */
function NonConstructorElements_ClassElementList(elements: Elements): Elements {
  const element = last(elements);
  // 1. Gather the elements before the last, without the constructor.
  const list = gather(allButLast(elements), NonConstructorElements_ClassElement);
  // 2-2.a. Add the last element, unless it is the constructor.
  if (ClassElementKind(element) === 'non-constructor-method') list.push(element);
  // 3. They are in source order.
  return list;
}

/** The private names that a class declares, each with its `#`. A getter and a setter give their name twice. */
export function PrivateBoundIdentifiers({ body }: ast.ClassBody): Names {
  return body.length === 0 ? [] : PrivateBoundIdentifiers_ClassElementList(body);
}

function privateNamesOf(element: ast.ClassElement): Names {
  return element.type === 'StaticBlock'
    ? PrivateBoundIdentifiers_Nothing()
    : PrivateBoundIdentifiers_Member(element);
}

/**
 * `FieldDefinition : ClassElementName Initializer?`
 * The same goes for a method.
 * @spec 15.7.8 https://tc39.es/ecma262/#sec-static-semantics-privateboundidentifiers [1]
 * @spec 15.7.8 https://tc39.es/ecma262/#sec-static-semantics-privateboundidentifiers [5]
 */
function PrivateBoundIdentifiers_Member({
  key,
}: ast.PropertyDefinition | ast.MethodDefinition): Names {
  // 1. Only the key can declare a private name.
  return key.type === 'PrivateIdentifier'
    ? PrivateBoundIdentifiers_PrivateIdentifier(key)
    : PrivateBoundIdentifiers_Nothing();
}

/**
 * `ClassElementName : PrivateIdentifier`
 * @spec 15.7.8 https://tc39.es/ecma262/#sec-static-semantics-privateboundidentifiers [2]
 */
function PrivateBoundIdentifiers_PrivateIdentifier(node: ast.PrivateIdentifier): Names {
  // 1. The `#` is part of the name.
  return [`#${node.name}`];
}

/**
 * `ClassElementName : PropertyName`
 * The same goes for a static block.
 * @spec 15.7.8 https://tc39.es/ecma262/#sec-static-semantics-privateboundidentifiers [3]
 */
function PrivateBoundIdentifiers_Nothing(): Names {
  // 1. No private name is declared here.
  return [];
}

/**
 * `ClassElementList : ClassElementList ClassElement`
 * @spec 15.7.8 https://tc39.es/ecma262/#sec-static-semantics-privateboundidentifiers [4]
 */
function PrivateBoundIdentifiers_ClassElementList(list: readonly ast.ClassElement[]): Names {
  // 1. Gather the private names of every element but the last.
  const names1 = gather(allButLast(list), privateNamesOf);
  // 2. Find the private names of the last element.
  const names2 = privateNamesOf(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}
