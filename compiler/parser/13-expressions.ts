/**
 * The operators, 13.4 to 13.16. `allowIn` is the grammar's [In] parameter: false only in the first part of a `for`
 * head. A node starts where its first token does, which for `(a) + b` is before its first child.
 */
import type { Rule } from '../early-errors.ts';
import { AssignmentTargetType, failTarget, isLeftHandSide } from './8.6-miscellaneous.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { parseLeftHandSideExpression } from './13.3-left-hand-side-expressions.ts';
import {
  coversPattern,
  rejectCoverErrors,
  type TargetPlace,
  toAssignmentTarget,
} from './13.15.5-destructuring-assignment.ts';
import { parseAwaitExpression, parseYieldExpression } from './15-functions.ts';
import { parseArrowFunction } from './15.3-arrow-functions.ts';
import { parsePrivateNameUse } from './15.7-classes.ts';
import { fail } from './lexer.ts';
import type {
  AssignmentOperator,
  BinaryOperator,
  ConditionalExpression,
  Expression,
  LogicalOperator,
  PrivateIdentifier,
  SimpleAssignmentTarget,
  UnaryOperator,
  UpdateExpression,
} from './nodes.ts';
import { Allow, allows, ascend, descend, eat, expect, isAt, type Parser } from './parser.ts';
import { isAssignmentOperator, Token } from './tokens.ts';

/** How tightly each binary operator binds. */
const enum Precedence {
  None,
  Coalesce,
  LogicalOr,
  LogicalAnd,
  BitwiseOr,
  BitwiseXor,
  BitwiseAnd,
  Equality,
  Relational,
  Shift,
  Additive,
  Multiplicative,
  Exponent,
}

/**
 * Parses `++a`, `a++`, or an operand with neither.
 * @spec 13.4 https://tc39.es/ecma262/#sec-update-expressions
 * @spec 13.4.1 https://tc39.es/ecma262/#sec-update-expressions-static-semantics-early-errors
 * @compiled
 */
function parseUpdateExpression(p: Parser): Expression {
  const { start } = p;
  const prefix = p.token === Token.Update;
  let operator = p.value;
  let operand: Expression;
  if (prefix) {
    operand = parseUnaryOperand(p);
  } else {
    operand = parseLeftHandSideExpression(p);
    if (!isAt(p, Token.Update) || p.newlineBefore) return operand;
    operator = p.value;
    nextToken(p);
  }
  if (AssignmentTargetType(operand, p.strict) === 'invalid')
    failTarget(p, operand, `operand of '${operator}'`, prefix ? '13.4.1 rule 2' : '13.4.1 rule 1');
  return {
    type: 'UpdateExpression',
    start,
    end: p.previousEnd,
    operator: operator as UpdateExpression['operator'],
    prefix,
    argument: operand as SimpleAssignmentTarget,
  };
}

/**
 * Parses an operand with any prefix operators.
 * @spec 13.5 https://tc39.es/ecma262/#sec-unary-operators
 * @compiled
 */
function parseUnaryExpression(p: Parser): Expression {
  switch (p.token) {
    case Token.Not:
    case Token.Additive:
    case Token.Typeof:
    case Token.Void:
    case Token.Delete: {
      const { start } = p;
      const operator = p.value as UnaryOperator;
      const argument = parseUnaryOperand(p);
      if (operator === 'delete') checkDelete(p, argument);
      return {
        type: 'UnaryExpression',
        start,
        end: p.previousEnd,
        operator,
        prefix: true,
        argument,
      };
    }
    case Token.Await:
      return allows(p, Allow.Await) ? parseAwaitExpression(p) : parseUpdateExpression(p);
    default:
      return parseUpdateExpression(p);
  }
}

/** Steps over a prefix operator and parses what it applies to. */
export function parseUnaryOperand(p: Parser): Expression {
  nextToken(p);
  descend(p);
  const operand = parseUnaryExpression(p);
  ascend(p);
  return operand;
}

/**
 * Refuses to delete a variable in strict code, or a private member. Parentheses make no difference.
 * @spec 13.5.1.1 https://tc39.es/ecma262/#sec-delete-operator-static-semantics-early-errors
 * @compiled
 */
function checkDelete(p: Parser, operand: Expression): void {
  if (operand.type === 'Identifier' && p.strict) {
    fail(
      p,
      operand.start,
      `The variable '${operand.name}' cannot be deleted in strict mode`,
      deleteRule(p, operand),
    );
  }
  const member = operand.type === 'ChainExpression' ? operand.expression : operand;
  if (member.type === 'MemberExpression' && member.property.type === 'PrivateIdentifier') {
    fail(
      p,
      member.property.start,
      `The private member '#${member.property.name}' cannot be deleted`,
      deleteRule(p, operand),
    );
  }
}

