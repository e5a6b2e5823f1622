import type { ImportAttribute } from './16.2-module-entries.ts';
import type * as Syntax from './nodes.ts';

/** The string that a name stands for where it may also be written in quotes. */
export function nameOf(node: Syntax.Identifier | Syntax.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

/** Sorts in place by key, so that no host can attach meaning to the order. */
export function sortAttributes(attributes: ImportAttribute[]): ImportAttribute[] {
  return attributes.sort((a, b) => (a.key < b.key ? -1 : 1));
}

/**
 * `WithClause : with { WithEntries ,? }`
 * @spec 16.2.2.4 https://tc39.es/ecma262/#sec-withclausetoattributes [2]
 */
export function WithClauseToAttributes(
  clause: readonly Syntax.ImportAttribute[],
): ImportAttribute[] {
  // 1. Read the attributes in source order.
  const attrs = WithClauseToAttributes_WithEntries(clause);
  // 2. Sort them by key, so that no host can attach meaning to their order.
  sortAttributes(attrs);
  // 3. These go with the request.
  return attrs;
}

/**
 * `WithEntries : AttributeKey : StringLiteral`
 * @spec 16.2.2.4 https://tc39.es/ecma262/#sec-withclausetoattributes [3]
 */
function WithClauseToAttributes_Entry(node: Syntax.ImportAttribute): ImportAttribute[] {
  // 1-2. Pair the key with the string after the colon.
  const key = nameOf(node.key);
  const entry = { key, value: node.value.value };
  // 3. That is one attribute.
  return [entry];
}

/**
 * `WithEntries : AttributeKey : StringLiteral , WithEntries`
 * @spec 16.2.2.4 https://tc39.es/ecma262/#sec-withclausetoattributes [4]
 */
function WithClauseToAttributes_WithEntries([
  first,
  ...others
]: readonly Syntax.ImportAttribute[]): ImportAttribute[] {
  // 1-2. Pair the first key with the string after its colon.
  const key = nameOf(first.key);
  const entry = { key, value: first.value.value };
  // 3. Read the other attributes.
  const rest = others.flatMap(WithClauseToAttributes_Entry);
  // 4. Join them in source order.
  return [entry, ...rest];
}
