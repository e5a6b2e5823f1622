// The dispatch loop. Each case is a shortcut for the common operands of one opcode: it either
// finishes the instruction and continues, or breaks out to the instruction's handler, which knows
// the whole meaning. No case runs guest code or throws a guest error, so only the way to the handler
// needs to say where the program is. A case that allocates may be stopped by a limit.
//
// The host optimizes this function as one piece, and gives up if it grows too large. That is why
// rare opcodes have no case, and why the cases repeat a little rather than share code.
import {
  agent,
  allocateSlots,
  ArrayKind,
  chargeForKey,
  constructedObject,
  SlotEnvironment,
  type CompiledFunction,
  CompiledFunctionKind,
  HTMLDDAKind,
  isCostlyToCompare,
  joinStrings,
  JSObject,
  LONG_STRING,
  MAX_CALL_DEPTH,
  NO_ELEMENTS,
  OrdinaryKind,
  readTypedElement,
  type ScopeLayout,
  storeNewSlot,
  tryWriteTypedElement,
  type TypedArray,
  TypedArrayKind,
  typeofValue,
  UNINITIALIZED,
  type Value,
} from '../../../abstract-ops/index.ts';
import { FIRST_PARAMETER_REGISTER, THIS_REGISTER } from '../../../compiler/bytecode/code.ts';
import { Frame, TAIL_CALL_DEPTH } from './frame.ts';
import { type Instruction, Shortcut } from './instruction.ts';
import { copyRegisters } from './registers.ts';
import type { Routine } from './routine.ts';
import { unwind } from './unwinding.ts';

