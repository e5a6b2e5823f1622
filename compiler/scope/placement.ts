// The second half of scope analysis: deciding which bindings need an environment, and laying
// those environments out. Everything else will get a register.
import {
  type BindingSlot,
  chargeSteps,
  HiddenName,
  UNINITIALIZED,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  ArgumentsUse,
  type Binding,
  type FunctionScopes,
  type HoistedFunction,
  resolve,
  type Scope,
} from './scopes.ts';

/** What the walk over the syntax tree found. */
export interface Findings {
  /** Outer ones before the ones inside them. */
  readonly scopes: Scope[];
  readonly functions: {
    func: FunctionScopes;
    parameterNames: string[];
    hasSimpleParameters: boolean;
  }[];
  readonly reads: { name: string; scope: Scope }[];
  readonly writes: { name: string; scope: Scope; position: number }[];
  /** Sloppy function declarations in blocks, and where a `var` in their place would go. */
  readonly blockFunctions: { node: HoistedFunction; name: string; scope: Scope; home: Scope }[];
}

/** @returns The names of block functions whose `var` can only be settled at run time. */
export function placeBindings(findings: Findings): string[] {
  const blockFunctionNames = hoistBlockFunctions(findings);
  for (const { func, parameterNames } of findings.functions) declareArguments(func, parameterNames);
  for (const { name, scope } of findings.reads) noteUse(name, scope);
  findings.writes.sort((a, b) => a.position - b.position);
  for (const { name, scope, position } of findings.writes) {
    const { binding } = resolve(scope, name);
    if (binding !== undefined) (binding.writes ??= []).push(position);
    else noteGlobalWrite(name, scope);
  }
  for (const { func, parameterNames, hasSimpleParameters } of findings.functions) {
    noteCopiedParameters(func);
    chooseArgumentsObject(func, parameterNames, hasSimpleParameters);
    shareEnvironment(func);
  }
  for (const scope of findings.scopes) layOut(scope);
  return blockFunctionNames;
}

function noteUse(name: string, from: Scope): void {
  const { binding, byName } = resolve(from, name);
  if (binding !== undefined) {
    binding.used = true;
    binding.captured ||= byName || binding.scope.owner !== from.owner;
  }
  if (!byName) return;
  for (let func: FunctionScopes | null = from.owner; func !== null; func = func.parent) {
    func.looksUpByName = true;
  }
}

/**
 * A global is looked up by name to delete it, or to assign to it in strict code. From among a
 * function's parameters, that search must not meet a variable of the body.
 */
function noteGlobalWrite(name: string, from: Scope): void {
  for (let func: FunctionScopes | null = from.owner; func !== null; func = func.parent) {
    func.looksUpByName ||=
      func.variableScope.bindings.has(name) || func.bodyScope.bindings.has(name);
  }
}

/** A `var` of the body starts with the value of the parameter of its name, which is a use of that. */
function noteCopiedParameters({ parameterScope, variableScope }: FunctionScopes): void {
  for (const [name, parameter] of parameterScope.bindings) {
    if (variableScope.bindings.get(name)?.used) parameter.used = true;
  }
}

/** Old scripts expect a function in a block to be visible after it, unless the name is taken. */
function hoistBlockFunctions({ blockFunctions, functions }: Findings): string[] {
  const externalNames = new Set<string>();
  if (blockFunctions.length === 0) return [];
  const parameters = new Map(functions.map(({ func, parameterNames }) => [func, parameterNames]));
  for (const { node, name, scope, home } of blockFunctions) {
    const func = scope.owner;
    chargeSteps(1 + ((parameters.get(func)?.length ?? 0) >>> 3));
    if (parameters.get(func)?.includes(name) || clashesWithLexical(name, scope, home)) continue;
    if (name === 'arguments' && !func.isProgram && func.kind !== 'arrow') continue;
    func.hoistedFromBlocks.add(node);
    if (func.isProgram) externalNames.add(name);
    else home.declare(name, 'variable').used = true;
  }
  return [...externalNames];
}

function clashesWithLexical(name: string, block: Scope, home: Scope): boolean {
  const isLexical = (scope: Scope): boolean =>
    (scope.bindings.get(name)?.kind ?? 'variable') !== 'variable';
  let scope = block.parent!;
  for (; scope.sort !== 'variables'; scope = scope.parent!) {
    if (scope.sort !== 'simple-catch' && scope.bindings.has(name)) return true;
  }
  return isLexical(scope) || isLexical(home);
}

function declareArguments(func: FunctionScopes, parameterNames: string[]): void {
  if (func.argumentsUse === ArgumentsUse.None || parameterNames.includes('arguments')) return;
  func.parameterScope.declare('arguments', 'variable').used = true;
  func.argumentsObject = 'unmapped';
}

/** Aliasing forces the parameters into an environment, so it is left out where it cannot show. */
function chooseArgumentsObject(
  func: FunctionScopes,
  parameterNames: string[],
  hasSimpleParameters: boolean,
): void {
  if (func.argumentsObject === 'none' || func.topScope.strict || !hasSimpleParameters) return;
  const parameters = parameterNames.map((name) => func.parameterScope.bindings.get(name)!);
  const couldShow =
    func.argumentsUse === ArgumentsUse.Anything ||
    (func.argumentsUse === ArgumentsUse.ReadsElements && parameters.some(({ writes }) => writes));
  func.argumentsObject = couldShow && parameters.length > 0 ? 'mapped' : 'untied';
  if (couldShow) for (const parameter of parameters) parameter.used = parameter.captured = true;
}

/** A function's outer scopes are entered once a call, so one environment can serve them all. */
function shareEnvironment(func: FunctionScopes): void {
  if (func.looksUpByName) return;
  const host = func.nameScope ?? func.topScope;
  for (const scope of [func.topScope, func.parameterScope, func.variableScope, func.bodyScope]) {
    scope.host = host;
  }
}

function layOut(scope: Scope): void {
  chargeSteps(1 + scope.bindings.size);
  const { owner, host } = scope;
  // A module's exports and an eval's declarations are reached from outside the compiled code.
  const isReachedFromOutside = owner.isProgram && scope === owner.topScope;
  const needsOwnEnvironment = isReachedFromOutside
    ? owner.kind !== 'script'
    : scope.isOpen && scope.sort === 'variables';
  if (needsOwnEnvironment) createLayout(scope);
  for (const binding of scope.bindings.values()) {
    if (scope.seenByEval || isReachedFromOutside) binding.used = binding.captured = true;
    if (!binding.captured) continue;
    const { bindings, initialValues } = host.layout ?? createLayout(host);
    binding.index = initialValues.length;
    (initialValues as Value[]).push(binding.kind === 'variable' ? undefined : UNINITIALIZED);
    bindings.set(binding.name, describeSlot(binding));
  }
}

function createLayout(scope: Scope): NonNullable<Scope['layout']> {
  const { owner } = scope;
  const isSloppyEval = owner.kind === 'eval' && scope === owner.topScope && !scope.strict;
  scope.layout = {
    bindings: new Map(),
    initialValues: [undefined].slice(1),
    holdsVariables: scope.sort === 'variables' && !isSloppyEval,
    holdsThis:
      scope.seenByEval && Object.values(HiddenName).every((name) => scope.bindings.has(name)),
    isCatchClause: scope.sort === 'simple-catch' || scope.sort === 'catch',
    owner: null,
  };
  return scope.layout;
}

function describeSlot({ index, kind }: Binding): BindingSlot {
  const mutable = kind === 'variable' || kind === 'let';
  return { slot: index, mutable, strict: !mutable && kind !== 'function-name', deletable: false };
}
