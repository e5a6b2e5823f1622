// A class's instance fields are compiled into one method, and its static fields and blocks into
// another.
import type * as ast from '../parser/nodes.ts';

export type InitializedElement = ast.PropertyDefinition | ast.StaticBlock;

export function initializedElements(node: ast.ClassNode, isStatic: boolean): InitializedElement[] {
  return node.body.body.filter(
    (element): element is InitializedElement =>
      element.type !== 'MethodDefinition' &&
      (element.type === 'StaticBlock' || element.static) === isStatic,
  );
}

/** The node under which such a method's scopes are filed, or `undefined` if it would be empty. */
export function initializerKey(node: ast.ClassNode, isStatic: boolean): ast.Node | undefined {
  return initializedElements(node, isStatic)[0];
}

/** The hidden binding that carries a field's computed key from the definition to the method. */
export function computedKeyName(field: ast.PropertyDefinition): string {
  return `%key@${field.start}`;
}