function deleteRule(p: Parser, operand: Expression): Rule {
  return p.parenthesized.has(operand) ? '13.5.1.1 rule 2' : '13.5.1.1 rule 1';
}

/**
 * Parses the binary operators that bind tighter than `floor`, by precedence climbing: one loop for twelve productions.
 * @spec 13.6 https://tc39.es/ecma262/#sec-exp-operator
 * @spec 13.7 https://tc39.es/ecma262/#sec-multiplicative-operators
 * @spec 13.8 https://tc39.es/ecma262/#sec-additive-operators
 * @spec 13.9 https://tc39.es/ecma262/#sec-bitwise-shift-operators
 * @spec 13.10 https://tc39.es/ecma262/#sec-relational-operators
 * @spec 13.11 https://tc39.es/ecma262/#sec-equality-operators
 * @spec 13.12 https://tc39.es/ecma262/#sec-binary-bitwise-operators
 * @spec 13.13 https://tc39.es/ecma262/#sec-binary-logical-operators
 * @compiled
 */
function parseBinaryExpression(p: Parser, floor: Precedence, allowIn: boolean): Expression {
  const { start } = p;
  let left =
    p.token === Token.PrivateIdentifier
      ? parsePrivateIn(p, floor, allowIn)
      : parseUnaryExpression(p);
  for (;;) {
    const precedence = precedenceOf(p.token, allowIn);
    if (precedence <= floor) return left;
    const { value: operator, start: operatorStart } = p;
    if (precedence === Precedence.Exponent) checkExponentBase(p, left);
    // `**` alone groups to the right.
    const right = parseRightOperand(
      p,
      precedence === Precedence.Exponent ? Precedence.Multiplicative : precedence,
      allowIn,
    );
    const end = p.previousEnd;
    if (precedence === Precedence.Coalesce && (isBareAndOr(p, left) || isBareAndOr(p, right))) {
      fail(p, operatorStart, "'??' cannot be mixed with '||' or '&&' without parentheses");
    }
    left =
      precedence <= Precedence.LogicalAnd
        ? {
            type: 'LogicalExpression',
            start,
            end,
            left,
            operator: operator as LogicalOperator,
            right,
          }
        : {
            type: 'BinaryExpression',
            start,
            end,
            left,
            operator: operator as BinaryOperator,
            right,
          };
  }
}

function parseRightOperand(p: Parser, floor: Precedence, allowIn: boolean): Expression {
  nextToken(p);
  descend(p);
  const operand = parseBinaryExpression(p, floor, allowIn);
  ascend(p);
  return operand;
}

function precedenceOf(token: Token, allowIn: boolean): Precedence {
  switch (token) {
    case Token.Coalesce:
      return Precedence.Coalesce;
    case Token.LogicalOr:
      return Precedence.LogicalOr;
    case Token.LogicalAnd:
      return Precedence.LogicalAnd;
    case Token.BitwiseOr:
      return Precedence.BitwiseOr;
    case Token.BitwiseXor:
      return Precedence.BitwiseXor;
    case Token.BitwiseAnd:
      return Precedence.BitwiseAnd;
    case Token.Equality:
      return Precedence.Equality;
    case Token.Relational:
    case Token.Instanceof:
      return Precedence.Relational;
    case Token.In:
      return allowIn ? Precedence.Relational : Precedence.None;
    case Token.Shift:
      return Precedence.Shift;
    case Token.Additive:
      return Precedence.Additive;
    case Token.Star:
    case Token.Slash:
    case Token.Percent:
      return Precedence.Multiplicative;
    case Token.Exponent:
      return Precedence.Exponent;
    default:
      return Precedence.None;
  }
}

/** Parses `#name in object`, the one place where a private name stands alone. */
function parsePrivateIn(p: Parser, floor: Precedence, allowIn: boolean): Expression {
  const left: PrivateIdentifier = parsePrivateNameUse(p);
  if (p.token !== Token.In || !allowIn || floor >= Precedence.Relational) {
    fail(p, left.start, `'#${left.name}' must follow a dot or be the left operand of 'in'`);
  }
  const right = parseRightOperand(p, Precedence.Relational, allowIn);
  return {
    type: 'BinaryExpression',
    start: left.start,
    end: p.previousEnd,
    left,
    operator: 'in',
    right,
  };
}

function checkExponentBase(p: Parser, base: Expression): void {
  if (
    (base.type === 'UnaryExpression' || base.type === 'AwaitExpression') &&
    !p.parenthesized.has(base)
  ) {
    fail(p, base.start, "A unary expression before '**' needs parentheses");
  }
}

function isBareAndOr(p: Parser, node: Expression): boolean {
  return node.type === 'LogicalExpression' && node.operator !== '??' && !p.parenthesized.has(node);
}

