// The first half of the pass: one walk that makes the scopes, declares their names and notes every
// use. Uses are resolved afterwards, since a later declaration or `eval` can change their meaning.
import { chargeBytes, chargeSteps, HiddenName, Size } from '../../abstract-ops/index.ts';
import { BoundNames, DEFAULT_EXPORT_NAME } from '../parser/index.ts';
import type * as ast from '../parser/nodes.ts';
import { computedKeyName, initializerKey, initializedElements } from './class-elements.ts';
import { ContainsExpression } from './15.1-parameter-lists.ts';
import { hasUseStrict } from './directives.ts';
import { type Findings, placeBindings } from './placement.ts';
import {
  ArgumentsUse,
  type BindingKind,
  type CodeKind,
  FunctionScopes,
  type HoistedFunction,
  Scope,
} from './scopes.ts';

export interface ProgramOptions {
  readonly kind: 'script' | 'module' | 'eval';
  readonly strict: boolean;
  /** Whether a name that the program does not declare could be anything but a global. */
  readonly insideLocalScope: boolean;
}

export interface ProgramScopes {
  readonly program: FunctionScopes;
  /**
   * What a script declares, and the variables of a sloppy `eval`. They go into an environment that
   * the compiler cannot see, so this scope is on no chain.
   */
  readonly external: Scope;
  readonly blockFunctionNames: readonly string[];
}

/**
 * Works out what every scope of a program declares, and where each binding will live.
 * @spec 8.2.7 https://tc39.es/ecma262/#sec-static-semantics-lexicallyscopeddeclarations
 * @spec 8.2.2 https://tc39.es/ecma262/#sec-static-semantics-declarationpart
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration
 * @spec 8.2.4 https://tc39.es/ecma262/#sec-static-semantics-isusingdeclaration
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration
 * @spec 8.2.9 https://tc39.es/ecma262/#sec-static-semantics-varscopeddeclarations
 * @spec 8.2.11 https://tc39.es/ecma262/#sec-static-semantics-toplevellexicallyscopeddeclarations
 * @spec 8.2.13 https://tc39.es/ecma262/#sec-static-semantics-toplevelvarscopeddeclarations
 * @spec 16.1.2 https://tc39.es/ecma262/#sec-scriptisstrict
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [6]
 * @compiled
 */
export function analyzeScopes(node: ast.Program, options: ProgramOptions): ProgramScopes {
  const program = new FunctionScopes(options.kind, null);
  const strict = options.strict || hasUseStrict(node.body);
  const walker = new ScopeWalker(program, strict);
  const outside = walker.createScope(null, program, strict);
  outside.isOpen = options.insideLocalScope;
  const top = walker.createScope(outside);
  top.sort = 'variables';
  program.topScope = program.parameterScope = program.variableScope = program.bodyScope = top;
  walker.visitAll(node.body, top);
  const blockFunctionNames = placeBindings(walker);
  return { program, external: walker.external, blockFunctionNames };
}

class ScopeWalker implements Findings {
  readonly external: Scope;
  readonly scopes: Scope[] = [];
  readonly functions: Findings['functions'] = [];
  readonly reads: Findings['reads'] = [];
  readonly writes: Findings['writes'] = [];
  readonly blockFunctions: Findings['blockFunctions'] = [];

  constructor(program: FunctionScopes, strict: boolean) {
    this.external = new Scope(null, program, strict);
  }

  createScope(parent: Scope | null, owner = parent!.owner, strict = parent!.strict): Scope {
    chargeBytes(Size.Table);
    const scope = new Scope(parent, owner, strict);
    this.scopes.push(scope);
    return scope;
  }

  visitAll(nodes: readonly (ast.Node | null)[], scope: Scope): void {
    for (const node of nodes) this.visit(node, scope);
  }

  /** Each case handles all children but one, and hands back the one that can form a long chain. */
  private visit(first: ast.Node | null, scope: Scope): void {
    let node = first;
    while (node !== null) node = this.visitExpression(node, scope);
  }

