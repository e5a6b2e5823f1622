// The parts that the grammar gives a construct, where the tree keeps them in another form.
import { chargeSteps } from '../../abstract-ops/index.ts';
import type {
  ArrayExpression,
  ArrayPattern,
  AssignmentProperty,
  Expression,
  FunctionNode,
  NewExpression,
  Node,
  ObjectPattern,
  Pattern,
  RestElement,
  Span,
  SpreadElement,
} from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import { running } from './context.ts';

/** An item of an array literal or pattern, with the number of holes just before it. */
export interface ElisionElement<Element> {
  readonly elision: number;
  readonly element: Element;
}

export interface ArrayParts<Element> {
  readonly list: readonly ElisionElement<Element>[];
  /** The number of holes after the list. */
  readonly elision: number;
  /** Whether the list has a comma after it. */
  readonly hasComma: boolean;
  readonly rest: RestElement | undefined;
}

export function partsOfArray(node: ArrayExpression): ArrayParts<Expression | SpreadElement>;
export function partsOfArray(node: ArrayPattern): ArrayParts<Pattern>;
export function partsOfArray(node: ArrayExpression | ArrayPattern): ArrayParts<Node> {
  const list: ElisionElement<Node>[] = [];
  let elision = 0;
  let rest: RestElement | undefined;
  chargeSteps(node.elements.length);
  for (const element of node.elements) {
    if (element === null) elision++;
    else if (element.type === 'RestElement') rest = element;
    else {
      list.push({ elision, element });
      elision = 0;
    }
  }
  const listEnd = list.at(-1)?.element.end ?? node.end;
  return { list, elision, rest, hasComma: textBetween(listEnd, node.end).includes(',') };
}

export function partsOfObject({ properties }: ObjectPattern): {
  list: readonly AssignmentProperty[];
  rest: RestElement | undefined;
} {
  const last = properties.at(-1);
  const rest = last?.type === 'RestElement' ? last : undefined;
  return { list: (rest ? properties.slice(0, -1) : properties) as AssignmentProperty[], rest };
}

/** An element of a pattern: where its value goes, and its default. */
export function partsOfElement(node: Pattern): { target: Pattern; initializer: Expression | null } {
  if (node.type === 'AssignmentPattern') return { target: node.left, initializer: node.right };
  return { target: node, initializer: null };
}

export function isNestedPattern(node: Node): node is ObjectPattern | ArrayPattern {
  return node.type === 'ObjectPattern' || node.type === 'ArrayPattern';
}

/** Whether an arrow function's one parameter has no parentheses around it. */
export function hasBareParameter({ type, params, start }: FunctionNode): boolean {
  if (type !== 'ArrowFunctionExpression' || params.length !== 1) return false;
  return !textBetween(start, params[0].start).includes('(');
}

function textBetween(start: number, end: number): string {
  return running().code.source.text.slice(start, end);
}

/** A stretch of source text, and whether it stands in strict mode code. */
export interface MatchedText extends Span {
  readonly source: SourceText;
  readonly isInStrictCode: boolean;
}

/** The text's "source text matched by" a node of the running code. */
export function textMatchedBy({ start, end }: Span): MatchedText {
  const { source, strict } = running().code;
  return { source, start, end, isInStrictCode: strict };
}

export function spell({ source, start, end }: MatchedText): string {
  return source.text.slice(start, end);
}

/** Whether `new` is followed by parentheses of its own. */
export function hasArguments(node: NewExpression): boolean {
  return node.arguments.length > 0 || textBetween(node.callee.end, node.end).includes('(');
}

/** Whether a call's callee is what the grammar calls a CallExpression, such as `f()` or `f().g`. */
export function isCallExpression(callee: Expression, call: Span): boolean {
  let node: Node = callee;
  // Parentheses, which show as a later start, make anything a MemberExpression.
  while (node.start === call.start) {
    if (node.type === 'MemberExpression') node = node.object;
    else if (node.type === 'TaggedTemplateExpression') node = node.tag;
    else return node.type === 'CallExpression' || node.type === 'ImportExpression';
  }
  return false;
}
