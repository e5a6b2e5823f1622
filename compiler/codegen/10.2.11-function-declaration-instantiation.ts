import { HiddenName } from '../../abstract-ops/index.ts';
import { FIRST_PARAMETER_REGISTER, THIS_REGISTER } from '../bytecode/code.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import type { Binding } from '../scope/scopes.ts';
import { compileElement } from './13.15.5-destructuring.ts';
import { assignRegister, enterScope, instantiateFunctions } from './14.2-block.ts';
import type { Generator } from './generator.ts';
import { initializeBinding, readBinding, readHidden } from './variables.ts';

/**
 * A function's prologue. Scope analysis has done steps 1 to 18, and whatever it found unused is
 * left out, so that most functions have no prologue at all.
 * @param addsFields Whether it is a base class's constructor that has instance elements to add.
 * @spec 10.2.11 https://tc39.es/ecma262/#sec-functiondeclarationinstantiation
 * @compiled
 */
export function compilePrologue(
  g: Generator,
  parameters: readonly ast.Pattern[],
  addsFields = false,
): void {
  const { nameScope, topScope, parameterScope, variableScope, bodyScope } = g.func;
  keepInPlace(g, parameters);
  if (nameScope !== null) enterScope(g, nameScope);
  enterScope(g, topScope);
  initializeHiddenBindings(g);
  if (addsFields) {
    const thisValue = readHidden(g, HiddenName.this, -1);
    g.emit(Op.InitializeInstance, thisValue, g.compute(Op.LoadFunction));
  }
  // 19-21. An `eval` among the defaults must declare its variables outside the parameters.
  if (parameterScope !== topScope) enterScope(g, parameterScope);
  // 22-23. Only if it is mentioned.
  emitArgumentsObject(g, parameters);
  // 24-28. Left to right, so that a default can use the parameters before it.
  parameters.forEach((parameter, index) => bindParameter(g, parameter, index));
  // 29-30. Closures in the defaults must not see the body's variables.
  if (variableScope !== parameterScope) {
    enterScope(g, variableScope);
    for (const [name, variable] of variableScope.bindings) {
      const parameter = parameterScope.bindings.get(name);
      if (parameter?.used) initializeBinding(g, variable, readBinding(g, parameter, -1));
    }
  }
  // 31-35. The body's `let`, `const` and classes.
  if (bodyScope !== variableScope) enterScope(g, bodyScope);
  // 36-37. Of two functions with one name, the later wins.
  instantiateFunctions(g, bodyScope);
}

/** `this` and the parameters stay in the registers that they arrive in, unless captured. */
function keepInPlace(g: Generator, parameters: readonly ast.Pattern[]): void {
  const keep = (binding: Binding | undefined, register: number): void => {
    if (binding === undefined || !binding.used || binding.captured) return;
    assignRegister(g, binding, register);
    if (binding.kind === 'let') g.deadZone.set(binding, 'certainly');
  };
  keep(g.func.topScope.bindings.get(HiddenName.this), THIS_REGISTER);
  parameters.forEach((parameter, index) => {
    const target = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    if (target.type !== 'Identifier') return;
    keep(g.func.parameterScope.bindings.get(target.name), FIRST_PARAMETER_REGISTER + index);
  });
}

function initializeHiddenBindings(g: Generator): void {
  const { nameScope, topScope, kind } = g.func;
  const load = (binding: Binding | undefined, op: Op): void => {
    if (!binding?.used) return;
    g.withTemporaries(() => {
      const register = binding.captured ? g.allocateRegister() : binding.index;
      g.emit(op, register);
      initializeBinding(g, binding, register);
    });
  };
  const thisBinding = topScope.bindings.get(HiddenName.this);
  if (thisBinding !== undefined) {
    initializeBinding(g, thisBinding, THIS_REGISTER);
    if (kind === 'derived-constructor') g.deadZone.set(thisBinding, 'possibly');
  }
  load(topScope.bindings.get(HiddenName.newTarget), Op.LoadNewTarget);
  load(topScope.bindings.get(HiddenName.activeFunction), Op.LoadFunction);
  for (const ownName of nameScope?.bindings.values() ?? []) load(ownName, Op.LoadFunction);
}

function emitArgumentsObject(g: Generator, parameters: readonly ast.Pattern[]): void {
  const { argumentsObject, parameterScope } = g.func;
  if (argumentsObject === 'none') return;
  const names =
    argumentsObject === 'mapped' ? (parameters as ast.Identifier[]).map(({ name }) => name) : [];
  const lastPlaces = new Map(names.map((name, index) => [name, index]));
  const slots = names.map((name, index) =>
    lastPlaces.get(name) === index ? parameterScope.bindings.get(name)!.index : -1,
  );
  g.withTemporaries(() => {
    const object =
      argumentsObject === 'unmapped'
        ? g.compute(Op.NewArguments)
        : g.compute(Op.NewMappedArguments, slots);
    initializeBinding(g, parameterScope.bindings.get('arguments')!, object);
  });
}

function bindParameter(g: Generator, parameter: ast.Pattern, index: number): void {
  const register = FIRST_PARAMETER_REGISTER + index;
  if (parameter.type === 'RestElement') {
    compileElement(g, parameter.argument, 'initialize', () => g.compute(Op.NewRestArray, index));
  } else if (parameter.type !== 'Identifier') {
    compileElement(g, parameter, 'initialize', () => register);
  } else {
    // Of two parameters with one name, the later has the register.
    const binding = g.func.parameterScope.bindings.get(parameter.name)!;
    if (binding.captured || binding.index === register) initializeBinding(g, binding, register);
  }
}