/** Runs a frame, and the calls that it makes, until it returns or suspends. */
export function run(entry: Frame): Value {
  let frame = entry;
  let r = frame.registers;
  let i = frame.instruction;
  for (;;) {
    try {
      for (;;) {
        switch (i.shortcut) {
          case Shortcut.None:
            break;
          case Shortcut.Move:
            r[i.a] = r[i.b];
            i = i.next;
            continue;
          case Shortcut.LoadConstant:
            r[i.a] = i.constant as Value;
            i = i.next;
            continue;

          // Variables

          case Shortcut.PushScope: {
            const layout = i.constant as ScopeLayout;
            const values = layout.initialValues.slice();
            frame.environment = new SlotEnvironment(frame.environment, layout, values);
            i = i.next;
            continue;
          }
          case Shortcut.PopScope:
            frame.environment = frame.environment.outer!;
            i = i.next;
            continue;
          case Shortcut.GetVariable: {
            const value = (frame.environment as SlotEnvironment).values[i.c];
            if (value === UNINITIALIZED) break;
            r[i.a] = value;
            i = i.next;
            continue;
          }
          case Shortcut.GetOuterVariable: {
            const value = variablesAt(frame, i.b)[i.c];
            if (value === UNINITIALIZED) break;
            r[i.a] = value;
            i = i.next;
            continue;
          }
          case Shortcut.SetVariable: {
            const values = variablesAt(frame, i.b);
            if (values[i.c] === UNINITIALIZED) break;
            values[i.c] = r[i.a];
            i = i.next;
            continue;
          }
          case Shortcut.InitializeVariable:
            variablesAt(frame, i.b)[i.c] = r[i.a];
            i = i.next;
            continue;
          case Shortcut.GetGlobal:
            if (i.guard.valid !== true) break;
            r[i.a] = i.cells![i.slot];
            i = i.next;
            continue;
          case Shortcut.SetGlobal:
            if (i.guard.valid !== true) break;
            i.cells![i.slot] = r[i.a];
            i = i.next;
            continue;

          // Arithmetic

          case Shortcut.Add: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x === 'number' && typeof y === 'number') r[i.a] = x + y;
            else if (typeof x !== 'string' || typeof y !== 'string' || i.wasUnusual !== true) break;
            else {
              agent.running = frame;
              r[i.a] = joinStrings(x, y);
            }
            i = i.next;
            continue;
          }
          case Shortcut.Subtract: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x - y;
            i = i.next;
            continue;
          }
          case Shortcut.Multiply: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x * y;
            i = i.next;
            continue;
          }
          case Shortcut.Divide: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x / y;
            i = i.next;
            continue;
          }
          case Shortcut.Remainder: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = remainder(x, y);
            i = i.next;
            continue;
          }
          case Shortcut.ShiftLeft: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x << y;
            i = i.next;
            continue;
          }
          case Shortcut.ShiftRight: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x >> y;
            i = i.next;
            continue;
          }
          case Shortcut.ShiftRightUnsigned: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x >>> y;
            i = i.next;
            continue;
          }
          case Shortcut.BitAnd: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x & y;
            i = i.next;
            continue;
          }
          case Shortcut.BitOr: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x | y;
            i = i.next;
            continue;
          }
          case Shortcut.BitXor: {
            const x = r[i.b];
            const y = r[i.c];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            r[i.a] = x ^ y;
            i = i.next;
            continue;
          }
          case Shortcut.Negate: {
            const x = r[i.b];
            if (typeof x !== 'number') break;
            r[i.a] = -x;
            i = i.next;
            continue;
          }
          case Shortcut.BitNot: {
            const x = r[i.b];
            if (typeof x !== 'number') break;
            r[i.a] = ~x;
            i = i.next;
            continue;
          }
          case Shortcut.Increment: {
            const x = r[i.b];
            if (typeof x !== 'number') break;
            r[i.a] = x + 1;
            i = i.next;
            continue;
          }
          case Shortcut.Decrement: {
            const x = r[i.b];
            if (typeof x !== 'number') break;
            r[i.a] = x - 1;
            i = i.next;
            continue;
          }
          case Shortcut.KeepNumber: {
            const x = r[i.b];
            if (typeof x !== 'number') break;
            r[i.a] = x;
            i = i.next;
            continue;
          }

          // Jumps

          case Shortcut.JumpIfTruthy: {
            const x = r[i.a];
            if (typeof x === 'object' && x !== null && x.kind === HTMLDDAKind) break;
            i = x ? i.target : i.next;
            continue;
          }
          case Shortcut.JumpIfUndefined:
            i = r[i.a] === undefined ? i.target : i.next;
            continue;
          case Shortcut.JumpIfNull:
            i = r[i.a] === null ? i.target : i.next;
            continue;
          case Shortcut.JumpIfNullish: {
            const x = r[i.a];
            i = x === undefined || x === null ? i.target : i.next;
            continue;
          }
          case Shortcut.JumpIfType:
            i = typeofValue(r[i.a]) === i.constant ? i.target : i.next;
            continue;
          case Shortcut.JumpIfEqual: {
            const x = r[i.a];
            const y = r[i.b];
            let equal: boolean;
            if (typeof x === 'number' && typeof y === 'number') equal = x === y;
            else if (i.wasUnusual !== true) break;
            else if (y === null || y === undefined) {
              if (typeof x === 'object' && x !== null && x.kind === HTMLDDAKind) break;
              equal = x === null || x === undefined;
            } else if (typeof x === 'object' && x !== null && typeof y === 'object')
              equal = x === y;
            else if (typeof x === 'string' && typeof y === 'string' && x.length < LONG_STRING)
              equal = x === y;
            else break;
            i = equal ? i.target : i.next;
            continue;
          }
          case Shortcut.JumpIfStrictEqual: {
            // The same test three times, so that the host can specialize the first two.
            const x = r[i.a];
            const y = r[i.b];
            let equal: boolean;
            if (typeof x === 'number' && typeof y === 'number') equal = x === y;
            else if (typeof x === 'object' && typeof y === 'object') equal = x === y;
            else if (isCostlyToCompare(x)) break;
            else equal = x === y;
            i = equal ? i.target : i.next;
            continue;
          }
          case Shortcut.JumpIfLess: {
            const x = r[i.a];
            const y = r[i.b];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            i = x < y ? i.target : i.next;
            continue;
          }
          case Shortcut.JumpIfLessOrEqual: {
            const x = r[i.a];
            const y = r[i.b];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            i = x <= y ? i.target : i.next;
            continue;
          }
          case Shortcut.JumpIfGreater: {
            const x = r[i.a];
            const y = r[i.b];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            i = x > y ? i.target : i.next;
            continue;
          }
          case Shortcut.JumpIfGreaterOrEqual: {
            const x = r[i.a];
            const y = r[i.b];
            if (typeof x !== 'number' || typeof y !== 'number') break;
            i = x >= y ? i.target : i.next;
            continue;
          }
          case Shortcut.Switch:
            chargeForKey(r[i.a]);
            i = (i.constant as Map<Value, Instruction>).get(r[i.a]) ?? i.next;
            continue;
          case Shortcut.Loop:
            if (agent.stepsLeft <= 0 || i.slot === 0) break;
            agent.stepsLeft--;
            i.slot--;
            i = i.next;
            continue;

          // Properties

          case Shortcut.GetOwn: {
            const obj = r[i.b];
            if (typeof obj !== 'object' || obj === null || obj.shape !== i.shape!) break;
            r[i.a] = obj.slots[i.slot] as Value;
            i = i.next;
            continue;
          }
          case Shortcut.GetInherited: {
            const obj = r[i.b];
            if (typeof obj !== 'object' || obj === null || obj.shape !== i.shape!) break;
            if (i.guard.valid !== true) break;
            r[i.a] = i.holder!.slots[i.slot] as Value;
            i = i.next;
            continue;
          }
          case Shortcut.GetPolymorphic: {
            const obj = r[i.b];
            if (typeof obj !== 'object' || obj === null) break;
            const entry = i.table!.find(obj.shape);
            if (entry === undefined || entry.isAccessor === true) break;
            r[i.a] = (entry.holder ?? obj).slots[entry.slot] as Value;
            i = i.next;
            continue;
          }
          case Shortcut.GetOfString:
            if (typeof r[i.b] !== 'string' || i.guard.valid !== true) break;
            r[i.a] = i.holder!.slots[i.slot] as Value;
            i = i.next;
            continue;
          case Shortcut.GetLength: {
            const obj = r[i.b];
            if (typeof obj === 'string') r[i.a] = obj.length;
            else if (typeof obj !== 'object' || obj === null || obj.kind !== ArrayKind) break;
            else if (obj.shape.sparse === true) break;
            else r[i.a] = obj.elements.length;
            i = i.next;
            continue;
          }
          case Shortcut.SetOwn: {
            const obj = r[i.a];
            if (typeof obj !== 'object' || obj === null || obj.shape !== i.shape!) break;
            obj.slots[i.slot] = r[i.b];
            i = i.next;
            continue;
          }
          case Shortcut.SetNew: {
            const obj = r[i.a];
            if (typeof obj !== 'object' || obj === null || obj.shape !== i.shape!) break;
            if (i.guard.valid !== true) break;
            obj.shape = i.shapeAfter!;
            storeNewSlot(obj, i.slot, r[i.b]);
            i = i.next;
            continue;
          }
          case Shortcut.SetPolymorphic: {
            const obj = r[i.a];
            if (typeof obj !== 'object' || obj === null) break;
            const entry = i.table!.find(obj.shape);
            if (entry === undefined || entry.isAccessor === true) break;
            obj.shape = entry.shapeAfter;
            storeNewSlot(obj, entry.slot, r[i.b]);
            i = i.next;
            continue;
          }
          case Shortcut.PrepareKey: {
            const key = r[i.c];
            if (typeof key === 'object') break;
            r[i.a] = key;
            i = i.next;
            continue;
          }
          case Shortcut.GetElement: {
            const obj = r[i.b];
            const key = r[i.c];
            if (typeof obj !== 'object' || obj === null || typeof key !== 'number') break;
            const index = key | 0;
            if (index !== key || index < 0 || index >= obj.elements.length) break;
            const value = obj.elements[index];
            // It may be a hole.
            if (value === undefined) break;
            r[i.a] = value;
            i = i.next;
            continue;
          }
          case Shortcut.SetElement: {
            const obj = r[i.a];
            const key = r[i.b];
            if (typeof obj !== 'object' || obj === null || typeof key !== 'number') break;
            const index = key | 0;
            const { elements } = obj;
            if (index !== key || index < 0 || index >= elements.length) break;
            if (elements[index] === undefined) break;
            elements[index] = r[i.c];
            i = i.next;
            continue;
          }
          case Shortcut.GetTypedElement: {
            const obj = r[i.b];
            const key = r[i.c];
            if (typeof obj !== 'object' || obj === null || typeof key !== 'number') break;
            if (obj.kind !== TypedArrayKind) break;
            r[i.a] = readTypedElement(obj as TypedArray, key);
            i = i.next;
            continue;
          }
          case Shortcut.SetTypedElement: {
            const obj = r[i.a];
            const key = r[i.b];
            const value = r[i.c];
            if (typeof obj !== 'object' || obj === null || typeof key !== 'number') break;
            if (obj.kind !== TypedArrayKind || typeof value !== 'number') break;
            if (!tryWriteTypedElement(obj as TypedArray, key, value)) break;
            i = i.next;
            continue;
          }

          // Calls. One guest function calls another by switching frames, without host recursion.

          case Shortcut.Call: {
            const callee = r[i.b];
            if (typeof callee !== 'object' || callee === null) break;
            if (callee.kind !== CompiledFunctionKind) break;
            const func = callee as CompiledFunction;
            const routine = func.data.code as Routine;
            const thisArg = r[i.c];
            if (routine.callsDirectly !== true || !mayEnter(frame, routine)) break;
            if (frame.depth >= TAIL_CALL_DEPTH && i.isTailCall) break;
            if (routine.convertsThis === true && (typeof thisArg !== 'object' || thisArg === null))
              break;
            frame.instruction = i;
            frame = enter(frame, func, routine, thisArg, i.list, undefined);
            r = frame.registers;
            i = frame.instruction;
            continue;
          }
          case Shortcut.Construct: {
            const callee = r[i.b];
            if (typeof callee !== 'object' || callee === null || i.b !== i.c) break;
            if (callee.kind !== CompiledFunctionKind || i.wasUnusual !== true) break;
            const func = callee as CompiledFunction;
            const routine = func.data.code as Routine;
            const cache = func.data.instanceCache;
            if (routine.constructsDirectly !== true || !mayEnter(frame, routine)) break;
            if (cache === undefined || cache.constructorShape !== func.shape) break;
            const shape = cache.instanceShape;
            if (func.slots[cache.prototypeSlot] !== shape.prototype) break;
            const slots = allocateSlots(shape.mostSlots);
            const instance = new JSObject(shape, slots, NO_ELEMENTS, OrdinaryKind, undefined);
            frame.instruction = i;
            frame = enter(frame, func, routine, instance, i.list, func);
            r = frame.registers;
            i = frame.instruction;
            continue;
          }
          case Shortcut.Return:
          case Shortcut.Suspend: {
            let value = r[i.shortcut === Shortcut.Return ? i.a : i.b];
            const callee = frame;
            if (callee === entry) {
              callee.instruction = i;
              return value;
            }
            const { relay } = callee;
            if (relay !== undefined) {
              callee.instruction = i;
              frame = relay.caller;
              i = frame.instruction;
              i = relay.receive(callee.instruction.op, value);
              frame = agent.running as Frame;
              r = frame.registers;
              continue;
            }
            frame = callee.caller as Frame;
            i = frame.instruction;
            if (callee.newTarget !== undefined) {
              const thisValue = r[THIS_REGISTER];
              if (value !== undefined || thisValue === UNINITIALIZED) {
                agent.running = frame;
                value = constructedObject(callee.func!, value, thisValue);
              } else {
                value = thisValue;
              }
            }
            r = frame.registers;
            r[i.a] = value;
            i = i.next;
            continue;
          }
        }

        frame.instruction = i;
        agent.running = frame;
        i.wasUnusual = true;
        i = i.handler(r, i, frame) ?? i.next;
        frame = agent.running as Frame;
        r = frame.registers;
      }
    } catch (caught) {
      frame.instruction = i;
      frame = unwind(frame, entry, caught);
      r = frame.registers;
      i = frame.instruction;
    }
  }
}

