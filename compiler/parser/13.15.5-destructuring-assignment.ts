/**
 * `[a, b]` is an array until an `=` follows it. The spec then parses the text again; here the tree is converted, so
 * nothing is read twice. Faults that only count against a literal wait in `p.coverErrors` until its role is known.
 */
import type { Rule } from '../early-errors.ts';
import { AssignmentTargetType, failTarget, isLeftHandSide } from './8.6-miscellaneous.ts';
import { checkStrictBindingIdentifier } from './13.1-identifiers.ts';
import { fail } from './lexer.ts';
import type {
  ArrayExpression,
  ArrayPattern,
  AssignmentProperty,
  AssignmentTarget,
  Expression,
  Identifier,
  MemberExpression,
  ObjectExpression,
  ObjectPattern,
  Pattern,
  Property,
  RestElement,
  SimpleAssignmentTarget,
  SpreadElement,
} from './nodes.ts';
import type { Parser } from './parser.ts';

/** What a literal is being read as. */
export interface Reading {
  /** The rule by which it must cover a pattern. */
  readonly cover: Rule;
  /** Arrow parameters are binding patterns, which the rules of 13.15.5.1 do not concern. */
  readonly isBinding: boolean;
}

/** A literal within an assignment pattern. */
const NESTED_PATTERN: Reading = { cover: '13.15.5.1 rule 3', isBinding: false };

/** A place where a pattern or a single target may stand. */
export interface TargetPlace extends Reading {
  /** Completes "Invalid …". */
  readonly role: string;
  /** The rule against a single target that cannot be assigned to. */
  readonly invalidTarget: Rule;
}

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
  const { offset, reason, rule } = errors.find((error) => error.offset >= start)!;
  fail(p, offset, reason, rule);
}

/** The text from `start` on is a pattern, so its waiting faults do not count. */
export function dismissCoverErrors(p: Parser, start: number): void {
  const errors = p.coverErrors;
  while (errors.length > 0 && errors[errors.length - 1].offset >= start) errors.pop();
}

/** Converts what stands before `=`, or before the `in` or `of` of a loop. */
export function toAssignmentTarget(
  p: Parser,
  node: Expression,
  place: TargetPlace,
): AssignmentTarget {
  if (coversPattern(p, node)) {
    dismissCoverErrors(p, node.start);
    return toPattern(p, node, place);
  }
  if (AssignmentTargetType(node, p.strict) === 'invalid')
    failTarget(p, node, place.role, isLeftHandSide(p, node) ? place.invalidTarget : undefined);
  return node as SimpleAssignmentTarget;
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
  reading: Reading,
): ArrayPattern | ObjectPattern {
  const { start, end } = literal;
  if (literal.type === 'ArrayExpression') {
    const elements = literal.elements.map(
      (element) => element && toPatternElement(p, element, reading),
    );
    return { type: 'ArrayPattern', start, end, elements };
  }
  const properties = literal.properties.map((property) => toPatternProperty(p, property, reading));
  return { type: 'ObjectPattern', start, end, properties };
}

function toPatternProperty(
  p: Parser,
  property: Property | SpreadElement,
  reading: Reading,
): AssignmentProperty | RestElement {
  if (property.type === 'SpreadElement') {
    if (coversPattern(p, property.argument))
      fail(
        p,
        property.argument.start,
        'The rest of an object cannot be destructured further',
        reading.isBinding ? reading.cover : '13.15.5.1 rule 2',
      );
    return toRestElement(p, property, reading);
  }
  if (property.method || property.kind !== 'init')
    fail(p, property.start, 'A pattern cannot contain a method', reading.cover);
  const { start, end, shorthand, computed, key } = property;
  const value = toPatternElement(p, property.value, reading, shorthand);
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
export function toPatternElement(
  p: Parser,
  node: Expression | SpreadElement,
  reading: Reading,
  isShorthand = false,
): Pattern {
  if (node.type === 'SpreadElement') return toRestElement(p, node, reading);
  if (node.type !== 'AssignmentExpression' || node.operator !== '=' || p.parenthesized.has(node)) {
    return toDestructuringTarget(p, node, reading, isShorthand);
  }
  // A pattern on the left was converted when its own `=` was met.
  const { start, end, left: target, right } = node;
  const isConverted = target.type === 'ArrayPattern' || target.type === 'ObjectPattern';
  return {
    type: 'AssignmentPattern',
    start,
    end,
    left: isConverted ? target : toDestructuringTarget(p, target, reading, isShorthand),
    right,
  };
}

function toRestElement(p: Parser, spread: SpreadElement, reading: Reading): RestElement {
  const { start, end, argument } = spread;
  if (p.spreadsBeforeComma.has(spread)) failRestNotLast(p, start, reading.cover);
  if (argument.type === 'AssignmentExpression')
    fail(p, argument.start, 'A rest element cannot have a default', reading.cover);
  return {
    type: 'RestElement',
    start,
    end,
    argument: toDestructuringTarget(p, argument, reading, false),
  };
}

function toDestructuringTarget(
  p: Parser,
  node: Expression,
  reading: Reading,
  isShorthand: boolean,
): Pattern {
  if (coversPattern(p, node))
    return toPattern(p, node, reading.isBinding ? reading : NESTED_PATTERN);
  if (AssignmentTargetType(node, p.strict) === 'simple')
    return node as Identifier | MemberExpression;
  // A parameter named `eval` or `arguments` is refused as any binding of that name is.
  if (reading.isBinding && node.type === 'Identifier') checkStrictBindingIdentifier(p, node);
  const role = 'destructuring target';
  if (reading.isBinding || !isLeftHandSide(p, node)) failTarget(p, node, role, reading.cover);
  failTarget(p, node, role, isShorthand ? '13.15.5.1 rule 1' : '13.15.5.1 rule 4');
}

export function failRestNotLast(p: Parser, offset: number, rule?: Rule): never {
  fail(p, offset, 'A rest element must come last, with no comma after it', rule);
}
