import type * as ast from '../../../compiler/parser/nodes.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';
import type { LexicallyScopedDeclaration, Names } from './productions.ts';

type Specifier = ast.ImportDeclaration['specifiers'][number];

type Binder =
  | ast.Pattern
  | ast.AssignmentProperty
  | ast.VariableDeclarator
  | LexicallyScopedDeclaration
  | ast.ModuleDeclaration
  | Specifier;

/** The binding behind `export default`. No identifier can spell it. */
const DEFAULT_NAME = '*default*';

/** The names that a declaration, a pattern or a list of parameters binds, in source order. */
export function BoundNames(node: Binder | readonly ast.Pattern[]): Names {
  if (!('type' in node)) return namesOfItems(node);
  switch (node.type) {
    case 'Identifier':
      return BoundNames_BindingIdentifier(node);
    case 'VariableDeclaration':
      if (node.kind === 'var') return BoundNames_List(node.declarations);
      return BoundNames_LexicalDeclaration(node);
    case 'VariableDeclarator':
      return BoundNames_LexicalBinding(node);
    case 'ObjectPattern':
      return namesOfItems(node.properties);
    case 'ArrayPattern':
      return namesOfArrayPattern(node);
    case 'Property':
      return BoundNames_BindingProperty(node);
    case 'AssignmentPattern':
      return BoundNames_BindingElement(node);
    case 'RestElement':
      return BoundNames(node.argument);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id === null ? BoundNames_Unnamed() : BoundNames_NamedDeclaration(node.id);
    case 'ImportDeclaration':
      return node.specifiers.length === 0 ? BoundNames_Nothing() : BoundNames_Import(node);
    case 'ImportSpecifier':
      return BoundNames_ImportSpecifier(node);
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return BoundNames(node.local);
    case 'ExportNamedDeclaration':
      return node.declaration === null ? BoundNames_Nothing() : BoundNames_Export(node.declaration);
    case 'ExportDefaultDeclaration':
      return namesOfDefaultExport(node);
    case 'ExportAllDeclaration':
    case 'MemberExpression':
      return BoundNames_Nothing();
  }
}

/** Chooses for parameters, and for the properties of an object pattern. */
function namesOfItems(items: readonly Binder[]): Names {
  if (items.length === 0) return BoundNames_Nothing();
  if (items.length > 1 && last(items).type === 'RestElement') return BoundNames_ListAndRest(items);
  return BoundNames_List(items);
}

function namesOfArrayPattern(node: ast.ArrayPattern): Names {
  const first = node.elements.find((element) => element !== null);
  if (first === undefined) return BoundNames_Nothing();
  if (first.type === 'RestElement') return BoundNames_ArrayPatternOfRest(first);
  const rest = last(node.elements);
  if (rest?.type === 'RestElement') return BoundNames_ArrayPatternWithRest(node, rest);
  return BoundNames_ArrayPattern(node);
}

function namesOfImportClause(specifiers: readonly Specifier[]): Names {
  if (specifiers.length > 1 && specifiers[0].type === 'ImportDefaultSpecifier') {
    return BoundNames_ImportClause(specifiers);
  }
  return BoundNames_List(specifiers);
}

function namesOfDefaultExport({ declaration }: ast.ExportDefaultDeclaration): Names {
  if (declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration') {
    return BoundNames_ExportDefault(declaration);
  }
  return BoundNames_Unnamed();
}

/**
 * `BindingIdentifier : Identifier`
 * Where `yield` and `await` are names, the tree has them as identifiers too.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [1]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [2]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [3]
 */
function BoundNames_BindingIdentifier(node: ast.Identifier): Names {
  // 1. An identifier binds its own name.
  return [node.name];
}

/**
 * `LexicalDeclaration : LetOrConst BindingList ;`
 * The same goes for `using`, and for a declaration in the head of `for`-`in` or `for`-`of`.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [4]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [5]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [24]
 */
function BoundNames_LexicalDeclaration(node: ast.VariableDeclaration): Names {
  // 1. A declaration binds what follows its keyword.
  return BoundNames_List(node.declarations);
}

/**
 * `BindingList : BindingList , LexicalBinding`
 * The same goes for lists of variables, properties, parameters and imports.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [6]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [9]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [18]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [29]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [45]
 */
