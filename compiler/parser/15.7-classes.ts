import { PropName } from './8.6-miscellaneous.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { expectSemicolon } from './12.10-automatic-semicolon-insertion.ts';
import { parseAssignmentExpression } from './13-expressions.ts';
import { parseBindingIdentifier, parsePrivateIdentifier } from './13.1-identifiers.ts';
import { parseLeftHandSideExpression } from './13.3-left-hand-side-expressions.ts';
import { rejectCoverErrors } from './13.15.5-destructuring-assignment.ts';
import { parseBlockInCurrentScope } from './14-statements.ts';
import { enterFunction, leaveFunction } from './15-functions.ts';
import {
  parseMemberHead,
  parseMethod,
  SpecialMethod,
  startsMemberName,
  type MemberHead,
} from './15.4-method-definitions.ts';
import type { MethodPlace, RuleByKind } from './code-kinds.ts';
import { fail } from './lexer.ts';
import type {
  AnonymousClassDeclaration,
  ClassBody,
  ClassDeclaration,
  ClassElement,
  ClassExpression,
  Expression,
  MethodDefinition,
  PrivateIdentifier,
  PropertyDefinition,
  StaticBlock,
} from './nodes.ts';
import {
  Allow,
  ascend,
  descend,
  eat,
  expect,
  failExpecting,
  isAt,
  peek,
  type Parser,
} from './parser.ts';
import { Binding, declareName } from './8.2-declared-names.ts';
import { Token } from './tokens.ts';

/** Field initializers and static blocks run as methods do, but have no `arguments` and cannot return. */
const CLASS_INITIALIZER: Allow = Allow.NewTarget | Allow.SuperProperty;

/** The elements that declare each private name: one, or a getter and a setter. */
type PrivateElements = Map<string, (MethodDefinition | PropertyDefinition)[]>;

/** Parses a class declaration. Only after `export default` may it go without a name. */
export function parseClassDeclaration(p: Parser): ClassDeclaration;
export function parseClassDeclaration(
  p: Parser,
  isDefault: true,
): ClassDeclaration | AnonymousClassDeclaration;
export function parseClassDeclaration(
  p: Parser,
  isDefault = false,
): ClassDeclaration | AnonymousClassDeclaration {
  const { start, end, id, superClass, body } = parseClassExpression(p, !isDefault);
  if (id !== null) declareName(p, id, Binding.Lexical);
  return { type: 'ClassDeclaration', start, end, id, superClass, body };
}

/**
 * Parses a class. All of it is strict code, the name and the heritage too.
 * @spec 15.7 https://tc39.es/ecma262/#sec-class-definitions
 * @compiled
 */
export function parseClassExpression(p: Parser, needsName = false): ClassExpression {
  const { start, strict: wasStrict } = p;
  descend(p);
  p.strict = true;
  nextToken(p);
  const hasName = needsName || (p.token !== Token.Extends && p.token !== Token.LeftBrace);
  const id = hasName ? parseBindingIdentifier(p, 'a class name') : null;
  const superClass = eat(p, Token.Extends) ? parseLeftHandSideExpression(p) : null;
  rejectCoverErrors(p, start);
  const body = parseClassBody(p, superClass !== null);
  p.strict = wasStrict;
  ascend(p);
  return { type: 'ClassExpression', start, end: body.end, id, superClass, body };
}

/**
 * Parses the elements of a class, and checks them against each other.
 * @spec 15.7.1 https://tc39.es/ecma262/#sec-class-definitions-static-semantics-early-errors
 * @spec 15.7.6 https://tc39.es/ecma262/#sec-static-semantics-prototypepropertynamelist
 * @compiled
 */
function parseClassBody(p: Parser, isDerived: boolean): ClassBody {
  const { start, privateNameUses: outerUses } = p;
  const body: ClassElement[] = [];
  const privateElements: PrivateElements = new Map();
  const uses: PrivateIdentifier[] = [];
  let hasConstructor = false;
  expect(p, Token.LeftBrace, "'{' before the class body");
  p.privateNameUses = uses;
  while (!eat(p, Token.RightBrace)) {
    if (eat(p, Token.Semicolon)) continue;
    if (p.token === Token.EndOfInput)
      failExpecting(p, `'}' to close the '{' on line ${p.source.locate(start).line}`);
    const element = parseClassElement(p, isDerived);
    if (element.type === 'MethodDefinition' && element.kind === 'constructor') {
      if (hasConstructor)
        fail(p, element.start, 'A class can have only one constructor', '15.7.1 rule 2');
      hasConstructor = true;
    }
    if (element.type !== 'StaticBlock') declarePrivateName(p, privateElements, element);
    body.push(element);
  }
  // A name may be used before its element, so uses are settled only now. The rest are for an outer class.
  p.privateNameUses = outerUses;
  for (const use of uses) if (!privateElements.has(use.name)) usePrivateName(p, use);
  return { type: 'ClassBody', start, end: p.previousEnd, body };
}

/**
 * Parses one element, and notes whether it is static and whether it is the constructor.
 * @spec 15.7.2 https://tc39.es/ecma262/#sec-static-semantics-classelementkind
 * @spec 15.7.4 https://tc39.es/ecma262/#sec-static-semantics-isstatic
 * @compiled
 */
