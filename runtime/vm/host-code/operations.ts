// What host code calls when an operand is not the one that it handles in line. Each function tries
// the interpreter's cache for the site, and then its handler.
import {
  agent,
  announceContext,
  chargeBytes,
  DONE,
  type Done,
  HTMLDDAKind,
  isCostlyToCompare,
  isNullish,
  isObject,
  type IteratorRecord,
  IteratorStepValue,
  joinStrings,
  MISS,
  Size,
  storeNewSlot,
  type Value,
} from '../../../abstract-ops/index.ts';
import { tryStepIterator } from '../../builtins/27-control-abstraction/27.1-iteration/fast-iteration.ts';
import { peekElement, tryAssign } from '../interpreter/caches/elements.ts';
import { peekIsInstance } from '../interpreter/caches/instanceof.ts';
import type { Frame } from '../interpreter/frame.ts';
import { type Instruction, Shortcut } from '../interpreter/instruction.ts';
import { perform, registersOf } from './entries.ts';

export function unary(frame: Frame, i: Instruction, x: Value): Value {
  const r = registersOf(frame);
  r[i.b] = x;
  perform(frame, i);
  return r[i.a];
}

export function binary(frame: Frame, i: Instruction, x: Value, y: Value): Value {
  registersOf(frame)[i.c] = y;
  return unary(frame, i, x);
}

/** For a conditional jump, whose two operands these are. True if it jumped. */
export function compare(frame: Frame, i: Instruction, x: Value, y: Value): boolean {
  placeOperands(frame, i, x, y);
  return perform(frame, i);
}

/** For an assignment to a property or an element, whose first two operands these are. */
function store(frame: Frame, i: Instruction, base: Value, operand: Value): void {
  placeOperands(frame, i, base, operand);
  perform(frame, i);
}

function placeOperands(frame: Frame, i: Instruction, first: Value, second: Value): void {
  const r = registersOf(frame);
  r[i.a] = first;
  r[i.b] = second;
}

export function add(frame: Frame, i: Instruction, x: Value, y: Value): Value {
  frame.instruction = i;
  announceContext(frame);
  if (typeof x === 'string') {
    if (typeof y === 'string') return joinStrings(x, y);
    if (typeof y === 'number') return joinStrings(x, spell(y));
  } else if (typeof x === 'number' && typeof y === 'string') {
    return joinStrings(spell(x), y);
  }
  return binary(frame, i, x, y);
}

function spell(number: number): string {
  if (agent.meter !== null) chargeBytes(Size.String);
  return String(number);
}

/** `x == y`, unless that takes a conversion or has to be paid for. */
export function peekLooselyEqual(x: Value, y: Value): boolean | undefined {
  if (isObject(x)) {
    if (isObject(y)) return x === y;
    if (isNullish(y)) return x.kind === HTMLDDAKind;
  } else if (isNullish(x)) {
    return isObject(y) ? y.kind === HTMLDDAKind : isNullish(y);
  } else if (typeof x === typeof y) {
    if (agent.meter === null || !isCostlyToCompare(x)) return x === y;
  } else if (isNullish(y)) {
    return false;
  }
  return undefined;
}

export function isLooselyEqual(frame: Frame, i: Instruction, x: Value, y: Value): boolean {
  return peekLooselyEqual(x, y) ?? compare(frame, i, x, y);
}

export function isInstance(frame: Frame, i: Instruction, value: Value, target: Value): boolean {
  return peekIsInstance(i, value, target) ?? compare(frame, i, value, target);
}

export function getProperty(frame: Frame, i: Instruction, base: Value): Value {
  if (!isObject(base)) {
    const isCached =
      typeof base === 'string' && i.shortcut === Shortcut.GetOfString && i.guard.valid;
    if (isCached) return i.holder!.slots[i.slot] as Value;
  } else if (i.table !== undefined) {
    const entry = i.table.find(base.shape);
    if (entry?.isAccessor === false) return (entry.holder ?? base).slots[entry.slot] as Value;
  } else if (base.shape === i.shape && i.guard.valid) {
    return (i.holder ?? base).slots[i.slot] as Value;
  }
  return unary(frame, i, base);
}

export function setProperty(frame: Frame, i: Instruction, base: Value, value: Value): void {
  if (isObject(base) && i.shortcut === Shortcut.SetPolymorphic) {
    const entry = i.table!.find(base.shape);
    if (entry?.isAccessor === false) {
      base.shape = entry.shapeAfter;
      return storeNewSlot(base, entry.slot, value);
    }
  } else if (isObject(base) && base.shape === i.shape && i.guard.valid) {
    base.shape = i.shapeAfter!;
    return storeNewSlot(base, i.slot, value);
  }
  store(frame, i, base, value);
}

/** The array that holds a global or an import, if the site's cache is still good. */
function cachedPlace(i: Instruction): Value[] | undefined {
  return i.guard.valid ? i.cells : undefined;
}

export function getGlobal(frame: Frame, i: Instruction): Value {
  const place = cachedPlace(i);
  if (place !== undefined) return place[i.slot];
  perform(frame, i);
  return frame.registers[i.a];
}

export function setGlobal(frame: Frame, i: Instruction, value: Value): void {
  const place = cachedPlace(i);
  if (place !== undefined) {
    place[i.slot] = value;
  } else {
    registersOf(frame)[i.a] = value;
    perform(frame, i);
  }
}

export function getElement(frame: Frame, i: Instruction, base: Value, key: Value): Value {
  const value = peekElement(base, key);
  return value === MISS ? binary(frame, i, base, key) : value;
}

export function setElement(
  frame: Frame,
  i: Instruction,
  base: Value,
  key: Value,
  value: Value,
): void {
  frame.instruction = i;
  announceContext(frame);
  if (tryAssign(base, key, value)) return;
  registersOf(frame)[i.c] = value;
  store(frame, i, base, key);
}

export function iteratorNext(frame: Frame, i: Instruction, record: IteratorRecord): Value | Done {
  if (record.done) return DONE;
  frame.instruction = i;
  announceContext(frame);
  const value = tryStepIterator(record);
  return value === MISS ? IteratorStepValue(record) : value;
}