  private visitExpression(node: ast.Node, scope: Scope): ast.Node | null {
    chargeSteps(1);
    switch (node.type) {
      case 'Identifier':
        this.useName(node.name, scope, ArgumentsUse.Anything);
        return null;
      case 'Literal':
        return null;
      case 'MemberExpression':
        return this.visitMember(node, scope, true);
      case 'CallExpression':
        this.visitAll(node.arguments, scope);
        return this.visitCallee(node, scope);
      case 'TaggedTemplateExpression':
        this.visit(node.quasi, scope);
        return node.tag.type === 'MemberExpression'
          ? this.visitMember(node.tag, scope, false)
          : node.tag;
      case 'BinaryExpression':
      case 'LogicalExpression':
        this.visit(node.right, scope);
        return node.left;
      case 'AssignmentExpression':
        this.visitTarget(node.left, scope);
        return node.right;
      case 'UpdateExpression':
        this.visitTarget(node.argument, scope);
        return null;
      case 'ThisExpression':
        this.useHidden(HiddenName.this, scope);
        return null;
      case 'Super':
        scope.owner.thisProvider.usesSuperProperty = true;
        this.useHidden(HiddenName.this, scope);
        this.useHidden(HiddenName.activeFunction, scope);
        return null;
      case 'MetaProperty':
        if (node.meta.name === 'new') this.useHidden(HiddenName.newTarget, scope);
        return null;
      case 'PrivateIdentifier':
        this.read(`#${node.name}`, scope);
        return null;
      case 'UnaryExpression':
        if (node.operator === 'delete') this.visitTarget(node.argument, scope);
        return node.operator === 'delete' ? null : node.argument;
      case 'AwaitExpression':
        scope.owner.usesAwait = true;
        return node.argument;
      case 'YieldExpression':
      case 'SpreadElement':
        return node.argument;
      case 'ChainExpression':
        if (node.expression.type === 'CallExpression') return node.expression;
        return this.visitMember(node.expression, scope, false);
      case 'ConditionalExpression':
        this.visit(node.test, scope);
        this.visit(node.consequent, scope);
        return node.alternate;
      case 'NewExpression':
        this.visitAll(node.arguments, scope);
        return node.callee;
      case 'ImportExpression':
        this.visit(node.options, scope);
        return node.source;
      case 'ArrayExpression':
        this.visitAll(node.elements, scope);
        return null;
      case 'ObjectExpression':
        this.visitAll(node.properties, scope);
        return null;
      case 'Property':
        if (node.computed) this.visit(node.key, scope);
        if (!node.method && node.kind === 'init') return node.value;
        this.visitFunction(node.value as ast.FunctionExpression, 'method', scope);
        return null;
      case 'SequenceExpression':
      case 'TemplateLiteral':
        this.visitAll(node.expressions, scope);
        return null;
      case 'FunctionExpression':
        this.visitFunction(node, 'function', scope);
        return null;
      case 'ArrowFunctionExpression':
        this.visitFunction(node, 'arrow', scope);
        return null;
      case 'ClassExpression':
        this.visitClass(node, scope);
        return null;
      default:
        return this.visitStatement(node as ast.ModuleItem, scope);
    }
  }