function parseClassElement(p: Parser, isDerived: boolean): ClassElement {
  const { start } = p;
  const isStatic = p.token === Token.Static && followsStaticModifier(peek(p).token);
  if (isStatic) nextToken(p);
  if (isStatic && isAt(p, Token.LeftBrace)) return parseStaticBlock(p, start);

  const head = parseMemberHead(p);
  const { key, computed } = head;
  const name = PropName(key, computed);
  const isField = !SpecialMethod(head) && !isAt(p, Token.LeftParen);
  if (isStatic && name === 'prototype')
    fail(
      p,
      key.start,
      "A static member cannot be named 'prototype'",
      isField ? '15.7.1 rule 9' : '15.7.1 rule 7',
    );
  if (isField) {
    if (name === 'constructor')
      fail(
        p,
        key.start,
        "A field cannot be named 'constructor'",
        isStatic ? '15.7.1 rule 9' : '15.7.1 rule 8',
      );
    return parseFieldDefinition(p, start, head, isStatic);
  }

  const isConstructor = !isStatic && name === 'constructor';
  if (isConstructor && SpecialMethod(head))
    fail(
      p,
      key.start,
      'A constructor cannot be an accessor, a generator or async',
      '15.7.1 rule 5',
    );
  let place: MethodPlace = isStatic ? 'static' : 'prototype';
  if (isConstructor) place = isDerived ? 'derivedConstructor' : 'baseConstructor';
  const value = parseMethod(p, head, place);
  const kind = isConstructor ? 'constructor' : (head.accessor ?? 'method');
  return {
    type: 'MethodDefinition',
    start,
    end: value.end,
    static: isStatic,
    computed,
    key,
    kind,
    value,
  };
}

/** Otherwise `static` is the element's name. */
function followsStaticModifier(token: Token): boolean {
  return startsMemberName(token) || token === Token.Star || token === Token.LeftBrace;
}

function parseFieldDefinition(
  p: Parser,
  start: number,
  { key, computed }: MemberHead,
  isStatic: boolean,
): PropertyDefinition {
  let value: Expression | null = null;
  if (eat(p, Token.Assign)) {
    const surroundings = enterFunction(
      p,
      'fieldInitializer',
      CLASS_INITIALIZER | Allow.AwaitAsName,
    );
    value = parseAssignmentExpression(p);
    leaveFunction(p, surroundings);
  }
  expectSemicolon(p, "';' after the field");
  return {
    type: 'PropertyDefinition',
    start,
    end: p.previousEnd,
    static: isStatic,
    computed,
    key,
    value,
  };
}

function parseStaticBlock(p: Parser, start: number): StaticBlock {
  const surroundings = enterFunction(p, 'staticBlock', CLASS_INITIALIZER);
  const { body, end } = parseBlockInCurrentScope(p, "'{' after 'static'");
  leaveFunction(p, surroundings);
  return { type: 'StaticBlock', start, end, body };
}

/** Parses a private name that refers to an element. */
export function parsePrivateNameUse(p: Parser): PrivateIdentifier {
  const id = parsePrivateIdentifier(p);
  usePrivateName(p, id);
  return id;
}

const UNDECLARED_PRIVATE_NAME: RuleByKind = { script: '16.1.1 rule 8', module: '16.2.1.1 rule 10' };

/**
 * Leaves a use for the enclosing class to settle. Outside any class, only those around a direct eval can.
 * @spec 15.7.7 https://tc39.es/ecma262/#sec-static-semantics-allprivateidentifiersvalid
 * @compiled
 */
function usePrivateName(p: Parser, id: PrivateIdentifier): void {
  if (p.privateNameUses !== null) p.privateNameUses.push(id);
  else if (!p.outerPrivateNames?.has(id.name))
    fail(
      p,
      id.start,
      `'#${id.name}' is not declared in an enclosing class`,
      UNDECLARED_PRIVATE_NAME[p.goal],
    );
}

/**
 * Records an element's private name, if it has one. Only a getter and its setter may share it.
 * @spec 15.7.8 https://tc39.es/ecma262/#sec-static-semantics-privateboundidentifiers
 * @compiled
 */
function declarePrivateName(
  p: Parser,
  declared: PrivateElements,
  element: MethodDefinition | PropertyDefinition,
): void {
  const { key } = element;
  if (key.type !== 'PrivateIdentifier') return;
  if (key.name === 'constructor')
    fail(p, key.start, "A private member cannot be named '#constructor'", '15.7.1 rule 12');
  const earlier = declared.get(key.name) ?? [];
  if (!earlier.every((other) => areAccessorPair(other, element)))
    fail(p, key.start, `'#${key.name}' has already been declared`, '15.7.1 rule 3');
  declared.set(key.name, [...earlier, element]);
}

function areAccessorPair(first: ClassElement, second: ClassElement): boolean {
  if (first.type !== 'MethodDefinition' || second.type !== 'MethodDefinition') return false;
  if (first.static !== second.static) return false;
  return (
    (first.kind === 'get' && second.kind === 'set') ||
    (first.kind === 'set' && second.kind === 'get')
  );
}
