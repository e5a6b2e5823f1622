import ts from 'typescript';
import type { Token, TokenKind } from './model.ts';

/** What the type checker knows of a name or a string. */
export type Describe = (node: ts.Identifier | ts.StringLiteral) => Omit<Token, 'text'>;

/** Between names and literals there are only comments, keywords and punctuation. */
const COMMENT_OR_KEYWORD = /(\/\/.*|\/\*[\s\S]*?\*\/)|[a-z]+/g;

/** Cuts a file into lines of tokens. Joined again, they are the file. */
export function tokenize(source: ts.SourceFile, describe: Describe): Token[][] {
  const lines: Token[][] = [[]];
  let position = 0;

  function take(end: number, description: Omit<Token, 'text'> = {}): void {
    const pieces = source.text.slice(position, end).split(/\r?\n/);
    pieces.forEach((text, index) => {
      if (index > 0) lines.push([]);
      if (text !== '') lines.at(-1)!.push({ text, ...description });
    });
    position = end;
  }

  function takeGap(end: number): void {
    const start = position;
    for (const match of source.text.slice(start, end).matchAll(COMMENT_OR_KEYWORD)) {
      take(start + match.index);
      take(position + match[0].length, { kind: match[1] ? 'comment' : 'keyword' });
    }
    take(end);
  }

  function visit(node: ts.Node): void {
    const kind = literalKind(node);
    if (kind === undefined && !ts.isMemberName(node)) {
      ts.forEachChild(node, visit);
      return;
    }
    takeGap(node.getStart(source));
    const known = ts.isIdentifier(node) || ts.isStringLiteral(node) ? describe(node) : {};
    take(node.end, { kind, ...known });
  }

  visit(source);
  takeGap(source.text.length);
  if (lines.at(-1)!.length === 0) lines.pop();
  return lines;
}

function literalKind(node: ts.Node): TokenKind | undefined {
  if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node)) return 'number';
  return ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) ? 'string' : undefined;
}
