// The text of a declaration, as its author wrote it but without its body. typedoc's own rendering
// of types drops rest parameters, `readonly` and methods inside object types.
import ts from 'typescript';

export interface Code {
  readonly text: string;
  /** The types that it mentions, by the name that it uses for them. */
  readonly mentions: ReadonlyMap<string, ts.Symbol>;
}

const printer = ts.createPrinter({ removeComments: true });

/** Gives nothing for a kind of node that has no short form. */
export function declarationCode(
  node: ts.Node,
  name: string,
  checker: ts.TypeChecker,
): Code | undefined {
  const text = declarationText(node, name, checker);
  if (text === undefined) return undefined;
  const { character: indent } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
  return {
    text: text
      .replaceAll(`\n${' '.repeat(isMember ? indent : 0)}`, '\n')
      .replace(/^(export |default |declare )+/, '')
      .replace(/[;\s]+$/, ''),
    mentions: mentionedTypes(node, checker),
  };
}

function declarationText(node: ts.Node, name: string, checker: ts.TypeChecker): string | undefined {
  const upTo = (end: number): string => node.getSourceFile().text.slice(node.getStart(), end);

  if (ts.isTypeAliasDeclaration(node)) return node.getText();
  if (ts.isClassDeclaration(node) || ts.isEnumDeclaration(node)) return upTo(node.members.pos - 1);
  if (ts.isInterfaceDeclaration(node)) {
    const indexes = node.members.filter(ts.isIndexSignatureDeclaration);
    const body = indexes.map((index) => `  ${index.getText()}\n`).join('');
    return upTo(node.members.pos - 1) + (body && `{\n${body}}`);
  }
  if (ts.isEnumMember(node)) {
    const value = checker.getConstantValue(node);
    return value === undefined ? node.getText() : `${name} = ${JSON.stringify(value)}`;
  }
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isFunctionTypeNode(node)) {
    const signature = checker.getSignatureFromDeclaration(node)!;
    return name + checker.signatureToString(signature, node, ts.TypeFormatFlags.NoTruncation);
  }
  if (ts.isFunctionLike(node)) {
    const { body } = node as ts.FunctionLikeDeclaration;
    return upTo(body?.getStart() ?? node.end);
  }
  if (
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node) ||
    ts.isParameter(node)
  ) {
    const isConstant = ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const;
    const keyword = ts.isVariableDeclaration(node) ? (isConstant ? 'const ' : 'let ') : '';
    if (node.type !== undefined) return keyword + upTo(node.type.end);
    return `${keyword}${upTo(node.name.end)}: ${inferredType(node, checker)}`;
  }
  return undefined;
}

function inferredType(node: ts.Node, checker: ts.TypeChecker): string {
  const { NoTruncation, MultilineObjectLiterals, AllowUniqueESSymbolType } = ts.NodeBuilderFlags;
  const flags = NoTruncation | MultilineObjectLiterals | AllowUniqueESSymbolType;
  const type = checker.getTypeAtLocation(node);
  const typeNode = checker.typeToTypeNode(type, node, flags);
  if (typeNode === undefined) return checker.typeToString(type);
  return printer
    .printNode(ts.EmitHint.Unspecified, typeNode, node.getSourceFile())
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

function mentionedTypes(declaration: ts.Node, checker: ts.TypeChecker): Map<string, ts.Symbol> {
  const mentions = new Map<string, ts.Symbol>();
  const visit = (node: ts.Node): void => {
    if (ts.isBlock(node)) return;
    const { parent } = node;
    const namesType =
      ts.isTypeReferenceNode(parent) ||
      ts.isTypeQueryNode(parent) ||
      ts.isExpressionWithTypeArguments(parent);
    if (ts.isIdentifier(node) && namesType) {
      const symbol = checker.getSymbolAtLocation(node);
      const isAlias = symbol !== undefined && symbol.flags & ts.SymbolFlags.Alias;
      if (symbol) mentions.set(node.text, isAlias ? checker.getAliasedSymbol(symbol) : symbol);
    }
    node.forEachChild(visit);
  };
  visit(declaration);
  return mentions;
}
