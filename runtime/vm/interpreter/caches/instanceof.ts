// A site remembers that a function of some shape has the usual `Symbol.hasInstance`, and where
// its `prototype` is.
import {
  Attribute,
  CompiledFunctionKind,
  BuiltinFunctionKind,
  isObject,
  peekInherits,
  Symbols,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { Frame } from '../frame.ts';
import type { Handlers, Instruction } from '../instruction.ts';
import { controlOperations } from '../operations/control.ts';
import { lookUpForReading } from './property-cache.ts';

export function peekIsInstance(i: Instruction, value: Value, target: Value): boolean | undefined {
  if (!isObject(target) || target.shape !== i.shape || !i.guard.valid) return undefined;
  if (!isObject(value)) return false;
  const prototype = target.slots[i.slot] as Value;
  return isObject(prototype) ? peekInherits(value, prototype) : undefined;
}

function remember(i: Instruction, frame: Frame, target: Value): void {
  if (!isObject(target)) return;
  if (target.kind !== CompiledFunctionKind && target.kind !== BuiltinFunctionKind) return;
  const entry = lookUpForReading(target, Symbols.hasInstance);
  const property = target.shape.find('prototype');
  if (entry?.holder !== frame.realm.functionPrototype) return;
  if (property === undefined || property.attributes & Attribute.Indirect) return;
  i.shape = target.shape;
  i.guard = entry.guard;
  i.slot = property.slot;
}

export const cachedInstanceof = {
  [Op.JumpIfInstance](r, i, frame) {
    const isInstance = peekIsInstance(i, r[i.a], r[i.b]);
    if (isInstance !== undefined) return isInstance ? i.target : i.next;
    remember(i, frame, r[i.b]);
    return controlOperations[Op.JumpIfInstance](r, i, frame);
  },
} satisfies Handlers;