  private visitStatement(node: ast.ModuleItem, scope: Scope): ast.Node | null {
    switch (node.type) {
      case 'ExpressionStatement':
        return node.expression;
      case 'ReturnStatement':
      case 'ThrowStatement':
        return node.argument;
      case 'VariableDeclaration':
        this.visitDeclaration(node, scope);
        return null;
      case 'FunctionDeclaration':
        this.declareFunction(node, scope);
        return null;
      case 'ClassDeclaration':
        this.declareLexical(node.id?.name ?? DEFAULT_EXPORT_NAME, 'let', scope);
        this.visitClass(node, scope);
        return null;
      case 'BlockStatement':
        this.visitAll(node.body, declaresLexically(node.body) ? this.open(node, scope) : scope);
        return null;
      case 'IfStatement':
        this.visit(node.test, scope);
        this.visit(this.asClause(node.consequent, scope), scope);
        return this.asClause(node.alternate, scope);
      case 'WhileStatement':
      case 'DoWhileStatement':
        this.visit(node.test, scope);
        return node.body;
      case 'ForStatement': {
        const inner = isLexicalDeclaration(node.init) ? this.open(node, scope) : scope;
        this.visitAll([node.init, node.test, node.update, node.body], inner);
        return null;
      }
      case 'ForInStatement':
      case 'ForOfStatement':
        this.visitForInOf(node, scope);
        return null;
      case 'SwitchStatement': {
        const inner = this.open(node, scope);
        for (const { test, consequent } of node.cases) this.visitAll([test, ...consequent], inner);
        return node.discriminant;
      }
      case 'LabeledStatement':
        return node.body;
      case 'WithStatement': {
        const inner = this.open(node, scope);
        inner.sort = 'with';
        inner.isOpen = true;
        this.visit(node.body, inner);
        return node.object;
      }
      case 'TryStatement':
        this.visit(node.block, scope);
        if (node.handler !== null) this.visitCatch(node.handler, scope);
        return node.finalizer;
      case 'ImportDeclaration':
        for (const { type, local } of node.specifiers) {
          scope.declare(local.name, type === 'ImportNamespaceSpecifier' ? 'const' : 'import');
        }
        return null;
      case 'ExportDefaultDeclaration':
        if (!node.declaration.type.endsWith('Declaration'))
          scope.declare(DEFAULT_EXPORT_NAME, 'let');
        return node.declaration;
      case 'ExportNamedDeclaration':
        return node.declaration;
      default:
        return null;
    }
  }

  private open(node: ast.Node, parent: Scope, strict = parent.strict): Scope {
    const scope = this.createScope(parent, parent.owner, strict);
    parent.owner.scopes.set(node, scope);
    return scope;
  }

  // Uses

  private read(name: string, scope: Scope): void {
    this.reads.push({ name, scope });
  }

  private useName(name: string, scope: Scope, argumentsUse: ArgumentsUse): void {
    if (name === 'arguments') {
      const provider = scope.owner.thisProvider;
      provider.argumentsUse = Math.max(provider.argumentsUse, argumentsUse);
    }
    this.read(name, scope);
  }

  private useHidden(name: string, scope: Scope): void {
    const provider = scope.owner.thisProvider;
    if (provider.isProgram) return;
    const binding = provider.topScope.declare(name, 'let');
    binding.used = true;
    binding.captured ||= provider !== scope.owner;
  }

  private visitMember(
    node: ast.MemberExpression,
    scope: Scope,
    onlyReads: boolean,
  ): ast.Node | null {
    const { object, property, computed } = node;
    if (computed || property.type === 'PrivateIdentifier') this.visit(property, scope);
    if (!onlyReads || object.type !== 'Identifier') return object;
    const isLength = !computed && property.type === 'Identifier' && property.name === 'length';
    this.useName(object.name, scope, isLength ? ArgumentsUse.Length : ArgumentsUse.ReadsElements);
    return null;
  }

  private visitCallee({ callee, optional }: ast.CallExpression, scope: Scope): ast.Node | null {
    if (callee.type === 'MemberExpression') return this.visitMember(callee, scope, false);
    if (callee.type === 'Super') this.useHidden(HiddenName.newTarget, scope);
    if (callee.type === 'Identifier' && callee.name === 'eval' && !optional) this.noteEval(scope);
    return callee;
  }

  /** The evaluated text may use anything in scope, and in sloppy code may declare variables. */
  private noteEval(scope: Scope): void {
    for (const name of Object.values(HiddenName)) this.useHidden(name, scope);
    scope.owner.thisProvider.usesSuperProperty = true;
    scope.owner.thisProvider.argumentsUse = ArgumentsUse.Anything;
    if (!scope.strict && !scope.owner.isProgram) scope.variableScope.isOpen = true;
    for (let outer: Scope | null = scope; outer !== null; outer = outer.parent) {
      outer.seenByEval = true;
      outer.owner.looksUpByName = true;
    }
  }

