import type * as ast from '../parser/nodes.ts';

/**
 * Whether binding the parameters can run code that mentions a name.
 * @spec 15.1.2 https://tc39.es/ecma262/#sec-static-semantics-containsexpression
 * @compiled
 */
export function ContainsExpression(patterns: readonly (ast.Pattern | null)[]): boolean {
  return patterns.some((pattern) => {
    switch (pattern?.type) {
      case 'AssignmentPattern':
        return true;
      case 'RestElement':
        return ContainsExpression([pattern.argument]);
      case 'ArrayPattern':
        return ContainsExpression(pattern.elements);
      case 'ObjectPattern':
        return pattern.properties.some(
          (property) =>
            property.type === 'Property' &&
            (property.computed || ContainsExpression([property.value])),
        );
      default:
        return false;
    }
  });
}

/**
 * A function's `length`: the parameters before the first default or rest.
 * @spec 15.1.5 https://tc39.es/ecma262/#sec-static-semantics-expectedargumentcount
 * @spec 15.1.4 https://tc39.es/ecma262/#sec-static-semantics-hasinitializer
 * @compiled
 */
export function ExpectedArgumentCount(parameters: readonly ast.Pattern[]): number {
  const optional = parameters.findIndex(
    ({ type }) => type === 'AssignmentPattern' || type === 'RestElement',
  );
  return optional < 0 ? parameters.length : optional;
}
