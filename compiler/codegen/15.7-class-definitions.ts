import type * as ast from '../parser/nodes.ts';
import { HiddenName, holding } from '../../abstract-ops/index.ts';
import type { Register, Source } from '../bytecode/builder.ts';
import { type FunctionTemplate, THIS_REGISTER } from '../bytecode/code.ts';
import { Op } from '../bytecode/opcodes.ts';
import { DEFAULT_EXPORT_NAME } from '../parser/index.ts';
import { computedKeyName, initializedElements, initializerKey } from '../scope/class-elements.ts';
import { FunctionScopes, Scope } from '../scope/scopes.ts';
import { compileNamed, type NameOrKey } from './8.4-function-name-inference.ts';
import { compilePrologue } from './10.2.11-function-declaration-instantiation.ts';
import {
  compilePropertyName,
  emitDefinition,
  keyOperand,
  literalKey,
} from './13.2-primary-expressions.ts';
import { compileBlock, withScopeOf } from './14.2-block.ts';
import { templateOf } from './15-functions.ts';
import { compileMethodClosure, compileMethodDefinition } from './15.4-method-definitions.ts';
import { emitReturn } from './control-flow.ts';
import { compileInto } from './expressions.ts';
import type { Generator } from './generator.ts';
import { LazyTemplate } from './templates.ts';
import { initializeBinding, initializeName, readHidden } from './variables.ts';

/**
 * The method that defines a class's instance fields, or runs its static fields and blocks.
 * @spec 15.7.10 https://tc39.es/ecma262/#sec-runtime-semantics-classfielddefinitionevaluation
 * @spec 15.7.11 https://tc39.es/ecma262/#sec-runtime-semantics-classstaticblockdefinitionevaluation
 * @spec 15.7.12 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateclassstaticblockbody
 * @compiled
 */
function compileInitializer(
  g: Generator,
  node: ast.ClassNode,
  isStatic: boolean,
  home: Source,
): Register | undefined {
  const key = initializerKey(node, isStatic);
  if (key === undefined) return undefined;
  const template = new LazyTemplate(g.unit, g.func.children.get(key)!, {
    name: isStatic ? '<static elements>' : '<instance fields>',
    span: node,
    emit(inner) {
      compilePrologue(inner, []);
      for (const element of initializedElements(node, isStatic)) {
        if (element.type === 'StaticBlock') compileBlock(inner, element);
        else inner.withTemporaries(() => compileField(inner, element));
      }
      emitReturn(inner, inner.constant(undefined));
    },
  });
  const closure = g.compute(Op.NewClosure, g.functionIndex(template));
  g.emit(Op.SetHome, closure, home);
  return closure;
}

/**
 * Evaluates one field's initializer and defines the field on `this`.
 * @spec 15.7.10 https://tc39.es/ecma262/#sec-runtime-semantics-classfielddefinitionevaluation
 * @spec 7.3.32 https://tc39.es/ecma262/#sec-definefield
 * @compiled
 */
function compileField(g: Generator, node: ast.PropertyDefinition): void {
  const key = node.computed
    ? readHidden(g, computedKeyName(node), node.start)
    : literalKey(node.key);
  const value = node.value ? compileNamed(g, node.value, key) : g.constant(undefined);
  const thisValue = readHidden(g, HiddenName.this, node.start);
  const privateName =
    node.key.type === 'PrivateIdentifier' && readHidden(g, key as string, node.start);
  g.at(node.start);
  if (privateName === false) emitDefinition(g, thisValue, key, value);
  else g.emit(Op.DefinePrivate, thisValue, privateName, value);
}

/**
 * What an element does while its class is being defined. Of a field, only the key is evaluated.
 * @spec 15.7.13 https://tc39.es/ecma262/#sec-static-semantics-classelementevaluation
 * @compiled
 */
function compileElement(
  g: Generator,
  node: ast.MethodDefinition | ast.PropertyDefinition,
  privateMethods: PrivateMethods,
  ctor: Register,
  home: Register,
): void {
  if (node.type === 'PropertyDefinition') {
    if (node.computed)
      initializeName(g, computedKeyName(node), compilePropertyName(g, node) as Source);
  } else if (node.key.type !== 'PrivateIdentifier') {
    if (node.kind !== 'constructor') compileMethodDefinition(g, node, home, false);
  } else {
    // A getter and its setter are one element, made when the first of them is reached.
    const name = literalKey(node.key);
    const parts = privateMethods.get(name)!;
    if (node !== parts[0]) return;
    const closures = (node.kind === 'method' ? ['method'] : ['get', 'set']).map((kind) => {
      const part = parts.find((candidate) => candidate.kind === kind);
      return part ? compileMethodClosure(g, part, name, home) : g.constant(undefined);
    });
    g.emit(Op.AddPrivateMethod, ctor, readHidden(g, name, node.start), closures, node.static);
  }
}

/** For each name, a method, or the getter and the setter, in the order written. */
type PrivateMethods = ReadonlyMap<string, readonly ast.MethodDefinition[]>;

function privateMethodsAmong(elements: readonly ast.ClassElement[]): PrivateMethods {
  const methods = new Map<string, ast.MethodDefinition[]>();
  for (const method of elements.filter(isPrivateMethod)) {
    const name = literalKey(method.key);
    methods.set(name, [...(methods.get(name) ?? []), method]);
  }
  return methods;
}

function isPrivateMethod(node: ast.ClassElement): node is ast.MethodDefinition {
  return node.type === 'MethodDefinition' && node.key.type === 'PrivateIdentifier';
}