  /** Visits what is assigned to, bound or deleted. */
  private visitTarget(node: ast.Node | null, scope: Scope): void {
    switch (node?.type) {
      case 'Identifier':
        this.useName(node.name, scope, ArgumentsUse.Anything);
        this.writes.push({ name: node.name, scope, position: node.start });
        return;
      case 'MemberExpression':
        return this.visit(this.visitMember(node, scope, false), scope);
      case 'ArrayPattern':
        return node.elements.forEach((element) => this.visitTarget(element, scope));
      case 'ObjectPattern':
        return node.properties.forEach((property) => this.visitTarget(property, scope));
      case 'Property':
        if (node.computed) this.visit(node.key, scope);
        return this.visitTarget(node.value, scope);
      case 'AssignmentPattern':
        this.visitTarget(node.left, scope);
        return this.visit(node.right, scope);
      case 'RestElement':
        return this.visitTarget(node.argument, scope);
      default:
        return this.visit(node, scope);
    }
  }

  // Declarations

  private declareVariable(name: string, scope: Scope): void {
    this.homeOfVariables(scope).declare(name, 'variable');
  }

  private homeOfVariables(scope: Scope): Scope {
    const home = scope.variableScope;
    const { kind, topScope } = home.owner;
    const leaks = kind === 'script' || (kind === 'eval' && !home.strict);
    return leaks && home === topScope ? this.external : home;
  }

  private declareLexical(name: string, kind: BindingKind, scope: Scope): void {
    const isGlobal = scope.owner.kind === 'script' && scope === scope.owner.topScope;
    (isGlobal ? this.external : scope).declare(name, kind);
  }

  private visitDeclaration(node: ast.VariableDeclaration, scope: Scope): void {
    if (node.kind === 'await using') scope.owner.usesAwait = true;
    if (node.kind === 'await using') scope.disposal = 'async';
    if (node.kind === 'using' && scope.disposal === 'none') scope.disposal = 'sync';
    for (const { id, init } of node.declarations) {
      for (const name of BoundNames(id)) {
        if (node.kind === 'var') this.declareVariable(name, scope);
        else this.declareLexical(name, node.kind === 'let' ? 'let' : 'const', scope);
      }
      this.visitTarget(id, scope);
      this.visit(init, scope);
    }
  }

  private declareFunction(node: HoistedFunction, scope: Scope): void {
    const name = node.id?.name ?? DEFAULT_EXPORT_NAME;
    if (scope === scope.owner.bodyScope || scope.sort === 'variables') {
      this.declareVariable(name, scope);
    } else {
      scope.declare(name, 'variable');
      if (!scope.strict && !node.async && !node.generator) {
        this.blockFunctions.push({ node, name, scope, home: this.homeOfVariables(scope) });
      }
    }
    scope.functions.push(node);
    this.read(name, scope);
    this.writes.push({ name, scope, position: node.start });
    this.visitFunction(node, 'function', scope);
  }

  /** `if (a) function f() {}` behaves as if it had braces. */
  private asClause(node: ast.Statement | null, scope: Scope): ast.Statement | null {
    if (node?.type !== 'FunctionDeclaration') return node;
    this.declareFunction(node, this.open(node, scope));
    return null;
  }

  private visitForInOf(node: ast.ForInStatement | ast.ForOfStatement, scope: Scope): void {
    if (node.type === 'ForOfStatement' && node.await) scope.owner.usesAwait = true;
    let head = scope;
    let body = scope;
    if (isLexicalDeclaration(node.left)) {
      // The subject sees the loop's names, but only ever in their dead zone.
      head = this.open(node.left, scope);
      for (const name of BoundNames(node.left)) head.declare(name, 'let');
      body = this.open(node, scope);
    }
    this.visit(node.right, head);
    this.visitTarget(node.left, body);
    this.visit(node.body, body);
  }

  private visitCatch(node: ast.CatchClause, parent: Scope): void {
    const scope = this.open(node, parent);
    if (node.param !== null) {
      scope.sort = node.param.type === 'Identifier' ? 'simple-catch' : 'catch';
      for (const name of BoundNames(node.param)) scope.declare(name, 'let');
      this.visitTarget(node.param, scope);
    }
    this.visit(node.body, scope);
  }

  // Functions and classes