/**
 * Parses `? b : c` after a test. A chain of them, `a ? b : c ? d : e`, takes a loop, so it may be of any length.
 * @spec 13.14 https://tc39.es/ecma262/#sec-conditional-operator
 * @compiled
 */
function parseConditionalExpression(
  p: Parser,
  start: number,
  test: Expression,
  allowIn: boolean,
): Expression {
  const links: Pick<ConditionalExpression, 'start' | 'test' | 'consequent'>[] = [];
  let last = test;
  do {
    nextToken(p);
    links.push({ start, test: last, consequent: parseAssignmentExpression(p) });
    expect(p, Token.Colon, "':' in the conditional expression");
    start = p.start;
    last = parseUpToQuestionMark(p, allowIn);
  } while (isTestOfConditional(p, last));

  const end = p.previousEnd;
  return links.reduceRight<Expression>(
    (alternate, { start, test, consequent }) => ({
      type: 'ConditionalExpression',
      start,
      end,
      test,
      consequent,
      alternate,
    }),
    last,
  );
}

function isTestOfConditional(p: Parser, node: Expression): boolean {
  if (p.token !== Token.Question) return false;
  const bindsLooser =
    node.type === 'ArrowFunctionExpression' ||
    node.type === 'AssignmentExpression' ||
    node.type === 'YieldExpression';
  return !bindsLooser || p.parenthesized.has(node);
}

/**
 * Parses an expression without a comma at its top.
 * @spec 13.15 https://tc39.es/ecma262/#sec-assignment-operators
 * @compiled
 */
export function parseAssignmentExpression(p: Parser, allowIn = true): Expression {
  const { start } = p;
  const node = parseAssignmentOrPattern(p, allowIn);
  rejectCoverErrors(p, start);
  return node;
}

/** The same where an array or object literal may yet become a pattern. The caller must settle its cover errors. */
export function parseAssignmentOrPattern(p: Parser, allowIn = true): Expression {
  const { start } = p;
  descend(p);
  let node = parseUpToQuestionMark(p, allowIn);
  if (isTestOfConditional(p, node)) node = parseConditionalExpression(p, start, node, allowIn);
  if (p.coverErrors.length > 0 && !coversPattern(p, node)) rejectCoverErrors(p, start);
  ascend(p);
  return node;
}

/**
 * Parses every form of AssignmentExpression, but of a conditional only the test.
 * @spec 13.15.1 https://tc39.es/ecma262/#sec-assignment-operators-static-semantics-early-errors
 * @compiled
 */
function parseUpToQuestionMark(p: Parser, allowIn: boolean): Expression {
  if (isAt(p, Token.Yield) && allows(p, Allow.Yield)) return parseYieldExpression(p, allowIn);
  const { start } = p;
  const node = parseBinaryExpression(p, Precedence.None, allowIn);
  if (p.token === Token.Arrow) return parseArrowFunction(p, start, node, allowIn);
  if (!isAssignmentOperator(p.token)) return node;

  const operator = p.value as AssignmentOperator;
  const left =
    p.token === Token.Assign
      ? toAssignmentTarget(p, node, BEFORE_EQUALS)
      : toCompoundTarget(p, node);
  nextToken(p);
  const right = parseAssignmentExpression(p, allowIn);
  return { type: 'AssignmentExpression', start, end: p.previousEnd, operator, left, right };
}

const BEFORE_EQUALS: TargetPlace = {
  role: 'assignment target',
  cover: '13.15.1 rule 1',
  invalidTarget: '13.15.1 rule 2',
  isBinding: false,
};

/** Checks what stands before `+=`, `&&=` or the like. The logical forms are too new to have to accept a call. */
function toCompoundTarget(p: Parser, node: Expression): SimpleAssignmentTarget {
  const isLogical = p.token === Token.LogicalAssign;
  const type = AssignmentTargetType(node, p.strict);
  if (isLogical ? type !== 'simple' : type === 'invalid') {
    const rule = isLogical ? '13.15.1 rule 4' : '13.15.1 rule 3';
    failTarget(p, node, 'assignment target', isLeftHandSide(p, node) ? rule : undefined);
  }
  return node as SimpleAssignmentTarget;
}

/**
 * Parses a full expression, commas included.
 * @spec 13.16 https://tc39.es/ecma262/#sec-comma-operator
 * @compiled
 */
export function parseExpression(p: Parser): Expression {
  const { start } = p;
  return continueSequence(p, start, parseAssignmentExpression(p), true);
}

/** Parses any `, b, c` after the first operand. */
export function continueSequence(
  p: Parser,
  start: number,
  first: Expression,
  allowIn: boolean,
): Expression {
  if (p.token !== Token.Comma) return first;
  const expressions = [first];
  while (eat(p, Token.Comma)) expressions.push(parseAssignmentExpression(p, allowIn));
  return { type: 'SequenceExpression', start, end: p.previousEnd, expressions };
}
