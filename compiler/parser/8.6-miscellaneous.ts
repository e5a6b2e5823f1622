import type { Rule } from '../early-errors.ts';
import { fail } from './lexer.ts';
import type { Expression, PrivateIdentifier } from './nodes.ts';
import type { Parser } from './parser.ts';

/**
 * Whether an expression can be assigned to. A call passes in sloppy code, and fails only when it has run.
 * @spec 8.6.4 https://tc39.es/ecma262/#sec-static-semantics-assignmenttargettype
 * @compiled
 */
export function AssignmentTargetType(
  node: Expression,
  strict: boolean,
): 'simple' | 'web-compat' | 'invalid' {
  switch (node.type) {
    case 'Identifier':
      return strict && (node.name === 'eval' || node.name === 'arguments') ? 'invalid' : 'simple';
    case 'MemberExpression':
      return 'simple';
    case 'CallExpression':
      return strict || node.callee.type === 'Super' ? 'invalid' : 'web-compat';
    default:
      return 'invalid';
  }
}

/** Refuses an expression as a target. `role` completes "Invalid …". */
export function failTarget(
  p: Parser,
  node: Expression,
  role: string,
  rule: Rule | undefined,
): never {
  switch (node.type) {
    case 'Identifier':
      return fail(
        p,
        node.start,
        `'${node.name}' cannot be assigned to or declared in strict mode`,
        rule,
      );
    case 'ChainExpression':
      return fail(p, node.start, 'An optional chain cannot be assigned to', rule);
    default:
      return fail(p, node.start, `Invalid ${role}`, rule);
  }
}

/** Whether the grammar lets an expression stand before `=`. So `1 = c` breaks a rule, but `a + b = c` the grammar. */
export function isLeftHandSide(p: Parser, node: Expression): boolean {
  switch (node.type) {
    case 'UpdateExpression':
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
    case 'YieldExpression':
    case 'ArrowFunctionExpression':
    case 'AssignmentExpression':
      return p.parenthesized.has(node);
    default:
      return true;
  }
}

/**
 * The name that a key spells out. Computed and private keys have none.
 * @spec 8.6.5 https://tc39.es/ecma262/#sec-static-semantics-propname
 * @compiled
 */
export function PropName(
  key: Expression | PrivateIdentifier,
  computed: boolean,
): string | undefined {
  if (computed) return undefined;
  if (key.type === 'Identifier') return key.name;
  return key.type === 'Literal' ? String(key.value) : undefined;
}