/** The values of the environment that is `hops` out from the frame's. */
export function variablesAt(frame: Frame, hops: number): Value[] {
  let { environment } = frame;
  for (let hop = 0; hop < hops; hop++) environment = environment.outer!;
  return (environment as SlotEnvironment).values;
}

/** The host's `%` is slow unless it knows that it has integers. */
function remainder(x: number, y: number): number {
  const dividend = x | 0;
  const divisor = y | 0;
  return dividend === x && divisor === y && dividend > 0 && divisor > 0
    ? dividend % divisor
    : x % y;
}

/** A hot function goes to the handler, which gives it host code. */
function mayEnter(frame: Frame, routine: Routine): boolean {
  return frame.depth < MAX_CALL_DEPTH && agent.stepsLeft > 0 && routine.callsUntilHot > 0;
}

/** A frame for a call, with the arguments copied from the caller's registers. */
function enter(
  caller: Frame,
  func: CompiledFunction,
  routine: Routine,
  thisValue: Value,
  args: readonly number[],
  newTarget: JSObject | undefined,
): Frame {
  agent.stepsLeft--;
  routine.callsUntilHot--;
  const registers = copyRegisters(routine.initialRegisters);
  registers[THIS_REGISTER] = thisValue;
  const count = args.length < routine.parameterCount ? args.length : routine.parameterCount;
  for (let index = 0; index < count; index++) {
    registers[FIRST_PARAMETER_REGISTER + index] = caller.registers[args[index]];
  }
  const { environment } = func.data;
  return new Frame(caller, caller.depth + 1, func, routine, registers, environment, newTarget);
}
