// Variables that are not in registers: those of environments, globals and imports.
import {
  SlotEnvironment,
  type Environment,
  type ScopeLayout,
  UNINITIALIZED,
  type Value,
} from '../../abstract-ops/index.ts';
import { Op } from '../bytecode/opcodes.ts';
import type { Node } from './unit.ts';
import type { Writer } from './writer.ts';

/** A scope with more variables than this is copied from its layout. */
const MAX_LISTED_VARIABLES = 32;

export function translateVariable(w: Writer, node: Node): boolean {
  switch (node.op) {
    case Op.GetVariable:
    case Op.PeekVariable:
      getVariable(w, node);
      return true;
    case Op.SetVariable:
    case Op.InitializeVariable:
      setVariable(w, node);
      return true;
    case Op.PushScope:
    case Op.PushWithScope:
      pushScope(w, node);
      w.known.scopeDepth++;
      return true;
    case Op.CopyScope:
      w.viaHandler(node);
      w.emit('e = f.environment;');
      return true;
    case Op.PopScope:
      w.emit(`${w.frame()}.environment = e = e.outer;`);
      w.known.scopeDepth--;
      return true;
    case Op.GetGlobal:
    case Op.GetGlobalIfDefined:
    case Op.GetImport:
      getGlobal(w, node);
      return true;
    case Op.SetGlobal:
      setGlobal(w, node);
      return true;
    default:
      return false;
  }
}

/** The values of the variable's environment, if every call of the function has the same one. */
function sharedValues(w: Writer, node: Node): Value[] | undefined {
  const { shared } = w.unit;
  const hops = node.b - w.known.scopeDepth - shared.hops;
  if (!(hops >= 0)) return undefined;
  let environment: Environment | null | undefined = shared.environment;
  for (let hop = 0; hop < hops; hop++) environment = environment?.outer;
  if (!(environment instanceof SlotEnvironment)) return undefined;
  w.usesSharedEnvironment = true;
  return environment.values;
}

/** The variable's place, after a check for its dead zone. It never goes back into that. */
function placeOf(w: Writer, node: Node, values: Value[] | undefined): string {
  const list = values ? w.value(values) : `e${'.outer'.repeat(node.b)}.values`;
  const place = `${list}[${node.c}]`;
  const needsCheck = node.op === Op.GetVariable || node.op === Op.SetVariable;
  if (!needsCheck || (values !== undefined && values[node.c] !== UNINITIALIZED)) return place;
  w.leaveToThrowIf(node, `(t = ${list})[${node.c}] === ${w.use('UNINITIALIZED')}`);
  return `t[${node.c}]`;
}

function getVariable(w: Writer, node: Node): void {
  const values = sharedValues(w, node);
  w.assign(node.a, placeOf(w, node, values));
  w.guess(node.a, values?.[node.c]);
}

function setVariable(w: Writer, node: Node): void {
  w.emit(`${placeOf(w, node, sharedValues(w, node))} = ${w.read(node.a)};`);
}

function pushScope(w: Writer, node: Node): void {
  const layout = node.op === Op.PushScope ? (node.constant as ScopeLayout) : undefined;
  const length = layout?.initialValues.length ?? 0;
  if (layout === undefined || layout.holdsThis || length === 0 || length > MAX_LISTED_VARIABLES) {
    w.viaHandler(node);
    return w.emit('e = f.environment;');
  }
  const values = layout.initialValues.map((value) =>
    value === UNINITIALIZED ? w.use('UNINITIALIZED') : 'undefined',
  );
  const parts = `e, ${w.value(layout)}, [${values.join(', ')}]`;
  w.emit(`${w.frame()}.environment = e = new ${w.use('SlotEnvironment')}(${parts});`);
}

function getGlobal(w: Writer, node: Node): void {
  const fact = w.unit.feedback.global(node);
  if (fact === undefined) return w.assign(node.a, w.counted(w.ask('getGlobal', node)));
  const place = `${w.value(fact.values)}[${fact.slot}]`;
  if (fact.guard === undefined || w.mayAssumeLayout(node)) {
    w.requireGuard(node, fact.guard);
    w.assign(node.a, place);
  } else {
    const fallback = w.counted(w.ask('getGlobal', node));
    w.assign(node.a, `${w.value(fact.guard)}.valid === true ? ${place} : ${fallback}`);
  }
  w.guess(node.a, fact.values[fact.slot]);
}

function setGlobal(w: Writer, node: Node): void {
  const fact = w.unit.feedback.global(node);
  const value = w.read(node.a);
  const fallback = (): string => `${w.counted(w.ask('setGlobal', node, value))};`;
  if (fact === undefined) return w.emit(fallback());
  const store = `${w.value(fact.values)}[${fact.slot}] = ${value};`;
  if (fact.guard === undefined || w.mayAssumeLayout(node)) {
    w.requireGuard(node, fact.guard);
    w.emit(store);
  } else {
    w.emit(`if (${w.value(fact.guard)}.valid === true) ${store} else ${fallback()}`);
  }
}