/**
 * Builds a class.
 * The scope of its body is also its private environment.
 * @spec 15.7.14 https://tc39.es/ecma262/#sec-runtime-semantics-classdefinitionevaluation
 * @spec 15.7.16 https://tc39.es/ecma262/#sec-class-definitions-runtime-semantics-evaluation
 * @spec 9.2.1.1 https://tc39.es/ecma262/#sec-newprivateenvironment
 * @spec 15.7.5 https://tc39.es/ecma262/#sec-static-semantics-nonconstructorelements
 * @compiled
 */
export function compileClass(
  g: Generator,
  node: ast.ClassNode,
  inferredName: NameOrKey,
  target: Register,
): void {
  const name = node.id?.name ?? inferredName;
  const ctor = g.workspaceFor(target);
  // 1-3. Inside, the class's name is a constant of its own.
  withScopeOf(g, node, () => {
    const nameScope = g.scope;
    // 7-8. The heritage does not see this class's private names.
    const superclass = g.allocateRegister();
    if (node.superClass !== null) compileInto(g, node.superClass, superclass);
    withScopeOf(g, node.body, () => {
      // 13. Each evaluation of the class has private names of its own.
      for (const binding of g.scope.bindings.values()) {
        if (!binding.name.startsWith('#')) continue;
        initializeBinding(g, binding, g.compute(Op.NewPrivateName, g.constantIndex(binding.name)));
      }
      // 14-19. The constructor and the prototype, linked to each other and to their parents.
      const template = constructorTemplate(g, node, typeof name === 'string' ? name : '');
      const nameOperand = keyOperand(g, name);
      g.at(node.superClass?.start ?? node.start, node.superClass ?? undefined);
      g.emit(Op.NewClass, ctor, superclass, nameOperand, g.functionIndex(template));
      const proto = g.compute(Op.GetProperty, ctor, g.constantIndex('prototype'));
      // 20-26. Methods and computed keys, in the order written.
      const elements = node.body.body;
      const privateMethods = privateMethodsAmong(elements);
      for (const element of elements) {
        if (element.type === 'StaticBlock') continue;
        g.withTemporaries(() =>
          compileElement(g, element, privateMethods, ctor, element.static ? ctor : proto),
        );
      }
      // 28. Static initializers can use the name, though computed keys could not.
      for (const binding of nameScope.bindings.values()) initializeBinding(g, binding, ctor);
      // 29-30. Kept for `new`.
      const defineFields = compileInitializer(g, node, false, proto);
      if (defineFields !== undefined) g.emit(Op.SetFieldInitializer, ctor, defineFields);
      // 32. Static fields and blocks run last.
      const runStatics = compileInitializer(g, node, true, ctor);
      g.at(node.start);
      if (runStatics !== undefined) g.compute(Op.Call, runStatics, ctor, [], false);
    });
  });
  // 34. A class is its constructor.
  g.move(target, ctor);
}

/**
 * The constructor that is written, or else the default one. Its kind of code marks it as a class's.
 * @spec 15.7.3 https://tc39.es/ecma262/#sec-static-semantics-constructormethod
 * @spec 10.2.6 https://tc39.es/ecma262/#sec-makeclassconstructor
 * @compiled
 */
function constructorTemplate(g: Generator, node: ast.ClassNode, name: string): FunctionTemplate {
  const elements = node.body.body;
  const isDerived = node.superClass !== null;
  const hasInstanceElements =
    initializerKey(node, false) !== undefined ||
    elements.some((element) => isPrivateMethod(element) && !element.static);
  const written = elements.find(
    (element): element is ast.MethodDefinition =>
      element.type === 'MethodDefinition' && element.kind === 'constructor',
  );
  if (written) return templateOf(g, written.value, name, node, hasInstanceElements && !isDerived);

  const func = new FunctionScopes(isDerived ? 'derived-constructor' : 'base-constructor', g.func);
  func.topScope = func.bodyScope = new Scope(g.scope, func, true);
  return new LazyTemplate(g.unit, func, {
    name,
    span: node,
    keepsArguments: isDerived,
    emit: holding(
      (inner: Generator) => compileDefaultConstructor(inner, node, hasInstanceElements),
      node,
    ),
  });
}

/** Unlike `constructor(...args) { super(...args); }`, it uses no array iterator. */
function compileDefaultConstructor(
  g: Generator,
  node: ast.ClassNode,
  hasInstanceElements: boolean,
): void {
  const func = g.compute(Op.LoadFunction);
  if (node.superClass !== null) {
    const parent = g.compute(Op.GetSuperConstructor, func);
    const [newTarget, args] = [g.compute(Op.LoadNewTarget), g.compute(Op.NewRestArray, 0)];
    g.at(node.start, node.superClass);
    g.emit(Op.ConstructWithArray, THIS_REGISTER, parent, newTarget, args);
  }
  if (hasInstanceElements) g.emit(Op.InitializeInstance, THIS_REGISTER, func);
  g.emit(Op.Return, THIS_REGISTER);
}

/**
 * A class declaration, which binds the class like a `let`.
 * @spec 15.7.15 https://tc39.es/ecma262/#sec-runtime-semantics-bindingclassdeclarationevaluation
 * @compiled
 */
export function compileClassDeclaration(
  g: Generator,
  node: ast.ClassDeclaration | ast.AnonymousClassDeclaration,
): void {
  const ctor = g.allocateRegister();
  compileClass(g, node, 'default', ctor);
  initializeName(g, node.id?.name ?? DEFAULT_EXPORT_NAME, ctor);
}
