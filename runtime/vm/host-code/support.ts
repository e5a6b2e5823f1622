import * as ops from '../../../abstract-ops/index.ts';
import type { SupportName } from '../../../compiler/host-code/support-names.ts';
import { allocateClosure } from '../interpreter/caches/allocations.ts';
import { tryAddPrivateField } from '../interpreter/caches/properties.ts';
import { Frame } from '../interpreter/frame.ts';
import * as calls from './calls.ts';
import { finishConstruct, interpret, perform, recover, registersOf } from './entries.ts';
import * as exits from './exits.ts';
import * as operations from './operations.ts';
import { missed } from './tiering.ts';

let table: Record<SupportName, unknown> | undefined;

/** All that host code can name. It is put together on first use: these modules import each other. */
export function supportTable(): Record<SupportName, unknown> {
  return (table ??= {
    agent: ops.agent,
    JSObject: ops.JSObject,
    SlotEnvironment: ops.SlotEnvironment,
    ArrayKind: ops.ArrayKind,
    FunctionKind: ops.CompiledFunctionKind,
    HTMLDDAKind: ops.HTMLDDAKind,
    OrdinaryKind: ops.OrdinaryKind,
    TypedArrayKind: ops.TypedArrayKind,
    IsCallable: ops.IsCallable,
    DONE: ops.DONE,
    NO_ELEMENTS: ops.NO_ELEMENTS,
    NO_SLOTS: ops.NO_SLOTS,
    TAIL_CALL: ops.TAIL_CALL,
    UNINITIALIZED: ops.UNINITIALIZED,
    chargeForKey: ops.chargeForKey,
    chargeForResult: ops.chargeForResult,
    chargeSteps: ops.chargeSteps,
    hostElementsOf: ops.hostElementsOf,
    isCostlyToCompare: ops.isCostlyToCompare,
    storeNewSlot: ops.storeNewSlot,
    typeofValue: ops.typeofValue,
    Frame,
    allocateClosure,
    tryAddPrivateField,
    finishConstruct,
    interpret,
    missed,
    perform,
    recover,
    registersOf,
    ...calls,
    ...exits,
    ...operations,
  });
}
