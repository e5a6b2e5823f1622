import { fail } from './lexer.ts';
import type {
  Expression,
  Identifier,
  MemberExpression,
  PrivateIdentifier,
  SimpleAssignmentTarget,
} from './nodes.ts';
import type { Parser } from './parser.ts';

/**
 * Whether an expression can be assigned to. A call passes in sloppy code, and fails only when it has run.
 * @spec 8.6.4 https://tc39.es/ecma262/#sec-static-semantics-assignmenttargettype
 * @compiled
 */
function AssignmentTargetType(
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

/** Checks the target of a form that is old enough to accept a call. `role` completes "Invalid …". */
export function toTarget(p: Parser, node: Expression, role: string): SimpleAssignmentTarget {
  if (AssignmentTargetType(node, p.strict) === 'invalid') failTarget(p, node, role);
  return node as SimpleAssignmentTarget;
}

/** Checks the target of a logical assignment, or one within a pattern. */
export function toSimpleTarget(
  p: Parser,
  node: Expression,
  role: string,
): Identifier | MemberExpression {
  if (AssignmentTargetType(node, p.strict) !== 'simple') failTarget(p, node, role);
  return node as Identifier | MemberExpression;
}

function failTarget(p: Parser, node: Expression, role: string): never {
  switch (node.type) {
    case 'Identifier':
      return fail(p, node.start, `'${node.name}' cannot be assigned to or declared in strict mode`);
    case 'ChainExpression':
      return fail(p, node.start, 'An optional chain cannot be assigned to');
    default:
      return fail(p, node.start, `Invalid ${role}`);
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
