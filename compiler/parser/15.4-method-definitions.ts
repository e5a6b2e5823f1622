import { nextToken } from './12-lexical-grammar.ts';
import { parsePrivateIdentifier } from './13.1-identifiers.ts';
import { parsePropertyName } from './13.2-primary-expression.ts';
import { parseBindingElementOrRest } from './14.3-declarations.ts';
import {
  allowedByKind,
  enterFunction,
  leaveFunction,
  ORDINARY_FUNCTION,
  parseFunctionBody,
} from './15-functions.ts';
import { parseFormalParameters } from './15.1-parameter-lists.ts';
import type { CodeKind, MethodPlace } from './code-kinds.ts';
import type { Expression, FunctionExpression, Pattern, PrivateIdentifier } from './nodes.ts';
import { Allow, eat, expect, failExpecting, peek, type Parser } from './parser.ts';
import { isIdentifierName, Token } from './tokens.ts';

/** The key of a property or class element, and the words before it. */
export interface MemberHead {
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  readonly accessor: 'get' | 'set' | null;
  readonly computed: boolean;
  readonly key: Expression | PrivateIdentifier;
}

export function startsMemberName(token: Token): boolean {
  return (
    isIdentifierName(token) ||
    token === Token.String ||
    token === Token.Number ||
    token === Token.LeftBracket ||
    token === Token.PrivateIdentifier
  );
}

/**
 * Parses a member up to the end of its key. `async`, `get` and `set` are themselves the key unless another follows.
 * A computed key is parsed before its method is entered, so what it contains counts for the code around it.
 * @spec 15.4 https://tc39.es/ecma262/#sec-method-definitions
 * @spec 13.2.5.2 https://tc39.es/ecma262/#sec-static-semantics-iscomputedpropertykey
 * @spec 8.5.2 https://tc39.es/ecma262/#sec-static-semantics-computedpropertycontains
 * @compiled
 */
export function parseMemberHead(p: Parser): MemberHead {
  let isAsync = false;
  let accessor: MemberHead['accessor'] = null;
  if (p.token === Token.Async) {
    const next = peek(p);
    isAsync = !next.newlineBefore && (next.token === Token.Star || startsMemberName(next.token));
  } else if ((p.token === Token.Get || p.token === Token.Set) && startsMemberName(peek(p).token)) {
    accessor = p.token === Token.Get ? 'get' : 'set';
  }
  if (isAsync || accessor !== null) nextToken(p);
  const isGenerator = accessor === null && eat(p, Token.Star);
  const computed = p.token === Token.LeftBracket;
  const key =
    p.token === Token.PrivateIdentifier ? parsePrivateIdentifier(p) : parsePropertyName(p);
  return { isAsync, isGenerator, accessor, computed, key };
}

/**
 * Parses a method from its parameters.
 * @spec 15.4.1 https://tc39.es/ecma262/#sec-method-definitions-static-semantics-early-errors
 * @compiled
 */
export function parseMethod(p: Parser, head: MemberHead, place: MethodPlace): FunctionExpression {
  const { start } = p;
  const { isAsync: async, isGenerator: generator, accessor } = head;
  const superCall = place === 'derivedConstructor' ? Allow.SuperCall : Allow.Nothing;
  const surroundings = enterFunction(
    p,
    kindOfMethod(head),
    ORDINARY_FUNCTION | Allow.SuperProperty | allowedByKind(async, generator) | superCall,
  );
  p.context.methodPlace = place;
  const params =
    accessor === null ? parseFormalParameters(p) : parseAccessorParameters(p, accessor);
  const body = parseFunctionBody(p, null, params);
  leaveFunction(p, surroundings);
  return {
    type: 'FunctionExpression',
    start,
    end: body.end,
    id: null,
    expression: false,
    generator,
    async,
    params,
    body,
  };
}

function kindOfMethod({ isAsync, isGenerator, accessor }: MemberHead): CodeKind {
  if (isAsync) return isGenerator ? 'asyncGeneratorMethod' : 'asyncMethod';
  if (isGenerator) return 'generatorMethod';
  return accessor === 'set' ? 'setter' : 'method';
}

/** A getter has no parameter. A setter has one, without `...` or a trailing comma. */
function parseAccessorParameters(p: Parser, accessor: 'get' | 'set'): Pattern[] {
  expect(p, Token.LeftParen, "'(' before the parameters");
  if (accessor === 'get') {
    expect(p, Token.RightParen, "')', since a getter has no parameters,");
    return [];
  }
  if (p.token === Token.RightParen || p.token === Token.Ellipsis)
    failExpecting(p, "the setter's one parameter");
  const param = parseBindingElementOrRest(p);
  expect(p, Token.RightParen, "')' after the setter's one parameter");
  return [param];
}

/**
 * Whether a member is an accessor, a generator or async.
 * @spec 15.4.3 https://tc39.es/ecma262/#sec-static-semantics-specialmethod
 * @compiled
 */
export function SpecialMethod(head: MemberHead): boolean {
  return head.isAsync || head.isGenerator || head.accessor !== null;
}