  private openFunction(
    key: ast.Node,
    kind: CodeKind,
    parent: Scope,
    strict: boolean,
  ): FunctionScopes {
    chargeBytes(3 * Size.Table);
    const func = new FunctionScopes(kind, parent.owner);
    parent.owner.children.set(key, func);
    if (key.type === 'FunctionExpression' && key.id !== null) {
      func.nameScope = this.createScope(parent, func, strict);
      func.nameScope.declare(key.id.name, 'function-name');
    }
    const top = this.createScope(func.nameScope ?? parent, func, strict);
    top.sort = 'variables';
    func.topScope = func.parameterScope = func.variableScope = func.bodyScope = top;
    if (kind !== 'function' && kind !== 'arrow' && kind !== 'method') {
      this.useHidden(HiddenName.this, top);
    }
    return func;
  }

  private visitFunction(node: ast.FunctionNode, kind: CodeKind, parent: Scope): void {
    const statements = node.body.type === 'BlockStatement' ? node.body.body : [];
    const func = this.openFunction(node, kind, parent, parent.strict || hasUseStrict(statements));
    const hasExpressions = ContainsExpression(node.params);
    if (hasExpressions) {
      func.parameterScope = this.createScope(func.topScope);
      func.variableScope = func.bodyScope = this.createScope(func.parameterScope);
      func.variableScope.sort = 'variables';
    }
    if (statements.some(isLexicalDeclaration))
      func.bodyScope = this.createScope(func.variableScope);
    const parameterNames = BoundNames(node.params);
    for (const name of parameterNames) {
      func.parameterScope.declare(name, hasExpressions ? 'let' : 'variable');
    }
    for (const parameter of node.params) {
      if (parameter.type !== 'Identifier') this.visitTarget(parameter, func.parameterScope);
    }
    const hasSimpleParameters = node.params.every(({ type }) => type === 'Identifier');
    this.functions.push({ func, parameterNames, hasSimpleParameters });
    if (node.body.type === 'BlockStatement') this.visitAll(statements, func.bodyScope);
    else this.visit(node.body, func.bodyScope);
  }

  private visitClass(node: ast.ClassNode, parent: Scope): void {
    const nameScope = this.open(node, parent, true);
    if (node.id !== null) nameScope.declare(node.id.name, 'const');
    this.visit(node.superClass, nameScope);
    const scope = this.open(node.body, nameScope);
    for (const element of node.body.body) {
      if (element.type === 'StaticBlock') continue;
      if (element.key.type === 'PrivateIdentifier') {
        scope.declare(`#${element.key.name}`, 'const').used = true;
      } else if (element.computed) {
        this.visit(element.key, scope);
      }
      if (element.type === 'MethodDefinition') {
        const constructorKind = node.superClass ? 'derived-constructor' : 'base-constructor';
        this.visitFunction(
          element.value,
          element.kind === 'constructor' ? constructorKind : 'method',
          scope,
        );
      }
    }
    this.visitInitializer(node, false, scope);
    this.visitInitializer(node, true, scope);
  }

  private visitInitializer(node: ast.ClassNode, isStatic: boolean, classScope: Scope): void {
    const key = initializerKey(node, isStatic);
    if (key === undefined) return;
    const scope = this.openFunction(key, 'initializer', classScope, true).topScope;
    for (const element of initializedElements(node, isStatic)) {
      if (element.type === 'StaticBlock') {
        const block = this.open(element, scope);
        block.sort = 'variables';
        this.visitAll(element.body, block);
        continue;
      }
      if (element.computed) {
        classScope.declare(computedKeyName(element), 'const');
        this.read(computedKeyName(element), scope);
      } else if (element.key.type === 'PrivateIdentifier') {
        this.visit(element.key, scope);
      }
      this.visit(element.value, scope);
    }
  }
}

function isLexicalDeclaration(
  node: ast.Node | null,
): node is ast.VariableDeclaration | ast.ClassDeclaration {
  if (node?.type === 'VariableDeclaration') return node.kind !== 'var';
  return node?.type === 'ClassDeclaration';
}

function declaresLexically(statements: readonly ast.Statement[]): boolean {
  return statements.some((statement) => {
    while (statement.type === 'LabeledStatement') statement = statement.body;
    return statement.type === 'FunctionDeclaration' || isLexicalDeclaration(statement);
  });
}
