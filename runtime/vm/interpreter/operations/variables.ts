import {
  type Environment,
  GetIdentifierReference,
  GetValue,
  HiddenName,
  InitializeReferencedBinding,
  isNullish,
  IsUnresolvableReference,
  NewObjectEnvironment,
  nullishError,
  PutValue,
  type Reference,
  type ScopeLayout,
  SlotEnvironment,
  ToObject,
  UNINITIALIZED,
  uninitializedError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import {
  bindEnclosingThis,
  createSlotEnvironment,
  requireUnboundThis,
  resolvePrivateName,
  type SlotFunctionEnvironment,
  thisEnvironmentOf,
} from '../environments.ts';
import type { Frame } from '../frame.ts';
import { type Handlers, type Instruction, stash, unstash } from '../instruction.ts';
import { variablesAt } from '../loop.ts';

export function environmentAt(frame: Frame, hops: number): Environment {
  let { environment } = frame;
  for (let hop = 0; hop < hops; hop++) environment = environment.outer!;
  return environment;
}

export function resolveGlobal(i: Instruction, frame: Frame): Reference {
  return GetIdentifierReference(frame.realm.globalEnv, i.name, i.flag);
}

function valueIfDefined(reference: Reference): Value {
  return IsUnresolvableReference(reference) ? undefined : GetValue(reference);
}

function resolveHidden(name: string, environment: Environment): Value {
  switch (name) {
    case HiddenName.this:
      return thisEnvironmentOf(environment).GetThisBinding();
    case HiddenName.newTarget:
      return (thisEnvironmentOf(environment) as SlotFunctionEnvironment).newTarget;
    case HiddenName.activeFunction:
      return (thisEnvironmentOf(environment) as SlotFunctionEnvironment).functionObject;
    default:
      return resolvePrivateName(environment, name);
  }
}

export const variableOperations = {
  [Op.LoadUninitialized](r, i) {
    r[i.a] = UNINITIALIZED;
  },
  [Op.LoadFunction](r, i, frame) {
    r[i.a] = frame.func;
  },
  [Op.LoadNewTarget](r, i, frame) {
    r[i.a] = frame.newTarget;
  },

  [Op.PushScope](_r, i, frame) {
    frame.environment = createSlotEnvironment(frame.environment, i.constant as ScopeLayout);
  },
  [Op.PushWithScope](r, i, frame) {
    const value = r[i.a];
    if (isNullish(value)) throw nullishError(frame, "enter the 'with' statement", value);
    frame.environment = NewObjectEnvironment(ToObject(value), true, frame.environment);
  },
  [Op.CopyScope](_r, _i, frame) {
    const { outer, layout, values } = frame.environment as SlotEnvironment;
    frame.environment = new SlotEnvironment(outer, layout, values.slice());
  },

  [Op.GetVariable](r, i, frame) {
    const value = variablesAt(frame, i.b)[i.c];
    if (value === UNINITIALIZED) throw uninitializedError(i.name);
    r[i.a] = value;
  },
  [Op.PeekVariable](r, i, frame) {
    r[i.a] = variablesAt(frame, i.b)[i.c];
  },
  [Op.SetVariable](r, i, frame) {
    const values = variablesAt(frame, i.b);
    if (values[i.c] === UNINITIALIZED) throw uninitializedError(i.name);
    values[i.c] = r[i.a];
  },
  [Op.InitializeVariable](r, i, frame) {
    variablesAt(frame, i.b)[i.c] = r[i.a];
  },
  [Op.GetImport](r, i, frame) {
    r[i.a] = environmentAt(frame, i.b).GetBindingValue(i.name, true);
  },
  [Op.CheckInitialized](r, i) {
    if (r[i.a] === UNINITIALIZED) throw uninitializedError(i.name);
  },

  [Op.GetGlobal](r, i, frame) {
    r[i.a] = GetValue(resolveGlobal(i, frame));
  },
  [Op.GetGlobalIfDefined](r, i, frame) {
    r[i.a] = valueIfDefined(resolveGlobal(i, frame));
  },
  [Op.SetGlobal](r, i, frame) {
    PutValue(resolveGlobal(i, frame), r[i.a]);
  },
  [Op.InitializeGlobal](r, i, frame) {
    InitializeReferencedBinding(resolveGlobal(i, frame), r[i.a]);
  },
  [Op.AssignHoistedFunction](r, i, frame) {
    const { hoisting } = frame.routine;
    if (hoisting?.names.has(i.name)) hoisting.variableEnv.SetMutableBinding(i.name, r[i.a], false);
  },

  [Op.ResolveName](r, i, frame) {
    r[i.a] = stash(GetIdentifierReference(frame.environment, i.name, i.flag));
  },
  [Op.GetReference](r, i) {
    r[i.a] = GetValue(unstash(r[i.b]));
  },
  [Op.GetReferenceIfDefined](r, i) {
    r[i.a] = valueIfDefined(unstash(r[i.b]));
  },
  [Op.GetReferenceThis](r, i) {
    r[i.a] = (unstash<Reference>(r[i.b]).base as Environment).WithBaseObject();
  },
  [Op.PutReference](r, i) {
    PutValue(unstash(r[i.a]), r[i.b]);
  },
  [Op.DeleteReference](r, i) {
    const reference = unstash<Reference>(r[i.b]);
    r[i.a] =
      IsUnresolvableReference(reference) ||
      (reference.base as Environment).DeleteBinding(reference.referencedName as string);
  },

  [Op.ResolveHidden](r, i, frame) {
    r[i.a] = resolveHidden(i.name, frame.environment);
  },
  [Op.BindThis](r, i) {
    requireUnboundThis(r[i.b]);
    r[i.a] = r[i.c];
  },
  [Op.BindEnclosingThis](r, i, frame) {
    bindEnclosingThis(thisEnvironmentOf(frame.environment) as SlotFunctionEnvironment, r[i.a]);
  },
} satisfies Handlers;
