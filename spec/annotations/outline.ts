import type {
  ClassLikeDeclaration,
  Expression,
  Node,
  SourceFile,
  VariableDeclaration,
} from 'typescript';
import type { Handle, LineSpan } from './model.ts';
import { ts } from './typescript.ts';

/** A stretch of source text, as offsets and as lines. */
export interface Span extends LineSpan {
  start: number;
  end: number;
}

export interface Comment extends Span {
  text: string;
  /** Whether only white space stands before it on its line. */
  startsLine: boolean;
}

export interface FunctionOutline extends Span {
  name: string;
  handle: Handle;
}

export interface Outline {
  /** In source order. */
  comments: Comment[];
  /** Each function that can carry an annotation, by the offset of every comment above it. */
  functionBelow: Map<number, FunctionOutline>;
}

export function parseSource(path: string, text: string): SourceFile {
  return ts.createSourceFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

/** Finds the comments and functions of a TypeScript file, from its syntax alone. */
export function outlineSource(path: string, text: string): Outline {
  const file = parseSource(path, text);
  const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line + 1;
  const span = (start: number, end: number): Span => ({
    start,
    end,
    firstLine: lineOf(start),
    lastLine: lineOf(end),
  });

  const comments: Comment[] = [];
  const functionBelow = new Map<number, FunctionOutline>();
  let scanned = 0;

  // Between literals, every `//` and `/*` opens a comment.
  function scanComments(end: number): void {
    for (const match of text.slice(scanned, end).matchAll(/\/\/.*|\/\*[\s\S]*?\*\//g)) {
      const start = scanned + match.index;
      const startsLine = text.slice(text.lastIndexOf('\n', start) + 1, start).trim() === '';
      comments.push({ ...span(start, start + match[0].length), text: match[0], startsLine });
    }
  }

  let overloaded: FunctionOutline | undefined;
  function addFunction(node: Node, name: string, handle: Handle): void {
    // Overload signatures and their implementation are one function.
    const outline = overloaded?.name === name ? overloaded : { name, handle, ...span(0, 0) };
    const start = outline === overloaded ? outline.start : node.getStart(file);
    Object.assign(outline, span(start, node.end));
    overloaded = ts.isFunctionLike(node) && !('body' in node && node.body) ? outline : undefined;
    for (const comment of ts.getLeadingCommentRanges(text, node.pos) ?? []) {
      functionBelow.set(comment.pos, outline);
    }
  }

  function visit(node: Node, parent?: Node): void {
    if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) {
      scanComments(node.getStart(file));
      scanned = node.end;
    }
    const name = functionName(node, file);
    if (name !== undefined) addFunction(node, name, handleOf(node, name, parent));
    ts.forEachChild(node, (child) => visit(child, node));
  }

  visit(file);
  scanComments(text.length);
  return { comments, functionBelow };
}

/** The name of the function that a node declares, or undefined if it declares none. */
function functionName(node: Node, file: SourceFile): string | undefined {
  if (ts.isFunctionDeclaration(node)) return node.name?.text ?? 'default';
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) return node.name.getText(file);
  const holder = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  if (holder === undefined) return undefined;
  const canHold =
    holder !== node || ts.isPropertyAssignment(holder) || ts.isPropertyDeclaration(holder);
  if (!canHold) return undefined;
  const { name, initializer } = holder as VariableDeclaration;
  return initializer && mayBeFunction(initializer) ? name.getText(file) : undefined;
}

function handleOf(node: Node, name: string, parent: Node | undefined): Handle {
  if (ts.isConstructorDeclaration(node)) {
    return { kind: 'variable', name: (parent as ClassLikeDeclaration).name?.text ?? name };
  }
  if (ts.isFunctionDeclaration(node) || ts.isVariableStatement(node)) {
    return { kind: 'variable', name };
  }
  return { kind: 'property', name: name.replace(/^['"]|['"]$/g, '') };
}

/** Syntax cannot tell what a call or a name yields, so those get the benefit of the doubt. */
function mayBeFunction(value: Expression): boolean {
  if (ts.isAssertionExpression(value) || ts.isSatisfiesExpression(value)) {
    return mayBeFunction(value.expression);
  }
  if (ts.isParenthesizedExpression(value)) return mayBeFunction(value.expression);
  return (
    ts.isArrowFunction(value) ||
    ts.isFunctionExpression(value) ||
    ts.isCallExpression(value) ||
    ts.isIdentifier(value) ||
    ts.isPropertyAccessExpression(value)
  );
}
