// The text of one source file as probes are put into it. Nothing is moved, so lines keep their numbers.
import MagicString from 'magic-string';
import ts from 'typescript';
import type { AnnotatedFunction, Remark } from '../annotations/model.ts';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

export class Editor {
  readonly path: string;
  readonly output: MagicString;
  private readonly syntax: ts.SourceFile;

  constructor(path: string, text: string) {
    this.path = path;
    this.syntax = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    this.output = new MagicString(text);
  }

  lineOf(position: number): number {
    return this.syntax.getLineAndCharacterOfPosition(position).line + 1;
  }

  startOf({ comment }: Remark): number {
    return this.syntax.getPositionOfLineAndCharacter(comment.firstLine - 1, 0);
  }

  innermostAt(position: number, node: ts.Node = this.syntax): ts.Node {
    const inner = node.forEachChild((child) =>
      child.pos <= position && position < child.end && child.getStart() < position
        ? child
        : undefined,
    );
    return inner === undefined ? node : this.innermostAt(position, inner);
  }

  functionAround(position: number): FunctionWithBody | undefined {
    return ts.findAncestor(this.innermostAt(position), hasBody);
  }

  functionOf({ firstLine, lastLine }: AnnotatedFunction): FunctionWithBody | undefined {
    const find = (node: ts.Node): FunctionWithBody | undefined => {
      if (this.lineOf(node.end) < firstLine || this.lineOf(node.pos) > lastLine) return undefined;
      if (this.lineOf(node.getStart()) >= firstLine) {
        if (hasBody(node)) return node;
        if (ts.isCallExpression(node)) return undefined;
      }
      return node.forEachChild(find);
    };
    const found = find(this.syntax);
    return found && this.lineOf(found.end) <= lastLine ? found : undefined;
  }

  /** What is put around a node later goes inside what was put around it earlier. */
  surround(node: ts.Node, before: string, after: string): void {
    this.output.appendRight(node.getStart(), before).prependLeft(node.end, after);
  }

  /** Puts text just inside the braces of a function, after giving it some if need be. */
  surroundBody({ body }: FunctionWithBody, before: string, after: string): void {
    if (!ts.isBlock(body))
      return this.surround(body, `{ ${before} return $result = (`, `); ${after} }`);
    this.output.appendLeft(body.getStart() + 1, before).appendRight(body.end - 1, after);
  }

  surroundResults({ body }: FunctionWithBody, before: string, after: string): void {
    for (const { expression } of findAll(body, ts.isReturnStatement)) {
      if (expression !== undefined) this.surround(expression, before, after);
    }
  }
}

function hasBody(node: ts.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** The nodes of some kind in a node, in source order, but for those in functions. */
export function findAll<Found extends ts.Node>(
  root: ts.Node,
  isWanted: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    if (isWanted(node)) found.push(node);
    if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  };
  visit(root);
  return found;
}