function BoundNames_List(list: readonly Binder[]): Names {
  // 1. Gather the names of every item but the last.
  const names1 = gather(allButLast(list), BoundNames);
  // 2. Find the names of the last item.
  const names2 = BoundNames(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `LexicalBinding : BindingIdentifier Initializer?`
 * The same goes for a pattern, and for each variable of a `var`.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [7]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [8]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [10]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [11]
 */
function BoundNames_LexicalBinding(node: ast.VariableDeclarator): Names {
  // 1. The names are to the left of any `=`.
  return BoundNames(node.id);
}

/**
 * `ObjectBindingPattern : { }`
 * The same goes for all else that binds no name.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [12]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [14]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [27]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [41]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [44]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [47]
 */
function BoundNames_Nothing(): Names {
  // 1. No name is bound here.
  return [];
}

/**
 * `ObjectBindingPattern : { BindingPropertyList , BindingRestProperty }`
 * The same goes for parameters that end in a rest parameter.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [13]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [28]
 */
function BoundNames_ListAndRest(items: readonly Binder[]): Names {
  // 1. Gather the names before the `...`.
  const names1 = BoundNames_List(allButLast(items));
  // 2. Find the names after the `...`.
  const names2 = BoundNames(last(items));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `ArrayBindingPattern : [ Elision? BindingRestElement ]`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [15]
 */
function BoundNames_ArrayPatternOfRest(rest: ast.RestElement): Names {
  // 1. Only holes come before the `...`, so the names are those after it.
  return BoundNames(rest);
}

/**
 * `ArrayBindingPattern : [ BindingElementList , Elision? ]`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [16]
 */
function BoundNames_ArrayPattern(node: ast.ArrayPattern): Names {
  // 1. An array pattern binds what its elements bind.
  return BoundNames_BindingElementList(node.elements);
}

/**
 * `ArrayBindingPattern : [ BindingElementList , Elision? BindingRestElement ]`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [17]
 */
function BoundNames_ArrayPatternWithRest(node: ast.ArrayPattern, rest: ast.RestElement): Names {
  // 1. Gather the names of the elements before the `...`.
  const names1 = BoundNames_BindingElementList(allButLast(node.elements));
  // 2. Find the names after the `...`.
  const names2 = BoundNames(rest);
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `BindingElementList : BindingElementList , BindingElisionElement`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [19]
 */
function BoundNames_BindingElementList(list: readonly (ast.Pattern | null)[]): Names {
  // 1. Gather the names of every element but the last.
  const names1 = gather(allButLast(list), BoundNames_BindingElisionElement);
  // 2. Find the names of the last element.
  const names2 = BoundNames_BindingElisionElement(last(list));
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `BindingElisionElement : Elision? BindingElement`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [20]
 */
function BoundNames_BindingElisionElement(element: ast.Pattern | null): Names {
  // 1. An element binds names, and a hole binds none.
  return element === null ? [] : BoundNames(element);
}

/**
 * `BindingProperty : PropertyName : BindingElement`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [21]
 */
function BoundNames_BindingProperty(node: ast.AssignmentProperty): Names {
  // 1. The key is only read. The names are to the right of the colon.
  return BoundNames(node.value);
}

/**
 * `SingleNameBinding : BindingIdentifier Initializer?`
 * The same goes for a pattern with a default value.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [22]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [23]
 */
function BoundNames_BindingElement(node: ast.AssignmentPattern): Names {
  // 1. The names are to the left of the default value.
  return BoundNames(node.left);
}

/**
 * `FunctionDeclaration : function BindingIdentifier ( FormalParameters ) { FunctionBody }`
 * The same goes for generators, async functions and classes.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [25]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [31]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [33]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [35]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [37]
 */
function BoundNames_NamedDeclaration(id: ast.Identifier): Names {
  // 1. A function or a class binds its own name.
  return BoundNames(id);
}

/**
 * `FunctionDeclaration : function ( FormalParameters ) { FunctionBody }`
 * The same goes for all else that follows `export default` without a name.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [26]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [32]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [34]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [36]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [38]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [52]
 */
function BoundNames_Unnamed(): Names {
  // 1. A default export without a name is bound to one that no program can write.
  return [DEFAULT_NAME];
}

/**
 * `ImportDeclaration : import ImportClause FromClause WithClause? ;`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [40]
 */
function BoundNames_Import(node: ast.ImportDeclaration): Names {
  // 1. An import binds the names before `from`.
  return namesOfImportClause(node.specifiers);
}

/**
 * `ImportClause : ImportedDefaultBinding , NameSpaceImport`
 * The same goes for names in braces after the comma.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [42]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [43]
 */
function BoundNames_ImportClause([first, ...others]: readonly Specifier[]): Names {
  // 1. Find the name that is given to the default export.
  const names1 = BoundNames(first);
  // 2. Gather the names after the comma.
  const names2 = BoundNames_List(others);
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `ImportSpecifier : ModuleExportName as ImportedBinding`
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [46]
 */
function BoundNames_ImportSpecifier(node: ast.ImportSpecifier): Names {
  // 1. The name after `as` is the one that is bound.
  return BoundNames(node.local);
}

/**
 * `ExportDeclaration : export VariableStatement`
 * The same goes for an exported Declaration.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [48]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [49]
 */
function BoundNames_Export(declaration: ast.Declaration): Names {
  // 1. `export` binds what its declaration binds.
  return BoundNames(declaration);
}

/**
 * `ExportDeclaration : export default HoistableDeclaration`
 * The same goes for a class.
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [50]
 * @spec 8.2.1 https://tc39.es/ecma262/#sec-static-semantics-boundnames [51]
 */
function BoundNames_ExportDefault(declaration: LexicallyScopedDeclaration): Names {
  // 1. Find the name of the function or class.
  const declNames = [...BoundNames(declaration)];
  // 2. Count the hidden name of the default export too, so that a second default export clashes with it.
  if (!declNames.includes(DEFAULT_NAME)) declNames.push(DEFAULT_NAME);
  // 3. That makes one name or two.
  return declNames;
}
