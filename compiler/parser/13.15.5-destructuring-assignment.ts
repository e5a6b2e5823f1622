/**
 * `[a, b]` is an array until an `=` follows it. The spec then parses the text again; here the tree is converted, so
 * nothing is read twice. Faults that only count against a literal wait in `p.coverErrors` until its role is known.
 */
import { toSimpleTarget, toTarget } from './8.6-miscellaneous.ts';
import { fail } from './lexer.ts';
import type {
  ArrayExpression,
  ArrayPattern,
  AssignmentProperty,
  AssignmentTarget,
  Expression,
  ObjectExpression,
  ObjectPattern,
  Pattern,
  Property,
  RestElement,
  SpreadElement,
} from './nodes.ts';
import type { Parser } from './parser.ts';

/** Whether a node is a literal that could be read as a pattern. */
export function coversPattern(
  p: Parser,
  node: Expression,
): node is ArrayExpression | ObjectExpression {
  return (
    (node.type === 'ArrayExpression' || node.type === 'ObjectExpression') &&
    !p.parenthesized.has(node)
  );
}

/** The text from `start` on is an expression after all, so its waiting faults count. */
export function rejectCoverErrors(p: Parser, start: number): void {
  const errors = p.coverErrors;
  if (errors.length === 0 || errors[errors.length - 1].offset < start) return;
  const { offset, reason } = errors.find((error) => error.offset >= start)!;
  fail(p, offset, reason);
}

/** The text from `start` on is a pattern, so its waiting faults do not count. */
export function dismissCoverErrors(p: Parser, start: number): void {
  const errors = p.coverErrors;
  while (errors.length > 0 && errors[errors.length - 1].offset >= start) errors.pop();
}

/** Converts what stands before `=`, or before the `in` or `of` of a loop. */
export function toAssignmentTarget(p: Parser, node: Expression, role: string): AssignmentTarget {
  if (!coversPattern(p, node)) return toTarget(p, node, role);
  dismissCoverErrors(p, node.start);
  return toPattern(p, node);
}

/**
 * Reads a literal as a pattern.
 * @spec 13.15.5 https://tc39.es/ecma262/#sec-destructuring-assignment
 * @spec 13.15.5.1 https://tc39.es/ecma262/#sec-destructuring-assignment-static-semantics-early-errors
 * @compiled
 */
function toPattern(
  p: Parser,
  literal: ArrayExpression | ObjectExpression,
): ArrayPattern | ObjectPattern {
  const { start, end } = literal;
  if (literal.type === 'ArrayExpression') {
    const elements = literal.elements.map((element) => element && toPatternElement(p, element));
    return { type: 'ArrayPattern', start, end, elements };
  }
  const properties = literal.properties.map((property) => toPatternProperty(p, property));
  return { type: 'ObjectPattern', start, end, properties };
}

function toPatternProperty(
  p: Parser,
  property: Property | SpreadElement,
): AssignmentProperty | RestElement {
  if (property.type === 'SpreadElement') {
    if (coversPattern(p, property.argument))
      fail(p, property.argument.start, 'The rest of an object cannot be destructured further');
    return toRestElement(p, property);
  }
  if (property.method || property.kind !== 'init')
    fail(p, property.start, 'A pattern cannot contain a method');
  const { start, end, shorthand, computed, key } = property;
  const value = toPatternElement(p, property.value);
  return {
    type: 'Property',
    start,
    end,
    method: false,
    shorthand,
    computed,
    key,
    value,
    kind: 'init',
  };
}

/** Converts a target with its default, if it has one. */
export function toPatternElement(p: Parser, node: Expression | SpreadElement): Pattern {
  if (node.type === 'SpreadElement') return toRestElement(p, node);
  if (node.type !== 'AssignmentExpression' || node.operator !== '=' || p.parenthesized.has(node)) {
    return toDestructuringTarget(p, node);
  }
  // A pattern on the left was converted when its own `=` was met.
  const { start, end, left: target, right } = node;
  const isConverted = target.type === 'ArrayPattern' || target.type === 'ObjectPattern';
  return {
    type: 'AssignmentPattern',
    start,
    end,
    left: isConverted ? target : toDestructuringTarget(p, target),
    right,
  };
}

function toRestElement(p: Parser, spread: SpreadElement): RestElement {
  const { start, end, argument } = spread;
  if (p.spreadsBeforeComma.has(spread)) failRestNotLast(p, start);
  if (argument.type === 'AssignmentExpression')
    fail(p, argument.start, 'A rest element cannot have a default');
  return { type: 'RestElement', start, end, argument: toDestructuringTarget(p, argument) };
}

function toDestructuringTarget(p: Parser, node: Expression): Pattern {
  return coversPattern(p, node)
    ? toPattern(p, node)
    : toSimpleTarget(p, node, 'destructuring target');
}

export function failRestNotLast(p: Parser, offset: number): never {
  fail(p, offset, 'A rest element must come last, with no comma after it');
}
